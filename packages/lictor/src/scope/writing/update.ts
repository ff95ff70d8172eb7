import { NotFoundError } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import { ALL, both, NONE } from "../../filter/condition.js";
import type { Adapter } from "../adapter.js";
import { columnOf, keyFromId, matchingInBatches } from "../keys.js";
import { present } from "../masking/present.js";
import { isSameValue } from "../../filter/table.js";
import { toPredicate } from "../predicate.js";
import { adapterOf, withId } from "../reading/read.js";
import type { ScopeState } from "../state.js";
import { askBeforeWrite } from "./before-write.js";
import { planUpdate, updateAllBlind, updateOneBlind } from "./blind-update.js";
import { isWatched } from "./direct.js";
import { recordWrite } from "./journal.js";
import { readBack } from "./leading-back.js";
import { lockRows } from "./lock.js";
import { columnsJudged, isSetOnUpdate, type Proposal, propose, review } from "./review.js";
import { lacksTransactions, noTransactions } from "./shortcuts.js";
import { inTransaction } from "./transaction.js";
import { throwIfAny } from "./write-data.js";
import { outsideScope, requireWrite } from "./write-rules.js";

/**
 * Updates locked rows and reads them back: whole if `key` names the one row, and otherwise only their keys. It throws,
 * which undoes it all, unless each ends where it must.
 */
async function apply(
  state: ScopeState,
  adapter: Adapter,
  proposal: Proposal,
  rows: readonly Row[],
  key?: Row,
): Promise<Row[]> {
  const { table, condition } = state;
  const { data, issues } = await review(state, adapter, proposal, rows);
  throwIfAny(issues);
  const fields = Object.keys(data).length;
  if (fields > 0) {
    const pending = rows.map((stored) => ({ stored, data }));
    const unaided = await askBeforeWrite(adapter, table, state.grant ? state.end : ALL, pending);
    let matched = 0;
    for (const batch of matchingInBatches(adapter, table, table.key, rows, condition.size + fields)) {
      matched += await adapter.update(table, toPredicate(both(batch, condition)), data, key);
    }
    // A locked row can still leave the scope through a change to a related one.
    if (matched !== rows.length) throw new NotFoundError(table.name);
    if ((await unaided(rows, pending)).includes(false)) throw outsideScope(state);
  }
  const updated = await readBack(adapter, table, rows, state.end, {
    columns: key ? undefined : table.key,
    changed: data,
  });
  if (updated.length !== rows.length) throw outsideScope(state);
  return updated;
}

/** Locks one row, and updates it with what `proposeFor` makes of it. `columns` is what that needs of it. */
export function updateLocked(
  state: ScopeState,
  id: unknown,
  columns: readonly string[] | undefined,
  proposeFor: (stored: Row, adapter: Adapter) => Proposal | Promise<Proposal>,
): Promise<Row> {
  const { table } = state;
  return inTransaction(state, async (adapter, writes) => {
    const [stored, other] = writes(await lockRows(withId(state, id), adapter, columns));
    if (!stored || other) throw new NotFoundError(table.name);
    const updated = await apply(
      state,
      adapter,
      await proposeFor(stored, adapter),
      [stored],
      keyFromId(table, id),
    );
    return (await present(state, adapter, updated))[0] as Row;
  });
}

/** For a driver with no transactions: refuses as the locked rows would, and gives what is left to write. */
async function reviewUnlocked(
  state: ScopeState,
  proposal: Proposal,
): Promise<{ rows: Row[]; rest: Proposal }> {
  const adapter = adapterOf(state);
  const rows = await adapter.select(state.table, { where: toPredicate(state.condition) });
  const { data, issues } = await review(state, adapter, proposal, rows);
  throwIfAny(issues);
  return { rows, rest: { given: data, data, issues } };
}

async function updateWithoutTransaction(target: ScopeState, key: Row, proposal: Proposal): Promise<Row> {
  const { rows, rest } = await reviewUnlocked(target, proposal);
  if (rows.length !== 1) throw new NotFoundError(target.table.name);
  if (Object.keys(rest.data).length === 0 && !isWatched(target)) {
    const adapter = adapterOf(target);
    const [row] = await present(
      target,
      adapter,
      await readBack(adapter, target.table, rows, target.end, { changed: {} }),
    );
    if (!row) throw outsideScope(target);
    recordWrite(target, rows);
    return row;
  }
  const plan = await planUpdate(target, rest);
  if (!plan) throw noTransactions();
  const row = await updateOneBlind(target, key, { ...plan, isReviewed: true });
  if (!row) throw outsideScope(target);
  return row;
}

async function updateAllWithoutTransaction(state: ScopeState, proposal: Proposal): Promise<number> {
  const { rows, rest } = await reviewUnlocked(state, proposal);
  if (rows.length === 0) return 0;
  const plan = await planUpdate(state, rest);
  const count = plan && (await updateAllBlind(state, { ...plan, isReviewed: true }));
  if (count === undefined) throw noTransactions();
  return count;
}

/** A form may send the row's own key back, which changes nothing. */
function withoutKey({ table }: ScopeState, key: Row, { given, data, issues }: Proposal): Proposal {
  const isEcho = (name: string): boolean =>
    name in given &&
    columnOf(table, name).canonical !== undefined &&
    isSameValue(columnOf(table, name), given[name], key[name]);
  const echoed = table.key.filter(isEcho);
  const less = (row: Row): Row =>
    Object.fromEntries(Object.entries(row).filter(([name]) => !echoed.includes(name)));
  return echoed.length === 0 ? { given, data, issues } : { given: less(given), data: less(data), issues };
}

export async function update(scope: ScopeState, id: unknown, input: unknown): Promise<Row> {
  const { table, shows } = scope;
  requireWrite(scope, "update");
  const key = keyFromId(table, id);
  if (!key || scope.condition === NONE) throw new NotFoundError(table.name);
  const proposal = withoutKey(scope, key, await propose(scope, input));
  // A field that a validator dropped keeps its stored value, which is not what was sent.
  const state = shows
    ? { ...scope, shows: shows.filter((name) => name in key || name in proposal.data) }
    : scope;
  const target = withId(state, id);
  const mayKeepTime = Object.keys(proposal.data).some((field) => isSetOnUpdate(state, field));
  const plan = mayKeepTime ? undefined : await planUpdate(state, proposal);
  try {
    const row = plan && (await updateOneBlind(target, key, plan));
    return row ?? (await updateLocked(state, id, columnsJudged(state, proposal.given), () => proposal));
  } catch (error) {
    if (lacksTransactions(error)) return updateWithoutTransaction(target, key, proposal);
    throw error;
  }
}

export async function updateAll(state: ScopeState, input: unknown): Promise<number> {
  requireWrite(state, "update");
  const proposal = await propose(state, input);
  if (state.condition === NONE) return 0;
  const plan = await planUpdate(state, proposal);
  try {
    return (plan && (await updateAllBlind(state, plan))) ?? (await updateAllLocked(state, proposal));
  } catch (error) {
    if (lacksTransactions(error)) return updateAllWithoutTransaction(state, proposal);
    throw error;
  }
}

function updateAllLocked(state: ScopeState, proposal: Proposal): Promise<number> {
  return inTransaction(state, async (adapter, writes) => {
    const rows = writes(await lockRows(state, adapter, columnsJudged(state, proposal.given)));
    return rows.length === 0 ? 0 : (await apply(state, adapter, proposal, rows)).length;
  });
}
