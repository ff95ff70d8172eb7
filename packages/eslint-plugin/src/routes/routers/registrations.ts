import { resolve } from "node:path";
import { HOOKS, MAKES_TEXT, MOUNTING, PATH_NAME, REGISTERING, VERBS } from "../../catalog/route-words.js";
import { type Project, type Question, remembered } from "../../project/project.js";
import { lictorPart } from "../../resolve/lictor.js";
import { type Trace, constantString, functionsOf, itemsOf, trace, traceFrom } from "../../resolve/trace.js";
import {
  type Call,
  type FunctionNode,
  type MethodCall,
  type Node,
  type TSESTree,
} from "../../syntax/nodes.js";
import { entry, isFunction, lastName, methodCall, stringValue } from "../../syntax/nodes.js";
import { fileOf, perFile } from "../../syntax/source-file.js";
import { isPath, option, pathOf, stackOf } from "../values.js";
import { type Router, routerOf } from "./routers.js";
import { unroll } from "./tables.js";

/** A call that adds middleware to a router, mounts other routers on it, or both. */
export interface Registration {
  link: MethodCall;
  /** Where it takes effect: the call, or for one in a helper, the call of that helper. */
  place: Call;
  router: Router;
  patterns: readonly string[];
  stack: readonly Node[];
  /** Whether it hides its path from what it mounts in any dialect, as koa-mount does. */
  strips?: boolean;
}

/** A call that puts one router's routes on another. */
export interface Mount {
  place: Node;
  /** Absent where the router is passed to something that is not understood, which may serve it as it is. */
  router: Router | undefined;
  patterns: readonly string[];
  /** The middleware named ahead of the mounted router in the same call. */
  before: readonly Node[];
  /** Hooks that other files add for the mounted plugin alone. */
  hooks?: readonly Registration[];
  /** `guard.skip(reason, plugin)`. */
  marker?: Node | undefined;
  strips?: boolean | undefined;
}

/** A mount that adds neither a path nor middleware. */
export function bareMount(place: Node, router?: Router): Mount {
  return { place, router, patterns: [""], before: [] };
}

/** By the expression that made the mounted router, or the parameter that receives it. */
export type Mounts = Map<Node | undefined, Mount[]>;

export function isListed(project: Project, node: Node): boolean {
  return project.settings.guardEndings.includes(lastName(node));
}

/** Taken for middleware, a path that is only known at run time would spread its guard over the whole router. */
function isMiddleware(project: Project, node: Node): boolean {
  if (isFunction(node) || isListed(project, node)) return true;
  if (isPath(project, node) || PATH_NAME.test(lastName(node))) return false;
  return itemsOf(project, node).some((item) => {
    const { values, calls, origins } = trace(project, item);
    return (
      values.some(isFunction) ||
      isListed(project, item) ||
      calls.some(({ call, path }) => path.length === 0 && !MAKES_TEXT.test(lastName(call))) ||
      origins.some(({ source, path }) => !/conf|env/.test(source) && !path.includes("("))
    );
  });
}

type Parts = Pick<Registration, "patterns" | "stack" | "strips">;

function splitPath(project: Project, given: readonly Node[], hasPath: boolean): Parts {
  const [first, ...rest] = given;
  const patterns = itemsOf(project, hasPath ? first : undefined).map(
    (item) => constantString(project, item) ?? pathOf(project, item),
  );
  return hasPath ? { patterns, stack: stackOf(rest) } : { patterns: [""], stack: stackOf(given) };
}

/** The arguments of `use`, or of the `mount(path, app)` that it is given. */
export function argumentsOfUse({ arguments: given }: Call): readonly Node[] {
  const [first] = given;
  const isMount =
    given.length === 1 &&
    first?.type === "CallExpression" &&
    fileOf(first).mentions("koa-mount") &&
    /mount$/i.test(lastName(first));
  return isMount ? first.arguments : given;
}

