/* eslint-disable @typescript-eslint/no-explicit-any -- some of these are inputs that the compiler would refuse */
import { createClient } from "@libsql/client";
import { sql } from "drizzle-orm";
import { drizzle as onLibsql } from "drizzle-orm/libsql";
import * as mysql from "drizzle-orm/mysql-core";
import * as pg from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/pglite";
import * as sqlite from "drizzle-orm/sqlite-core";
import { InvalidError, NotFoundError, PowerlessError, UsageError } from "lictor";
import { defineModels } from "lictor/drizzle";
import { afterAll, describe, expect, it } from "vitest";
import { SERVERS } from "../support/engines.js";
import { onEveryPair } from "../support/pairs.js";
import { openPglite } from "../support/pglite.js";
import { idsOf, outcome, range, seed } from "./seed.js";

const client = await openPglite();
const db = drizzle({ client });
afterAll(() => client.close());

class Money {
  constructor(readonly cents: number) {}
}
const money = pg.customType<{ data: Money; driverData: number }>({
  dataType: () => "integer",
  toDriver: (value) => value.cents,
  fromDriver: (cents) => new Money(cents),
});

const things = pg.pgSchema("shop").table("things", {
  id: pg.bigserial({ mode: "number" }).primaryKey(),
  size: pg.smallint(),
  double: pg.integer().generatedAlwaysAs(sql`size * 2`),
  tags: pg.text().array(),
  day: pg.date(),
  clock: pg.time(),
  seen: pg.timestamp({ mode: "string" }),
  rate: pg.numeric({ mode: "number" }),
  price: money(),
  host: pg.inet(),
  spot: pg.point(),
});

it("takes PostgreSQL's other column types, in a table of another schema", async () => {
  await client.exec(`create schema shop; create table shop.things (id bigserial primary key, size smallint,
    "double" integer generated always as (size * 2) stored, tags text[], day date, clock time, seen timestamp,
    rate numeric, price integer, host inet, spot point)`);
  const { Thing } = defineModels(db, {
    Thing: { table: things, relations: { twins: { many: "Thing", from: "size", to: "size" } } },
  });
  const data = {
    size: 2,
    tags: ["a,b", '"'],
    day: "2030-01-02",
    clock: "09:30:00",
    seen: "2030-01-02 03:04:05.678901",
    // Drizzle 0.40 has no modes for it, and always loads text.
    rate: things.rate.dataType.startsWith("number") ? 0.1 : ("0.1" as never),
    price: new Money(5),
    host: "10.0.0.1",
  };
  const thing = await Thing.create({ ...data, spot: [1, 2] });
  expect(thing).toEqual({ ...data, spot: [1, 2], id: 1, double: 4 });

  const { tags, ...comparable } = data;
  for (const filter of [
    comparable,
    { day: { lt: "2030-01-10" }, clock: { gte: "09:30" } },
    { twins: { some: { rate: 0.1 } } },
  ]) {
    expect([
      await Thing.where(filter as any).count(),
      await Thing.where(filter as any).includes(thing),
    ]).toEqual([1, true]);
  }
  const bodies = [
    { size: 40_000 },
    { double: 1 },
    { tags: { push: "a" } },
    { price: sql`1` },
    { price: "5" },
    { host: "nonsense" },
  ];
  for (const body of bodies) await expect(Thing.update(1, body as any)).rejects.toThrow(InvalidError);
  await expect(Thing.find("9007199254740993")).rejects.toThrow(NotFoundError);
});

it("compares and pages by a time that a view computes, and refuses a Date where it cannot encode one", async () => {
  const client = createClient({ url: ":memory:" });
  await client.executeMultiple(`
    create table posts (id integer primary key, at integer);
    create view feed as select id, coalesce(at, 0) live_at, at plain_at from posts;
    insert into posts values (1, 1000), (2, 4000000000);`);
  const posts = sqlite.sqliteTable("posts", {
    id: sqlite.integer().primaryKey(),
    at: sqlite.integer({ mode: "timestamp" }),
  });
  const fields = {
    id: posts.id,
    liveAt: sql`coalesce(${posts.at}, 0)`.mapWith(posts.at).as("live_at"),
    plainAt: sql`${posts.at}`.mapWith((seconds) => new Date(seconds * 1000)).as("plain_at"),
  };
  const feed = sqlite.sqliteView("feed").as((query) => query.select(fields).from(posts));
  const { Entry } = defineModels(onLibsql({ client }), { Entry: feed });
  expect(await Entry.where({ liveAt: { lte: new Date("2030-01-01") } }).ids()).toEqual([1]);
  const { next } = await Entry.orderBy("liveAt").page({ size: 1 });
  expect((await Entry.orderBy("liveAt").page({ size: 1, after: next })).rows).toMatchObject([{ id: 2 }]);
  expect(() => Entry.where({ plainAt: { lte: new Date() } })).toThrow("plainAt");
});

