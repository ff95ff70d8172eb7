import { quote, UsageError } from "../base/errors.js";
import { isEqual, isPlainObject, type Row } from "../base/objects.js";
import { and, type Condition, equals, oneOf, or } from "../filter/condition.js";
import { type Column, encoded, findColumn, isInstance, type Relation, type Table } from "../filter/table.js";
import type { Adapter } from "./adapter.js";

/** A column that the table is known to have. */
export function columnOf(table: Table, name: string): Column {
  return findColumn(table, name) as Column;
}

/** All instances of a class with only private fields would be spelt alike, and each pass for any other. */
function spellInstance({ name }: Column, value: object): unknown {
  if (Object.keys(value).length > 0) return value;
  if (value.toString !== Object.prototype.toString) return String(value);
  throw new UsageError(
    `The values of ${quote(name)} cannot be told apart. Give their class a toString() or toJSON() that shows all of one.`,
  );
}

function spell(column: Column, value: unknown): string {
  if (value === null || value === undefined) return String(value);
  const comparable = column.canonical?.(value) ?? encoded(column, value);
  if (typeof comparable === "number") return `#${comparable}`;
  if (typeof comparable === "string") return `${comparable.length}:${comparable}`;
  const text = JSON.stringify(comparable, (_key, part: unknown) =>
    typeof part === "bigint" || typeof part === "number"
      ? `#${part}`
      : isInstance(part)
        ? spellInstance(column, part)
        : part,
  );
  return `${typeof comparable}${text}`;
}

/**
 * Makes a function whose result is the same for two rows exactly when they agree on these columns as loaded. Stored rows
 * may differ in digits that do not load, so to learn which rows match a rule, use `matcher`.
 */
export function fingerprinter(table: Table, names: readonly string[]): (row: Row) => string {
  const columns = names.map((name) => columnOf(table, name));
  const [only] = columns;
  if (only && columns.length === 1) return (row) => spell(only, row[only.name]);
  return (row) => columns.map((column) => spell(column, row[column.name])).join();
}

/** These columns of a row as the ORM wants them, or `undefined` if no stored row could have them. */
export function acceptColumns(table: Table, names: readonly string[], row: Row): Row | undefined {
  const accepted: Row = {};
  for (const name of names) {
    const value = row[name];
    accepted[name] = value === null || value === undefined ? undefined : columnOf(table, name).accept(value);
    if (accepted[name] === undefined) return undefined;
  }
  return accepted;
}

/** The target's columns as a row related to this one has them, or `undefined` if no stored row could. */
export function joinOf({ target, columns, targetColumns }: Relation, row: Row): Row | undefined {
  const join: Row = {};
  targetColumns.forEach((name, index) => (join[name] = row[columns[index] as string]));
  return acceptColumns(target, targetColumns, join);
}

/** Whether `back` is the same join as `relation`, from the other side. */
export function mirrors(table: Table, relation: Relation, back: Relation): boolean {
  return (
    back.target === table &&
    relation.columns.length > 0 &&
    isEqual(back.columns, relation.targetColumns) &&
    isEqual(back.targetColumns, relation.columns)
  );
}

/** The same join from the other side, if the related model declares it. */
export function inverseOf(table: Table, relation: Relation): Relation | undefined {
  return [...relation.target.relations.values()].find((back) => mirrors(table, relation, back));
}

/** The key that an id stands for, or `undefined` if it could be no row's. */
export function keyFromId(table: Table, id: unknown): Row | undefined {
  const [first = "", second] = table.key;
  if (second === undefined) return acceptColumns(table, table.key, { [first]: id });
  return isPlainObject(id) ? acceptColumns(table, table.key, id) : undefined;
}

/** Matches the rows that agree with one of `rows` on these columns. */
export function matchingAny(table: Table, names: readonly string[], rows: readonly Row[]): Condition {
  const columns = names.map((name) => columnOf(table, name));
  const [only, second] = columns;
  if (only && !second && rows.length > 1) {
    return oneOf(
      only,
      rows.map((row) => row[only.name]),
    );
  }
  return or(rows.map((row) => and(columns.map((column) => equals(column, row[column.name])))));
}

/** Keys of several columns become an OR, whose cost in a database grows with the square of its length. */
const COMPOSITE_BATCH = 1000;

/** `matchingAny`, without repeats, in as few parts as fit into a statement beside `reserved` other values. */
export function matchingInBatches(
  adapter: Pick<Adapter, "maxParameters">,
  table: Table,
  names: readonly string[],
  rows: readonly Row[],
  reserved: number,
): Condition[] {
  const fingerprint = fingerprinter(table, names);
  const distinct = [...new Map(rows.map((row) => [fingerprint(row), row])).values()];
  // A condition too large to leave room for keys is for the adapter to refuse, rather than to be run once per key.
  const room = Math.max(adapter.maxParameters - reserved, adapter.maxParameters / 16);
  const fitting = Math.max(1, Math.floor(room / names.length));
  const size = names.length > 1 ? Math.min(fitting, COMPOSITE_BATCH) : fitting;
  const batches: Condition[] = [];
  for (let start = 0; start < distinct.length; start += size) {
    batches.push(matchingAny(table, names, distinct.slice(start, start + size)));
  }
  return batches;
}
