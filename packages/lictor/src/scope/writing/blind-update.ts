// Updates that never load the stored row. They give nothing when only that row can decide, or explain a refusal.
import { InvalidError, NotFoundError, PowerlessError } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import { ALL, and, both, type Condition, NONE } from "../../filter/condition.js";
import { implies } from "../../filter/implies.js";
import { present } from "../masking/present.js";
import { toPredicate } from "../predicate.js";
import { adapterOf } from "../reading/read.js";
import type { ScopeState } from "../state.js";
import { changedBy, exposedBy, hasRaw, hasTimeInKey, isWatched, needsLock, writeDirectly } from "./direct.js";
import { columnsReadBack, leadingBack, readBack, relationsOf } from "./leading-back.js";
import { referenceCondition, referencesOf } from "./references.js";
import { isPermanent, type Proposal } from "./review.js";
import { isIncrement, type Outcome } from "./shortcuts.js";
import { inTransaction } from "./transaction.js";
import { valueRules } from "./value-rules.js";
import { agreesOn, fieldRulesOf, outsideScope, refuseSureMiss, writingOf } from "./write-rules.js";

/** An update whose rules have all become conditions. */
export interface Plan {
  readonly data: Row;
  /** The stored rows on which the field rules allow it. */
  readonly allowed: Condition;
  /** What `checkReferences` adds to the end condition. */
  readonly references: Condition;
  /** Whether the stored rows have just passed those checks, so that a constraint's answer may be told. */
  readonly isReviewed?: boolean;
}

/** A field may be sent back unchanged even if it could not be set to that, and only the stored row shows whether it is. */
function allowedFields(state: ScopeState, { given, data }: Proposal): Condition {
  const rules = fieldRulesOf(state);
  const fixed = rules?.fixed("update") ?? {};
  const conditions = Object.keys(given).map((field) => {
    if (isPermanent(state, field)) return NONE;
    if (!rules) return ALL;
    const isAsSent = data[field] === given[field] || agreesOn(state, field, data, given);
    if (!isAsSent && rules.when("view", field) !== NONE) return NONE;
    return field in fixed && !agreesOn(state, field, data, fixed) ? NONE : rules.when("update", field);
  });
  return and([...new Set(conditions)]);
}

/** Whether the relations of a condition could answer differently once rows of this table have changed. */
function isDisturbed({ table }: ScopeState, end: Condition, data: Row): boolean {
  if (!end.needsDatabase) return false;
  const changes = changedBy(table, data);
  const back = leadingBack(table, end);
  return relationsOf(end).some((clause) => {
    // The database may carry a change of the column over to the rows that refer to it.
    if (
      clause.relation.columns.some((name) => name in data) &&
      (clause.relation.many || back.includes(clause))
    )
      return true;
    return back.includes(clause) && (hasRaw(clause) || columnsReadBack(table, clause).some(changes));
  });
}

export async function planUpdate(state: ScopeState, proposal: Proposal): Promise<Plan | undefined> {
  const { table } = state;
  const { data, issues } = proposal;
  const changed = Object.keys(data);
  if (changed.length === 0 || issues.length > 0 || isWatched(state) || hasTimeInKey(table)) return undefined;
  const allowed = allowedFields(state, proposal);
  const references = and(
    referencesOf(state, (name) => (data[name] ?? null) !== null).map((each) =>
      referenceCondition(table, each),
    ),
  );
  const end = both(state.end, references);
  if (allowed === NONE || end === NONE || isDisturbed(state, end, data)) return undefined;
  if (needsLock(state, state.condition) || needsLock(state, allowed)) return undefined;

  const values = valueRules.get(table);
  const writing = writingOf(state, adapterOf(state));
  if (values?.readsRow(data, false, writing.authority)) return undefined;
  // A sum is not known yet. As a value it is neither listed nor blank, so a rule about its column sends it the long way.
  const known = Object.fromEntries(Object.entries(data).filter(([, value]) => !isIncrement(value)));
  if (values && (await values.check([{ stored: undefined, record: data, changed }], writing)).length > 0)
    return undefined;
  try {
    refuseSureMiss(state, state.end, known);
  } catch (error) {
    if (error instanceof PowerlessError) return undefined;
    throw error;
  }
  return { data, allowed, references };
}

/** One statement, if the adapter has one for it. Nothing if the stored row must explain its refusal. */
async function send(
  state: ScopeState,
  { data, allowed, references, isReviewed }: Plan,
  key?: Row,
): Promise<Exclude<Outcome, "outside"> | undefined> {
  const end = both(state.end, references);
  if (hasRaw(end)) return "declined";
  const outcome = await writeDirectly(state, {
    action: "update",
    rows: [data],
    where: toPredicate(both(state.condition, allowed)),
    end: toPredicate(end),
    exposed: toPredicate(exposedBy(state, end, data)),
    size: state.condition.size + allowed.size + end.size,
    endsAsItBegan: end === state.condition,
    key,
  }).catch((error: unknown) => {
    // A constraint answers first, and would tell of rows under a parent that the user cannot see.
    if (error instanceof InvalidError && references !== ALL && !isReviewed) return "outside" as const;
    throw error;
  });
  if (outcome !== "outside") return outcome;
  if (references === ALL) throw outsideScope(state);
  return undefined;
}

/** The same in two statements, for an adapter that cannot test the row in one. */
function updateAndReadBack(target: ScopeState, key: Row, { data, allowed }: Plan): Promise<Row[]> {
  const { table, condition, end } = target;
  return inTransaction(target, async (adapter, writes) => {
    // Thrown, to undo what a trigger or a hook may have done all the same.
    if ((await adapter.update(table, toPredicate(both(condition, allowed)), data, key)) !== 1)
      throw new NotFoundError(table.name);
    const updated = await readBack(adapter, table, [key], end, { changed: data });
    if (updated.length !== 1) throw outsideScope(target);
    return present(target, adapter, writes(updated));
  }).catch((error: unknown) => {
    if (error instanceof NotFoundError) return [];
    throw error;
  });
}

/** `target` is the scope narrowed to `key`. */
export async function updateOneBlind(target: ScopeState, key: Row, plan: Plan): Promise<Row | undefined> {
  let rows = (await send(target, plan, key)) as Row[] | "declined" | undefined;
  if (rows === "declined")
    rows = plan.references === ALL ? await updateAndReadBack(target, key, plan) : undefined;
  // Prisma's increment passes over a row that holds NULL.
  const isCertain = plan.allowed === ALL && !Object.values(plan.data).some(isIncrement);
  if (rows?.length === 0 && isCertain) throw new NotFoundError(target.table.name);
  return rows?.[0];
}

export async function updateAllBlind(state: ScopeState, plan: Plan): Promise<number | undefined> {
  // A row on which a field is forbidden must refuse the write, and WHERE could only leave it out.
  const outcome = implies(state.table, state.condition, plan.allowed)
    ? await send(state, { ...plan, allowed: ALL })
    : undefined;
  return typeof outcome === "number" ? outcome : undefined;
}
