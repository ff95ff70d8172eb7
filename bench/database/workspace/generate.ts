// Writes the workspace's schema for each contender into generated/workspace.
import { mkdirSync, writeFileSync } from "node:fs";
import { childrenOf, columnsOf, MODELS, plural } from "./models.ts";

const folder = new URL("../generated/workspace/", import.meta.url);
const names = Object.keys(MODELS);

function prismaModel(model: string, withPolicy: boolean): string {
  const types = { integer: "Int", text: "String", boolean: "Boolean", time: "DateTime" };
  const { policy = {}, secrets = {} } = withPolicy ? (MODELS[model] ?? {}) : {};
  const fields = columnsOf(model).flatMap(({ name, type, nullable, target }) => {
    const optional = nullable ? "?" : "";
    const secret = secrets[name] ? ` @allow("read", ${secrets[name]})` : "";
    const own = `${name} ${types[type]}${optional}${type === "time" ? " @db.Timestamptz(3)" : ""}${secret}`;
    return target
      ? [own, `${target.relation} ${target.model}${optional} @relation(fields: [${name}], references: [id])`]
      : own;
  });
  const lines = [
    "id Int @id @default(autoincrement())",
    ...fields,
    ...childrenOf(model).map((child) => `${plural(child.model)} ${child.model}[]`),
    ...Object.entries(policy).map(([actions, rule]) => `@@allow("${actions}", ${rule})`),
    `@@map("${plural(model)}")`,
  ];
  return `model ${model} {\n  ${lines.join("\n  ")}\n}\n`;
}

function drizzleTable(model: string): string {
  const builders = {
    integer: "integer()",
    text: "text()",
    boolean: "boolean()",
    time: "timestamp({ withTimezone: true, precision: 3 })",
  };
  const columns = columnsOf(model).map(
    ({ name, type, nullable }) => `${name}: ${builders[type]}${nullable ? "" : ".notNull()"}`,
  );
  return `export const ${plural(model)} = pgTable("${plural(model)}", { id: serial().primaryKey(), ${columns.join(", ")} });\n`;
}

const SOURCE = 'datasource db {\n  provider = "postgresql"\n}\n';
const files = {
  "schema.prisma": [
    'generator client {\n  provider = "prisma-client"\n  output = "prisma"\n  importFileExtension = "ts"\n}\n',
    SOURCE,
    ...names.map((model) => prismaModel(model, false)),
  ],
  "schema.zmodel": [
    SOURCE,
    'plugin policy {\n  provider = "@zenstackhq/plugin-policy"\n}\n',
    ...names.map((model) => prismaModel(model, true)),
  ],
  "drizzle.ts": [
    'import { boolean, integer, pgTable, serial, text, timestamp } from "drizzle-orm/pg-core";\n',
    ...names.map(drizzleTable),
  ],
};

mkdirSync(folder, { recursive: true });
for (const [name, parts] of Object.entries(files)) writeFileSync(new URL(name, folder), parts.join("\n"));
