import { PowerlessError, quote, UsageError } from "../../base/errors.js";
import { ALL, and, both, type Condition, NONE, not, or, related } from "../../filter/condition.js";
import type { Table } from "../../filter/table.js";
import type { Authority } from "../authority.js";
import type { Grant } from "../state.js";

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

/** "No comments" would hold for every row, and a write would reach more than it does without the token. */
export function refuseWithheld(table: Table): never {
  throw new PowerlessError(`This filter needs the power to read ${table.name}.`);
}

export function noPowerFor(table: Table, remedy = ""): UsageError {
  return new UsageError(`No power says which ${table.name} records may be read. Define one${remedy}.`);
}

/**
 * Rewrites a filter added after a scope left its power, so that it sees only what the user sees: a hidden value
 * matches no comparison, and a related row out of reach does not exist.
 */
export function visibleFilter(grant: Grant, table: Table, condition: Condition, negated = false): Condition {
  const { authority } = grant;
  switch (condition.kind) {
    case "and":
    case "or": {
      const operands = condition.operands.map((operand) => visibleFilter(grant, table, operand, negated));
      return condition.kind === "and" ? and(operands) : or(operands);
    }
    case "not":
      return not(visibleFilter(grant, table, condition.operand, !negated));
    case "related": {
      const { relation, operand, trusted } = condition;
      const { target } = relation;
      const readable = authority.scopeFor(target);
      if (readable === undefined) throw noPowerFor(target);
      if (negated && authority.withholds(target)) refuseWithheld(target);
      const matching = and([
        readable?.condition ?? NONE,
        whenViewable(authority, target, relation.targetColumns),
        trusted ? operand : visibleFilter(grant, target, operand, negated),
      ]);
      return both(whenViewable(authority, table, relation.columns), related(relation, matching));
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
      const viewable = whenViewable(authority, table, [condition.column.name]);
      if (viewable === NONE) throw hiddenField(grant, table, condition.column.name, "filter");
      return both(viewable, condition);
    }
  }
}
