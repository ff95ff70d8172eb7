import { ALL, and, clausesOf, type Condition, NONE, not, or, type Sight } from "./condition.js";

function withSights(condition: Condition, sightOf: (clause: Condition) => Sight | undefined): Condition {
  if (condition === ALL || condition === NONE) return condition;
  if (condition.kind === "not") return not(withSights(condition.operand, sightOf));
  if ("operands" in condition)
    return (condition.kind === "and" ? and : or)(condition.operands.map((part) => withSights(part, sightOf)));
  const sight = sightOf(condition);
  // A rule's clauses are known by identity.
  return sight === condition.sight ? condition : { ...condition, sight };
}

/** A condition that Lictor made of a caller's values, marked as the caller's. */
export function sighted(condition: Condition, rule: Condition): Condition {
  return withSights(condition, () => ({ rule, shown: ALL }));
}

/**
 * A clause with a `Sight` is exact only beside that sight's rule. This is the condition for use beside another `rule`, or
 * with none given, on any row.
 */
export function resighted(condition: Condition, rule = ALL): Condition {
  if (!clausesOf(condition).some(({ sight }) => sight)) return condition;
  return withSights(condition, ({ sight }) => sight && { ...sight, rule });
}
