import { NotFoundError, quote, UsageError } from "../../base/errors.js";
import { isPlainObject, type Row, toList } from "../../base/objects.js";
import { and, both, type Condition, equals } from "../../filter/condition.js";
import { findColumn, type Table } from "../../filter/table.js";
import type { Adapter } from "../adapter.js";
import { idOf } from "../id.js";
import { columnOf } from "../keys.js";
import { toPredicate } from "../predicate.js";
import { adapterOf } from "../reading/read.js";
import { whereCondition } from "../reading/visible-filter.js";
import type { ScopeState } from "../state.js";
import { adding } from "./callbacks.js";
import { create } from "./create.js";
import { isDuplicate, retryingDeadlocks } from "./duplicates.js";
import { lacksTransactions } from "./shortcuts.js";
import { update } from "./update.js";
import { writable } from "./writable.js";
import { acceptData, throwIfAny, validate } from "./write-data.js";
import { equalitiesOf, fieldRulesOf } from "./write-rules.js";

/** Another request can create the row after it was not found, and destroy it after it was. */
const MAX_ATTEMPTS = 5;

function columnsOn(table: Table, options: unknown): string[] {
  const on = isPlainObject(options) && Object.keys(options).join() === "on" ? toList(options.on) : [];
  if (on.length === 0)
    throw new UsageError('upsert() takes the columns of a unique index, as in { on: ["slug"] }.');
  return on.map((name) => {
    if (typeof name === "string" && (findColumn(table, name)?.operators ?? "none") !== "none") return name;
    throw new UsageError(`${table.name} has no column ${quote(name)} to upsert on.`);
  });
}

/** The scope narrowed to the row that a create of this data would collide with. */
async function narrowToRival(
  creating: ScopeState,
  updating: ScopeState,
  sent: Row,
  on: readonly string[],
): Promise<ScopeState> {
  const { table } = creating;
  const rules = fieldRulesOf(creating);
  const given = { ...equalitiesOf(creating.condition), ...rules?.fixed("create"), ...sent };
  // What a validator makes of a value is what was stored.
  const { data, issues } = await validate(creating, rules, "create", given, on);
  throwIfAny(issues);
  throwIfAny(
    on.filter((field) => (data[field] ?? null) === null).map((field) => ({ field, message: "is required" })),
  );
  const matching = (names: readonly string[]): Condition =>
    and(names.map((name) => equals(columnOf(table, name), data[name])));
  // The caller's values are a filter like any other, and so find nothing by a hidden field.
  const isOwn = (name: string): boolean => name in sent;
  const visible = whereCondition(updating, matching(on.filter(isOwn)), false);
  return { ...updating, condition: both(visible.condition, matching(on.filter((name) => !isOwn(name)))) };
}

async function findRival(
  { table, condition }: ScopeState,
  adapter: Adapter,
  lock = false,
): Promise<Row | undefined> {
  const [row, other] = await adapter.select(table, {
    where: toPredicate(condition),
    columns: table.key,
    limit: 2,
    lock,
  });
  if (other)
    throw new UsageError(`upsert() found several ${table.name} records. Its columns need a unique index.`);
  return row;
}

/** A plain read may go to a replica, or inside a transaction see the database as it was before the rival's commit. */
async function findLatest(rival: ScopeState): Promise<Row | undefined> {
  const adapter = adapterOf(rival);
  try {
    return await adapter.transaction((inner) => findRival(rival, inner, true));
  } catch (error) {
    if (lacksTransactions(error)) return findRival(rival, adapter);
    throw error;
  }
}

/**
 * Updates the row of the scope that has these values in `on`, or creates one, each under that write's own rules. A
 * row out of scope is never found, so the unique index refuses the create.
 */
export async function upsert(state: ScopeState, input: unknown, options: unknown): Promise<Row> {
  const { table } = state;
  const on = columnsOn(table, options);
  const [creating, updating] = [writable(state, "create", input), writable(state, "update", input)];
  const sent = acceptData(table, input);
  const rival = await narrowToRival(creating, updating, sent, on);
  const changes = Object.fromEntries(Object.entries(sent).filter(([name]) => !on.includes(name)));
  const adapter = adapterOf(state);

  return retryingDeadlocks(adapter, async () => {
    let found = await findRival(rival, adapter);
    for (let attempt = 1; ; attempt++) {
      try {
        if (found) return await update(rival, idOf(table, found), changes);
        return (await adding(state, [sent], (target) => create(target, [sent])))[0] as Row;
      } catch (error) {
        if (attempt === MAX_ATTEMPTS || !(found ? error instanceof NotFoundError : isDuplicate(error)))
          throw error;
        const latest = await findLatest(rival);
        if (!found && !latest) throw error;
        found = latest;
      }
    }
  });
}
