/* eslint-disable @typescript-eslint/no-explicit-any -- one set of requests for six builders */
// A statement that comes from a template must be the one that models which have none would write. No database is needed.
import { sql } from "drizzle-orm";
import * as mysql from "drizzle-orm/mysql-core";
import { drizzle as onMysql } from "drizzle-orm/mysql-proxy";
import { drizzle as onPool } from "drizzle-orm/node-postgres";
import * as pg from "drizzle-orm/pg-core";
import * as sqlite from "drizzle-orm/sqlite-core";
import { drizzle as onProxy } from "drizzle-orm/sqlite-proxy";
import fc from "fast-check";
import * as kysely from "kysely";
import { defineModels as drizzleModels } from "lictor/drizzle";
import { defineModels as kyselyModels } from "lictor/kysely";
import { describe, expect, it, vi } from "vitest";

const relations = { parent: { one: "Item", from: "parentId" }, children: { many: "Item", to: "parentId" } };

interface Builder {
  readonly db: any;
  readonly sent: unknown[];
  /** How many statements the ORM has compiled. */
  compiled(): number;
  define(): any;
}

const onPostgres = (send: any) =>
  onPool({ client: { query: ({ text }: any, values: unknown[]) => send(text, values) } as any });

// Drizzle 1.0 takes a function for each way of running a statement.
const onSqlite = (send: any) => onProxy(Object.assign(send, { all: send, get: send, run: send }));

function onDrizzle(dialect: string, more = {}): Builder {
  const [connect, table, integer, time, json]: any[] = {
    postgres: [onPostgres, pg.pgTable, pg.integer, pg.timestamp, pg.jsonb],
    mysql: [onMysql, mysql.mysqlTable, mysql.int, mysql.date, mysql.json],
    sqlite: [
      onSqlite,
      sqlite.sqliteTable,
      sqlite.integer,
      () => sqlite.integer({ mode: "timestamp" }),
      () => sqlite.text({ mode: "json" }),
    ],
  }[dialect]!;
  const text: any = { postgres: pg.text, mysql: mysql.text, sqlite: sqlite.text }[dialect];
  const columns = { parentId: integer(), value: integer(), rows: text(), kind: time(), extra: json() };
  const items = table("items", { id: integer().primaryKey(), ...columns, ...more });
  const sent: unknown[] = [];
  const db = connect(async (statement, values) => (sent.push([statement, values]), { rows: [] }));
  const spies = ["Select", "Insert", "Update", "Delete"].map((kind) =>
    vi.spyOn(db.dialect, `build${kind}Query`),
  );
  return {
    db,
    sent,
    compiled: () => spies.reduce((sum, spy) => sum + spy.mock.calls.length, 0),
    define: () => (drizzleModels as any)(db, { Item: { table: items, relations } }).Item,
  };
}

function onKysely(dialect: string, plugins: any[] = [new kysely.CamelCasePlugin()]): Builder {
  const [Adapter, Compiler] = {
    postgres: [kysely.PostgresAdapter, kysely.PostgresQueryCompiler] as const,
    mysql: [kysely.MysqlAdapter, kysely.MysqlQueryCompiler] as const,
    sqlite: [kysely.SqliteAdapter, kysely.SqliteQueryCompiler] as const,
  }[dialect]!;
  const [sent, compiler] = [[] as unknown[], new Compiler()];
  const spy = vi.spyOn(compiler, "compileQuery");
  const db = new kysely.Kysely<any>({
    dialect: {
      createAdapter: () => new Adapter(),
      createDriver: () => new kysely.DummyDriver(),
      createQueryCompiler: () => compiler,
    } as any,
    plugins,
    log: ({ query }) => void sent.push([query.sql, query.parameters]),
  });
  const columns = {
    parentId: "integer?",
    value: "integer?",
    rows: "text?",
    kind: "timestamp?",
    extra: "json?",
  };
  const Item = { table: "items", columns: { id: "integer", ...columns }, relations };
  return {
    db,
    sent,
    compiled: () => spy.mock.calls.length,
    define: () => (kyselyModels as any)(db, { Item }).Item,
  };
}

/** Gives numbers that it has not given before, so that no value can pass for another. */
type Next = () => number;

// Some columns are named like the parts of a request.
const VALUES = {
  id: (next: Next) => next(),
  parentId: (next: Next) => next(),
  value: (next: Next) => next(),
  rows: (next: Next) => `text ${next()}`,
  kind: (next: Next) => new Date(next() * 86_400_000),
};
const column = fc.constantFrom(...(Object.keys(VALUES) as (keyof typeof VALUES)[]));

