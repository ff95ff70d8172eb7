import { quote, UsageError } from "../../base/errors.js";
import { ALL, columnsRead, type Condition } from "../../filter/condition.js";
import { implies } from "../../filter/implies.js";
import { findColumn, type Relation } from "../../filter/table.js";
import { currentFrame } from "../ambient.js";
import type { ScopeState } from "../state.js";

/** `select`. A second one can only leave more out. */
export function withSelection(state: ScopeState, columns: readonly unknown[]): ScopeState {
  const { table, selected } = state;
  if (columns.length === 0) throw new UsageError("select() takes the names of one or more columns.");
  for (const name of columns) {
    if (typeof name !== "string")
      throw new UsageError('select() takes names one by one: select("id", "title").');
    if (!findColumn(table, name))
      throw new UsageError(`${table.name} has no column ${quote(name)} to select.`);
    if (selected?.includes(name) === false)
      throw new UsageError(`An earlier select() on ${table.name} has left out ${quote(name)}.`);
  }
  return { ...state, selected: [...new Set(columns as string[])] };
}

/** On which of the rows that match `known` the user may view a column. */
export function viewableAmong({ table, grant }: ScopeState, known: Condition, column: string): Condition {
  const viewable = grant?.authority.fieldRules(table)?.when("view", column) ?? ALL;
  return implies(table, known, viewable) ? ALL : viewable;
}

/** The columns that a scope's includes start from. */
export function joinColumns({ table, includes }: ScopeState): string[] {
  return includes.flatMap(({ relation }) => (table.relations.get(relation) as Relation).columns);
}

/** The view rules that only the database can decide for a scope's rows, and that its condition leaves open. */
export function openViewRules(state: ScopeState): Condition[] {
  const { table, grant, selected, condition } = state;
  const rules = grant?.authority.fieldRules(table);
  if (!rules) return [];
  const asking: Condition[] = [];
  for (const name of selected ? [...selected, ...joinColumns(state)] : (table.columns?.keys() ?? [])) {
    const rule = rules.when("view", name);
    if (rule.needsDatabase && !asking.includes(rule)) asking.push(rule);
  }
  return asking.filter((rule) => !implies(table, condition, rule));
}

/** The selected columns, those in `also`, and those that masking and includes read. Nothing means all. */
export function columnsToFetch(state: ScopeState, also: readonly string[] = []): string[] | undefined {
  const { table, selected, condition } = state;
  // An observer's rule may read any column.
  if (!selected || currentFrame()?.observer) return undefined;
  const columns = new Set(also);
  for (const name of [...selected, ...joinColumns(state)]) {
    const viewable = viewableAmong(state, condition, name);
    if (viewable.kind === "none") continue;
    for (const needed of [name, ...(viewable.needsDatabase ? table.key : []), ...columnsRead(viewable)])
      columns.add(needed);
  }
  return [...(columns.size > 0 ? columns : table.key)];
}
