import { type Question, remembered } from "../../project/project.js";
import { declarationOf } from "../../syntax/bindings.js";
import {
  type Node,
  type TSESTree,
  isFunction,
  methodCall,
  rootOf,
  withWrappers,
} from "../../syntax/nodes.js";
import { fileOf, perFile } from "../../syntax/source-file.js";
import { CONVENTIONS } from "../../catalog/conventions.js";
import { inheritedLink } from "../links.js";
import { joinPaths } from "../paths.js";
import type { Link } from "../route.js";
import { exportedNames } from "../uses.js";
import { isRequire, stackOf } from "../values.js";
import { autoloadedMounts } from "./autoload.js";
import { type Search, baseUnder, linksOf, registeredFor, registeredIn } from "./middleware.js";
import { mountsOfFolder } from "./loaded-folders.js";
import { mountsElsewhere } from "./mounted-elsewhere.js";
import {
  type Mount,
  type Mounts,
  addMount,
  addMountsOf,
  argumentsOfUse,
  bareMount,
  registeringCalls,
  registrationsAt,
} from "./registrations.js";
import type { Router } from "./routers.js";

/** Whether a router may have its routes in this file. An imported one has them in another, which need not be read. */
function isOwn(item: Node): boolean {
  const root = rootOf(item);
  const declaration = declarationOf(root);
  const made = declaration?.kind === "variable" && declaration.node.init ? declaration.node.init : item;
  const start = made.type === "MemberExpression" ? made.object : made;
  if (root.type === "ImportExpression" || (start.type === "CallExpression" && isRequire(start))) return false;
  return (
    declaration?.kind !== "import" ||
    root.parent?.type === "NewExpression" ||
    methodCall(item)?.method === "skip"
  );
}

const callsWithOwnRouters = perFile((program: TSESTree.Program) =>
  registeringCalls(program).filter(({ call, method }) =>
    stackOf(method === "register" ? call.arguments.slice(0, 1) : argumentsOfUse(call)).some(
      (item) => !item.type.endsWith("Literal") && (method === "register" || !isFunction(item)) && isOwn(item),
    ),
  ),
);

const listeningCalls = perFile((program: TSESTree.Program) =>
  fileOf(program)
    .calls.flatMap((call) => methodCall(call) ?? [])
    .filter(({ method }) => method === "listen"),
);

/** Where a file mounts its own routers. */
const ownMountsOf: Question<TSESTree.Program, Mounts | undefined> = remembered(
  undefined,
  (project, program) => {
    const mounts: Mounts = new Map();
    for (const { call } of callsWithOwnRouters(program))
      for (const item of registrationsAt(project, call)) addMountsOf(project, mounts, item, isOwn);
    // An application that listens is reached that way, wherever else it is mounted.
    for (const { call, receiver } of listeningCalls(program))
      addMount(project, mounts, receiver, bareMount(call));
    return mounts;
  },
);

/** Whether the variable that holds a router is exported, so that any file may mount it. */
function isExported(made: Node): boolean {
  let node = withWrappers(made);
  while (
    node.parent?.type === "MemberExpression" ||
    (node.parent?.type === "CallExpression" && node.parent.callee === node)
  )
    node = withWrappers(node.parent);
  const id = node.parent?.type === "VariableDeclarator" ? node.parent.id : undefined;
  return id?.type === "Identifier" && exportedNames(id).length > 0;
}

function mountsOf({ project, looksElsewhere }: Search, { lineage: [identity] }: Router, call: Node): Mount[] {
  if (!identity) return [];
  const files = new Set([fileOf(call), fileOf(identity)]);
  const own = [...files].flatMap(({ program }) => ownMountsOf(project, program)?.get(identity) ?? []);
  const others = looksElsewhere
    ? [
        ...mountsElsewhere(project, identity),
        ...autoloadedMounts(project, identity, registeredIn),
        ...mountsOfFolder(project, identity),
      ]
    : own.length > 0 && isExported(identity)
      ? [bareMount(identity)]
      : [];
  return [...new Set([...own, ...others])].filter((mount) => mount.router?.lineage[0] !== identity);
}

/** One way to reach a route: its whole path, and the middleware that runs on the way. */
export interface Way {
  path: string;
  /** The start of the path that the router's middleware does not see. */
  base: string;
  links: () => Link[];
}

const MOST_WAYS = 16;

function linksOfMount(search: Search, { before, hooks = [], marker }: Mount, base: string): Link[] {
  return [
    ...before.map((node) => ({ ...inheritedLink("middleware", node, search.dialect.calls.use), base })),
    ...hooks.flatMap((item) => linksOf(search, item, base)),
    ...(marker ? [inheritedLink("marker", marker, CONVENTIONS.none)] : []),
  ];
}

/** The ways to reach what `call` registers on a router, following its mounts. */
export function waysTo(search: Search, router: Router, ownPath: string, call: Node, depth = 0): Way[] {
  const path = router.prefix ? joinPaths(router.prefix, ownPath) : ownPath;
  const own = (base: string): Link[] =>
    registeredFor(search, router, path, call)
      // Express's `param` is for a router's own paths, and not for those of the routers under it.
      .filter(({ link }) => depth === 0 || link.method !== "param" || search.dialect.framework === "koa")
      .flatMap((item) => linksOf(search, item, base));
  const alone: Way = { path, base: "", links: () => own("") };
  const ways: Way[] = [];
  const mounts = depth < 8 ? mountsOf(search, router, call) : [];
  for (const mount of mounts) {
    for (const pattern of mount.patterns) {
      // The ways that are not followed may have no guard but the router's own.
      if (ways.length >= MOST_WAYS) return [...ways, alone];
      if (!mount.router) continue;
      for (const way of waysTo(search, mount.router, joinPaths(pattern, path), mount.place, depth + 1)) {
        const base = search.dialect.stripsMounts || mount.strips ? baseUnder(way.base, pattern) : way.base;
        ways.push({
          path: way.path,
          base,
          links: () => [...way.links(), ...linksOfMount(search, mount, base), ...own(base)],
        });
      }
    }
  }
  const isServedBare = mounts.some((mount) => !mount.router);
  return ways.length === 0 || isServedBare ? [...ways, alone] : ways;
}
