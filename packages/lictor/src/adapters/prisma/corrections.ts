import type { Row } from "../../base/objects.js";
import { holdsText } from "../../filter/evaluate.js";
import type { Table } from "../../filter/table.js";
import { partsOf } from "../../scope/extension.js";
import { matchingAny } from "../../scope/keys.js";
import { type Predicate, toPredicate } from "../../scope/predicate.js";
import { type Correction, foldsCase, needsCorrection, type TextTest, textTestOf } from "./where.js";

/** The text matches that Prisma cannot make exact on SQLite by itself, each with its table. */
export function inexactMatches(table: Table, where: Predicate): [Table, Predicate][] {
  const test = textTestOf(where);
  if (test) return needsCorrection(table, test) ? [[table, where]] : [];
  return partsOf(table, where).flatMap((part) => inexactMatches(...part));
}

/** LIKE only ever finds too much, so its rows are loaded and sorted into hits and mistakes. */
export async function correct(
  table: Table,
  where: Predicate,
  load: (where: Row, columns: readonly string[]) => Promise<Row[]>,
): Promise<Correction> {
  const test = textTestOf(where) as TextTest;
  const { column, how, value } = test;
  const containing = [...value].slice(0, 1000).join("");
  const fold = (text: string): string =>
    foldsCase(table, test) ? text.replace(/[A-Z]/g, (letter) => letter.toLowerCase()) : text;
  const hits: Row[] = [];
  const mistakes: Row[] = [];
  for (const row of await load({ [column]: { contains: containing } }, [...table.key, column])) {
    (holdsText(how, fold(String(row[column])), fold(value)) ? hits : mistakes).push(row);
  }
  return hits.length <= mistakes.length
    ? { keys: toPredicate(matchingAny(table, table.key, hits)) }
    : { keys: toPredicate(matchingAny(table, table.key, mistakes), true), containing };
}
