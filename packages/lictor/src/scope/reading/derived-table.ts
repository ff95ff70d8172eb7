import { UsageError } from "../../base/errors.js";
import type { Adapter } from "../adapter.js";
import { toPredicate } from "../predicate.js";
import type { ScopeState } from "../state.js";
import { orderOf } from "./order.js";
import { viewableAmong } from "./projection.js";

/** `asTable`. The database does the masking here, since the rows never come back through Lictor. */
export function derivedTable(state: ScopeState, name: unknown): unknown {
  const { table, condition, selected, limit, offset } = state;
  const adapter = state.adapter as Adapter;
  if (typeof name !== "string" || !/^[A-Za-z_]\w{0,62}$/.test(name))
    throw new UsageError("asTable() takes a name made of letters, digits and underscores.");
  if (!adapter.asTable)
    throw new UsageError(
      `asTable() needs an SQL builder such as Drizzle or Kysely, and the adapter of ${table.name} has none.`,
    );
  const columns = (selected ?? [...(table.columns?.keys() ?? [])]).map((column) => ({
    column,
    when: toPredicate(viewableAmong(state, condition, column)),
  }));
  const orderBy = limit === undefined && offset === undefined ? [] : orderOf(state);
  return adapter.asTable(table, { name, columns, where: toPredicate(condition), orderBy, limit, offset });
}
