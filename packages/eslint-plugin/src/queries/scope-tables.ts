import type { DataLayer } from "../catalog/data-layers/data-layer.js";
import { SCOPE_AS_TABLE } from "../catalog/data-layers/lictor.js";
import { NAMES_TABLE } from "../catalog/data-layers/sql-drivers.js";
import type { Project } from "../project/project.js";
import { functionsOf } from "../resolve/trace.js";
import { assignedValues, declarationOf } from "../syntax/bindings.js";
import { returnedValues } from "../syntax/functions.js";
import { type Node, lastName, methodCall, unwrapAwait } from "../syntax/nodes.js";
import { someNode } from "../syntax/walk.js";
import { linksOf } from "./chain.js";
import type { QueryNode } from "./query.js";

/** Whether every value that an expression may have is `scope.asTable(name)`. On a bare model, that call is a query itself. */
function isScopeTable(project: Project, written: Node, depth = 0): boolean {
  const node = unwrapAwait(written);
  const all = (values: readonly Node[]): boolean =>
    values.length > 0 && depth < 6 && values.every((value) => isScopeTable(project, value, depth + 1));
  switch (node.type) {
    case "CallExpression":
      return (
        lastName(node) === SCOPE_AS_TABLE || all(functionsOf(project, node.callee).flatMap(returnedValues))
      );
    case "ConditionalExpression":
      return all([node.consequent, node.alternate]);
    case "ArrayExpression":
      return all(node.elements.filter((item) => item !== null));
    case "Identifier": {
      const declaration = declarationOf(node);
      if (declaration?.kind !== "variable" || declaration.path.length > 1) return false;
      const { init } = declaration.node;
      // One of a list that is taken apart is a table if all of the list are.
      if (declaration.path.length > 0 && init?.type !== "ArrayExpression") return false;
      return all([...(init ? [init] : []), ...assignedValues(node)]);
    }
    default:
      return false;
  }
}

/** Whether a builder's query reads nothing but scopes, so that it sees only what their powers allow. */
export function readsOnlyScopes(project: Project, layer: DataLayer, start: QueryNode): boolean {
  if (
    !layer.builds ||
    start.type !== "CallExpression" ||
    layer.calls.get(lastName(start))?.operation !== "read"
  )
    return false;
  const links = [start, ...linksOf(layer, start)];
  const tableOf = (node: Node): Node[] => {
    const { table, joins } =
      (node.type === "CallExpression" && layer.calls.get(methodCall(node)?.method ?? "")) || {};
    return node.type === "CallExpression" && (table ?? joins) ? node.arguments.slice(0, 1) : [];
  };
  const isScope = (table: Node): boolean => isScopeTable(project, table);
  const tables = links.flatMap(tableOf);
  if (tables.length === 0 || !tables.every(isScope)) return false;
  // A subquery, built or written out, may read any table.
  const readsAnother = (node: Node): boolean =>
    !tableOf(node).every(isScope) || NAMES_TABLE.test(node.type === "TemplateElement" ? node.value.raw : "");
  return !links.flatMap((link) => link.arguments).some((argument) => someNode(argument, readsAnother));
}
