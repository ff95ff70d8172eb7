import { UsageError } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import { shared, sharedWeakMap } from "../../base/shared.js";
import { asyncContext } from "../connection/async-context.js";
import { abandoned } from "../connection/line.js";
import { Turns, turnsOf } from "../connection/turns.js";
import type { InTurn } from "../driver.js";
import { withSavepoint } from "../savepoint.js";
import type { Client, Delegate } from "./client.js";
import {
  beginsItself,
  internalsOf,
  isTransaction,
  type Send,
  type Transaction,
  transactionOf,
} from "./internals.js";

// Prisma has no public way to see the requests of a transaction, or to keep a query extension from taking a query out
// of one. Every client that `$extends` or `$transaction` derives shares one request handler, so both are done there.

/** A statement of Lictor's that is on its way through the client's extensions. */
interface Statement {
  readonly handler: object;
  readonly transaction: Transaction;
  /** The requests of each `$transaction([...])` that an extension has made, until all of them are there. */
  readonly batches: Map<
    unknown,
    { readonly index: number; send(after: Promise<unknown>): Promise<unknown> }[]
  >;
  /** Whether one of its requests failed, which the extension may have kept to itself. */
  failed: boolean;
  /** The transactions that its hooks have begun and not yet ended. They are part of its own. */
  readonly borrowed: Set<Promise<void>>;
  /** Whether one of those was to be undone, which only undoing the whole can do. */
  isRolledBack: boolean;
  /** What its hooks send waits while one of their writes has a savepoint open, or undoing that would undo it too. */
  readonly turns: Turns;
  /** The statement whose hook sent it. What its own hooks send late belongs to that one. */
  readonly caller: Statement | undefined;
  ended: boolean;
}

const statements = /* @__PURE__ */ shared("prisma statements", () => asyncContext<Statement>());
const watched = /* @__PURE__ */ shared("prisma handlers", () => new WeakSet<object>());
const queues = /* @__PURE__ */ sharedWeakMap<Transaction, InTurn>("prisma queues");
/** The queue of each transaction in which a write is under way, by the id that its commit or rollback will name. */
const writes = /* @__PURE__ */ shared("prisma writes", () => new Map<unknown, InTurn>());

// Taken now, so that a test's fake timers do not stop it.
const nextTask = globalThis.setImmediate ?? globalThis.setTimeout;

type End = (isCommitted: boolean) => void;

/** Notes that a hook has begun a transaction. */
function borrow(statement: Statement): End {
  let end = (): void => undefined;
  const ended = new Promise<void>((resolve) => (end = resolve));
  statement.borrowed.add(ended);
  return (isCommitted) => {
    statement.isRolledBack ||= !isCommitted;
    statement.borrowed.delete(ended);
    end();
  };
}

/** A batch's requests arrive together but in any order. They run in theirs, as far as the first that fails. */
function inOrder(
  statement: Statement,
  { id, index = 0 }: Transaction,
  send: () => Promise<unknown>,
): Promise<unknown> {
  const batch = statement.batches.get(id) ?? [];
  if (batch.length === 0) {
    statement.batches.set(id, batch);
    const end = borrow(statement);
    nextTask(() => {
      let previous: Promise<unknown> = Promise.resolve();
      for (const request of batch.sort((one, other) => one.index - other.index))
        previous = request.send(previous);
      previous.then(
        () => end(true),
        () => end(false),
      );
    });
  }
  return new Promise((resolve) => {
    batch.push({
      index,
      send(after) {
        const result = after.then(send);
        resolve(result);
        return result;
      },
    });
  });
}

function currentOn(handler: object): Statement | undefined {
  let statement = statements?.getStore();
  while (statement && (statement.ended || statement.handler !== handler)) statement = statement.caller;
  return statement;
}

function watch(client: Client): void {
  const { _requestHandler: handler, _engine: engine } = internalsOf(client);
  if (watched.has(handler)) return;
  watched.add(handler);

  const send: Send = handler.request.bind(handler);
  handler.request = (request): Promise<unknown> => {
    const { transaction } = request;
    const statement = currentOn(handler);
    if (statement) {
      const inside = (): Promise<unknown> =>
        statement.turns
          .statement(() => send({ ...request, transaction: statement.transaction }))
          .catch((error: unknown) => {
            statement.failed = true;
            throw error;
          });
      return transaction?.kind === "batch" ? inOrder(statement, transaction, inside) : inside();
    }
    const inTurn = transaction && queues.get(transaction);
    return inTurn ? inTurn(() => send(request)) : send(request);
  };

  // An extension's interactive transaction is the write's own.
  const control = engine.transaction.bind(engine);
  const borrowed = Symbol("borrowed");
  engine.transaction = (action, headers, info): Promise<unknown> => {
    if (borrowed in info) return Promise.resolve((info[borrowed] as End)(action === "commit"));
    const inTurn = action !== "start" && writes.get(info.id);
    if (inTurn) return inTurn(() => control(action, headers, info));
    const statement = action === "start" && currentOn(handler);
    return statement
      ? Promise.resolve({ ...statement.transaction, [borrowed]: borrow(statement) })
      : control(action, headers, info);
  };
}

