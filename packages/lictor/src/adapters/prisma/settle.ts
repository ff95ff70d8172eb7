import type { Row } from "../../base/objects.js";
import type { Table } from "../../filter/table.js";
import { extensionOf, mapParts, partsOf, valuesIn } from "../../scope/extension.js";
import { inverseOf, matchingAny } from "../../scope/keys.js";
import { type Predicate, toPredicate } from "../../scope/predicate.js";
import { asRanges } from "../align-times.js";
import { allOf, type Lookup, type Place, settleAncestor } from "./ancestors.js";

const RANGES_PER_QUERY = 500;

export function hasAncestors(table: Table, where: Predicate): boolean {
  return (
    extensionOf(where)?.kind === "ancestor" || partsOf(table, where).some((part) => hasAncestors(...part))
  );
}

/** Replaces each ancestor test by what further queries find out. */
export async function settleAncestors(
  lookup: Lookup,
  table: Table,
  where: Predicate,
  place: Place = { among: [], keeps: true },
): Promise<Predicate> {
  if (!hasAncestors(table, where)) return where;
  const extension = extensionOf(where);
  if (where.kind === "raw" && extension?.kind === "ancestor")
    return settleAncestor(lookup, extension, where.negated, place);
  if (where.kind === "related") {
    const relation = inverseOf(table, where.relation);
    const back = relation &&
      place.among.length > 0 && { relation, where: allOf(place.among), negated: false };
    const inner: Place = {
      among: back ? [{ kind: "related", ...back }] : [],
      keeps: place.keeps !== where.negated,
    };
    return { ...where, where: await settleAncestors(lookup, where.relation.target, where.where, inner) };
  }
  if (!("operands" in where)) return where;
  const beside = where.kind === "and" ? where.operands.filter((part) => !hasAncestors(table, part)) : [];
  const operands: Predicate[] = [];
  for (const operand of where.operands)
    operands.push(
      await settleAncestors(lookup, table, operand, { ...place, among: [...place.among, ...beside] }),
    );
  return { ...where, operands };
}

type Times = Map<Table, Map<string, Set<number>>>;

function collectTimes(table: Table, where: Predicate, times: Times): Times {
  const extension = extensionOf(where);
  if (extension?.kind === "loadsAs") {
    const columns = times.get(table) ?? new Map<string, Set<number>>();
    const listed = columns.get(extension.column) ?? new Set();
    times.set(table, columns.set(extension.column, listed));
    for (const value of extension.values) listed.add(value.getTime());
  }
  for (const part of partsOf(table, where)) collectTimes(...part, times);
  return times;
}

/** The keys of the rows that load with each of these times. */
async function rowsByTime(
  lookup: Lookup,
  table: Table,
  column: string,
  times: Set<number>,
): Promise<Map<number, Row[]>> {
  const sorted = [...times].sort((one, other) => one - other).map((time) => new Date(time));
  const found = new Map<number, Row[]>();
  for (let start = 0; start < sorted.length; start += RANGES_PER_QUERY) {
    const ranges = asRanges(column, sorted.slice(start, start + RANGES_PER_QUERY), false);
    for (const row of await lookup.distinct(table, ranges, [...new Set([...table.key, column])])) {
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
  const found = new Map<string, Map<number, Row[]>>();
  for (const [owner, columns] of collectTimes(table, where, new Map()))
    for (const [column, times] of columns)
      found.set(`${owner.name}.${column}`, await rowsByTime(lookup, owner, column, times));
  const replace = (owner: Table, part: Predicate): Predicate => {
    const extension = extensionOf(part);
    if (part.kind !== "raw" || extension?.kind !== "loadsAs") return mapParts(owner, part, replace);
    const byTime = found.get(`${owner.name}.${extension.column}`);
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
