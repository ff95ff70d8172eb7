import { UsageError } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import { ALL, both, type Condition, NONE } from "../../filter/condition.js";
import type { RecordCheck } from "../../filter/evaluate.js";
import type { Relation } from "../../filter/table.js";
import type { Adapter } from "../adapter.js";
import { currentFrame } from "../ambient.js";
import { acceptColumns, fingerprinter } from "../keys.js";
import { matcher, selectAmong } from "../reading/lookup.js";
import { masker } from "./mask.js";
import { orderOf } from "../reading/order.js";
import { Origin } from "./origin.js";
import { granted, type Include, type ScopeState, wholeTable } from "../state.js";
import { noPowerFor, whenViewable } from "../reading/visible-filter.js";

/** Turns stored rows into what the caller gets: hidden fields gone, included relations added. */
export async function present(state: ScopeState, adapter: Adapter, stored: Row[]): Promise<Row[]> {
  const rows = await masked(state, adapter, stored);
  for (const include of state.includes) await attach(state, adapter, include, rows);
  return rows;
}

async function masked({ table, grant }: ScopeState, adapter: Adapter, stored: Row[]): Promise<Row[]> {
  const rules = grant?.authority.fieldRules(table);
  if (!rules) {
    for (const row of stored) new Origin(row, table);
    return stored;
  }
  const columns = [...(table.columns?.keys() ?? [])];
  const checks = new Map<Condition, RecordCheck>();
  for (const condition of new Set(columns.map((column) => rules.when("view", column)))) {
    checks.set(condition, await matcher(adapter, table, stored, condition));
  }
  return stored.map(masker(table, rules, columns, (condition) => checks.get(condition) as RecordCheck));
}

/** The related rows that this scope's user may read: the related model's own power, or all of them for a bare scope. */
export function relatedState(
  { grant, adapter }: ScopeState,
  relation: Relation,
  insecure = false,
): ScopeState {
  const { target } = relation;
  const whole = wholeTable(target, adapter);
  if (!grant) return whole;
  const { authority, power } = grant;
  const readable = authority.scopeFor(target);
  if (readable === undefined && !insecure) {
    throw noPowerFor(target, `, or write include("${relation.name}", { insecure: "reason" })`);
  }
  const base = readable ?? granted({ ...whole, condition: readable === null ? NONE : ALL }, authority, power);
  const condition = both(base.condition, whenViewable(authority, target, relation.targetColumns));
  // The related power's own includes are left out: two powers that include each other would never finish loading.
  return { ...base, adapter, condition, includes: [] };
}

async function attach(state: ScopeState, adapter: Adapter, include: Include, parents: Row[]): Promise<void> {
  const relation = state.table.relations.get(include.relation) as Relation;
  const { target, columns, targetColumns } = relation;
  if (columns.length === 0) {
    throw new UsageError(
      `${state.table.name}.${relation.name} has no join columns to load it by. Give its join table a model, and include that.`,
    );
  }
  const readable = relatedState(state, relation, include.insecure);
  const scope = include.refine?.(readable) ?? readable;

  // Joins start from the masked rows, so a hidden foreign key leads nowhere.
  const joins = parents.map((parent) => {
    const join = Object.fromEntries(
      targetColumns.map((name, index) => [name, parent[columns[index] as string]]),
    );
    return acceptColumns(target, targetColumns, join);
  });
  const wanted = joins.filter((join) => join !== undefined);
  const selection = { by: targetColumns, orderBy: orderOf(scope, true) };
  const stored = await selectAmong(adapter, target, wanted, scope.condition, selection);
  await currentFrame()?.observer?.(target, stored, adapter);

  const joinOf = fingerprinter(target, targetColumns);
  const groups = new Map<string, Row[]>(wanted.map((join) => [joinOf(join), []]));
  for (const child of await present(scope, adapter, stored)) groups.get(joinOf(child))?.push(child);

  const { offset = 0, limit = Infinity } = scope;
  parents.forEach((parent, index) => {
    const join = joins[index];
    const page = (join && groups.get(joinOf(join))?.slice(offset, offset + limit)) ?? [];
    parent[relation.name] = relation.many ? page : (page[0] ?? null);
  });
}
