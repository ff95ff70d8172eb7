import { sql } from "kysely";
import { isDate } from "../../base/realms.js";
import type { ColumnType } from "../columns/description.js";
import { numberOfBits } from "../columns/structured.js";
import type { Dialect } from "../dialect.js";
import { encodedLater } from "../sql/shape.js";

/** Kysely hands values to the driver as they are. These are the ones that a driver would refuse or misread. */
export function encode(column: ColumnType, dialect: Dialect, given: unknown): unknown {
  return encodedLater(given, (value) => encodeNow(column, dialect, value));
}

function encodeNow(column: ColumnType, dialect: Dialect, value: unknown): unknown {
  if (value === null) return value;
  if (column.type === "json") return JSON.stringify(value);
  if (column.type === "array") return (value as unknown[]).map((item) => encodeNow(column.of, dialect, item));
  if (column.type === "custom" && column.bit) return numberOfBits(value);
  if (dialect !== "sqlite") return value;
  // SQLite does not always read digits as the nearest double.
  if (column.type === "decimal") return Number(value);
  return typeof value === "boolean" ? Number(value) : isDate(value) ? value.toISOString() : value;
}

/** A value to write. Told that a parameter is JSON, postgres.js and Bun would encode its text a second time. */
export function encodeWritten(column: ColumnType, dialect: Dialect, value: unknown): unknown {
  const encoded = encode(column, dialect, value);
  if (dialect !== "postgres") return encoded;
  if (column.type === "json") return sql`${encoded}::text::json`;
  return column.type === "array" && column.of.type === "json" ? sql`${encoded}::text[]::json[]` : encoded;
}

type Decode = (value: unknown) => unknown;

/** Any other spelling of a time is left as text, which no check will decide: SQLite would compare it by its letters. */
function decodeTime(value: unknown): unknown {
  const date = new Date(value as string);
  return date.toJSON() === value ? date : value;
}

/** pg leaves an array of a type that it does not know, such as an enum or a domain, as text: `{draft,"in review"}`. */
function decodeArray(value: unknown, item: (text: string) => unknown): unknown {
  if (typeof value !== "string" || !/^\{[^{]/.test(value)) return value;
  return [...value.slice(1, -1).matchAll(/"((?:[^"\\]|\\.)*)"|[^,]+/gs)].map(
    ([bare, quoted]) => quoted?.replace(/\\(.)/gs, "$1") ?? (bare === "NULL" ? null : item(bare)),
  );
}

const ITEMS: Partial<Record<ColumnType["type"], (text: string) => unknown>> = {
  integer: Number,
  double: Number,
  float: Number,
  boolean: (text) => text === "t",
};

/** Turns what the driver returned, never null, into the declared type. Nothing when it is that already. */
export function decoderOf(column: ColumnType, dialect: Dialect): Decode | undefined {
  if (dialect === "postgres") {
    if (column.type !== "array") return undefined;
    const item = ITEMS[column.of.type] ?? String;
    return (value) => decodeArray(value, item);
  }
  switch (column.type) {
    case "boolean":
      return (value) => (Number(value) === 1 ? true : Number(value) === 0 ? false : value);
    case "json":
      return (value) =>
        typeof value === "string" ? JSON.parse(value) : typeof value === "bigint" ? Number(value) : value;
    case "decimal":
      return { string: String, number: Number, bigint: (value: unknown) => BigInt(String(value)) }[
        column.as ?? "string"
      ];
    case "integer":
    case "double":
      // SQLite's drivers return either every integer as a bigint, or none.
      return dialect === "sqlite"
        ? (value) => (typeof value === "bigint" ? Number(value) : value)
        : undefined;
    case "timestamp":
      return dialect === "sqlite" ? decodeTime : undefined;
    default:
      return undefined;
  }
}
