import type { Row } from "../base/objects.js";
import type { Table } from "../filter/table.js";
import type { Predicate } from "../scope/predicate.js";
import { unlessDuplicate } from "../scope/writing/duplicates.js";
import type { CheckedWrite, Outcome, Shortcuts } from "../scope/writing/shortcuts.js";
import { alignTimes } from "./align-times.js";
import { batchesOf } from "./batches.js";
import { isOnWorkers } from "./cloudflare.js";
import type { Line } from "./connection/line.js";
import type { Dialect } from "./dialect.js";
import type { Driver } from "./driver.js";
import { toSafeError } from "./failures.js";
import { rechecked } from "./rechecked.js";

/** A checked write that a driver is ready to send. */
export interface Prepared<Connection> {
  /** Whether it may refuse after its write has succeeded, and so needs a transaction around it. */
  readonly needsTransaction?: boolean;
  /** Gives the whole rows or their count, or throws a `Refusal`. */
  readonly run: (connection: Connection) => Promise<Row[] | number>;
}

/** A built-in driver's part of `Shortcuts`. */
export interface DriverShortcuts<Connection> {
  /** Nothing if it cannot check this write by itself. New rows all set the same columns, and fit in one statement. */
  readonly prepare: (
    connection: Connection,
    table: Table,
    write: CheckedWrite,
  ) => Prepared<Connection> | undefined;
  readonly readsSnapshots?: boolean;
  /**
   * The models themselves may be defined on a transaction, or on a proxy that stands for the caller's. This gives the one
   * that a client is now, in a form that a write can finish on after the proxy has moved on.
   */
  readonly transactionNow?: (client: Connection) => Connection | undefined;
  /** Whether a client may be in a transaction that was begun by hand. */
  readonly mayBeBegun?: (client: Connection) => boolean;
  /** Whether the application's code runs inside a client's statements. */
  readonly hasHooks?: (connection: Connection) => boolean;
  /** Whether what a client is sent now joins the transaction of such a statement. */
  readonly isBorrowed?: (connection: Connection) => boolean;
  /** Absent where a statement that fails leaves its transaction usable, so that each row can simply be tried. */
  insertNew?: ((connection: Connection, table: Table, rows: readonly Row[]) => Promise<Row[]>) | undefined;
}

/**
 * Undoes a checked write: a row ended outside its scope, the check turned out not to suffice for this table, or it was
 * chosen by what is no longer true of the table and another may do.
 */
export class Refusal extends Error {
  constructor(readonly outcome: "outside" | "declined" | "stale") {
    super(outcome);
  }
}

export function isAlways(where: Predicate): boolean {
  return where.kind === "constant" && where.value;
}

/** Whether a write gives rows rather than a count. */
export function givesRows({ action, key }: CheckedWrite): boolean {
  return action === "insert" || key !== undefined;
}

/**
 * With no end condition, a trigger can only make the result stale. On SQLite that is the usual way to keep a time, so
 * it is worth a transaction, where there are any.
 */
export function mindsStaleRows(dialect: Dialect, write: CheckedWrite): boolean {
  return dialect === "sqlite" && givesRows(write) && !isOnWorkers();
}

export function bindShortcuts<Connection>(
  driver: Driver<Connection>,
  { prepare, insertNew, mayBeBegun, readsSnapshots = false }: DriverShortcuts<Connection>,
  line: Line<Connection>,
): Shortcuts {
  const isNested = (): boolean => line.isNested() || mayBeBegun?.(line.peek()) === true;

  async function attempt(table: Table, write: CheckedWrite): Promise<Outcome | "stale"> {
    const { action, rows, where, end, exposed } = write;
    const room = driver.maxParameters - write.size;
    if (action === "insert" && batchesOf(table, rows, room).length > 1) return "declined";
    if (action !== "delete" && room < Object.keys(rows[0] ?? {}).length) return "declined";
    try {
      const aligned = {
        where: alignTimes(table, rechecked(driver.dialect, where)),
        end: alignTimes(table, end),
        exposed: alignTimes(table, exposed),
      };
      const prepared = prepare(line.peek(), table, { ...write, ...aligned });
      if (!prepared) return "declined";
      // On PostgreSQL, a statement that fails takes the transaction around it along.
      if (!prepared.needsTransaction && !isNested()) return await line.statement(prepared.run);
      return await line.transaction(driver, (inner) => inner.statement(prepared.run));
    } catch (error) {
      if (error instanceof Refusal) return error.outcome;
      throw toSafeError(error, { verb: action === "delete" ? "delete" : "write", table, rows });
    }
  }

  return {
    readsSnapshots,
    isNested,

    async write(table, write) {
      const first = await attempt(table, write);
      const outcome = first === "stale" ? await attempt(table, write) : first;
      return outcome === "stale" ? "declined" : outcome;
    },

    async insertNew(table, rows) {
      const keys: Row[][] = [];
      for (const batch of insertNew
        ? batchesOf(table, rows, driver.maxParameters)
        : rows.map((row) => [row])) {
        const inserted = line.statement((connection) =>
          (insertNew ?? driver.insert)(connection, table, batch),
        );
        const safe = inserted.catch((error: unknown) =>
          Promise.reject(toSafeError(error, { verb: "write", table, rows: batch })),
        );
        keys.push(await (insertNew ? safe : unlessDuplicate(safe)));
      }
      return keys.flat();
    },
  };
}
