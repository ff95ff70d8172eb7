import { type Expression, expressionBuilder, isExpression, sql, type SqlBool } from "kysely";
import { UsageError } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import type { Table } from "../../filter/table.js";
import { columnOf } from "../columns/column.js";
import type { Dialect } from "../dialect.js";
import { bySource, remembering } from "../sql/by-source.js";
import type { SqlWriter } from "../sql/writer.js";
import { encode } from "./codec.js";

export type AnyTables = Record<string, Row>;

/** The table's name as Kysely takes it, with its schema if it has one. */
export type NameOf = (table: Table) => string;

export function createWriter(dialect: Dialect, nameOf: NameOf): SqlWriter<Expression<unknown>> {
  const builder = expressionBuilder<AnyTables, string>();
  const columnsOf = bySource((table, alias) =>
    remembering((name: string) => sql.id(...(alias ?? nameOf(table)).split("."), name)),
  );
  const anyRowOf = bySource((table, alias) =>
    builder.selectFrom(alias ? `${nameOf(table)} as ${alias}` : nameOf(table)).select(sql`1`.as("one")),
  );
  return {
    dialect,
    sql,
    join: (fragments, separator) => sql.join(fragments, sql.raw(separator)),
    tableName: remembering((table) => nameOf(table).replace(/.*\./, "")),
    column: (source, name) => columnsOf(source)(name),
    value: (value, table, name) =>
      sql.val(name === undefined ? value : encode(columnOf(table, name).description, dialect, value)),
    // Built rather than written out, so that `withSchema` applies to the subquery's table too.
    exists: (source, condition) => builder.exists(anyRowOf(source).where(condition as Expression<SqlBool>)),
    existsApart: (source, condition) =>
      builder.exists(
        anyRowOf(source)
          .where(condition as Expression<SqlBool>)
          .modifyEnd(sql`offset 0`),
      ),
    subquery: ({ table, alias }, columns, condition) =>
      builder
        .selectFrom(alias ? `${nameOf(table)} as ${alias}` : nameOf(table))
        .select(columns.map((column, index) => sql`${column}`.as(`c${index}`)))
        .where(condition as Expression<SqlBool>),
    from: ({ table }) => sql.table(nameOf(table)),
    raw(given, { table }) {
      const condition: unknown = typeof given === "function" ? given(builder) : given;
      if (isExpression(condition)) return condition;
      throw new UsageError(
        `whereRaw on ${table.name} takes a Kysely expression, or a callback that returns one.`,
      );
    },
  };
}
