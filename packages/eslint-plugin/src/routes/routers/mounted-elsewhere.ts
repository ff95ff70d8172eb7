import { resolve } from "node:path";
import { INTEROP, ROUTER_NAME } from "../../catalog/route-words.js";
import { importersOf } from "../../project/importers.js";
import { type Project, type Question, remembered } from "../../project/project.js";
import { functionsOf } from "../../resolve/trace.js";
import { declarationOf } from "../../syntax/bindings.js";
import { type Call, type Node, type TSESTree } from "../../syntax/nodes.js";
import {
  contains,
  entry,
  isDiscarded,
  isFunction,
  lastName,
  rootOf,
  withWrappers,
} from "../../syntax/nodes.js";
import { type SourceFile, fileOf, perFile } from "../../syntax/source-file.js";
import { walk } from "../../syntax/walk.js";
import { specifierOf } from "../uses.js";
import { isRequire, stackOf } from "../values.js";
import {
  type Mount,
  type Mounts,
  addMount,
  addMountsOf,
  argumentsOfUse,
  bareMount,
  pluginsOf,
  registeringCalls,
  registrationsAt,
} from "./registrations.js";
import { routerOf } from "./routers.js";

/** A file that more modules than this use is no file of routes. */
const MOST_IMPORTERS = 100;

/** What a file does with one of its imports. */
interface Uses {
  /** The registering calls that it is given to. */
  registrations: Call[];
  /** Its calls that have arguments, one of which may be a router. */
  calls: Call[];
  /** Where it is given to anything else. */
  passed: Node[];
  /** Whether the file keeps it in a way that its own importers may reach. */
  isKept: boolean;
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

/** The longest chain of members and calls that starts at a node. */
function chainFrom(start: Node): Node {
  for (let node = withWrappers(start); ; node = withWrappers(node.parent ?? node)) {
    const { parent } = node;
    const goesOn =
      parent?.type === "AwaitExpression" || (parent && parent !== rootOf(parent) && rootOf(parent) === start);
    if (!goesOn) return node;
  }
}

/** Whether a mention of an import can make it part of what the file exports. */
function isKept(start: Node): boolean {
  const node = chainFrom(start);
  const { parent } = node;
  if (isDiscarded(node) || parent?.type === "CallExpression") return false;
  // A variable's own mentions say what becomes of it.
  return parent?.type !== "VariableDeclarator" || parent.parent.parent.type === "ExportNamedDeclaration";
}

/** A file's uses of its imports, by specifier. Those of values that no import is seen to give are under `undefined`. */
const usesIn = perFile((program: TSESTree.Program) => {
  const uses = new Map<string | undefined, Uses>();
  const of = (specifier: string | undefined): Uses =>
    entry(uses, specifier, () => ({ registrations: [], calls: [], passed: [], isKept: false }));
  const registered = new Set<Node>();
  for (const { call } of registeringCalls(program)) {
    const items = stackOf(argumentsOfUse(call)).filter(
      (item) => !isFunction(item) && !/Literal$|^Object/.test(item.type),
    );
    for (const item of [call, ...call.arguments, ...items]) registered.add(item);
    const inner = items.flatMap((item) =>
      item.type === "CallExpression" && !isRequire(item) ? item.arguments : [],
    );
    for (const specifier of new Set([...items, ...inner].map((item) => specifierOf(item))))
      of(specifier).registrations.push(call);
    if (lastName(call) === "register") for (const item of inner) registered.add(item);
  }
  walk(program, (node) => {
    if ((node.type === "ExportNamedDeclaration" || node.type === "ExportAllDeclaration") && node.source)
      of(node.source.value).isKept = true;
    if (!/^(?:Identifier|(?:Member|Call|Import)Expression)$/.test(node.type)) return true;
    const { parent } = node;
    if (parent?.type === "MemberExpression" && parent.property === node && !parent.computed) return true;
    const specifier = specifierOf(node);
    if (node.type === "CallExpression" && !registered.has(node) && !isRequire(node)) {
      const mayGiveRouter = node.arguments.some(
        (item) => specifier !== undefined || ROUTER_NAME.test(lastName(item)),
      );
      if (mayGiveRouter) of(specifier).calls.push(node);
    }
    if (specifier === undefined) return true;
    if (isPassedOn(node) && !registered.has(node)) of(specifier).passed.push(node);
    if (rootOf(node) === node && declarationOf(node)?.id !== node && isKept(node))
      of(specifier).isKept = true;
    return true;
  });
  return uses;
});

/** `addRoutes(app)` gives a function its router, much as a mount with no path would. */
function addHandOver(project: Project, mounts: Mounts, call: Call): void {
  for (const fn of functionsOf(project, call.callee)) {
    call.arguments.forEach((given, index) =>
      addMount(project, mounts, fn.params[index], bareMount(call, routerOf(project, given))),
    );
  }
}

function addMountsIn(
  project: Project,
  mounts: Mounts,
  file: SourceFile,
  specifiers: ReadonlySet<string>,
): void {
  const uses = [...specifiers, undefined].flatMap((specifier) => usesIn(file.program).get(specifier) ?? []);
  // The other routers that a file mounts are not even read.
  const mayLeadHere = (node: Node): boolean => {
    const specifier = specifierOf(node);
    const isWrapper = node.type === "CallExpression" && !isRequire(node) && node.arguments.some(mayLeadHere);
    return specifier === undefined ? !node.type.endsWith("Literal") : specifiers.has(specifier) || isWrapper;
  };
  const mounted = new Set<Node>();
  for (const call of new Set(uses.flatMap(({ registrations }) => registrations))) {
    for (const item of registrationsAt(project, call)) {
      addMountsOf(project, mounts, item, mayLeadHere);
      for (const node of item.stack) mounted.add(node);
    }
  }
  for (const call of uses.flatMap(({ calls }) => calls)) addHandOver(project, mounts, call);
  // A router that is passed on in any other way may be served with no guard.
  for (const node of uses.flatMap(({ passed }) => passed).filter((item) => !mounted.has(item))) {
    const parameters = pluginsOf(project, node).map((fn) => fn.params[0]);
    for (const child of [node, ...parameters]) addMount(project, mounts, child, bareMount(node));
  }
}

const mountsOfImporters: Question<TSESTree.Program, Mounts | undefined> = remembered(
  undefined,
  (project, program) => {
    const sources = new Set([resolve(fileOf(program).path)]);
    const importers = new Map<SourceFile, Set<string>>();
    // A Set's loop also visits what is added during it.
    for (const source of sources) {
      for (const { importer, specifier } of importersOf(project, source)) {
        const file = project.open(importer);
        // An importer that cannot be read may mount the router with no guard.
        if (!file || importers.size > MOST_IMPORTERS) return undefined;
        if (file.program === program) continue;
        entry(importers, file, () => new Set()).add(specifier);
        if (usesIn(file.program).get(specifier)?.isKept) sources.add(importer);
      }
    }
    const mounts: Mounts = new Map();
    for (const [file, specifiers] of importers) addMountsIn(project, mounts, file, specifiers);
    return mounts;
  },
);

/** Where the files that import a router's own file mount it, directly or through a barrel. */
export function mountsElsewhere(project: Project, identity: Node): readonly Mount[] {
  return mountsOfImporters(project, fileOf(identity).program)?.get(identity) ?? [];
}
