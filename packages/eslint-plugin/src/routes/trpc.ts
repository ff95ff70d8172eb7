import type { Project } from "../project/project.js";
import {
  type MethodCall,
  type Node,
  isFunction,
  keyName,
  lastName,
  methodCall,
  unwrap,
  withWrappers,
} from "../syntax/nodes.js";
import { trace, valueOf } from "../resolve/trace.js";
import type { Handler, Recogniser } from "./route.js";

const KINDS = new Set(["query", "mutation", "subscription"]);
const BUILDING = new Set(["concat", "input", "meta", "output", "use"]);

/** The keys that lead to a procedure, from the outermost router in the same expression. */
function keysTo(node: Node): string[] {
  const holder = withWrappers(node).parent;
  if (holder?.type !== "Property") return [];
  const outer = withWrappers(holder.parent).parent;
  return [
    ...keysTo(outer?.type === "CallExpression" ? outer : holder.parent),
    keyName(holder) ?? "(computed)",
  ];
}

function isInRouter(node: Node): boolean {
  const holder = withWrappers(node).parent;
  const factory = holder?.type === "Property" ? withWrappers(holder.parent).parent : undefined;
  return factory?.type === "CallExpression" && /router/i.test(lastName(factory));
}

function isProcedure(project: Project, { call, receiver }: MethodCall): boolean {
  const [resolver] = call.arguments;
  if (!resolver || call.arguments.length > 1 || /Literal$|^Object|^Tagged/.test(resolver.type)) return false;
  let base = unwrap(receiver);
  let hasInput = false;
  for (let link = methodCall(base); link && BUILDING.has(link.method); link = methodCall(base)) {
    hasInput ||= link.method === "input";
    base = unwrap(link.receiver);
  }
  if (/procedure$/i.test(lastName(base))) return true;
  const value = valueOf(project, resolver);
  if (value && !isFunction(value)) return false;
  const { origins, constructed } = trace(project, base);
  const all = [...origins, ...(project.types?.originsOf(base) ?? [])];
  if (
    all.some(
      ({ source, path }) =>
        source.startsWith("@trpc/server") && /procedure/i.test(path) && !path.includes("(callback)"),
    )
  )
    return true;
  if (constructed) return false;
  const [first] = value?.params ?? [];
  const takesContext =
    first?.type === "ObjectPattern" &&
    first.properties.some((item) => item.type === "Property" && /^(?:ctx|input)$/.test(keyName(item) ?? ""));
  return isInRouter(call) || (value !== undefined && (hasInput || takesContext));
}

function handlerAt({ call, method, member, receiver }: MethodCall): Handler {
  const holder = withWrappers(call).parent;
  const label =
    holder?.type === "Property" ? holder.key : holder?.type === "VariableDeclarator" ? holder.id : undefined;
  const name = keysTo(call).join(".") || (label ? lastName(label) : "(unnamed)");
  return {
    framework: "trpc",
    name: `${method} ${name}`,
    node: label ?? member.property,
    anchor: label ?? call,
    body: call.arguments[0],
    gates: [receiver],
  };
}

export const trpc: Recogniser = (project) =>
  project.file.calls.flatMap((call) => {
    const link = methodCall(call);
    return link && KINDS.has(link.method) && isProcedure(project, link) ? handlerAt(link) : [];
  });
