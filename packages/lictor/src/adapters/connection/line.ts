import { UsageError } from "../../base/errors.js";
import { shared } from "../../base/shared.js";
import type { Dialect } from "../dialect.js";
import { asyncContext } from "./async-context.js";
import { endedTransactions, tooLate, Turns } from "./turns.js";

/** A stretch of code whose queries go to `line`, until it ends. */
interface Visit {
  readonly line: Line<unknown>;
  readonly caller: Visit | undefined;
  ended: boolean;
}

const visits = /* @__PURE__ */ shared("visits", () => asyncContext<Visit>());

function ongoing(visit: Visit | undefined): Visit | undefined {
  while (visit?.ended) visit = visit.caller;
  return visit;
}

export interface Transactions<Connection> {
  readonly dialect?: Dialect;
  transaction<Result>(connection: Connection, work: (inner: Connection) => Promise<Result>): Promise<Result>;
}

export function abandoned(): never {
  throw new UsageError(
    "A query failed inside this write's transaction, and its error was caught. The database has given the transaction up, so the write is undone.",
  );
}

/**
 * The way from an adapter to the database: a client, the user's transaction on it, or one that Lictor began on either.
 *
 * Code that runs inside a transaction, such as a callback, may query through any line that the transaction was begun on.
 * It would wait for ever for the connection that its own caller holds, so it is sent into the transaction. A query
 * that comes once the transaction is over goes to the line around it.
 */
export class Line<Connection> {
  /** Whether the runtime can tell which transaction a query comes from. */
  static readonly followsCalls = visits !== undefined;

  // No member is private by `#`, since a line of another copy of Lictor must open to this one.
  private closed = false;
  /** Whether something failed on it. The code that sent it may have caught the error. */
  private failed = false;
  /** For a client with one connection: whether the application's code runs inside its statements, and may query. */
  hasHooks = false;
  /** For a client: whether what it is sent now goes into a transaction of the ORM's, which has turns of its own. */
  isBorrowed: (() => boolean) | undefined;
  /** For a client: the line of the user's transaction that it stands for now, as a proxy can. */
  standsFor: (() => Line<Connection> | undefined) | undefined;
  /** For what a hook sends: the line whose turn it is using. */
  private host: Line<Connection> | undefined;

  constructor(
    readonly connection: Connection,
    /** Absent for a pool. */
    private readonly turns: Turns | undefined,
    /** Absent for a client. */
    private readonly outer: Line<Connection> | undefined,
    /** Whether the outer line's connection reaches it too, as with a savepoint that is set by hand. */
    private readonly isInline = false,
  ) {}

  get root(): Line<Connection> {
    return (this.outer ?? this.host)?.root ?? this;
  }

  statement<Result>(run: (connection: Connection) => Promise<Result>): Promise<Result> {
    const line = this.current();
    const connection = line.connectionFor(this);
    const turns = line.ownTurns();
    if (!turns) return run(connection);
    // A hook's query would wait for a write that waits for the hook, so it uses its statement's turn.
    if (line.hasHooks) return turns.statement(() => line.guest().open(() => run(connection)));
    return turns.statement(() => line.hold(() => run(connection)));
  }

  transaction<Result>(
    driver: Transactions<Connection>,
    work: (inner: Line<Connection>) => Promise<Result>,
  ): Promise<Result> {
    const line = this.current();
    if (endedTransactions.has(line.connection as object)) return tooLate();
    const connection = line.connectionFor(this);
    const begin = async (held: Line<Connection>): Promise<Result> => {
      // MySQL takes a savepoint outside a transaction too, and then commits each statement. Only releasing it fails.
      if (driver.dialect === "mysql" && line.outer)
        await driver.transaction(connection, () => Promise.resolve());
      return driver.transaction(connection, async (inner) => {
        const opened = new Line(inner, new Turns(), held, inner === connection);
        const result = await opened.open(work);
        // A COMMIT succeeds even if the database has given the transaction up. A savepoint does not.
        if (opened.failed) await driver.transaction(inner, () => Promise.resolve()).catch(abandoned);
        return result;
      });
    };
    // Inside a hook the ORM's turns keep writes apart. A second queue would be taken in the opposite order.
    if (line.isInline && line.turns && line.root.isBorrowed?.())
      return line.turns.statement(() => line.hold(begin));
    return line.ownTurns()?.transaction(() => line.hold(begin)) ?? begin(line);
  }

