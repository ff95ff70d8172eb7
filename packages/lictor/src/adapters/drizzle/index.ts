import { getTableColumns } from "drizzle-orm";
// From the root, so that a declaration file can name the models' types in a program that imports only this adapter.
import type { Models } from "../../index.js";
import { createModels } from "../../model/models.js";
import { D1_PARAMETERS } from "../cloudflare.js";
import type { Dialect } from "../dialect.js";
import { createAdapter } from "../driver.js";
import { createTables, misdefined } from "../tables.js";
import { dialectOf } from "./columns.js";
import type { Database } from "./database.js";
import { type Definition, describeTables, readDefinition } from "./describe.js";
import { createDriver } from "./driver.js";
import { kindOf } from "./kind.js";
import type { DrizzleConnection, DrizzleDefinitions, DrizzleSchema } from "./types.js";

export type { DrizzleConnection, DrizzleTypes } from "./types.js";

function isOnCloudflare(db: unknown): boolean {
  return /D1|SqliteDO/.test(kindOf(db));
}

function commonDialect(definitions: ReadonlyMap<string, Definition>): Dialect {
  let common: Dialect | undefined;
  for (const [model, { table }] of definitions) {
    const dialect = dialectOf(Object.values(getTableColumns(table))[0]);
    if (!dialect) misdefined(model, "is not a table of PostgreSQL, MySQL or SQLite");
    if (dialect !== (common ??= dialect)) misdefined(model, `is a ${dialect} table among ${common} ones`);
  }
  return common ?? misdefined("the second argument", "names no model");
}

/**
 * Makes a model of each Drizzle table. Rows, keys and the relations given to `drizzle()` are taken from Drizzle.
 *
 * @example
 * export const { Note, User } = defineModels(db, {
 *   User: users,
 *   Note: { table: notes, relations: { author: { one: "User", from: "authorId" } } },
 * });
 */
export function defineModels<Db extends DrizzleConnection, const Given extends DrizzleDefinitions<Given>>(
  db: Db,
  models: Given,
): Models<DrizzleSchema<Db, Given>> {
  const definitions = new Map(
    Object.entries(models ?? {}).map(([model, given]) => [model, readDefinition(model, given)]),
  );
  const dialect = commonDialect(definitions);
  const driver = createDriver(
    dialect,
    (table) => (definitions.get(table.name) as Definition).table,
    db as unknown as Database,
  );
  // The adapter checks that this is a database, and the tables are built from what the types were derived from.
  const adapter = createAdapter(
    isOnCloudflare(db) ? { ...driver, maxParameters: D1_PARAMETERS } : driver,
    db as unknown as Database,
  );
  return createModels(createTables(dialect, describeTables(db, dialect, definitions)), adapter) as never;
}
