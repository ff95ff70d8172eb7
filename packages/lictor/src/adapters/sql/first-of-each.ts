import type { Order } from "../../scope/adapter.js";
import type { Extension } from "../../scope/extension.js";
import type { Predicate } from "../../scope/predicate.js";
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

/**
 * Matches the first rows of each of some parents. Each parent gets a subquery with a LIMIT, which an index on the join
 * and the order ends early; a window function would number every row first.
 */
export function writeFirstOfEach<Fragment>(
  writer: SqlWriter<Fragment>,
  write: Write<Fragment>,
  source: Source,
  node: Extract<Extension, { kind: "firstOfEach" }>,
): Fragment {
  const { sql, dialect } = writer;
  const { table } = source;
  const { by, parents } = node;
  const rows = { table, nested: true };
  const from = (writer as Required<SqlWriter<Fragment>>).from(rows);
  const list = (fragments: Fragment[]): Fragment => writer.join(fragments, ", ");
  const keyOf = (owner: Source): Fragment => list(table.key.map((name) => writer.column(owner, name)));
  const condition = write(rows, node.where, ONE_ROW);
  const firstOf = (joins: Fragment[]): Fragment =>
    sql`(select ${keyOf(rows)} from ${from} where ${writer.join([...joins, condition], " and ")}${writePage(writer, rows, node)})`;

  if (dialect === "mysql") {
    // MariaDB has no LATERAL.
    const isOf = (column: string, value: unknown): Extract<Predicate, { kind: "compare" }> => ({
      kind: "compare",
      column,
      operator: "eq",
      value,
    });
    const pages = parents.map((parent) =>
      firstOf(by.map((name) => writeCompare(writer, rows, isOf(name, parent[name])))),
    );
    return sql`(${keyOf(source)}) in (select * from (${writer.join(pages, " union all ")}) as lictor_first)`;
  }
  const tuples = parents.map(
    (parent) => sql`(${list(by.map((name) => parameter(writer, rows, name, parent[name])))})`,
  );
  const page = firstOf(
    by.map(
      (name, index) =>
        sql`${exactly(writer, rows, name) ?? writer.column(rows, name)} = lictor_parents.column${literal(writer, index + 1)}`,
    ),
  );
  if (dialect === "sqlite") {
    const first = keyOf({ ...rows, alias: "lictor_first" });
    return sql`(${keyOf(source)}) in (select ${first} from (values ${list(tuples)}) as lictor_parents cross join ${from} as lictor_first where (${first}) in ${page})`;
  }
  // A first row of the columns' own types gives the parameters theirs.
  const types = list(by.map((name) => sql`(select ${writer.column(rows, name)} from ${from} where false)`));
  const keys = sql`(select lictor_first.* from (values (${types}), ${list(tuples)}) as lictor_parents cross join lateral ${page} as lictor_first)`;
  // An array takes no join to plan, but needs the key's index, which a view may lack.
  const isIndexed = table.key.length === 1 && !table.readOnly;
  return isIndexed ? sql`${keyOf(source)} = any(array${keys})` : sql`(${keyOf(source)}) in ${keys}`;
}
