import type { Row } from "../../base/objects.js";
import { ALL } from "../../filter/condition.js";
import type { Adapter } from "../adapter.js";
import { recordWrite } from "./journal.js";
import { adapterOf } from "../reading/read.js";
import type { ScopeState } from "../state.js";
import { opposing } from "./leading-back.js";
import { fieldRulesOf } from "./write-rules.js";

/** Names the rows that a write changes, and gives them back. */
export type Writes = <Rows extends readonly Row[]>(rows: Rows) => Rows;

/** Whether the write may wait for a parent's lock, after which it must see the row of the write that it waited for. */
function takesTurns(state: ScopeState): boolean {
  const { table, condition, end } = state;
  const rules = fieldRulesOf(state);
  const forFields = [...(table.columns?.keys() ?? [])].map((name) => rules?.when("create", name) ?? ALL);
  return [...new Set([condition, end, ...forFields])].some((each) => opposing(table, each).length > 0);
}

/** Begins the transaction for a write to this scope. */
export function transactionFor<Result>(
  state: ScopeState,
  work: (adapter: Adapter) => Promise<Result>,
): Promise<Result> {
  const adapter = adapterOf(state);
  return adapter.freshTransaction && takesTurns(state)
    ? adapter.freshTransaction(work)
    : adapter.transaction(work);
}

/** Runs one write. Once it has succeeded, the verdicts on the rows that it named lapse. */
export async function inTransaction<Result>(
  state: ScopeState,
  work: (adapter: Adapter, writes: Writes) => Promise<Result>,
): Promise<Result> {
  let written: readonly Row[] = [];
  const result = await transactionFor(state, (adapter) => work(adapter, (rows) => (written = rows)));
  recordWrite(state, written);
  return result;
}
