import { UsageError } from "../base/errors.js";
import type { Row } from "../base/objects.js";
import { shared } from "../base/shared.js";
import type { Table } from "../filter/table.js";
import type { Adapter, Aggregation, DerivedTable, Selection, Tally } from "../scope/adapter.js";
import type { Predicate } from "../scope/predicate.js";
import { alignSelection, alignTimes } from "./align-times.js";
import { batchesOf } from "./batches.js";
import { Line, type Transactions } from "./connection/line.js";
import { turnsOf } from "./connection/turns.js";
import type { Dialect } from "./dialect.js";
import { type Attempt, toSafeError } from "./failures.js";
import { rechecked } from "./rechecked.js";
import { bindShortcuts, type DriverShortcuts } from "./shortcuts.js";

/**
 * The statements of one ORM. A `Connection` is its client or one of its transactions. Values arrive validated, and
 * rows leave as fresh plain objects keyed by column name.
 *
 * @example
 * const driver: Driver<Pool | PoolClient> = { maxParameters: 16_000, select, count, insert, update, ...rest };
 */
export interface Driver<Connection> {
  /** How many values a batch of keys or rows is cut to. Leave room: comparing a time can take two. */
  readonly maxParameters: number;
  /**
   * Set it if every predicate goes through `toSql`, with a writer that has `from`. It turns on `endsWith`,
   * `ignoreCase`, `has`, `hasSome`, `path` and the ancestor filters.
   */
  readonly extendedFilters?: boolean;
  /** For Lictor's own SQL drivers, which can put a count or each parent's limit into one statement. */
  readonly writesSql?: boolean;
  /** For Lictor's own Prisma driver, which settles some clauses in queries of their own. */
  readonly settlesClauses?: boolean;
  /** Says where NULL sorts, which `page` has to know. */
  readonly dialect?: Dialect;
  /** For `sum`, `avg`, `countBy` and `withCount`. */
  aggregate?(connection: Connection, table: Table, aggregation: Aggregation): Promise<Tally[]>;
  /** For `asTable`. */
  asTable?(connection: Connection, table: Table, derived: DerivedTable): unknown;
  /** Whether this is a client or transaction of the ORM. */
  isConnection(value: unknown): value is Connection;
  /** Nothing for a pool. For a transaction or a client with a single connection, an object that stands for it. */
  singleConnection(connection: Connection): object | undefined;
  /** The ORM's own form of a predicate; never `undefined`. */
  condition(table: Table, where: Predicate): unknown;
  /** The same, joined by AND to one of the application's own. Without it, that one is treated as `whereRaw` would. */
  conditionWith?(table: Table, where: Predicate, own: unknown): unknown;
  select(connection: Connection, table: Table, selection: Selection): Promise<Row[]>;
  count(connection: Connection, table: Table, where: Predicate): Promise<number>;
  /** The rows all set the same columns, perhaps none, and fit in one statement. Returns their keys, in order. */
  insert(connection: Connection, table: Table, rows: readonly Row[]): Promise<Row[]>;
  /** Returns how many rows matched, whether or not their values changed. `key` is the one in `where`, if the write names its row. */
  update(connection: Connection, table: Table, where: Predicate, data: Row, key?: Row): Promise<number>;
  delete(connection: Connection, table: Table, where: Predicate, key?: Row): Promise<number>;
  /** Undoes what `work` did if it throws, and only that: on a transaction this is a savepoint. */
  transaction<Result>(connection: Connection, work: (inner: Connection) => Promise<Result>): Promise<Result>;
  /** The same at READ COMMITTED, for a database whose transactions read from a snapshot otherwise. */
  readonly freshTransaction?: Driver<Connection>["transaction"] | undefined;
  /**
   * From now on, sends every statement of the user's transaction through `inTurn`, which makes it wait while a write has
   * a savepoint open. Without this, undoing a refused write also undoes what the user ran beside it.
   */
  intercept?(transaction: Connection, inTurn: InTurn): void;
  /** For the built-in drivers. */
  readonly shortcuts?: DriverShortcuts<Connection>;
}

/** Runs a statement once it has the connection. */
export type InTurn = <Result>(statement: () => PromiseLike<Result>) => Promise<Result>;

