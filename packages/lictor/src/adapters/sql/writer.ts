import type { Table } from "../../filter/table.js";
import type { Dialect } from "../dialect.js";

/** One appearance of a table in a statement. */
export interface Source {
  readonly table: Table;
  /** Set when the table has to go by another name, as in a relation to itself. */
  readonly alias?: string | undefined;
  /** Whether it is in a subquery. */
  readonly nested: boolean;
}

/**
 * How one SQL builder spells the pieces of a condition. A `Fragment` is its piece of SQL with parameters.
 *
 * @example
 * const where = toSql(writer, table, predicate);
 */
export interface SqlWriter<Fragment> {
  readonly dialect: Dialect;
  /** A template tag, whose holes are only ever fragments. */
  sql(strings: TemplateStringsArray, ...fragments: Fragment[]): Fragment;
  /** `separator` is SQL, never user input. */
  join(fragments: Fragment[], separator: string): Fragment;
  /** The table's name in the database, without its schema. */
  tableName(table: Table): string;
  /** The column, qualified by its table or alias. */
  column(source: Source, name: string): Fragment;
  /** A parameter, encoded for that column. With no column it is plain text. */
  value(value: unknown, table: Table, column?: string): Fragment;
  /** `exists (select 1 from source where condition)` */
  exists(source: Source, condition: Fragment): Fragment;
  /** The same with `offset 0` at the subquery's end, which PostgreSQL then plans by itself and so more quickly. */
  existsApart?(source: Source, condition: Fragment): Fragment;
  /** `(select columns from source where condition)`. With it, a relation filter takes the form that is planned best. */
  subquery?(source: Source, columns: Fragment[], condition: Fragment): Fragment;
  /** The table's name, for a FROM inside a query on that same table. `extendedFilters` needs it. */
  from?(source: Source): Fragment;
  /** What the user gave to `whereRaw`. Throws if that is not a condition of this ORM. */
  raw(condition: unknown, source: Source): Fragment;
}

/** A whole number of our own, written into the statement. */
export function literal<Fragment>(writer: SqlWriter<Fragment>, number: number): Fragment {
  return writer.join([writer.sql``, writer.sql``], String(Math.trunc(number)));
}
