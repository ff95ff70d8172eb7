import { isEqual } from "../base/objects.js";
import { ALL, and, type Condition, not, or, related, type Sight } from "./condition.js";
import type { Relation } from "./table.js";

/** Fewer subqueries than this are left as they were written, since each may have an index of its own. */
const MANY = 8;

interface Group {
  readonly relation: Relation;
  readonly negated: boolean;
  readonly operands: Condition[];
  /** Present if any of them is a caller's. */
  sight?: Sight | undefined;
}

/**
 * A junction with its many filters on one relation made into one, or `undefined` if it has none to gather. The time
 * that a database takes to plan subqueries grows much faster than their number.
 */
export function gatherRelations(kind: "and" | "or", parts: readonly Condition[]): Condition | undefined {
  if (parts.length < MANY) return undefined;
  const groups: Group[] = [];
  // "Some row is a, or some row is b" is "some row is a or b". For "and" that holds only where there is one row.
  const isAlternative = (negated: boolean): boolean => (kind === "or") !== negated;
  const homes = parts.map((part) => {
    const negated = part.kind === "not";
    const clause = part.kind === "not" ? part.operand : part;
    if (clause.kind !== "related" || clause.operand.kind === "lineage") return undefined;
    const { relation } = clause;
    if (!isAlternative(negated) && !isEqual(relation.targetColumns, relation.target.key)) return undefined;
    let group = groups.find((each) => each.relation === relation && each.negated === negated);
    if (!group) groups.push((group = { relation, negated, operands: [] }));
    group.operands.push(clause.operand);
    group.sight ??= clause.sight && { rule: clause.sight.rule, shown: ALL };
    return group;
  });
  const large = groups.filter(({ operands }) => operands.length >= MANY);
  if (large.length === 0) return undefined;
  const gathered = large.map(({ relation, negated, operands, sight }) => {
    const some = related(relation, (isAlternative(negated) ? or : and)(operands));
    const asked = sight ? { ...some, sight } : some;
    return negated ? not(asked) : asked;
  });
  const others = parts.filter((_, index) => !large.includes(homes[index] as Group));
  return (kind === "and" ? and : or)([...others, ...gathered]);
}
