import { UsageError } from "../base/errors.js";
import type { Row } from "../base/objects.js";
import { type Condition } from "../filter/condition.js";
import { compile } from "../filter/evaluate.js";
import { ScopeHolder, stateOf } from "./holder.js";
import { fetchedOf } from "./masking/origin.js";
import { whereFilter, withEnd } from "./reading/visible-filter.js";
import { ADJECTIVES, requireUnpaged, type ScopeState, type Write } from "./state.js";

/** Answers for records, under a condition that may need the database. */
export interface Verdicts {
  load(records: readonly Row[]): Promise<void>;
  /** `undefined` when the record was not loaded, or has changed since. */
  get(record: Row): boolean | undefined;
}

/** The key of the method that makes `Verdicts`. A symbol keeps it off the public surface. */
export const verdictsFor = Symbol.for("lictor.verdicts");

export { stateOf };

/** The run-time half of `Scope` that needs no database: narrowing and checking. */
export class BaseScope extends ScopeHolder {
  where(filter: unknown, ...unexpected: unknown[]): this {
    if (unexpected.length > 0) throw new UsageError("where() takes one filter. Join several with AND.");
    return derive(this, whereFilter(ownState(this), filter));
  }

  permit(...writes: Write[]): this {
    const state = ownState(this);
    if (state.grant)
      throw new UsageError("permit() belongs in a power's definition, not on a scope that left one.");
    if (!writes.every((write) => Object.hasOwn(ADJECTIVES, write))) {
      throw new UsageError('permit() takes "create", "update" or "destroy".');
    }
    return derive(this, { ...state, permits: [...state.permits, ...writes] });
  }

  afterUpdate(filter: unknown): this {
    return derive(this, withEnd(ownState(this), filter));
  }

  async includes(record: unknown): Promise<boolean> {
    const { table, condition } = ownState(this);
    requireUnpaged(ownState(this), "for a record check");
    const row = fetchedOf(table, record);
    const verdicts = this[verdictsFor](condition);
    await verdicts.load([row]);
    return verdicts.get(row) === true;
  }

  [verdictsFor](condition: Condition): Verdicts {
    return { load: () => Promise.resolve(), get: compile(ownState(this).table, condition) };
  }
}

/** The state of something known to be a scope. */
export function ownState(scope: BaseScope): ScopeState {
  return stateOf(scope) as ScopeState;
}

/** A scope with the same methods as `scope`, and another state. */
export function derive<Kind extends BaseScope>(scope: Kind, state: ScopeState): Kind {
  return new (scope.constructor as new (state: ScopeState) => Kind)(state);
}