function readRegistration(project: Project, { call, method }: MethodCall): Parts | undefined {
  const [first, ...rest] = call.arguments;
  if (!first) return undefined;
  if (method === "addHook")
    return HOOKS.includes(stringValue(first) ?? "") ? { patterns: [""], stack: stackOf(rest) } : undefined;
  if (method === "register")
    return { patterns: [pathOf(project, option(project, rest[0], "prefix"))], stack: [first] };
  if (method !== "use") return rest.length > 0 ? splitPath(project, call.arguments, true) : undefined;
  const given = argumentsOfUse(call);
  const hasPath = given.length > 1 && !isMiddleware(project, given[0] ?? first);
  return { ...splitPath(project, given, hasPath), strips: given !== call.arguments };
}

/** `app.post("/admin/*", guard)` is middleware too, for one method. */
function isRegistering({ method, call }: MethodCall): boolean {
  return (
    REGISTERING.has(method) || (VERBS.has(method) && stringValue(call.arguments[0])?.includes("*") === true)
  );
}

/** The calls of one file that may be registrations, going by their method. */
export const registeringCalls: (program: TSESTree.Program) => readonly MethodCall[] = perFile((program) =>
  fileOf(program).calls.flatMap((call) => {
    const link = methodCall(call);
    return link && isRegistering(link) ? link : [];
  }),
);

/** What one of those calls registers: several things if it is in a loop or a helper. */
export const registrationsAt: Question<Call, readonly Registration[]> = remembered<
  Call,
  readonly Registration[]
>([], (project, call) => {
  const written = methodCall(call);
  return (written ? unroll(project, call, written.member) : []).flatMap(({ link, caller }) => {
    const parts = readRegistration(project, link);
    const router = parts && routerOf(project, link.receiver);
    return router ? { link, place: caller ?? call, router, ...parts } : [];
  });
});

/** The call `fastifyPlugin(fn)` behind a plugin. */
export function pluginWrapper(project: Project, node: Node): Call | undefined {
  const isWrapper = ({ call, path }: Trace["calls"][number]): boolean =>
    path.length === 0 &&
    trace(project, call.callee).origins.some(({ source }) => source === "fastify-plugin");
  const isModule = node.type === "ImportExpression" || node.type === "Program";
  const { calls } = isModule ? traceFrom(project, moduleDefault(node)) : trace(project, node);
  return calls.find(isWrapper)?.call;
}

/** The default export of an `import()`, or of a whole file. */
function moduleDefault(node: Node): Parameters<typeof traceFrom>[1] {
  const importer = fileOf(node);
  return node.type === "Program"
    ? { source: resolve(importer.path), importer, path: ["default"] }
    : { node, path: ["default"] };
}

/** Whether a plugin is seen to add its hooks and routes to the instance that registers it. */
export function isShared(project: Project, plugin: Node): boolean {
  const wrapper = pluginWrapper(project, plugin);
  return wrapper !== undefined && !option(project, wrapper.arguments[1], "encapsulate");
}

/** The plugin in `guard.skip(reason, plugin)`. */
function skipped(project: Project, node: Node): Node | undefined {
  const link = methodCall(node);
  return link?.method === "skip" && lictorPart(project, link.receiver) === "guard"
    ? link.call.arguments[1]
    : undefined;
}

/** The functions that a Fastify plugin may be. It may also be given as its module. */
export function pluginsOf(project: Project, given: Node): FunctionNode[] {
  const node = skipped(project, given) ?? given;
  const found = functionsOf(project, pluginWrapper(project, node)?.arguments[0] ?? node);
  return found.length > 0 ? found : traceFrom(project, moduleDefault(node)).values.filter(isFunction);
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
  { link: { method }, place, router, patterns, stack, strips }: Registration,
  isWanted: (item: Node) => boolean,
): void {
  stack.forEach((item, index) => {
    if (!MOUNTING.has(method) || !isWanted(item)) return;
    const mount: Mount = { place, router, patterns, before: stack.slice(0, index), strips };
    if (method === "register") {
      // Fastify gives no prefix to a plugin that has no scope of its own.
      if (isShared(project, item)) mount.patterns = [""];
      mount.marker = skipped(project, item) && item;
      for (const fn of pluginsOf(project, item)) addMount(project, mounts, fn.params[0], mount);
    } else if (!isFunction(item)) addMount(project, mounts, item, mount);
  });
}
