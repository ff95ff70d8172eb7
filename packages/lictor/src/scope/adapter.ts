import type { Row } from "../base/objects.js";
import type { Relation, Table } from "../filter/table.js";
import type { Predicate } from "./predicate.js";
import type { Shortcuts } from "./writing/shortcuts.js";

export interface Order {
  readonly column: string;
  readonly direction: "asc" | "desc";
}

export interface Selection {
  readonly where: Predicate;
  /** Every column when absent. */
  readonly columns?: readonly string[];
  readonly orderBy?: readonly Order[];
  readonly limit?: number;
  readonly offset?: number;
  /** Nobody else may change the selected rows until the transaction ends. Only asked for inside one. */
  readonly lock?: boolean;
  /** Numbers to select beside each row's columns. Only asked of an adapter that `writesSql`. */
  readonly extras?: readonly Extra[];
}

/** What a stored time has beyond its milliseconds, how many related rows match, or 1 if the row itself does. */
export type Extra =
  | { readonly microseconds: string }
  | { readonly count: Relation; readonly where: Predicate }
  | { readonly matches: Predicate };

/** The property under which a row brings one of the `extras`. It is one word in one case, which no plugin renames. */
export function extraName(index: number): string {
  return `lictor${"x".repeat(index + 1)}`;
}

/** A count of the matching rows for each set of values in `by`; or, with no `by`, the `total` of one column. */
export interface Aggregation {
  readonly where: Predicate;
  readonly by: readonly string[];
  readonly total?: { readonly of: "sum" | "avg" | "min" | "max"; readonly column: string };
  /** How the groups are ordered by their values, if that matters. */
  readonly sorted?: "asc" | "desc";
}

/** One row of an aggregation's result. */
export interface Tally {
  /** The values of `by`. */
  readonly group: Row;
  readonly count: number;
  /** In the type that the column loads as, except that the average of whole numbers is a number. `null` for no values. */
  readonly total?: unknown;
}

/** A named subquery in which each column is NULL on the rows that do not match its `when`. */
export interface DerivedTable extends Pick<Selection, "where" | "orderBy" | "limit" | "offset"> {
  readonly name: string;
  readonly columns: readonly { readonly column: string; readonly when: Predicate }[];
}

/**
 * Runs statements through an ORM. It decides nothing: values are validated and rules applied before it is called.
 * Rows are fresh plain objects, keyed by the ORM's property names.
 */
export interface Adapter {
  /** How many values one statement may hold. Batches of keys are cut to fit. */
  readonly maxParameters: number;
  /** Whether it translates the extensions that `toSql` knows. If not, the filters that need them are refused. */
  readonly extendedFilters?: boolean;
  /** Whether it also lets `toSql` apply each parent's limit, and answers `extras`, and `min` and `max` as totals. */
  readonly writesSql?: boolean;
  /** For Prisma, which settles some clauses in queries of their own. A caller's then come with their `sightOf`. */
  readonly settlesClauses?: boolean;
  /** Says where NULL sorts. */
  readonly dialect?: "postgres" | "mysql" | "sqlite";
  aggregate?(table: Table, aggregation: Aggregation): Promise<Tally[]>;
  /** The ORM's own form of a derived table. */
  asTable?(table: Table, derived: DerivedTable): unknown;
  /** The ORM's own form of a predicate; never `undefined`. */
  condition(table: Table, where: Predicate): unknown;
  /** The same, joined by AND to one of the application's own. Without it, that one is treated as `whereRaw` would. */
  conditionWith?(table: Table, where: Predicate, own: unknown): unknown;
  select(table: Table, selection: Selection): Promise<Row[]>;
  count(table: Table, where: Predicate): Promise<number>;
  /** Inserts at least one row, inside a transaction, and returns the keys of the new rows in the same order. */
  insert(table: Table, rows: readonly Row[]): Promise<Row[]>;
  /** Sets at least one column. Returns how many rows matched, whether or not their values changed. `key` is the one in `where`, if the write names its row. */
  update(table: Table, where: Predicate, data: Row, key?: Row): Promise<number>;
  delete(table: Table, where: Predicate, key?: Row): Promise<number>;
  /** Undoes everything `work` did if it throws, and only that: inside another transaction this is a savepoint. */
  transaction<Result>(work: (adapter: Adapter) => Promise<Result>): Promise<Result>;
  /** The same, where each read must see all that is committed by then. Absent where that is the database's way. */
  readonly freshTransaction?: Adapter["transaction"] | undefined;
  /** Runs the application's code, such as a validator, so that its queries join the transaction that this is on. */
  share?<Result>(work: () => Promise<Result>): Promise<Result>;
  /** The same object for callers that may wait for each other. Code inside a transaction must not wait for code outside it. */
  place?(): object;
  /** This adapter on the transaction that its client now stands for, if it does. */
  pinned?(): Adapter | undefined;
  /** For the built-in adapters. Without it, every write takes a transaction. */
  readonly shortcuts?: Shortcuts | undefined;
  /** This adapter on a transaction that the user began. */
  using(transaction: unknown): Adapter;
}
