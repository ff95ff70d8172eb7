import type { Row } from "../../base/objects.js";
import { ALL, and, clausesOf, type Condition, NONE, not, or } from "../../filter/condition.js";
import type { Table } from "../../filter/table.js";
import type { Adapter } from "../adapter.js";
import { fingerprinter, joinOf } from "../keys.js";
import { matcher, selectAmong } from "../reading/lookup.js";
import type { ScopeState } from "../state.js";
import { refuseSureMiss } from "./write-rules.js";

// A rule's relations can lead back to the table being written: "a team's admins may add members". Asked after the
// write, a new row that makes its writer an admin would be its own permission. So such clauses are asked before it too.

type Related = Extract<Condition, { kind: "related" }>;

/** A row that is about to be written. `stored` is absent for a new one. */
export interface Pending {
  readonly stored?: Row;
  readonly data: Row;
}

/** Whether a relation clause holds for each pending row; nothing for one whose join column the database fills in. */
type Answers = readonly (boolean | undefined)[];

function relationsOf(condition: Condition): Related[] {
  return [...new Set(clausesOf(condition))].filter((clause) => clause.kind === "related");
}

/** A raw clause could read any table. */
function reads(table: Table, { relation, operand }: Related): boolean {
  return (
    relation.target === table ||
    clausesOf(operand).some(
      (clause) => clause.kind === "raw" || (clause.kind === "related" && reads(table, clause)),
    )
  );
}

function leadingBack(table: Table, condition: Condition): Related[] {
  return condition.needsDatabase ? relationsOf(condition).filter((clause) => reads(table, clause)) : [];
}

export function leadsBack(table: Table, condition: Condition): boolean {
  return leadingBack(table, condition).length > 0;
}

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

type Replace = (clause: Related, negated: boolean) => Condition;

function replaced(condition: Condition, replace: Replace, negated = false): Condition {
  if (condition.kind === "related") return replace(condition, negated);
  if (condition.kind === "not") return not(replaced(condition.operand, replace, !negated));
  if (!("operands" in condition)) return condition;
  const operands = condition.operands.map((operand) => replaced(operand, replace, negated));
  return condition.kind === "and" ? and(operands) : or(operands);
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

/** Given the rows once they are written, in the same order: whether each matches without the help of the write. */
export type Unaided = (written: readonly Row[]) => Promise<boolean[]>;

/** Call it in the write's transaction, before the statement. It costs nothing unless a relation leads back. */
export async function askBeforeWrite(
  adapter: Adapter,
  table: Table,
  condition: Condition,
  rows: readonly Pending[],
): Promise<Unaided> {
  const clauses = leadingBack(table, condition);
  if (clauses.length === 0) return (written) => Promise.resolve(written.map(() => true));
  const settled = await settle(adapter, table, condition, rows, clauses, (clause, negated) =>
    negated ? clause : NONE,
  );
  return async (written) => {
    const keyOf = fingerprinter(table, table.key);
    const matching = new Set<string>();
    for (const each of new Set(settled)) {
      const group = written.filter((_, index) => settled[index] === each);
      const found =
        each === ALL ? group : await selectAmong(adapter, table, group, each, { columns: table.key });
      for (const row of found) matching.add(keyOf(row));
    }
    return written.map((row) => matching.has(keyOf(row)));
  };
}

/**
 * Refuses rows that a relation puts out of scope. Call it before reporting invalid values, which would otherwise say
 * something about a parent that the user cannot reach, such as who its members are.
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
