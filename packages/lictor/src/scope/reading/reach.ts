// The only ways from one scope to the rows of another model. Each goes through that model's own power.
import { quote, UndecidableError, UsageError } from "../../base/errors.js";
import { isEqual, type Row } from "../../base/objects.js";
import { ALL, and, both, type Condition, isNull, NONE, not, raw, related } from "../../filter/condition.js";
import type { Relation, Table } from "../../filter/table.js";
import type { Adapter } from "../adapter.js";
import { rowBehind } from "../facade-marks.js";
import { acceptColumns, columnOf, joinOf, matchingAny } from "../keys.js";
import {
  concealedIn,
  fetchedOf,
  isMasked,
  isPartial,
  isStripped,
  maskedBy,
  recordOf,
  tableOfRow,
} from "../masking/origin.js";
import {
  type Grant,
  granted,
  type Include,
  nothingOf,
  requireUnpaged,
  type ScopeState,
  wholeTable,
} from "../state.js";
import { noPowerFor, refuseWidened, whenViewable } from "./visible-filter.js";

/** Whose power applies, if anyone's, and on which connection. */
export interface Reader {
  readonly grant: Pick<Grant, "authority" | "power"> | undefined;
  readonly adapter: Adapter | undefined;
}

/** Where a model has no power at all: the rows to go by, or else how the refusal ends. */
export type Fallback = Condition | string;

/** The rows of a model that this reader may read: that model's own power, or all of them for a bare scope. */
export function readableState({ grant, adapter }: Reader, table: Table, fallback: Fallback = ""): ScopeState {
  const whole = wholeTable(table, adapter);
  if (!grant) return whole;
  const { authority, power } = grant;
  const readable = authority.scopeFor(table);
  // The power's own includes are left out: two powers that include each other would never finish loading.
  if (readable) return { ...readable, adapter, includes: [] };
  const condition = readable === null ? NONE : fallback;
  if (typeof condition === "string") throw noPowerFor(table, condition);
  const state = granted({ ...whole, condition }, authority, power);
  return authority.withholds(table) ? { ...state, gaps: { fewer: table } } : state;
}

/** An association that a definition made started from a bare scope, which must still answer to that power. */
export function boundBy({ authority, power }: Grant, from: ScopeState): ScopeState {
  // By the definition, so that a token which may not read the owner reaches no more owners than its user.
  const readable = authority.definedFor(from.table);
  const { condition, end } = readable === null ? nothingOf(from.table) : (readable ?? from);
  const permits = [...from.permits, ...(authority.scopeFor(from.table)?.permits ?? [])];
  const bound = {
    ...from,
    condition: both(condition, from.condition),
    end: and([end, readable?.link?.tie ?? ALL, from.end]),
    permits,
  };
  return granted(bound, authority, power);
}

function viewable({ grant }: Reader, table: Table, columns: readonly string[]): Condition {
  return grant ? whenViewable(grant.authority, table, columns) : ALL;
}

/** The rows that a relation may lead this reader to: those they may read, and whose join columns they may view. */
export function relatedState(reader: Reader, relation: Relation, fallback?: Fallback): ScopeState {
  const { target, targetColumns } = relation;
  const readable = readableState(reader, target, fallback);
  return { ...readable, condition: both(readable.condition, viewable(reader, target, targetColumns)) };
}

/** The rows that `through` allows, under the field rules of whoever reads. */
function throughState(
  reader: Reader,
  target: Table,
  include: Include,
  refuse: (problem: string) => never,
): ScopeState {
  const { grant, adapter } = reader;
  const through = include.through ?? { ...wholeTable(target, adapter), condition: NONE };
  if (!grant) return { ...through, adapter };
  const { authority, power } = grant;
  if (through.grant) {
    if (through.grant.authority !== authority)
      refuse("can go through only a scope from the same power object");
    if (include.insecure) refuse("goes through a power, so insecure would do nothing");
    return { ...through, adapter };
  }
  if (include.through && !include.isRule && !include.insecure)
    refuse('goes through a scope that is from no power. Use a power, or add insecure: "reason"');
  refuseWidened(authority, through.gaps);
  const condition = authority.withholds(target) ? NONE : through.condition;
  return granted({ ...through, adapter, condition }, authority, power);
}