const leaf = fc
  .tuple(column, fc.constantFrom("eq", "not", "lt", "gte", "in", "notIn", "isNull", "startsWith"), fc.nat(2))
  .map(([name, operator, length]) => (next: Next) => {
    if (operator === "isNull") return { [name]: { isNull: length > 0 } };
    if (operator === "startsWith") return { rows: { startsWith: `${next()}${next() % 3 ? "" : "*%"}` } };
    const value = () => VALUES[name](next);
    return {
      [name]: { [operator]: /in$/i.test(operator) ? Array.from({ length: length + 1 }, value) : value() },
    };
  });

const { filter } = fc.letrec<{ filter: (next: Next) => object }>((tie) => ({
  filter: fc.oneof(
    { maxDepth: 2 },
    leaf,
    fc.tuple(fc.nat(6), tie("filter"), tie("filter")).map(([form, one, other]) => (next: Next) => {
      const [first, second] = [one(next), other(next)];
      return [
        { AND: [first, second] },
        { OR: [first, second] },
        { NOT: first },
        { parent: first },
        { children: { some: first } },
        { children: { none: first } },
        { parent: { someAncestor: first } },
      ][form]!;
    }),
  ),
}));

const dataOf = (next: Next) => ({
  rows: next() % 3 ? VALUES.rows(next) : null,
  kind: VALUES.kind(next),
  extra: next() % 3 ? { value: [next()] } : null,
});

const REQUESTS: ((scope: any, next: Next) => unknown)[] = [
  (scope) => scope.all(),
  (scope) => scope.count(),
  (scope, next) => scope.find(next()),
  (scope, next) => scope.select("id", "value").orderBy("value", "desc").limit(next()).all(),
  (scope, next) =>
    scope
      .orderBy("value")
      .offset(next() % 3)
      .all(),
  (scope, next) => scope.withCount("children").limit(next()).all(),
  (scope, next) => scope.create({ id: next(), ...dataOf(next) }),
  (scope, next) => scope.update(next(), dataOf(next)),
  (scope, next) => scope.increment(next(), { value: next() }),
  (scope, next) => scope.updateAll(dataOf(next)),
  (scope, next) => scope.destroy(next()),
  (scope) => scope.destroyAll(),
];

function countFrom(start: number): Next {
  return () => ++start;
}

/** With no rows to find, most requests fail once they have sent their statements. */
async function sentBy({ sent }: Builder, work: () => unknown): Promise<unknown[]> {
  await Promise.resolve()
    .then(work)
    .catch(() => undefined);
  return sent.splice(0);
}

describe.each(["postgres", "mysql", "sqlite"])("a statement for %s that is sent again", (dialect) => {
  it.each([
    ["Drizzle", onDrizzle],
    ["Kysely", onKysely],
  ])("is the one that %s would compile anew", async (_orm, open) => {
    const builder = open(dialect);
    const Item = builder.define();
    let [start, reused] = [0, 0];
    const cases = fc.sample(fc.tuple(filter, fc.constantFrom(...REQUESTS)), { seed: 1, numRuns: 50 });
    for (const [filterOf, request] of cases) {
      for (let round = 0; round < 3; round++) {
        start += 101;
        const send = (model: any, next = countFrom(start)) =>
          sentBy(builder, () => request(model.where(filterOf(next)), next));
        const before = builder.compiled();
        const statements = await send(Item);
        if (statements.length > 0 && builder.compiled() === before) reused++;
        if (round > 0) expect(statements).toEqual(await send(builder.define()));
      }
    }
    expect(reused).toBeGreaterThan(dialect === "mysql" ? 15 : 25);
  });
});

