import { isWriteData } from "../base/data.js";
import { InvalidError, PowerlessError, quote, UsageError } from "../base/errors.js";
import { isEqual, type Row } from "../base/objects.js";
import { findColumn, isSameValue, type Table } from "../filter/table.js";
import type { FieldAction } from "../scope/authority.js";
import { columnOf } from "../scope/keys.js";
import { plainCopy } from "../scope/masking/origin.js";
import { valueRules } from "../scope/writing/value-rules.js";
import { copyOf } from "../base/copy.js";
import { asStored, sortDraft } from "./draft.js";
import type { Family } from "./family.js";
import { type Judge, type Operation, surely } from "./judge.js";

/**
 * A row, its unsaved changes, and what the user may do with them. Rules are decided on the row as it is stored, or a
 * user could show themselves a hidden field by assigning what its rule asks for.
 */
export class LiveRecord {
  readonly judge: Judge;
  readonly columns: readonly string[];
  /** Values that were assigned and not yet saved. */
  readonly #assigned = new Map<string, unknown>();
  /** The copies of dates, lists and JSON that were handed out, which may have been changed in place since. */
  readonly #lent = new Map<string, { readonly copy: unknown; readonly original: unknown }>();
  /** Once the row is gone the database cannot be asked about it, so this keeps the fields that were viewable. */
  #remains: readonly string[] | undefined;

  constructor(
    readonly family: Family,
    readonly table: Table,
    /** The whole row. */
    public row: Row,
    public isNew: boolean,
    /** The fields that were hidden in the row that it was made of, until it has a row from its own power. */
    public concealed: readonly string[] = [],
  ) {
    this.judge = family.judge;
    this.columns = [...(table.columns?.keys() ?? [])];
  }

  /** A record of another family, with the same row and unsaved changes. */
  copyInto(family: Family): LiveRecord {
    const copy = new LiveRecord(family, this.table, this.row, this.isNew, this.concealed);
    for (const [field, value] of Object.entries(this.changes()))
      if (this.#assigned.has(field) || this.#lent.has(field)) copy.#assigned.set(field, copyOf(value));
    copy.#remains = this.#remains;
    return copy;
  }

  /** What rules are decided on. A new record is judged as it would be created. */
  get subject(): Row {
    return this.isNew ? this.#withDefaults(this.#given()) : this.row;
  }

  /** What a hand-written check reads of a new record that is about to be saved: all but a guess at a dictated value. */
  asSaved(more: Row): Row {
    const { dictated, allowed, barred } = sortDraft(this.judge, this.table, { ...this.changes(), ...more });
    return this.#withDefaults({ ...barred, ...dictated, ...allowed });
  }

  /** What a check of the record reads: also the values that the user may not set, but never a guess at a hidden one. */
  whole(): Row {
    if (!this.isNew) return plainCopy(this.table, this.row);
    const { dictated, allowed, barred, guesses } = sortDraft(this.judge, this.table, this.changes());
    const whole = this.#withDefaults({ ...dictated, ...allowed });
    for (const field of Object.keys(barred)) {
      const isGuess = guesses.includes(field) || (field in dictated && !this.can("view", field));
      const refuse = (): never => {
        throw new PowerlessError(
          `No power to set ${quote(field)} of this ${this.table.name}.`,
          undefined,
          field,
        );
      };
      if (isGuess) Object.defineProperty(whole, field, { get: refuse, enumerable: false });
      else whole[field] = barred[field];
    }
    return whole;
  }

  /** A new record's defaults are shown and judged, but left for the write to fill in: the user has not chosen them. */
  #defaults(given?: Row): Row {
    return valueRules.get(this.table)?.knownDefaults(given ?? this.#given(), this.judge.authority) ?? {};
  }

  #withDefaults(given: Row): Row {
    return { ...given, ...this.#defaults(given) };
  }

  /** A new record's values, with those that the power dictates. One that the user may not set must decide nothing. */
  #given(): Row {
    const { dictated, allowed } = sortDraft(this.judge, this.table, this.changes());
    return { ...dictated, ...allowed };
  }

