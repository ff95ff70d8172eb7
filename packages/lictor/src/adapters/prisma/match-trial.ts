import type { Table } from "../../filter/table.js";
import { partsOf } from "../../scope/extension.js";
import type { Predicate } from "../../scope/predicate.js";
import { columnOf } from "../columns/column.js";
import type { Delegate } from "./client.js";
import { type Provider, textTestOf } from "./where.js";

type Trial = (table: Table, where: Predicate, delegate: (table: Table) => Delegate) => Promise<void>;

/**
 * Under a nondeterministic collation PostgreSQL's LIKE fails, but only once it meets a row, and Prisma cannot name another
 * collation. So a column that may have one is first matched on any row at all, until that has been seen to work.
 */
export function createMatchTrial({ isCitext }: Provider): Trial {
  const working = new Set<string>();
  function untried(table: Table, where: Predicate): [Table, string, boolean][] {
    const test = textTestOf(where);
    if (!test) return partsOf(table, where).flatMap((part) => untried(...part));
    const { column, how, ignoreCase } = test;
    const isSafe = how === "eq" || columnOf(table, column).canonical || isCitext(table, column);
    return isSafe ? [] : [[table, column, ignoreCase]];
  }
  return async (table, where, delegate) => {
    for (const [owner, column, ignoreCase] of untried(table, where)) {
      const name = `${owner.name}.${column}.${ignoreCase}`;
      if (working.has(name)) continue;
      // To LIKE, `_` is any letter.
      const like = { [column]: { contains: "_", ...(ignoreCase && { mode: "insensitive" }) } };
      const found = await delegate(owner).findMany({ where: like, select: { [column]: true }, take: 1 });
      if (found.length > 0) working.add(name);
    }
  };
}
