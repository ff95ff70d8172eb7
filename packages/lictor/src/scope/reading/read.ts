import { NotFoundError } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import { both, NONE } from "../../filter/condition.js";
import type { Adapter } from "../adapter.js";
import { currentFrame } from "../ambient.js";
import { idOf } from "../id.js";
import { keyFromId, matchingAny } from "../keys.js";
import { orderOf } from "./order.js";
import { columnsToFetch, openViewRules } from "./projection.js";
import { type Selected, selectRows } from "./select-rows.js";
import { toPredicate } from "../predicate.js";
import { present } from "../masking/present.js";
import { requireUnpaged, type ScopeState } from "../state.js";

/** The adapter of a scope that is known to have one. */
export function adapterOf(state: ScopeState): Adapter {
  return state.adapter as Adapter;
}

/** What the caller gets of rows that were just selected under the scope's condition. */
export async function presentRead(state: ScopeState, selected: Selected): Promise<Row[]> {
  const { stored } = selected;
  const adapter = adapterOf(state);
  await currentFrame()?.observer?.(state.table, stored, adapter);
  return present(state, adapter, stored, state.condition, selected);
}

export async function readAll(state: ScopeState, areFew = state.limit !== undefined): Promise<Row[]> {
  const { condition, limit, offset } = state;
  const selection = { columns: columnsToFetch(state), orderBy: orderOf(state), limit, offset };
  return presentRead(state, await selectRows(state, condition, selection, areFew, openViewRules(state)));
}

/** All of an unpaged scope's rows, held until the transaction that it is in ends. */
export async function readLocked(state: ScopeState): Promise<Row[]> {
  const selection = { columns: columnsToFetch(state), orderBy: orderOf(state, true), lock: true };
  return presentRead(state, await selectRows(state, state.condition, selection, false));
}

export async function readFirst(state: ScopeState): Promise<Row | undefined> {
  const [row] = await readAll({ ...state, limit: Math.min(state.limit ?? 1, 1) });
  return row;
}

/** Narrows a scope to the row with this id. An id that could be no row's leaves nothing, and costs no query. */
export function withId(state: ScopeState, id: unknown): ScopeState {
  const { table } = state;
  requireUnpaged(state, "to find a record by id");
  const key = keyFromId(table, id);
  return { ...state, condition: key ? both(matchingAny(table, table.key, [key]), state.condition) : NONE };
}

export async function readOne(state: ScopeState, id: unknown): Promise<Row> {
  const [row] = await readAll(withId(state, id), true);
  if (!row) throw new NotFoundError(state.table.name);
  return row;
}

export async function readIds(state: ScopeState): Promise<unknown[]> {
  const { table, condition, limit, offset } = state;
  const { stored } = await selectRows(
    state,
    condition,
    { columns: table.key, orderBy: orderOf(state), limit, offset },
    false,
  );
  return stored.map((row) => idOf(table, row));
}

export async function readExists(state: ScopeState): Promise<boolean> {
  const { table, condition, limit, offset } = state;
  if (condition === NONE || limit === 0) return false;
  const selection = { where: toPredicate(condition), columns: table.key, limit: 1, offset };
  return (await adapterOf(state).select(table, selection)).length > 0;
}

export async function readCount(state: ScopeState): Promise<number> {
  const { table, condition, limit = Infinity, offset = 0 } = state;
  const total = condition === NONE ? 0 : await adapterOf(state).count(table, toPredicate(condition));
  return Math.min(limit, Math.max(0, total - offset));
}
