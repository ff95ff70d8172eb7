import { UsageError } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import { assuming } from "../../filter/assume.js";
import { and, both, type Condition, conjuncts, NONE } from "../../filter/condition.js";
import { prover } from "../../filter/implies.js";
import type { Relation, Table } from "../../filter/table.js";
import type { Adapter } from "../adapter.js";
import { currentFrame } from "../ambient.js";
import { clausesBeyond } from "../clauses-beyond.js";
import { columnOf, fingerprinter, joinOf, mirrors } from "../keys.js";
import type { Include, ScopeState } from "../state.js";
import { countPerParent, selectPerParent } from "./per-parent.js";
import { columnsToFetch } from "./projection.js";
import { orderOf } from "./order.js";
import { includedState } from "./reach.js";
import type { Prepared } from "./select-rows.js";

/** Rows on their way out. */
export interface Loading {
  readonly state: ScopeState;
  readonly adapter: Adapter;
  /** What all of them are known to match. */
  readonly known: Condition;
  readonly prepared: ReadonlyMap<Include, Prepared> | undefined;
  /** What the caller gets. */
  readonly rows: Row[];
  /** The same rows with whichever of their join columns the user may view. A hidden foreign key leads nowhere. */
  readonly joinable: readonly Row[];
}

/** It is passed in, since it is what calls `attach`. */
type Present = (state: ScopeState, adapter: Adapter, stored: Row[], known: Condition) => Promise<Row[]>;

/** What is left to ask of the rows that a relation leads to from parents which match `known`. */
function unsettled(table: Table, known: Condition, relation: Relation, condition: Condition): Condition {
  const { target, columns, targetColumns } = relation;
  // Rows are paired by their loaded values, which for such a column is not quite the relation.
  if (columns.some((name) => columnOf(table, name).isInexact)) return condition;
  const implies = prover();
  const left = assuming(
    condition,
    (clause) => mirrors(table, relation, clause.relation) && implies(table, known, clause.operand),
  );
  // "Some related row matches" speaks of this very row only where there can be no other.
  if (!target.key.every((name) => targetColumns.includes(name))) return left;
  const facts = conjuncts(known).flatMap((clause) =>
    clause.kind === "related" && clause.relation === relation ? [clause.operand] : [],
  );
  if (facts.length === 0) return left;
  const fact = and(facts);
  return and(conjuncts(left).filter((clause) => !implies(target, fact, clause)));
}

/** Where an include leads. */
export interface Reach {
  readonly relation: Relation;
  /** The related rows that it may load. */
  readonly scope: ScopeState;
  /** What the database has to ask of them. */
  readonly condition: Condition;
}

/** A `refine` may start again from the same power, which knows nothing of `through` or of a hidden foreign key. */
function within(readable: ScopeState, refined: ScopeState): ScopeState {
  const dropped = clausesBeyond(readable.condition, refined.condition);
  return { ...refined, condition: both(refined.condition, dropped) };
}

export function reachOf(state: ScopeState, known: Condition, include: Include): Reach {
  const relation = state.table.relations.get(include.relation) as Relation;
  if (relation.columns.length === 0) {
    throw new UsageError(
      `${state.table.name}.${relation.name} has no join columns to load it by. Give its join table a model, and include that.`,
    );
  }
  const readable = includedState(state, relation, include);
  const scope = include.refine ? within(readable, include.refine(readable)) : readable;
  return { relation, scope, condition: unsettled(state.table, known, relation, scope.condition) };
}

/** Loads or counts one relation for rows that are already masked, and adds it to each. */
export async function attach(loading: Loading, include: Include, present: Present): Promise<void> {
  const { state, adapter, rows } = loading;
  const prepared = loading.prepared?.get(include);
  const { relation, scope, condition } = prepared?.reach ?? reachOf(state, loading.known, include);
  const { target, targetColumns } = relation;
  const { offset = 0, limit } = scope;
  const setCounts = (countOf: (index: number) => number | undefined): void =>
    rows.forEach((row, index) => {
      row[include.name] = Math.min(limit ?? Infinity, Math.max(0, (countOf(index) ?? 0) - offset));
    });
  if (prepared?.counts) {
    const isJoinable = (row: Row | undefined): boolean =>
      relation.columns.every((name) => row?.[name] !== undefined);
    return setCounts((index) => (isJoinable(loading.joinable[index]) ? prepared.counts?.[index] : 0));
  }

  const keyOf = fingerprinter(target, targetColumns);
  const wanted = new Map<string, Row>();
  const parentKeys = loading.joinable.map((parent) => {
    const join = condition === NONE ? undefined : joinOf(relation, parent);
    if (!join) return undefined;
    const key = keyOf(join);
    wanted.set(key, join);
    return key;
  });
  const forParent = <Value>(
    byKey: ReadonlyMap<string | undefined, Value>,
    index: number,
  ): Value | undefined => byKey.get(parentKeys[index]);
  const parents = { table: target, by: targetColumns, joins: [...wanted.values()], condition };

  if (include.counts) {
    const counts = await countPerParent(adapter, parents);
    return setCounts((index) => forParent(counts, index));
  }

  const isOnlyOne = target.key.every((name) => targetColumns.includes(name));
  const stored = await selectPerParent(adapter, parents, {
    columns: columnsToFetch(scope, targetColumns),
    orderBy: isOnlyOne ? [] : orderOf(scope, true),
    limit,
    offset,
  });
  await currentFrame()?.observer?.(target, stored, adapter);
  const keys = stored.map(keyOf);
  const groups = new Map<string, Row[]>([...wanted.keys()].map((key) => [key, []]));
  (await present(scope, adapter, stored, scope.condition)).forEach((child, index) =>
    groups.get(keys[index] as string)?.push(child),
  );
  rows.forEach((row, index) => {
    const children = forParent(groups, index) ?? [];
    row[include.name] = relation.many ? [...children] : (children[0] ?? null);
  });
}