it("reads a path in JSON that SQLite keeps as a blob, whatever its length", async () => {
  const client = createClient({ url: ":memory:" });
  await client.execute("create table docs (id integer primary key, data blob)");
  const docs = sqlite.sqliteTable("docs", {
    id: sqlite.integer().primaryKey(),
    data: sqlite.blob({ mode: "json" }),
  });
  const { Doc } = defineModels(onLibsql({ client }), { Doc: docs });
  await Doc.create([{ id: 1 }, { id: 10 }, [true]].map((data, id) => ({ id, data })));
  await client.execute(`insert into docs values (3, jsonb('{"id":1}'))`);
  expect(
    await Doc.where({ data: { path: ["id"], in: [1, 10] } })
      .orderBy("id")
      .ids(),
  ).toEqual([0, 1, 3]);
  expect(await Doc.where({ data: { path: ["0"], in: [true, 1] } }).ids()).toEqual([2]);
});

it("increments a bigint that SQLite keeps as a blob", async () => {
  const client = createClient({ url: ":memory:" });
  await client.execute("create table wallets (id integer primary key, balance blob)");
  const wallets = sqlite.sqliteTable("wallets", {
    id: sqlite.integer().primaryKey(),
    balance: sqlite.blob({ mode: "bigint" }),
  });
  const { Wallet } = defineModels(onLibsql({ client }), { Wallet: wallets });
  await Wallet.create({ id: 1, balance: 100n });
  expect(await Wallet.increment(1, { balance: 5n })).toEqual({ id: 1, balance: 105n });
  expect((await client.execute("select typeof(balance) as kind from wallets")).rows[0].kind).toBe("blob");
});

it("finds no time of day in a list of days", async () => {
  await client.exec(
    "create table calendars (id integer primary key, days date[]); insert into calendars values (1, '{2030-01-01}')",
  );
  const calendars = pg.pgTable("calendars", {
    id: pg.integer().primaryKey(),
    days: pg.date({ mode: "date" }).array(),
  });
  const { Calendar } = defineModels(drizzle({ client }), { Calendar: calendars });
  const has = (time) => ({ days: { has: new Date(time) } });
  const filters = [has("2030-01-01"), has("2030-01-01T10:00Z"), { NOT: has("2030-01-01T10:00Z") }];
  expect(await Promise.all(filters.map((filter) => Calendar.where(filter).ids()))).toEqual([[1], [], [1]]);
  expect(await outcome(() => Calendar.where(filters[1]).update(1, { days: [] }))).toBe("NOT_FOUND");
});

it("lets no JSON in a string past a rule on its path", async () => {
  await client.exec("create table settings (id integer primary key, data jsonb)");
  const settings = pg.pgTable("settings", { id: pg.integer().primaryKey(), data: pg.jsonb() });
  const { Setting } = defineModels(drizzle({ client }), { Setting: settings });
  const plain = Setting.where({ data: { path: ["isAdmin"], not: true } });
  const written = await outcome(() => plain.create({ id: 1, data: '{"isAdmin":true}' }));
  // Version 1 loads it as the string that it is.
  expect(["POWERLESS", '{"isAdmin":true}']).toContain(written.data ?? written);
  expect(await plain.create({ id: 2, data: "words" })).toEqual({ id: 2, data: "words" });
});

it("upserts a row that the replica does not have yet", async () => {
  const [primary, replica] = [createClient({ url: ":memory:" }), createClient({ url: ":memory:" })];
  for (const each of [primary, replica])
    await each.execute("create table items (id integer primary key, size integer)");
  const Item = sqlite.sqliteTable("items", { id: sqlite.integer().primaryKey(), size: sqlite.integer() });
  const replicated = sqlite.withReplicas(onLibsql({ client: primary }), [onLibsql({ client: replica })]);
  const models = defineModels(replicated, { Item });
  for (const size of [1, 2])
    expect(await models.Item.upsert({ id: 1, size }, { on: ["id"] })).toEqual({ id: 1, size });
});

