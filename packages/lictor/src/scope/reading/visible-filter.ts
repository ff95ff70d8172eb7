// The one place where a caller's filter meets the rules.
import { PowerlessError, quote, UsageError } from "../../base/errors.js";
import { ALL, and, both, type Condition, lineage, NONE, not, or, related } from "../../filter/condition.js";
import { checkLimits, checkRelations } from "../../filter/limits.js";
import { type Operand, parseFilter } from "../../filter/parse.js";
import type { Table } from "../../filter/table.js";
import type { Authority } from "../authority.js";
import { stateOf } from "../holder.js";
import {
  type Gaps,
  type Grant,
  requireUnpaged,
  type ScopeState,
  wholeTable,
  withConditions,
} from "../state.js";
import { mayBeWithheld } from "./denials.js";

/** The rows on which this user may view all of these columns. */
export function whenViewable(authority: Authority, table: Table, columns: readonly string[]): Condition {
  const rules = authority.fieldRules(table);
  return rules ? and(columns.map((column) => rules.when("view", column))) : ALL;
}

export function hiddenField(grant: Grant, table: Table, column: string, use: string): PowerlessError {
  return new PowerlessError(
    `No power to ${use} ${table.name} by ${quote(column)}, a hidden field.`,
    grant.power,
    column,
  );
}

export function noPowerFor(table: Table, remedy = ""): UsageError {
  return new UsageError(`No power says which ${table.name} records may be read. Define one${remedy}.`);
}

/** Under a token, "no comments" would hold for every row, and a write would reach more than it does for the user. */
export function refuseWidened(authority: Authority, gaps: Gaps | undefined): void {
  if (gaps?.more && authority.allows)
    throw new PowerlessError(`This filter needs the power to read ${gaps.more.name}.`);
}

/** One filter on its way into a scope. */
class Narrowing {
  #gaps: Gaps | undefined;
  #probed: readonly string[] | undefined;
  #mayBeWithheld: boolean | undefined;
  /** What the rules have added so far. Counting it first keeps a small filter on a large rule from filling the heap. */
  #added = 0;

  constructor(private readonly state: ScopeState) {
    this.#gaps = state.gaps;
    this.#probed = state.probed;
  }

  /** What a filter, or another scope of the same model, means on this scope. */
  conditionOf(filter: unknown): Condition {
    const { table } = this.state;
    const other = filter ? this.readOperand(filter, table, false) : undefined;
    return this.visible(other?.condition ?? parseFilter(table, filter, this), other?.trusted);
  }

