import { InvalidError, NotFoundError, PowerlessError, quote } from "../../base/errors.js";
import { isPlainObject, type Row } from "../../base/objects.js";
import { ALL, and, type Condition, NONE, not, ordered } from "../../filter/condition.js";
import { type Column, findColumn, type Table } from "../../filter/table.js";
import { columnOf, keyFromId } from "../keys.js";
import { toPredicate } from "../predicate.js";
import { matcher } from "../reading/lookup.js";
import { adapterOf, withId } from "../reading/read.js";
import type { ScopeState } from "../state.js";
import { type Plan, planUpdate, updateOneBlind } from "./blind-update.js";
import { referencesOf } from "./references.js";
import { columnsJudged, propose } from "./review.js";
import { incrementBy, lacksTransactions } from "./shortcuts.js";
import { acceptAmount, add, holdsNumbers } from "./sums.js";
import { updateLocked } from "./update.js";
import { throwIfAny } from "./write-data.js";
import { fieldRulesOf, forbiddenField, requireWrite } from "./write-rules.js";

/** Whether a sum is accepted would give a hidden number away. */
function hiddenOperand({ table, grant }: ScopeState, field: string): PowerlessError {
  const message = `No power to compute from ${quote(field)} of ${table.name}, a hidden field.`;
  return new PowerlessError(message, grant?.power, field);
}

/** Sets fields to what `next` makes of their values in the locked row, so that two at once both count. */
export function adjust(
  state: ScopeState,
  id: unknown,
  fields: readonly string[],
  next: (stored: unknown, field: string) => unknown,
): Promise<Row> {
  requireWrite(state, "update");
  const rules = fieldRulesOf(state);
  const sets = Object.fromEntries(fields.map((field) => [field, null]));
  const judged = columnsJudged(state, sets);
  return updateLocked(state, id, judged && [...new Set([...judged, ...fields])], async (stored, adapter) => {
    for (const field of fields) {
      const viewable = await matcher(adapter, state.table, [stored], rules?.when("view", field) ?? ALL);
      if (!viewable(stored)) throw hiddenOperand(state, field);
    }
    return propose(
      { ...state, adapter },
      Object.fromEntries(fields.map((field) => [field, next(stored[field], field)])),
    );
  });
}

function acceptAmounts(table: Table, input: unknown): Row {
  if (!isPlainObject(input))
    throw new InvalidError([{ message: `the amounts for ${table.name} must be an object` }]);
  const amounts: Row = {};
  const issues = Object.entries(input).flatMap(([field, value]) => {
    if (value === undefined) return [];
    const column = findColumn(table, field);
    if (!column) return [{ field, message: `is not a column of ${table.name}` }];
    if (!holdsNumbers(column)) return [{ field, message: "is not a number, so it cannot be incremented" }];
    amounts[field] = acceptAmount(column, value);
    return amounts[field] === undefined ? [{ field, message: `must change by ${column.expects}` }] : [];
  });
  throwIfAny(issues);
  return amounts;
}

/** The rows on which the database's sum is exact and loads as it is. SQLite, for one, would go on in floating point. */
function withRoomFor(column: Column, by: unknown): Condition {
  if (column.type === "decimal" || !column.compare || column.operators !== "order") return NONE;
  // Prisma's Int has 32 bits on SQLite too, which does not know that.
  const most = column.accept(Number.MAX_SAFE_INTEGER) === undefined ? 2 ** 31 - 1 : Number.MAX_SAFE_INTEGER;
  const room = typeof by === "bigint" ? 2n ** 63n - 1n - (by < 0 ? -by : by) : most - Math.abs(by as number);
  if (room < 0) return NONE;
  const rises = (by as number) >= 0;
  const bound = column.accept(rises ? room : -room);
  // A narrower column is one that the database guards itself.
  return bound === undefined ? ALL : not(ordered(rises ? "gt" : "lt", column, bound));
}

/** The database adds by itself, unless a rule has to see a sum first. */
async function planSums(state: ScopeState, amounts: Row): Promise<Plan | undefined> {
  const { table } = state;
  const rules = fieldRulesOf(state);
  const isValidated = rules?.validators("update").some(([field]) => field in amounts);
  if (!adapterOf(state).shortcuts || isValidated || referencesOf(state, (name) => name in amounts).length > 0)
    return undefined;
  const entries = Object.entries(amounts);
  const data = Object.fromEntries(entries.map(([field, by]) => [field, incrementBy(by)]));
  const plan = await planUpdate(state, { given: data, data, issues: [] });
  if (!plan) return undefined;
  const each = entries.flatMap(([field, by]) => [
    rules?.when("view", field) ?? ALL,
    withRoomFor(columnOf(table, field), by),
  ]);
  const allowed = and([...new Set([plan.allowed, ...each])]);
  return allowed === NONE ? undefined : { ...plan, allowed };
}

export async function increment(state: ScopeState, id: unknown, input: unknown): Promise<Row> {
  const { table } = state;
  requireWrite(state, "update");
  const target = withId(state, id);
  const key = keyFromId(table, id);
  if (!key || target.condition === NONE) throw new NotFoundError(table.name);
  const amounts = acceptAmounts(table, input);
  const fields = Object.keys(amounts);
  const plan = await planSums(state, amounts);
  const row = plan && (await updateOneBlind(target, key, plan));
  if (row) return row;
  try {
    return await adjust(state, id, fields, (stored, field) =>
      add(columnOf(table, field), stored, amounts[field]),
    );
  } catch (error) {
    if (!lacksTransactions(error)) throw error;
    if ((await adapterOf(state).count(table, toPredicate(target.condition))) === 0)
      throw new NotFoundError(table.name);
    const rules = fieldRulesOf(state);
    for (const field of fields) {
      const allowed = and([
        target.condition,
        rules?.when("view", field) ?? ALL,
        rules?.when("update", field) ?? ALL,
      ]);
      if ((await adapterOf(state).count(table, toPredicate(allowed))) === 0)
        throw forbiddenField(state, "update", field);
    }
    throw error;
  }
}
