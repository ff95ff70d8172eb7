import type { Row } from "../base/objects.js";
import { ALL, and, type Condition, NONE } from "../filter/condition.js";
import type { Relation } from "../filter/table.js";
import { fingerprinter, joinOf, matchingAny } from "../scope/keys.js";
import { readAll } from "../scope/reading/read.js";
import { granted, type ScopeState, wholeTable } from "../scope/state.js";
import type { Writing } from "../scope/writing/value-rules.js";
import { whenViewable } from "../scope/reading/visible-filter.js";
import { type Declaration, misdeclared } from "./declaration.js";
import { scopeOf, sourcesOf } from "./sources.js";
import type { Viewed } from "./viewed.js";

/** Loads related rows in a stable order, with the power's field rules applied if there is a power. */
function load(
  { name, relation }: Declaration,
  { authority, adapter }: Writing,
  condition: Condition,
  order: ScopeState["order"],
): Promise<Row[]> {
  const { target, targetColumns } = relation as Relation;
  const state = {
    ...wholeTable(target, adapter),
    condition: and([condition, authority ? whenViewable(authority, target, targetColumns) : ALL]),
    order: [...order, ...target.key.map((column) => ({ column, direction: "asc" as const }))],
  };
  return readAll(authority ? granted(state, authority, name) : state);
}

/** The row that a record points to, unless the related model's own power keeps it from this user. */
export async function loadRelated(
  declaration: Declaration,
  record: Row,
  writing: Writing,
): Promise<Row | undefined> {
  const relation = declaration.relation as Relation;
  const key = joinOf(relation, record);
  if (!key) return undefined;
  const readable = writing.authority?.scopeFor(relation.target);
  const reach = readable === null ? NONE : (readable?.condition ?? ALL);
  const condition = and([matchingAny(relation.target, relation.targetColumns, [key]), reach]);
  return (await load(declaration, writing, condition, []))[0];
}

/** The rows that a record's relation may point to. A stored one that is no longer allowed comes first. */
export async function listRelated(
  declaration: Declaration,
  viewed: Viewed,
  writing: Writing,
  includeStored: boolean,
): Promise<Row[]> {
  const relation = declaration.relation as Relation;
  const scopes = sourcesOf(declaration, viewed, writing.authority).map((each) => scopeOf(declaration, each));
  if (scopes.length === 0) misdeclared(declaration, "can only be listed under a power, and there is none");
  if (writing.authority?.withholds(relation.target)) return [];
  const order = scopes.flatMap((scope) => [...scope.order, ...(scope.grant?.order ?? [])]);
  const rows = await load(declaration, writing, and(scopes.map(({ condition }) => condition)), order);

  const { stored, shown } = viewed;
  if (!includeStored || !stored || !relation.columns.every((name) => name in shown)) return rows;
  const key = joinOf(relation, stored);
  const keyOf = fingerprinter(relation.target, relation.targetColumns);
  if (!key || rows.some((row) => keyOf(row) === keyOf(key))) return rows;
  const kept = await loadRelated(declaration, stored, writing);
  return kept ? [kept, ...rows] : rows;
}