  readOperand(value: unknown, table: Table, negated: boolean): Operand | undefined {
    // A denied power stands for no rows at all.
    if (value === null || value === false) {
      if ((this.#mayBeWithheld ??= mayBeWithheld(table))) this.inherit({ fewer: table }, negated);
      return { condition: NONE, trusted: true };
    }
    const state = stateOf(value);
    if (!state) return undefined;
    if (state.table !== table) {
      throw new UsageError(
        `Expected a scope of ${table.name} from the same defineModels, not of ${state.table.name}.`,
      );
    }
    requireUnpaged(state, "in a filter");
    this.inheritFrom(state, negated);
    return { condition: state.condition, trusted: state.grant !== undefined };
  }

  /** Takes on what is known of the filters that another scope was made with. */
  inheritFrom({ table, gaps, probed }: ScopeState, negated: boolean): void {
    this.inherit(gaps, negated);
    if (probed) this.#probe(table, probed);
  }

  inherit(gaps: Gaps | undefined, negated: boolean): void {
    if (!gaps) return;
    const [fewer, more] = negated ? [gaps.more, gaps.fewer] : [gaps.fewer, gaps.more];
    this.#gaps = { fewer: this.#gaps?.fewer ?? fewer, more: this.#gaps?.more ?? more };
  }

  visible(condition: Condition, trusted = false): Condition {
    const { grant, table } = this.state;
    if (!grant || trusted) return condition;
    checkLimits(table, condition.depth, condition.size);
    this.#added = 0;
    return this.#rewrite(grant, table, grant.condition, condition, false);
  }

  /** The scope with this condition and end condition, once they are known to be allowed. */
  finish(condition: Condition, end: Condition): ScopeState {
    const { state } = this;
    const { table, grant, link } = state;
    if (grant) refuseWidened(grant.authority, this.#gaps);
    // An association's tie holds its owner's scope, which has kept the limits by itself.
    const [depth, size] = link ? [link.tie.depth + 1, link.tie.size + link.shown.size] : [0, 0];
    checkLimits(
      table,
      Math.max(condition.depth, end.depth) - depth,
      Math.max(condition.size, end.size) - size,
    );
    checkRelations(table, condition, link?.tie);
    if (end !== condition) checkRelations(table, end, link?.tie);
    return withConditions(state, condition, end, this.#gaps, this.#probed);
  }

  narrow(addition: Condition, atEnd = addition): ScopeState {
    const { state } = this;
    const condition = both(state.condition, addition);
    const isSame = state.end === state.condition && atEnd === addition;
    return this.finish(condition, isSame ? condition : both(state.end, atEnd));
  }

  #probe(table: Table, columns: readonly string[]): void {
    if (table === this.state.table) this.#probed = [...new Set([...(this.#probed ?? []), ...columns])];
  }

  #counted(rule: Condition): Condition {
    checkLimits(this.state.table, 0, (this.#added += rule.size));
    return rule;
  }

  /** A caller's clause, which holds only where what it reads is `shown`. */
  #asked(clause: Condition, rule: Condition, shown: Condition): Condition {
    const needsSight = this.state.adapter?.settlesClauses && clause !== NONE;
    return both(shown, needsSight ? { ...clause, sight: { rule, shown } } : clause);
  }

  /**
   * Lets a filter see only what the user sees: a hidden value matches no comparison, and a row out of reach does not
   * exist. `rule` stands beside the result, and says which rows are in reach.
   */
  #rewrite(grant: Grant, table: Table, rule: Condition, condition: Condition, negated: boolean): Condition {
    const { authority } = grant;
    const viewable = (owner: Table, columns: readonly string[]): Condition =>
      this.#counted(whenViewable(authority, owner, columns));
    switch (condition.kind) {
      case "and":
      case "or": {
        const operands = condition.operands.map((operand) =>
          this.#rewrite(grant, table, rule, operand, negated),
        );
        return condition.kind === "and" ? and(operands) : or(operands);
      }
      case "not":
        return not(this.#rewrite(grant, table, rule, condition.operand, !negated));
      case "related": {
        const { relation, operand, trusted } = condition;
        const { target } = relation;
        const readable = authority.scopeFor(target);
        if (readable === undefined) throw noPowerFor(target);
        this.inherit(authority.withholds(target) ? { fewer: target } : readable?.gaps, negated);
        const reach = readable?.condition ?? NONE;
        // A lineage applies the power to every row on its way.
        const matching =
          operand.kind === "lineage"
            ? this.#rewrite(grant, target, reach, operand, negated)
            : and([
                this.#counted(reach),
                viewable(target, relation.targetColumns),
                trusted ? operand : this.#rewrite(grant, target, reach, operand, negated),
              ]);
        const shown = viewable(table, relation.columns);
        if (shown !== ALL) this.#probe(table, relation.columns);
        return this.#asked(related(relation, matching), rule, shown);
      }
      case "lineage": {
        const { relation, operand, onward, trusted } = condition;
        const seen = both(rule, whenViewable(authority, table, relation.targetColumns));
        return lineage(
          relation,
          both(this.#counted(seen), trusted ? operand : this.#rewrite(grant, table, rule, operand, negated)),
          and([this.#counted(seen), viewable(table, relation.columns), onward]),
        );
      }
      case "raw":
        if (!authority.fieldRules(table)) return condition;
        throw new UsageError(
          `A raw condition could read the hidden fields of ${table.name}. Move it into the power's definition, or ` +
            `pass whereRaw { insecure: "reason" }.`,
        );
      case "all":
      case "none":
        return condition;
      default: {
        const shown = viewable(table, [condition.column.name]);
        if (shown === NONE) throw hiddenField(grant, table, condition.column.name, "filter");
        if (shown !== ALL) this.#probe(table, [condition.column.name]);
        return this.#asked(condition, rule, shown);
      }
    }
  }
}

/** `where`. Another scope brings its own end condition. */
export function whereFilter(state: ScopeState, filter: unknown): ScopeState {
  const narrowing = new Narrowing(state);
  const addition = narrowing.conditionOf(filter);
  const other = stateOf(filter);
  const hasOwnEnd = other && other.end !== other.condition;
  return narrowing.narrow(
    addition,
    hasOwnEnd ? narrowing.visible(other.end, Boolean(other.grant)) : addition,
  );
}

/** Narrows by a condition that is already parsed, perhaps that of a `source` scope. A `trusted` one has met the rules, or is exempt from them. */
export function whereCondition(
  state: ScopeState,
  condition: Condition,
  trusted: boolean,
  source?: ScopeState,
): ScopeState {
  const narrowing = new Narrowing(state);
  if (source) narrowing.inheritFrom(source, false);
  return narrowing.narrow(narrowing.visible(condition, trusted));
}

/** `afterUpdate`. On a power's scope it replaces only what the caller added. */
export function withEnd(state: ScopeState, filter: unknown): ScopeState {
  const narrowing = new Narrowing(state);
  const end = narrowing.conditionOf(filter);
  return narrowing.finish(state.condition, state.grant ? both(state.grant.end, end) : end);
}

/** A filter, scope or denied power that is part of a rule, and so sees everything. */
export function ruleOf(table: Table, filter: unknown): Pick<ScopeState, "condition" | "gaps"> {
  if (filter !== null && filter !== false) return whereFilter(wholeTable(table, undefined), filter);
  return { condition: NONE, gaps: mayBeWithheld(table) ? { fewer: table } : undefined };
}
