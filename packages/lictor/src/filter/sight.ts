import { and, clausesOf, type Condition, not, or } from "./condition.js";

/**
 * A clause with a `Sight` is exact only beside that sight's rule. This is the condition for use beside another `rule`, or
 * with none given, on any row.
 */
export function resighted(condition: Condition, rule?: Condition): Condition {
  if (!clausesOf(condition).some(({ sight }) => sight)) return condition;
  if (condition.kind === "not") return not(resighted(condition.operand, rule));
  if ("operands" in condition)
    return (condition.kind === "and" ? and : or)(condition.operands.map((part) => resighted(part, rule)));
  return { ...condition, sight: rule && condition.sight && { ...condition.sight, rule } };
}