  /** Whether a statement would now be part of a transaction. */
  isNested(): boolean {
    return this.current().outer !== undefined;
  }

  /** The user's transaction that a statement would now go to, if it is only by way of this client's proxy. */
  pinned(): Line<Connection> | undefined {
    return this.visited() ? undefined : this.standsFor?.();
  }

  /** Stands for the queue that a statement would now be in. */
  place(): object {
    const line = this.current();
    return line.turns ?? line;
  }

  /** The client or transaction that a statement would now go to. */
  peek(): Connection {
    return this.current().connectionFor(this);
  }

  /** Sends the queries of `work` here, if this is a transaction. */
  share<Result>(work: () => Promise<Result>): Promise<Result> {
    const line = this.current();
    return line.outer ? line.visit(work) : work();
  }

  /** Where a query on this line goes now. */
  private current(): Line<Connection> {
    if (this.closed) return ((this.outer ?? this.host) as Line<Connection>).current();
    return this.visited() ?? this.standsFor?.()?.current() ?? this;
  }

  /** The line inside this one that the running code was called from. */
  private visited(): Line<Connection> | undefined {
    for (let visit = ongoing(visits?.getStore()); visit; visit = ongoing(visit.caller)) {
      const line = visit.line as Line<Connection>;
      if (!line.closed && line.isInside(this)) return line;
    }
    return undefined;
  }

  private isInside(other: Line<Connection>): boolean {
    return this.isSame(other) || (this.outer ?? this.host)?.isInside(other) === true;
  }

  private isSame(other: Line<Connection>): boolean {
    return other.turns ? this.turns === other.turns : this.connection === other.connection;
  }

  /** A query that joins keeps its own connection where that leads here, since it may have a schema or plugins of its own. */
  private connectionFor(sender: Line<Connection>): Connection {
    return this.isReachedBy(sender) ? sender.connection : this.connection;
  }

  private isReachedBy(sender: Line<Connection>): boolean {
    return this.isSame(sender) || (this.isInline && (this.outer as Line<Connection>).isReachedBy(sender));
  }

  private ownTurns(): Turns | undefined {
    return this.turns && !this.isBorrowed?.() ? this.turns : undefined;
  }

  private guest(): Line<Connection> {
    const guest = new Line(this.connection, new Turns(), undefined);
    guest.host = this;
    guest.hasHooks = true;
    return guest;
  }

  /** Uses a turn. On a transaction, what the ORM and its hooks send meanwhile is part of that turn. */
  private hold<Result>(work: (held: Line<Connection>) => Promise<Result>): Promise<Result> {
    if (!this.outer) return work(this);
    const held = new Line(this.connection, new Turns(), this, true);
    return held.open(work).then(
      (result) => {
        this.failed ||= held.failed;
        return result;
      },
      (error: unknown) => {
        this.failed = true;
        throw error;
      },
    );
  }

  /** Runs all that this line is for. */
  private async open<Result>(work: (line: Line<Connection>) => Promise<Result>): Promise<Result> {
    try {
      return await this.visit(() => work(this));
    } finally {
      this.closed = true;
      // A query that nobody awaited must not find the connection handed on to somebody else.
      await this.turns?.drained();
    }
  }

  private async visit<Result>(work: () => Promise<Result>): Promise<Result> {
    if (!visits) return work();
    const visit = { line: this, caller: ongoing(visits.getStore()), ended: false };
    try {
      return await visits.run(visit, work);
    } finally {
      visit.ended = true;
    }
  }
}
