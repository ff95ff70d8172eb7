import { MAKES_PROCEDURE_ROUTER } from "../catalog/route-words.js";
import type { Project } from "../project/project.js";
import { declaredName } from "../syntax/functions.js";
import {
  type Node,
  enclosingFunction,
  isFunction,
  isReturned,
  keyName,
  lastName,
  propertyValue,
  withAwait,
} from "../syntax/nodes.js";
import { fileOf } from "../syntax/source-file.js";
import { type Use, usesOfExport, usesOfName } from "./uses.js";

interface Climb {
  project: Project;
  looksElsewhere: boolean;
  /** How many more places may be visited. A router can hold itself. */
  steps: number;
}

/** The keys above the first of some uses that is in a router. */
function throughUses(climb: Climb, uses: readonly Use[]): string[] {
  for (const { node, key } of uses) {
    const keys = keysAbove(climb, node);
    if (keys && (keys.length > 0 || key !== undefined)) return key === undefined ? keys : [...keys, key];
  }
  return [];
}

/** The keys that lead to a value from the outermost router. Nothing where it is given to something that is no router. */
function keysAbove(climb: Climb, start: Node): string[] | undefined {
  const { project, looksElsewhere } = climb;
  const node = withAwait(start);
  const { parent } = node;
  if (!parent || climb.steps-- <= 0) return [];
  switch (parent.type) {
    case "Property": {
      const outer = parent.value === node ? keysAbove(climb, parent.parent) : undefined;
      return outer && [...outer, keyName(parent) ?? "(computed)"];
    }
    case "SpreadElement":
      return keysAbove(climb, parent.parent);
    case "CallExpression": {
      // An adapter's options are an object too.
      const isTable = node.type === "ObjectExpression" && !propertyValue(node, "router");
      const makesRouter = isTable || parent.callee === node || MAKES_PROCEDURE_ROUTER.test(lastName(parent));
      return makesRouter ? keysAbove(climb, parent) : undefined;
    }
    case "MemberExpression":
      // oRPC's `.callable()` and `.actionable()` give the procedure back.
      return /able$/.test(lastName(parent)) ? keysAbove(climb, parent) : undefined;
    case "VariableDeclarator":
      return parent.id.type === "Identifier"
        ? throughUses(climb, usesOfName(project, parent.id, looksElsewhere))
        : undefined;
    case "ExportDefaultDeclaration":
      return looksElsewhere ? throughUses(climb, usesOfExport(project, fileOf(node), "default")) : [];
  }
  const fn = isReturned(node) ? enclosingFunction(node) : undefined;
  const name = isFunction(fn) ? declaredName(fn) : undefined;
  if (name) return throughUses(climb, usesOfName(project, name, looksElsewhere));
  return parent.type === "NewExpression" ? undefined : [];
}

/** The keys written around a procedure, whatever takes them. */
function keysAround(node: Node): string[] {
  const holder = withAwait(node).parent;
  return holder?.type === "Property" ? [...keysAround(holder.parent), keyName(holder) ?? "(computed)"] : [];
}

/** A procedure's path, such as `notes.list`. Empty for one that is in no router. */
export function procedurePath(project: Project, procedure: Node, looksElsewhere: boolean): string {
  return (keysAbove({ project, looksElsewhere, steps: 100 }, procedure) ?? keysAround(procedure)).join(".");
}
