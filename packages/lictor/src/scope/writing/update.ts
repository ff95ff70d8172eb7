import { type Issue, NotFoundError } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import { ALL, both, type Condition, NONE } from "../../filter/condition.js";
import type { RecordCheck } from "../../filter/evaluate.js";
import type { Adapter } from "../adapter.js";
import { askBeforeWrite, refuseUnrelated } from "./before-write.js";
import { leadingBack, readBack } from "./leading-back.js";
import { checkReferences, referencesOf } from "./references.js";
import { columnOf, matchingInBatches } from "../keys.js";
import { lockRows } from "./lock.js";
import { matcher } from "../reading/lookup.js";
import { toPredicate } from "../predicate.js";
import { present } from "../masking/present.js";
import { withId } from "../reading/read.js";
import type { ScopeState } from "../state.js";
import { inTransaction, type Writes } from "./transaction.js";
import { valueRules } from "./value-rules.js";
import { acceptData, throwIfAny, validate, type Validated } from "./write-data.js";
import {
  agreesOn,
  fieldRulesOf,
  forbiddenField,
  outsideScope,
  refuseSureMiss,
  requireWrite,
  writingOf,
} from "./write-rules.js";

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
    const condition = rules?.when(action, field) ?? ALL;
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

  const found = await valueRules.get(table)?.check(
    changes.map((change) => ({ ...change, record: { ...change.stored, ...data } })),
    writingOf(state, adapter),
  );
  if (found?.length)
    await refuseUnrelated(
      state,
      adapter,
      state.end,
      rows.map((stored) => ({ stored, data })),
    );
  return { data, issues: [...issues, ...(found ?? [])] };
}

function isPermanent({ table }: ScopeState, field: string): boolean {
  return table.key.includes(field) || columnOf(table, field).generated === true;
}

/** Updates locked rows and reads them back. It throws, which undoes it all, unless each ends where it must. */
async function apply(
  state: ScopeState,
  adapter: Adapter,
  proposal: Proposal,
  rows: readonly Row[],
  writes: Writes,
  columns?: readonly string[],
): Promise<Row[]> {
  const { table, condition } = state;
  const { data, issues } = await review(state, adapter, proposal, rows);
  throwIfAny(issues);
  const fields = Object.keys(data).length;
  writes(rows);
  if (fields > 0) {
    const pending = rows.map((stored) => ({ stored, data }));
    const unaided = await askBeforeWrite(adapter, table, state.grant ? state.end : ALL, pending);
    let matched = 0;
    for (const batch of matchingInBatches(adapter, table, table.key, rows, condition.size + fields)) {
      matched += await adapter.update(table, toPredicate(both(batch, condition)), data);
    }
    // A locked row can still leave the scope through a change to a related one.
    if (matched !== rows.length) throw new NotFoundError(table.name);
    if ((await unaided(rows)).includes(false)) throw outsideScope(state);
  }
  const updated = await readBack(adapter, table, rows, state.end, { columns, changed: data });
  if (updated.length !== rows.length) throw outsideScope(state);
  return updated;
}

export async function update(state: ScopeState, id: unknown, input: unknown): Promise<Row> {
  requireWrite(state, "update");
  const target = withId(state, id);
  if (target.condition === NONE) throw new NotFoundError(state.table.name);
  const proposal = await propose(state, input);
  return inTransaction(state, async (adapter, writes) => {
    const rows = await lockRows(target, adapter);
    if (rows.length !== 1) throw new NotFoundError(state.table.name);
    const [row] = await present(state, adapter, await apply(state, adapter, proposal, rows, writes));
    return row as Row;
  });
}

export async function updateAll(state: ScopeState, input: unknown): Promise<number> {
  const { table } = state;
  requireWrite(state, "update");
  const proposal = await propose(state, input);
  const permanent = Object.keys(proposal.data).filter((field) => isPermanent(state, field));
  const rulesReadRows =
    fieldRulesOf(state) ??
    valueRules.get(table) ??
    (state.grant &&
      (leadingBack(table, state.end).length > 0 ||
        referencesOf(state, (name) => name in proposal.data).length > 0));
  return inTransaction(state, async (adapter, writes) => {
    const rows = await lockRows(
      state,
      adapter,
      rulesReadRows ? undefined : [...new Set([...table.key, ...permanent])],
    );
    return rows.length === 0 ? 0 : (await apply(state, adapter, proposal, rows, writes, table.key)).length;
  });
}
