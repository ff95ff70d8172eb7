import type { Row } from "../../base/objects.js";
import type { Adapter } from "../adapter.js";
import { recordWrite } from "./journal.js";
import { adapterOf } from "../reading/read.js";
import type { ScopeState } from "../state.js";

/** Names the rows that a write changes, and gives them back. */
export type Writes = <Rows extends readonly Row[]>(rows: Rows) => Rows;

/** Runs one write. Once it has succeeded, the verdicts on the rows that it named lapse. */
export async function inTransaction<Result>(
  state: ScopeState,
  work: (adapter: Adapter, writes: Writes) => Promise<Result>,
): Promise<Result> {
  let written: readonly Row[] = [];
  const result = await adapterOf(state).transaction((adapter) => work(adapter, (rows) => (written = rows)));
  recordWrite(state, written);
  return result;
}
