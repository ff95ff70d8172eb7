// Prisma joins every table on the way of a relation filter, and PostgreSQL then weighs each order of those joins. From a
// single row there is only one way to go, so that takes far longer than the query. It weighs none under an OR.
import type { Row } from "../../base/objects.js";
import type { Table } from "../../filter/table.js";
import { joinOf } from "../../scope/keys.js";
import type { Predicate } from "../../scope/predicate.js";

function clausesOf(where: Predicate, clauses: Predicate[] = []): Predicate[] {
  if (where.kind !== "and") clauses.push(where);
  else for (const operand of where.operands) clausesOf(operand, clauses);
  return clauses;
}

/** Whether it leads to one row, and from there to others. */
function goesOn(clause: Predicate): clause is Extract<Predicate, { kind: "related" }> {
  if (clause.kind !== "related" || clause.negated) return false;
  const { target, targetColumns } = clause.relation;
  return (
    target.key.every((name) => targetColumns.includes(name)) &&
    clausesOf(clause.where).some(({ kind }) => kind === "related")
  );
}

/** "Or this column both has and lacks this value", which adds no row. Prisma and PostgreSQL would drop a plain false. */
function orNever(clause: Predicate, column: string, value: unknown): Predicate {
  const operands = (["eq", "ne"] as const).map(
    (operator) => ({ kind: "compare", column, operator, value }) as const,
  );
  return { kind: "or", operands: [clause, { kind: "and", operands }] };
}

/** The same rows, in a form that is planned more quickly. `known` has values that their columns are sure to have. */
export function fromSingleRows(table: Table, where: Predicate, known: Row = {}): Predicate {
  const clauses = clausesOf(where);
  if (!clauses.some(goesOn)) return where;
  const fixed = { ...known };
  for (const clause of clauses)
    if (clause.kind === "compare" && clause.operator === "eq") fixed[clause.column] = clause.value;
  const [first = ""] = table.key;
  const operands = clauses.map((clause): Predicate => {
    if (!goesOn(clause)) return clause;
    if (table.key.every((name) => name in fixed)) return orNever(clause, first, fixed[first]);
    const join = joinOf(clause.relation, fixed);
    return join ? { ...clause, where: fromSingleRows(clause.relation.target, clause.where, join) } : clause;
  });
  return { kind: "and", operands };
}
