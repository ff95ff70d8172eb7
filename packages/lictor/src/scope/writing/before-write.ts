import type { Row } from "../../base/objects.js";
import { ALL, type Condition, NONE } from "../../filter/condition.js";
import { resighted } from "../../filter/sight.js";
import type { Table } from "../../filter/table.js";
import type { Adapter } from "../adapter.js";
import { fingerprinter, joinOf } from "../keys.js";
import { matcher, selectAmong } from "../reading/lookup.js";
import type { ScopeState } from "../state.js";
import { leadingBack, opposing, type Related, relationsOf, type Replace, replaced } from "./leading-back.js";
import { byKey } from "./lock.js";
import { refuseSureMiss } from "./write-rules.js";

// A clause that leads back to the written table is asked before the write too, or a new row that makes its writer an
// admin would be its own permission.

/** A row that is about to be written. `stored` is absent for a new one. */
export interface Pending {
  readonly stored?: Row;
  readonly data: Row;
}

/** Whether a relation clause holds for each pending row; nothing for one whose join column the database fills in. */
type Answers = readonly (boolean | undefined)[];

async function ask(
  adapter: Adapter,
  table: Table,
  clause: Related,
  rows: readonly Pending[],
): Promise<Answers> {
  const { target, columns, targetColumns } = clause.relation;
  const staying = rows.map(({ stored, data }) => (columns.some((name) => name in data) ? undefined : stored));
  const joins = rows.map(({ stored, data }, index) => {
    const own = Object.fromEntries(columns.map((name) => [name, (name in data ? data : stored)?.[name]]));
    if (staying[index] || Object.values(own).includes(undefined)) return undefined;
    return (columns.length > 0 && joinOf(clause.relation, own)) || null;
  });
  const holdsStill = await matcher(
    adapter,
    table,
    staying.filter((row) => row !== undefined),
    clause,
  );
  const wanted = joins.filter((join) => join !== undefined && join !== null);
  const found = await selectAmong(adapter, target, wanted, clause.operand, {
    by: targetColumns,
    columns: targetColumns,
  });
  const keyOf = fingerprinter(target, targetColumns);
  const keys = new Set(found.map(keyOf));
  return joins.map((join, index) => {
    const stored = staying[index];
    return stored ? holdsStill(stored) : join === undefined ? join : join !== null && keys.has(keyOf(join));
  });
}

/** For each row, the condition with these clauses replaced by today's answers. Rows that agree share one object. */
async function settle(
  adapter: Adapter,
  table: Table,
  condition: Condition,
  rows: readonly Pending[],
  clauses: readonly Related[],
  unanswered: Replace,
): Promise<Condition[]> {
  const answers = new Map<Related, Answers>();
  for (const clause of clauses) answers.set(clause, await ask(adapter, table, clause, rows));
  const known = new Map<string, Condition>();
  return rows.map((_, index) => {
    const pattern = [...answers.values()].map((each) => each[index]).join();
    const settled =
      known.get(pattern) ??
      replaced(condition, (clause, negated) => {
        const answer = answers.get(clause)?.[index];
        if (answer !== undefined) return answer ? ALL : NONE;
        return answers.has(clause) ? unanswered(clause, negated) : clause;
      });
    known.set(pattern, settled);
    return settled;
  });
}

/** Two writes under "only if there is none yet" would each miss the other's row, so they take turns on the parent. */
async function lockParents(adapter: Adapter, { relation }: Related, rows: readonly Pending[]): Promise<void> {
  const { target, columns, targetColumns: by } = relation;
  const joins = rows
    .filter(({ data }) => columns.some((name) => name in data))
    .map(({ stored, data }) => joinOf(relation, { ...stored, ...data }))
    .filter((join) => join !== undefined);
  await selectAmong(adapter, target, joins, ALL, {
    by,
    columns: target.key,
    orderBy: byKey(target),
    lock: true,
  });
}

/** Given rows once they are written, and what each was before: whether it matches without the help of the write. */
export type Unaided = (written: readonly Row[], pending: readonly Pending[]) => Promise<boolean[]>;

/** Call it in the write's transaction, before the statement. It costs nothing unless a relation leads back. */
export async function askBeforeWrite(
  adapter: Adapter,
  table: Table,
  condition: Condition,
  rows: readonly Pending[],
): Promise<Unaided> {
  const clauses = leadingBack(table, condition);
  if (clauses.length === 0) return (written) => Promise.resolve(written.map(() => true));
  for (const clause of opposing(table, condition)) await lockParents(adapter, clause, rows);
  const settled = await settle(adapter, table, condition, rows, clauses, (clause, negated) =>
    negated ? clause : NONE,
  );
  const settledFor = new Map(rows.map((row, index) => [row, settled[index]]));
  return async (written, pending) => {
    const keyOf = fingerprinter(table, table.key);
    const matching = new Set<string>();
    for (const each of new Set(settled)) {
      const group = written.filter((_, index) => settledFor.get(pending[index] as Pending) === each);
      const found =
        each === ALL
          ? group
          : await selectAmong(adapter, table, group, resighted(each), { columns: table.key });
      for (const row of found) matching.add(keyOf(row));
    }
    return written.map((row) => matching.has(keyOf(row)));
  };
}

/**
 * Refuses rows that a relation puts out of scope. Call it whatever the verdict on values that depend on the record, or the
 * kind of error would say something about a parent that the user cannot reach, such as who its members are.
 */
export async function refuseUnrelated(
  state: ScopeState,
  adapter: Adapter,
  condition: Condition,
  rows: readonly Pending[],
): Promise<void> {
  const clauses = relationsOf(condition);
  if (clauses.length === 0) return;
  const settled = await settle(adapter, state.table, condition, rows, clauses, (clause) => clause);
  rows.forEach(({ stored, data }, index) =>
    refuseSureMiss(state, settled[index] as Condition, { ...stored, ...data }),
  );
}
