import { NotFoundError } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import type { Adapter } from "../adapter.js";
import { lockRows } from "./lock.js";
import { toPredicate } from "../predicate.js";
import { present } from "../masking/present.js";
import { withId } from "../reading/read.js";
import type { ScopeState } from "../state.js";
import { inTransaction } from "./transaction.js";
import { requireWrite } from "./write-rules.js";

function remove(state: ScopeState, adapter: Adapter): Promise<number> {
  return adapter.delete(state.table, toPredicate(state.condition));
}

export async function destroy(state: ScopeState, id: unknown): Promise<Row> {
  requireWrite(state, "destroy");
  const target = withId(state, id);
  return inTransaction(state, async (adapter, writes) => {
    const rows = writes(await lockRows(target, adapter));
    // Presented first, because a field rule may ask the database about the row.
    const [row] = await present(state, adapter, rows);
    if (!row || (await remove(target, adapter)) !== 1) throw new NotFoundError(state.table.name);
    return row;
  });
}

export async function destroyAll(state: ScopeState): Promise<number> {
  requireWrite(state, "destroy");
  return inTransaction(state, async (adapter, writes) => {
    const rows = writes(await lockRows(state, adapter, state.table.key));
    return rows.length === 0 ? 0 : remove(state, adapter);
  });
}
