import type { Row } from "../../base/objects.js";
import { holdsText } from "../../filter/evaluate.js";
import type { Table } from "../../filter/table.js";
import { matchingAny } from "../../scope/keys.js";
import { type Predicate, toPredicate } from "../../scope/predicate.js";
import { holds, settleEach, triedAt } from "./place.js";
import {
  type Correction,
  type Corrections,
  foldsCase,
  needsCorrection,
  type TextTest,
  textTestOf,
} from "./where.js";

function isInexact(table: Table, where: Predicate): boolean {
  const test = textTestOf(where);
  return test !== undefined && needsCorrection(table, test);
}

/** Whether there is a text match that Prisma cannot make exact on SQLite by itself. */
export function hasInexactMatches(table: Table, where: Predicate): boolean {
  return holds(table, where, isInexact);
}

/** Loads some columns of the rows that match both a predicate and a `where` of Prisma's. */
export type Load = (table: Table, among: Predicate, like: Row, columns: readonly string[]) => Promise<Row[]>;

export async function correctAll(
  table: Table,
  where: Predicate,
  load: Load,
  mayMissRows: boolean,
): Promise<Corrections> {
  const corrections = new Map<Predicate, Correction>();
  await settleEach(table, where, isInexact, async (owner, test, place) => {
    // A row that was not loaded is in neither list, and must not get through a rule by that.
    const grants = place.keeps !== ("negated" in test && test.negated);
    const listsHits = mayMissRows && !place.sight ? grants : undefined;
    corrections.set(test, await correct(owner, test, triedAt(owner, place), load, listsHits));
    return test;
  });
  return corrections;
}

/** LIKE only ever finds too much, so its rows are loaded and sorted into hits and mistakes. */
async function correct(
  table: Table,
  where: Predicate,
  among: Predicate,
  load: Load,
  listsHits: boolean | undefined,
): Promise<Correction> {
  const test = textTestOf(where) as TextTest;
  const { column, how, value } = test;
  const containing = [...value].slice(0, 1000).join("");
  const fold = (text: string): string =>
    foldsCase(table, test) ? text.replace(/[A-Z]/g, (letter) => letter.toLowerCase()) : text;
  const hits: Row[] = [];
  const mistakes: Row[] = [];
  for (const row of await load(table, among, { [column]: { contains: containing } }, [
    ...table.key,
    column,
  ])) {
    (holdsText(how, fold(String(row[column])), fold(value)) ? hits : mistakes).push(row);
  }
  return (listsHits ?? hits.length <= mistakes.length)
    ? { keys: toPredicate(matchingAny(table, table.key, hits)) }
    : { keys: toPredicate(matchingAny(table, table.key, mistakes), true), containing };
}
