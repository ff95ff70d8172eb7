import type { Row } from "../../base/objects.js";
import type { Sight } from "../../filter/condition.js";
import type { Table } from "../../filter/table.js";
import { extensionOf, mapParts, partsOf, valuesIn } from "../../scope/extension.js";
import { matchingAny } from "../../scope/keys.js";
import { type Predicate, sightOf, toPredicate } from "../../scope/predicate.js";
import { asRanges } from "../align-times.js";
import { type Ancestor, type Lookup, settleAncestor } from "./ancestors.js";
import { allOf, holds, settleEach, triedAt } from "./place.js";

const RANGES_PER_QUERY = 500;

function isAncestor(_table: Table, where: Predicate): boolean {
  return extensionOf(where)?.kind === "ancestor";
}

/** Whether it has only comparisons and relations, as most have, and so takes no query of its own. */
export function isSettled(where: Predicate): boolean {
  if ("operands" in where) return where.operands.every(isSettled);
  return where.kind === "related" ? isSettled(where.where) : where.kind !== "raw" && where.kind !== "text";
}

export function hasAncestors(table: Table, where: Predicate): boolean {
  return holds(table, where, isAncestor);
}

/** Replaces each ancestor test by what further queries find out. */
export function settleAncestors(lookup: Lookup, table: Table, where: Predicate): Promise<Predicate> {
  return settleEach(table, where, isAncestor, (_owner, test, place) =>
    settleAncestor(lookup, extensionOf(test) as Ancestor, test.kind === "raw" && test.negated, place),
  );
}

/** The times that one column is compared with, by the rules or within one sight of a caller's. */
interface Times {
  readonly table: Table;
  readonly column: string;
  readonly sight: Sight | undefined;
  readonly times: Set<number>;
  readonly tests: Predicate[];
}

function collectTimes(table: Table, where: Predicate, all: Times[], around?: Sight): Times[] {
  const extension = extensionOf(where);
  if (extension?.kind === "loadsAs") {
    const { column } = extension;
    const isAlike = ({ sight, ...each }: Times): boolean =>
      each.table === table &&
      each.column === column &&
      sight?.rule === around?.rule &&
      sight?.shown === around?.shown;
    let found = all.find(isAlike);
    if (!found) all.push((found = { table, column, sight: around, times: new Set(), tests: [] }));
    found.tests.push(where);
    for (const value of extension.values) found.times.add(value.getTime());
  }
  const sight = "operands" in where ? (sightOf(where) ?? around) : undefined;
  for (const part of partsOf(table, where)) collectTimes(...part, all, sight);
  return all;
}

/** The keys of the rows that load with each of these times. */
async function rowsByTime(
  lookup: Lookup,
  { table, column, sight, times }: Times,
): Promise<Map<number, Row[]>> {
  const sorted = [...times].sort((one, other) => one - other).map((time) => new Date(time));
  const found = new Map<number, Row[]>();
  const seen = sight ? [triedAt(table, { among: [], keeps: true, sight })] : [];
  for (let start = 0; start < sorted.length; start += RANGES_PER_QUERY) {
    const ranges = asRanges(column, sorted.slice(start, start + RANGES_PER_QUERY), false);
    for (const row of await lookup.distinct(table, allOf([...seen, ranges]), [
      ...new Set([...table.key, column]),
    ])) {
      const time = Number(row[column]);
      (found.get(time) ?? found.set(time, []).get(time))?.push(row);
    }
  }
  return found;
}

/**
 * Prisma can test a time finer than a Date only as a range, which takes two parameters. Where those would not fit into
 * the statement, the rows that have such times are looked up first.
 */
export async function settleTimes(lookup: Lookup, table: Table, where: Predicate): Promise<Predicate> {
  if (valuesIn(table, where) <= lookup.maxParameters) return where;
  const found = new Map<Predicate, Map<number, Row[]>>();
  for (const times of collectTimes(table, where, [])) {
    const rows = await rowsByTime(lookup, times);
    for (const test of times.tests) found.set(test, rows);
  }
  const replace = (owner: Table, part: Predicate): Predicate => {
    const extension = extensionOf(part);
    if (part.kind !== "raw" || extension?.kind !== "loadsAs") return mapParts(owner, part, replace);
    const byTime = found.get(part);
    const held = [...new Set(extension.values.map(Number))].filter((time) => byTime?.has(time));
    const rows = held.flatMap((time) => byTime?.get(time) ?? []);
    return rows.length * owner.key.length <= held.length * 2 && (owner.key.length === 1 || held.length === 0)
      ? toPredicate(matchingAny(owner, owner.key, rows), part.negated)
      : asRanges(
          extension.column,
          held.map((time) => new Date(time)),
          part.negated,
        );
  };
  return replace(table, where);
}
