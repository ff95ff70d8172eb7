import { quote, UsageError } from "../../base/errors.js";
import { uncapitalize } from "../../base/objects.js";
// From the root, so that a declaration file can name the models' types in a program that imports only this adapter.
import type { Models } from "../../index.js";
import { createModels } from "../../model/models.js";
import { createAdapter } from "../driver.js";
import type { ModelOptions } from "../options.js";
import { checkOptions, createTables, misdefined, type TableDescription } from "../tables.js";
import { type Client, isOnD1, schemaOf } from "./client.js";
import { describeTable } from "./describe.js";
import { createDriver } from "./driver.js";
import type { Block } from "./schema.js";
import type { PrismaConnection, PrismaDefinitions, PrismaSchema } from "./types.js";

export type { PrismaConnection, PrismaTypes } from "./types.js";

const DIALECTS = new Map<unknown, "postgres" | "sqlite">([
  ["postgresql", "postgres"],
  ["postgres", "postgres"],
  ["sqlite", "sqlite"],
]);

/**
 * Makes a model of each Prisma model that you name. Columns and relations are taken from Prisma. Its types do not show
 * keys, so declare those that are not `id`.
 *
 * @example
 * export const { Post, Seat } = defineModels(prisma, {
 *   Post: {},
 *   Seat: { key: ["authorId", "role"] },
 * });
 */
export function defineModels<
  Prisma extends PrismaConnection,
  const Given extends PrismaDefinitions<Prisma, Given>,
>(prisma: Prisma, models: Given): Models<PrismaSchema<Prisma, Given>> {
  const schema = schemaOf(prisma);
  const dialect = DIALECTS.get(schema.provider);
  if (!dialect)
    throw new UsageError(`lictor/prisma works on PostgreSQL and SQLite, not ${quote(schema.provider)}.`);

  const definitions = (models ?? {}) as Record<string, ModelOptions & { readonly table?: string }>;
  const byProperty = new Map([...schema.models.values()].map((block) => [uncapitalize(block.name), block]));
  const names = new Map<Block, string>();
  const blocks = new Map<string, Block>();
  for (const [model, options] of Object.entries(definitions)) {
    checkOptions(model, options, ["table", "key", "decidedByDatabase", "readOnly"]);
    const property = options.table ?? uncapitalize(model);
    const block =
      byProperty.get(property) ??
      misdefined(model, `needs a table, as the client has no model ${quote(property)}`);
    if (names.has(block))
      misdefined(model, `has the same table as ${names.get(block)}. Use one model, and scopes`);
    names.set(block, model);
    blocks.set(model, block);
  }

  const descriptions: Record<string, TableDescription> = {};
  for (const [model, block] of blocks) {
    descriptions[model] = describeTable(model, block, definitions[model] ?? {}, schema, names);
  }
  const driver = createDriver(dialect, schema, (table) => blocks.get(table.name) as Block, isOnD1(prisma));
  // `schemaOf` has checked that this is a client.
  return createModels(
    createTables(dialect, descriptions),
    createAdapter(driver, prisma as unknown as Client),
  );
}