describe("a definition", () => {
  const users = pg.pgTable("users", { id: pg.serial().primaryKey(), email: pg.text() });
  const logs = pg.pgTable("logs", { line: pg.text() });
  const seats = pg.pgTable("seats", { id: pg.integer(), row: pg.integer() }, (own) => [
    pg.primaryKey({ columns: [own.row, own.id] }),
  ]);
  const relating = (relation: object) => ({ User: { table: users, relations: { other: relation } } });

  it.each([
    [{}, /names no model/],
    [{ User: "users" }, /User must be a Drizzle table/],
    [{ Log: logs }, /Log has no column "id" for its key/],
    [{ Seat: seats }, /Declare it: key: \["row","id"\]/],
    [{ User: users, Admin: users }, /Admin has the same table as User/],
    [
      { User: users, Other: sqlite.sqliteTable("t", { id: sqlite.integer() }) },
      /sqlite table among postgres/,
    ],
    [{ User: { table: users, key: "email" } }, /"email" in its key/],
    [{ User: { table: users, decidedByDatabse: [] } }, /no option "decidedByDatabse"/],
    [{ User: { table: users, decidedByDatabase: ["mail"] } }, /no column "mail"/],
    [relating({ one: "Nobody", from: "id" }), /"Nobody", which is not a model/],
    [relating({ one: "User" }), /needs from or to/],
    [relating({ one: "User", from: ["id", "email"] }), /as many columns/],
    [relating({ one: "User", many: "User", from: "id" }), /either one or many/],
  ])("is refused with its fault named (%#)", (models, message) => {
    expect(() => defineModels(db, models as never)).toThrow(message);
  });

  it("needs a database", () => {
    expect(() => defineModels(client as never, { User: users })).toThrow(UsageError);
  });
});

/** Half of the writes are refused after their INSERT, while reads run beside them. */
async function writeAtOnce(Item: any) {
  const scope = Item.where({ size: { gt: 0 } });
  await Promise.all(
    range(20).flatMap((id) => [
      scope.create(id % 2 ? { id, size: 1 } : { id }).catch(() => {}),
      Item.count(),
    ]),
  );
  expect(await idsOf(Item)).toEqual(range(20).filter((id) => id % 2));
}

describe("concurrent transactions take turns", () => {
  const CREATE = "create temporary table items (id integer primary key, size integer)";

  it("on an in-memory libsql database", async () => {
    const memory = createClient({ url: ":memory:" });
    await memory.execute(CREATE);
    const Item = sqlite.sqliteTable("items", { id: sqlite.integer().primaryKey(), size: sqlite.integer() });
    await writeAtOnce(defineModels(onLibsql({ client: memory }), { Item }).Item);
  });

  it.skipIf(!SERVERS.postgres)("on a single client of pg", async () => {
    const single = new (await import("pg")).Client(SERVERS.postgres);
    await single.connect();
    await single.query(CREATE);
    const Item = pg.pgTable("items", { id: pg.integer().primaryKey(), size: pg.integer() });
    const connected = (await import("drizzle-orm/node-postgres")).drizzle({ client: single });
    await writeAtOnce(defineModels(connected, { Item }).Item).finally(() => single.end());
  });
});

