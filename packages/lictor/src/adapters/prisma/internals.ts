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

/** The transaction that a client's queries go to, if any. Each call makes a promise. */
export function currentOf(client: Client): Transaction | undefined {
  let found: Transaction | undefined;
  void internalsOf(client)
    ._createPrismaPromise((transaction) => Promise.resolve(void (found = transaction)))
    .then();
  return found;
}

/** Told by where its queries go, since a proxy may fill in the members that a transaction lacks. */
export function isTransaction(client: Client): boolean {
  return currentOf(client) !== undefined;
}

/** The same object for every client of one transaction. */
export function transactionOf(transaction: Client): Transaction {
  return currentOf(transaction) as Transaction;
}

/** Whether `$transaction` is Prisma's own. One that replaces it may hand out a transaction that is open already. */
export function beginsItself(client: Client): boolean {
  let own: unknown = internalsOf(client)._originalClient;
  while (own && !Object.hasOwn(own, "_transactionWithCallback")) own = Object.getPrototypeOf(own);
  return Reflect.get(client, "$transaction") === Reflect.get(own ?? {}, "$transaction");
}
