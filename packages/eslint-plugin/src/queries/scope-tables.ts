import type { DataLayer } from "../catalog/data-layers/data-layer.js";
import { SCOPE_AS_TABLE } from "../catalog/data-layers/lictor.js";
import type { Project } from "../project/project.js";
import { functionsOf } from "../resolve/trace.js";
import { assignedValues, declarationOf } from "../syntax/bindings.js";
import { returnedValues } from "../syntax/functions.js";
import { type Node, lastName, unwrapAwait } from "../syntax/nodes.js";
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
      if (declaration?.kind !== "variable" || declaration.path.length > 0) return false;
      const { init } = declaration.node;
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
  const tables = [start, ...linksOf(layer, start)].flatMap((link) => {
    const { table, joins } = layer.calls.get(lastName(link)) ?? {};
    return (table ?? joins) ? link.arguments.slice(0, 1) : [];
  });
  return tables.length > 0 && tables.every((table) => isScopeTable(project, table));
}
