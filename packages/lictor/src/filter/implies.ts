import { UndecidableError } from "../base/errors.js";
import { isEqual } from "../base/objects.js";
import { ALL, and, clausesOf, type Condition, NONE, not, or } from "./condition.js";
import { compile } from "./evaluate.js";
import type { Canonical, Table } from "./table.js";

/** Comparing two large conditions could take the product of their sizes, so a proof gives up after this many steps. */
const MAX_STEPS = 2000;

/** Going through this many values or clauses counts as one step. */
const VALUES_PER_STEP = 100;

interface Proof {
  steps: number;
}

/** Counts work whose cost grows with the conditions, if there are steps left for it. */
function affords(proof: Proof, values: number): boolean {
  const steps = proof.steps + values / VALUES_PER_STEP;
  if (steps <= MAX_STEPS) proof.steps = steps;
  return steps <= MAX_STEPS;
}

/** Whether `wanted` holds for each value that `known` allows its column, where those are few and memory can tell. */
function holdsForEach(table: Table, known: Condition, wanted: Condition, proof: Proof): boolean {
  if (known.needsDatabase || wanted.needsDatabase || !("column" in known)) return false;
  const values =
    known.kind === "in"
      ? known.values
      : known.kind === "eq"
        ? [known.value]
        : known.kind === "isNull"
          ? [null]
          : [];
  if (values.length === 0 || !affords(proof, wanted.size)) return false;
  const clauses = clausesOf(wanted);
  const isAboutColumn = clauses.every((clause) => "column" in clause && clause.column === known.column);
  if (!isAboutColumn || !affords(proof, values.length * clauses.length)) return false;
  const matches = compile(table, wanted);
  try {
    return values.every((value) => matches({ [known.column.name]: value }));
  } catch (error) {
    if (error instanceof UndecidableError) return false;
    throw error;
  }
}

/** Whether one bound on a column is at least as tight as another. */
function isTighter(known: Condition, wanted: Condition): boolean {
  if (!("value" in known && "value" in wanted) || known.column !== wanted.column) return false;
  const { canonical, compare } = known.column;
  const side = known.kind.slice(0, 2);
  if (!canonical || !compare || (side !== "lt" && side !== "gt") || !wanted.kind.startsWith(side))
    return false;
  const order = compare(canonical(known.value) as Canonical, canonical(wanted.value) as Canonical);
  return order === 0 ? known.kind === side : side === "lt" ? order < 0 : order > 0;
}

function proves(table: Table, known: Condition, wanted: Condition, proof: Proof): boolean {
  if (known === wanted || wanted === ALL || known === NONE) return true;
  if (known === ALL || wanted === NONE || ++proof.steps > MAX_STEPS) return false;
  const follows = (one: Condition, other: Condition, owner = table): boolean =>
    proves(owner, one, other, proof);
  if (known.kind === "and" && known.operands.includes(wanted)) return true;
  if (wanted.kind === "and") return wanted.operands.every((part) => follows(known, part));
  if (known.kind === "or") return known.operands.every((part) => follows(part, wanted));
  if (known.kind === "and" && known.operands.some((part) => follows(part, wanted))) return true;
  if (holdsForEach(table, known, wanted, proof)) return true;
  if (wanted.kind === "or") return wanted.operands.some((part) => follows(known, part));
  if (wanted.kind === "not") {
    const { operand } = wanted;
    if (known.kind === "not" && follows(operand, known.operand)) return true;
    if (operand.kind === "isNull")
      return "column" in known && known.kind !== "isNull" && known.column === operand.column;
    if (!("operands" in operand) || !affords(proof, operand.operands.length)) return false;
    return follows(known, (operand.kind === "or" ? and : or)(operand.operands.map(not)));
  }
  if (known.kind === "related" && wanted.kind === "related")
    return (
      known.relation === wanted.relation && follows(known.operand, wanted.operand, known.relation.target)
    );
  if (known.kind === "lineage" && wanted.kind === "lineage") {
    const isSameWay = known.relation === wanted.relation && follows(known.onward, wanted.onward);
    return isSameWay && follows(known.operand, wanted.operand);
  }
  if (!("column" in known && "column" in wanted) || known.column !== wanted.column) return false;
  if (isTighter(known, wanted)) return true;
  return (
    affords(proof, known.size + wanted.size) &&
    isEqual({ ...known, column: 0, sight: 0 }, { ...wanted, column: 0, sight: 0 })
  );
}

/** Whether every row that matches `known` is sure to match `wanted`. "No" may only mean that it could not be shown. */
export function implies(table: Table, known: Condition, wanted: Condition): boolean {
  return proves(table, known, wanted, { steps: 0 });
}

/** An `implies` for a loop. Its calls share one allowance of steps, so that their number does not add to the cost. */
export function prover(): typeof implies {
  const proof = { steps: 0 };
  return (table, known, wanted) => proves(table, known, wanted, proof);
}
