import type { Issue } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import { sharedWeakMap } from "../../base/shared.js";
import type { Table } from "../../filter/table.js";
import type { Adapter } from "../adapter.js";
import type { Authority } from "../authority.js";

/** What a write is about to do to one row. */
export interface Change {
  /** Absent on create. */
  readonly stored: Row | undefined;
  /** The whole row as it would be afterwards; on create, the columns that have a value so far. */
  readonly record: Row;
  /** The columns being set. A hidden one counts even if it keeps its value, or the outcome would give that away. */
  readonly changed: readonly string[];
  /** Those of them whose stored value the user may not view. */
  readonly hidden?: readonly string[];
}

export interface Writing {
  /** The power the scope came out of, else the current one, if any. */
  readonly authority: Authority | undefined;
  /** Inside the write's transaction, if that has begun. Any query must go through it. */
  readonly adapter: Adapter;
  /** An earlier stage of the same write, whose answers from the database still stand. */
  readonly continues?: Writing;
}

/** A model's own rules about values, which bind every scope of it. */
export interface ValueRules {
  /** Whether `check` needs more of the row than this data, such as the stored row or a new one's defaults. */
  readsRow(data: Row, isNew: boolean, authority: Authority | undefined): boolean;
  /** Whether the allowed values depend on the record, so that a verdict may tell of the rows which that points to. */
  readsRecord(authority: Authority | undefined): boolean;
  declares(column: string): boolean;
  /** The values to add to a new record. */
  defaults(record: Row, writing: Writing): Promise<Row>;
  /** Those of them that can be told at once, without the database. */
  knownDefaults(record: Row, authority: Authority): Row;
  /** Whether a new record's value for this column passes. Nothing if that cannot be told at once. */
  knownVerdict(record: Row, column: string, authority: Authority): boolean | undefined;
  check(changes: readonly Change[], writing: Writing): Promise<Issue[]>;
}

export const valueRules = /* @__PURE__ */ sharedWeakMap<Table, ValueRules>("valueRules");

/**
 * The columns that a new row leaves out and that the database will not fill in. Whether a nullable one has a default
 * only shows once the row is inserted, so a check that writes nothing has to presume that it has none.
 */
export function omittedColumns(table: Table, data: Row, presumeNull: boolean): string[] {
  return [...(table.columns?.values() ?? [])]
    .filter(
      ({ name, required, nullable }) => data[name] === undefined && (required || (presumeNull && nullable)),
    )
    .map(({ name }) => name);
}
