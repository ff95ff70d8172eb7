import { ADAPTERS, AROUND_AN_ADAPTER, type Export, SIGN_IN_ENDPOINTS } from "../catalog/servers.js";
import type { Project } from "../project/project.js";
import { type Origin, type Trace, trace, traceFrom } from "../resolve/trace.js";
import { declarationOf } from "../syntax/bindings.js";
import {
  type FunctionNode,
  type Node,
  isFunction,
  isReturned,
  lastName,
  rootOf,
  unwrapAwait,
  withWrappers,
} from "../syntax/nodes.js";
import { walk } from "../syntax/walk.js";
import type { Link } from "./route.js";

/** Who answers in a handler's place: the routes behind an adapter, or a sign-in library. */
export type Delegate = { kind: "adapter" } | { kind: "sign-in"; library: string };

function delegateAt({ source, path }: Origin): Delegate | undefined {
  const matches = ([from, way]: Export): boolean =>
    from.test(source) && way.test(path) && !path.includes("(callback)");
  if (ADAPTERS.some(matches)) return { kind: "adapter" };
  const library = Object.keys(SIGN_IN_ENDPOINTS).find((name) => SIGN_IN_ENDPOINTS[name]?.some(matches));
  return library === undefined ? undefined : { kind: "sign-in", library };
}

/** Nuxt's modules provide functions that are never imported, or come from a module that is generated. */
function delegateByName(node: Node): Delegate | undefined {
  const declaration = declarationOf(rootOf(node));
  const source = declaration ? declaration.kind === "import" && declaration.source : "";
  return node.type === "CallExpression" && source !== false
    ? delegateAt({ source, path: `${lastName(node)}()` })
    : undefined;
}

/** A function that hands its request over, and awaits or returns nothing else that could be work. */
function delegateOfFunction(project: Project, fn: FunctionNode, depth: number): Delegate | undefined {
  const calls: Node[] = [];
  walk(fn.body, (node) => {
    const isAwaited = withWrappers(node).parent?.type === "AwaitExpression" || isReturned(node);
    if (node.type === "CallExpression" && isAwaited) calls.push(node);
    return !isFunction(node);
  });
  const others = calls.filter((call) => !AROUND_AN_ADAPTER.test(lastName(call)));
  let found: Delegate | undefined;
  for (const call of others.length > 3 ? [] : others) {
    found = trace(project, call).origins.map(delegateAt).find(Boolean);
    if (
      !found &&
      call.type === "CallExpression" &&
      call.callee.type === "Identifier" &&
      declarationOf(call.callee)?.kind !== "import"
    )
      found = delegateOf(project, call.callee, depth + 1);
    if (!found) return undefined;
  }
  return found;
}

function delegateOfTrace(
  project: Project,
  { origins, values, calls }: Trace,
  depth: number,
): Delegate | undefined {
  const direct = origins.map(delegateAt).find(Boolean);
  if (direct && values.length === 0) return direct;
  // `withLogs(handle(app))`: the wrapper has nothing else to run.
  const wrapper = calls.find(({ path }) => path.length === 0)?.call;
  const [given, ...others] = wrapper?.arguments.filter(({ type }) => !/Literal$|^Object/.test(type)) ?? [];
  if (given) return others.length === 0 ? delegateOf(project, given, depth + 1) : undefined;
  const [fn] = values;
  return values.length === 1 && isFunction(fn) ? delegateOfFunction(project, fn, depth) : undefined;
}

function delegateOf(project: Project, node: Node, depth: number): Delegate | undefined {
  if (depth > 3) return undefined;
  if (isFunction(node)) return delegateOfFunction(project, node, depth);
  return delegateByName(unwrapAwait(node)) ?? delegateOfTrace(project, trace(project, node), depth);
}

/** To whom a handler leaves the whole request, if to anyone. */
export function delegateBehind(
  project: Project,
  { node, imported }: Pick<Link, "node" | "imported">,
): Delegate | undefined {
  return imported ? delegateOfTrace(project, traceFrom(project, imported), 0) : delegateOf(project, node, 0);
}