onEveryPair(
  "Drizzle",
  (shared) => {
    it.runIf(shared.pair.dialect === "mysql")(
      "takes turns on one connection, and knows a key from $defaultFn",
      async () => {
        const connection = await (shared.client as any).$client.getConnection();
        const single = (await import("drizzle-orm/mysql2")).drizzle({ client: connection });
        await connection.query("create temporary table items (id integer primary key, size integer)");
        const Item = mysql.mysqlTable("items", {
          id: mysql
            .int()
            .primaryKey()
            .$defaultFn(() => 77),
          size: mysql.int(),
        });
        const models = defineModels(single, { Item });
        await writeAtOnce(models.Item);
        expect(await models.Item.create({})).toEqual({ id: 77, size: null });
        connection.release();
      },
    );

    it.runIf(shared.pair.server).each(["using", "defined on"])(
      "stays inside a transaction that was begun by hand on one connection (%s)",
      async (how) => {
        await seed(shared);
        const pool = (shared.client as any).$client;
        // postgres.js takes no BEGIN by hand.
        const connection = await (pool.getConnection ? pool.getConnection() : pool.connect?.());
        if (!connection) return;
        const orm = await (pool.getConnection
          ? import("drizzle-orm/mysql2")
          : import("drizzle-orm/node-postgres"));
        const single = (orm.drizzle as any)({ client: connection, casing: "snake_case" });
        const Note = how === "using" ? shared.models.Note.using(single) : shared.modelsOn(single).Note;
        const notes = Note.where({ authorId: { in: [1, 2] } });
        const titles = async () =>
          (await shared.models.Note.orderBy("id").limit(2).all()).map(({ title }) => title);
        try {
          await connection.query("begin");
          await notes.update(1, { title: "Undone" });
          await connection.query("rollback");
          expect(await titles()).toEqual(["One", "Two"]);
          await connection.query("begin");
          await connection.query("update notes set title = 'Own' where id = 1");
          await expect(notes.update(2, { title: "No", authorId: 3 })).rejects.toThrow(PowerlessError);
          await connection.query("commit");
          await notes.update(2, { title: "Alone" });
          expect(await titles()).toEqual(["Own", "Alone"]);
        } finally {
          connection.release();
        }
      },
    );

    it.runIf(shared.pair.dialect === "mysql")(
      "creates a row whose key holds a day or a time, however it is spelt",
      async () => {
        await shared.sql(
          "create table visits (day date, at datetime, said datetime, primary key (day, at, said))",
        );
        const table = mysql.mysqlTable("visits", {
          day: mysql.date().notNull(),
          at: mysql.datetime().notNull(),
          said: mysql.datetime({ mode: "string" }).notNull(),
        });
        const { Visit } = defineModels(shared.client as any, {
          Visit: { table, key: ["day", "at", "said"] },
        });
        const time = new Date("2030-01-02T03:04:05.678Z");
        expect(await Visit.create({ day: time, at: time, said: "2030-01-02T10:00:00Z" })).toEqual({
          day: new Date("2030-01-02"),
          at: new Date("2030-01-02T03:04:05Z"),
          said: "2030-01-02 10:00:00",
        });
      },
    );

    it.runIf(shared.pair.dialect === "mysql")("compares a custom BIT by its number", async () => {
      await shared.sql("create table flags (id integer primary key, live bit(1))");
      await shared.sql("insert into flags values (1, 1), (2, 0)");
      const bit = mysql.customType({
        dataType: () => "bit(1)",
        toDriver: (value) => Buffer.from([Number(value)]),
        fromDriver: (bytes: any) => bytes[0] === 1,
      });
      const table = mysql.mysqlTable("flags", { id: mysql.int().primaryKey(), live: bit() });
      const { Flag } = defineModels(shared.client as any, { Flag: table });
      await Flag.create({ id: 3, live: true });
      expect([await idsOf(Flag.where({ live: true })), await idsOf(Flag.where({ live: false }))]).toEqual([
        [1, 3],
        [2],
      ]);
    });

    it.runIf(shared.pair.engine === "better-sqlite3")("refuses a synchronous transaction", () => {
      (shared.client as any).transaction((transaction: unknown) => {
        expect(() => shared.models.Note.using(transaction)).toThrow(/synchronous/);
      });
    });

    it("keeps a condition's subqueries whole in a relational query", async ({ skip }) => {
      const relational = shared.client as any;
      skip(!relational._.schema, "From version 1, relational queries take no plain condition.");
      await seed(shared);
      const where = shared.models.Note.where({ author: { id: 2 } }).condition();
      expect(await relational.query.notes.findMany({ where, columns: { id: true } })).toEqual([{ id: 3 }]);
    });
  },
  ({ orm, engine }) => orm === "drizzle" && engine !== "pglite",
);

it("moves a time of update that a form sends back, and takes one that is set", async () => {
  const pages = pg.pgTable("pages", {
    id: pg.integer().primaryKey(),
    title: pg.text(),
    edited: pg.timestamp().$onUpdate(() => new Date(2000)),
  });
  await client.exec("create table pages (id integer primary key, title text, edited timestamp)");
  const { Page } = defineModels(db, { Page: { table: pages } });
  const page = await Page.create({ id: 1, edited: new Date(1000) });
  expect(await Page.update(1, { ...page, title: "new" })).toMatchObject({ edited: new Date(2000) });
  expect(await Page.update(1, { edited: new Date(3000) })).toMatchObject({ edited: new Date(3000) });
});
