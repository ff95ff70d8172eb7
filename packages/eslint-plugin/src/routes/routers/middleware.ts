import { CONVENTIONS } from "../../catalog/conventions.js";
import type { Landmark } from "../../catalog/layouts.js";
import { REGISTERING, ROUTER_NAME, ROUTER_VIEWS, VERBS } from "../../catalog/route-words.js";
import { outlineOf } from "../../project/outline.js";
import { type Project, type Question, remembered } from "../../project/project.js";
import { resolveImport } from "../../project/resolve-import.js";
import { lictorPart } from "../../resolve/lictor.js";
import { functionsOf } from "../../resolve/trace.js";
import {
  type Call,
  type FunctionNode,
  type MethodCall,
  type Node,
  type TSESTree,
} from "../../syntax/nodes.js";
import { dottedName, entry, lastName, methodCall, stringValue } from "../../syntax/nodes.js";
import { fileOf, perFile } from "../../syntax/source-file.js";
import { inheritedLink } from "../links.js";
import { joinPaths, matchesPath, segmentsOf } from "../paths.js";
import type { Link } from "../route.js";
import { specifierOf } from "../uses.js";
import { autoloadedPlugins } from "./autoload.js";
import type { Dialect } from "./dialect.js";
import { surelyRuns, takesEffect } from "./order.js";
import {
  type Registration,
  isListed,
  isShared,
  pluginWrapper,
  pluginsOf,
  registeringCalls,
  registrationsAt,
} from "./registrations.js";
import { type Router, routerOf } from "./routers.js";

/** What stays the same on the way from a route up through its mounts. */
export interface Search {
  project: Project;
  dialect: Dialect;
  method: string;
  /** Whether to look in the files that the route's own does not import. */
  looksElsewhere?: boolean;
}

/** The file of the application that an expression is imported from. */
function sourceOf(node: Node): string | undefined {
  const specifier = specifierOf(node);
  return specifier && resolveImport(specifier, fileOf(node).path);
}

/** Whether an expression may be defined in a file that has a landmark. It spares parsing the files that have none. */
function mayComeFrom(node: Node, landmark: Landmark): boolean {
  if (specifierOf(node) === undefined) return true;
  const source = sourceOf(node);
  return (
    source !== undefined &&
    outlineOf(source).landmarks.some((item) => item === landmark || item === "passesOn")
  );
}

/** Another router, which lets the requests for this one's routes go by. */
function isOtherRouter(node: Node): boolean {
  if (ROUTER_VIEWS.has(methodCall(node)?.method ?? "")) return true;
  const source = ROUTER_NAME.test(lastName(node)) ? sourceOf(node) : undefined;
  return source !== undefined && outlineOf(source).landmarks.includes("makesRouter");
}

/** A file's registering calls by the first segment of their path, or by `""` where that is not a plain word. */
const callsBySegment = perFile((program: TSESTree.Program) => {
  const calls = new Map<string, Call[]>();
  for (const { call, method } of registeringCalls(program)) {
    if (
      method === "route" ||
      call.arguments.every(
        (item) => stringValue(item) !== undefined || ROUTER_VIEWS.has(methodCall(item)?.method ?? ""),
      )
    )
      continue;
    const segment = /^\/([\w-]+)(?:\/|$)/.exec(stringValue(call.arguments[0]) ?? "")?.[1];
    entry(calls, segment ?? "", () => []).push(call);
  }
  return calls;
});

type ByRouter = ReadonlyMap<Node | undefined, readonly Registration[]>;

function byRouter(registrations: readonly Registration[]): ByRouter {
  const found = new Map<Node | undefined, Registration[]>();
  for (const item of registrations) entry(found, item.router.lineage[0], () => []).push(item);
  return found;
}

/** A Fastify plugin whose hooks are not read: one from a package, or one that the settings name. */
function isOpaquePlugin(project: Project, { stack: [plugin] }: Registration): boolean {
  if (!plugin || !(isListed(project, plugin) || (specifierOf(plugin) && !sourceOf(plugin)))) return false;
  // One that can be seen to keep its hooks to itself guards nothing.
  return pluginWrapper(project, plugin)
    ? isShared(project, plugin)
    : functionsOf(project, plugin).length === 0;
}

function registeredBy(project: Project, calls: readonly Call[] = []): Registration[] {
  return calls
    .flatMap((call) => registrationsAt(project, call))
    .filter((item) => item.link.method !== "register" || isOpaquePlugin(project, item));
}

const underAnyPath: Question<TSESTree.Program, ByRouter> = remembered<TSESTree.Program, ByRouter>(
  new Map(),
  (project, program) => byRouter(registeredBy(project, callsBySegment(program).get(""))),
);

/** The calls that give a router to a function, as `secure(app)` does, and those that register a plugin. */
const handOvers = perFile((program: TSESTree.Program) => {
  const routers = new Set(registeringCalls(program).map(({ receiver }) => dottedName(receiver)));
  const isRouter = (node: Node): boolean => {
    const name = dottedName(node);
    return name !== undefined && (routers.has(name) || ROUTER_NAME.test(lastName(node)));
  };
  return fileOf(program).calls.flatMap((call): { call: Call; index: number }[] => {
    const method = methodCall(call)?.method ?? "";
    if (method === "register") return [{ call, index: -1 }];
    const index = REGISTERING.has(method) || VERBS.has(method) ? -1 : call.arguments.findIndex(isRouter);
    return index < 0 ? [] : [{ call, index }];
  });
});

