import { grammarOf } from "../filter/grammar.js";
import type { Table } from "../filter/table.js";
import type { Selection } from "../scope/adapter.js";
import { extended, extensionOf, mapParts, partsOf } from "../scope/extension.js";
import type { Predicate } from "../scope/predicate.js";
import { columnOf } from "./columns/column.js";
import { LATEST } from "./columns/time.js";

type Comparison = Extract<Predicate, { kind: "compare" }>;
type Listing = Extract<Predicate, { kind: "in" }>;

const DAY = 86_400_000;

/** The milliseconds between two values that the column can hold, if it holds Dates. */
export function stepOf(table: Table, name: string): number | undefined {
  const { description } = columnOf(table, name);
  if (description.type === "date") return DAY;
  return description.type === "timestamp" ? 10 ** (3 - (description.digits ?? 6)) : undefined;
}

function isExact(value: unknown, step: number): boolean {
  return step >= 1 && Number(value) % step === 0;
}

function alignComparison(comparison: Comparison, storedStep: number): Predicate {
  const { column, operator, value } = comparison;
  if (isExact(value, storedStep)) return comparison;
  const step = Math.max(storedStep, 1);
  // The stored values that load as `value` are those from `start` up to `end`: none, if it lies between two steps.
  const start = Math.ceil(Number(value) / step) * step;
  const end = Math.floor(Number(value) / step) * step + step;
  const bound = (side: "lt" | "gte", time: number): Predicate =>
    time > LATEST
      ? { kind: "compare", column, operator: side === "lt" ? "lte" : "gt", value: new Date(time - step) }
      : { kind: "compare", column, operator: side, value: new Date(time) };
  if (operator === "eq") return { kind: "and", operands: [bound("gte", start), bound("lt", end)] };
  if (operator === "ne") return { kind: "or", operands: [bound("lt", start), bound("gte", end)] };
  if (operator === "lt" || operator === "gte") return bound(operator, start);
  return bound(operator === "lte" ? "lt" : "gte", end);
}

/** More ranges than this in a statement are slow to plan, and at two parameters each may not fit into it. */
const MAX_RANGES = 500;

type Equality = Listing | (Comparison & { readonly operator: "eq" | "ne" });

function isEquality(where: Predicate): where is Equality {
  return (
    where.kind === "in" || (where.kind === "compare" && (where.operator === "eq" || where.operator === "ne"))
  );
}

/** How many ranges it would take to test the equalities on times finer than a Date. */
function rangesIn(table: Table, where: Predicate): number {
  if (!isEquality(where)) return partsOf(table, where).reduce((sum, part) => sum + rangesIn(...part), 0);
  return (stepOf(table, where.column) ?? 1) >= 1 ? 0 : where.kind === "in" ? where.values.length : 1;
}

/** One parameter for each time, and for a list one range around them all, which an index serves. */
function loadsAs(column: string, values: readonly Date[], negated: boolean): Predicate {
  const listed = extended({ kind: "loadsAs", column, values }, negated);
  if (negated) return { kind: "and", operands: [listed, { kind: "null", column, negated }] };
  if (values.length < 4) return listed;
  const sorted = values.toSorted((one, other) => +one - +other);
  const from = alignComparison({ kind: "compare", column, operator: "gte", value: sorted[0] }, 0);
  const to = alignComparison({ kind: "compare", column, operator: "lte", value: sorted.at(-1) }, 0);
  return { kind: "and", operands: [from, to, listed] };
}

/** Each time as a range of its own. */
export function asRanges(column: string, values: readonly unknown[], negated: boolean, step = 0): Predicate {
  const operands = values.map((value) =>
    alignComparison({ kind: "compare", column, operator: negated ? "ne" : "eq", value }, step),
  );
  return operands.length === 1 ? (operands[0] as Predicate) : { kind: negated ? "and" : "or", operands };
}

/** The database would cut a time to its day to look for it in a list of days. */
function alignItems(table: Table, where: Extract<Predicate, { kind: "raw" }>): Predicate | undefined {
  const test = extensionOf(where);
  if (test?.kind !== "hasSome" || columnOf(table, test.column).items?.type !== "date") return undefined;
  const values = test.values.filter((value) => isExact(value, DAY));
  if (values.length > 0) return extended({ ...test, values }, where.negated);
  const operands = [true, false].map((negated): Predicate => ({
    kind: "null",
    column: test.column,
    negated,
  }));
  return { kind: where.negated ? "or" : "and", operands };
}

function align(table: Table, where: Predicate, compact: boolean): Predicate {
  const items = where.kind === "raw" && alignItems(table, where);
  if (items) return items;
  if (where.kind !== "compare" && where.kind !== "in")
    return mapParts(table, where, (owner, part) => align(owner, part, compact));
  const { column } = where;
  const step = stepOf(table, column);
  if (step === undefined) return where;
  if (!isEquality(where)) return alignComparison(where, step);
  const [values, negated] =
    where.kind === "in" ? [where.values, where.negated] : [[where.value], where.operator === "ne"];
  if (step < 1)
    return compact ? loadsAs(column, values as Date[], negated) : asRanges(column, values, negated);
  // A time between two that the column can hold equals no row.
  const held = values.filter((value) => isExact(value, step));
  if (held.length === values.length) return where;
  if (held.length > 0) return { kind: "in", column, values: held, negated };
  const isNull = (opposite: boolean): Predicate => ({ kind: "null", column, negated: opposite });
  return negated ? isNull(true) : { kind: "and", operands: [isNull(true), isNull(false)] };
}

function mayHaveTimes(table: Table, where: Predicate): boolean {
  if ("operands" in where) return where.operands.some((part) => mayHaveTimes(table, part));
  if (where.kind === "related") return mayHaveTimes(where.relation.target, where.where);
  return "column" in where ? stepOf(table, where.column) !== undefined : where.kind === "raw";
}

/**
 * Makes the database compare times as memory does. A row stored at 10.0004 s loads as 10.000 s and so must equal that;
 * and against a column of whole seconds, 10.5 s must not be cut to 10 s. Both become ranges, which an index serves.
 */
export function alignTimes(table: Table, where: Predicate): Predicate {
  if (!mayHaveTimes(table, where)) return where;
  const mayExtend = grammarOf(table)?.isTranslated === true;
  return align(table, where, mayExtend && rangesIn(table, where) > MAX_RANGES);
}

export function alignSelection(table: Table, selection: Selection): Selection {
  const extras = selection.extras?.map((extra) =>
    "count" in extra
      ? { ...extra, where: alignTimes(extra.count.target, extra.where) }
      : "matches" in extra
        ? { matches: alignTimes(table, extra.matches) }
        : extra,
  );
  const where = alignTimes(table, selection.where);
  return where === selection.where && !extras
    ? selection
    : { ...selection, where, ...(extras && { extras }) };
}
