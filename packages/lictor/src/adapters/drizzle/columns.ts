import { type Column, isSQLWrapper } from "drizzle-orm";
import type { ColumnDescription, ColumnType } from "../columns/description.js";
import { acceptSingle, json, numberOfBits } from "../columns/structured.js";
import type { Dialect } from "../dialect.js";

/** What Drizzle's subclasses add to a column. Version 0.x wraps an array's items, and 1.x counts dimensions. */
type AnyColumn = Column & {
  readonly baseColumn?: Column;
  readonly dimensions?: number;
  readonly mode?: string;
};

const INTEGER_BITS: Readonly<Record<string, number>> = {
  tinyint: 8,
  smallint: 16,
  smallserial: 16,
  mediumint: 24,
  int: 32,
  integer: 32,
  serial: 32,
  bigint: 64,
  bigserial: 64,
  year: 16,
};

const FAMILIES = [
  ["Pg", "postgres"],
  ["MySql", "mysql"],
  ["SQLite", "sqlite"],
] as const;

export function dialectOf(column: Column | undefined): Dialect | undefined {
  return FAMILIES.find(([prefix]) => column?.columnType.startsWith(prefix))?.[1];
}

function isBit(column: AnyColumn): boolean {
  return dialectOf(column) === "mysql" && /^bit\b/i.test(column.getSQLType());
}

/** MySQL compares text with a number by making a number of it, so 0 would equal every word. */
function suitsMysql(column: AnyColumn, encoded: unknown): boolean {
  if (isBit(column)) return numberOfBits(encoded) !== undefined || isSQLWrapper(encoded);
  const isNumeric = /^(?:(?:tiny|small|medium|big)?int|dec|numeric|float|double|real|bool|year|serial)/i.test(
    column.getSQLType(),
  );
  if (typeof encoded === "string") return !isNumeric || /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i.test(encoded);
  return isNumeric ? !ArrayBuffer.isView(encoded) : typeof encoded === "object";
}

/** Any value that the column's own encoder turns into a single one: a point, a vector, the user's own class. */
function custom(column: AnyColumn): ColumnType {
  const accept = (value: unknown): unknown => {
    if (isSQLWrapper(value)) return undefined;
    const copy = acceptSingle(value) ?? json.accept(value) ?? (typeof value === "object" ? value : undefined);
    try {
      const encoded: unknown = copy === undefined ? copy : column.mapToDriverValue(copy);
      // Only mysql2 spells a list or object out as SQL.
      const asData = dialectOf(column) === "postgres" && json.accept(encoded) !== undefined;
      if (dialectOf(column) === "mysql" && !suitsMysql(column, encoded)) return undefined;
      return asData || isSQLWrapper(encoded) || acceptSingle(encoded) !== undefined ? copy : undefined;
    } catch {
      return undefined;
    }
  };
  return { type: "custom", accept, bit: isBit(column) };
}

function encoderOf(column: AnyColumn): (value: object) => unknown {
  return (value) => {
    try {
      const encoded: unknown = column.mapToDriverValue(value);
      return isSQLWrapper(encoded) ? undefined : encoded;
    } catch {
      return undefined;
    }
  };
}

function typeOf(column: AnyColumn, dialect: Dialect): ColumnDescription {
  const { columnType, enumValues } = column;
  if (columnType === "PgArray" && column.baseColumn)
    return { type: "array", of: typeOf(column.baseColumn, dialect) };
  if (columnType.endsWith("CustomColumn")) return custom(column);
  if (enumValues?.length && columnType !== "PgChar") return { type: "enum", values: enumValues };
  const loaded = column.dataType.split(" ")[0];
  const declared = column.getSQLType().toLowerCase();
  const name = /^[a-z]+/.exec(declared)?.[0] ?? "";
  const size = /\((\d+)/.exec(declared)?.[1];
  const digits = size === undefined ? undefined : Number(size);

  if (/^PgJsonb?$/.test(columnType))
    return {
      type: "json",
      loads: (stored) => (typeof stored === "string" ? column.mapFromDriverValue(stored) : stored),
    };
  if (/Jsonb?$/.test(columnType)) return { type: "json" };
  if (loaded === "boolean") return { type: "boolean" };
  if (columnType === "SQLiteTimestamp")
    return { type: "timestamp", digits: column.mode === "timestamp" ? 0 : 3 };
  if (Object.hasOwn(INTEGER_BITS, name)) {
    const wide = dialect === "sqlite" || columnType === "MySqlSerial";
    const unsigned = declared.includes("unsigned");
    if (name === "year") return { type: "integer", bits: 16, year: true };
    return { type: loaded === "bigint" ? loaded : "integer", bits: wide ? 64 : INTEGER_BITS[name], unsigned };
  }
  if (/^(var|tiny|medium|long)?(char|text)$/.test(name)) {
    return { type: name === "char" ? name : "text", length: digits };
  }
  switch (name) {
    case "uuid":
      return { type: name };
    case "numeric":
    case "decimal":
      return { type: "decimal", as: loaded === "number" || loaded === "bigint" ? loaded : "string" };
    case "real":
    case "float":
    case "double":
      return { type: name === (dialect === "postgres" ? "real" : "float") ? "float" : "double" };
    case "timestamp":
    case "datetime":
      return loaded === "string"
        ? { type: "timestampString" }
        : { type: "timestamp", digits: digits ?? (dialect === "mysql" ? 0 : 6) };
    case "date":
      return { type: loaded === "string" ? "dateString" : "date" };
    case "time":
      return declared.includes("zone") ? custom(column) : { type: "timeString" };
    default:
      // SQLite keeps this bigint as the bytes of its digits, which have no useful order.
      if (columnType === "SQLiteBigInt") return { type: "bigint", unordered: true };
      return /blob$|^bytea$/.test(name) && loaded !== "string" ? { type: "bytes" } : custom(column);
  }
}

/** In version 0.x, `dimensions` is the length of a vector or a string of bits. Only 1.x counts an array's with it. */
function arrayDepth(column: AnyColumn): number {
  return "length" in column ? (column.dimensions ?? 0) : 0;
}

export function describeColumn(column: AnyColumn, dialect: Dialect, inKey: boolean): ColumnDescription {
  let type = typeOf(column, dialect);
  for (let dimension = 0; dimension < arrayDepth(column); dimension++) type = { type: "array", of: type };
  const generated = column.generated !== undefined || column.generatedIdentity?.type === "always";
  return {
    ...type,
    ...(type.type === "custom" && { encode: encoderOf(column) }),
    storedAs: column.name,
    nullable: !column.notNull && !inKey,
    required: (column.notNull || inKey) && !column.hasDefault && !generated,
    generated,
    setOnUpdate:
      column.onUpdateFn !== undefined || (column as { hasOnUpdateNow?: boolean }).hasOnUpdateNow === true,
  };
}
