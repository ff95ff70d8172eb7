import { namedGuard } from "../../checks/named-guards.js";
import { type Project, type Question, remembered } from "../../project/project.js";
import {
  type Call,
  type FunctionNode,
  type MethodCall,
  type Node,
  type TSESTree,
} from "../../syntax/nodes.js";
import { entry, isFunction, lastName, methodCall, stringValue } from "../../syntax/nodes.js";
import { fileOf } from "../../syntax/source-file.js";
import { type Trace, constantString, functionsOf, itemsOf, trace, traceFrom } from "../../resolve/trace.js";
import { VERBS, isPath, pathOf, stackOf } from "./dialect.js";
import { HOOKS, option } from "./fastify.js";
import { type Router, routerOf } from "./routers.js";
import { unroll } from "./tables.js";

const MAKES_TEXT = /^(?:get|require|join|resolve|format|concat|replace|String|to[A-Z])|[eE]nv|[cC]onfig/;

/** A call that adds middleware to a router, mounts other routers on it, or both. */
export interface Registration {
  link: MethodCall;
  /** Where it takes effect: the call, or for one in a helper, the call of that helper. */
  place: Call;
  router: Router;
  patterns: readonly string[];
  stack: readonly Node[];
}

/** A call that puts one router's routes on another. */
export interface Mount {
  place: Node;
  /** Absent where the router is passed to something that is not understood, which may serve it as it is. */
  router: Router | undefined;
  patterns: readonly string[];
  /** The middleware named ahead of the mounted router in the same call. */
  before: readonly Node[];
}

/** A mount that adds neither a path nor middleware. */
export function bareMount(place: Node, router?: Router): Mount {
  return { place, router, patterns: [""], before: [] };
}

/** By the expression that made the mounted router, or the parameter that receives it. */
export type Mounts = Map<Node | undefined, Mount[]>;

/** Taken for middleware, a path that is only known at run time would spread its guard over the whole router. */
function isMiddleware(project: Project, node: Node): boolean {
  if (isFunction(node) || namedGuard(project, node) !== undefined) return true;
  if (isPath(project, node) || /path|prefix|url|base/i.test(lastName(node))) return false;
  return itemsOf(project, node).some((item) => {
    const { values, calls, origins } = trace(project, item);
    return (
      values.some(isFunction) ||
      namedGuard(project, item) !== undefined ||
      calls.some(({ call, path }) => path.length === 0 && !MAKES_TEXT.test(lastName(call))) ||
      origins.some(({ source, path }) => !/conf|env/.test(source) && !path.includes("("))
    );
  });
}

function readRegistration(
  project: Project,
  link: MethodCall,
): Pick<Registration, "patterns" | "stack"> | undefined {
  const [first, ...rest] = link.call.arguments;
  if (link.method === "addHook") {
    return HOOKS.includes(stringValue(first) ?? "") ? { patterns: [""], stack: stackOf(rest) } : undefined;
  }
  if (link.method === "register") {
    return first && { patterns: [pathOf(project, option(project, rest[0], "prefix"))], stack: [first] };
  }
  if (link.method !== "use" && rest.length === 0) return undefined;
  const hasPath =
    link.method !== "use" || (first !== undefined && rest.length > 0 && !isMiddleware(project, first));
  return {
    patterns: hasPath
      ? itemsOf(project, first).map((item) => constantString(project, item) ?? pathOf(project, item))
      : [""],
    stack: stackOf(hasPath ? rest : link.call.arguments),
  };
}

const REGISTERING = new Set(["addHook", "all", "register", "route", "use"]);

/** `app.post("/admin/*", guard)` is middleware too, for one method. */
function isRegistering({ method, call }: MethodCall): boolean {
  return (
    REGISTERING.has(method) || (VERBS.has(method) && stringValue(call.arguments[0])?.includes("*") === true)
  );
}

/** The registrations of one file. */
export const registrationsOf: Question<TSESTree.Program, Registration[] | undefined> = remembered(
  undefined,
  (project, program) =>
    fileOf(program).calls.flatMap((call) => {
      const written = methodCall(call);
      const turns = written && isRegistering(written) ? unroll(project, call, written.member) : [];
      return turns.flatMap(({ link, caller }) => {
        const parts = readRegistration(project, link);
        const router = parts && routerOf(project, link.receiver);
        return router ? { link, place: caller ?? call, router, ...parts } : [];
      });
    }),
);

/** The call `fastifyPlugin(fn)` behind a plugin. */
export function pluginWrapper(project: Project, node: Node): Call | undefined {
  const isWrapper = ({ call, path }: Trace["calls"][number]): boolean =>
    path.length === 0 &&
    trace(project, call.callee).origins.some(({ source }) => source === "fastify-plugin");
  return trace(project, node).calls.find(isWrapper)?.call;
}

/** The functions that a Fastify plugin may be. It may also be given as its module. */
export function pluginsOf(project: Project, node: Node): FunctionNode[] {
  const found = functionsOf(project, pluginWrapper(project, node)?.arguments[0] ?? node);
  return found.length > 0 ? found : traceFrom(project, { node, path: ["default"] }).values.filter(isFunction);
}

/** A router from a factory is filed under the factory's own router too, which is the one that has the routes. */
export function addMount(project: Project, mounts: Mounts, child: Node | undefined, mount: Mount): void {
  const lineage = (child && routerOf(project, child)?.lineage) ?? [];
  // A parameter that its own file fills in stands for that router, about which another caller says nothing.
  if (child && isFunction(child.parent) && lineage[0] !== child) return;
  for (const identity of lineage) entry(mounts, identity, () => []).push(mount);
}

/** Notes the routers and plugins that a registration mounts, among the arguments that `isWanted` lets through. */
export function addMountsOf(
  project: Project,
  mounts: Mounts,
  { link: { method }, place, router, patterns, stack }: Registration,
  isWanted: (item: Node) => boolean,
): void {
  stack.forEach((item, index) => {
    if (!/^(?:use|route|register)$/.test(method) || !isWanted(item)) return;
    const mount = { place, router, patterns, before: stack.slice(0, index) };
    if (method === "register")
      for (const fn of pluginsOf(project, item)) addMount(project, mounts, fn.params[0], mount);
    else if (!isFunction(item)) addMount(project, mounts, item, mount);
  });
}
