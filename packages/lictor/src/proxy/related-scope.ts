import { quote, UndecidableError, UsageError } from "../base/errors.js";
import { isEqual } from "../base/objects.js";
import { ALL, and, both, type Condition, NONE, related } from "../filter/condition.js";
import type { Relation, Table } from "../filter/table.js";
import { joinOf, matchingAny } from "../scope/keys.js";
import { recordOf } from "../scope/masking/origin.js";
import { requireUnpaged, type ScopeState } from "../scope/state.js";
import { whenViewable } from "../scope/reading/visible-filter.js";

export function joinedRelation(table: Table, name: string): Relation {
  const relation = table.relations.get(name);
  if (!relation) throw new UsageError(`${table.name} has no relation ${quote(name)}.`);
  if (relation.columns.length === 0)
    throw new UsageError(`${table.name}.${name} has no join columns to follow.`);
  return relation;
}

/** The same join from the other side. Prisma needs it by name; SQL needs only the columns. */
function inverseOf(table: Table, { name, target, columns, targetColumns }: Relation): Relation {
  const declared = [...target.relations.values()].find(
    (other) =>
      other.target === table &&
      isEqual(other.columns, targetColumns) &&
      isEqual(other.targetColumns, columns),
  );
  return declared ?? { name, target: table, many: true, columns: targetColumns, targetColumns: columns };
}

/**
 * Matches the rows related to `owner`, provided that the stored owner is in the scope. That is left to the database, in
 * the same statement, so a record that the caller made up leads nowhere.
 */
export function belongingTo(state: ScopeState, relation: Relation, owner: unknown): Condition {
  const { table, grant, condition } = state;
  const { target, columns, targetColumns } = relation;
  requireUnpaged(state, "to reach an association");
  const row = recordOf(table, owner);
  const missing = columns.find((name) => row[name] === undefined);
  if (missing)
    throw new UndecidableError(`This ${table.name} lacks ${quote(missing)}. Save it, or load that column.`);
  const join = joinOf(relation, row);
  if (!join) return NONE;
  const reachable = both(condition, grant ? whenViewable(grant.authority, table, columns) : ALL);
  const inScope = reachable === ALL ? ALL : related(inverseOf(table, relation), reachable, true);
  return and([matchingAny(target, targetColumns, [join]), inScope]);
}
