import type { Row } from "../../base/objects.js";
import type { Table } from "../../filter/table.js";
import { fingerprinter } from "../../scope/keys.js";
import type { Client } from "./client.js";
import { keepInside } from "./requests.js";
import type { Block, Field, Schema } from "./schema.js";

const ROWS_PER_STATEMENT = 1000;

function identifier(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** Prisma qualifies its own statements in the same way. Without a driver adapter, it sets the search path. */
export function nameOf(client: Client, { namespace, storedAs }: Block): string {
  const adapter = client._engineConfig?.adapter;
  const schema = namespace ?? (adapter && (adapter.options?.schema ?? "public"));
  return [schema, storedAs]
    .filter((part) => part !== undefined)
    .map(identifier)
    .join(".");
}

/** Prisma has no FOR UPDATE, so this is the one statement that is written as SQL. */
async function lockByKey(
  client: Client,
  schema: Schema,
  block: Block,
  table: Table,
  rows: readonly Row[],
): Promise<void> {
  const fields = table.key.map((name) => block.fields.find((field) => field.name === name) as Field);
  const stored = (field: Field, value: unknown): unknown =>
    schema.enums.get(field.type)?.fields.find((member) => member.name === value)?.storedAs ?? value;
  const values = rows.flatMap((row) => fields.map((field) => stored(field, row[field.name])));
  const key = fields.map((field) => identifier(field.storedAs)).join(", ");
  // The Rust engine of Prisma 6 sends a string as text, which PostgreSQL will not compare with these.
  const casts = fields.map(({ type, attributes }) => {
    const enumeration = schema.enums.get(type);
    if (enumeration && !client._engineConfig?.adapter) return `::${nameOf(client, enumeration)}`;
    return [...attributes.keys()].some((name) => name.endsWith(".Uuid")) ? "::uuid" : "";
  });
  const tuples = rows.map(
    (_row, at) => `(${casts.map((cast, part) => `$${at * fields.length + part + 1}${cast}`).join(", ")})`,
  );
  const statement = `select 1 from ${nameOf(client, block)} where (${key}) in (${tuples.join(", ")}) order by ${key} for update`;
  await keepInside(client, () => client.$executeRawUnsafe(statement, ...values));
}

/** Reads, locks what it found, and reads again, until every row it returns was read while locked. */
export async function readLocked(
  client: Client,
  schema: Schema,
  block: Block,
  table: Table,
  read: () => Promise<Row[]>,
): Promise<Row[]> {
  const keyOf = fingerprinter(table, table.key);
  const locked = new Set<string>();
  for (;;) {
    const rows = await read();
    const open = rows.filter((row) => !locked.has(keyOf(row)));
    if (open.length === 0) return rows;
    for (let start = 0; start < open.length; start += ROWS_PER_STATEMENT) {
      await lockByKey(client, schema, block, table, open.slice(start, start + ROWS_PER_STATEMENT));
    }
    for (const row of open) locked.add(keyOf(row));
  }
}
