import { isEqual } from "../../base/objects.js";
import { both, type Sight } from "../../filter/condition.js";
import type { Table } from "../../filter/table.js";
import { extensionOf, partsOf } from "../../scope/extension.js";
import { inverseOf } from "../../scope/keys.js";
import { type Predicate, sightOf, toPredicate } from "../../scope/predicate.js";
import { alignTimes } from "../align-times.js";

// A test that takes a query of its own comes back as a list, and a list that is too long is refused. So that this tells
// nothing, a caller's test is tried only on what the caller can see, and a rule's is never narrowed by a caller's.

/** Where in a filter a test stands. */
export interface Place {
  /** Its answer matters only on rows that match all of these. */
  readonly among: readonly Predicate[];
  /** Whether passing it keeps a row, rather than drops it. */
  readonly keeps: boolean;
  /** Present if the test is a caller's. */
  readonly sight?: Sight | undefined;
}

const TOP: Place = { among: [], keeps: true };

const EVERY_ROW: Predicate = { kind: "constant", value: true };

export function allOf(operands: readonly Predicate[]): Predicate {
  return operands.length > 1 ? { kind: "and", operands } : (operands[0] ?? EVERY_ROW);
}

function conjuncts(where: Predicate): readonly Predicate[] {
  if (where.kind === "and" && !sightOf(where)) return where.operands.flatMap(conjuncts);
  return where.kind === "constant" && where.value ? [] : [where];
}

function isAsked(table: Table, where: Predicate): boolean {
  return sightOf(where) !== undefined || partsOf(table, where).some((part) => isAsked(...part));
}

/** A predicate that holds wherever this one does, and has none of a caller's clauses but those that look no further than `sight`. */
function unasked(table: Table, where: Predicate, sight?: Sight): Predicate {
  const own = sightOf(where);
  if (own) return own.rule === sight?.rule && own.shown === sight.shown ? where : EVERY_ROW;
  if (!isAsked(table, where)) return where;
  if (where.kind === "and")
    return allOf(where.operands.flatMap((part) => conjuncts(unasked(table, part, sight))));
  if (where.kind !== "related" || where.negated) return EVERY_ROW;
  return { ...where, where: unasked(where.relation.target, where.where) };
}

/** The rows on which to try the test that stands at a place. */
export function triedAt(table: Table, { among, sight }: Place): Predicate {
  const beside = among.flatMap((part) => conjuncts(unasked(table, part, sight)));
  if (!sight) return allOf(beside);
  const seen = conjuncts(alignTimes(table, toPredicate(both(sight.rule, sight.shown))));
  // The rule mostly stands beside the test too, and its values must not count twice.
  return allOf([
    ...seen,
    ...beside.filter((part) => !seen.some((clause) => isEqual(clause, part, new Map()))),
  ]);
}

/** Whether a predicate holds a test that `needsQuery`. */
export function holds(table: Table, where: Predicate, needsQuery: NeedsQuery): boolean {
  return needsQuery(table, where) || partsOf(table, where).some((part) => holds(...part, needsQuery));
}

type NeedsQuery = (table: Table, where: Predicate) => boolean;

/** Replaces each test that `needsQuery` by what `settle` makes of it. It does not enter an ancestor test. */
export async function settleEach(
  table: Table,
  where: Predicate,
  needsQuery: NeedsQuery,
  settle: (table: Table, test: Predicate, place: Place) => Promise<Predicate>,
  place = TOP,
): Promise<Predicate> {
  if (needsQuery(table, where)) return settle(table, where, place);
  if (extensionOf(where) || !holds(table, where, needsQuery)) return where;
  if (where.kind === "related") {
    const relation = place.sight ? undefined : inverseOf(table, where.relation);
    const outer = relation ? triedAt(table, place) : EVERY_ROW;
    const inner: Place = {
      among:
        relation && outer !== EVERY_ROW ? [{ kind: "related", relation, where: outer, negated: false }] : [],
      keeps: place.keeps !== where.negated,
    };
    return {
      ...where,
      where: await settleEach(where.relation.target, where.where, needsQuery, settle, inner),
    };
  }
  if (!("operands" in where)) return where;
  const beside = where.kind === "and" ? where.operands.filter((part) => !holds(table, part, needsQuery)) : [];
  const within = { ...place, among: [...place.among, ...beside], sight: sightOf(where) ?? place.sight };
  const operands: Predicate[] = [];
  for (const operand of where.operands)
    operands.push(await settleEach(table, operand, needsQuery, settle, within));
  return { ...where, operands };
}
