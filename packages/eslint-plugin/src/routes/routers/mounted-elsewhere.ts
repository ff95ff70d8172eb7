import { resolve } from "node:path";
import { importersOf } from "../../project/importers.js";
import { type Project, type Question, remembered } from "../../project/project.js";
import { resolveImport } from "../../project/resolve-import.js";
import { declarationOf } from "../../syntax/bindings.js";
import {
  type Node,
  type TSESTree,
  contains,
  lastName,
  rootOf,
  stringValue,
  withWrappers,
} from "../../syntax/nodes.js";
import { type SourceFile, fileOf } from "../../syntax/source-file.js";
import { walk } from "../../syntax/walk.js";
import { functionsOf } from "../../resolve/trace.js";
import {
  type Mount,
  type Mounts,
  addMount,
  addMountsOf,
  bareMount,
  pluginsOf,
  registrationsOf,
} from "./registrations.js";
import { routerOf } from "./routers.js";

/** A file that more modules than this can reach is no file of routes. */
const MOST_IMPORTERS = 40;
/** What compilers wrap a `require` in. */
const INTEROP = /^(?:__import|_interop)/;

/** The import that an expression starts at, seen through `const routes = interop(require("./routes"))`. */
function specifierOf(node: Node, depth = 0): string | undefined {
  const [wrapped] = node.type === "CallExpression" && INTEROP.test(lastName(node)) ? node.arguments : [];
  const root = rootOf(wrapped ?? node);
  if (root.type === "ImportExpression") return stringValue(root.source);
  const call =
    root.parent?.type === "CallExpression" && root.parent.callee === root ? root.parent : undefined;
  if (call && lastName(root) === "require") return stringValue(call.arguments[0]);
  const declaration = declarationOf(root);
  if (declaration?.kind === "import") return declaration.source;
  const init = declaration?.kind === "variable" && depth < 3 ? declaration.node.init : undefined;
  return init ? specifierOf(init, depth + 1) : undefined;
}

/** `addRoutes(app)` gives a function its router, much as a mount with no path would. */
function addHandOvers(
  project: Project,
  file: SourceFile,
  mounts: Mounts,
  mayLead: (node: Node) => boolean,
): void {
  for (const call of file.calls) {
    if (call.arguments.length === 0 || !mayLead(call.callee)) continue;
    for (const fn of functionsOf(project, call.callee)) {
      call.arguments.forEach((given, index) =>
        addMount(project, mounts, fn.params[index], bareMount(call, routerOf(project, given))),
      );
    }
  }
}

/** Whether a value is given to something else, as opposed to being named, exported or called. */
function isPassedOn(node: Node): boolean {
  const { parent } = withWrappers(node);
  if (parent?.type === "CallExpression" || parent?.type === "NewExpression")
    return !contains(parent.callee, node) && !INTEROP.test(lastName(parent));
  if (parent?.type === "Property")
    return parent.value === node && parent.parent.parent.type === "ArrayExpression";
  return (
    parent?.type === "ArrayExpression" || (parent?.type === "ConditionalExpression" && parent.test !== node)
  );
}

/** A router that is passed on in any other way may be served with no guard. */
function addOtherUses(
  project: Project,
  file: SourceFile,
  mounts: Mounts,
  isOther: (node: Node) => boolean,
): void {
  walk(file.program, (node) => {
    if (
      !/^(?:Identifier|(?:Member|Call|Import)Expression)$/.test(node.type) ||
      !isPassedOn(node) ||
      !isOther(node)
    )
      return true;
    const parameters = pluginsOf(project, node).map((fn) => fn.params[0]);
    for (const child of [node, ...parameters]) addMount(project, mounts, child, bareMount(node));
    return true;
  });
}

const mountsOfImporters: Question<TSESTree.Program, Mounts | undefined> = remembered(
  undefined,
  (project, program) => {
    const mounts: Mounts = new Map();
    const paths = new Set([resolve(fileOf(program).path)]);
    const files: SourceFile[] = [];
    // A Set's loop also visits what is added during it.
    for (const path of paths) {
      const file = project.open(path);
      // An importer that cannot be read may mount the router with no guard.
      if (!file || paths.size > MOST_IMPORTERS) return undefined;
      const isOwn = file.program === program;
      if (!isOwn) files.push(file);
      if (isOwn || file.mentions("export"))
        for (const each of importersOf(project, path)) paths.add(each.importer);
    }
    for (const file of files) {
      // The other routers that a file mounts are not even read.
      const leadsHere = (node: Node, otherwise = false): boolean => {
        const specifier = specifierOf(node);
        return specifier === undefined ? otherwise : paths.has(resolveImport(specifier, file.path) ?? "");
      };
      const registrations = registrationsOf(project, file.program) ?? [];
      for (const item of registrations) addMountsOf(project, mounts, item, (node) => leadsHere(node, true));
      addHandOvers(project, file, mounts, leadsHere);
      const mounted = new Set(registrations.flatMap(({ stack }) => stack));
      addOtherUses(project, file, mounts, (node) => !mounted.has(node) && leadsHere(node));
    }
    return mounts;
  },
);

/** Where the files that import a router's own file mount it, directly or through a barrel. */
export function mountsElsewhere(project: Project, identity: Node): readonly Mount[] {
  return mountsOfImporters(project, fileOf(identity).program)?.get(identity) ?? [];
}
