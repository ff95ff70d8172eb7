import type { Row } from "../base/objects.js";
import { type ForeignKey, type FoundTable, groupBy, type Query, type Typing, typing } from "./catalog.js";

/** Virtual tables and the ones behind them are left out: the driver may lack their module. */
const TABLES = `select name, type, wr as withoutRowid from pragma_table_list
  where schema = 'main' and type in ('table', 'view') and name not like 'sqlite!_%' escape '!' order by name`;

/**
 * By SQLite's own rules of affinity. It has no booleans, times or JSON, so such a column is declared as what Kysely
 * loads from it.
 */
function typingOf(type: string): Typing {
  if (/int|bool/i.test(type)) return typing({ type: "integer" }, "number");
  if (/^$|^any$/i.test(type)) return typing({ type: "custom" }, "unknown");
  if (/blob/i.test(type)) return typing({ type: "bytes" }, "Uint8Array");
  if (/real|floa|doub|num|dec/i.test(type)) return typing({ type: "double" }, "number");
  return typing({ type: "text" }, "string");
}

const names = (rows: readonly Row[]): string[] => rows.map(({ name }) => String(name));

const asText = (name: unknown): string => `'${String(name).replaceAll("'", "''")}'`;

async function readTable(query: Query, { name, type, withoutRowid }: Row): Promise<FoundTable> {
  const columns = await query(`select * from pragma_table_xinfo(${asText(name)})`);
  const key = columns
    .filter(({ pk }) => Number(pk) > 0)
    .sort((left, right) => Number(left.pk) - Number(right.pk));
  const rowid =
    key.length === 1 && !Number(withoutRowid) && /^integer$/i.test(String(key[0]?.type)) && key[0];
  const indexed = await query(`select i.name as label, c.name from pragma_index_list(${asText(name)}) i,
    pragma_index_info(i.name) c where i."unique" and not i.partial order by i.name, c.seqno`);
  const references = await query(
    `select * from pragma_foreign_key_list(${asText(name)}) order by id desc, seq`,
  );
  return {
    name: String(name),
    isView: type === "view",
    columns: columns.map((column) => ({
      name: String(column.name),
      ...typingOf(String(column.type)),
      nullable: !Number(column.notnull) && !key.includes(column),
      filled:
        Number(column.hidden) > 1
          ? "always"
          : column.dflt_value !== null || column === rowid
            ? "byDefault"
            : "never",
    })),
    uniques: [key, ...groupBy(indexed, ({ label }) => label).values()]
      // An index on an expression names no column.
      .filter((parts) => parts.length > 0 && parts.every((part) => part.name !== null))
      .map(names),
    foreignKeys: [...groupBy(references, ({ id }) => id).values()].map((parts) => ({
      columns: parts.map(({ from }) => String(from)),
      target: String(parts[0]?.table),
      targetColumns: parts.flatMap(({ to }) => (to === null ? [] : String(to))),
    })),
  };
}

/** A reference may spell names in another case, and leave out the columns of the primary key. */
function resolve(key: ForeignKey, tables: readonly FoundTable[]): ForeignKey[] {
  const find = <Named extends { name: string }>(among: readonly Named[], wanted: string): Named | undefined =>
    among.find(({ name }) => name === wanted) ??
    among.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  const target = find(tables, key.target);
  if (!target) return [];
  const written = key.targetColumns.length > 0 ? key.targetColumns : (target.uniques[0] ?? []);
  const targetColumns = written.flatMap((name) => find(target.columns, name)?.name ?? []);
  return targetColumns.length === key.columns.length ? [{ ...key, target: target.name, targetColumns }] : [];
}

export async function readSqlite(query: Query): Promise<FoundTable[]> {
  const tables: FoundTable[] = [];
  for (const row of await query(TABLES)) tables.push(await readTable(query, row));
  return tables.map((table) => ({
    ...table,
    foreignKeys: table.foreignKeys.flatMap((key) => resolve(key, tables)),
  }));
}
