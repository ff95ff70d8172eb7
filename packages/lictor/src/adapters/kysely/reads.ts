import { type Expression, type Kysely, sql, type SqlBool } from "kysely";
import type { Row } from "../../base/objects.js";
import type { Table } from "../../filter/table.js";
import { extraName, type Selection } from "../../scope/adapter.js";
import type { Predicate } from "../../scope/predicate.js";
import { columnOf } from "../columns/column.js";
import type { Driver } from "../driver.js";
import { grouping, totalAs, writeDerived, writeExtra, writeTotal } from "../sql/expressions.js";
import { withPage } from "../sql/first-of-each.js";
import { toSqlFor } from "../sql/to-sql.js";
import type { SqlWriter } from "../sql/writer.js";
import { selectLaterally } from "./lateral.js";
import type { Reader } from "./reader.js";
import type { Statements } from "./statements.js";
import type { AnyTables, NameOf } from "./writer.js";

type Reads = Required<Pick<Driver<Kysely<AnyTables>>, "select" | "count" | "aggregate" | "asTable">>;

// Names of our own are in one case and one word, so that no plugin changes them.

export function createReads(
  writer: SqlWriter<Expression<unknown>>,
  nameOf: NameOf,
  readerOf: (table: Table, columns: readonly string[] | undefined) => Reader,
  reusing: Statements,
): Reads {
  const condition = (table: Table, where: Predicate, limit?: number, lock?: boolean): Expression<SqlBool> =>
    toSqlFor(writer, table, { where, limit, lock }) as Expression<SqlBool>;

  const rowsOf = reusing((db, table, selection: Selection) => {
    const lateral = selectLaterally(db, writer, [table, nameOf(table)], selection);
    if (lateral) return lateral;
    const { where, columns, orderBy = [], limit, offset, lock, extras = [] } = selection;
    let query = db
      .selectFrom(nameOf(table))
      .select(readerOf(table, columns).selected)
      .where(condition(table, where, limit, lock));
    for (const [index, extra] of extras.entries())
      query = query.select(sql`${writeExtra(writer, table, extra)}`.as(extraName(index)));
    for (const { column, direction } of orderBy) query = query.orderBy(sql.id(column), direction);
    if (limit !== undefined) query = query.limit(limit);
    if (offset !== undefined) query = query.offset(offset);
    if (lock && writer.dialect !== "sqlite") query = query.forUpdate();
    return query;
  });

  const countOf = reusing((db, table, { where }: { where: Predicate }) =>
    db
      .selectFrom(nameOf(table))
      .select(sql`count(*)`.as("total"))
      .where(condition(table, where)),
  );

  return {
    async select(db, table, selection) {
      const rows = await rowsOf(db, table, withPage(selection)).execute();
      return readerOf(table, selection.columns).read(rows);
    },
    async count(db, table, where) {
      const rows = await countOf(db, table, { where }).execute();
      // By position, as a plugin may rename it.
      return Number(Object.values(rows[0] as Row)[0]);
    },
    async aggregate(db, table, { where, by, total, sorted }) {
      if (total?.of === "min" || total?.of === "max") {
        const value = sql`${writeTotal(writer, table, total)}`.as(total.column);
        const rows = await db
          .selectFrom(nameOf(table))
          .select(value)
          .where(condition(table, where))
          .execute();
        return [
          { group: {}, count: 0, total: readerOf(table, [total.column]).read(rows)[0]?.[total.column] },
        ];
      }
      const { selected, read } = readerOf(table, by);
      const measure = total ? sql`${writeTotal(writer, table, total)}` : sql`count(*)`;
      let query = db
        .selectFrom(nameOf(table))
        .select([...selected, measure.as("lictormeasure")])
        .where(condition(table, where));
      for (const group of grouping(writer, table, by)) {
        query = query.groupBy(group);
        if (sorted) query = query.orderBy(group, sorted);
      }
      if (!total)
        return read(await query.execute()).map(({ lictormeasure, ...group }) => ({
          group,
          count: Number(lictormeasure),
        }));
      const { description } = columnOf(table, total.column);
      // How a bigint loads is up to the driver, so one is fetched to see.
      if (description.type === "bigint") query = query.select(sql`min(${sql.id(total.column)})`.as("sample"));
      const { lictormeasure, sample = 0 }: Row = await query.executeTakeFirstOrThrow();
      const loaded = description.type === "decimal" ? (description.as ?? "string") : typeof sample;
      return [{ group: {}, count: 0, total: totalAs(loaded, total, lictormeasure) }];
    },
    asTable(db, table, derived) {
      const { values, where, page } = writeDerived(writer, table, derived);
      return db
        .selectFrom(nameOf(table))
        .select(values.map(([name, value]) => sql`${value}`.as(name)))
        .where(where as Expression<SqlBool>)
        .modifyEnd(page)
        .as(derived.name);
    },
  };
}
