import { UsageError } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import type { Table } from "../../filter/table.js";
import type { Predicate } from "../predicate.js";

/** A write that needs no stored row, with all that must hold for it. */
export interface CheckedWrite {
  readonly action: "insert" | "update" | "delete";
  /** The new rows, or the one set of changes. */
  readonly rows: readonly Row[];
  readonly where: Predicate;
  /** What each written row must match, or the whole write fails. */
  readonly end: Predicate;
  /** The part of `end` that does not follow from `where` and the data, as long as nothing else changes the rows. */
  readonly exposed: Predicate;
  /** How many values `where` and `end` hold together. */
  readonly size: number;
  /** Whether `end` is the very condition in `where`. */
  readonly endsAsItBegan?: boolean;
  /** Whether `end` reads other rows of the table, which it must see without the new ones. */
  readonly readsItself?: boolean;
  /** The key in `where`. Without it, an update or delete gives only a count. */
  readonly key?: Row | undefined;
  readonly skipDuplicates?: boolean;
}

/** The whole written rows, or how many. After the other two, nothing was written. */
export type Outcome = Row[] | number | "outside" | "declined";

/** What the built-in adapters can do in fewer statements. Their `update` also takes an `Increment` for a value. */
export interface Shortcuts {
  write(table: Table, write: CheckedWrite): Promise<Outcome>;
  /** `insert`, less the rows that a unique index refuses. Only asked for inside a transaction. */
  insertNew(table: Table, rows: readonly Row[]): Promise<Row[]>;
  /** Whether only a locking read sees the newest version of a row that an update matched and left as it was. */
  readonly readsSnapshots: boolean;
  /** Whether its statements are now part of a transaction. */
  isNested(): boolean;
}

const INCREMENT = Symbol.for("lictor.increment");

/** In the data of an update: the stored value plus `by`. No accepted value can look like one. */
export interface Increment {
  readonly [INCREMENT]: true;
  readonly by: unknown;
}

export function incrementBy(by: unknown): Increment {
  return { [INCREMENT]: true, by };
}

export function isIncrement(value: unknown): value is Increment {
  return typeof value === "object" && value !== null && INCREMENT in value;
}

const NO_TRANSACTIONS =
  "This write needs a transaction, and this driver has none, as on D1 and over Neon's HTTP. Nothing was written.";

export function noTransactions(): UsageError {
  return new UsageError(NO_TRANSACTIONS);
}

export function lacksTransactions(error: unknown): boolean {
  return error instanceof UsageError && error.message === NO_TRANSACTIONS;
}
