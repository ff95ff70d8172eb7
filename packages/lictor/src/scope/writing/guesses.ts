// A power may dictate a value that its user cannot see. Whether a create succeeds, and how it fails, must not tell it.
import { PowerlessError, quote } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import { ALL, and, type Condition, equals, not, or } from "../../filter/condition.js";
import { implies } from "../../filter/implies.js";
import type { Table } from "../../filter/table.js";
import type { FieldRules } from "../authority.js";
import { columnOf, matchingAny } from "../keys.js";
import type { ScopeState } from "../state.js";
import { equalitiesOf, fieldRulesOf } from "./write-rules.js";

/** The values that the power gives each new row. */
export function dictatedBy(state: ScopeState): Row {
  return dictatedUnder(state.grant?.condition ?? ALL, fieldRulesOf(state));
}

export function dictatedUnder(rule: Condition, rules: FieldRules | undefined): Row {
  return { ...equalitiesOf(rule), ...rules?.fixed("create") };
}

/** The new rows of which the user may know this dictated field. */
export function whenRepeatable(rules: FieldRules | undefined, field: string): Condition {
  return rules ? or([rules.when("view", field), rules.when("create", field)]) : ALL;
}

/** The conditions that a right guess and a wrong one put on the new row. */
export type Guessed = Readonly<Record<"right" | "wrong", Condition>>;

/** A wrong guess never holds. But it does not fold away, or its write would take another route and fail in another way. */
export function conditionsOfGuess(
  table: Table,
  rules: FieldRules,
  field: string,
  dictated: unknown,
): Guessed {
  const right = whenRepeatable(rules, field);
  const column = columnOf(table, field);
  // Written out, since `isNull` folds for a column that cannot be null.
  const isEmpty: Condition = { kind: "isNull", column, size: 1, depth: 0, needsDatabase: false };
  const test = dictated === null || column.operators === "none" ? isEmpty : equals(column, dictated);
  return { right, wrong: and([right, test, not(test)]) };
}

/**
 * Refuses a create whose caller has filtered by such a value, whatever the filter says. An association's tie is no filter:
 * where a user may create is theirs to know.
 */
export function refuseGuessingFilter(state: ScopeState): void {
  const { table, grant, probed } = state;
  const rules = probed && fieldRulesOf(state);
  if (!rules || !grant) return;
  const dictated = dictatedBy(state);
  const known = Object.keys(dictated).filter((name) => dictated[name] !== null);
  const sure = and([grant.condition, matchingAny(table, known, [dictated])]);
  const field = probed.find((name) => name in dictated && !implies(table, sure, whenRepeatable(rules, name)));
  if (field === undefined) return;
  throw new PowerlessError(
    `No power to create a ${table.name} through a filter on ${quote(field)}, which is filled in and may be hidden.`,
    grant.power,
    field,
  );
}
