import type { Table } from "../../filter/table.js";
import type { Order } from "../../scope/adapter.js";
import type { Extension } from "../../scope/extension.js";
import type { Predicate } from "../../scope/predicate.js";
import { columnOf } from "../columns/column.js";
import { isAlways } from "../shortcuts.js";
import { exactly, parameter, writeCompare } from "./comparisons.js";
import type { Write } from "./relations.js";
import { ONE_ROW } from "./selectivity.js";
import { literal, type Source, type SqlWriter } from "./writer.js";

interface Page {
  readonly orderBy?: readonly Order[];
  readonly limit?: number | undefined;
  readonly offset?: number | undefined;
}

/** With no offset of 0, and a limit beside any other, since SQLite and MySQL take no offset without one. */
export function withPage<Paged extends Page>(paged: Paged): Paged {
  const { limit, offset } = paged;
  if (offset === undefined) return paged;
  return offset ? { ...paged, limit: limit ?? Number.MAX_SAFE_INTEGER } : { ...paged, offset: undefined };
}

/** ` order by ... limit ... offset ...`, as far as they are given. */
export function writePage<Fragment>(
  writer: SqlWriter<Fragment>,
  source: Source,
  { orderBy = [], limit, offset }: Page,
): Fragment {
  const { sql } = writer;
  const terms = orderBy.map(({ column, direction }) =>
    direction === "asc" ? writer.column(source, column) : sql`${writer.column(source, column)} desc`,
  );
  const order = terms.length > 0 ? sql` order by ${writer.join(terms, ", ")}` : sql``;
  if (limit === undefined) return order;
  const limited = sql`${order} limit ${writer.value(limit, source.table)}`;
  return offset === undefined ? limited : sql`${limited} offset ${writer.value(offset, source.table)}`;
}

type FirstOfEach = Extract<Extension, { kind: "firstOfEach" }>;

/** The parents as the table `lictor_parents`, and the condition on the rows of each. Not for MySQL. */
export function writeParents<Fragment>(
  writer: SqlWriter<Fragment>,
  write: Write<Fragment>,
  table: Table,
  { by, parents, where }: FirstOfEach,
  nullLike: (column: string) => Fragment,
): { values: Fragment; condition: Fragment } {
  const { sql } = writer;
  const rows = { table, nested: true };
  const tuple = (cell: (name: string) => Fragment): Fragment => sql`(${writer.join(by.map(cell), ", ")})`;
  const tuples = parents.map((parent) => tuple((name) => parameter(writer, rows, name, parent[name])));
  // A first row of the columns' own types gives the parameters theirs. Any whole number compares with a bigint.
  const isWhole = (name: string): boolean =>
    /^(integer|bigint)$/.test(columnOf(table, name).description.type);
  const typed = (name: string): Fragment => {
    if (isWhole(name)) return sql`cast(null as bigint)`;
    return exactly(writer, rows, name) === undefined ? nullLike(name) : sql`cast(null as text)`;
  };
  if (writer.dialect === "postgres") tuples.unshift(tuple(typed));
  const joins = by.map(
    (name, index) =>
      sql`${exactly(writer, rows, name) ?? writer.column(rows, name)} = lictor_parents.column${literal(writer, index + 1)}`,
  );
  return {
    values: sql`(values ${writer.join(tuples, ", ")})`,
    condition: writer.join(isAlways(where) ? joins : [...joins, write(rows, where, ONE_ROW)], " and "),
  };
}

/**
 * Matches the first rows of each of some parents. Each parent gets a subquery with a LIMIT, which an index on the join
 * and the order ends early; a window function would number every row first.
 */
export function writeFirstOfEach<Fragment>(
  writer: SqlWriter<Fragment>,
  write: Write<Fragment>,
  source: Source,
  node: FirstOfEach,
): Fragment {
  const { sql, dialect } = writer;
  const { table } = source;
  const { by, parents } = node;
  const rows = { table, nested: true };
  const from = (writer as Required<SqlWriter<Fragment>>).from(rows);
  const list = (fragments: Fragment[]): Fragment => writer.join(fragments, ", ");
  const keyOf = (owner: Source): Fragment => list(table.key.map((name) => writer.column(owner, name)));
  const firstOf = (condition: Fragment): Fragment =>
    sql`(select ${keyOf(rows)} from ${from} where ${condition}${writePage(writer, rows, node)})`;

  if (dialect === "mysql") {
    // MariaDB has no LATERAL.
    const isOf = (column: string, value: unknown): Extract<Predicate, { kind: "compare" }> => ({
      kind: "compare",
      column,
      operator: "eq",
      value,
    });
    const condition = write(rows, node.where, ONE_ROW);
    const pages = parents.map((parent) => {
      const joins = by.map((name) => writeCompare(writer, rows, isOf(name, parent[name])));
      return firstOf(writer.join([...joins, condition], " and "));
    });
    return sql`(${keyOf(source)}) in (select * from (${writer.join(pages, " union all ")}) as lictor_first)`;
  }
  const nullLike = (name: string): Fragment =>
    sql`(select ${writer.column(rows, name)} from ${from} where false)`;
  const { values, condition } = writeParents(writer, write, table, node, nullLike);
  const page = firstOf(condition);
  if (dialect === "sqlite") {
    const first = keyOf({ ...rows, alias: "lictor_first" });
    return sql`(${keyOf(source)}) in (select ${first} from ${values} as lictor_parents cross join ${from} as lictor_first where (${first}) in ${page})`;
  }
  const keys = sql`(select lictor_first.* from ${values} as lictor_parents cross join lateral ${page} as lictor_first)`;
  // An array takes no join to plan, but needs the key's index, which a view may lack.
  const isIndexed = table.key.length === 1 && !table.readOnly;
  return isIndexed ? sql`${keyOf(source)} = any(array${keys})` : sql`(${keyOf(source)}) in ${keys}`;
}
