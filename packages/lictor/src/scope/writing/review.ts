import type { Issue } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import { ALL, and, columnsRead, type Condition, conjuncts, NONE } from "../../filter/condition.js";
import type { RecordCheck } from "../../filter/evaluate.js";
import type { Adapter } from "../adapter.js";
import { columnOf } from "../keys.js";
import { matcher } from "../reading/lookup.js";
import { adapterOf } from "../reading/read.js";
import type { ScopeState } from "../state.js";
import { refuseUnrelated } from "./before-write.js";
import { leadingBack, relationsOf } from "./leading-back.js";
import { checkReferences, referencesOf } from "./references.js";
import { valueRules } from "./value-rules.js";
import { acceptData, validate, type Validated } from "./write-data.js";
import { agreesOn, fieldRulesOf, forbiddenField, refuseSureMiss, writingOf } from "./write-rules.js";

/** An update's data as given, and as validated. */
export interface Proposal extends Validated {
  readonly given: Row;
}

export async function propose(state: ScopeState, input: unknown): Promise<Proposal> {
  const given = acceptData(state.table, input);
  return { given, ...(await validate(state, fieldRulesOf(state), "update", given)) };
}

/**
 * Checks a proposal against the stored rows without writing it, and gives the data that really changes something.
 * Forbidden fields throw; invalid values are left in `issues`.
 */
export async function review(
  state: ScopeState,
  adapter: Adapter,
  proposal: Proposal,
  rows: readonly Row[],
): Promise<Validated> {
  const { table } = state;
  const rules = fieldRulesOf(state);
  const fixed = rules?.fixed("update") ?? {};
  const checks = new Map<Condition, RecordCheck>();
  const allowed = async (action: "view" | "update", field: string): Promise<RecordCheck> => {
    // Someone who may not read must not learn a value by sending it back either.
    const condition = action === "view" && state.shows ? NONE : (rules?.when(action, field) ?? ALL);
    const check = checks.get(condition) ?? (await matcher(adapter, table, rows, condition));
    checks.set(condition, check);
    return check;
  };

  const data: Row = {};
  const issues: Issue[] = [];
  const changes = rows.map((stored) => ({ stored, changed: [] as string[], hidden: [] as string[] }));
  for (const field of Object.keys(proposal.given)) {
    // Sending back what the user can see changes nothing. A hidden value always counts, or guessing it would show.
    const viewable = await allowed("view", field);
    const keeps = (values: Row, stored: Row): boolean =>
      viewable(stored) && agreesOn(state, field, values, stored);
    if (rows.every((stored) => keeps(proposal.given, stored))) continue;

    const updatable = await allowed("update", field);
    const breaksFixed = field in fixed && !agreesOn(state, field, proposal.data, fixed);
    for (const { stored, changed, hidden } of changes) {
      if (keeps(proposal.data, stored)) continue;
      if (breaksFixed || !updatable(stored)) throw forbiddenField(state, "update", field);
      if (proposal.data[field] === undefined) continue; // A validator dropped it.
      changed.push(field);
      if (!viewable(stored)) hidden.push(field);
      data[field] = proposal.data[field];
    }
    issues.push(...proposal.issues.filter((issue) => issue.field === field));
    if (field in data && isPermanent(state, field)) issues.push({ field, message: "cannot be changed" });
  }
  refuseSureMiss(state, state.end, data);
  const pending = changes.map(({ stored, changed }) => ({
    stored,
    data: Object.fromEntries(changed.map((field) => [field, data[field]])),
  }));
  await checkReferences(state, adapter, pending);

  const values = valueRules.get(table);
  const found = await values?.check(
    changes.map((change) => ({ ...change, record: { ...change.stored, ...data } })),
    writingOf(state, adapter),
  );
  // A row that keeps its parents is known to be under them.
  const moves = relationsOf(state.end).some(({ relation }) => relation.columns.some((name) => name in data));
  if (found?.length || (moves && state.grant && values?.readsRecord(state.grant.authority)))
    await refuseUnrelated(
      state,
      adapter,
      earlyEnd(state, data),
      rows.map((stored) => ({ stored, data })),
    );
  return { data, issues: [...issues, ...(found ?? [])] };
}

/** The end condition less the caller's clauses on stored values that may be hidden. Only a valid write may answer those. */
function earlyEnd(state: ScopeState, data: Row): Condition {
  const rules = fieldRulesOf(state);
  if (!rules) return state.end;
  const own = new Set(conjuncts(state.grant?.end ?? ALL));
  const isOpen = (name: string): boolean => name in data || rules.when("view", name) === ALL;
  return and(conjuncts(state.end).filter((clause) => own.has(clause) || columnsRead(clause).every(isOpen)));
}

export function isPermanent({ table }: ScopeState, field: string): boolean {
  return table.key.includes(field) || columnOf(table, field).generated === true;
}

/** Such a value must be left out if it is only sent back, or the ORM would keep it rather than set a new one. */
export function isSetOnUpdate({ table }: ScopeState, field: string): boolean {
  return columnOf(table, field).setOnUpdate === true;
}

/** The stored columns that an update of these fields is judged by. Nothing if a rule may read any. */
export function columnsJudged(state: ScopeState, data: Row): string[] | undefined {
  const { table, end } = state;
  const values = valueRules.get(table);
  const { authority } = writingOf(state, adapterOf(state));
  if (state.approves || values?.readsRow(data, false, authority)) return undefined;
  const rules = fieldRulesOf(state);
  const fields = Object.keys(data);
  const references = referencesOf(state, (name) => name in data);
  const conditions = [
    ...(rules ? fields.flatMap((field) => [rules.when("view", field), rules.when("update", field)]) : []),
    ...(values ? [end] : leadingBack(table, end)),
  ];
  const read = [
    ...conditions.flatMap(columnsRead),
    ...references.flatMap(({ relation }) => relation.columns),
  ];
  // Where no rule minds whether a field changes, its old value is not needed, and may be large.
  const compared =
    rules || values
      ? fields
      : fields.filter((field) => isPermanent(state, field) || isSetOnUpdate(state, field));
  return [...new Set([...table.key, ...compared, ...read])];
}
