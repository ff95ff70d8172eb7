import {
  InvalidError,
  type Issue,
  NotFoundError,
  PowerlessError,
  quote,
  UsageError,
} from "../base/errors.js";
import type { Row } from "../base/objects.js";
import { draftAll } from "../scope/writing/create.js";
import { idOf } from "../scope/id.js";
import { columnOf } from "../scope/keys.js";
import { lockRows } from "../scope/writing/lock.js";
import { matcher, selectAmong } from "../scope/reading/lookup.js";
import { wholeRow } from "../scope/masking/origin.js";
import { adapterOf, withId } from "../scope/reading/read.js";
import type { ScopeState } from "../scope/state.js";
import { StoredScope } from "../scope/stored-scope.js";
import { propose, review } from "../scope/writing/update.js";
import { acceptData } from "../scope/writing/write-data.js";
import { writingOf } from "../scope/writing/write-rules.js";
import { copyOf } from "../base/copy.js";
import { type Operation, surely } from "./judge.js";
import type { LiveRecord } from "./live-record.js";

/** The scope to go through. Its own statement decides whether the row is in it, whatever the record seems to say. */
function scopeFor(live: LiveRecord, operation: Operation, data: Row = {}): ScopeState {
  const { table, judge } = live;
  const subject = live.isNew ? { ...live.subject, ...data } : live.row;
  const state = judge.scope(table, operation);
  // The write asks once more, about the row as the database has it.
  const approves = (row: Row): boolean => !judge.vetoes(table, operation, row);
  if (state && approves(subject)) return { ...state, approves };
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
  const state = scopeFor(live, isNew ? "create" : "update");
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

/** Writes one field, computed from its value in the locked row, so that two at once both count. */
async function adjust(live: LiveRecord, field: string, next: (stored: unknown) => unknown): Promise<void> {
  const { table, judge } = live;
  requireStored(live);
  if (!live.columns.includes(field)) throw new UsageError(`${table.name} has no column ${quote(field)}.`);
  const state = scopeFor(live, "update");
  const id = idOf(table, live.row);
  const result = await adapterOf(state).transaction(async (adapter) => {
    const [row] = await lockRows(withId(state, id), adapter);
    if (!row) throw new NotFoundError(table.name);
    // Whether a sum is accepted would give a hidden number away.
    if (!(await matcher(adapter, table, [row], judge.field(table, "view", field)))(row)) {
      const message = `No power to compute from ${quote(field)} of ${table.name}, a hidden field.`;
      throw new PowerlessError(message, state.grant?.power, field);
    }
    return new StoredScope({ ...state, adapter }).update(id, { [field]: next(row[field]) });
  });
  live.revert([field]);
  await take(live, result, {});
}

export function increment(live: LiveRecord, field: string, by: unknown): Promise<void> {
  return adjust(live, field, (stored) => {
    const value = stored ?? columnOf(live.table, field).accept(0);
    if (typeof value === "number" && typeof by === "number") return value + by;
    if (typeof value === "bigint" && (typeof by === "bigint" || Number.isSafeInteger(by)))
      return value + BigInt(by as number);
    throw new UsageError(`$increment takes a number, and a column that loads as a number or bigint.`);
  });
}

export function toggle(live: LiveRecord, field: string): Promise<void> {
  return adjust(live, field, (stored) => {
    if (typeof (stored ?? columnOf(live.table, field).accept(false)) === "boolean") return !stored;
    throw new UsageError(`$toggle takes a boolean column, which ${quote(field)} is not.`);
  });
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
