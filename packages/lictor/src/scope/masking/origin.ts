import { Adopted } from "../../base/attached.js";
import { quote, UndecidableError, UsageError } from "../../base/errors.js";
import { isPlainObject, isThenable, type Row } from "../../base/objects.js";
import { shared } from "../../base/shared.js";
import { standIns } from "../../base/stand-ins.js";
import type { Table } from "../../filter/table.js";
import type { Authority } from "../authority.js";
import { made } from "../facade-marks.js";

/** How the rows of one load were masked. */
export interface Masking {
  readonly table: Table;
  /** Whose field rules were applied. */
  readonly authority: Authority | undefined;
  /** Whether `select` may have left columns unfetched. */
  readonly isPartial?: boolean;
  /** For a row that `build` made: the fields that a write would fill in again. */
  readonly filled?: readonly string[];
  /** Whether they were made of rows that a token had kept columns from. */
  readonly isStripped?: boolean;
}

/** The whole row behind a masked one, or a function that gets the one behind a live record. */
type Stored = Row | (() => Row);

interface Origins {
  /** A row can be marked once. `stored` is absent where nothing was masked. */
  new (row: object, masking: Masking, stored?: Stored): object;
  masking(row: object): Masking | undefined;
  stored(row: object): Stored | undefined;
}

/**
 * Notes on a plain row where it came from. They are private fields, so JSON, spread, `util.inspect` and reflection
 * cannot see them; a WeakMap would hide them as well, at many times the cost per row.
 */
export const Origin: Origins = /* @__PURE__ */ shared(
  "origins",
  () =>
    class extends Adopted {
      readonly #masking: Masking;
      readonly #stored: Stored | undefined;

      constructor(row: object, masking: Masking, stored?: Stored) {
        super(row);
        this.#masking = masking;
        this.#stored = stored;
      }

      static masking(row: object): Masking | undefined {
        return #masking in row ? row.#masking : undefined;
      }

      static stored(row: object): Stored | undefined {
        return #stored in row ? row.#stored : undefined;
      }
    },
);

/** The model of a row that Lictor loaded. */
export function tableOfRow(row: object): Table | undefined {
  return Origin.masking(row)?.table;
}

/** Whose field rules were applied to a row that Lictor loaded. */
export function maskedBy(row: object): Authority | undefined {
  return Origin.masking(row)?.authority;
}

/** Nothing unless `build` made the row. */
export function filledIn(row: object): readonly string[] | undefined {
  return Origin.masking(row)?.filled;
}

/** Whether a masked row has been given another value for this column. */
export function isAssigned(row: Row, name: string): boolean {
  const stored = Origin.stored(row);
  return typeof stored === "object" && name in row && !Object.is(row[name], stored[name]);
}

/** Whether a value has columns behind it that it may not show. */
export function isMasked(value: object): boolean {
  return Origin.stored(value) !== undefined;
}

/** Lets an extension of a masked row count as that row, wherever a record is taken. */
export function shareOrigin(extension: object, target: object): void {
  if (isMasked(target))
    new Origin(extension, Origin.masking(target) as Masking, () => wholeRow(target as Row));
}

/** The masked row that an extension stands for. Any other value is returned as it is. */
export function behindExtensions(value: unknown): unknown {
  let target = value as object;
  for (let inner; (inner = standIns.get(target)?.parts[0]);) target = inner;
  return target !== value && isMasked(target) ? target : value;
}

/** A masked row with its hidden columns back, for a rule to read. Any other row is returned as it is. */
export function wholeRow(row: Row): Row {
  const stored = Origin.stored(row);
  if (!stored) return row;
  const whole = typeof stored === "function" ? stored() : plainCopy(tableOfRow(row) as Table, stored, row);
  if (isPartial(row)) guardUnfetched(tableOfRow(row) as Table, whole);
  return whole;
}

export function isPartial(row: object): boolean {
  return Origin.masking(row)?.isPartial === true;
}

/** Whether a row came from a token that may not read its model, and so lacks columns that its user would have. */
export function isStripped(row: object): boolean {
  const masking = Origin.masking(row);
  if (!masking) return made.get(row)?.record?.isStripped === true;
  return masking.isStripped === true || masking.authority?.withholds(masking.table) === true;
}

/** To a hand-written check, a `locked` that was not fetched would read as "not locked". */
export function guardUnfetched(table: Table, whole: Row): void {
  for (const name of table.columns?.keys() ?? []) {
    if (name in whole) continue;
    Object.defineProperty(whole, name, {
      get() {
        throw new UndecidableError(
          `This ${table.name} lacks ${quote(name)}, which the check needs. Select that column too.`,
        );
      },
    });
  }
}

/** The row that a check should read, after making sure it was given one record of this model. */
export function recordOf(table: Table, record: unknown): Row {
  if (typeof record !== "object" || !record || Array.isArray(record) || isThenable(record)) {
    throw new UsageError(`Expected one ${table.name} record, not an id, a list, a promise or nothing.`);
  }
  const origin = tableOfRow(record) ?? made.get(record)?.record?.table;
  if (!origin) return record as Row;
  if (origin !== table)
    throw new UsageError(`Expected a record of ${table.name}, and got one of ${origin.name}.`);
  return wholeRow(record as Row);
}

/** `recordOf` for a reader that itself knows what to do about a column that was not fetched. */
export function fetchedOf(table: Table, record: unknown): Row {
  const row = recordOf(table, record);
  return isPartial(record as Row) ? { ...row } : row;
}

/** Copies of entities, whose getters a spread would drop. */
const forwarding = /* @__PURE__ */ shared("forwarding", () => new WeakSet<object>());

/** `{ ...record, ...over }`, which also has what an ORM's entity keeps behind getters: a rule would read that as absent. */
export function plainCopy(table: Table, record: Row, over?: Row): Row {
  const copy = { ...record, ...over };
  if (isPlainObject(record as unknown) && !forwarding.has(record)) return copy;
  for (const name of table.columns?.keys() ?? [])
    if (!(name in copy) && record[name] !== undefined) copy[name] = record[name];
  // The rest is read only if a rule asks, since a relation may load itself, or throw.
  const names = [...table.relations.keys()];
  for (let on: unknown = record; on; on = Object.getPrototypeOf(on)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(on)))
      if (typeof value !== "function") names.push(name);
  }
  for (const name of names)
    if (!(name in copy)) Object.defineProperty(copy, name, { get: () => record[name], configurable: true });
  forwarding.add(copy);
  return copy;
}

/** Whether a record masks itself as it is read, as a restricted one does. Its members are not for walking through. */
export function isLive(value: object): boolean {
  return typeof Origin.stored(value) === "function" && !standIns.has(value);
}

/** Lets a copy of a row count as that row. */
export function copyOrigin(copy: object, row: object): void {
  const masking = Origin.masking(row);
  if (masking) new Origin(copy, masking, Origin.stored(row));
}

const NOTHING: readonly string[] = [];

/** The columns that a masked row keeps back. Whatever is made of the row must keep them back too, under any power. */
export function concealedIn(record: object): readonly string[] {
  if (!isMasked(record)) return NOTHING;
  // An extension may have a method under a hidden column's name.
  const row = behindExtensions(record) as object;
  const { columns } = tableOfRow(row) as Table;
  return Object.keys(wholeRow(row as Row)).filter((name) => columns?.has(name) !== false && !(name in row));
}
