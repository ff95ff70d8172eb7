import { Adopted } from "../../base/attached.js";
import { UsageError } from "../../base/errors.js";
import { isThenable, type Row } from "../../base/objects.js";
import type { Table } from "../../filter/table.js";

/**
 * Notes on a plain row where it came from. They are private fields, so JSON, spread, `util.inspect` and reflection
 * cannot see them; a WeakMap would hide them as well, at many times the cost per row.
 */
export class Origin extends Adopted {
  readonly #table: Table;
  readonly #stored: Row | (() => Row) | undefined;

  /** `stored` is the whole row behind a masked one, or gets the one behind a live record. A row can be marked once. */
  constructor(row: object, table: Table, stored?: Row | (() => Row)) {
    super(row);
    this.#table = table;
    this.#stored = stored;
  }

  static table(row: object): Table | undefined {
    return #table in row ? row.#table : undefined;
  }

  /** A masked row with its hidden columns back, for a rule to read. Any other value is returned as it is. */
  static unmasked<Value>(value: Value): Value {
    const stored = typeof value === "object" && value && #stored in value && value.#stored;
    if (!stored) return value;
    return (typeof stored === "function" ? stored() : { ...stored, ...value }) as Value;
  }
}

/** The row that a check should read, after making sure it was given one record of this model. */
export function recordOf(table: Table, record: unknown): Row {
  if (typeof record !== "object" || !record || Array.isArray(record) || isThenable(record)) {
    throw new UsageError(`Expected one ${table.name} record, not an id, a list, a promise or nothing.`);
  }
  const origin = Origin.table(record);
  if (!origin) return record as Row;
  if (origin !== table)
    throw new UsageError(`Expected a record of ${table.name}, and got one of ${origin.name}.`);
  return Origin.unmasked(record as Row);
}
