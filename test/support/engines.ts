import { randomBytes } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { PGlite } from "@electric-sql/pglite";
import type { Pair } from "./fixture.js";

/** An empty database: PGlite itself, the path of a SQLite file, or a server's URL. */
export interface Engine {
  readonly pglite?: PGlite;
  readonly url: string;
  drop(): Promise<unknown>;
}

export const SERVERS = {
  postgres: process.env.LICTOR_TEST_POSTGRES_URL,
  mariadb: process.env.LICTOR_TEST_MYSQL_URL,
};

/** Whether Drizzle and Kysely reach the server through postgres.js, as they do among the oldest peers, and not pg. */
export const POSTGRES_JS = process.env.LICTOR_TEST_POSTGRES_DRIVER === "postgres.js";

let shared: PGlite | undefined;

/** Kept for the next suite, as it is slow to start. */
async function emptyPglite(): Promise<Engine> {
  shared ??= await (await import("./pglite.js")).openPglite();
  await shared.exec("drop schema public cascade; create schema public");
  return { pglite: shared, url: "", drop: async () => {} };
}

async function administer(engine: keyof typeof SERVERS, statement: string): Promise<void> {
  if (engine === "mariadb") {
    const connection = await (await import("mysql2/promise")).createConnection(SERVERS.mariadb!);
    await connection.query(statement).finally(() => connection.end());
  } else {
    const client = new (await import("pg")).Client(SERVERS.postgres);
    await client.connect();
    await client.query(statement).finally(() => client.end());
  }
}

export async function startEngine(engine: Pair["engine"]): Promise<Engine> {
  if (engine === "pglite") return emptyPglite();
  if (engine === "libsql" || engine === "better-sqlite3") {
    const folder = mkdtempSync(join(tmpdir(), "lictor-"));
    return { url: join(folder, "test.db"), drop: async () => rmSync(folder, { recursive: true }) };
  }
  const name = `lictor_${randomBytes(6).toString("hex")}`;
  await administer(engine, `create database ${name}`);
  const url = Object.assign(new URL(SERVERS[engine]!), { pathname: name }).href;
  return { url, drop: () => administer(engine, `drop database ${name}`) };
}
