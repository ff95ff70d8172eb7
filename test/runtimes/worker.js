import { drizzle } from "drizzle-orm/d1";
import { Kysely } from "kysely";
import { D1Dialect } from "kysely-d1";
import { defineModels as drizzleModels } from "lictor/drizzle";
import { defineModels as kyselyModels } from "lictor/kysely";
import { createApp, KYSELY_TABLES } from "./app.js";
import { SQLITE_STATEMENTS, SQLITE_TABLES } from "./sqlite.js";

async function start({ DB, ORM }) {
  for (const statement of SQLITE_STATEMENTS) await DB.prepare(statement).run();
  return createApp(
    ORM === "drizzle"
      ? drizzleModels(drizzle(DB), SQLITE_TABLES)
      : kyselyModels(new Kysely({ dialect: new D1Dialect({ database: DB }) }), KYSELY_TABLES),
  );
}

let app;

export default {
  fetch: async (request, env) => (app ??= await start(env)).fetch(request),
};