function bind<Connection>(driver: Driver<Connection>, line: Line<Connection>): Adapter {
  async function run<Result>(
    attempt: Attempt,
    statement: (connection: Connection) => Promise<Result>,
  ): Promise<Result> {
    try {
      return await line.statement(statement);
    } catch (error) {
      throw toSafeError(error, attempt);
    }
  }

  async function transact<Result>(
    transactions: Transactions<Connection>,
    work: (adapter: Adapter) => Promise<Result>,
  ): Promise<Result> {
    let thrown: { error: unknown } | undefined;
    try {
      return await line.transaction(transactions, async (inner) => {
        try {
          return await work(bind(driver, inner));
        } catch (error) {
          thrown = { error };
          throw error;
        }
      });
    } catch (error) {
      // What the work threw is the caller's own. Anything else came from BEGIN, or a constraint deferred to COMMIT.
      throw thrown ? thrown.error : toSafeError(error, { verb: "write" });
    }
  }

  const { aggregate, asTable, dialect, freshTransaction } = driver;
  return {
    maxParameters: driver.maxParameters,
    extendedFilters: driver.extendedFilters,
    writesSql: driver.writesSql,
    settlesClauses: driver.settlesClauses,
    dialect: driver.dialect,
    aggregate:
      aggregate &&
      ((table, asked) =>
        run({ verb: "read", table }, (connection) =>
          aggregate.call(driver, connection, table, { ...asked, where: alignTimes(table, asked.where) }),
        )),
    asTable:
      asTable &&
      ((table, derived) =>
        asTable.call(driver, line.connection, table, {
          ...derived,
          where: alignTimes(table, derived.where),
          columns: derived.columns.map(({ column, when }) => ({ column, when: alignTimes(table, when) })),
        })),
    condition: (table, where) => driver.condition(table, alignTimes(table, where)),
    conditionWith:
      driver.conditionWith &&
      ((table, where, own) => driver.conditionWith?.(table, alignTimes(table, where), own)),
    select: (table, selection) =>
      run({ verb: "read", table }, (connection) => {
        const asked = selection.lock
          ? { ...selection, where: rechecked(driver.dialect, selection.where) }
          : selection;
        return driver.select(connection, table, alignSelection(table, asked));
      }),
    count: (table, where) =>
      run({ verb: "read", table }, (connection) => driver.count(connection, table, alignTimes(table, where))),
    insert: (table, rows) =>
      run({ verb: "write", table, rows }, async (connection) => {
        const keys: Row[][] = [];
        for (const batch of batchesOf(table, rows, driver.maxParameters))
          keys.push(await driver.insert(connection, table, batch));
        return keys.flat();
      }),
    update: (table, where, data, key) =>
      run({ verb: "write", table, rows: [data] }, (connection) =>
        driver.update(connection, table, alignTimes(table, rechecked(driver.dialect, where)), data, key),
      ),
    delete: (table, where, key) =>
      run({ verb: "delete", table }, (connection) =>
        driver.delete(connection, table, alignTimes(table, rechecked(driver.dialect, where)), key),
      ),
    transaction: (work) => transact(driver, work),
    freshTransaction:
      freshTransaction && ((work) => transact({ dialect, transaction: freshTransaction }, work)),
    shortcuts: driver.shortcuts && bindShortcuts(driver, driver.shortcuts, line),
    share: (work) => line.share(work),
    place: () => line.place(),
    pinned() {
      const pinned = line.pinned();
      return pinned && bind(driver, pinned);
    },
    using: (transaction) => bind(driver, lineUsing(driver, transaction, line)),
  };
}

const intercepted = /* @__PURE__ */ shared("intercepted", () => new WeakSet<object>());

function requireConnection<Connection>(driver: Driver<Connection>, given: unknown): Connection {
  if (driver.isConnection(given)) return given;
  throw new UsageError("Expected a client or transaction of the ORM that these models are defined with.");
}

/** The line of the client that the models are defined on. */
function rootLine<Connection>(driver: Driver<Connection>, client: Connection): Line<Connection> {
  const { transactionNow, hasHooks, isBorrowed } = driver.shortcuts ?? {};
  const single = transactionNow?.(client) ? undefined : driver.singleConnection(client);
  const line = new Line(client, single && turnsOf(single), undefined);
  line.hasHooks = Line.followsCalls && hasHooks?.(client) === true;
  line.isBorrowed = isBorrowed?.bind(undefined, client);
  line.standsFor = (): Line<Connection> | undefined => {
    const transaction = transactionNow?.(client);
    return transaction && lineUsing(driver, transaction, line);
  };
  return line;
}

function lineUsing<Connection>(
  driver: Driver<Connection>,
  given: unknown,
  outer: Line<Connection>,
): Line<Connection> {
  const connection = requireConnection(driver, given);
  const single = driver.singleConnection(connection);
  const line = new Line(connection, single && turnsOf(single), single && outer.root);
  if (single && Line.followsCalls && !intercepted.has(single)) {
    intercepted.add(single);
    driver.intercept?.(connection, (statement) => line.statement(async () => statement()));
  }
  return line;
}

/**
 * Completes a driver into the adapter that `createModels` takes. It adds what every ORM needs alike: errors without
 * row data, exact comparison of times, inserts cut to size, and taking turns on a single connection.
 *
 * @example
 * const models = createModels(tables, createAdapter(driver, pool));
 */
export function createAdapter<Connection>(driver: Driver<Connection>, connection: Connection): Adapter {
  return bind(driver, rootLine(driver, requireConnection(driver, connection)));
}
