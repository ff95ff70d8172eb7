import { sql } from "drizzle-orm";
import type { Row } from "../../base/objects.js";
import { shared, sharedWeakMap } from "../../base/shared.js";
import type { Dialect } from "../dialect.js";
import { withSavepoint } from "../savepoint.js";
import { type Database, isLone } from "./database.js";

// Taken now, so that a test's fake timers do not stop it.
const nextTask = globalThis.setImmediate ?? globalThis.setTimeout;

/** better-sqlite3 and its like commit when the callback returns, so an awaited one needs BEGIN and COMMIT by hand. */
async function transactSynchronously<Result>(db: Database, work: () => Promise<Result>): Promise<Result> {
  const run = (statement: string): unknown => db.run(sql.raw(statement));
  if (open.has(db)) return withSavepoint(run, work);
  // In a task of their own nobody else's statements can come between them, unless a callback waits for I/O.
  await new Promise((resolve) => nextTask(resolve));
  open.add(db);
  try {
    if (db.$client?.inTransaction ?? db.$client?.isTransaction) return await withSavepoint(run, work);
    run("begin immediate");
    try {
      const result = await work();
      run("commit");
      return result;
    } catch (error) {
      run("rollback");
      throw error;
    }
  } finally {
    open.delete(db);
  }
}

const open = /* @__PURE__ */ shared("open synchronous transactions", () => new WeakSet<Database>());

interface Socket {
  on(event: "readyForQuery", listener: (message: { status: string }) => void): void;
}

/** What PostgreSQL said after the last statement on each connection. */
const statuses = /* @__PURE__ */ sharedWeakMap<Socket, string | undefined>("pg statuses");

/** The same as `isBegun`, as far as that is known without asking. */
export function mayBeBegun(db: Database): boolean {
  if (!isLone(db)) return false;
  const socket = db.$client?.connectionParameters ? (db.$client.connection as Socket | undefined) : undefined;
  if (!socket) return true;
  if (!statuses.has(socket)) {
    statuses.set(socket, undefined);
    socket.on("readyForQuery", ({ status }) => statuses.set(socket, status));
  }
  return statuses.get(socket) !== "I";
}

/** Whether a lone connection is in a transaction that was begun by hand, which a second BEGIN and its COMMIT would end. */
async function isBegun(db: Database, dialect: Dialect): Promise<boolean> {
  if (dialect === "mysql") {
    const [{ serverStatus }] = (await db.execute(sql`do 0`)) as [{ serverStatus: number }];
    return (serverStatus & 1) === 1;
  }
  // They are the same only in a transaction's first statement.
  const found = (await db.execute(sql`select 1 where now() <> statement_timestamp()`)) as { rows: Row[] };
  return found.rows.length > 0;
}

export async function transact<Result>(
  db: Database,
  dialect: Dialect,
  work: (inner: Database) => Promise<Result>,
  config?: object,
): Promise<Result> {
  if (db.resultKind === "sync") return transactSynchronously(db, () => work(db));
  if (db.rollback || dialect === "sqlite" || !isLone(db) || !(await isBegun(db, dialect)))
    return db.transaction(work, config);
  return withSavepoint(
    (statement) => db.execute(sql.raw(statement)),
    () => work(db),
  );
}
