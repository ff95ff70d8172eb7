import type { SchemaKind } from "../schemas.js";
import { type DataLayer, meanings, pathPattern, words } from "./data-layer.js";

const schemas: SchemaKind[] = ["sql", "prisma", "drizzle", "kysely", "typeorm", "sequelize"];
const calls = meanings({
  "query execute unsafe prepare any many manyOrNone none result exec": { sql: true },
  "": { sql: true },
  one: { sql: true, result: "row", throwsIfNone: true },
  oneOrNone: { sql: true, result: "row" },
  "all run bind": { binds: true },
  "get first": { binds: true, result: "row" },
  begin: { operation: "transaction" },
});

export const pg: DataLayer = {
  name: "pg",
  packages: /^(?:pg|pg-pool|@neondatabase\/serverless|@vercel\/postgres)$/,
  methods: words("query"),
  starts: pathPattern(
    String.raw`(?:db|(?:Pool|Client|PoolClient|ClientBase|createPool|createClient)?())(?:\.connect()|\.then(callback))*\.(?:query|sql)`,
    String.raw`sql(?:\.query)?|neon()(?:\.query)?`,
  ),
  shapes: [],
  schemas,
  calls,
};

export const postgresJs: DataLayer = {
  name: "postgres.js",
  packages: /^postgres$/,
  methods: words("begin unsafe"),
  starts: pathPattern(
    String.raw`(?:Sql|TransactionSql)?()(?:\.(?:begin|savepoint)(callback)|\.reserve())*(?:\.begin|\.unsafe)?`,
  ),
  shapes: [],
  schemas,
  calls,
};

export const mysql2: DataLayer = {
  name: "mysql2",
  packages: /^(?:mysql2?|mariadb)(?:\/promise)?$/,
  methods: words("query execute"),
  starts: pathPattern(
    String.raw`(?:createPool|createConnection|Pool|Connection|PoolConnection)()(?:\.(?:promise|getConnection)()|\.then(callback))*\.(?:query|execute)`,
  ),
  shapes: [],
  schemas,
  calls,
};

/** A statement that is handed to a driver which cannot be seen, or to the application's wrapper around one. */
export const sql: DataLayer = {
  name: "SQL",
  packages: /^$/,
  methods: new Set(),
  starts: /^$/,
  shapes: [],
  schemas,
  calls,
};

/** The functions and tags that run the statement they are given. */
export const RUNS_SQL =
  /query|sql$|^(?:exec(?:ute)?|prepare|unsafe|one|oneOrNone|many|manyOrNone|any|none|db|tx|trx)$/i;
/** Packages whose `sql` tag only builds a fragment. */
export const FRAGMENT_PACKAGES = /^(?:drizzle-orm|kysely|@prisma\/client|slonik|sql-template-\w+)(?:\/|$)/;
export const SQL_STATEMENT =
  /^(?:\s|--.*\n|\()*(?:select\s[^]*?\bfrom\s|insert\s+(?:\w+\s+)*into\s|update\s[^]*?\sset\s|delete\s+from\s|with\s[^]*?\bas\s*\()/i;
/** A fragment that reads a table. The `from` of `extract(year from …)` does not. */
export const NAMES_TABLE = /\b(?:select|join)\b|(?<!\(\s*\w+\s+)\bfrom\b/i;
