import type { Row } from "../base/objects.js";
import { ALL, and, type Condition } from "../filter/condition.js";
import type { Relation } from "../filter/table.js";
import { fingerprinter, joinOf, matchingAny } from "../scope/keys.js";
import { type Fallback, relatedState } from "../scope/reading/reach.js";
import { adapterOf, readAll } from "../scope/reading/read.js";
import { whereCondition } from "../scope/reading/visible-filter.js";
import type { Order } from "../scope/adapter.js";
import type { ScopeState } from "../scope/state.js";
import { writingOf } from "../scope/writing/write-rules.js";
import { type Declaration, misdeclared } from "./declaration.js";
import { scopeOf, sourcesOf } from "./sources.js";
import type { Viewed } from "./viewed.js";

function sourceScopes(declaration: Declaration, viewed: Viewed, from: ScopeState): ScopeState[] {
  const { authority } = writingOf(from, adapterOf(from));
  return sourcesOf(declaration, viewed, authority).map((each) => scopeOf(declaration, each));
}

/** The related rows that the scope's user may read, or the current power's on a bare model. */
function readable(declaration: Declaration, viewed: Viewed, from: ScopeState): ScopeState {
  const { name, options } = declaration;
  const relation = declaration.relation as Relation;
  const { authority, adapter } = writingOf(from, adapterOf(from));
  let fallback: Fallback = from.grant ? ', or list them with through: "power"' : ALL;
  // With no power for the related model, what the power itself lets the user choose from is what they may see.
  if (from.grant && options.through === "power" && authority?.scopeFor(relation.target) === undefined)
    fallback = (sourceScopes(declaration, viewed, from).at(-1) as ScopeState).condition;
  return relatedState({ grant: authority && { authority, power: name }, adapter }, relation, fallback);
}

/** Loads in a stable order. The condition and the order are the declaration's, and see everything. */
function load(reach: ScopeState, condition: Condition, order: readonly Order[] = []): Promise<Row[]> {
  const byKey = reach.table.key.map((column) => ({ column, direction: "asc" as const }));
  return readAll({
    ...whereCondition(reach, condition, true),
    order: [...order, ...byKey],
    selected: undefined,
  });
}

/** The row that a record points to, unless its foreign key is hidden or the related model's power keeps it from this user. */
export async function loadRelated(
  declaration: Declaration,
  viewed: Viewed,
  from: ScopeState,
): Promise<Row | undefined> {
  const relation = declaration.relation as Relation;
  const reach = readable(declaration, viewed, from);
  const key = joinOf(relation, viewed.shown);
  return key && (await load(reach, matchingAny(relation.target, relation.targetColumns, [key])))[0];
}

/** The rows that a record's relation may point to. A stored one that is no longer allowed comes first. */
export async function listRelated(
  declaration: Declaration,
  viewed: Viewed,
  from: ScopeState,
  includeStored: boolean,
): Promise<Row[]> {
  const relation = declaration.relation as Relation;
  const scopes = sourceScopes(declaration, viewed, from);
  if (scopes.length === 0) misdeclared(declaration, "can only be listed under a power, and there is none");
  const reach = readable(declaration, viewed, from);
  const order = scopes.flatMap((scope) => [...scope.order, ...(scope.grant?.order ?? [])]);
  const rows = await load(reach, and(scopes.map(({ condition }) => condition)), order);

  const { stored, shown } = viewed;
  if (!includeStored || !stored || !relation.columns.every((name) => name in shown)) return rows;
  const key = joinOf(relation, stored);
  const keyOf = fingerprinter(relation.target, relation.targetColumns);
  if (!key || rows.some((row) => keyOf(row) === keyOf(key))) return rows;
  return [...(await load(reach, matchingAny(relation.target, relation.targetColumns, [key]))), ...rows];
}
