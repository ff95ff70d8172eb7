import type { Issue } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import { ALL, and, columnsRead, type Condition, conjuncts, NONE } from "../../filter/condition.js";
import { compile } from "../../filter/evaluate.js";
import type { Table } from "../../filter/table.js";
import type { FieldRules } from "../authority.js";
import type { ScopeState } from "../state.js";
import { refuseUnrelated } from "./before-write.js";
import { conditionsOfGuess, dictatedBy, type Guessed } from "./guesses.js";
import { checkReferences } from "./references.js";
import { omittedColumns, valueRules, type Writing } from "./value-rules.js";
import { acceptData, validate } from "./write-data.js";
import { agreesOn, equalitiesOf, fieldRulesOf, forbiddenField, refuseSureMiss } from "./write-rules.js";

/** A new row, before it is inserted. */
export interface Draft {
  readonly data: Row;
  /** The fields that the caller sent, less any that a validator dropped. */
  readonly chosen: readonly string[];
  /** The fields that the caller chose and that may only be set on some rows, with the condition for each. */
  readonly conditional: ReadonlyMap<string, Condition>;
  /** What the caller sent in place of a dictated value that they may not see. `data` has the dictated one. */
  readonly guessed: Row;
  /** The fields that the power or a default filled in, and would again. */
  readonly filled: readonly string[];
  readonly issues: readonly Issue[];
}

/** The equalities of a scope, less those that say where a filtered field is viewable: nobody asked to write these. */
function chosenEqualities({ grant, condition }: ScopeState, rules: FieldRules | undefined): Row {
  if (!rules || condition === grant?.condition) return equalitiesOf(condition);
  const ofViewRules = new Set(columnsRead(condition).flatMap((name) => conjuncts(rules.when("view", name))));
  return equalitiesOf(and(conjuncts(condition).filter((clause) => !ofViewRules.has(clause))));
}

/** For a dry run: the conditions on fields that the write would test, as far as memory can. A guess gets no answer. */
function refuseSureConditions(state: ScopeState, { data, conditional }: Draft): void {
  const dictated = dictatedBy(state);
  for (const [field, needed] of conditional) {
    const isKnown = !needed.needsDatabase && columnsRead(needed).every((name) => data[name] !== undefined);
    if (!(field in dictated) && isKnown && !compile(state.table, needed)(data))
      throw forbiddenField(state, "create", field);
  }
}

/** Fills in a new row and applies the field policy. Forbidden fields throw; invalid values are left in `issues`. */
async function draft(
  state: ScopeState,
  input: unknown,
  writing: Writing,
  guesses: Map<string, Guessed>,
): Promise<Draft> {
  const { table } = state;
  const rules = fieldRulesOf(state);
  const fixed = rules?.fixed("create") ?? {};
  const dictated = dictatedBy(state);
  // An equality from the caller's own `where` is the caller's choice, and needs permission like any given value.
  const sent = acceptData(table, input);
  const equalities = chosenEqualities(state, rules);
  const given = { ...dictated, ...equalities, ...sent };

  const conditional = new Map<string, Condition>();
  const guessed: Row = {};
  for (const field of Object.keys(given)) {
    const agrees = agreesOn(state, field, given, dictated);
    if (!rules || (agrees && !(field in sent))) continue;
    // Repeating a dictated value is fine where the user can see it. Otherwise success would confirm a guess.
    if (field in dictated && !guesses.has(field))
      guesses.set(field, conditionsOfGuess(table, rules, field, dictated[field]));
    const guess = field in sent ? guesses.get(field) : undefined;
    const repeatable = guess?.right ?? NONE;
    const creatable = field in fixed ? NONE : rules.when("create", field);
    if (guess && !agrees && repeatable !== NONE && repeatable !== ALL) {
      // A right guess is refused only once the row is inserted, so a wrong one must get just as far.
      guessed[field] = given[field];
      given[field] = dictated[field];
      conditional.set(field, guess.wrong);
      continue;
    }
    const allowed = agrees ? repeatable : creatable;
    if (allowed === NONE) throw forbiddenField(state, "create", field);
    if (allowed !== ALL) conditional.set(field, allowed);
  }

  const validated = await validate(state, rules, "create", given);
  const values = valueRules.get(table);
  const settled = { ...validated.data, ...fixed };
  const data = { ...settled, ...acceptData(table, (await values?.defaults(settled, writing)) ?? {}) };
  refuseSureMiss(state, state.condition, data);
  const chosen = Object.keys(sent).filter((field) => field in validated.data);
  const filled = Object.keys(data).filter(
    (field) => !(field in sent) && (field in dictated || !(field in equalities)),
  );
  return { data, chosen, conditional, guessed, filled, issues: validated.issues };
}

/**
 * Fills in and checks new rows without writing them, as far as the first that is invalid. Their assignable values are
 * checked together, so that many rows cost no more queries than one.
 */
export async function draftAll(
  state: ScopeState,
  inputs: readonly unknown[],
  writing: Writing,
  dryRun = false,
): Promise<{ drafts: Draft[]; issues: Issue[] }> {
  const { table } = state;
  const drafts: Draft[] = [];
  // Rows that share a condition are tested together.
  const guesses = new Map<string, Guessed>();
  let structural: Issue[] = [];
  for (const input of inputs) {
    const drafted = await draft(state, input, writing, guesses);
    if (dryRun && drafted.issues.length === 0) refuseSureConditions(state, drafted);
    drafts.push(drafted);
    structural = structuralIssues(table, drafted.data);
    if (drafted.issues.length + structural.length > 0) break;
  }
  const values = valueRules.get(table);
  const refused = await values?.check(
    drafts.map(({ data }) => ({
      stored: undefined,
      record: data,
      changed: [...Object.keys(data), ...omittedColumns(table, data, dryRun)],
    })),
    writing,
  );
  const mayTell = refused?.length || (state.grant && values?.readsRecord(writing.authority));
  if (mayTell) await refuseUnrelated(state, writing.adapter, state.condition, drafts);
  if (mayTell || dryRun) await checkReferences(state, writing.adapter, drafts);
  const issues = [...(drafts.at(-1)?.issues ?? []), ...(refused ?? [])];
  const others = structural.filter(({ field }) => !issues.some((issue) => issue.field === field));
  return { drafts, issues: [...issues, ...others] };
}

function structuralIssues(table: Table, data: Row): Issue[] {
  const issues: Issue[] = [];
  for (const { name: field, required, generated } of table.columns?.values() ?? []) {
    if (required && data[field] === undefined) issues.push({ field, message: "is required" });
    if (generated && data[field] !== undefined) issues.push({ field, message: "is set by the database" });
  }
  return issues;
}
