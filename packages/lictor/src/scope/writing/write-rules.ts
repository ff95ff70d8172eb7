import { PowerlessError, quote, UsageError } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import { columnsRead, type Condition, conjuncts } from "../../filter/condition.js";
import { compile } from "../../filter/evaluate.js";
import { findColumn, isSameValue } from "../../filter/table.js";
import type { Adapter } from "../adapter.js";
import { currentFrame } from "../ambient.js";
import type { FieldRules } from "../authority.js";
import { ADJECTIVES, requireUnpaged, type ScopeState, type Write } from "../state.js";
import type { Writing } from "./value-rules.js";

export function requireWrite(state: ScopeState, write: Write): void {
  const { grant, permits, table } = state;
  requireUnpaged(state, "for a write");
  if (table.readOnly)
    throw new UsageError(`${table.name} is a view or a read-only model, so it cannot ${write} rows.`);
  if (!grant || permits.includes(write)) return;
  if (grant.authority.withholds(table, write))
    throw new PowerlessError(
      `No scope of this token names the power to ${write} a ${table.name}.`,
      grant.power,
    );
  throw new PowerlessError(
    `The power ${quote(grant.power)} cannot ${write} a ${table.name}. Use a power whose name starts with ` +
      `"${ADJECTIVES[write]}", or add .permit("${write}") to its definition.`,
    grant.power,
  );
}

export function requireApproved({ approves, grant, table }: ScopeState, rows: readonly Row[]): void {
  if (approves && !rows.every(approves))
    throw new PowerlessError(`A hand-written check refuses this ${table.name}.`, grant?.power);
}

export function writingOf({ grant }: ScopeState, adapter: Adapter): Writing {
  return { authority: grant?.authority ?? currentFrame()?.authority, adapter };
}

export function fieldRulesOf({ grant, table }: ScopeState): FieldRules | undefined {
  return grant?.authority.fieldRules(table);
}

export function forbiddenField({ grant, table }: ScopeState, action: string, field: string): PowerlessError {
  return new PowerlessError(
    `No power to set ${quote(field)} to this on ${action} of ${table.name}.`,
    grant?.power,
    field,
  );
}

export function outsideScope({ grant, table }: ScopeState, field?: string): PowerlessError {
  const scope = grant ? `the power ${quote(grant.power)}` : "the scope";
  const cause = field === undefined ? "" : `, by its ${quote(field)}`;
  return new PowerlessError(
    `This ${table.name} would end up outside ${scope}${cause}, so nothing was written.`,
    grant?.power,
    field,
  );
}

/**
 * Refuses data that is sure to miss the condition, before the database sees it. Otherwise a foreign key or unique
 * index would answer first, and say whether another tenant's row exists.
 */
export function refuseSureMiss(state: ScopeState, condition: Condition, data: Row): void {
  for (const clause of conjuncts(condition)) {
    const columns = columnsRead(clause);
    const decidable = !clause.needsDatabase && columns.every((name) => data[name] !== undefined);
    if (decidable && !compile(state.table, clause)(data)) {
      throw outsideScope(state, columns.length === 1 ? columns[0] : undefined);
    }
  }
}

/** The values that every row matching a condition has. */
export function equalitiesOf(condition: Condition): Row {
  const values: Row = {};
  for (const clause of conjuncts(condition))
    if (clause.kind === "eq") values[clause.column.name] = clause.value;
  return values;
}

/** Whether `data` gives a field the very value that `expected` has for it. */
export function agreesOn({ table }: ScopeState, field: string, data: Row, expected: Row): boolean {
  return expected[field] !== undefined && isSameValue(findColumn(table, field), data[field], expected[field]);
}
