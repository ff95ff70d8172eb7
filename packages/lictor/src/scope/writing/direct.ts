// A write whose rules need no stored row goes to the database whole: the scope in its WHERE, and its end condition as
// a test that fails the statement. Anything else, and any adapter that declines, takes a transaction.
import type { Row } from "../../base/objects.js";
import { and, clausesOf, columnsRead, type Condition, conjuncts } from "../../filter/condition.js";
import { compile } from "../../filter/evaluate.js";
import type { Table } from "../../filter/table.js";
import { currentFrame } from "../ambient.js";
import { columnOf } from "../keys.js";
import { present, presentKey, presentsFromMemory } from "../masking/present.js";
import { adapterOf } from "../reading/read.js";
import type { ScopeState } from "../state.js";
import { recordSweep, recordWrite } from "./journal.js";
import type { CheckedWrite, Outcome } from "./shortcuts.js";

/** Whether a hand-written check or an observer wants to see the rows. */
export function isWatched({ approves }: ScopeState): boolean {
  return approves !== undefined || currentFrame()?.observer !== undefined;
}

/** Times are compared as they load, so such a key can match several rows. */
export function hasTimeInKey(table: Table): boolean {
  return table.key.some((name) => columnOf(table, name).accept(new Date(0)) instanceof Date);
}

/** Raw SQL may read the written table, of which a statement's own test would see the old state. */
export function hasRaw(condition: Condition): boolean {
  return (
    condition.needsDatabase &&
    clausesOf(condition).some(
      (clause) => clause.kind === "raw" || ("operand" in clause && hasRaw(clause.operand)),
    )
  );
}

/** Whether the row must be locked first: after waiting for it, a server may answer raw SQL from the row as it was. */
export function needsLock(state: ScopeState, where: Condition): boolean {
  return hasRaw(where) && adapterOf(state).dialect !== "sqlite";
}

/** Whether an update with this data may change a column, by setting it or by way of the ORM or the database. */
export function changedBy(table: Table, data: Row): (column: string) => boolean {
  return (name) => {
    const { generated, setOnUpdate } = columnOf(table, name);
    return name in data || generated === true || setOnUpdate === true;
  };
}

/** The clauses of the end condition that an update could break, or that the scope never asked for. */
export function exposedBy({ table, condition }: ScopeState, end: Condition, data: Row): Condition {
  const held = new Set(conjuncts(condition));
  const changes = changedBy(table, data);
  return and(conjuncts(end).filter((clause) => !held.has(clause) || columnsRead(clause).some(changes)));
}

/** Types whose values are stored as they are given. Text is too, unless a limit on its length cuts off spaces. */
const EXACT = ["integer", "bigint", "boolean", "enum", "uuid", "text"];

/** The clauses of the end condition that new rows are not sure to meet, by the values that they are given. */
export function unprovenBy(table: Table, end: Condition, rows: readonly Row[]): Condition {
  const isExact = (name: string): boolean =>
    EXACT.includes(columnOf(table, name).type ?? "") &&
    rows.every((row) => row[name] !== undefined && !String(row[name]).endsWith(" "));
  const isProven = (clause: Condition): boolean =>
    !clause.needsDatabase && columnsRead(clause).every(isExact) && rows.every(compile(table, clause));
  return and(conjuncts(end).filter((clause) => !isProven(clause)));
}

/** Sends a write that needs no stored row. The rows that it gives are ready for the caller. */
export async function writeDirectly(state: ScopeState, write: CheckedWrite): Promise<Outcome> {
  const adapter = adapterOf(state);
  const givesRows = write.action === "insert" || write.key !== undefined;
  // The rows come once they are committed, when it is too late for a query that might fail.
  if (!adapter.shortcuts || (givesRows && !presentsFromMemory(state))) return "declined";
  const outcome = await adapter.shortcuts.write(state.table, write);
  if (typeof outcome === "number" && outcome > 0) recordSweep(state);
  if (typeof outcome !== "object") return outcome;
  recordWrite(state, outcome);
  // A view rule cannot be decided on a stored value of the wrong type. That must not make a success look like a failure.
  return present(state, adapter, outcome).catch(() => outcome.map((row) => presentKey(state, row)));
}
