// A token's denial is a plain `null` or `false`, so a filter cannot tell it from the denial of a definition.
import { isPlainObject } from "../../base/objects.js";
import { isDate } from "../../base/realms.js";
import { contexts } from "../../filter/context.js";
import type { Table } from "../../filter/table.js";
import { stateOf } from "../holder.js";

/** The column names of a model, and of each that its relations lead to. */
function shapesFrom(table: Table): string[][] {
  // A Set's loop also reaches what is added during it.
  const tables = new Set([table]);
  for (const { relations } of tables) for (const { target } of relations.values()) tables.add(target);
  return [...tables].flatMap(({ columns }) => (columns ? [[...columns.keys()]] : []));
}

/** What a value holds, less a record's columns. Nothing if that cannot be told, as for a function or a class instance. */
function contentsOf(value: unknown, shapes: readonly string[][]): Iterable<unknown> | undefined {
  if (Object(value) !== value || isDate(value) || ArrayBuffer.isView(value)) return [];
  if (Array.isArray(value) || value instanceof Set) return value;
  if (!isPlainObject(value)) return undefined;
  const columns = shapes.filter((names) => names.every((name) => name in value)).flat();
  return Reflect.ownKeys(value).flatMap((name) =>
    columns.includes(name as string) ? [] : [value[name as string]],
  );
}

/**
 * Whether a denial in a filter on `table` may be a token's. Definitions see each other whatever a token says, so inside
 * one it can only have been handed in. The answer is yes unless the context is seen to hold none.
 */
export function mayBeWithheld(table: Table): boolean {
  const context = contexts.at(-1);
  if (!context) return true;
  if (context.length === 0) return false;
  const shapes = shapesFrom(table);
  const found = new Set(context);
  for (const value of found) {
    // A scope says itself what it lacks.
    if (stateOf(value)) continue;
    const contents = value === false || (value ?? null) === null ? undefined : contentsOf(value, shapes);
    if (!contents) return true;
    for (const member of contents) found.add(member);
  }
  return false;
}
