import { isInheritedName, type Row } from "../../base/objects.js";
import { ALL, type Condition, NONE } from "../../filter/condition.js";
import type { RecordCheck } from "../../filter/evaluate.js";
import { type Masking, Origin } from "./origin.js";

/**
 * Makes a function that copies the viewable ones of `columns` out of a whole row. `checkFor` decides the conditions
 * that depend on the row; each is asked once per row, however many columns it governs.
 */
export function masker(
  masking: Masking,
  columns: readonly string[],
  checkFor: (condition: Condition) => RecordCheck,
): (row: Row) => Row {
  const rules = masking.authority?.fieldRules(masking.table);
  const conditions: Condition[] = [];
  const names: string[] = [];
  /** For each name, its place in `conditions`, or -1 when it is always viewable. */
  const places: number[] = [];
  for (const name of columns) {
    const condition = isInheritedName(name) ? NONE : (rules?.when("view", name) ?? ALL);
    if (condition === NONE) continue;
    if (condition !== ALL && !conditions.includes(condition)) conditions.push(condition);
    names.push(name);
    places.push(conditions.indexOf(condition));
  }
  const checks = conditions.map(checkFor);
  const passed = checks.map(() => false);
  return (row) => {
    for (let place = 0; place < checks.length; place++) passed[place] = (checks[place] as RecordCheck)(row);
    const masked: Row = {};
    for (let index = 0; index < names.length; index++) {
      const place = places[index] as number;
      if (place >= 0 && !passed[place]) continue;
      const name = names[index] as string;
      const value = row[name];
      if (value !== undefined) masked[name] = value;
    }
    new Origin(masked, masking, row);
    return masked;
  };
}
