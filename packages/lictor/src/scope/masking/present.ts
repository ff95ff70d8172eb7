import type { Row } from "../../base/objects.js";
import { ALL, type Condition } from "../../filter/condition.js";
import { compile, type RecordCheck } from "../../filter/evaluate.js";
import { implies } from "../../filter/implies.js";
import type { Table } from "../../filter/table.js";
import type { Adapter } from "../adapter.js";
import type { Authority } from "../authority.js";
import { attach } from "../reading/include.js";
import { stillHas, witnesses } from "../reading/lookup.js";
import { joinColumns } from "../reading/projection.js";
import type { Selected } from "../reading/select-rows.js";
import type { ScopeState } from "../state.js";
import { masker } from "./mask.js";
import { Origin } from "./origin.js";

/**
 * The one way out for stored rows. It turns them into what the caller gets: hidden fields gone, included relations
 * added. `known` is what they were selected by, and so need not be asked again.
 */
export async function present(
  state: ScopeState,
  adapter: Adapter,
  stored: Row[],
  known = ALL,
  { prepared, answers }: Partial<Selected> = {},
): Promise<Row[]> {
  const { selected, includes } = state;
  const rows = await masked(state, adapter, stored, known, selected, answers);
  if (includes.length === 0) return rows;
  const joins = joinColumns(state);
  const hasJoins = !selected || joins.every((name) => selected.includes(name));
  const joinable = hasJoins ? rows : await masked(state, adapter, stored, known, joins, answers);
  for (const include of includes)
    await attach({ state, adapter, known, prepared, rows, joinable }, include, present);
  return rows;
}

async function masked(
  state: ScopeState,
  adapter: Adapter,
  stored: Row[],
  known: Condition,
  selected: readonly string[] | undefined,
  answers: Selected["answers"],
): Promise<Row[]> {
  const { table, grant, shows } = state;
  const masking = { table, authority: grant?.authority, isPartial: selected !== undefined };
  const rules = grant?.authority.fieldRules(table);
  if (!rules && !shows && !selected) {
    for (const row of stored) new Origin(row, masking);
    return stored;
  }
  // Rows that have just the selected columns need no copy, unless a second look at them is to come.
  const isAsSelected =
    state.includes.length === 0 &&
    selected &&
    Object.keys(stored[0] ?? {}).every((name) => selected.includes(name));
  if (!rules && !shows && isAsSelected) {
    for (const row of stored) new Origin(row, masking, row);
    return stored;
  }
  const columns = (selected ?? [...(table.columns?.keys() ?? [])]).filter(
    (column) => shows?.includes(column) !== false,
  );
  const checks = new Map<Condition, RecordCheck>();
  const changed: [index: number, column: string][] = [];
  const ruleOf = (column: string): Condition => rules?.when("view", column) ?? ALL;
  for (const condition of new Set(columns.map(ruleOf))) {
    const answer = answers?.get(condition);
    const left = answer || implies(table, known, condition) ? ALL : condition;
    if (!left.needsDatabase) {
      checks.set(condition, answer ? (row): boolean => answer.has(row) : compile(table, left));
      continue;
    }
    // This query sees a later moment than the one that loaded the rows, so its yes is only for the values that it sees.
    const governed = columns.filter((name) => ruleOf(name) === condition && stored[0]?.[name] !== undefined);
    const found = stored.map(await witnesses(adapter, table, stored, condition, governed));
    const matching = new Set(stored.filter((_, index) => found[index]?.length));
    checks.set(condition, (row) => matching.has(row));
    stored.forEach((row, index) => {
      for (const name of matching.has(row) ? governed : [])
        if (!found[index]?.some((now) => stillHas(table, now, row, name))) changed.push([index, name]);
    });
  }
  const rows = stored.map(masker(masking, columns, (condition) => checks.get(condition) as RecordCheck));
  for (const [index, name] of changed) Reflect.deleteProperty(rows[index] as Row, name);
  return rows;
}

/** Whether `present` needs no query, and none of the application's code. */
export function presentsFromMemory({ table, grant, includes }: ScopeState): boolean {
  const rules = grant?.authority.fieldRules(table);
  const asks = (column: string): boolean => rules?.when("view", column).needsDatabase === true;
  return includes.length === 0 && !(rules && [...(table.columns?.keys() ?? [])].some(asks));
}

/** All that can be shown of a row whose view rules have no answer. */
export function presentKey({ table, grant }: ScopeState, stored: Row): Row {
  const row = Object.fromEntries(table.key.map((name) => [name, stored[name]]));
  new Origin(row, { table, authority: grant?.authority }, stored);
  return row;
}

/** A row that is not saved yet. Of what was filled in beside `given`, it shows only what is viewable on every row. */
export function presentDraft(
  { table, grant }: ScopeState,
  draft: Row,
  given: Row,
  filled: readonly string[],
): Row {
  const rules = grant?.authority.fieldRules(table);
  const isShown = ([field]: [string, unknown]): boolean =>
    !rules || rules.when("view", field) === ALL || given[field] !== undefined;
  const row = Object.fromEntries(Object.entries(draft).filter(isShown));
  new Origin(row, { table, authority: grant?.authority, filled }, rules && draft);
  return row;
}

/** Notes that an object which masks a row by itself, as a restricted record does, stands for the one that `whole` gets. */
export function presentLive(record: object, table: Table, authority: Authority, whole: () => Row): void {
  new Origin(record, { table, authority }, whole);
}
