import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Dialect } from "../adapters/dialect.js";
import { quote, UsageError } from "../base/errors.js";
import type { Row } from "../base/objects.js";
import type { Query } from "./catalog.js";

export interface Connection {
  readonly query: Query;
  close(): unknown;
}

/** Opens a database with one driver. Lictor has none of their types, so each says what it needs of its module. */
type Open = (module: never, address: string) => Connection | Promise<Connection>;

interface WithRows {
  query(statement: string): Promise<{ rows: Row[] }>;
}

type SqliteClass = new (
  path: string,
  options: object,
) => {
  prepare(statement: string): { all(): Row[] };
  close(): void;
};

function openFile(Database: SqliteClass, path: string, options: object): Connection {
  const db = new Database(path, options);
  return { query: async (statement) => db.prepare(statement).all(), close: () => db.close() };
}

const POSTGRES: Record<string, Open> = {
  async pg(
    { Client }: { Client: new (url: string) => WithRows & Record<"connect" | "end", () => unknown> },
    url,
  ) {
    const client = new Client(url);
    await client.connect();
    return { query: async (statement) => (await client.query(statement)).rows, close: () => client.end() };
  },
  postgres(module: { default?: unknown }, url) {
    const sql = ((module.default ?? module) as (url: string) => { unsafe: Query; end(): unknown })(url);
    return { query: (statement) => sql.unsafe(statement), close: () => sql.end() };
  },
};

const PGLITE: Record<string, Open> = {
  "@electric-sql/pglite"({ PGlite }: { PGlite: new (folder: string) => WithRows & Connection }, folder) {
    const db = new PGlite(folder);
    return { query: async (statement) => (await db.query(statement)).rows, close: () => db.close() };
  },
};

const MYSQL: Record<string, Open> = {
  async "mysql2/promise"(
    module: {
      createConnection(url: string): Promise<{ query(statement: string): Promise<[Row[]]>; end(): unknown }>;
    },
    url,
  ) {
    const connection = await module.createConnection(url.replace(/^mariadb:/, "mysql:"));
    return {
      query: async (statement) => (await connection.query(statement))[0],
      close: () => connection.end(),
    };
  },
};

const LIBSQL: Record<string, Open> = {
  "@libsql/client"(
    module: { createClient(options: object): { execute: WithRows["query"]; close(): void } },
    address,
  ) {
    const client = module.createClient({
      url: address.startsWith("libsql:") ? address : pathToFileURL(address).href,
    });
    return {
      query: async (statement) => (await client.execute(statement)).rows,
      close: () => client.close(),
    };
  },
};

const SQLITE: Record<string, Open> = {
  ...LIBSQL,
  libsql: (Database: SqliteClass, path) => openFile(Database, path, { readonly: true }),
  "better-sqlite3": (Database: SqliteClass, path) => openFile(Database, path, { readonly: true }),
  "bun:sqlite": ({ Database }: { Database: SqliteClass }, path) =>
    openFile(Database, path, { readonly: true }),
  "node:sqlite": ({ DatabaseSync }: { DatabaseSync: SqliteClass }, path) =>
    openFile(DatabaseSync, path, { readOnly: true }),
};

function locate(given: string): { dialect: Dialect; drivers: Record<string, Open>; address: string } {
  const scheme = /^([a-z][a-z\d+]*):\/\//i.exec(given)?.[1]?.toLowerCase();
  if (scheme === "postgres" || scheme === "postgresql")
    return { dialect: "postgres", drivers: POSTGRES, address: given };
  if (scheme === "mysql" || scheme === "mariadb") return { dialect: "mysql", drivers: MYSQL, address: given };
  if (scheme === "libsql") return { dialect: "sqlite", drivers: LIBSQL, address: given };
  if (scheme !== undefined && scheme !== "file" && scheme !== "sqlite") {
    throw new UsageError(`A URL starts with postgres://, mysql:// or libsql://, not ${quote(scheme)}.`);
  }
  const path = given.startsWith("file:///")
    ? fileURLToPath(given)
    : resolve(given.replace(/^(file|sqlite):(\/\/)?/, ""));
  const found = statSync(path, { throwIfNoEntry: false });
  if (found?.isFile()) return { dialect: "sqlite", drivers: SQLITE, address: path };
  if (found && statSync(join(path, "PG_VERSION"), { throwIfNoEntry: false })) {
    return { dialect: "postgres", drivers: PGLITE, address: path };
  }
  // A driver would make an empty database there. What was given is not repeated, as it may hold a password.
  throw new UsageError("That is neither a database's URL, nor the path of a SQLite file or a PGlite folder.");
}

/** Connects with the first driver that the application in the working folder has. */
export async function connect(given: string): Promise<Connection & { dialect: Dialect }> {
  const { dialect, drivers, address } = locate(given);
  const load = createRequire(resolve("package.json"));
  for (const [name, open] of Object.entries(drivers)) {
    try {
      load.resolve(name);
    } catch {
      continue;
    }
    return { dialect, ...(await open(load(name) as never, address)) };
  }
  const packages = Object.keys(drivers).filter((name) => !name.includes(":"));
  throw new UsageError(
    `No driver is installed here. Install ${packages.join(" or ").replace("/promise", "")}.`,
  );
}
