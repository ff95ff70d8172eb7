import type { Row } from "../../base/objects.js";
import { both, type Condition, NONE } from "../../filter/condition.js";
import { compile } from "../../filter/evaluate.js";
import type { Table } from "../../filter/table.js";
import type { Adapter, Selection } from "../adapter.js";
import { fingerprinter, matchingInBatches } from "../keys.js";
import { toPredicate } from "../predicate.js";

/** Selects the rows that match `condition` and agree with one of `rows` on the columns in `by` (the key by default). */
export async function selectAmong(
  adapter: Adapter,
  table: Table,
  rows: readonly Row[],
  condition: Condition,
  { by = table.key, ...selection }: Omit<Selection, "where"> & { by?: readonly string[] } = {},
): Promise<Row[]> {
  if (condition === NONE) return [];
  const found: Row[][] = [];
  for (const batch of matchingInBatches(adapter, table, by, rows, condition.size)) {
    found.push(await adapter.select(table, { ...selection, where: toPredicate(both(batch, condition)) }));
  }
  return found.flat();
}

/** Which of these whole, freshly loaded rows match. It asks the database only if it has to. */
export async function matcher(
  adapter: Adapter,
  table: Table,
  rows: readonly Row[],
  condition: Condition,
): Promise<(row: Row) => boolean> {
  if (!condition.needsDatabase) return compile(table, condition);
  const keyOf = fingerprinter(table, table.key);
  const found = await selectAmong(adapter, table, rows, condition, { columns: table.key });
  const keys = new Set(found.map(keyOf));
  return (row) => keys.has(keyOf(row));
}