/** The rows that an include or a count starts from. */
export function includedState(reader: Reader, relation: Relation, include: Include): ScopeState {
  const { name, target, targetColumns } = relation;
  const call = `${include.counts ? "withCount" : "include"}(${quote(name)}`;
  const refuse = (problem: string): never => {
    throw new UsageError(`${call}) ${problem}.`);
  };
  if (include.through !== undefined) {
    const state = throughState(reader, target, include, refuse);
    return { ...state, condition: both(state.condition, viewable(state, target, targetColumns)) };
  }
  if (include.insecure && reader.grant && reader.grant.authority.scopeFor(target) !== undefined)
    refuse(
      `is bound by the power for ${target.name}, which insecure does not lift. To load by other rules, give through`,
    );
  return relatedState(
    reader,
    relation,
    include.insecure ? ALL : `, or write ${call}, { insecure: "reason" })`,
  );
}

export function joinedRelation(table: Table, name: string): Relation {
  const relation = table.relations.get(name);
  if (!relation) throw new UsageError(`${table.name} has no relation ${quote(name)}.`);
  if (relation.columns.length === 0)
    throw new UsageError(`${table.name}.${name} has no join columns to follow.`);
  return relation;
}

/** The same join from the other side. Prisma needs it by name; SQL needs only the columns. */
function inverseOf(table: Table, { name, target, columns, targetColumns }: Relation): Relation {
  const declared = [...target.relations.values()].find(
    (other) =>
      other.target === table &&
      isEqual(other.columns, targetColumns) &&
      isEqual(other.targetColumns, columns),
  );
  return declared ?? { name, target: table, many: true, columns: targetColumns, targetColumns: columns };
}

/** The related rows of the owners that match. A bare scope's filter has yet to meet the rules of a power that is given it. */
function ownedBy({ table, grant }: ScopeState, relation: Relation, owners: Condition): Condition {
  return related(inverseOf(table, relation), owners, grant !== undefined);
}

/**
 * Matches the rows related to `owner`, provided that the stored owner is in the scope. That is left to the database, in
 * the same statement, so a record that the caller made up leads nowhere. Nor does a join column that the record hides.
 */
function belongingTo(state: ScopeState, relation: Relation, owner: unknown, seesHidden: boolean): Condition {
  const { table, condition } = state;
  const { target, columns, targetColumns } = relation;
  requireUnpaged(state, "to reach an association");
  const row = fetchedOf(table, owner);
  const missing = columns.find(
    (name) => (isPartial(owner as Row) ? (owner as Row) : row)[name] === undefined,
  );
  if (missing)
    throw new UndecidableError(`This ${table.name} lacks ${quote(missing)}. Save it, or load that column.`);
  const join = joinOf(relation, row);
  const isHidden = (name: string): boolean => isMasked(owner as Row) && !(name in (owner as Row));
  const hides = columns.some(isHidden);
  if (hides ? !seesHidden : !join) return NONE;
  // A power that is given this scope must see the relation to apply its field rules, and not only the hidden value.
  const key = hides ? acceptColumns(table, table.key, row) : undefined;
  const reachable = and([
    key ? matchingAny(table, table.key, [key]) : ALL,
    condition,
    viewable(state, table, columns),
  ]);
  const inScope = reachable === ALL ? ALL : ownedBy(state, relation, reachable);
  if (join) return and([matchingAny(target, targetColumns, [join]), inScope]);
  // No row, in a form that a power refuses wherever it would refuse the value.
  return key ? and([...targetColumns.map((name) => not(isNull(columnOf(target, name)))), inScope]) : NONE;
}

