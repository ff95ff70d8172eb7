import { UsageError } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import { ALL } from "../../filter/condition.js";
import type { Relation } from "../../filter/table.js";
import type { Adapter } from "../adapter.js";
import { currentFrame } from "../ambient.js";
import { fingerprinter, joinOf } from "../keys.js";
import type { Include, ScopeState } from "../state.js";
import { selectAmong } from "./lookup.js";
import { orderOf } from "./order.js";
import { relatedState } from "./reach.js";

type Present = (state: ScopeState, adapter: Adapter, stored: Row[]) => Promise<Row[]>;

/** Loads one relation for rows that are already masked, and adds it to each. */
export async function attach(
  state: ScopeState,
  adapter: Adapter,
  include: Include,
  parents: Row[],
  present: Present,
): Promise<void> {
  const relation = state.table.relations.get(include.relation) as Relation;
  const { target, columns, targetColumns } = relation;
  if (columns.length === 0) {
    throw new UsageError(
      `${state.table.name}.${relation.name} has no join columns to load it by. Give its join table a model, and include that.`,
    );
  }
  const remedy = `, or write include("${relation.name}", { insecure: "reason" })`;
  const readable = relatedState(state, relation, include.insecure ? ALL : remedy);
  const scope = include.refine?.(readable) ?? readable;

  // Joins start from the masked rows, so a hidden foreign key leads nowhere.
  const joins = parents.map((parent) => joinOf(relation, parent));
  const wanted = joins.filter((join) => join !== undefined);
  const selection = { by: targetColumns, orderBy: orderOf(scope, true) };
  const stored = await selectAmong(adapter, target, wanted, scope.condition, selection);
  await currentFrame()?.observer?.(target, stored, adapter);

  const keyOf = fingerprinter(target, targetColumns);
  const groups = new Map<string, Row[]>(wanted.map((join) => [keyOf(join), []]));
  for (const child of await present(scope, adapter, stored)) groups.get(keyOf(child))?.push(child);

  const { offset = 0, limit = Infinity } = scope;
  parents.forEach((parent, index) => {
    const join = joins[index];
    const page = (join && groups.get(keyOf(join))?.slice(offset, offset + limit)) ?? [];
    parent[relation.name] = relation.many ? page : (page[0] ?? null);
  });
}
