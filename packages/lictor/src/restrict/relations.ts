import { quote, UsageError } from "../base/errors.js";
import { type Row, toList } from "../base/objects.js";
import type { Relation } from "../filter/table.js";
import { present } from "../scope/masking/present.js";
import type { ScopeState } from "../scope/state.js";
import { Family } from "./family.js";
import type { LiveRecord } from "./live-record.js";

/** Whether the user can see the record and the columns that this relation leaves it by. */
function showsRelation(live: LiveRecord, relation: Relation): boolean {
  return (live.isNew || live.may("view")) && relation.columns.every((name) => live.can("view", name));
}

/** The same for the rows that came with it, which the facade's record that it was made of may have kept back. */
export function showsLoaded(live: LiveRecord, relation: Relation): boolean {
  return !live.concealed.includes(relation.name) && showsRelation(live, relation);
}

/** Those of the related rows that came with a record which its user may see, as `include` would have loaded them. */
export function visibleAmongLoaded(live: LiveRecord, relation: Relation): LiveRecord[] {
  return live.family
    .loadedWith(live, relation)
    .filter(
      (related) => related.may("view") && relation.targetColumns.every((name) => related.can("view", name)),
    );
}

export function relationOf({ table }: LiveRecord, name: string): Relation {
  const relation = table.relations.get(name);
  if (!relation) throw new UsageError(`${table.name} has no relation ${quote(name)}.`);
  return relation;
}

/** Loads a relation of the stored record through the related model's own power. */
export async function loadRelation(live: LiveRecord, relation: Relation): Promise<LiveRecord[]> {
  const { table, judge, family } = live;
  if (live.isNew) throw new UsageError(`Save this ${table.name} before loading its relations.`);
  await family.preload();
  const readable = judge.scope(table, "view");
  if (!readable || !showsRelation(live, relation)) return [];
  const refine = (related: ScopeState): ScopeState => ({ ...related, selected: undefined });
  const includes = [{ name: relation.name, relation: relation.name, refine }];
  const stored = Object.fromEntries(live.columns.map((name) => [name, live.row[name]]));
  const [parent] = await present({ ...readable, includes }, judge.adapter, [stored]);
  // A family of their own, so that a long-lived record does not keep everything it ever loaded.
  const relatives = new Family(judge);
  const loaded = toList((parent as Row)[relation.name] ?? []).map((row) =>
    relatives.adopt(relation.target, row),
  );
  await relatives.preload();
  return loaded.filter((related) => related.may("view"));
}
