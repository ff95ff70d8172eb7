import {
  InvalidError,
  type Issue,
  NotFoundError,
  PowerlessError,
  quote,
  UsageError,
} from "../base/errors.js";
import type { Row } from "../base/objects.js";
import { draftAll } from "../scope/writing/draft.js";
import { idOf } from "../scope/id.js";
import { columnOf } from "../scope/keys.js";
import { adjust } from "../scope/writing/increment.js";
import { holdsNumbers } from "../scope/writing/sums.js";
import { writable } from "../scope/writing/writable.js";
import type { Column } from "../filter/table.js";
import { selectAmong } from "../scope/reading/lookup.js";
import { wholeRow } from "../scope/masking/origin.js";
import { adapterOf } from "../scope/reading/read.js";
import type { ScopeState } from "../scope/state.js";
import { logged, StoredScope } from "../scope/stored-scope.js";
import { propose, review } from "../scope/writing/review.js";
import { acceptData } from "../scope/writing/write-data.js";
import { writingOf } from "../scope/writing/write-rules.js";
import { copyOf } from "../base/copy.js";
import { type Operation, surely } from "./judge.js";
import type { LiveRecord } from "./live-record.js";

/** The scope to go through. Its own statement decides whether the row is in it, whatever the record seems to say. */
function scopeFor(live: LiveRecord, operation: Operation, data: Row = {}): ScopeState {
  const { table, judge } = live;
  const subject = live.isNew ? live.asSaved(data) : live.row;
  const state = judge.scope(table, operation);
  // The write asks once more, about the row as the database has it.
  const approves = (row: Row): boolean => !judge.vetoes(table, operation, row);
  if (state && approves(subject)) return judge.hasCheck(table, operation) ? { ...state, approves } : state;
  judge.authority.report(state?.grant?.power ?? table.name, false, table, subject);
  throw new PowerlessError(`No power to ${operation} this ${table.name}.`, state?.grant?.power);
}

/**
 * Takes on the row that a write returned. The write is committed, so nothing here may throw. It has also ended the
 * verdicts on the row: if new ones cannot be had, whatever needs one says so, and `$preload` gives the cause.
 */
async function take(live: LiveRecord, result: unknown, written: Row): Promise<void> {
  const row = wholeRow(result as Row);
  await live.judge.preload(live.table, [row], true).catch(() => undefined);
  live.saved(row, written);
  await live.family.preload().catch(() => undefined);
}

/** Writes the unsaved changes, and `extra` with them. If it fails, the record is as it was. */
export async function save(live: LiveRecord, extra: unknown = {}): Promise<void> {
  const changes = copyOf(live.changes()) as Row;
  const data = { ...acceptData(live.table, changes), ...acceptData(live.table, extra) };
  const scope = new StoredScope(scopeFor(live, live.isNew ? "create" : "update", data));
  const written = live.isNew ? scope.create(data) : scope.update(idOf(live.table, live.row), data);
  await take(live, await written, changes);
}

/** The issues that `save` would raise before writing. What is forbidden throws, as it would there. */
export async function validate(live: LiveRecord): Promise<readonly Issue[]> {
  const { table, isNew } = live;
  const write = isNew ? "create" : "update";
  const state = writable(scopeFor(live, write), write);
  const adapter = adapterOf(state);
  try {
    if (isNew) return (await draftAll(state, [live.changes()], writingOf(state, adapter), true)).issues;
    const rows = await selectAmong(adapter, table, [live.row], state.condition);
    if (rows.length !== 1) throw new NotFoundError(table.name);
    return (await review(state, adapter, await propose(state, live.changes()), rows)).issues;
  } catch (error) {
    if (error instanceof InvalidError) return error.issues;
    throw error;
  }
}

export async function destroy(live: LiveRecord): Promise<void> {
  requireStored(live);
  const viewable = live.columns.filter((field) => surely(() => live.can("view", field)));
  await new StoredScope(scopeFor(live, "destroy")).destroy(idOf(live.table, live.row));
  live.destroyed(viewable);
}

export async function reload(live: LiveRecord): Promise<void> {
  requireStored(live);
  const found = await new StoredScope(scopeFor(live, "view")).find(idOf(live.table, live.row));
  const row = wholeRow(found);
  // Fresh values must not be shown under an old verdict.
  await live.judge.preload(live.table, [row], true);
  live.revert();
  live.saved(row, {});
  await live.family.preload();
}

/** Writes one field through `write`, which computes it from the stored value so that two at once both count. */
async function recompute(
  live: LiveRecord,
  field: string,
  write: (state: ScopeState, id: unknown) => Promise<Row>,
): Promise<void> {
  const result = await write(scopeFor(live, "update"), idOf(live.table, live.row));
  live.revert([field]);
  await take(live, result, {});
}

function storedColumn(live: LiveRecord, field: string): Column {
  requireStored(live);
  if (!live.columns.includes(field))
    throw new UsageError(`${live.table.name} has no column ${quote(field)}.`);
  return columnOf(live.table, field);
}

export async function increment(live: LiveRecord, field: string, by: unknown): Promise<void> {
  if (!holdsNumbers(storedColumn(live, field)) || (typeof by !== "number" && typeof by !== "bigint"))
    throw new UsageError("$increment takes a number, and a column that holds numbers.");
  await recompute(live, field, (state, id) => new StoredScope(state).increment(id, { [field]: by }));
}

export async function toggle(live: LiveRecord, field: string): Promise<void> {
  const column = storedColumn(live, field);
  const opposite = (stored: unknown): boolean => {
    if (typeof (stored ?? column.accept(false)) === "boolean") return !stored;
    throw new UsageError(`$toggle takes a boolean column, which ${quote(field)} is not.`);
  };
  await recompute(live, field, (state, id) =>
    logged(state, (now) => adjust(writable(now, "update"), id, [field], opposite), id),
  );
}

export async function touch(live: LiveRecord, field: string): Promise<void> {
  const { table } = live;
  requireStored(live);
  const now = new Date();
  const column = table.columns?.get(field);
  const value = column?.accept(now) ?? column?.accept(now.toISOString());
  if (value === undefined) throw new UsageError(`${table.name} has no time column ${quote(field)} to touch.`);
  const row = await new StoredScope(scopeFor(live, "update")).update(idOf(table, live.row), {
    [field]: value,
  });
  live.revert([field]);
  await take(live, row, {});
}

function requireStored({ isNew, table }: LiveRecord): void {
  if (isNew) throw new UsageError(`This ${table.name} is not saved yet.`);
}
