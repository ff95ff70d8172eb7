import type { SchemaKind } from "../../catalog/schemas.js";
import type { Project } from "../../project/project.js";
import type { Tables } from "../tables.js";
import { readDrizzle, readMigration } from "./builders.js";
import { readDecorators } from "./decorators.js";
import { readEntitySchemas, readMongoose, readSequelize } from "./options.js";
import { readPrisma } from "./prisma.js";
import { readSql } from "./sql.js";
import { readCollectionTypes, readKyselyTypes } from "./types.js";

/** The readers of files in a schema language of its own. */
export const TEXT_READERS: Partial<Record<SchemaKind, (text: string, tables: Tables) => void>> = {
  prisma: readPrisma,
  sql: readSql,
};

/** The readers of source files. Each reads the project's own file. */
export const CODE_READERS: Record<SchemaKind, readonly ((project: Project, tables: Tables) => void)[]> = {
  prisma: [],
  drizzle: [readDrizzle],
  typeorm: [readDecorators, readEntitySchemas],
  sequelize: [readDecorators, readSequelize],
  mongoose: [readDecorators, readMongoose],
  mongodb: [readCollectionTypes],
  kysely: [readKyselyTypes],
  sql: [readMigration],
};
