import type { Row } from "../../base/objects.js";
import { type Condition, NONE } from "../../filter/condition.js";
import { type Adapter, type Extra, extraName, type Selection } from "../adapter.js";
import { toPredicate } from "../predicate.js";
import type { Include, ScopeState } from "../state.js";
import { type Reach, reachOf } from "./include.js";

/** What was settled about an include before its parents were presented. */
export interface Prepared {
  readonly reach: Reach;
  /** For each parent, if the statement that selected them counted too. */
  readonly counts?: readonly number[];
}

/** Stored rows, and what else their statement found. */
export interface Selected {
  readonly stored: Row[];
  /** The values of each of the extras that were asked for. */
  readonly extras: readonly (readonly number[])[];
  readonly prepared: ReadonlyMap<Include, Prepared> | undefined;
}

/** Copies without the extras. A row that has had a property deleted is slow to read ever after. */
function withoutExtras(rows: readonly Row[], count: number): Row[] {
  const extras = Array.from({ length: count }, (_, index) => extraName(index));
  const names = Object.keys(rows[0] ?? {}).filter((name) => !extras.includes(name));
  return rows.map((row) => {
    const copy: Row = {};
    for (const name of names) copy[name] = row[name];
    return copy;
  });
}

/**
 * Selects rows of a scope. Where they are few, `withCount` becomes a subquery for each. For an open-ended list it stays
 * one grouped query, which does not depend on an index to be quick.
 */
export async function selectRows(
  state: ScopeState,
  condition: Condition,
  selection: Omit<Selection, "where">,
  areFew: boolean,
): Promise<Selected> {
  const adapter = state.adapter as Adapter;
  const { extras: asked = [] } = selection;
  if (condition === NONE || selection.limit === 0) return { stored: [], extras: [], prepared: undefined };
  const where = toPredicate(condition);
  const counting = areFew && adapter.writesSql ? state.includes.filter(({ counts }) => counts) : [];
  if (counting.length + asked.length === 0)
    return {
      stored: await adapter.select(state.table, { ...selection, where }),
      extras: [],
      prepared: undefined,
    };

  const reaches = counting.map((include) => reachOf(state, state.condition, include));
  const size = reaches.reduce((sum, reach) => sum + reach.condition.size, condition.size);
  const counts = (size > adapter.maxParameters ? [] : reaches).map(
    ({ relation, condition: counted }): Extra => ({ count: relation, where: toPredicate(counted) }),
  );
  const extras = [...asked, ...counts];
  const rows = await adapter.select(state.table, { ...selection, where, extras });
  const stored = withoutExtras(rows, extras.length);
  const values = extras
    .map((_, index) => extraName(index))
    .map((name) => rows.map((row) => Number(row[name])));
  const prepared = counting.map((include, index): [Include, Prepared] => [
    include,
    { reach: reaches[index] as Reach, counts: values[asked.length + index] },
  ]);
  return { stored, extras: values.slice(0, asked.length), prepared: new Map(prepared) };
}
