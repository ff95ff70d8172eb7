import type { Kysely } from "kysely";
import { isPlainObject, type Row } from "../../base/objects.js";
// From the root, so that a declaration file can name the models' types in a program that imports only this adapter.
import type { Models } from "../../index.js";
import { createModels } from "../../model/models.js";
import { createAdapter } from "../driver.js";
import { checkOptions, createTables, misdefined, type TableDescription } from "../tables.js";
import { describeColumn } from "./columns.js";
import { createDriver, type Database, dialectOf } from "./driver.js";
import { jsonUnder } from "./json.js";
import type { KyselyDefinitions, KyselySchema } from "./types.js";

export type { KyselyTypes } from "./types.js";

/**
 * Makes a model of each table. Kysely knows nothing of a table at run time, so its columns are declared here, and the
 * compiler holds them against your `Database` type. A `?` marks one that may be null.
 *
 * @example
 * export const { Note, User } = defineModels(db, {
 *   User: { table: "users", columns: { id: "integer", name: "text" } },
 *   Note: {
 *     table: "notes",
 *     columns: { id: "integer", authorId: "integer?", title: "text" },
 *     relations: { author: { one: "User", from: "authorId" } },
 *   },
 * });
 */
export function defineModels<Tables, const Given extends KyselyDefinitions<Tables, Given>>(
  db: Kysely<Tables>,
  models: Given,
): Models<KyselySchema<Tables, Given>> {
  const dialect = dialectOf(db);
  const json = jsonUnder(db.getExecutor().plugins, dialect);
  const names = new Map<string, string>();
  const descriptions: Record<string, TableDescription> = {};
  for (const [model, given] of Object.entries<Row>(models ?? {})) {
    checkOptions(model, given, ["table", "columns", "key", "relations", "decidedByDatabase", "readOnly"]);
    const { table, columns, ...options } = given;
    if (typeof table !== "string" || /\sas\s/.test(table)) misdefined(model, "needs the name of its table");
    if (!isPlainObject(columns)) misdefined(model, 'needs its columns, such as { id: "integer" }');
    const described = Object.entries(columns).map(([name, type]) => {
      const column = describeColumn(model, name, type, dialect);
      return [name, column.type === "json" ? { ...column, ...json } : column];
    });
    names.set(model, table);
    descriptions[model] = { ...options, columns: Object.fromEntries(described) };
  }
  const driver = createDriver(dialect, (table) => names.get(table.name) as string);
  // Statements are built from names that were checked against `Tables` above.
  return createModels(createTables(dialect, descriptions), createAdapter(driver, db as unknown as Database));
}
