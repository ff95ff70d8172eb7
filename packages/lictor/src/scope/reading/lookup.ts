import { UndecidableError } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import { ALL, both, clausesOf, columnsRead, type Condition, NONE } from "../../filter/condition.js";
import { compile } from "../../filter/evaluate.js";
import { isSameValue, type Table } from "../../filter/table.js";
import type { Adapter, Selection } from "../adapter.js";
import { columnOf, fingerprinter, matchingInBatches } from "../keys.js";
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

/**
 * Rows whose keys differ only in digits that do not load are told apart by the columns that the rule reads. That is not
 * enough where the rule may read such digits itself.
 */
function mayConfuse(table: Table, condition: Condition): boolean {
  const isInexact = (name: string): boolean => columnOf(table, name).isInexact === true;
  return (
    table.key.some(isInexact) &&
    (columnsRead(condition).some(isInexact) || clausesOf(condition).some(({ kind }) => kind === "raw"))
  );
}

/** Throws if a row that does not match loads just as one that does. */
async function refuseLookalikes(
  adapter: Adapter,
  table: Table,
  matching: readonly Row[],
  columns: readonly string[],
): Promise<void> {
  const looksOf = fingerprinter(table, columns);
  const granted = new Set(matching.map(looksOf));
  const alike = await selectAmong(adapter, table, matching, ALL, { columns });
  if (alike.filter((row) => granted.has(looksOf(row))).length <= matching.length) return;
  throw new UndecidableError(
    `Two ${table.name} records load with the same ${table.key.join(" and ")}, and a rule holds for only one. Give the model a key that loads whole.`,
  );
}

/**
 * Asks the database which of these rows match. For a row, it then gives the matching ones that load with the same key,
 * as they are now. They have the key, the columns that the condition reads, and those in `also`.
 */
export async function matchesByKey(
  adapter: Adapter,
  table: Table,
  rows: readonly Row[],
  condition: Condition,
  also: readonly string[],
): Promise<(row: Row) => readonly Row[]> {
  const columns = [...new Set([...table.key, ...columnsRead(condition), ...also])];
  const found = await selectAmong(adapter, table, rows, condition, { columns });
  if (mayConfuse(table, condition)) await refuseLookalikes(adapter, table, found, columns);
  const keyOf = fingerprinter(table, table.key);
  const byKey = new Map<string, Row[]>();
  for (const row of found) {
    const key = keyOf(row);
    byKey.set(key, [...(byKey.get(key) ?? []), row]);
  }
  return (row) => byKey.get(keyOf(row)) ?? [];
}

/** Whether a stored row has a loaded row's value. A column that was not loaded has none to differ. */
export function stillHas(table: Table, stored: Row, loaded: Row, name: string): boolean {
  return loaded[name] === undefined || isSameValue(columnOf(table, name), loaded[name], stored[name]);
}

/** `matchesByKey`, less the rows that differ from the loaded one where the condition looks: their yes is not its. */
export async function witnesses(
  adapter: Adapter,
  table: Table,
  rows: readonly Row[],
  condition: Condition,
  also: readonly string[] = [],
): Promise<(row: Row) => readonly Row[]> {
  const matchesOf = await matchesByKey(adapter, table, rows, condition, also);
  const read = [...columnsRead(condition), ...(mayConfuse(table, condition) ? also : [])];
  return (row) => matchesOf(row).filter((stored) => read.every((name) => stillHas(table, stored, row, name)));
}

/** Which of these whole, freshly loaded rows match. It asks the database only if it has to. */
export async function matcher(
  adapter: Adapter,
  table: Table,
  rows: readonly Row[],
  condition: Condition,
): Promise<(row: Row) => boolean> {
  if (!condition.needsDatabase) return compile(table, condition);
  const witnessesOf = await witnesses(adapter, table, rows, condition);
  return (row) => witnessesOf(row).length > 0;
}
