// The members of a client that are not public.
import type { Row } from "../../base/objects.js";
import type { Client } from "./client.js";

export interface Transaction {
  readonly kind: "itx" | "batch";
  readonly id: string | number;
  readonly index?: number;
}

interface Request {
  readonly transaction?: Transaction;
}

export type Send = (request: Request) => Promise<unknown>;

interface Internals {
  readonly _originalClient: Client;
  readonly _requestHandler: { request: Send };
  readonly _engine: { transaction(action: string, headers: unknown, info: Row): Promise<unknown> };
  readonly _extensions: { isEmpty(): boolean };
  _createPrismaPromise(run: (transaction: Transaction) => Promise<void>): PromiseLike<void>;
}

export function internalsOf(client: Client): Internals {
  return client as unknown as Internals;
}

/** The same object for every client of one transaction. */
export function transactionOf(client: Client): Transaction {
  let found: Transaction | undefined;
  void internalsOf(client)
    ._createPrismaPromise((transaction) => Promise.resolve(void (found = transaction)))
    .then();
  return found as Transaction;
}