/** What a function surely registers on one of its parameters, itself or through others. */
export function registeredIn(project: Project, fn: FunctionNode, index: number): Registration[] {
  const parameter = fn.params[index];
  const name = parameter?.type === "AssignmentPattern" ? parameter.left : parameter;
  const identity = name && routerOf(project, name)?.lineage[0];
  const { program } = fileOf(fn);
  // A parameter that its own file fills in is read there.
  if (identity !== name) return [];
  const own = byRouter(registeredBy(project, [...callsBySegment(program).values()].flat())).get(identity);
  return [...(own ?? []), ...(handedOver(project, program).get(identity) ?? [])]
    .filter(({ place }) => surelyRuns(place, fn))
    .sort(inOrder);
}

const inOrder = (left: Registration, right: Registration): number =>
  left.place.range[1] - right.place.range[1];

/** More functions than this that are given one router are its routes, and not its set-up. */
const MOST_HELPERS = 40;

function registeredByPlugins(project: Project, { call }: MethodCall): Registration[] {
  return registrationsAt(project, call).flatMap((registration) => {
    const plugins = autoloadedPlugins(project, registration) ?? registration.stack;
    return plugins
      .filter((plugin) => isShared(project, plugin))
      .flatMap((plugin) => pluginsOf(project, plugin).slice(0, 1))
      .flatMap((fn) => registeredIn(project, fn, 0))
      .map((item) => ({ ...item, place: registration.place, router: registration.router }));
  });
}

/** What the functions and plugins that a file gives its routers to register on them. */
const handedOver: Question<TSESTree.Program, ByRouter> = remembered<TSESTree.Program, ByRouter>(
  new Map(),
  (project, program) => {
    const found: Registration[] = [];
    let helpers = 0;
    for (const { call, index } of handOvers(program)) {
      const [link, given] = [methodCall(call), call.arguments[Math.max(index, 0)]];
      if (!given || helpers >= MOST_HELPERS) continue;
      if (index < 0 && link) {
        if (!mayComeFrom(given, "sharesPlugin") && !/autoload/i.test(lastName(given))) continue;
        found.push(...registeredByPlugins(project, link));
      } else {
        if (!mayComeFrom(call.callee, "addsMiddleware")) continue;
        const [fn, ...others] = functionsOf(project, call.callee);
        const router = fn && others.length === 0 ? routerOf(project, given) : undefined;
        if (fn && router)
          found.push(...registeredIn(project, fn, index).map((item) => ({ ...item, place: call, router })));
      }
      helpers++;
    }
    return byRouter(found);
  },
);

function applies({ dialect, method }: Search, registration: Registration, path: string, call: Node): boolean {
  const { link, place, router, patterns } = registration;
  const covers = (pattern: string): boolean => {
    if (link.method === "param") return new RegExp(`:${pattern.replace(/\W/g, "")}\\b`).test(path);
    if (link.method === "register") return true;
    const isHono = dialect.framework === "hono";
    const whole = router.prefix ? joinPaths(router.prefix, pattern || (isHono ? "*" : "")) : pattern;
    if (!VERBS.has(link.method)) return dialect.covers(whole, path);
    return (
      (link.method === "all" || link.method.toUpperCase() === method) &&
      matchesPath(whole, path, false, isHono)
    );
  };
  // Fastify applies a hook to its whole plugin, wherever in the plugin it is added, and `param` is no different.
  return (
    patterns.some(covers) && takesEffect(place, call, link.method === "addHook" || link.method === "param")
  );
}

/** The links of a registration, for a route under `base`. */
export function linksOf(
  { project, dialect }: Search,
  { link, stack, patterns }: Registration,
  base: string,
): Link[] {
  const { method, call } = link;
  const [pattern = "", ...others] = patterns;
  if (method === "register")
    return stack.map((node) => ({
      ...inheritedLink("marker", node, CONVENTIONS.none),
      options: call.arguments[1],
    }));
  const convention =
    method === "addHook"
      ? CONVENTIONS.fastifyHook
      : method === "param"
        ? dialect.calls.param
        : dialect.calls.use;
  const hook = method === "addHook" ? stringValue(call.arguments[0]) : undefined;
  const hidden =
    method === "use" && dialect.stripsMounts && others.length === 0 ? baseUnder(base, pattern) : base;
  // A controller guards its own actions, and lets other requests under its path go by.
  return stack
    .filter((node) => !isOtherRouter(node) && lictorPart(project, node) !== "controller")
    .flatMap((node) =>
      convention ? { ...inheritedLink("middleware", node, convention), hook, base: hidden } : [],
    );
}

export function baseUnder(base: string, pattern: string): string {
  return joinPaths(base, pattern).replace(/^\/$/, "");
}

/** What is registered on a router for the route at `path`, which `call` adds, in the order in which it runs. */
export function registeredFor(search: Search, router: Router, path: string, call: Node): Registration[] {
  const { project, looksElsewhere } = search;
  // A router's own file, and a factory's, have run before the file that uses it.
  const files = new Set([call, ...router.lineage].map(fileOf).reverse());
  const segments = new Set(router.prefix ? segmentsOf(path) : segmentsOf(path).slice(0, 1));
  const registrations = [...files].flatMap(({ program }) => {
    const calls = [...segments].flatMap((segment) => callsBySegment(program).get(segment) ?? []);
    const tables = [underAnyPath(project, program), byRouter(registeredBy(project, calls))];
    if (looksElsewhere) tables.push(handedOver(project, program));
    return tables
      .flatMap((table) => router.lineage.flatMap((identity) => table.get(identity) ?? []))
      .sort(inOrder);
  });
  const applying = registrations.filter((item) => item.place !== call && applies(search, item, path, call));
  const isParameter = ({ link }: Registration): boolean => link.method === "param";
  return [...applying.filter((item) => !isParameter(item)), ...applying.filter(isParameter)];
}
