import { UndecidableError } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import { type Condition, NONE } from "../../filter/condition.js";
import { compile, type RecordCheck } from "../../filter/evaluate.js";
import type { Table } from "../../filter/table.js";
import type { Authority } from "../authority.js";
import { rowBehind } from "../facade-marks.js";
import { masker } from "./mask.js";
import { fetchedOf, isPartial, isStripped, type Masking, Origin } from "./origin.js";
import { keptBackBy } from "./stand-in.js";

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

function maskAll(
  masking: Masking,
  records: readonly unknown[],
  checkFor: (condition: Condition) => RecordCheck,
): Row[] {
  const { table, authority } = masking;
  const behind = records.map(rowBehind) as Row[];
  const rows = behind.map((record) => fetchedOf(table, record));
  const columns = new Set(table.columns?.keys());
  if (!table.columns) {
    // A database-free model has the columns that its rows have. If only listed ones can show, one row gives their order.
    const rules = authority?.fieldRules(table);
    const listed = rules?.when("view", "") === NONE ? [...table.key, ...rules.named()] : undefined;
    addNames(listed ? rows.slice(0, 1) : rows, columns);
    for (const name of listed ?? []) columns.add(name);
  }
  const mask = masker(
    { ...masking, isPartial: behind.some(isPartial), isStripped: (records as Row[]).some(isStripped) },
    [...columns],
    checkFor,
  );
  return rows.map((row, index) => {
    const masked = mask(row);
    const given = records[index] as Row;
    if (given !== row) for (const name of keptBackBy(given)) Reflect.deleteProperty(masked, name);
    return masked;
  });
}

/** Plain copies of rows that were loaded elsewhere, with only the columns that this user may view. */
export function maskLoaded(
  authority: Authority | undefined,
  table: Table,
  records: readonly unknown[],
): Row[] {
  return maskAll({ table, authority }, records, (condition) => {
    if (!condition.needsDatabase) return compile(table, condition);
    throw new UndecidableError(
      `Only the database can decide a field rule of ${table.name}. Load the rows through a scope, or use ` +
        "power.$restrict(model, rows) and $preload().",
    );
  });
}

/** A row of unknown origin, as this user may see it. A field whose rule cannot be decided here stays hidden. */
export function surelyViewable(authority: Authority | undefined, table: Table, record: Row): Row {
  if (!authority?.fieldRules(table) || Origin.masking(record)?.authority === authority) return record;
  const [masked] = maskAll({ table, authority }, [record], (condition) => (row) => {
    try {
      return compile(table, condition)(row);
    } catch (error) {
      if (error instanceof UndecidableError) return false;
      throw error;
    }
  });
  return masked as Row;
}
