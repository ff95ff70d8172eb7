import type { Row } from "../base/objects.js";
import type { Table } from "../filter/table.js";

/** Runs of new rows that set the same columns: in a mixed statement, SQLite would get NULL where a default belongs. */
export function batchesOf(table: Table, rows: readonly Row[], parameters: number): (readonly Row[])[] {
  if (rows.length === 1) return [rows];
  // The ORM may add a default of its own for every column.
  const size = Math.floor(parameters / (table.columns?.size ?? 1));
  const batches: Row[][] = [];
  let batch: Row[] = [];
  let shape: string | undefined;
  for (const row of rows) {
    const own = Object.keys(row).sort().join();
    if (own !== shape || own === "" || batch.length >= size) batches.push((batch = []));
    batch.push(row);
    shape = own;
  }
  return batches;
}
