import { NotFoundError } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import { ALL, NONE } from "../../filter/condition.js";
import { keyFromId } from "../keys.js";
import { present } from "../masking/present.js";
import { toPredicate } from "../predicate.js";
import { withId } from "../reading/read.js";
import type { ScopeState } from "../state.js";
import { hasTimeInKey, isWatched, needsLock, writeDirectly } from "./direct.js";
import { recordSweep } from "./journal.js";
import { lockRows } from "./lock.js";
import type { Outcome } from "./shortcuts.js";
import { inTransaction } from "./transaction.js";
import { requireWrite } from "./write-rules.js";

function destroyDirectly(state: ScopeState, key?: Row): Promise<Outcome> | "declined" {
  if (isWatched(state) || needsLock(state, state.condition) || (key && hasTimeInKey(state.table)))
    return "declined";
  const [where, end] = [toPredicate(state.condition), toPredicate(ALL)];
  return writeDirectly(state, {
    action: "delete",
    rows: [],
    where,
    end,
    exposed: end,
    size: state.condition.size,
    key,
  });
}

export async function destroy(state: ScopeState, id: unknown): Promise<Row> {
  const { table } = state;
  requireWrite(state, "destroy");
  const target = withId(state, id);
  const key = keyFromId(table, id);
  const outcome = target.condition === NONE ? [] : await destroyDirectly(target, key);
  if (Array.isArray(outcome)) {
    if (!outcome[0]) throw new NotFoundError(table.name);
    return outcome[0];
  }
  return inTransaction(state, async (adapter, writes) => {
    // Presented first, because a field rule may ask the database about the row.
    const [row, other] = await present(state, adapter, writes(await lockRows(target, adapter)));
    if (!row || other || (await adapter.delete(table, toPredicate(target.condition), key)) !== 1)
      throw new NotFoundError(table.name);
    return row;
  });
}

export async function destroyAll(state: ScopeState): Promise<number> {
  const { table, condition } = state;
  requireWrite(state, "destroy");
  const outcome = condition === NONE ? 0 : await destroyDirectly(state);
  if (typeof outcome === "number") return outcome;
  const count = await inTransaction(state, async (adapter) => {
    if (isWatched(state)) await lockRows(state, adapter);
    else if (needsLock(state, condition)) await lockRows(state, adapter, table.key);
    return adapter.delete(table, toPredicate(condition));
  });
  if (count > 0) recordSweep(state);
  return count;
}
