import { InvalidError, quote, UsageError } from "../../base/errors.js";
import { isPlainObject } from "../../base/objects.js";
import { isBytes, isDate } from "../../base/realms.js";
import type { Column } from "../../filter/table.js";
import type { Order } from "../adapter.js";

// A cursor is JSON in base64url. It is neither secret nor signed: all that it holds the user may view, and all that a
// forged one can do is filter by that.

/** Where a row stands in one column of an order. */
export interface Place {
  readonly value: unknown;
  /** What a stored time has beyond its milliseconds. */
  readonly microseconds?: number | undefined;
  /** The values that sort after it, where the adapter cannot ask for "greater". */
  readonly later?: readonly unknown[] | undefined;
}

export interface Cursor {
  /** The last row of the page before. Absent if the order has a column that the user may not view. */
  readonly last: readonly Place[] | undefined;
  /** The key of the row after it, where `last` does not say enough. */
  readonly next: readonly unknown[] | undefined;
}

export function badCursor(message = "is not a cursor of this list"): never {
  throw new InvalidError([{ field: "after", message }]);
}

/** Tells one order from another without naming its columns. */
function signatureOf(order: readonly Order[]): number {
  const text = order.map(({ column, direction }) => `${column} ${direction}`).join();
  return [...text].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 9973, 0);
}

function loadValue(column: Column, saved: unknown): unknown {
  if (saved === null) return column.nullable ? null : undefined;
  if (!isPlainObject(saved)) return column.accept(saved);
  const { time, bytes, json } = saved;
  if (typeof time === "number") return column.accept(new Date(time));
  if (Array.isArray(bytes))
    return column.accept(Uint8Array.from(bytes, (byte) => (typeof byte === "number" ? byte : 0)));
  return json === undefined || json === null ? undefined : column.accept(json);
}

function saveValue(column: Column, value: unknown): unknown {
  const accepted = value === null ? value : column.accept(value);
  const saved = isDate(accepted)
    ? { time: accepted.getTime() }
    : isBytes(accepted)
      ? { bytes: [...accepted] }
      : typeof accepted === "bigint"
        ? String(accepted)
        : accepted && typeof accepted === "object"
          ? { json: accepted }
          : accepted;
  if (saved !== undefined && loadValue(column, JSON.parse(JSON.stringify(saved))) !== undefined) return saved;
  throw new UsageError(
    `page() cannot continue from a row whose ${quote(column.name)} is not ${column.expects}.`,
  );
}

/** The columns of an order, and of its table's key. */
export interface Sorting {
  readonly order: readonly Order[];
  readonly columns: readonly Column[];
  readonly key: readonly Column[];
}

export function writeCursor({ order, columns, key }: Sorting, { last, next }: Cursor): string {
  const places = last?.map(({ value, microseconds = 0, later }, index) => {
    const save = (each: unknown): unknown => saveValue(columns[index] as Column, each);
    return later
      ? [save(value), 0, later.map(save)]
      : microseconds
        ? [save(value), microseconds]
        : [save(value)];
  });
  const saved = [
    signatureOf(order),
    places ?? 0,
    next?.map((value, index) => saveValue(key[index] as Column, value)) ?? 0,
  ];
  const ascii = JSON.stringify(saved).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return btoa(ascii).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function parse(text: unknown): unknown {
  try {
    return typeof text === "string"
      ? JSON.parse(atob(text.replaceAll("-", "+").replaceAll("_", "/")))
      : undefined;
  } catch {
    return undefined;
  }
}

const MAX_LATER = 500;

export function readCursor({ order, columns, key }: Sorting, text: unknown): Cursor {
  const list = (given: unknown, least: number, most = least): unknown[] =>
    Array.isArray(given) && given.length >= least && given.length <= most ? given : badCursor();
  const load = (column: Column | undefined, saved: unknown): unknown => {
    const value = loadValue(column as Column, saved);
    return value === undefined ? badCursor() : value;
  };
  const [signature, places, next] = list(parse(text), 3);
  if (signature !== signatureOf(order)) badCursor();
  const loadPlace = (place: unknown, index: number): Place => {
    const [value, microseconds = 0, later] = list(place, 1, 3);
    if (
      typeof microseconds !== "number" ||
      !Number.isInteger(microseconds) ||
      microseconds < 0 ||
      microseconds > 999
    )
      badCursor();
    const listed = later === undefined ? later : list(later, 0, MAX_LATER);
    return {
      value: load(columns[index], value),
      microseconds,
      later: listed?.map((each) => load(columns[index], each) ?? badCursor()),
    };
  };
  return {
    last: places === 0 ? undefined : list(places, columns.length).map(loadPlace),
    next: next === 0 ? undefined : list(next, key.length).map((value, index) => load(key[index], value)),
  };
}
