// An association's callbacks run in one transaction with its write, so that one that throws undoes it.
import { NotFoundError } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import { idOf } from "../id.js";
import type { CallbackName } from "../link.js";
import { wholeRow } from "../masking/origin.js";
import { adapterOf, readLocked, withId } from "../reading/read.js";
import type { ScopeState } from "../state.js";
import { refuseUnrelated } from "./before-write.js";
import { draftAll } from "./draft.js";
import { destroy, destroyAll } from "./destroy.js";
import { transactionFor } from "./transaction.js";
import { writable } from "./writable.js";
import { throwIfAny } from "./write-data.js";
import { writingOf } from "./write-rules.js";

type Call = (name: CallbackName, record: Row) => Promise<void>;

function has({ callbacks }: ScopeState, name: CallbackName): boolean {
  return callbacks?.some((callback) => callback.name === name) === true;
}

function withCallbacks<Result>(
  state: ScopeState,
  target: ScopeState,
  work: (target: ScopeState, call: Call) => Promise<Result>,
): Promise<Result> {
  return transactionFor(target, (adapter) =>
    work({ ...target, adapter }, async (name, record) => {
      for (const callback of target.callbacks ?? [])
        if (callback.name === name) await callback.run(wholeRow(record), { ...state, adapter });
    }),
  );
}

/** Runs a write that adds rows, between the scope's callbacks if it has any. */
export async function adding(
  state: ScopeState,
  inputs: readonly unknown[],
  write: (target: ScopeState) => Promise<Row[]>,
): Promise<Row[]> {
  const target = writable(state, "create", inputs);
  const beforeAdd = has(target, "beforeAdd");
  if (!beforeAdd && !has(target, "afterAdd")) return write(target);
  // Refused or invalid data is answered before any callback hears of it.
  const { drafts, issues } = await draftAll(
    target,
    beforeAdd ? inputs : [],
    writingOf(target, adapterOf(target)),
  );
  throwIfAny(issues);
  // Nor does one hear of an owner that is out of reach, about which its answer would tell.
  if (beforeAdd && state.grant) await refuseUnrelated(target, adapterOf(target), target.condition, drafts);
  return withCallbacks(state, target, async (within, call) => {
    for (const { data } of drafts) await call("beforeAdd", data);
    const created = await write(within);
    for (const record of created) await call("afterAdd", record);
    return created;
  });
}

function hasRemovalCallbacks(state: ScopeState): boolean {
  return has(state, "beforeRemove") || has(state, "afterRemove");
}

function removeEach(state: ScopeState, target: ScopeState): Promise<Row[]> {
  return withCallbacks(state, target, async (within, call) => {
    // Locked, or a callback could let a row go that another request has just changed.
    const records = await readLocked({ ...within, selected: undefined });
    for (const record of records) {
      await call("beforeRemove", record);
      await destroy(within, idOf(state.table, record));
      await call("afterRemove", record);
    }
    return records;
  });
}

export async function remove(state: ScopeState, id: unknown): Promise<Row> {
  const target = writable(state, "destroy");
  if (!hasRemovalCallbacks(target)) return destroy(target, id);
  const [record] = await removeEach(state, withId(target, id));
  if (!record) throw new NotFoundError(state.table.name);
  return record;
}

export async function removeAll(state: ScopeState): Promise<number> {
  const target = writable(state, "destroy");
  return hasRemovalCallbacks(target) ? (await removeEach(state, target)).length : destroyAll(target);
}
