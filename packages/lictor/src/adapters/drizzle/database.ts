import { type Column, type SQL, type SQLWrapper, type Subquery, type Table } from "drizzle-orm";
import { UsageError } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import { shared } from "../../base/shared.js";
import { endedTransactions, turnsOf } from "../connection/turns.js";
import type { Dialect } from "../dialect.js";
import type { InTurn } from "../driver.js";

export type Fields = Record<string, SQLWrapper>;

/** Not public. It writes the SQL of a database's queries. */
export interface SqlDialect {
  readonly casing?: { getColumnCasing(column: Column): string };
  sqlToQuery(query: SQL): { sql: string };
}

export interface Sendable<Result = unknown> extends PromiseLike<Result> {
  toSQL(): { sql: string; params: unknown[] };
}

export interface Query<Result = unknown> extends Sendable<Result> {
  dialect: SqlDialect;
  readonly session?: object;
  /** Not public. Unlike `prepare`, it never makes up a name for the server to keep the statement under. */
  _prepare?(): { execute(values: Row): Promise<Result> };
}

export interface Select extends Query<Row[]> {
  where(condition: SQL | undefined): Select;
  orderBy(...order: SQL[]): Select;
  groupBy(...groups: SQL[]): Select;
  as(alias: string): Subquery;
  limit(count: unknown): Select;
  offset(count: unknown): Select;
  for(strength: "update"): Select;
  $withCache?(enabled: false): Select;
}

export interface Write extends Query {
  returning(fields: Fields): Query<Row[]>;
}

export interface Insert extends Write {
  onConflictDoNothing(): Write;
}

/** What Drizzle's databases have in common. It has no type for that, and theirs differ between its versions. */
export interface Database {
  select(fields?: Fields): { from(table: Table): Select };
  insert(table: Table): { values(rows: readonly Row[]): Insert; select(query: SQL): Insert };
  update(table: Table): { set(data: Row): { where(condition: SQL | undefined): Write } };
  delete(table: Table): { where(condition: SQL | undefined): Write };
  transaction<Result>(work: (transaction: Database) => Promise<Result>, config?: object): Promise<Result>;
  $with(name: string): { as(query: unknown): Table };
  with(query: Table): Pick<Database, "select">;
  readonly dialect?: SqlDialect;
  /** Not on SQLite. */
  execute(statement: SQL): PromiseLike<unknown>;
  /** Only on SQLite. */
  run(statement: SQL): unknown;
  readonly resultKind?: "sync" | "async";
  /** Only on a transaction. */
  readonly rollback?: unknown;
  readonly $client?: Row;
  /** Not public. Every statement is prepared here, and a transaction shares it with those nested in it. */
  readonly session?: {
    readonly cache?: { onMutate(changed: { tables: string[] }): unknown };
    transaction?(work: (transaction: Database) => Promise<unknown>, ...rest: unknown[]): Promise<unknown>;
    prepareQuery(...args: unknown[]): Record<string, ((...args: unknown[]) => Promise<unknown>) | undefined>;
  };
}

export function isDatabase(value: unknown): value is Database {
  const db = value as Partial<Database> | null | undefined;
  if (typeof db?.select !== "function" || typeof db.transaction !== "function") return false;
  if (db.resultKind === "sync" && db.rollback) {
    throw new UsageError(
      "This driver's transactions are synchronous, and end before a scope could run. Run BEGIN and COMMIT on the database around the scopes instead.",
    );
  }
  return true;
}

export function singleConnection(db: Database, dialect: Dialect): object | undefined {
  if (db.rollback) return db.session ?? db;
  const client = db.$client;
  // A local SQLite file has one writer at a time, and a second that waited for it would block the thread.
  if (dialect === "sqlite") return (client?.protocol ?? "file") === "file" ? (client ?? db) : undefined;
  return isLone(db) ? client : undefined;
}

/** A `Client` of pg or a `Connection` of mysql2, on which Drizzle sends BEGIN whoever else is using it. */
export function isLone({ $client: client }: Database): boolean {
  return Boolean(client?.connectionParameters ?? (client?.beginTransaction && !client.getConnection));
}

export function intercept({ rollback, session }: Database, inTurn: InTurn): void {
  if (!rollback || !session) return;
  const prepare = session.prepareQuery.bind(session);
  session.prepareQuery = (...args): ReturnType<typeof prepare> => {
    const prepared = prepare(...args);
    for (const method of ["execute", "run", "all", "get", "values"]) {
      const send = prepared[method]?.bind(prepared);
      if (send) prepared[method] = (...values): Promise<unknown> => inTurn(() => send(...values));
    }
    return prepared;
  };
}

/** Each transaction has itself here, which a proxy gives away. */
const SELF = Symbol.for("lictor.drizzle.transaction");

export function transactionNow(db: Database): Database | undefined {
  // One that was begun before the models were defined has no mark. A proxy that binds its methods still tells.
  return db.rollback ? ((Reflect.get(db, SELF) ?? db.valueOf()) as Database) : undefined;
}

const watched = /* @__PURE__ */ shared("drizzle sessions", () => new WeakSet<object>());

/** Runs a transaction's work. A write that comes later, to it or one nested in it, would land in whatever is open by then. */
async function untilItEnds<Result>(
  outer: Database["session"],
  transaction: Database,
  work: (transaction: Database) => Promise<Result>,
): Promise<Result> {
  const { session } = transaction;
  Object.defineProperty(transaction, SELF, { value: transaction });
  const nest = transaction.transaction.bind(transaction);
  transaction.transaction = (inner, config): never =>
    nest((nested) => untilItEnds(session, nested, inner), config) as never;
  try {
    return await work(transaction);
  } finally {
    endedTransactions.add(transaction);
    // A session that it shares with what is around it goes on.
    if (session && session !== outer) await turnsOf(session).end();
  }
}

/**
 * Makes the client's transactions wait for their writes. Some drivers send COMMIT and ROLLBACK past `intercept`, and the
 * rest of a write that they cut in two could no longer be undone.
 */
export function endAfterWrites({ session, resultKind }: Database): void {
  if (!session?.transaction || resultKind === "sync" || watched.has(session)) return;
  watched.add(session);
  const begin = session.transaction.bind(session);
  session.transaction = (work, ...rest): Promise<unknown> =>
    begin((transaction) => untilItEnds(session, transaction, work), ...rest);
}
