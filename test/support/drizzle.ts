/* eslint-disable @typescript-eslint/no-explicit-any -- built at run time for any dialect and version of Drizzle */
import * as orm from "drizzle-orm";
import { defineModels } from "lictor/drizzle";
import { type Engine, POSTGRES_JS } from "./engines.js";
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

type Builders = Record<Kind, (name: string) => any>;

async function postgres() {
  const core = await import("drizzle-orm/pg-core");
  const text = (name: string) => core.varchar(name, { length: 80 });
  const builders: Builders = {
    id: (name) => core.integer(name).generatedByDefaultAsIdentity(),
    integer: core.integer,
    counter: core.integer,
    bigint: (name) => core.bigint(name, { mode: "bigint" }),
    decimal: (name) => core.numeric(name, { precision: 30, scale: 10 }),
    double: core.doublePrecision,
    float: core.real,
    boolean: core.boolean,
    text,
    unique: text,
    caseless: core.text,
    char: (name) => core.char(name, { length: 4 }),
    state: core.pgEnum("state", STATES),
    uuid: core.uuid,
    timestamp: (name) => core.timestamp(name, { withTimezone: true }),
    seconds: (name) => core.timestamp(name, { withTimezone: true, precision: 0 }),
    date: (name) => core.date(name, { mode: "date" }),
    json: core.jsonb,
  };
  return { builders, table: core.pgTable, primaryKey: core.primaryKey };
}

async function mysql() {
  const core = await import("drizzle-orm/mysql-core");
  const text = (name: string) => core.varchar(name, { length: 80 });
  const builders: Builders = {
    id: (name) => core.int(name).autoincrement(),
    integer: core.int,
    counter: core.int,
    bigint: (name) => core.bigint(name, { mode: "bigint" }),
    decimal: (name) => core.decimal(name, { precision: 30, scale: 10 }),
    double: core.double,
    float: core.float,
    boolean: core.boolean,
    text,
    unique: text,
    caseless: text,
    char: (name) => core.char(name, { length: 4 }),
    state: (name) => core.mysqlEnum(name, STATES),
    uuid: (name) => core.char(name, { length: 36 }),
    timestamp: (name) => core.datetime(name, { fsp: 6 }),
    seconds: core.datetime,
    date: core.date,
    json: core.json,
  };
  return { builders, table: core.mysqlTable, primaryKey: core.primaryKey };
}

async function sqlite() {
  const core = await import("drizzle-orm/sqlite-core");
  const { integer, text, real } = core;
  const builders: Builders = {
    id: integer,
    integer,
    counter: integer,
    bigint: (name) => core.blob(name, { mode: "bigint" }),
    decimal: core.numeric,
    double: real,
    float: real,
    boolean: (name) => integer(name, { mode: "boolean" }),
    text,
    unique: text,
    caseless: text,
    char: text,
    state: (name) => text(name, { enum: STATES }),
    uuid: text,
    timestamp: (name) => integer(name, { mode: "timestamp_ms" }),
    seconds: (name) => integer(name, { mode: "timestamp" }),
    date: (name) => integer(name, { mode: "timestamp_ms" }),
    json: (name) => text(name, { mode: "json" }),
  };
  return { builders, table: core.sqliteTable, primaryKey: core.primaryKey };
}

async function createTables({ dialect }: Pair): Promise<Record<string, any>> {
  const { builders, table, primaryKey }: any = await { postgres, mysql, sqlite }[dialect]();
  const entries = TABLES.map(([, fixture]) => {
    const { key = ["id"] } = fixture;
    const columns = columnsOf(fixture).map(({ name, kind, nullable }) => {
      let column = builders[kind](snake(name));
      if (!nullable) column = kind in DEFAULTS ? column.notNull().default(DEFAULTS[kind]) : column.notNull();
      return [name, key.join() === name ? column.primaryKey() : column];
    });
    const extras = (own: any) =>
      key.length > 1 ? [primaryKey({ columns: key.map((name) => own[name]) })] : [];
    return [fixture.table, table(fixture.table, Object.fromEntries(columns), extras)];
  });
  return Object.fromEntries(entries);
}