export function intercept(transaction: Client, inTurn: InTurn): void {
  if (!isTransaction(transaction)) return;
  watch(transaction);
  queues.set(transactionOf(transaction), inTurn);
}

/** Makes the end of an intercepted transaction wait for a write, which could not be undone after it. */
export async function holdingCommit<Result>(
  transaction: Client,
  write: () => Promise<Result>,
): Promise<Result> {
  const open = transactionOf(transaction);
  const inTurn = queues.get(open);
  if (!inTurn || writes.has(open.id)) return write();
  writes.set(open.id, inTurn);
  try {
    return await write();
  } finally {
    writes.delete(open.id);
  }
}

/** Runs a write that sets a savepoint. Inside a hook, it has the hooked statement's transaction to itself meanwhile. */
export function alone<Result>(client: Client, write: () => Promise<Result>): Promise<Result> {
  const outer = currentOn(internalsOf(client)._requestHandler);
  if (!outer || !statements) return write();
  return outer.turns.transaction(async () => {
    // Its own rollback goes only as far as the savepoint.
    const inner = { ...outer, borrowed: new Set<Promise<void>>(), turns: new Turns(), caller: outer };
    try {
      return await statements.run(inner, write);
    } finally {
      inner.ended = true;
      outer.failed ||= inner.failed;
    }
  });
}

/** Runs a write in a transaction that may be the application's, and shared with other writes. */
function apart<Result>(transaction: Client, work: (transaction: Client) => Promise<Result>): Promise<Result> {
  const send = (statement: string): Promise<unknown> => executeUnextended(transaction, statement);
  return turnsOf(transactionOf(transaction)).transaction(() => withSavepoint(send, () => work(transaction)));
}

/** Begins a write's transaction. Inside a hook that is only borrowed, so a savepoint has to undo a refused write. */
export function begin<Result>(
  client: Client,
  work: (transaction: Client) => Promise<Result>,
): Promise<Result> {
  const { _originalClient: original } = internalsOf(client);
  if (!isInHook(client))
    return client.$transaction(beginsItself(client) ? work : (transaction) => apart(transaction, work));
  const send = async (sql: string): Promise<unknown> => await original.$executeRawUnsafe(sql);
  return alone(client, () => withSavepoint(send, () => client.$transaction(work)));
}

/** A write that a hook did not await could not be undone once the transaction has gone on. */
async function withHooksDone<Result>(statement: Statement, run: () => PromiseLike<Result>): Promise<Result> {
  const { turns, borrowed } = statement;
  const unfinished = (): Promise<unknown> | undefined => turns.drained() ?? [...borrowed][0];
  try {
    return await run();
  } finally {
    for (let busy = unfinished(); busy; busy = unfinished()) await busy;
    statement.ended = true;
  }
}

export function isInHook(client: Client): boolean {
  return currentOn(internalsOf(client)._requestHandler) !== undefined;
}

export function isExtended(client: Client): boolean {
  return !internalsOf(client)._extensions.isEmpty();
}

/** Runs a statement of this transaction. Whatever the client's extensions send for it stays in the transaction too. */
export async function keepInside<Result>(
  transaction: Client,
  run: () => PromiseLike<Result>,
): Promise<Result> {
  if (!statements || !isExtended(transaction)) return run();
  watch(transaction);
  const handler = internalsOf(transaction)._requestHandler;
  const caller = currentOn(handler);
  const statement: Statement = {
    handler,
    transaction: transactionOf(transaction),
    batches: new Map(),
    failed: false,
    borrowed: new Set(),
    isRolledBack: false,
    turns: caller?.turns ?? new Turns(),
    caller,
    ended: false,
  };
  // Prisma's promises start when they are awaited, which must be inside.
  const result = await statements.run(statement, () => withHooksDone(statement, run));
  // PostgreSQL answers the COMMIT of a failed transaction with a rollback, and no error.
  if (statement.failed) await executeUnextended(transaction, "select 1").catch(abandoned);
  if (statement.isRolledBack) {
    throw new UsageError(
      "A Prisma extension's $transaction failed, and its error was caught. It was part of this statement's transaction, which has to be undone with it.",
    );
  }
  return result;
}

/** Runs SQL in a transaction, past the extensions: in a failed one, nothing may come before the rollback. */
export function executeUnextended(transaction: Client, sql: string): Promise<unknown> {
  const client =
    statements && isExtended(transaction) ? internalsOf(transaction)._originalClient : transaction;
  return keepInside(transaction, () => client.$executeRawUnsafe(sql));
}

/** A client's model, whose calls all keep inside the client's transaction if it is one. */
export function delegateOf(client: Client, property: string): Delegate {
  const model = (client as unknown as Record<string, Delegate>)[property] as Delegate;
  if (!isTransaction(client) || !isExtended(client)) return model;
  return new Proxy(model, {
    get: (_model, method: keyof Delegate) => (args: Row) =>
      keepInside<unknown>(client, () => model[method](args)),
  });
}
