import {
  aliasedTableColumn,
  type Column,
  type Table as DrizzleTable,
  getTableColumns,
  getTableName,
  isSQLWrapper,
  type SQL,
  sql,
  type SQLWrapper,
  StringChunk,
} from "drizzle-orm";
import { UsageError } from "../../base/errors.js";
import type { Table } from "../../filter/table.js";
import { columnOf } from "../columns/column.js";
import { numberOfBits } from "../columns/structured.js";
import type { Dialect } from "../dialect.js";
import { bySource, remembering } from "../sql/by-source.js";
import type { SqlWriter } from "../sql/writer.js";
import { bound } from "./statements.js";

export type SourceOf = (table: Table) => DrizzleTable;

export function nativeColumn(table: DrizzleTable, name: string): Column {
  return getTableColumns(table)[name] as Column;
}

/**
 * `db.query` points every column it can see in a condition at the queried table, which would turn a subquery's join
 * into `id = id`. It does not look inside this.
 */
function sealed(fragment: SQLWrapper): SQLWrapper {
  return { getSQL: () => sql`${fragment}`, shouldOmitSQLParens: () => true };
}

/** A parameter for the types whose meaning Drizzle's own encoding leaves open. */
export function ownEncoding(
  dialect: Dialect,
  table: Table,
  name: string,
  value: unknown,
): SQLWrapper | undefined {
  const { description } = columnOf(table, name);
  const { type } = description;
  const bits =
    type === "custom" && description.bit ? numberOfBits(description.encode?.(value as object)) : undefined;
  if (bits !== undefined) return sql.param(bits);
  // mysql2 would write the Date in the server's time zone.
  if (dialect === "mysql" && type === "date") return sql.param((value as Date).toISOString().slice(0, 10));
  // SQLite does not always read digits as the nearest double.
  return dialect === "sqlite" && type === "decimal" ? sql.param(Number(value)) : undefined;
}

/** `render` gives the text of a fragment that has no parameters, if the database can. */
export function createWriter(
  dialect: Dialect,
  sourceOf: SourceOf,
  render: (names: SQL) => string | undefined,
): SqlWriter<SQLWrapper> {
  // Drizzle takes many times as long over a table or column as over text, and text is sealed as it is.
  const spelt = (names: SQL): SQLWrapper => {
    const text = render(names);
    return text === undefined ? sealed(names) : new StringChunk(text);
  };
  const tableOf = bySource((table, alias) =>
    spelt(alias ? sql`${sourceOf(table)} ${sql.identifier(alias)}` : sql`${sourceOf(table)}`),
  );
  const columnsOf = bySource((table, alias) =>
    remembering((name: string) => {
      const column = nativeColumn(sourceOf(table), name);
      return spelt(sql`${alias ? aliasedTableColumn(column, alias) : column}`);
    }),
  );
  return {
    dialect,
    sql,
    join: (fragments, separator) => sql.join(fragments, sql.raw(separator)),
    tableName: (table) => getTableName(sourceOf(table)),
    column: (source, name) =>
      source.nested ? columnsOf(source)(name) : nativeColumn(sourceOf(source.table), name),
    value: (given, table, name) =>
      bound(given, (value) =>
        name === undefined
          ? sql.param(value)
          : (ownEncoding(dialect, table, name, value) ??
            sql.param(value, nativeColumn(sourceOf(table), name))),
      ),
    exists: (source, condition) => sql`exists (select 1 from ${tableOf(source)} where ${condition})`,
    existsApart: (source, condition) =>
      sql`exists (select 1 from ${tableOf(source)} where ${condition} offset 0)`,
    subquery: (source, columns, condition) =>
      sql`(select ${sql.join(columns, sql`, `)} from ${tableOf(source)} where ${condition})`,
    from: ({ table }) => sql`${sourceOf(table)}`,
    raw(condition, { table, nested }) {
      if (!isSQLWrapper(condition)) {
        throw new UsageError(
          `whereRaw on ${table.name} takes a Drizzle condition, such as eq(...) or sql\`...\`.`,
        );
      }
      return nested ? sealed(condition) : condition;
    },
  };
}
