import type { DataLayer } from "./data-layer.js";
import { drizzle } from "./drizzle.js";
import { knex } from "./knex.js";
import { kysely } from "./kysely.js";
import { lictor } from "./lictor.js";
import { mongodb } from "./mongodb.js";
import { mongoose } from "./mongoose.js";
import { prisma } from "./prisma.js";
import { sequelize } from "./sequelize.js";
import { mysql2, pg, postgresJs } from "./sql-drivers.js";
import { typeorm } from "./typeorm.js";

/** Where two share a shape, the earlier one is taken. */
export const DATA_LAYERS: readonly DataLayer[] = [
  ...[drizzle, prisma, kysely, knex, typeorm, sequelize, mongoose, mongodb],
  ...[pg, postgresJs, mysql2, lictor],
];

function untold(name: string, like: readonly DataLayer[]): DataLayer {
  return {
    name,
    packages: /^$/,
    methods: new Set(like.flatMap(({ methods }) => [...methods])),
    starts: /^$/,
    shapes: [],
    schemas: like.flatMap(({ schemas }) => schemas),
    receiverIsModel: true,
    calls: new Map(like.flatMap(({ calls }) => [...calls])),
  };
}

/** A model of Mongoose or Sequelize, where the code does not show which. */
export const someModel: DataLayer = untold("model", [mongoose, sequelize]);
/** A static that the application wrote itself, whose code says what it does. */
export const ownStatic: DataLayer = untold("model", []);
/** What `settings.lictor.clients` names. */
export const configuredClient: DataLayer = untold("database", []);
