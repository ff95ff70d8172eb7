import { decimal } from "../adapters/columns/decimal.js";
import type { Behaviour } from "../adapters/columns/description.js";
import { bigint, boolean, float } from "../adapters/columns/numbers.js";
import { timestamp } from "../adapters/columns/time.js";
import { UsageError } from "../base/errors.js";
import { isPlainObject } from "../base/objects.js";
import {
  and,
  type Condition,
  equals,
  hasSome,
  isNull,
  match,
  not,
  oneOf,
  or,
  ordered,
  textMatch,
} from "../filter/condition.js";
import { MAX_DEPTH } from "../filter/limits.js";
import { type Column, findColumn, type Table } from "../filter/table.js";
import type { ValueKind } from "./format.js";

export function damaged(): never {
  throw new UsageError("This is not a snapshot from createSnapshot, or it is damaged.");
}

/** The server's own comparisons, widened to what JSON makes of a value. */
function behaviourOf(kind: unknown): Partial<Behaviour> {
  switch (kind as ValueKind) {
    case "plain":
      return {};
    case "boolean":
      return boolean;
    case "time":
      return { primitive: false, canonical: (value) => timestamp.canonical?.(timestamp.accept(value)) };
    case "bigint":
      return bigint({});
    case "decimal":
      return { ...decimal("postgres"), primitive: false };
    case "float":
      return { ...float("postgres"), primitive: false };
    default:
      return damaged();
  }
}

/** Rebuilds a condition from a snapshot's rule. Anything unexpected is an error, never a match. */
export function readRule(table: Table, rule: unknown, depth = 0): Condition {
  // `not` adds no depth to a condition, so a rule can be twice as deep as one.
  if (!isPlainObject(rule) || depth > 2 * MAX_DEPTH + 1) damaged();
  const read = (part: unknown): Condition => readRule(table, part, depth + 1);
  if (Array.isArray(rule.all)) return and(rule.all.map(read));
  if (Array.isArray(rule.any)) return or(rule.any.map(read));
  if (rule.not) return not(read(rule.not));

  const { operator, values } = rule;
  const column: Column = {
    ...(findColumn(table, rule.column as string) ?? damaged()),
    ...behaviourOf(rule.kind),
  };
  if (!Array.isArray(values) || values.some((value) => column.canonical?.(value) === undefined)) damaged();
  if (operator === "isNull") return isNull(column);
  if (operator === "in") return oneOf(column, values);
  if (operator === "hasSome") return hasSome({ ...column, items: column }, values);
  const [value] = values as unknown[];
  if (values.length !== 1) damaged();
  if (operator === "eq") return equals(column, value);
  if (operator === "lt" || operator === "lte" || operator === "gt" || operator === "gte") {
    return ordered(operator, column, value);
  }
  if (operator === "match") {
    const { ignoreCase } = rule;
    const how = (["eq", "contains", "startsWith", "endsWith"] as const).find((known) => known === rule.how);
    const isWhole = how && typeof value === "string" && typeof ignoreCase === "boolean";
    return isWhole ? match(column, { how, value, ignoreCase }, false) : damaged();
  }
  const matchesText = (operator === "contains" || operator === "startsWith") && typeof value === "string";
  return matchesText ? textMatch(operator, column, value, false) : damaged();
}
