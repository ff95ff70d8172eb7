import { isDate } from "../../base/realms.js";
import {
  ALL,
  and,
  both,
  type Condition,
  equals,
  isNull,
  NONE,
  not,
  oneOf,
  or,
  ordered,
  raw,
} from "../../filter/condition.js";
import type { Column } from "../../filter/table.js";
import type { Adapter } from "../adapter.js";
import { marked } from "../extension.js";
import { badCursor, type Place, type Sorting } from "./cursor.js";

// Ties are never tested with `=`, which Lictor makes exact while ORDER BY follows the collation: "red" and "RED" may be
// level. "Not before, and either after or level and so on" needs only the order, and is what an index serves best.

/** Whether rows after a value of this column have to be asked for by a list of values. */
export function isListed(adapter: Adapter, { type }: Column): boolean {
  // MySQL sorts an enum as declared, and compares it as text. Prisma has no "greater" for either.
  return type === "boolean" || (type === "enum" && (!adapter.writesSql || adapter.dialect === "mysql"));
}

/** The rows that are after a place in one column, and those that are not before it. */
function boundsOf(
  adapter: Adapter,
  column: Column,
  isAscending: boolean,
  place: Place,
): [Condition, Condition] {
  const { value, microseconds } = place;
  const nulls = isNull(column);
  const nullsFollow = (adapter.dialect === "postgres") === isAscending;
  if (value === null) return nullsFollow ? [NONE, nulls] : [not(nulls), ALL];
  const [past, from] = isAscending ? (["gt", "gte"] as const) : (["lt", "lte"] as const);
  let bounds = [ordered(past, column, value), ordered(from, column, value)];
  if (isListed(adapter, column)) {
    const later =
      column.type === "boolean" ? (value === isAscending ? [] : [!value]) : (place.later ?? badCursor());
    bounds = [oneOf(column, later), or([equals(column, value), oneOf(column, later)])];
  } else if (column.isInexact && adapter.writesSql && isDate(value)) {
    const exactly = (operator: typeof past | typeof from): Condition =>
      raw(
        marked({
          kind: "instant",
          column: column.name,
          operator,
          value,
          microseconds: microseconds || undefined,
        }),
      );
    bounds = [exactly(past), both(ordered(from, column, value), exactly(from))];
  }
  return bounds.map((bound) => (nullsFollow ? or([bound, nulls]) : bound)) as [Condition, Condition];
}

/** The rows after these places in the first columns of an order, and of those level with them the ones that match `level`. */
export function after(
  adapter: Adapter,
  sorting: Sorting,
  places: readonly Place[],
  level: Condition,
): Condition {
  return places.reduceRight((rest, place, index) => {
    const isAscending = sorting.order[index]?.direction === "asc";
    const [past, from] = boundsOf(adapter, sorting.columns[index] as Column, isAscending, place);
    return rest === NONE ? past : both(from, or([past, rest]));
  }, level);
}

/** The rows that are level with these places in the first columns of an order. */
export function levelWith(adapter: Adapter, sorting: Sorting, places: readonly Place[]): Condition {
  return and(
    places.map(({ value }, index) => {
      const column = sorting.columns[index] as Column;
      if (value === null) return isNull(column);
      return isListed(adapter, column)
        ? equals(column, value)
        : both(ordered("gte", column, value), ordered("lte", column, value));
    }),
  );
}
