import { UsageError } from "../base/errors.js";
import type { Empty } from "../base/mistake.js";
import { addMethods, isPlainObject, toList } from "../base/objects.js";
import { BaseScope, ownState } from "../scope/base-scope.js";
import { LATER_METHODS } from "../scope/later-methods.js";
import { wholeTable } from "../scope/state.js";
import { modelMethods } from "./model-methods.js";
import type { Models } from "./model-type.js";

/** The table behind a database-free model. */
export interface PlainTable<Row> {
  row: Row;
  key: "id" & keyof Row;
  relations: Empty;
  decidedByDatabase: never;
  orm: undefined;
}

/** The tables behind database-free models. */
export type PlainSchema<Rows> = { [Name in keyof Rows]: PlainTable<Rows[Name]> };

const NEEDS_DATABASE =
  "assignable association whereRaw orderBy limit offset include using condition all first find count exists ids create update updateAll destroy destroyAll";

/**
 * Makes models with no database. They can be narrowed and checked but not queried, which suits unit tests and data
 * layers that Lictor has no adapter for. The key is `id` unless `key` says otherwise.
 *
 * @example
 * const { Note } = defineModels<{ Note: { id: number; authorId: number } }>({ Note: {} });
 */
export function defineModels<Rows extends { [Name in keyof Rows]: object }>(models: {
  readonly [Name in keyof Rows]: { readonly key?: keyof Rows[Name] | readonly (keyof Rows[Name])[] };
}): Models<PlainSchema<Rows>> {
  if (!isPlainObject(models) || !Object.values(models).every(isPlainObject)) {
    throw new UsageError(
      'defineModels from "lictor" takes { Note: {} }. For a database, import it from an adapter.',
    );
  }
  class Scope extends BaseScope {}
  addMethods(Scope, modelMethods);
  for (const method of new Set([...NEEDS_DATABASE.split(" "), ...LATER_METHODS])) {
    addMethods(Scope, {
      [method](this: Scope): never {
        throw new UsageError(
          `${ownState(this).table.name} has no database, so it has no ${method}(). Use an adapter.`,
        );
      },
    });
  }
  const made = Object.entries<{ key?: unknown }>(models).map(([name, { key = "id" }]) => [
    name,
    new Scope(wholeTable({ name, key: toList(key as string), relations: new Map() }, undefined)),
  ]);
  // The seam between the untyped run time and the row types that the caller named.
  return Object.fromEntries(made) as Models<PlainSchema<Rows>>;
}
