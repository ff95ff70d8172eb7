import { and, type Condition, conjuncts } from "../filter/condition.js";

/** The clauses of `condition` that `base` does not have. One that was added a second time counts as added. */
export function clausesBeyond(condition: Condition, base: Condition): Condition {
  const left = new Map<Condition, number>();
  for (const clause of conjuncts(base)) left.set(clause, (left.get(clause) ?? 0) + 1);
  const isAdded = (clause: Condition): boolean => {
    const count = left.get(clause) ?? 0;
    left.set(clause, count - 1);
    return count <= 0;
  };
  return and(conjuncts(condition).filter(isAdded));
}
