import type { Row } from "../../base/objects.js";
import {
  and,
  both,
  clausesOf,
  columnsRead,
  type Condition,
  not,
  or,
  related,
} from "../../filter/condition.js";
import { resighted } from "../../filter/sight.js";
import { findColumn, isSameValue, type Table } from "../../filter/table.js";
import type { Adapter } from "../adapter.js";
import { fingerprinter, matchingAny } from "../keys.js";
import { selectAmong } from "../reading/lookup.js";

// A rule's relations can lead back to the table being written, so that the written row has a say in its own permission.
// It must have none: neither for itself ("a team's admins may add members") nor against ("only if not yet a member").

export type Related = Extract<Condition, { kind: "related" }>;

export function relationsOf(condition: Condition): Related[] {
  return [...new Set(clausesOf(condition))].filter((clause) => clause.kind === "related");
}

/** A raw clause could read any table. */
function reads(table: Table, { relation, operand }: Related): boolean {
  return (
    relation.target === table ||
    clausesOf(operand).some(
      (clause) => clause.kind === "raw" || (clause.kind === "related" && reads(table, clause)),
    )
  );
}

export function leadingBack(table: Table, condition: Condition): Related[] {
  return condition.needsDatabase ? relationsOf(condition).filter((clause) => reads(table, clause)) : [];
}

/** The table's own columns that a relation clause reads in other rows of it, or at its far end. */
export function columnsReadBack(table: Table, { relation, operand }: Related): string[] {
  // A walk through ancestors goes on by the same relation.
  const climbed = relation.target.relations.get(relation.name) === relation ? relation.columns : [];
  const inner = relationsOf(operand).flatMap((clause) => columnsReadBack(table, clause));
  return relation.target === table
    ? [...climbed, ...relation.targetColumns, ...columnsRead(operand), ...inner]
    : inner;
}

export type Replace = (clause: Related, negated: boolean) => Condition;

/** The condition with each of its relation clauses replaced, without entering them. */
export function replaced(condition: Condition, replace: Replace, negated = false): Condition {
  if (condition.kind === "related") return replace(condition, negated);
  if (condition.kind === "not") return not(replaced(condition.operand, replace, !negated));
  if (!("operands" in condition)) return condition;
  const operands = condition.operands.map((operand) => replaced(operand, replace, negated));
  return condition.kind === "and" ? and(operands) : or(operands);
}

/** The relation clauses that one more row of the table can turn against a write. */
export function opposing(table: Table, condition: Condition, negated = false): Related[] {
  if (!condition.needsDatabase) return [];
  if (condition.kind === "not") return opposing(table, condition.operand, !negated);
  if ("operands" in condition) return condition.operands.flatMap((each) => opposing(table, each, negated));
  if (condition.kind === "lineage")
    return opposing(table, both(condition.operand, condition.onward), negated);
  if (condition.kind !== "related") return [];
  const { relation, operand } = condition;
  return (negated && relation.target === table) || opposing(table, operand, negated).length > 0
    ? [condition]
    : [];
}

/** The clause as if the row were not stored. A row that names itself as its parent still has one. */
function without(table: Table, row: Row, { relation, operand }: Related, nested = false): Condition {
  const inner = replaced(resighted(operand), (clause) => without(table, row, clause, true));
  const finds = relation.target === table && (nested || relation.many);
  return related(relation, finds ? both(not(matchingAny(table, table.key, [row])), inner) : inner);
}

/**
 * Reads back those of the written rows that match a condition. A row does not count against itself under a parent that
 * it has just come to, which is any if it is new, and otherwise one by a join column that is `changed` from what
 * it has in `written`.
 */
export async function readBack(
  adapter: Adapter,
  table: Table,
  written: readonly Row[],
  end: Condition,
  { columns, changed }: { readonly columns?: readonly string[]; readonly changed?: Row } = {},
): Promise<Row[]> {
  // A written row may have left the rule that the caller's clauses stood beside, and they must be exact on it all the same.
  const condition = resighted(end);
  const lock = changed && adapter.shortcuts?.readsSnapshots;
  const found = await selectAmong(adapter, table, written, condition, { columns, lock });
  if (found.length >= written.length) return found;
  const against = opposing(table, condition);
  const keyOf = fingerprinter(table, table.key);
  const keys = new Set(found.map(keyOf));
  for (const row of written.filter((each) => !keys.has(keyOf(each)))) {
    const moves = (name: string): boolean =>
      changed?.[name] !== undefined && !isSameValue(findColumn(table, name), changed[name], row[name]);
    const arrivals = against.filter(({ relation }) => !changed || relation.columns.some(moves));
    if (arrivals.length === 0) continue;
    const fair = replaced(condition, (clause) =>
      arrivals.includes(clause) ? without(table, row, clause) : clause,
    );
    const [again] = await selectAmong(adapter, table, [row], fair, { columns });
    if (again) found.push(again);
  }
  return found;
}
