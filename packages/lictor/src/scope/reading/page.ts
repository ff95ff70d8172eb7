import { quote, UsageError } from "../../base/errors.js";
import { isPlainObject, type Row } from "../../base/objects.js";
import { ALL, both, type Condition, NONE } from "../../filter/condition.js";
import { sighted } from "../../filter/sight.js";
import type { Adapter } from "../adapter.js";
import { columnOf, fingerprinter, matchingAny } from "../keys.js";
import { toPredicate } from "../predicate.js";
import { requireUnpaged, type ScopeState } from "../state.js";
import { aggregator, lacks } from "./aggregate.js";
import { badCursor, type Cursor, type Place, readCursor, type Sorting, writeCursor } from "./cursor.js";
import { after, isListed, levelWith } from "./keyset.js";
import { orderOf } from "./order.js";
import { columnsToFetch, openViewRules, viewableAmong } from "./projection.js";
import { adapterOf, presentRead } from "./read.js";
import { type Selected, selectRows } from "./select-rows.js";

/** One scope's order, and what can be known of a row's place in it. */
interface Paging extends Sorting {
  readonly state: ScopeState;
  readonly adapter: Adapter;
  readonly size: number;
  /** The times whose microseconds the adapter fetches. */
  readonly exactTimes: readonly string[];
  /** The index of the first time whose microseconds it cannot fetch, or -1. */
  readonly blurredAt: number;
  /** Whether a definition sorts by a column that the user may not view, which no cursor may hold. */
  readonly isHidden: boolean;
}

function pagingOf(state: ScopeState, size: number): Paging {
  const { table, condition } = state;
  const adapter = adapterOf(state);
  const order = orderOf(state, true);
  const columns = order.map(({ column }) => columnOf(table, column));
  for (const { name, type, nullable, isInexact, operators } of columns) {
    if (nullable && !adapter.dialect) throw lacks(table, "page", "dialect");
    const isComparable =
      operators !== "equality" || adapter.writesSql || type === "enum" || type === "boolean";
    if (!isComparable || (isInexact && type !== "timestamp"))
      throw new UsageError(
        `page() cannot follow an order by ${quote(name)} of ${table.name} on this database.`,
      );
  }
  const times = columns.filter(({ isInexact }) => isInexact);
  return {
    state,
    adapter,
    size,
    order,
    columns,
    key: table.key.map((name) => columnOf(table, name)),
    exactTimes: adapter.writesSql ? times.map(({ name }) => name) : [],
    blurredAt: adapter.writesSql ? -1 : columns.findIndex(({ isInexact }) => isInexact),
    isHidden: order.some(({ column }) => viewableAmong(state, condition, column) !== ALL),
  };
}

/** With a `limit`, these are rows for the caller. */
function select(
  paging: Paging,
  condition: Condition,
  columns: readonly string[] | undefined,
  limit?: number,
): Promise<Selected> {
  const { state, order, exactTimes } = paging;
  const extras = exactTimes.map((microseconds) => ({ microseconds }));
  const selection = { columns, orderBy: order, limit, ...(extras.length > 0 && { extras }) };
  const rules = limit === undefined ? [] : openViewRules(state);
  // A cursor's values are the caller's.
  const asked =
    state.grant && paging.adapter.settlesClauses ? sighted(condition, state.grant.condition) : condition;
  return selectRows(state, both(state.condition, asked), selection, limit !== undefined, rules);
}

/** The values of an enum that the scope has after this one, in the database's own order. */
async function laterValues(
  { state, adapter, order }: Paging,
  index: number,
  value: unknown,
): Promise<unknown[]> {
  const { column, direction } = order[index] as Paging["order"][number];
  const asked = { where: toPredicate(state.condition), by: [column], sorted: direction };
  const values = (await aggregator(adapter, state.table, "page")(asked)).map(({ group }) => group[column]);
  return values.slice(values.indexOf(value) + 1).filter((each) => each !== null);
}