describe("a statement that is sent again", () => {
  const ROUNDS = [1, 2, 3, 4];

  it("takes new values from Drizzle's functions, and lets a custom type turn each into SQL", async () => {
    let caller = "";
    const toDriver = (value: string) => (value.endsWith("4") ? sql`lower(${value})` : value);
    const builder = onDrizzle("postgres", {
      madeBy: pg.text().$defaultFn(() => caller),
      changedBy: pg.text().$onUpdate(() => sql.raw(`'${caller}'`)),
      code: pg.customType<{ data: string }>({ dataType: () => "text", toDriver })(),
    });
    const Item = builder.define();
    for (const round of [1, ...ROUNDS]) {
      caller = `user ${round}`;
      const code = `code ${round}`;
      const [[insert, inserted]] = (await sentBy(builder, () => Item.create({ id: 1, code }))) as any;
      const [[update]] = (await sentBy(builder, () => Item.updateAll({ code }))) as any;
      expect(inserted).toEqual(expect.arrayContaining([caller, code]));
      for (const text of [insert, update])
        expect([text.includes(`'${caller}'`), text.includes("lower(")]).toEqual([true, round === 4]);
    }
  });

  it("gives a new row on SQLite its column's default rather than its value on update", async () => {
    const builder = onDrizzle("sqlite", {
      version: sqlite
        .integer()
        .default(0)
        .$onUpdate(() => sql`version + 1`),
    });
    const Item = builder.define();
    for (const id of ROUNDS) {
      const [[text, values]] = (await sentBy(builder, () => Item.create({ id }))) as any;
      expect([text.includes("version + 1"), values]).toEqual([false, [id, 0]]);
    }
  });

  it("goes to the schema that Kysely is given each time", async () => {
    const builder = onKysely("postgres");
    const Item = builder.define();
    const tenants = ["one", "other"].map((name) => [name, builder.db.withSchema(name)]);
    for (const [name, db] of ROUNDS.flatMap(() => tenants)) {
      const [[text]] = (await sentBy(builder, () =>
        Item.using(db)
          .where({ parent: { value: 1 } })
          .all(),
      )) as any;
      expect(text.match(/from "\w+"/g)).toEqual([`from "${name}"`, `from "${name}"`]);
    }
  });

  it.each([
    ["Drizzle", onDrizzle, "select"],
    ["Kysely", onKysely, "selectFrom"],
  ])("goes where a wrapper around %s sends it", async (_orm, open, method) => {
    const [main, other] = [open("postgres"), open("postgres")];
    const starts = [main, other].map(({ db }) => db[method].bind(db));
    const Item = main.define();
    let tenant = 0;
    main.db[method] = (...args: unknown[]) => starts[tenant](...args);
    for (tenant of [0, 0, 0, 1, 1]) await Item.where({ value: 1 }).all();
    expect([main.sent.length, other.sent.length]).toEqual([3, 2]);
  });

  it.each([
    ["Drizzle", onDrizzle, "update"],
    ["Kysely", onKysely, "updateTable"],
  ])("of updateAll is tested, and goes where a wrapper around %s sends it", async (_orm, open, method) => {
    const [main, other] = [open("postgres"), open("postgres")];
    const Item = main.define();
    main.db[method] = other.db[method].bind(other.db);
    await Item.where({ id: 1 }).updateAll({ value: 2 });
    expect(main.sent).toEqual([]);
    expect(JSON.stringify(other.sent)).toContain("outside");
  });

  it("of updateAll is an update to a plugin", async () => {
    const transformQuery = vi.fn(({ node }) => node);
    const Item = onKysely("postgres", [{ transformQuery, transformResult: ({ result }) => result }]).define();
    await Item.where({ id: 1 }).updateAll({ value: 2 });
    expect(transformQuery.mock.lastCall![0].node.kind).toBe("UpdateQueryNode");
  });

  it("is changed by a wrapper around Drizzle each time", async () => {
    const { db, define, sent } = onDrizzle("postgres");
    const [Item, select] = [define(), db.select.bind(db)];
    let isCut = false;
    db.select = (...args) => ({
      from: (table) =>
        isCut
          ? select(...args)
              .from(table)
              .limit(7)
          : select(...args).from(table),
    });
    const cuts = [false, false, false, true, false];
    for (isCut of cuts) await Item.where({ value: 1 }).all();
    expect(sent.map((each) => JSON.stringify(each).includes("limit"))).toEqual(cuts);
  });

  it("passes through a plugin of the application's each time", async () => {
    const transformQuery = vi.fn(({ node }) => node);
    const builder = onKysely("postgres", [{ transformQuery, transformResult: ({ result }) => result }]);
    const Item = builder.define();
    transformQuery.mockClear();
    for (const value of ROUNDS) await Item.where({ value }).all();
    const values = transformQuery.mock.calls.map(
      ([{ node }]) => /"value":(\d)/.exec(JSON.stringify(node))?.[1],
    );
    expect(values.map(Number)).toEqual(ROUNDS);
  });
});
