import { PowerlessError, quote } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import { sharedWeakMap } from "../../base/shared.js";
import { ALL, type Condition, isNull, NONE, not, or, related } from "../../filter/condition.js";
import type { Relation, Table } from "../../filter/table.js";
import type { Adapter } from "../adapter.js";
import { columnOf, fingerprinter, joinOf, mirrors } from "../keys.js";
import { selectAmong } from "../reading/lookup.js";
import type { ScopeState } from "../state.js";
import type { Pending } from "./before-write.js";
import { relationsOf } from "./leading-back.js";

interface ForeignKey {
  readonly relation: Relation;
  /** Whether it is this side that points. Between two unique columns, only the schema can say. */
  readonly certain: boolean;
}

/** A foreign key that a write sets, and the rows that it may lead to. */
export interface Reference extends ForeignKey {
  readonly allowed: Condition;
}

const foreignKeys = /* @__PURE__ */ sharedWeakMap<Table, ForeignKey[]>("foreign keys");

function isKey({ key }: Table, columns: readonly string[]): boolean {
  return columns.length === key.length && key.every((name) => columns.includes(name));
}

/** Whether the schema says that it is the other side which points. */
function isPointedAt(table: Table, relation: Relation): boolean {
  const backs = [...relation.target.relations.values()];
  return !relation.isForeignKey && backs.some((back) => back.isForeignKey && mirrors(table, relation, back));
}

/** Works out the foreign keys of a set of models, from their relations in either direction. */
export function findForeignKeys(tables: readonly Table[]): void {
  const add = (table: Table, key: ForeignKey, isNew = true): void => {
    const known = foreignKeys.get(table) ?? [];
    const pairs = ({ columns, targetColumns }: Relation): string =>
      JSON.stringify(columns.map((name, at) => [name, targetColumns[at]]).sort());
    const twin = known.find(
      ({ relation }) => relation.target === key.relation.target && pairs(relation) === pairs(key.relation),
    );
    if (!twin && !isNew) return;
    const kept = twin ? { ...twin, certain: twin.certain || key.certain } : key;
    foreignKeys.set(table, [...known.filter((each) => each !== twin), kept]);
  };
  const sides = tables.flatMap((table) =>
    [...table.relations.values()]
      .filter((relation) => relation.columns.length > 0 && !isPointedAt(table, relation))
      .map((relation) => ({
        table,
        relation,
        fromKey: isKey(table, relation.columns),
        toKey: isKey(relation.target, relation.targetColumns),
      })),
  );
  for (const { table, relation, fromKey, toKey } of sides) {
    if (relation.isForeignKey) add(table, { relation, certain: true });
    else if (!relation.many && (toKey || !fromKey)) add(table, { relation, certain: toKey && !fromKey });
  }
  // The other side of a foreign key confirms it, or stands in for it.
  for (const { table, relation, fromKey, toKey } of sides) {
    if (relation.isForeignKey || (!relation.many && (toKey || !fromKey))) continue;
    const { target, columns, targetColumns } = relation;
    const back = {
      name: table.name,
      target: table,
      many: false,
      columns: targetColumns,
      targetColumns: columns,
    };
    add(target, { relation: back, certain: true }, fromKey);
  }
}

/** What `checkReferences` asks of a write that sets these columns. Nothing when the power has it off. */
export function referencesOf({ table, grant }: ScopeState, sets: (column: string) => boolean): Reference[] {
  if (!grant?.authority.checksReferences) return [];
  const keys = foreignKeys.get(table) ?? [];
  return keys.flatMap((key) => {
    const { columns, target } = key.relation;
    if (!columns.some(sets)) return [];
    // A column that can point into several models is left to a rule that tells them apart.
    const siblings = keys.filter(({ relation }) => relation.columns.join() === columns.join());
    const ruled = (clause: { relation: Relation }): boolean =>
      siblings.some(({ relation }) => relation === clause.relation);
    if (siblings.length > 1 && [grant.condition, grant.end].every((rule) => relationsOf(rule).some(ruled)))
      return [];
    const readable = grant.authority.definedFor(target);
    const allowed = readable === null ? NONE : readable?.condition;
    return allowed === undefined || (allowed === ALL && !key.certain) ? [] : [{ ...key, allowed }];
  });
}

/** The same demand, as a condition on the written row. */
export function referenceCondition(table: Table, { relation, allowed, certain }: Reference): Condition {
  if (!certain) return not(related(relation, not(allowed)));
  return or([...relation.columns.map((name) => isNull(columnOf(table, name))), related(relation, allowed)]);
}

/** Call it before the statement: the row must not vouch for its parent, nor a constraint tell hidden from missing. */
export async function checkReferences(
  state: ScopeState,
  adapter: Adapter,
  rows: readonly Pending[],
): Promise<void> {
  const sets = (name: string): boolean => rows.some(({ data }) => name in data);
  for (const { relation, allowed, certain } of referencesOf(state, sets)) {
    const { target, columns, targetColumns: by } = relation;
    const pointing = rows
      .filter(({ data }) => columns.some((name) => name in data))
      .map(({ stored, data }) => ({ ...stored, ...data }))
      .filter((row) => columns.every((name) => (row[name] ?? null) !== null));
    const joins = pointing.map((row) => joinOf(relation, row));
    const keyOf = fingerprinter(target, by);
    const find = async (condition: Condition): Promise<Set<string>> => {
      const wanted = joins.filter((join) => join !== undefined);
      return new Set((await selectAmong(adapter, target, wanted, condition, { by, columns: by })).map(keyOf));
    };
    const found = await find(certain ? allowed : not(allowed));
    if (certain ? joins.every((join) => join && found.has(keyOf(join))) : found.size === 0) continue;
    const field = columns.findLast(sets) as string;
    throw new PowerlessError(
      `No power to point ${quote(field)} of ${state.table.name} at this ${target.name}, so nothing was written.`,
      state.grant?.power,
      field,
    );
  }
}

/** New rows, with the parts of a foreign key of several columns that the database has filled in. */
export function completedReferences(
  state: ScopeState,
  drafts: readonly Pending[],
  rows: readonly Row[],
): Pending[] {
  return drafts.flatMap(({ data }, index) => {
    const isPartial = ({ relation }: Reference): boolean => relation.columns.some((name) => !(name in data));
    return referencesOf(state, (name) => name in data).some(isPartial)
      ? [{ stored: rows[index] as Row, data }]
      : [];
  });
}
