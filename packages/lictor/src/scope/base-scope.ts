import { UsageError } from "../base/errors.js";
import type { Row } from "../base/objects.js";
import { both, type Condition } from "../filter/condition.js";
import { compile } from "../filter/evaluate.js";
import { checkLimits } from "../filter/limits.js";
import { type Operand, parseFilter } from "../filter/parse.js";
import type { Table } from "../filter/table.js";
import { recordOf } from "./masking/origin.js";
import { ADJECTIVES, requireUnpaged, type ScopeState, withConditions, type Write } from "./state.js";
import { refuseWithheld, visibleFilter } from "./reading/visible-filter.js";

/** Answers for records, under a condition that may need the database. */
export interface Verdicts {
  load(records: readonly Row[]): Promise<void>;
  /** `undefined` when the record was not loaded, or has changed since. */
  get(record: Row): boolean | undefined;
}

/** The key of the method that makes `Verdicts`. A symbol keeps it off the public surface. */
export const verdictsFor = Symbol("verdicts");

/** The state behind a scope, or `undefined` for any other value. Assigned in the class, to reach its private field. */
export let stateOf: (value: unknown) => ScopeState | undefined;

/** The run-time half of `Scope` that needs no database: narrowing and checking. */
export class BaseScope {
  readonly #state: ScopeState;

  static {
    stateOf = (value): ScopeState | undefined =>
      typeof value === "object" && value && #state in value ? value.#state : undefined;
  }

  constructor(state: ScopeState) {
    this.#state = state;
  }

  where(filter: unknown, ...unexpected: unknown[]): this {
    if (unexpected.length > 0) throw new UsageError("where() takes one filter. Join several with AND.");
    const [state, other] = [this.#state, stateOf(filter)];
    const addition = conditionOf(state, filter);
    // Another scope brings its own end condition.
    const end =
      other && other.end !== other.condition ? visibleIn(state, other.end, Boolean(other.grant)) : addition;
    return derive(this, narrowed(state, addition, end));
  }

  permit(...writes: Write[]): this {
    const state = this.#state;
    if (state.grant)
      throw new UsageError("permit() belongs in a power's definition, not on a scope that left one.");
    if (!writes.every((write) => Object.hasOwn(ADJECTIVES, write))) {
      throw new UsageError('permit() takes "create", "update" or "destroy".');
    }
    return derive(this, { ...state, permits: [...state.permits, ...writes] });
  }

  afterUpdate(filter: unknown): this {
    const state = this.#state;
    const end = conditionOf(state, filter);
    const whole = state.grant ? both(state.grant.end, end) : end;
    checkLimits(state.table, whole.depth, whole.size);
    return derive(this, { ...state, end: whole });
  }

  async includes(record: unknown): Promise<boolean> {
    const { table, condition } = this.#state;
    requireUnpaged(this.#state, "for a record check");
    const row = recordOf(table, record);
    const verdicts = this[verdictsFor](condition);
    await verdicts.load([row]);
    return verdicts.get(row) === true;
  }

  [verdictsFor](condition: Condition): Verdicts {
    return { load: () => Promise.resolve(), get: compile(this.#state.table, condition) };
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

export function narrowed(state: ScopeState, addition: Condition, atEnd = addition): ScopeState {
  const condition = both(state.condition, addition);
  const end = state.end === state.condition && atEnd === addition ? condition : both(state.end, atEnd);
  checkLimits(state.table, condition.depth, Math.max(condition.size, end.size));
  return withConditions(state, condition, end);
}

function readOperand(value: unknown, table: Table): Operand | undefined {
  const state = stateOf(value);
  if (!state) return undefined;
  if (state.table !== table) {
    throw new UsageError(
      `Expected a scope of ${table.name} from the same defineModels, not of ${state.table.name}.`,
    );
  }
  requireUnpaged(state, "in a filter");
  return { condition: state.condition, trusted: state.grant !== undefined };
}

/** What a filter, or another scope of the same model, means on this scope. */
export function conditionOf(state: ScopeState, filter: unknown): Condition {
  const operand = readOperand(filter, state.table);
  const onDenial = state.grant?.authority.allows ? refuseWithheld : undefined;
  return visibleIn(
    state,
    operand?.condition ?? parseFilter(state.table, filter, readOperand, onDenial),
    operand?.trusted,
  );
}

function visibleIn({ table, grant }: ScopeState, condition: Condition, trusted = false): Condition {
  return grant && !trusted ? visibleFilter(grant, table, condition) : condition;
}
