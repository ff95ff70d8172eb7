import { type Expression, expressionBuilder, isExpression, sql, type SqlBool } from "kysely";
import { UsageError } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import type { Table } from "../../filter/table.js";
import { columnOf } from "../columns/column.js";
import type { Dialect } from "../dialect.js";
import type { Source, SqlWriter } from "../sql/writer.js";
import { encode } from "./codec.js";

export type AnyTables = Record<string, Row>;

/** The table's name as Kysely takes it, with its schema if it has one. */
export type NameOf = (table: Table) => string;

function remembering<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, make(key));
    return known.get(key) as Value;
  };
}

export function createWriter(dialect: Dialect, nameOf: NameOf): SqlWriter<Expression<unknown>> {
  const builder = expressionBuilder<AnyTables, string>();
  // Builders are immutable, so those that hold only names are made once.
  const bySource = <Value>(
    make: (name: string, alias: string | undefined) => Value,
  ): ((source: Source) => Value) => {
    const made = remembering((table: Table) =>
      remembering((alias: string | undefined) => make(nameOf(table), alias)),
    );
    return ({ table, alias }) => made(table)(alias);
  };
  const columnsOf = bySource((table, alias) =>
    remembering((name: string) => sql.id(...(alias ?? table).split("."), name)),
  );
  const anyRowOf = bySource((table, alias) =>
    builder.selectFrom(alias ? `${table} as ${alias}` : table).select(sql`1`.as("one")),
  );
  const bareName = bySource((table) => table.replace(/.*\./, ""));
  return {
    dialect,
    sql,
    join: (fragments, separator) => sql.join(fragments, sql.raw(separator)),
    tableName: (table) => bareName({ table, nested: false }),
    column: (source, name) => columnsOf(source)(name),
    value: (value, table, name) =>
      sql.val(name === undefined ? value : encode(columnOf(table, name).description, dialect, value)),
    // Built rather than written out, so that `withSchema` applies to the subquery's table too.
    exists: (source, condition) => builder.exists(anyRowOf(source).where(condition as Expression<SqlBool>)),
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
