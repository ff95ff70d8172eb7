import { isPlainObject, toList } from "../../base/objects.js";
import type { ColumnDescription, ColumnType } from "../columns/description.js";
import { timestamp } from "../columns/time.js";
import type { ModelOptions, RelationOptions } from "../options.js";
import { chooseKey, type TableDescription } from "../tables.js";
import type { Block, Field, Schema } from "./schema.js";

/** By Prisma's type, or by the native type in `@db.…` where that behaves differently. */
const TYPES: Readonly<Record<string, ColumnType>> = {
  String: { type: "text" },
  Int: { type: "integer", bits: 32 },
  BigInt: { type: "bigint" },
  Float: { type: "double" },
  Decimal: { type: "decimal" },
  Boolean: { type: "boolean" },
  DateTime: { type: "timestamp", digits: 3 },
  Json: { type: "json" },
  Bytes: { type: "bytes" },
  "db.Uuid": { type: "uuid" },
  "db.SmallInt": { type: "integer", bits: 16 },
  "db.Oid": { type: "integer", bits: 32, unsigned: true },
  "db.Real": { type: "float" },
  "db.Date": { type: "date" },
  "db.Time": { type: "custom", accept: timestamp.accept },
  "db.Timetz": { type: "custom", accept: timestamp.accept },
};

/** Native types whose values are text or decimals, but which compare in a way of their own. */
const OWN_COMPARISON = /^(Citext|Inet|Xml|Bit|VarBit|Money)$/;

function nativeOf(field: Field): [name: string, size: number | undefined] {
  // The prefix is the datasource's name, which is usually "db".
  const [name = "", size = ""] = [...field.attributes].find(([attribute]) => attribute.includes(".")) ?? [];
  return [name.replace(/.*\./, ""), /^\s*\d+\s*$/.test(size) ? Number(size) : undefined];
}

export function isCitext(block: Block, column: string): boolean {
  return block.fields.some((field) => field.name === column && nativeOf(field)[0] === "Citext");
}

function typeOf(field: Field, schema: Schema): ColumnType {
  const enumeration = schema.enums.get(field.type);
  if (enumeration) return { type: "enum", values: enumeration.fields.map((value) => value.name) };
  const [native, size] = nativeOf(field);
  if (native === "Char" || native === "VarChar")
    return { type: native === "Char" ? "char" : "text", length: size };
  if (native === "Timestamp" || native === "Timestamptz") return { type: "timestamp", digits: size };
  return TYPES[`db.${native}`] ?? TYPES[field.type] ?? { type: "custom" };
}

/** Prisma's inserts also take a list as `{ set: list }`. */
function unwrapList(value: unknown): unknown {
  return isPlainObject(value) && Object.keys(value).join() === "set" ? value.set : value;
}

/** Prisma's inserts take NULL in a JSON column as `Prisma.DbNull`. It takes the bare names of its nulls for them too, so those are refused. */
function unwrapNull(value: unknown): unknown {
  if (typeof value === "string" && /^(Db|Json|Any)Null$/.test(value)) return undefined;
  const isInstance = value instanceof Object && !isPlainObject(value) && !Array.isArray(value);
  return isInstance && String(value) === "Prisma.DbNull" ? null : value;
}

function describeColumn(field: Field, schema: Schema): ColumnDescription {
  const { list, optional, attributes, storedAs } = field;
  const type = typeOf(field, schema);
  const required = !list && !optional && !attributes.has("default") && !attributes.has("updatedAt");
  const unwrap = list ? unwrapList : type.type === "json" ? unwrapNull : undefined;
  return {
    ...(list ? { type: "array", of: type } : type),
    nullable: optional,
    required,
    setOnUpdate: attributes.has("updatedAt"),
    storedAs,
    unwrap,
  };
}

/** Both lists are empty for an implicit many-to-many relation, whose table Prisma keeps to itself. */
function joinOf(owner: Block, field: Field, target: Block): { from: string[]; to: string[] } {
  const { name, from, to } = field.relation;
  if (from.length > 0) return { from, to };
  const back = target.fields.find(
    (other) => other !== field && other.type === owner.name && other.relation.name === name,
  );
  return { from: back?.relation.to ?? [], to: back?.relation.from ?? [] };
}

/** `models` gives Lictor's name for each of Prisma's models that has one. */
export function describeTable(
  model: string,
  block: Block,
  options: ModelOptions,
  schema: Schema,
  models: ReadonlyMap<Block, string>,
): TableDescription {
  const columns: Record<string, ColumnDescription> = {};
  const relations: Record<string, RelationOptions> = {};
  const foreignKeys = [];
  const decidedByDatabase = [...toList(options.decidedByDatabase ?? [])];
  for (const field of block.fields) {
    const target = schema.models.get(field.type);
    const other = target && models.get(target);
    if (!target) {
      columns[field.name] = describeColumn(field, schema);
      if (OWN_COMPARISON.test(nativeOf(field)[0])) decidedByDatabase.push(field.name);
    } else if (other) {
      const join = joinOf(block, field, target);
      relations[field.name] = field.list ? { many: other, ...join } : { one: other, ...join };
      if (field.relation.from.length > 0) foreignKeys.push({ columns: field.relation.from, model: other });
    }
  }
  return {
    columns,
    relations,
    foreignKeys,
    decidedByDatabase,
    readOnly: block.isView || options.readOnly,
    key: chooseKey(model, options.key, block.key, "id" in columns),
  };
}
