import type { Row } from "../../base/objects.js";
import { NONE } from "../../filter/condition.js";
import type { Table } from "../../filter/table.js";
import type { Adapter, Order } from "../adapter.js";
import { currentFrame } from "../ambient.js";
import { toPredicate } from "../predicate.js";
import type { ScopeState } from "../state.js";
import { requireApproved } from "./write-rules.js";

/** Taking locks in one order keeps two bulk writes from deadlocking. */
export function byKey({ key }: Table): Order[] {
  return key.map((column) => ({ column, direction: "asc" }));
}

/** Loads the rows that a write is about to change, and holds them until its transaction ends. */
export async function lockRows(
  state: ScopeState,
  adapter: Adapter,
  columns?: readonly string[],
): Promise<Row[]> {
  const { table, condition } = state;
  if (condition === NONE) return [];
  const observer = currentFrame()?.observer;
  const rows = await adapter.select(table, {
    where: toPredicate(condition),
    columns: observer ? undefined : columns,
    orderBy: byKey(table),
    lock: true,
  });
  requireApproved(state, rows);
  await observer?.(table, rows, adapter);
  return rows;
}
