import { UsageError } from "../../base/errors.js";
import { shared, sharedWeakMap } from "../../base/shared.js";

/** The ORM's transactions that are over, where their connection and so their turns go on. */
export const endedTransactions: WeakSet<object> = /* @__PURE__ */ shared("ended", () => new WeakSet());

export function tooLate(): Promise<never> {
  return Promise.reject(new UsageError("This write came after the end of its transaction. Await it inside."));
}

/**
 * Shares one connection. A transaction has it alone: a statement that slipped in would see its uncommitted rows and
 * be undone with it. Statements wait for transactions, and never for each other.
 */
export class Turns {
  #lastTransaction: Promise<unknown> | undefined;
  readonly #statements = new Set<Promise<unknown>>();
  #hasEnded = false;

  statement<Result>(run: () => Promise<Result>): Promise<Result> {
    const result = this.#lastTransaction ? this.#lastTransaction.then(run) : run();
    const forget = (): boolean => this.#statements.delete(settled);
    const settled: Promise<unknown> = result.then(forget, forget);
    this.#statements.add(settled);
    return result;
  }

  transaction<Result>(run: () => Promise<Result>): Promise<Result> {
    if (this.#hasEnded) return tooLate();
    const result = Promise.all([this.#lastTransaction, ...this.#statements]).then(run);
    const forget = (): void => {
      if (this.#lastTransaction === settled) this.#lastTransaction = undefined;
    };
    const settled: Promise<unknown> = result.then(forget, forget);
    this.#lastTransaction = settled;
    this.#statements.clear();
    return result;
  }

  /** For a transaction that is about to end: it takes no more writes, and waits for those that it has. */
  end(): Promise<unknown> | undefined {
    this.#hasEnded = true;
    return this.drained();
  }

  /** Resolves once all that has been queued so far has ended. Nothing if there is nothing to wait for. */
  drained(): Promise<unknown> | undefined {
    if (!this.#lastTransaction && this.#statements.size === 0) return undefined;
    return Promise.all([this.#lastTransaction, ...this.#statements]);
  }
}

const queues = /* @__PURE__ */ sharedWeakMap<object, Turns>("turns");

/** The same queue for every set of models on this connection. */
export function turnsOf(connection: object): Turns {
  const turns = queues.get(connection) ?? new Turns();
  queues.set(connection, turns);
  return turns;
}
