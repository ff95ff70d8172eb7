import { quote, UsageError } from "../../base/errors.js";
import { both, type Condition, isNull, NONE, not } from "../../filter/condition.js";
import { type Column, findColumn, type Table } from "../../filter/table.js";
import type { Adapter, Aggregation, Tally } from "../adapter.js";
import { fingerprinter } from "../keys.js";
import { toPredicate } from "../predicate.js";
import { requireUnpaged, type ScopeState } from "../state.js";
import { viewableAmong } from "./projection.js";
import { hiddenField } from "./visible-filter.js";

const NUMBERS = ["integer", "bigint", "decimal", "double", "float"];

export function lacks(table: Table, method: string, member: string): UsageError {
  return new UsageError(
    `${method}() is not available on ${table.name}, as its adapter has no ${quote(member)}.`,
  );
}

export function aggregator(
  adapter: Adapter,
  table: Table,
  method: string,
): (asked: Aggregation) => Promise<Tally[]> {
  const { aggregate } = adapter;
  if (!aggregate) throw lacks(table, method, "aggregate");
  return (asked) => aggregate.call(adapter, table, asked);
}

/** The column, and the rows of the scope on which the user may view it. No other row takes part. */
function visibleValues(
  state: ScopeState,
  method: string,
  name: string,
  suits: (column: Column) => boolean,
): [Column, Condition] {
  const { table, grant, condition } = state;
  requireUnpaged(state, `for ${method}()`);
  const column = findColumn(table, name);
  if (!column) throw new UsageError(`${table.name} has no column ${quote(name)} for ${method}().`);
  if (!suits(column))
    throw new UsageError(`${method}() cannot take ${quote(name)} of ${table.name}, given its type.`);
  const viewable = viewableAmong(state, condition, name);
  if (grant && viewable === NONE) throw hiddenField(grant, table, name, "aggregate");
  return [column, both(condition, viewable)];
}

function isOrdered({ operators }: Column): boolean {
  return operators === "order" || operators === "text";
}

/** `sum` and `avg`. */
export async function readTotal(state: ScopeState, of: "sum" | "avg", name: string): Promise<unknown> {
  const isNumber = (column: Column): boolean => isOrdered(column) && NUMBERS.includes(column.type ?? "");
  const [, condition] = visibleValues(state, of, name, isNumber);
  const aggregate = aggregator(state.adapter as Adapter, state.table, of);
  if (condition === NONE) return null;
  const [tally] = await aggregate({ where: toPredicate(condition), by: [], total: { of, column: name } });
  return tally?.total ?? null;
}

/** `min` and `max`. Where a database may have no MIN for the type, it is the first value in order. */
export async function readExtreme(state: ScopeState, of: "min" | "max", name: string): Promise<unknown> {
  const [column, condition] = visibleValues(state, of, name, isOrdered);
  if (condition === NONE) return null;
  const adapter = state.adapter as Adapter;
  if (adapter.writesSql && [...NUMBERS, "timestamp"].includes(column.type ?? "")) {
    const asked = { where: toPredicate(condition), by: [], total: { of, column: name } };
    return (await aggregator(adapter, state.table, of)(asked))[0]?.total ?? null;
  }
  const [row] = await adapter.select(state.table, {
    where: toPredicate(both(condition, not(isNull(column)))),
    columns: [name],
    orderBy: [{ column: name, direction: of === "min" ? "asc" : "desc" }],
    limit: 1,
  });
  return row?.[name] ?? null;
}

export async function readCountBy(
  state: ScopeState,
  name: string,
): Promise<{ value: unknown; count: number }[]> {
  const [, condition] = visibleValues(state, "countBy", name, ({ operators }) => operators !== "none");
  const aggregate = aggregator(state.adapter as Adapter, state.table, "countBy");
  if (condition === NONE) return [];
  // Values that the database tells apart may load alike, as times within one millisecond do.
  const keyOf = fingerprinter(state.table, [name]);
  const groups = new Map<string, { value: unknown; count: number }>();
  for (const { group, count } of await aggregate({
    where: toPredicate(condition),
    by: [name],
    sorted: "asc",
  }))
    groups.set(keyOf(group), { value: group[name], count: count + (groups.get(keyOf(group))?.count ?? 0) });
  return [...groups.values()];
}