/** Whether the relation is a foreign key that the owner holds, and can change. */
export function belongsTo(table: Table, { many, columns, target, targetColumns }: Relation): boolean {
  const isKey = ({ key }: Table, names: readonly string[]): boolean =>
    isEqual([...key].sort(), [...names].sort());
  return !many && !isKey(table, columns) && isKey(target, targetColumns);
}

export function isSaved(table: Table, row: Row): boolean {
  return table.key.every((name) => (row[name] ?? null) !== null);
}

/** Whether nothing leads from this owner to the related rows, because it is not saved yet. */
export function isDetached(table: Table, { columns }: Relation, row: Row): boolean {
  return !isSaved(table, row) && columns.some((name) => (row[name] ?? null) === null);
}

/** Whether a record may be keeping one of these columns back. One that `select` merely left out is not. */
function mayHide(record: Row, columns: readonly string[], { authority }: Grant): boolean {
  if (!isPartial(record)) return concealedIn(record).some((name) => columns.includes(name));
  // This power's own field rules are asked in the statement.
  const masker = maskedBy(record) ?? authority;
  const table = tableOfRow(record) as Table;
  return (
    masker !== authority &&
    columns.some((name) => !(name in record) && whenViewable(masker, table, [name]) !== ALL)
  );
}

/** The row that the stored owner points to, whatever the record says. It is never folded away for a null key. */
function pointedToBy(state: ScopeState, relation: Relation, owner: Row): Condition {
  const { table, grant, condition } = state;
  requireUnpaged(state, "to reach an association");
  const key = acceptColumns(table, table.key, recordOf(table, owner));
  if (!key || (grant && mayHide(owner, relation.columns, grant))) return NONE;
  const stored = and([
    matchingAny(table, table.key, [key]),
    condition,
    viewable(state, table, relation.columns),
  ]);
  return ownedBy(state, relation, stored);
}

export function notSaved({ name, key }: Table, row: Row): UndecidableError {
  const missing = key.find((column) => (row[column] ?? null) === null);
  return new UndecidableError(
    `This ${name} lacks ${quote(missing)}. Save it, or load that column. Until then, only build() works.`,
  );
}

/** Ties rows to an owner that is not saved. "No rows" would be an answer, and under NOT a grant, so this has none. */
function unsavedTie(table: Table, row: Row): Condition {
  return Object.defineProperty(raw(undefined), "raw", {
    get(): never {
      throw notSaved(table, row);
    },
  });
}

/** One record's related rows, reached from the scope that the record must be in. */
export function associatedState(from: ScopeState, relation: Relation, given: unknown): ScopeState {
  const { table, grant } = from;
  // A column that a facade does not list is not hidden for that.
  const owner = rowBehind(given);
  const row = recordOf(table, owner);
  if (isDetached(table, relation, row)) return tiedTo(from, relation, unsavedTie(table, row));
  const isStoredKey = belongsTo(table, relation) && isSaved(table, row);
  const tie = isStoredKey
    ? pointedToBy(from, relation, owner as Row)
    : belongingTo(from, relation, owner, !grant);
  const isCutShort = tie === NONE && isStripped(owner as Row);
  return tiedTo(isCutShort ? { ...from, gaps: { ...from.gaps, fewer: table } } : from, relation, tie);
}

/** The same for a record that is already in the user's hands, so that only the related model's power is left to ask. */
export function followedState(reader: ScopeState, table: Table, relation: Relation, record: Row): ScopeState {
  const from = { ...wholeTable(table, reader.adapter), grant: reader.grant };
  return tiedTo(from, relation, belongingTo(from, relation, record, false));
}

function tiedTo(from: ScopeState, relation: Relation, tie: Condition): ScopeState {
  const readable = readableState(from, relation.target);
  const shown = viewable(from, relation.target, relation.targetColumns);
  return {
    ...readable,
    condition: and([readable.condition, shown, tie]),
    end: both(readable.end, tie),
    gaps: from.gaps
      ? { fewer: readable.gaps?.fewer ?? from.gaps.fewer, more: readable.gaps?.more ?? from.gaps.more }
      : readable.gaps,
    link: { tie, shown, readable: from.grant && readable },
  };
}
