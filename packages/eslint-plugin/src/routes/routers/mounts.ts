import { endsSomeGuard } from "../../checks/named-guards.js";
import { letsAnyoneIn } from "../../checks/opt-outs.js";
import { type Project, type Question, remembered } from "../../project/project.js";
import { declarationOf } from "../../syntax/bindings.js";
import { type Node, type TSESTree } from "../../syntax/nodes.js";
import { entry, lastName, methodCall, rootOf } from "../../syntax/nodes.js";
import { fileOf } from "../../syntax/source-file.js";
import { lictorPart } from "../../resolve/lictor.js";
import { functionsOf } from "../../resolve/trace.js";
import { option } from "./fastify.js";
import { type Dialect, VERBS, matchesPath } from "./dialect.js";
import { joinPaths } from "../route.js";
import { mountsElsewhere } from "./mounted-elsewhere.js";
import {
  type Mounts,
  type Registration,
  addMount,
  addMountsOf,
  bareMount,
  registrationsOf,
  pluginWrapper,
} from "./registrations.js";
import { takesEffect } from "./order.js";
import type { Router } from "./routers.js";

/** A Fastify plugin that the settings name as a guard. One that can be seen to keep its hooks to itself guards nothing. */
function addsGuardPlugin(project: Project, { link, stack: [plugin] }: Registration): boolean {
  if (!plugin || !endsSomeGuard(project, lastName(plugin)) || letsAnyoneIn(project, link.call)) return false;
  const wrapper = pluginWrapper(project, plugin);
  return wrapper
    ? !option(project, wrapper.arguments[1], "encapsulate")
    : functionsOf(project, plugin).length === 0;
}

/** The registrations of one file that add middleware, by their router. */
const middlewareOf: Question<TSESTree.Program, Map<Node | undefined, Registration[]> | undefined> =
  remembered(undefined, (project, program) => {
    const found = new Map<Node | undefined, Registration[]>();
    for (const item of registrationsOf(project, program) ?? []) {
      const { method } = item.link;
      if (method === "register" ? addsGuardPlugin(project, item) : method !== "route")
        entry(found, item.router.lineage[0], () => []).push(item);
    }
    return found;
  });

/** Where a file mounts its own routers. An imported one has its routes in another file, which need not be read. */
const ownMountsOf: Question<TSESTree.Program, Mounts | undefined> = remembered(
  undefined,
  (project, program) => {
    const mounts: Mounts = new Map();
    const isOwn = (item: Node): boolean =>
      declarationOf(rootOf(item))?.kind !== "import" || rootOf(item).parent?.type === "NewExpression";
    for (const item of registrationsOf(project, program) ?? []) addMountsOf(project, mounts, item, isOwn);
    // An application that listens is reached that way, wherever else it is mounted.
    for (const place of fileOf(program).calls) {
      const link = methodCall(place);
      if (link?.method === "listen") addMount(project, mounts, link.receiver, bareMount(place));
    }
    return mounts;
  },
);

/** What stays the same on the way from a route up through its mounts. */
export interface Search {
  project: Project;
  dialect: Dialect;
  method: string;
  /** Whether to search the package for the files that mount a router. */
  looksElsewhere?: boolean;
}

function applies(
  { dialect, method }: Search,
  { link, place, router, patterns }: Registration,
  path: string,
  call: Node,
): boolean {
  const covers = (pattern: string): boolean => {
    const whole = router.prefix ? joinPaths(router.prefix, pattern || "*") : pattern;
    if (!VERBS.has(link.method)) return dialect.covers(whole, path);
    return (
      (link.method === "all" || link.method.toUpperCase() === method) &&
      matchesPath(whole, path, false, dialect.framework === "hono")
    );
  };
  // Fastify applies a hook to its whole plugin, wherever in the plugin it is added.
  return patterns.some(covers) && takesEffect(place, call, link.method === "addHook");
}

/** One way to reach a route: its whole path, and the middleware that runs on the way. */
export interface Way {
  path: string;
  middleware: () => Node[];
}

const MOST_WAYS = 16;

/** The ways to reach what `call` registers on a router, following its mounts. */
export function waysTo(search: Search, router: Router, ownPath: string, call: Node, depth = 0): Way[] {
  const { project } = search;
  const path = router.prefix ? joinPaths(router.prefix, ownPath) : ownPath;
  const own = (): Node[] => {
    const files = new Set([call, ...router.lineage].map(fileOf));
    const registrations = [...files].flatMap((file) =>
      router.lineage.flatMap((identity) => middlewareOf(project, file.program)?.get(identity) ?? []),
    );
    return (
      registrations
        .filter((item) => item.place !== call && applies(search, item, path, call))
        .flatMap((item) => item.stack)
        // A controller guards its own actions, and lets other requests under its path go by.
        .filter((item) => lictorPart(project, item) !== "controller")
    );
  };
  const [identity] = router.lineage;
  const mounts = [
    ...(ownMountsOf(project, fileOf(call).program)?.get(identity) ?? []),
    ...(search.looksElsewhere && identity ? mountsElsewhere(project, identity) : []),
  ].filter((mount) => mount.router?.lineage[0] !== identity);
  const ways: Way[] = [];
  for (const { place, router: parent, patterns, before } of depth < 6 ? new Set(mounts) : []) {
    for (const pattern of patterns) {
      // The ways that are not followed may have no guard but the router's own.
      if (!parent || ways.length >= MOST_WAYS) return [...ways, { path, middleware: own }];
      for (const way of waysTo(search, parent, joinPaths(pattern, path), place, depth + 1))
        ways.push({ path: way.path, middleware: () => [...way.middleware(), ...before, ...own()] });
    }
  }
  return ways.length > 0 ? ways : [{ path, middleware: own }];
}