async function placesOf(paging: Paging, { stored, extras }: Selected, at: number): Promise<Place[]> {
  const row = stored[at] as Row;
  const places: Place[] = [];
  for (const [index, column] of paging.columns.entries()) {
    const value = row[column.name];
    const lists = value !== null && column.type === "enum" && isListed(paging.adapter, column);
    const exact = paging.exactTimes.indexOf(column.name);
    places.push({
      value: value === null ? value : (column.accept(value) ?? value),
      microseconds: extras[exact]?.[at],
      later: lists ? await laterValues(paging, index, value) : undefined,
    });
  }
  return places;
}

/**
 * Where the adapter cannot see a time's microseconds, the database may still sort by them. So the rows of that
 * millisecond are listed, and the page goes on from `next`. Nothing if that row has gone.
 */
async function withinMillisecond(
  paging: Paging,
  places: readonly Place[],
  next: Row,
): Promise<Condition | undefined> {
  const { state, adapter, blurredAt, size } = paging;
  const { table } = state;
  const leading = places.slice(0, blurredAt + 1);
  const { stored: keys } = await select(paging, levelWith(adapter, paging, leading), table.key);
  const keyOf = fingerprinter(table, table.key);
  const start = keys.findIndex((key) => keyOf(key) === keyOf(next));
  if (start < 0) return undefined;
  return after(adapter, paging, leading, matchingAny(table, table.key, keys.slice(start, start + size + 1)));
}

/** The rows that a cursor has not passed. */
async function remaining(paging: Paging, { last, next }: Cursor): Promise<Condition> {
  const { state, adapter, blurredAt, isHidden, columns } = paging;
  const { table } = state;
  const key = next && Object.fromEntries(table.key.map((name, index) => [name, next[index]]));
  // Values for a hidden column would be a filter on it, so they are only ever taken from a row of the scope.
  let places = isHidden ? undefined : last;
  if (isHidden && key) {
    const found = await select(
      paging,
      matchingAny(table, table.key, [key]),
      columns.map(({ name }) => name),
    );
    if (found.stored.length === 0) badCursor("leads to a row that has gone. Start again from the first page");
    places = await placesOf(paging, found, 0);
  }
  if (!places) return badCursor();
  const isBlurred = blurredAt >= 0 && places[blurredAt]?.value !== null;
  const within = isBlurred && key ? await withinMillisecond(paging, places, key) : undefined;
  if (within) return within;
  return after(
    adapter,
    paging,
    isBlurred && !key ? places.slice(0, blurredAt + 1) : places,
    isHidden ? ALL : NONE,
  );
}

async function cursorAfter(paging: Paging, found: Selected): Promise<string> {
  const { state, columns, blurredAt, isHidden, size } = paging;
  const [last, next] = found.stored.slice(size - 1) as [Row, Row];
  const time = columns[blurredAt]?.name;
  const isLevel = time !== undefined && Number(last[time]) === Number(next[time]);
  return writeCursor(paging, {
    last: isHidden ? undefined : await placesOf(paging, found, size - 1),
    next: isHidden || isLevel ? state.table.key.map((name) => next[name]) : undefined,
  });
}

function readOptions(options: unknown): { size: number; after: unknown } {
  const { size, after, ...others } = isPlainObject(options) ? options : ({} as Row);
  if (typeof size !== "number" || !Number.isSafeInteger(size + 1) || size < 1)
    throw new UsageError("page() takes { size, after }, where size is a whole number, one or more.");
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) throw new UsageError(`page() has no option ${quote(unknown)}.`);
  return { size, after };
}

/** `page`. */
export async function readPage(
  state: ScopeState,
  options: unknown,
): Promise<{ rows: Row[]; next: string | null }> {
  const { size, after: cursor } = readOptions(options);
  requireUnpaged(state, "with page()");
  const paging = pagingOf(state, size);
  const isFirst = cursor === undefined || cursor === null;
  const condition = isFirst ? ALL : await remaining(paging, readCursor(paging, cursor));
  const columns = columnsToFetch(
    state,
    paging.order.map(({ column }) => column),
  );
  const found = await select(paging, condition, columns, size + 1);
  const next = found.stored.length > size ? await cursorAfter(paging, found) : null;
  return { rows: await presentRead(state, { ...found, stored: found.stored.slice(0, size) }), next };
}
