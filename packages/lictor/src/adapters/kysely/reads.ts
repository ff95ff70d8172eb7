import { type Expression, type Kysely, type SelectQueryBuilder, sql, type SqlBool } from "kysely";
import type { Row } from "../../base/objects.js";
import type { Table } from "../../filter/table.js";
import { extraName } from "../../scope/adapter.js";
import type { Predicate } from "../../scope/predicate.js";
import { columnOf } from "../columns/column.js";
import type { Driver } from "../driver.js";
import { grouping, totalAs, writeDerived, writeExtra, writeTotal } from "../sql/expressions.js";
import { toSqlFor } from "../sql/to-sql.js";
import type { SqlWriter } from "../sql/writer.js";
import type { Reader } from "./reader.js";
import type { AnyTables, NameOf } from "./writer.js";

type Reads = Required<Pick<Driver<Kysely<AnyTables>>, "select" | "count" | "aggregate" | "asTable">>;

type Query = SelectQueryBuilder<AnyTables, string, Row>;

// Names of our own are in one case and one word, so that no plugin changes them.

export function createReads(
  writer: SqlWriter<Expression<unknown>>,
  nameOf: NameOf,
  readerOf: (table: Table, columns: readonly string[] | undefined) => Reader,
): Reads {
  const condition = (table: Table, where: Predicate, limit?: number, lock?: boolean): Expression<SqlBool> =>
    toSqlFor(writer, table, { where, limit, lock }) as Expression<SqlBool>;

  const selecting = (db: Kysely<AnyTables>, table: Table, selected: Reader["selected"]): Query =>
    db.selectFrom(nameOf(table)).select(selected);
  // Builders are immutable, and parsing a list of columns takes as long as the rest of the statement.
  const started = new WeakMap<object, Map<Table, Query>>();
  const selectingAll: typeof selecting = (db, table, selected) => {
    const known = started.get(db) ?? new Map<Table, Query>();
    const query = known.get(table) ?? selecting(db, table, selected);
    started.set(db, known.set(table, query));
    return query;
  };

  return {
    async select(db, table, { where, columns, orderBy = [], limit, offset, lock, extras = [] }) {
      const { selected, read } = readerOf(table, columns);
      let query = (columns ? selecting : selectingAll)(db, table, selected).where(
        condition(table, where, limit, lock),
      );
      for (const [index, extra] of extras.entries())
        query = query.select(sql`${writeExtra(writer, table, extra)}`.as(extraName(index)));
      for (const { column, direction } of orderBy) query = query.orderBy(sql.id(column), direction);
      // SQLite and MySQL take no offset without a limit.
      if (limit !== undefined || offset) query = query.limit(limit ?? Number.MAX_SAFE_INTEGER);
      if (offset) query = query.offset(offset);
      if (lock && writer.dialect !== "sqlite") query = query.forUpdate();
      return read(await query.execute());
    },
    async count(db, table, where) {
      const query = db
        .selectFrom(nameOf(table))
        .select(sql`count(*)`.as("total"))
        .where(condition(table, where));
      // By position, as a plugin may rename it.
      return Number(Object.values(await query.executeTakeFirstOrThrow())[0]);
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
