import { DEFINING } from "../catalog/data-layers/names.js";
import type { Project } from "../project/project.js";
import { declarationOf } from "../syntax/bindings.js";
import { someNode } from "../syntax/walk.js";
import {
  type Node,
  dottedName,
  isFunction,
  keyName,
  lastName,
  methodCall,
  nextLink,
  unwrap,
} from "../syntax/nodes.js";
import { lictorPart } from "../resolve/lictor.js";
import { layerOf } from "./recognise.js";

/** A query that goes around the powers. */
export interface Access {
  /** The call that starts the chain. */
  node: Node;
  orm: string;
  /** How it starts, such as `db.select`. */
  name: string;
}

/** The `context` loaders of a guard fetch what a power is then asked about. */
function isGuardContext(project: Project, node: Node): boolean {
  const call = node.type === "Property" && keyName(node) === "context" ? node.parent.parent : undefined;
  if (call?.type !== "CallExpression" || call.arguments[0] !== node.parent) return false;
  return [call.callee, methodCall(call)?.receiver].some(
    (part) => part && lictorPart(project, part) === "guard",
  );
}

function isInDefinition(project: Project, node: Node): boolean {
  for (let outer = node.parent; outer; outer = outer.parent) {
    if (outer.type === "CallExpression" && DEFINING.has(lastName(outer.callee))) return true;
    if (isGuardContext(project, outer)) return true;
  }
  return false;
}

/** `knex.raw("now()")` as an argument is a fragment of the query around it. */
function isFragment(node: Node): boolean {
  if (lastName(node) !== "raw" || nextLink(node)) return false;
  return /^(?:CallExpression|Property|ArrayExpression)$/.test(node.parent?.type ?? "");
}

/** `db.transaction((tx) => scope.using(tx).update(...))` leaves every query to a power. */
function onlyLendsTransaction(node: Node): boolean {
  const call = nextLink(node)?.method === "execute" ? nextLink(node)?.call : node;
  const [work] = call?.type === "CallExpression" && /transaction$/.test(lastName(node)) ? call.arguments : [];
  const [parameter] = isFunction(work) ? work.params : [];
  if (!isFunction(work) || parameter?.type !== "Identifier") return false;
  const isUse = (part: Node): boolean => part.type === "Identifier" && declarationOf(part)?.id === parameter;
  const isLent = ({ parent }: Node): boolean =>
    parent !== undefined && methodCall(parent)?.method === "using";
  return someNode(work.body, isUse) && !someNode(work.body, (part) => isUse(part) && !isLent(part));
}

/** The queries in the project's file, one for each chain of calls. */
export function findAccesses(project: Project, wanted: (node: Node) => boolean = () => true): Access[] {
  const { file } = project;
  const starts = new Map<number, Access>();
  for (const node of [...file.calls, ...file.templates]) {
    // The links of a chain all start at the same offset, and the innermost comes first.
    const orm = starts.has(node.range[0]) || !wanted(node) ? undefined : layerOf(project, node)?.name;
    if (orm === undefined || isFragment(node) || isInDefinition(project, node) || onlyLendsTransaction(node))
      continue;
    const callee = unwrap(node.type === "CallExpression" ? node.callee : node.tag);
    const name =
      dottedName(callee) ??
      file
        .textOf(callee)
        .replace(/\s+/g, "")
        .replace(/\(.*\)/, "(…)");
    starts.set(node.range[0], { node, orm, name });
  }
  return [...starts.values()].sort((left, right) => left.node.range[0] - right.node.range[0]);
}
