// bun bun.js <database> [url]: serves the application on loopback, and prints its port.
import { Database } from "bun:sqlite";
import { drizzle as onPostgres } from "drizzle-orm/bun-sql";
import { drizzle as onSqlite } from "drizzle-orm/bun-sqlite";
import { integer, jsonb, pgTable, serial, text } from "drizzle-orm/pg-core";
import { Kysely } from "kysely";
import { PostgresJSDialect } from "kysely-postgres-js";
import { defineModels as drizzleModels } from "lictor/drizzle";
import { defineModels as kyselyModels } from "lictor/kysely";
import { createApp, drizzleTables, KYSELY_TABLES, statements } from "./app.js";
import { SQLITE_STATEMENTS, SQLITE_TABLES } from "./sqlite.js";

const [database, url] = process.argv.slice(2);

async function openPostgres() {
  const client = new Bun.SQL(url);
  for (const statement of statements("serial primary key", "jsonb")) await client.unsafe(statement);
  return client;
}

const DATABASES = {
  "drizzle-sqlite"() {
    const client = new Database(":memory:");
    for (const statement of ["pragma foreign_keys = on", ...SQLITE_STATEMENTS]) client.run(statement);
    return drizzleModels(onSqlite({ client }), SQLITE_TABLES);
  },
  async "drizzle-postgres"() {
    const tables = drizzleTables({
      table: pgTable,
      integer,
      text,
      key: () => serial().primaryKey(),
      json: jsonb,
    });
    return drizzleModels(onPostgres({ client: await openPostgres() }), tables);
  },
  async "kysely-postgres"() {
    const dialect = new PostgresJSDialect({ postgres: await openPostgres() });
    return kyselyModels(new Kysely({ dialect }), KYSELY_TABLES);
  },
};

const { fetch } = createApp(await DATABASES[database]());
console.log(String(Bun.serve({ hostname: "127.0.0.1", port: 0, fetch }).port));
