import { isEqual, type Row } from "../base/objects.js";
import { ALL, type Condition } from "../filter/condition.js";
import { type Column, isSameValue, type Table } from "../filter/table.js";
import { columnOf } from "../scope/keys.js";
import { dictatedUnder, whenRepeatable } from "../scope/writing/guesses.js";
import { valueRules } from "../scope/writing/value-rules.js";
import { type Judge, surely } from "./judge.js";

/** A new record's values, sorted as `create` would. */
export interface Draft {
  readonly dictated: Row;
  /** The user's values that they may set. */
  readonly allowed: Row;
  /** The rest, which must decide nothing. */
  readonly barred: Row;
  /** The barred fields that are dictated, and whose value the user may not know. */
  readonly guesses: readonly string[];
}

/** A value as the column would store it. One that does not fit stays as it is, for the write to refuse. */
export function asStored(column: Column, value: unknown): unknown {
  return value === null ? null : (column.accept(value) ?? value);
}

/** With `mustDecide`, it throws rather than bar a value because that cannot be decided here. */
export function sortDraft(judge: Judge, table: Table, values: Row, mustDecide = false): Draft {
  const policy = judge.authority.fieldRules(table);
  const fixed = policy?.fixed("create") ?? {};
  const dictated = dictatedUnder(judge.rows(table, "create"), policy);
  const allowed: Row = {};
  const barred: Row = {};
  const guesses: string[] = [];
  for (const field of Object.keys(values)) allowed[field] = asStored(columnOf(table, field), values[field]);

  const rules = valueRules.get(table);
  const withDefaults = (given: Row): Row => ({ ...given, ...rules?.knownDefaults(given, judge.authority) });
  const holds = (condition: Condition, row: Row): boolean => {
    const ask = (): boolean => judge.holds(table, condition, row);
    return mustDecide && Object.keys(barred).length === 0 ? ask() : surely(ask);
  };
  const isForbiddenOn = (row: Row, field: string): boolean => {
    const creatable = judge.field(table, "create", field);
    return creatable !== ALL && !holds(creatable, withDefaults(row));
  };
  /** The row less the values that may yet prove not to be assignable. Nothing if one surely is not. */
  const assignablePart = (): Row | undefined => {
    const row = withDefaults({ ...allowed, ...dictated });
    const sure = { ...dictated };
    let isWhole = true;
    for (const name of Object.keys(allowed).filter((each) => !(each in dictated))) {
      const verdict = rules ? rules.knownVerdict(row, name, judge.authority) : true;
      if (verdict === false) return undefined;
      if (verdict) sure[name] = allowed[name];
      else isWhole = false;
    }
    if (isWhole) return row;
    // A default counts only if it is the same without them.
    const kept = Object.entries(withDefaults(sure)).filter(
      ([name, value]) => name in sure || (!(name in allowed) && isEqual(value, row[name])),
    );
    return Object.fromEntries(kept);
  };
  const isGuess = (field: string): boolean => {
    const repeatable = whenRepeatable(policy, field);
    if (repeatable === ALL || surely(() => judge.holds(table, repeatable, dictated))) return false;
    const row = assignablePart();
    if (row && holds(repeatable, row)) return false;
    guesses.push(field);
    return true;
  };
  // In this order, so that no value is compared with a dictated one until it is sure that the user may know that.
  const tests = [
    (field: string): boolean => !(field in dictated) && isForbiddenOn({ ...allowed, ...dictated }, field),
    (field: string): boolean => field in dictated && isGuess(field),
    (field: string): boolean =>
      !(field in dictated && isSameValue(columnOf(table, field), allowed[field], dictated[field])) &&
      (field in fixed || isForbiddenOn({ ...dictated, ...allowed }, field)),
  ];
  const next = (): string | undefined =>
    tests.reduce<string | undefined>((found, test) => found ?? Object.keys(allowed).find(test), undefined);
  for (let field = next(); field !== undefined; field = next()) {
    barred[field] = allowed[field];
    Reflect.deleteProperty(allowed, field);
  }
  return { dictated, allowed, barred, guesses };
}
