import { ALL, and, type Condition, not, or } from "./condition.js";
import { prover } from "./implies.js";
import type { Table } from "./table.js";

export type Related = Extract<Condition, { kind: "related" }>;

/** The condition without the relation filters that `holds` says are true anyway. It does not enter relations. */
export function assuming(condition: Condition, holds: (clause: Related) => boolean): Condition {
  if (!condition.needsDatabase) return condition;
  if (condition.kind === "related") return holds(condition) ? ALL : condition;
  const parts =
    condition.kind === "not" ? [condition.operand] : "operands" in condition ? condition.operands : [];
  const left = parts.map((part) => assuming(part, holds));
  if (left.every((part, index) => part === parts[index])) return condition;
  return condition.kind === "not" ? not(left[0] as Condition) : (condition.kind === "and" ? and : or)(left);
}

/** More relation filters than this side by side are not compared with each other. */
const MAX_FACTS = 4;

/**
 * Clauses that must all hold, less the relation filters that another of them settles. An association's rows are tied to
 * an owner in its scope, and their own rule mostly asks for that scope again. Nothing if there is no such filter.
 */
export function withoutRepeats(clauses: readonly Condition[]): Condition | undefined {
  let left = clauses;
  if (clauses.filter((clause) => clause.kind === "related").length > MAX_FACTS) return undefined;
  const implies = prover();
  for (let index = clauses.length - 1; index >= 0; index--) {
    const fact = left[index] as Condition;
    // A caller's ancestor filter may be exact only beside the rule, and so cannot stand in for it.
    if (fact.kind !== "related" || (fact.sight && fact.operand.kind === "lineage")) continue;
    const table: Table = fact.relation.target;
    const follows = ({ relation, operand }: Related): boolean =>
      relation === fact.relation && implies(table, fact.operand, operand);
    left = left.map((clause, at) => (at === index ? clause : assuming(clause, follows)));
  }
  return left.some((clause, index) => clause !== clauses[index]) ? and(left) : undefined;
}
