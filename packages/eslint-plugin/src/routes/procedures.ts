import { CONVENTIONS, type Convention } from "../catalog/conventions.js";
import { BUILDING, TRPC_KINDS } from "../catalog/route-words.js";
import type { Project } from "../project/project.js";
import { dependsOn } from "../project/workspace.js";
import { trace, valueOf } from "../resolve/trace.js";
import {
  type MethodCall,
  type Node,
  isFunction,
  keyName,
  lastName,
  methodCall,
  nextLink,
  unwrap,
  withWrappers,
} from "../syntax/nodes.js";
import { chain, defineRoute, ownLink } from "./links.js";
import { procedurePath } from "./procedure-paths.js";
import type { Chain, Framework, Recogniser, Route } from "./route.js";
import { startLinks } from "./tanstack.js";

type Library = Extract<Framework, "trpc" | "orpc" | "tanstack-start">;

const CALLS: Record<Library, [middleware: Convention, handler: Convention]> = {
  trpc: [CONVENTIONS.trpcMiddleware, CONVENTIONS.trpcHandler],
  orpc: [CONVENTIONS.orpcMiddleware, CONVENTIONS.orpcHandler],
  "tanstack-start": [CONVENTIONS.startMiddleware, CONVENTIONS.startHandler],
};

/** What a chain of building calls starts at, and whether it has an `input`. */
function baseOf(receiver: Node): { base: Node; hasInput: boolean } {
  let [base, hasInput] = [unwrap(receiver), false];
  for (let link = methodCall(base); link && BUILDING.has(link.method); link = methodCall(base)) {
    hasInput ||= link.method === "input";
    base = unwrap(link.receiver);
  }
  return { base, hasInput };
}

function takes(fn: Node | undefined, names: RegExp): boolean {
  const [first] = isFunction(fn) ? fn.params : [];
  return (
    first?.type === "ObjectPattern" &&
    first.properties.some((item) => item.type === "Property" && names.test(keyName(item) ?? ""))
  );
}

function isInRouter(node: Node): boolean {
  const holder = withWrappers(node).parent;
  const factory = holder?.type === "Property" ? withWrappers(holder.parent).parent : undefined;
  return factory?.type === "CallExpression" && /router/i.test(lastName(factory));
}

function isTrpc(project: Project, { call, receiver }: MethodCall, resolver: Node): boolean {
  const { base, hasInput } = baseOf(receiver);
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
  return isInRouter(call) || (value !== undefined && (hasInput || takes(value, /^(?:ctx|input)$/)));
}

/** Whose `handler` a call is, if any library's that is read here. */
function libraryOfHandler(project: Project, { receiver }: MethodCall, resolver: Node): Library | undefined {
  const { base, hasInput } = baseOf(receiver);
  if (lastName(base) === "createServerFn") return "tanstack-start";
  const { origins } = trace(project, base);
  if (
    origins.some(({ source, path }) => source.startsWith("@tanstack/") && path.startsWith("createServerFn()"))
  )
    return "tanstack-start";
  if (origins.some(({ source }) => source === "@orpc/server")) return "orpc";
  const value = valueOf(project, resolver);
  const isShaped =
    /procedure$/i.test(lastName(base)) || takes(value, /^context$/) || (hasInput && takes(value, /^input$/));
  // A server action that is built this way is listed as an action.
  const isAction = project.file.mentions("use server") && !dependsOn(project.file.path, /^@orpc\//);
  return isShaped && !isAction && (origins.length === 0 || origins.some(({ path }) => !path.includes("().")))
    ? "orpc"
    : undefined;
}

function libraryOf(project: Project, link: MethodCall): Library | undefined {
  const [resolver, ...others] = link.call.arguments;
  if (!resolver || others.length > 0 || /Literal$|^Object|^Tagged/.test(resolver.type)) return undefined;
  if (link.method === "handler") return libraryOfHandler(project, link, resolver);
  return TRPC_KINDS.has(link.method) && isTrpc(project, link, resolver) ? "trpc" : undefined;
}

function routeAt(
  project: Project,
  { call, method, member, receiver }: MethodCall,
  framework: Library,
): Route {
  let whole: Node = call;
  for (let link = nextLink(whole); link; link = nextLink(whole)) whole = link.call;
  const holder = withWrappers(whole).parent;
  const label =
    holder?.type === "Property" ? holder.key : holder?.type === "VariableDeclarator" ? holder.id : undefined;
  const [middleware, handler] = CALLS[framework];
  const own = [
    ownLink("builder", receiver, middleware),
    ownLink("handler", call.arguments[0] ?? call, handler),
  ];
  const isFunctionOfStart = framework === "tanstack-start";
  const chainsOf = (looksElsewhere: boolean): Chain[] => {
    const path =
      (!isFunctionOfStart && procedurePath(project, whole, looksElsewhere)) ||
      (label ? lastName(label) : "(unnamed)");
    return [
      chain(path, () => [
        ...(isFunctionOfStart ? startLinks(project, ["requestMiddleware", "functionMiddleware"]) : []),
        ...own,
      ]),
    ];
  };
  return defineRoute({
    framework,
    method: framework === "trpc" ? method : isFunctionOfStart ? "action" : "procedure",
    node: label ?? member.property,
    anchor: label ?? call,
    nearChains: () => chainsOf(false),
    chains: () => chainsOf(true),
  });
}

/** The procedures of tRPC and oRPC, and TanStack Start's server functions. */
export const procedures: Recogniser = (project) =>
  project.file.calls.flatMap((call) => {
    const link = methodCall(call);
    const library = link && libraryOf(project, link);
    return library ? routeAt(project, link, library) : [];
  });
