// Conditions for a query that the application writes itself.
import { UsageError } from "../../base/errors.js";
import { isPlainObject, type Row } from "../../base/objects.js";
import type { Table } from "../../filter/table.js";
import type { Predicate } from "../../scope/predicate.js";
import { type Provider, toCounted, toWhere } from "./where.js";

/**
 * `condition()`. A `where` is an object, so a key written beside `...scope.condition()` replaces the one of that name.
 * The rule stands under two keys, and no single one can drop it.
 */
export function toSpreadable(provider: Provider, table: Table, where: Predicate): Row {
  const { filter, parameters } = toCounted(provider, table, where);
  return parameters * 2 <= provider.limit ? { AND: [filter], NOT: [{ NOT: [filter] }] } : { AND: [filter] };
}

/** `condition(where)`. The application's part goes as it is: beside the rule, nothing in it can add a row. */
export function toCombined(provider: Provider, table: Table, where: Predicate, own: unknown): Row {
  if (!isPlainObject(own)) throw new UsageError(`condition() on ${table.name} takes a Prisma where object.`);
  return { AND: [toWhere(provider, table, where), own] };
}
