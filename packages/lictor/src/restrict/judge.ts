import { UndecidableError } from "../base/errors.js";
import { capitalize, type Row, uncapitalize } from "../base/objects.js";
import { ALL, type Condition, NONE } from "../filter/condition.js";
import { compile, type RecordCheck } from "../filter/evaluate.js";
import type { Table } from "../filter/table.js";
import type { Adapter } from "../scope/adapter.js";
import type { Authority, FieldAction } from "../scope/authority.js";
import type { Verdicts } from "../scope/base-scope.js";
import { plainCopy } from "../scope/masking/origin.js";
import { ADJECTIVES, type ScopeState, type Write } from "../scope/state.js";
import { storedVerdicts } from "../scope/reading/verdicts.js";
import { noPowerFor } from "../scope/reading/visible-filter.js";

/** What can be done to a record. */
export type Operation = "view" | Write;

/** The name of the check for one record: `note?`, or `updatableNote?`. */
function checkName({ name }: Table, operation: Operation): string {
  return `${operation === "view" ? uncapitalize(name) : ADJECTIVES[operation] + capitalize(name)}?`;
}

/** Applies one power's row and field rules to the records that were restricted together, and remembers its verdicts. */
export class Judge {
  readonly #checks = new WeakMap<Condition, RecordCheck>();
  readonly #verdicts = new WeakMap<Condition, Verdicts>();

  constructor(
    readonly authority: Authority,
    readonly adapter: Adapter,
  ) {}

  /** The scope through which the user does this: `null` if denied, `undefined` if no power speaks of it. */
  scope(table: Table, operation: Operation): ScopeState | null | undefined {
    const { authority, adapter } = this;
    let state = authority.scopeFor(table, operation === "view" ? undefined : operation);
    if (state === undefined && operation !== "view") {
      const readable = authority.scopeFor(table);
      if (readable?.permits.includes(operation)) state = readable;
    }
    return state && { ...state, adapter, includes: [], selected: undefined };
  }

  /** The rows on which the user may do this. */
  rows(table: Table, operation: Operation): Condition {
    const state = this.scope(table, operation);
    if (state === undefined && operation === "view") throw noPowerFor(table);
    return state?.condition ?? NONE;
  }

  /** The rows on which the user may do this to a field. */
  field(table: Table, action: FieldAction, name: string): Condition {
    return this.authority.fieldRules(table)?.when(action, name) ?? ALL;
  }

  hasCheck(table: Table, operation: Operation): boolean {
    return this.authority.defines(checkName(table, operation));
  }

  /** Whether a hand-written check, which replaces the derived one, says no. */
  vetoes(table: Table, operation: Operation, row: Row): boolean {
    const name = checkName(table, operation);
    return this.authority.defines(name) && !this.authority.passes(name, plainCopy(table, row));
  }

  holds(table: Table, condition: Condition, row: Row): boolean {
    if (!condition.needsDatabase) {
      const check = this.#checks.get(condition) ?? compile(table, condition);
      this.#checks.set(condition, check);
      return check(row);
    }
    const verdict = this.#verdicts.get(condition)?.get(row);
    if (verdict !== undefined) return verdict;
    throw new UndecidableError(
      `Only the database can decide this for a ${table.name}, once it is saved. First await $preload() on ` +
        "the record that power.$restrict gives, and again after a write to anything that the rule reads.",
    );
  }

  /** Asks the database whatever only it can decide about these stored rows and is not known yet: a query per rule. */
  async preload(table: Table, rows: readonly Row[], afresh = false): Promise<void> {
    const conditions = new Set<Condition>();
    for (const operation of ["view", "create", "update", "destroy"] as const)
      conditions.add(this.scope(table, operation)?.condition ?? NONE);
    for (const name of table.columns?.keys() ?? [])
      conditions.add(this.field(table, "view", name)).add(this.field(table, "update", name));

    for (const condition of conditions) {
      if (!condition.needsDatabase) continue;
      const verdicts =
        this.#verdicts.get(condition) ?? storedVerdicts(table, this.authority, this.adapter, condition);
      this.#verdicts.set(condition, verdicts);
      await verdicts.load(rows.filter((row) => afresh || verdicts.get(row) === undefined));
    }
  }
}

/** The answer, or no if there is no sure one. */
export function surely(question: () => boolean): boolean {
  try {
    return question();
  } catch (error) {
    if (error instanceof UndecidableError) return false;
    throw error;
  }
}