/** The option that tells `drizzle()` the relations: `relations` from version 1, and `schema` before it. */
function relationsOption(tables: Record<string, any>): object {
  const { defineRelations, relations } = orm as any;
  const nameOf = (model: string) => TABLES.find(([name]) => name === model)![1].table;
  const each = (model: string, make: (relation: ReturnType<typeof relationsOf>[number]) => unknown) =>
    Object.fromEntries(relationsOf(model).map((relation) => [relation.name, make(relation)]));
  const pick = (from: any, model: string, names: string[]) => names.map((name) => from[nameOf(model)][name]);

  if (defineRelations) {
    const forModel = (helper: any, model: string) =>
      each(model, ({ target, many, from, to, pairName: alias }) =>
        many
          ? helper.many[nameOf(target)]({ alias })
          : helper.one[nameOf(target)]({
              alias,
              from: pick(helper, model, from),
              to: pick(helper, target, to),
            }),
      );
    const all = (helper: any) =>
      Object.fromEntries(TABLES.map(([model, { table }]) => [table, forModel(helper, model)]));
    return { relations: defineRelations(tables, all) };
  }
  const declared = TABLES.map(([model, { table }]) => [
    `${table}Relations`,
    relations(tables[table], (helper: any) =>
      each(model, ({ target, many, from, to, pairName: relationName }) =>
        many
          ? helper.many(tables[nameOf(target)], { relationName })
          : helper.one(tables[nameOf(target)], {
              relationName,
              fields: pick(tables, model, from),
              references: pick(tables, target, to),
            }),
      ),
    ),
  ]);
  return { schema: { ...tables, ...Object.fromEntries(declared) }, mode: "default" };
}

async function connect({ engine }: Pair, { url, pglite }: Engine): Promise<[drizzle: any, client: any]> {
  switch (engine) {
    case "pglite":
      return [await import("drizzle-orm/pglite"), pglite];
    case "postgres":
      if (POSTGRES_JS) {
        return [
          await import("drizzle-orm/postgres-js"),
          (await import("postgres")).default(url, { onnotice() {} }),
        ];
      }
      return [
        await import("drizzle-orm/node-postgres"),
        new (await import("pg")).Pool({ connectionString: url }),
      ];
    case "mariadb":
      return [
        await import("drizzle-orm/mysql2"),
        (await import("mysql2/promise")).createPool({ uri: url, supportBigNumbers: true }),
      ];
    case "libsql":
      return [
        await import("drizzle-orm/libsql"),
        (await import("@libsql/client")).createClient({ url: `file:${url}` }),
      ];
    case "better-sqlite3":
      return [await import("drizzle-orm/better-sqlite3"), new (await import(engine)).default(url)];
  }
}

export async function open(pair: Pair, engine: Engine, log: (statement: string) => void): Promise<Session> {
  const tables = await createTables(pair);
  const [{ drizzle }, client] = await connect(pair, engine);
  const db = drizzle({ client, ...relationsOption(tables), logger: { logQuery: log } });
  const byModel = Object.fromEntries(TABLES.map(([model, { table }]) => [model, tables[table]]));
  const definitions = TABLES.map(([model, { decidedByDatabase }]) => [
    model,
    decidedByDatabase ? { table: byModel[model], decidedByDatabase } : byModel[model],
  ]);

  return {
    models: (defineModels as any)(db, Object.fromEntries(definitions)),
    modelsOn: (on) => (defineModels as any)(on, Object.fromEntries(definitions)),
    client: db,
    async sql(statement, on: any = db) {
      const raw = orm.sql.raw(statement);
      const reads = /^(select|explain)/i.test(statement);
      const result = await (pair.dialect !== "sqlite" ? on.execute(raw) : reads ? on.all(raw) : on.run(raw));
      return !reads ? [] : pair.dialect === "mysql" ? result[0] : (result.rows ?? result);
    },
    async transaction(work) {
      if (pair.engine !== "better-sqlite3") return db.transaction(work);
      client.exec("begin");
      try {
        const result = await work(db);
        client.exec("commit");
        return result;
      } catch (error) {
        client.exec("rollback");
        throw error;
      }
    },
    rawAnyOf: (model, equalities) =>
      orm.sql.join(
        Object.entries(equalities).map(([name, value]) => orm.sql`${byModel[model][name]} = ${value}`),
        orm.sql` or `,
      ),
    async idsWhere(model, condition) {
      const rows = await db.select().from(byModel[model]).where(condition).orderBy(byModel[model].id);
      return rows.map((row: any) => row.id);
    },
    close: async () => void (pair.server ? await client.end() : engine.pglite || client.close()),
  };
}
