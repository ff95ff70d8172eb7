import type { Table } from "../../filter/table.js";
import { extensionOf } from "../../scope/extension.js";
import type { Predicate } from "../../scope/predicate.js";
import { columnOf } from "../columns/column.js";

// Guesses at how many rows a predicate keeps. They only ever choose between forms of a query that mean the same.

/** Most of a table; the rows with some value; those of one user, team or parent; or rows that are asked for by key. */
const MANY = 0;
export const BY_VALUE = 1;
export const BY_OWNER = 2;
export const BY_KEY = 3;

function ofColumn(table: Table, name: string): number {
  if (table.key.length === 1 && table.key[0] === name) return BY_KEY;
  const { type } = columnOf(table, name).description;
  if (type === "boolean" || type === "enum") return MANY;
  const joins = [...table.relations.values()].some(({ columns }) => columns.includes(name));
  return joins || type === "uuid" || table.key.includes(name) || /(?:Id|ID|_id)$/.test(name)
    ? BY_OWNER
    : BY_VALUE;
}

/** The column, if this asks for particular values of one. */
function equalityColumn(where: Predicate): string | undefined {
  const isEquality =
    where.kind === "in" ? !where.negated : where.kind === "compare" && where.operator === "eq";
  return isEquality && "column" in where ? where.column : undefined;
}

export function selectivity(table: Table, where: Predicate): number {
  if ("operands" in where) {
    const [pick, start] = where.kind === "and" ? [Math.max, MANY] : [Math.min, BY_KEY];
    return where.operands.reduce((found, part) => pick(found, selectivity(table, part)), start);
  }
  if (where.kind === "related")
    return where.negated ? MANY : Math.min(BY_OWNER, selectivity(where.relation.target, where.where));
  const extension = extensionOf(where);
  if (where.kind === "raw" && extension?.kind === "ancestor")
    return where.negated ? MANY : Math.min(BY_OWNER, selectivity(table, extension.where));
  const column = equalityColumn(where);
  return column === undefined ? MANY : ofColumn(table, column);
}

/** What is known of the rows that a predicate will be tried on. */
export interface Setting {
  /** How far the clauses around it have narrowed them, by their own columns. */
  readonly narrowed: number;
  /** The columns that those clauses fix. */
  readonly fixed: readonly string[];
  /** Whether it is a branch of an OR whose every branch could use an index. */
  readonly isBranch: boolean;
  /** Whether the statement wants every match and locks none. A subquery is not asked again after waiting for a lock. */
  readonly readsAll?: boolean;
  /** Whether there is surely just one. */
  readonly isSingle?: boolean;
}

export const WHOLE_TABLE: Setting = { narrowed: MANY, fixed: [], isBranch: false };
export const ONE_ROW: Setting = { narrowed: BY_KEY, fixed: [], isBranch: false };
export const SINGLE_ROW: Setting = { narrowed: BY_KEY, fixed: [], isBranch: false, isSingle: true };

/** Whether these clauses, which must all hold, give each column of the key one value. */
function namesOneRow(table: Table, clauses: readonly Predicate[]): boolean {
  return table.key.every((name) =>
    clauses.some((clause) => clause.kind === "compare" && equalityColumn(clause) === name),
  );
}

/** The setting of a junction's operands. */
export function settingWithin(
  table: Table,
  junction: Extract<Predicate, { kind: "and" | "or" }>,
  around: Setting,
): Setting {
  if (around.narrowed === BY_KEY) return around;
  if (junction.kind === "or") return { ...around, isBranch: selectivity(table, junction) > MANY };
  if (namesOneRow(table, junction.operands)) return { ...SINGLE_ROW, fixed: table.key };
  const fixed = [
    ...new Set([...around.fixed, ...junction.operands.flatMap((part) => equalityColumn(part) ?? [])]),
  ];
  if (table.key.every((name) => fixed.includes(name))) return ONE_ROW;
  const narrowed = Math.max(around.narrowed, ...fixed.map((name) => ofColumn(table, name)));
  return { ...around, narrowed, fixed };
}

/** Whether the rows tried have only a few values in these columns, so that asking about each is cheap. */
export function isPinned({ narrowed, fixed }: Setting, columns: readonly string[]): boolean {
  return narrowed === BY_KEY || columns.every((name) => fixed.includes(name));
}
