import { type Expression, type Kysely, sql, type SqlBool } from "kysely";
import { UsageError } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import type { Table } from "../../filter/table.js";
import type { Predicate } from "../../scope/predicate.js";
import { columnOf } from "../columns/column.js";
import { D1_PARAMETERS, isOnWorkers } from "../cloudflare.js";
import type { Dialect } from "../dialect.js";
import type { Driver } from "../driver.js";
import { withSavepoint } from "../savepoint.js";
import { insertOnMysql, readsItself, throughKeys } from "../sql/mysql.js";
import { BATCH_PARAMETERS, toSql } from "../sql/to-sql.js";
import { encodeWritten } from "./codec.js";
import { intercept, originOf } from "./intercept.js";
import { createReader, type Reader } from "./reader.js";
import { type AnyTables, createWriter, type NameOf } from "./writer.js";

export type Database = Kysely<AnyTables>;

const SPELLINGS = new Map<string, Dialect>([
  ['$1"', "postgres"],
  ["?`", "mysql"],
  ['?"', "sqlite"],
]);

function isDatabase(value: unknown): value is Database {
  const db = value as Partial<Database> | null | undefined;
  return typeof db?.selectFrom === "function" && typeof db.transaction === "function";
}

/** Told by how it spells a parameter and a name, which also holds for the dialects that others publish. */
export function dialectOf(db: unknown): Dialect {
  const spelling = isDatabase(db) ? sql`${1}${sql.id("a")}`.compile(db).sql.slice(0, -2) : "";
  const dialect = SPELLINGS.get(spelling);
  if (dialect) return dialect;
  throw new UsageError("defineModels takes a Kysely instance on PostgreSQL, MySQL or SQLite.");
}

export function createDriver(dialect: Dialect, nameOf: NameOf): Driver<Database> {
  const writer = createWriter(dialect, nameOf);
  const condition = (table: Table, where: Predicate): Expression<SqlBool> =>
    toSql(writer, table, where) as Expression<SqlBool>;
  const writeCondition = (table: Table, where: Predicate): Expression<SqlBool> =>
    readsItself(writer, table, where)
      ? (throughKeys(writer, table, sql.table(nameOf(table)), condition(table, where)) as Expression<SqlBool>)
      : condition(table, where);

  const encodeRow = (table: Table, row: Row): Row =>
    Object.fromEntries(
      Object.entries(row).map(([name, value]) => [
        name,
        encodeWritten(columnOf(table, name).description, dialect, value),
      ]),
    );

  const wholeRows = new Map<Table, Reader>();
  function readerOf(table: Table, columns: readonly string[] | undefined): Reader {
    if (columns) return createReader(dialect, table, columns);
    const reader = wholeRows.get(table) ?? createReader(dialect, table, [...(table.columns?.keys() ?? [])]);
    wholeRows.set(table, reader);
    return reader;
  }

  return {
    // Kysely does not show its driver, but on Workers a SQLite database is most likely Cloudflare's own.
    maxParameters: dialect === "sqlite" && isOnWorkers() ? D1_PARAMETERS : BATCH_PARAMETERS,
    extendedFilters: true,
    isConnection: isDatabase,
    // Kysely itself makes statements wait for a dialect's only connection.
    singleConnection: (db) => (db.isTransaction ? originOf(db.getExecutor()) : undefined),
    condition,
    async select(db, table, { where, columns, orderBy = [], limit, offset, lock }) {
      const { selected, read } = readerOf(table, columns);
      let query = db.selectFrom(nameOf(table)).select(selected).where(condition(table, where));
      for (const { column, direction } of orderBy) query = query.orderBy(sql.id(column), direction);
      // SQLite and MySQL take no offset without a limit.
      if (limit !== undefined || offset) query = query.limit(limit ?? Number.MAX_SAFE_INTEGER);
      if (offset) query = query.offset(offset);
      if (lock && dialect !== "sqlite") query = query.forUpdate();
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
    async insert(db, table, rows) {
      const into = db.insertInto(nameOf(table));
      const encoded = (some: readonly Row[]): Row[] => some.map((row) => encodeRow(table, row));
      if (dialect === "mysql") {
        return insertOnMysql(
          table,
          rows,
          async (some) => (await into.values(encoded(some)).executeTakeFirst()).insertId,
        );
      }
      const query =
        Object.keys(rows[0] ?? {}).length === 0 ? into.defaultValues() : into.values(encoded(rows));
      return readerOf(table, table.key).read(await query.returning(table.key).execute());
    },
    async update(db, table, where, data) {
      const query = db
        .updateTable(nameOf(table))
        .set(encodeRow(table, data))
        .where(writeCondition(table, where));
      return Number((await query.executeTakeFirst()).numUpdatedRows);
    },
    async delete(db, table, where) {
      const query = db.deleteFrom(nameOf(table)).where(writeCondition(table, where));
      return Number((await query.executeTakeFirst()).numDeletedRows);
    },
    intercept: (transaction, inTurn) => intercept(transaction.getExecutor(), inTurn),
    transaction: (db, work) =>
      db.isTransaction
        ? withSavepoint(
            (statement) => sql.raw(statement).execute(db),
            () => work(db),
          )
        : db.transaction().execute(work),
  };
}
