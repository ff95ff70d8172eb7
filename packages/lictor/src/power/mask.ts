import { UndecidableError } from "../base/errors.js";
import type { Row } from "../base/objects.js";
import { NONE } from "../filter/condition.js";
import { compile } from "../filter/evaluate.js";
import type { Table } from "../filter/table.js";
import type { Authority } from "../scope/authority.js";
import { masker } from "../scope/masking/mask.js";
import { recordOf } from "../scope/masking/origin.js";

/** Rows mostly have the same names in the same order, and comparing with the last row's is far cheaper than a Set. */
function addNames(rows: readonly Row[], names: Set<string>): void {
  const last: string[] = [];
  for (const row of rows) {
    let index = 0;
    for (const name in row) {
      if (name !== last[index]) names.add((last[index] = name));
      index++;
    }
  }
}

/** `$mask`: plain copies of rows loaded elsewhere, with only the columns that this user may view. */
export function maskRecords(authority: Authority, table: Table, records: readonly unknown[]): Row[] {
  const rows = records.map((record) => recordOf(table, record));
  const columns = new Set(table.columns?.keys());
  const rules = authority.fieldRules(table);
  if (!table.columns) {
    // A database-free model has the columns that its rows have. If only listed ones can show, one row gives their order.
    const listed = rules?.when("view", "") === NONE ? [...table.key, ...rules.named()] : undefined;
    addNames(listed ? rows.slice(0, 1) : rows, columns);
    for (const name of listed ?? []) columns.add(name);
  }
  const mask = masker(table, rules, [...columns], (condition) => {
    if (!condition.needsDatabase) return compile(table, condition);
    throw new UndecidableError(
      `Only the database can decide a field rule of ${table.name}. Load the rows through a scope, or use ` +
        "power.$restrict(model, rows) and $preload().",
    );
  });
  return rows.map((row, index) => {
    const masked = mask(row);
    const given = records[index] as Row;
    // What another power hid stays hidden, or masking again would be a way to the raw row.
    if (given !== row) for (const name in masked) if (!(name in given)) Reflect.deleteProperty(masked, name);
    return masked;
  });
}
