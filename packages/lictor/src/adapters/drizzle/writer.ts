import {
  aliasedTableColumn,
  type Column,
  type Table as DrizzleTable,
  getTableColumns,
  getTableName,
  isSQLWrapper,
  sql,
  type SQLWrapper,
} from "drizzle-orm";
import { UsageError } from "../../base/errors.js";
import type { Table } from "../../filter/table.js";
import { columnOf } from "../columns/column.js";
import type { Dialect } from "../dialect.js";
import type { SqlWriter } from "../sql/writer.js";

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

/** A parameter for the two types whose meaning Drizzle's own encoding leaves open. */
export function ownEncoding(
  dialect: Dialect,
  table: Table,
  name: string,
  value: unknown,
): SQLWrapper | undefined {
  const { type } = columnOf(table, name).description;
  // mysql2 would write the Date in the server's time zone.
  if (dialect === "mysql" && type === "date") return sql.param((value as Date).toISOString().slice(0, 10));
  // SQLite does not always read digits as the nearest double.
  return dialect === "sqlite" && type === "decimal" ? sql.param(Number(value)) : undefined;
}

export function createWriter(dialect: Dialect, sourceOf: SourceOf): SqlWriter<SQLWrapper> {
  return {
    dialect,
    sql,
    join: (fragments, separator) => sql.join(fragments, sql.raw(separator)),
    tableName: (table) => getTableName(sourceOf(table)),
    column({ table, alias, nested }, name) {
      const column = nativeColumn(sourceOf(table), name);
      return nested ? sealed(alias ? aliasedTableColumn(column, alias) : column) : column;
    },
    value(value, table, name) {
      if (name === undefined) return sql.param(value);
      return (
        ownEncoding(dialect, table, name, value) ?? sql.param(value, nativeColumn(sourceOf(table), name))
      );
    },
    exists: ({ table, alias }, condition) =>
      alias
        ? sql`exists (select 1 from ${sourceOf(table)} ${sql.identifier(alias)} where ${condition})`
        : sql`exists (select 1 from ${sourceOf(table)} where ${condition})`,
    subquery: ({ table, alias }, columns, condition) =>
      sql`(select ${sql.join(columns, sql`, `)} from ${sourceOf(table)}${alias ? sql` ${sql.identifier(alias)}` : undefined} where ${condition})`,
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
