import { asc, count, desc, type SQL, sql, type SQLWrapper } from "drizzle-orm";
import type { Row } from "../../base/objects.js";
import type { Table } from "../../filter/table.js";
import type { Predicate } from "../../scope/predicate.js";
import type { Dialect } from "../dialect.js";
import type { Driver } from "../driver.js";
import { insertOnMysql, readsItself, throughKeys } from "../sql/mysql.js";
import { BATCH_PARAMETERS, toSql } from "../sql/to-sql.js";
import { type Database, intercept, isDatabase, singleConnection, transact, type Write } from "./database.js";
import { createWriter, nativeColumn, ownEncoding, type SourceOf } from "./writer.js";

/** mysql2 returns its summary first in a list; PlanetScale's driver returns it alone, under other names. */
function summaryOf(result: unknown): Row {
  return (Array.isArray(result) ? result[0] : result) as Row;
}

export function createDriver(dialect: Dialect, sourceOf: SourceOf): Driver<Database> {
  const writer = createWriter(dialect, sourceOf);
  const condition = (table: Table, where: Predicate): SQL => toSql(writer, table, where).getSQL();
  const filter = (table: Table, where: Predicate): SQL | undefined =>
    where.kind === "constant" && where.value ? undefined : condition(table, where);
  const writeFilter = (table: Table, where: Predicate): SQL | undefined =>
    readsItself(writer, table, where)
      ? throughKeys(writer, table, sql`${sourceOf(table)}`, condition(table, where)).getSQL()
      : filter(table, where);
  const fields = (table: Table, names: readonly string[]): Record<string, SQLWrapper> =>
    Object.fromEntries(names.map((name) => [name, nativeColumn(sourceOf(table), name)]));

  /** Every driver of PostgreSQL and SQLite reports the count in its own way, but all of them return rows. */
  async function matched(write: Write): Promise<number> {
    if (dialect !== "mysql") return (await write.returning({ one: sql`1` })).length;
    const summary = summaryOf(await write);
    return Number(summary.affectedRows ?? summary.rowsAffected);
  }

  /** A value has to be written in the form that it is compared in. */
  function encoded(table: Table, row: Row): Row {
    const encode = (name: string, value: unknown): unknown =>
      value === null ? value : (ownEncoding(dialect, table, name, value)?.getSQL() ?? value);
    return Object.fromEntries(Object.entries(row).map(([name, value]) => [name, encode(name, value)]));
  }

  /** Calls `$defaultFn` here rather than leaving it to Drizzle, to know the key that it makes. */
  function withKeyDefaults(table: Table, row: Row): Row {
    const filled = { ...row };
    for (const name of table.key) {
      const column = nativeColumn(sourceOf(table), name);
      const value: unknown = row[name] ?? column.defaultFn?.() ?? column.default;
      const accepted = value === undefined ? value : table.columns?.get(name)?.accept(value);
      if (accepted !== undefined) filled[name] = accepted;
    }
    return filled;
  }

  return {
    maxParameters: BATCH_PARAMETERS,
    extendedFilters: true,
    isConnection: isDatabase,
    singleConnection: (db) => singleConnection(db, dialect),
    transaction: transact,
    intercept,
    condition,
    async select(db, table, { where, columns, orderBy, limit, offset, lock }) {
      const source = sourceOf(table);
      let query = (columns ? db.select(fields(table, columns)) : db.select())
        .from(source)
        .where(filter(table, where));
      if (orderBy?.length) {
        const order = orderBy.map(({ column, direction }) =>
          (direction === "asc" ? asc : desc)(nativeColumn(source, column)),
        );
        query = query.orderBy(...order);
      }
      // SQLite and MySQL take no offset without a limit.
      if (limit !== undefined || offset) query = query.limit(limit ?? Number.MAX_SAFE_INTEGER);
      if (offset) query = query.offset(offset);
      if (lock && dialect !== "sqlite") query = query.for("update");
      // Drizzle's cache does not know which tables a subquery reads, and would keep granting after they changed.
      return query.$withCache?.(false) ?? query;
    },
    async count(db, table, where) {
      const query = db.select({ total: count() }).from(sourceOf(table)).where(filter(table, where));
      const [row] = await (query.$withCache?.(false) ?? query);
      return Number(row?.total);
    },
    async insert(db, table, rows) {
      const insert = (values: readonly Row[]): Write =>
        db.insert(sourceOf(table)).values(values.map((row) => encoded(table, row)));
      if (dialect !== "mysql") return insert(rows).returning(fields(table, table.key));
      const filled = rows.map((row) => withKeyDefaults(table, row));
      return insertOnMysql(table, filled, async (values) => summaryOf(await insert(values)).insertId);
    },
    update: async (db, table, where, data) =>
      matched(db.update(sourceOf(table)).set(encoded(table, data)).where(writeFilter(table, where))),
    delete: async (db, table, where) => matched(db.delete(sourceOf(table)).where(writeFilter(table, where))),
  };
}
