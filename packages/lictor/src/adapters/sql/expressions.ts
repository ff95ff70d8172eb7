import type { Table } from "../../filter/table.js";
import type { Aggregation, DerivedTable, Extra } from "../../scope/adapter.js";
import { columnOf } from "../columns/column.js";
import { exactly } from "./comparisons.js";
import { withPage, writePage } from "./first-of-each.js";
import { writeCount } from "./relations.js";
import { ONE_ROW } from "./selectivity.js";
import { toSql, translator } from "./to-sql.js";
import type { SqlWriter } from "./writer.js";

// What Drizzle and Kysely select besides plain columns.

export function writeExtra<Fragment>(writer: SqlWriter<Fragment>, table: Table, extra: Extra): Fragment {
  const source = { table, nested: true };
  if ("count" in extra) return writeCount(writer, translator(writer), source, extra.count, extra.where);
  if ("matches" in extra)
    return writer.sql`case when ${translator(writer)(source, extra.matches, ONE_ROW)} then 1 else 0 end`;
  const column = writer.column(source, extra.microseconds);
  return writer.dialect === "mysql"
    ? writer.sql`microsecond(${column}) % 1000`
    : writer.sql`extract(microseconds from ${column})::integer % 1000`;
}

/** What to group by, so that a collation does not put "red" and "RED" together. */
export function grouping<Fragment>(
  writer: SqlWriter<Fragment>,
  table: Table,
  by: readonly string[],
): Fragment[] {
  const source = { table, nested: false };
  return by.flatMap((name) => {
    const [plain, exact] = [writer.column(source, name), exactly(writer, source, name)];
    return exact === undefined ? [plain] : writer.dialect === "sqlite" ? [exact] : [plain, exact];
  });
}

type Total = NonNullable<Aggregation["total"]>;

export function writeTotal<Fragment>(
  writer: SqlWriter<Fragment>,
  table: Table,
  { of, column: name }: Total,
): Fragment {
  const { sql, dialect } = writer;
  const column = writer.column({ table, nested: false }, name);
  const { type } = columnOf(table, name).description;
  if (of === "min" || of === "max") return of === "min" ? sql`min(${column})` : sql`max(${column})`;
  // PostgreSQL would add four-byte numbers up in four bytes.
  if (of === "sum")
    return dialect === "postgres" && type === "float" ? sql`sum(${column}::float8)` : sql`sum(${column})`;
  // MySQL would keep four decimals.
  return dialect === "mysql" && type !== "decimal" ? sql`avg(${column} + 0e0)` : sql`avg(${column})`;
}

/** A sum or average as the driver gave it, in the type that the column's values load as. The average of bigints is a number. */
export function totalAs(loaded: string, { of }: Total, total: unknown): unknown {
  if (total === null) return total;
  // SQLite adds decimals up as doubles.
  if (loaded === "string")
    return String(
      typeof total === "number" && !Number.isInteger(total) ? Number(total.toPrecision(15)) : total,
    );
  return loaded === "bigint" && of === "sum" ? BigInt(String(total).replace(/\.0*$/, "")) : Number(total);
}

/** The parts of the SELECT behind `asTable`. */
export function writeDerived<Fragment>(
  writer: SqlWriter<Fragment>,
  table: Table,
  { columns, where, ...page }: DerivedTable,
): { values: [name: string, value: Fragment][]; where: Fragment; page: Fragment } {
  const { sql } = writer;
  const source = { table, nested: true };
  const values = columns.map(({ column, when }): [string, Fragment] => {
    const value = writer.column(source, column);
    // Even a column that is never shown is a CASE, which gives its NULL the column's type.
    return [
      column,
      when.kind === "constant" && when.value
        ? value
        : sql`case when ${toSql(writer, table, when)} then ${value} end`,
    ];
  });
  return { values, where: toSql(writer, table, where), page: writePage(writer, source, withPage(page)) };
}
