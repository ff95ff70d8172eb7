// A power may dictate a value that its user cannot see. Whether a create succeeds, and how it fails, must not tell it.
import { PowerlessError, quote } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import { ALL, and, columnsRead, type Condition, conjuncts, or } from "../../filter/condition.js";
import { implies } from "../../filter/implies.js";
import type { FieldRules } from "../authority.js";
import { clausesBeyond } from "../clauses-beyond.js";
import { matchingAny } from "../keys.js";
import type { ScopeState } from "../state.js";
import { equalitiesOf, fieldRulesOf } from "./write-rules.js";

/** The values that the power gives each new row. */
export function dictatedBy(state: ScopeState): Row {
  return { ...equalitiesOf(state.grant?.condition ?? ALL), ...fieldRulesOf(state)?.fixed("create") };
}

/** The new rows of which the user may know this dictated field. */
export function whenRepeatable(rules: FieldRules, field: string): Condition {
  return or([rules.when("view", field), rules.when("create", field)]);
}

/** A condition less its clauses that say where a filtered field is viewable: nobody asked for these. */
export function withoutViewRules(condition: Condition, rules: FieldRules): Condition {
  const ofViewRules = new Set(columnsRead(condition).flatMap((name) => conjuncts(rules.when("view", name))));
  return and(conjuncts(condition).filter((clause) => !ofViewRules.has(clause)));
}

/**
 * Refuses a create whose caller has filtered by such a value, whatever the filter says. `asked` is the caller's scope, and
 * `creating` the one that the write goes by. An association's tie is no filter: where a user may create is theirs to know.
 */
export function refuseGuessingFilter(asked: ScopeState, creating: ScopeState): void {
  const { table, grant } = creating;
  const rules = fieldRulesOf(creating);
  if (!rules || !grant || !asked.grant || asked.condition === asked.grant.condition) return;
  const given = [asked.grant.condition, asked.link?.tie ?? ALL, asked.link?.shown ?? ALL];
  const filter = withoutViewRules(given.reduce(clausesBeyond, asked.condition), rules);
  const dictated = dictatedBy(creating);
  const known = Object.keys(dictated).filter((name) => dictated[name] !== null);
  const sure = and([grant.condition, matchingAny(table, known, [dictated])]);
  const field = columnsRead(filter).find(
    (name) => name in dictated && !implies(table, sure, whenRepeatable(rules, name)),
  );
  if (field === undefined) return;
  throw new PowerlessError(
    `No power to create a ${table.name} through a filter on ${quote(field)}, which is filled in and may be hidden.`,
    grant.power,
    field,
  );
}