  may(operation: Operation): boolean {
    const { table, judge, subject } = this;
    if (this.#remains || (this.isNew && operation !== "create")) return false;
    if (this.isNew && Object.keys(sortDraft(judge, table, this.changes(), true).barred).length > 0)
      return false;
    return (
      judge.holds(table, judge.rows(table, operation), subject) && !judge.vetoes(table, operation, subject)
    );
  }

  /** Whether the policy lets the user do this to a field, and the row rules to the record. */
  can(action: FieldAction, field: string): boolean {
    const { table, judge, isNew } = this;
    const column = findColumn(table, field);
    if (!column) throw new UsageError(`${table.name} has no column ${quote(field)}.`);
    if (action === "view" && table.key.includes(field)) return true;
    if (action === "view" && this.concealed.includes(field)) return false;
    if (this.#remains) return action === "view" && this.#remains.includes(field);
    if (action !== "view") {
      const fixed = judge.authority.fieldRules(table)?.fixed(action) ?? {};
      if (column.generated || field in fixed || (action === "create") !== isNew) return false;
      if (isNew ? !judge.scope(table, "create") : table.key.includes(field)) return false;
    }
    const allowed = (): boolean => judge.holds(table, judge.field(table, action, field), this.subject);
    // A form for a new record starts empty, where a rule about its values has no answer yet.
    return isNew ? surely(allowed) : this.may(action) && allowed();
  }

  fields(action: FieldAction): string[] {
    return this.columns.filter((field) => this.can(action, field));
  }

  /** A field's value with any change to it. The caller makes sure that it is viewable. */
  read(field: string): unknown {
    if (this.#assigned.has(field)) return this.#assigned.get(field);
    const value = (this.isNew ? this.#defaults()[field] : undefined) ?? this.row[field];
    if (typeof value !== "object" || value === null) return value;
    const lent = this.#lent.get(field);
    if (lent && (!isUntouched(lent) || isEqual(lent.original, value))) return lent.copy;
    const copy = copyOf(value);
    this.#lent.set(field, { copy, original: copyOf(value) });
    return copy;
  }

  /** Assigns all of the values or none. What only the database can decide is left for the write to refuse. */
  assign(data: unknown): void {
    const { table } = this;
    if (!isWriteData(data))
      throw new InvalidError([{ message: `the data for ${table.name} must be an object` }]);
    const entries = Object.entries(data).filter(([, value]) => value !== undefined);
    for (const [field, value] of entries) {
      if (!findColumn(table, field))
        throw new InvalidError([{ field, message: `is not a column of ${table.name}` }]);
      if (!this.isNew && !this.#keeps(field, value) && surely(() => this.#forbids(field))) {
        const power = this.judge.scope(table, "update")?.grant?.power;
        throw new PowerlessError(`No power to update ${quote(field)} of this ${table.name}.`, power, field);
      }
    }
    for (const [field, value] of entries) this.#assigned.set(field, value);
  }

  #forbids(field: string): boolean {
    const { table, judge, row } = this;
    return !judge.holds(table, judge.field(table, "update", field), row) || !this.may("update");
  }

  /** Whether a value is the stored one. A hidden value never is, or guessing it would show. */
  #keeps(field: string, value: unknown): boolean {
    const column = columnOf(this.table, field);
    const accepted = asStored(column, value);
    return surely(() => this.can("view", field)) && isSameValue(column, accepted, this.row[field]);
  }

  /** What a save would write: for a new record, everything it has. */
  changes(): Row {
    const changes: Row = {};
    for (const field of this.columns) {
      const lent = this.#lent.get(field);
      let value = this.#assigned.get(field);
      if (value === undefined && lent && !isUntouched(lent)) value = lent.copy;
      if (value === undefined && this.isNew) value = this.row[field];
      if (value !== undefined && (this.isNew || !this.#keeps(field, value))) changes[field] = value;
    }
    return changes;
  }

  revert(fields: readonly string[] = this.columns): void {
    for (const field of fields) {
      this.#assigned.delete(field);
      this.#lent.delete(field);
    }
  }

  /** Takes on the row that a write returned. What was assigned while it ran is still unsaved. */
  saved(row: Row, written: Row): void {
    const pending = this.changes();
    for (const [field, value] of this.#assigned) {
      const isSettled = field in written ? isEqual(value, written[field]) : !(field in pending);
      if (!isSettled) continue;
      this.revert([field]);
      if (typeof value === "object" && value) this.#lent.set(field, { copy: value, original: copyOf(value) });
    }
    // A copy that was handed out may still be changed in place, which is now a change from what was written.
    for (const [field, { copy }] of this.#lent)
      if (field in written) this.#lent.set(field, { copy, original: written[field] });
    this.row = row;
    this.isNew = false;
    this.concealed = [];
  }

  destroyed(viewable: readonly string[]): void {
    this.#remains = viewable;
  }
}

function isUntouched({ copy, original }: { readonly copy: unknown; readonly original: unknown }): boolean {
  return isEqual(copy, original);
}
