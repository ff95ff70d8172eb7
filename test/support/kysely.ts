/* eslint-disable @typescript-eslint/no-explicit-any -- built at run time for any dialect */
import type { PGlite } from "@electric-sql/pglite";
import {
  CamelCasePlugin,
  type Dialect,
  Kysely,
  MysqlDialect,
  PostgresDialect,
  sql,
  SqliteDialect,
} from "kysely";
import { defineModels } from "lictor/kysely";
import { type Engine, POSTGRES_JS } from "./engines.js";
import { columnsOf, type Kind, type Pair, type Session, STATES, tableOf, TABLES } from "./fixture.js";

const INT8 = 20;

const TYPES: Partial<Record<Kind, string>> = {
  id: "integer",
  counter: "integer",
  unique: "text",
  caseless: "text",
  seconds: "timestamp",
  date: "timestamp",
};

/** PGlite as a pool of one connection. */
export function pgliteDialect(pglite: PGlite): Dialect {
  let free: Promise<unknown> = Promise.resolve();
  const query = async (text: string, values: unknown[]) => {
    const { rows, affectedRows } = await pglite.query(text, values, { parsers: { [INT8]: BigInt } });
    return { rows, rowCount: affectedRows, command: text.split(" ")[0]!.toUpperCase() };
  };
  const connect = () =>
    new Promise((give) => {
      free = free.then(() => new Promise((release) => give({ query, release })));
    });
  return new PostgresDialect({ pool: { connect, end: async () => {} } as any });
}

/** Each driver is set to load 64-bit integers as bigints. */
export async function connect({ engine }: Pick<Pair, "engine">, { url, pglite }: Engine): Promise<Dialect> {
  if (engine === "pglite") return pgliteDialect(pglite!);
  if (engine === "postgres" && POSTGRES_JS) {
    const { default: postgres } = await import("postgres");
    const { PostgresJSDialect } = await import("kysely-postgres-js");
    return new PostgresJSDialect({
      postgres: postgres(url, { types: { bigint: postgres.BigInt }, onnotice() {} }),
    });
  }
  if (engine === "postgres") {
    const { Pool, types } = await import("pg");
    const getTypeParser: any = (type: number) => (type === INT8 ? BigInt : types.getTypeParser(type));
    return new PostgresDialect({ pool: new Pool({ connectionString: url, types: { getTypeParser } }) });
  }
  if (engine === "mariadb") {
    const typeCast = (field: any, next: any) => {
      if (field.type !== "LONGLONG") return next();
      const digits = field.string();
      return digits && BigInt(digits);
    };
    return new MysqlDialect({
      pool: (await import("mysql2")).createPool({ uri: url, timezone: "Z", typeCast }) as any,
    });
  }
  const database = new (await import(engine)).default(url);
  const prepare = (text: string) => {
    const statement = database.prepare(text).safeIntegers(true);
    // libsql's statements do not say whether they return rows.
    return {
      reader: statement.columns().length > 0,
      all: statement.all.bind(statement),
      run: statement.run.bind(statement),
    };
  };
  return new SqliteDialect({ database: { prepare, close: () => database.close() } as any });
}

export async function open(pair: Pair, engine: Engine, log: (statement: string) => void): Promise<Session> {
  const db = new Kysely<any>({
    dialect: await connect(pair, engine),
    plugins: [new CamelCasePlugin({ maintainNestedObjectKeys: true })],
    log: (event) => log(event.query.sql),
  });
  const definitions = TABLES.map(([model, fixture]) => {
    const { references, ...options } = fixture;
    const columns = columnsOf(fixture).map(({ name, kind, nullable }) => [
      name,
      kind === "state"
        ? { type: "enum", values: STATES, nullable }
        : `${TYPES[kind] ?? kind}${nullable ? "?" : ""}`,
    ]);
    return [model, { ...options, columns: Object.fromEntries(columns) }];
  });

  return {
    models: (defineModels as any)(db, Object.fromEntries(definitions)),
    modelsOn: (on) => (defineModels as any)(on, Object.fromEntries(definitions)),
    client: db,
    sql: async (statement, on: any = db) => (await sql.raw<any>(statement).execute(on.withoutPlugins())).rows,
    transaction: (work) => db.transaction().execute(work),
    rawAnyOf: (model, equalities) =>
      sql.join(
        Object.entries(equalities).map(
          ([name, value]) => sql`${sql.id(tableOf(model).table, name)} = ${value}`,
        ),
        sql` or `,
      ),
    async idsWhere(model, condition: any) {
      const rows = await db
        .selectFrom(tableOf(model).table)
        .select("id")
        .where(condition)
        .orderBy("id")
        .execute();
      return rows.map((row) => Number(row.id));
    },
    close: () => db.destroy(),
  };
}
