import { asc, count, desc, type SQL, type SQLWrapper } from "drizzle-orm";
import type { Table } from "../../filter/table.js";
import type { Predicate } from "../../scope/predicate.js";
import type { Dialect } from "../dialect.js";
import type { Driver } from "../driver.js";
import { BATCH_PARAMETERS, toSql } from "../sql/to-sql.js";
import { type Database, intercept, isDatabase, singleConnection, transact } from "./database.js";
import { createWriter, nativeColumn, type SourceOf } from "./writer.js";
import { createWrites } from "./writes.js";

export function createDriver(dialect: Dialect, sourceOf: SourceOf): Driver<Database> {
  const writer = createWriter(dialect, sourceOf);
  const condition = (table: Table, where: Predicate): SQL => toSql(writer, table, where).getSQL();
  const filter = (table: Table, where: Predicate): SQL | undefined =>
    where.kind === "constant" && where.value ? undefined : condition(table, where);
  const fields = (table: Table, names: readonly string[]): Record<string, SQLWrapper> =>
    Object.fromEntries(names.map((name) => [name, nativeColumn(sourceOf(table), name)]));

  const countRows: Driver<Database>["count"] = async (db, table, where) => {
    const query = db.select({ total: count() }).from(sourceOf(table)).where(filter(table, where));
    const [row] = await (query.$withCache?.(false) ?? query);
    return Number(row?.total);
  };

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
    count: countRows,
    ...createWrites(writer, sourceOf, countRows),
  };
}
