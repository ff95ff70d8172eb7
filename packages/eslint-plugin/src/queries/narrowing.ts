import type { DataLayer } from "../catalog/data-layers/data-layer.js";
import { DATABASE_NAME, NARROWING_VALUE, SAME_MODEL } from "../catalog/data-layers/names.js";
import { declarationOf } from "../syntax/bindings.js";
import {
  type Node,
  enclosingFunction,
  isFunction,
  methodCall,
  rootOf,
  stringValue,
  unwrapAwait,
  withWrappers,
} from "../syntax/nodes.js";
import { fileOf } from "../syntax/source-file.js";
import { mentionsOfBuilder } from "./chain.js";
import type { QueryNode } from "./query.js";
import { useAt } from "./use.js";

/** The call that made a client for this request: `const db = forTenant(id)`, or `asUser(id, (tx) => …)`. */
function makerOfClient(start: QueryNode): Node | undefined {
  const declaration = declarationOf(rootOf(useAt(start).receiver));
  if (declaration?.path.length !== 0) return undefined;
  // The `req` of `req.db` is no client, and the call that its handler is given to makes none.
  if (!DATABASE_NAME.test(declaration.id.name)) return undefined;
  if (declaration.kind === "parameter") return withWrappers(declaration.owner).parent;
  const init =
    declaration.kind === "variable" && enclosingFunction(declaration.node) && declaration.node.init;
  return init ? unwrapAwait(init) : undefined;
}

/**
 * The values that may narrow a query without being in its filter: those that its client was made for, that a scope of
 * its model takes, or that a helper is given along with its builder.
 */
export function narrowingValues(layer: DataLayer, start: QueryNode, end: QueryNode): Node[] {
  const scope = methodCall(useAt(start).receiver);
  const helpers = mentionsOfBuilder(layer, start).flatMap((node) =>
    node.range[1] < end.range[1] ? (node.parent ?? []) : [],
  );
  const calls = [
    makerOfClient(start),
    ...helpers,
    scope && SAME_MODEL.has(scope.method) ? scope.call : undefined,
  ];
  return calls
    .flatMap((call): Node[] => (call?.type === "CallExpression" ? call.arguments : []))
    .filter(
      (node) =>
        !isFunction(node) &&
        stringValue(node) === undefined &&
        NARROWING_VALUE.test(fileOf(node).textOf(node)),
    );
}
