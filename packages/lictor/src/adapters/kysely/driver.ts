import { type Expression, type IsolationLevel, type Kysely, sql, type SqlBool } from "kysely";
import { UsageError } from "../../base/errors.js";
import type { Table } from "../../filter/table.js";
import type { Predicate } from "../../scope/predicate.js";
import { D1_PARAMETERS, isOnWorkers } from "../cloudflare.js";
import type { Dialect } from "../dialect.js";
import type { Driver } from "../driver.js";
import { withSavepoint } from "../savepoint.js";
import { reusing } from "../sql/statements.js";
import { BATCH_PARAMETERS, toSql } from "../sql/to-sql.js";
import { intercept, interceptEnd, originOf } from "./intercept.js";
import { createReader, type Reader } from "./reader.js";
import { createReads } from "./reads.js";
import { compiler } from "./statements.js";
import { type AnyTables, createWriter, type NameOf } from "./writer.js";
import { createWrites } from "./writes.js";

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

function transact<Result>(
  db: Database,
  work: (inner: Database) => Promise<Result>,
  level?: IsolationLevel,
): Promise<Result> {
  if (!db.isTransaction)
    return (level ? db.transaction().setIsolationLevel(level) : db.transaction()).execute(work);
  return withSavepoint(
    (statement) => sql.raw(statement).execute(db),
    () => work(db),
  );
}

export function createDriver(dialect: Dialect, nameOf: NameOf): Driver<Database> {
  const writer = createWriter(dialect, nameOf);
  const condition = (table: Table, where: Predicate): Expression<SqlBool> =>
    toSql(writer, table, where) as Expression<SqlBool>;

  const wholeRows = new Map<Table, Reader>();
  function readerOf(table: Table, columns: readonly string[] | undefined): Reader {
    if (columns) return createReader(dialect, table, columns);
    const reader = wholeRows.get(table) ?? createReader(dialect, table, [...(table.columns?.keys() ?? [])]);
    wholeRows.set(table, reader);
    return reader;
  }

  const statements = reusing(compiler);
  const reads = createReads(writer, nameOf, readerOf, statements);

  return {
    // Kysely does not show its driver, but on Workers a SQLite database is most likely Cloudflare's own.
    maxParameters: dialect === "sqlite" && isOnWorkers() ? D1_PARAMETERS : BATCH_PARAMETERS,
    dialect,
    extendedFilters: true,
    writesSql: true,
    isConnection: isDatabase,
    // Kysely itself makes statements wait for a dialect's only connection.
    singleConnection: (db) => (db.isTransaction ? originOf(db.getExecutor()) : undefined),
    condition,
    ...reads,
    ...createWrites(writer, nameOf, readerOf, statements, reads.count),
    intercept(transaction, inTurn) {
      interceptEnd(transaction.getExecutor(), "isCommitted" in transaction, inTurn);
      intercept(transaction.getExecutor(), inTurn);
    },
    transaction: transact,
    freshTransaction: dialect === "mysql" ? (db, work) => transact(db, work, "read committed") : undefined,
  };
}
