import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { drizzleTables, statements } from "./app.js";

export const SQLITE_STATEMENTS = statements("integer primary key", "text");

export const SQLITE_TABLES = drizzleTables({
  table: sqliteTable,
  integer,
  text,
  key: () => integer().primaryKey(),
  json: () => text({ mode: "json" }),
});
