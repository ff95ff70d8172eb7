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
  /** For each of the rules that it could ask beside the rows, those that match. */
  readonly answers?: ReadonlyMap<Condition, ReadonlySet<Row>>;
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

/** Whether one statement can ask all of these. */
function hasRoom({ writesSql, maxParameters }: Adapter, conditions: readonly Condition[]): boolean {
  return writesSql === true && conditions.reduce((sum, { size }) => sum + size, 0) <= maxParameters;
}

/**
 * Selects rows of a scope. Where they are few, `withCount` becomes a subquery for each. For an open-ended list it stays
 * one grouped query, which does not depend on an index to be quick. `rules` are asked in the same statement where
 * they can be, so that each answer is about the very row and values that were loaded.
 */
export async function selectRows(
  state: ScopeState,
  condition: Condition,
  selection: Omit<Selection, "where">,
  areFew: boolean,
  rules: readonly Condition[] = [],
): Promise<Selected> {
  const adapter = state.adapter as Adapter;
  const { extras: asked = [] } = selection;
  if (condition === NONE || selection.limit === 0) return { stored: [], extras: [], prepared: undefined };
  const where = toPredicate(condition);
  const counting = areFew && adapter.writesSql ? state.includes.filter(({ counts }) => counts) : [];
  const answered = rules.length > 0 && hasRoom(adapter, [condition, ...rules]) ? rules : [];
  if (counting.length + asked.length + answered.length === 0)
    return {
      stored: await adapter.select(state.table, { ...selection, where }),
      extras: [],
      prepared: undefined,
    };

  const reaches = counting.map((include) => reachOf(state, state.condition, include));
  const fit = hasRoom(adapter, [condition, ...answered, ...reaches.map((reach) => reach.condition)]);
  const counts = (fit ? reaches : []).map(({ relation, condition: counted }): Extra => ({
    count: relation,
    where: toPredicate(counted),
  }));
  const extras = [...asked, ...answered.map((rule) => ({ matches: toPredicate(rule) })), ...counts];
  const rows = await adapter.select(state.table, { ...selection, where, extras });
  const stored = withoutExtras(rows, extras.length);
  const values = extras
    .map((_, index) => extraName(index))
    .map((name) => rows.map((row) => Number(row[name])));
  const prepared = counting.map((include, index): [Include, Prepared] => [
    include,
    { reach: reaches[index] as Reach, counts: values[asked.length + answered.length + index] },
  ]);
  const answers = answered.map((rule, index): [Condition, Set<Row>] => [
    rule,
    new Set(stored.filter((_, at) => values[asked.length + index]?.[at] === 1)),
  ]);
  return {
    stored,
    extras: values.slice(0, asked.length),
    prepared: new Map(prepared),
    answers: new Map(answers),
  };
}
