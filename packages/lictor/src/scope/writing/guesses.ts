// A power may dictate a value that its user cannot see. Whether a create succeeds, and how it fails, must not tell it.
import { PowerlessError, quote } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import { ALL, and, clausesOf, columnsRead, type Condition, or } from "../../filter/condition.js";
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

/**
 * Refuses a create whose caller has filtered by such a value, whatever the filter says. `asked` is the caller's scope, and
 * `creating` the one that the write goes by. An association's tie is no filter: where a user may create is theirs to know.
 */
export function refuseGuessingFilter(asked: ScopeState, creating: ScopeState): void {
  const { table, grant } = creating;
  const rules = fieldRulesOf(creating);
  if (!rules || !grant || !asked.grant || asked.condition === asked.grant.condition) return;
  const given = [asked.grant.condition, asked.link?.tie ?? ALL, asked.link?.shown ?? ALL];
  const filter = given.reduce(clausesBeyond, asked.condition);
  // What a view rule or the read power has brought along, nobody asked for.
  const brought = [
    grant.authority.scopeFor(table)?.condition ?? ALL,
    ...columnsRead(filter).map((name) => rules.when("view", name)),
  ];
  const ofRules = new Set(brought.flatMap(clausesOf));
  const named = clausesOf(filter).flatMap((clause) => (ofRules.has(clause) ? [] : columnsRead(clause)));
  const dictated = dictatedBy(creating);
  const known = Object.keys(dictated).filter((name) => dictated[name] !== null);
  const sure = and([grant.condition, matchingAny(table, known, [dictated])]);
  const field = named.find((name) => name in dictated && !implies(table, sure, whenRepeatable(rules, name)));
  if (field === undefined) return;
  throw new PowerlessError(
    `No power to create a ${table.name} through a filter on ${quote(field)}, which is filled in and may be hidden.`,
    grant.power,
    field,
  );
}
