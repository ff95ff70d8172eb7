import { UsageError } from "../base/errors.js";
import type { Condition } from "./condition.js";
import type { Table } from "./table.js";

/** Levels of `AND`, `OR`, `NOT` and relations inside one another, scopes used as operands included. */
export const MAX_DEPTH = 32;

/** Values and clauses in one scope. It leaves room for keys under the 32,766 parameters that SQLite allows. */
const MAX_SIZE = 20_000;

export function checkLimits(table: Table, depth: number, size: number): void {
  if (depth > MAX_DEPTH) {
    throw new UsageError(`A filter on ${table.name} is nested more than ${MAX_DEPTH} deep. Flatten it.`);
  }
  if (size > MAX_SIZE) {
    throw new UsageError(
      `A filter on ${table.name} holds more than ${MAX_SIZE} values. Use a relation filter, or work in batches.`,
    );
  }
}

/** Relation filters in one scope, those in the rules that they bring along included. Each is a subquery to plan. */
const MAX_RELATIONS = 100;

function relationsIn(condition: Condition): number {
  if (!condition.needsDatabase) return 0;
  if ("operands" in condition) return condition.operands.reduce((sum, part) => sum + relationsIn(part), 0);
  if (condition.kind === "lineage") return 1 + relationsIn(condition.operand) + relationsIn(condition.onward);
  return "operand" in condition ? Number("relation" in condition) + relationsIn(condition.operand) : 0;
}

/** Call it after `checkLimits`, which bounds its work. Those in `exempt`, a part of the condition, are not counted. */
export function checkRelations(table: Table, condition: Condition, exempt?: Condition): void {
  if (condition.size <= MAX_RELATIONS) return;
  if (relationsIn(condition) - (exempt ? relationsIn(exempt) : 0) <= MAX_RELATIONS) return;
  throw new UsageError(
    `A filter on ${table.name} holds more than ${MAX_RELATIONS} relation filters, counting those in the related ` +
      "models' powers. Put the alternatives inside one: { author: { OR: [...] } }.",
  );
}
