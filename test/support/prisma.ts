/* eslint-disable @typescript-eslint/no-explicit-any -- the client is generated at run time */
import { defineModels } from "lictor/prisma";
import type { Engine } from "./engines.js";
import {
  columnsOf,
  DEFAULTS,
  type Kind,
  type Pair,
  relationsOf,
  type Session,
  snake,
  STATES,
  TABLES,
} from "./fixture.js";
import { generatePrisma } from "./prisma-generate.js";

/** Prisma's type, and the native one on PostgreSQL. */
const TYPES: Record<Kind, [string, string?]> = {
  id: ["Int"],
  integer: ["Int"],
  counter: ["Int"],
  bigint: ["BigInt"],
  decimal: ["Decimal", "Decimal(30, 10)"],
  double: ["Float"],
  float: ["Float", "Real"],
  boolean: ["Boolean"],
  text: ["String", "VarChar(80)"],
  unique: ["String", "VarChar(80)"],
  char: ["String", "Char(4)"],
  caseless: ["String", "Citext"],
  state: ["State"],
  uuid: ["String", "Uuid"],
  timestamp: ["DateTime", "Timestamptz(6)"],
  seconds: ["DateTime", "Timestamptz(0)"],
  date: ["DateTime", "Date"],
  json: ["Json"],
};

function schemaFor({ dialect }: Pair): string {
  const models = TABLES.map(([model, table]) => {
    const { key = ["id"] } = table;
    const columns = columnsOf(table).map(({ name, kind, nullable }) => {
      const [type, native] = TYPES[kind];
      const fallback = kind === "id" ? "autoincrement()" : nullable ? undefined : DEFAULTS[kind];
      return [
        `${name} ${type}${nullable ? "?" : ""} @map("${snake(name)}")`,
        key.join() === name ? "@id" : "",
        fallback === undefined ? "" : `@default(${fallback})`,
        native && dialect === "postgres" ? `@db.${native}` : "",
      ].join(" ");
    });
    const relations = relationsOf(model).map(({ name, target, many, from, to, pairName }) => {
      if (many) return `${name} ${target}[] @relation("${pairName}")`;
      const optional = table.columns[from[0]!]!.endsWith("?") ? "?" : "";
      return `${name} ${target}${optional} @relation("${pairName}", fields: [${from}], references: [${to}])`;
    });
    const lines = [
      ...columns,
      ...relations,
      key.length > 1 ? `@@id([${key}])` : "",
      `@@map("${table.table}")`,
    ];
    return `model ${model} {\n${lines.join("\n")}\n}`;
  });
  const source = `datasource db {\nprovider = "${dialect === "postgres" ? "postgresql" : dialect}"\n}`;
  return [source, `enum State {\n${STATES.join("\n")}\n@@map("state")\n}`, ...models].join("\n");
}

export async function connect({ engine }: Pair, { url, pglite }: Engine): Promise<unknown> {
  if (engine === "pglite") return new (await import("pglite-prisma-adapter")).PrismaPGlite(pglite as any);
  if (engine === "postgres")
    return new (await import("@prisma/adapter-pg")).PrismaPg({ connectionString: url });
  const libsql: any = await import("@prisma/adapter-libsql");
  // Prisma 6 spells it in capitals.
  return new (libsql.PrismaLibSql ?? libsql.PrismaLibSQL)({ url: `file:${url}`, intMode: "bigint" });
}

export async function open(pair: Pair, engine: Engine, log: (statement: string) => void): Promise<Session> {
  const { PrismaClient } = await import(generatePrisma(`fixture-${pair.dialect}`, schemaFor(pair)));
  const prisma = new PrismaClient({
    adapter: await connect(pair, engine),
    log: [{ level: "query", emit: "event" }],
    transactionOptions: { maxWait: 60_000, timeout: 60_000 },
  });
  prisma.$on("query", (event: any) => log(event.query));
  const definitions = TABLES.map(([model, { key, decidedByDatabase }]) => [
    model,
    { key, decidedByDatabase },
  ]);

  return {
    models: (defineModels as any)(prisma, Object.fromEntries(definitions)),
    modelsOn: (on) => (defineModels as any)(on, Object.fromEntries(definitions)),
    client: prisma,
    sql: async (statement, on: any = prisma) =>
      /^(select|explain)/i.test(statement)
        ? on.$queryRawUnsafe(statement)
        : on.$executeRawUnsafe(statement).then(() => []),
    transaction: (work) => prisma.$transaction(work),
    rawAnyOf: (_model, equalities) => ({
      OR: Object.entries(equalities).map(([name, value]) => ({ [name]: value })),
    }),
    async idsWhere(model, where) {
      const rows = await prisma[model.toLowerCase()].findMany({ where, orderBy: { id: "asc" } });
      return rows.map((row: any) => row.id);
    },
    close: () => prisma.$disconnect(),
  };
}
