import type { Order } from "../adapter.js";
import type { ScopeState } from "../state.js";

/**
 * The caller's order, then the definition's, then the key, so that pages never overlap. Rows are left in the database's
 * order only if nobody asked for one and no field is hidden: otherwise that order could follow a hidden column's index.
 */
export function orderOf({ table, grant, order, limit, offset }: ScopeState, always = false): Order[] {
  const asked = [...order, ...(grant?.order ?? [])];
  const paged = limit !== undefined || offset !== undefined;
  if (!always && !paged && asked.length === 0 && !grant?.authority.fieldRules(table)) return [];
  // Following the last direction lets one index on (column, key) serve the whole order.
  const direction = asked.at(-1)?.direction ?? "asc";
  const terms = [...asked, ...table.key.map((column) => ({ column, direction }))];
  return terms.filter(({ column }, index) => terms.findIndex((term) => term.column === column) === index);
}
