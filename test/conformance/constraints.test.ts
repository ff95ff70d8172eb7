import { createClient } from "@libsql/client";
import { drizzle } from "drizzle-orm/libsql";
import { foreignKey, integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { definePower } from "lictor";
import { defineModels } from "lictor/drizzle";
import { expect, it } from "vitest";
import { untyped } from "../core/models.js";
import { outcome, powerOf } from "./seed.js";

async function open(statements: string) {
  const client = createClient({ url: ":memory:" });
  await client.executeMultiple(statements);
  return drizzle({ client });
}

const orgs = sqliteTable("orgs", { id: integer().primaryKey(), slug: text().notNull() });
const inline = sqliteTable("settings", {
  slug: text()
    .primaryKey()
    .references(() => orgs.slug),
});
const apart = sqliteTable("settings", { slug: text().primaryKey() }, ({ slug }) => [
  foreignKey({ columns: [slug], foreignColumns: [orgs.slug] }),
]);

it.each([inline, apart])("checks a key that points at another table's unique column", async (settings) => {
  const db = await open(`create table orgs (id integer primary key, slug text unique);
    create table settings (slug text primary key); insert into orgs values (1, 'mine'), (2, 'theirs')`);
  const bySlug = (one) => ({ one, from: "slug", to: "slug" });
  const { Org, Setting } = untyped(defineModels)(db, {
    Org: { table: orgs, relations: { setting: bySlug("Setting") } },
    Setting: { table: settings, key: "slug", relations: { org: bySlug("Org") } },
  });
  const power = untyped(definePower)(
    () => ({
      orgs: () => Org.where({ id: { not: 2 } }).permit("create"),
      settings: () => Setting.where({ slug: "mine" }),
      creatableSettings: () => Setting,
    }),
    { checkReferences: true },
  )();
  const create = (slug) => outcome(() => power.creatableSettings().create({ slug }));
  expect([await create("theirs"), await create("missing"), await create("mine")]).toEqual([
    "POWERLESS",
    "POWERLESS",
    { slug: "mine" },
  ]);
  expect(await power.orgs().create({ id: 3, slug: "new" })).toEqual({ id: 3, slug: "new" });
});

it("holds the default of a key's column to its assignable values", async () => {
  const db = await open(
    "create table seats (user integer, role text default 'admin', primary key (user, role))",
  );
  const seats = sqliteTable("seats", { user: integer().notNull(), role: text().notNull().default("admin") });
  const { Seat } = untyped(defineModels)(db, { Seat: { table: seats, key: ["user", "role"] } });
  Seat.assignable({ role: { values: ["guest"] } });
  expect(await outcome(() => Seat.create({ user: 1 }))).toBe("INVALID");
  expect(await Seat.count()).toBe(0);
});

it("keeps no row of a write that a table's ON CONFLICT FAIL stops half way", async () => {
  const db = await open(
    "create table orgs (id integer primary key, slug text unique on conflict fail); insert into orgs values (1, 'a')",
  );
  const { Org } = defineModels(db, { Org: orgs });
  const creatable = powerOf({ creatableOrgs: () => Org.where({ id: { gt: 0 } }) }).creatableOrgs();
  expect(await outcome(() => creatable.create(["b", "a"].map((slug, at) => ({ id: at + 2, slug }))))).toBe(
    "INVALID",
  );
  expect(await Org.count()).toBe(1);
});

it("keeps a row whose destroy a trigger stops with RAISE(FAIL)", async () => {
  const db =
    await open(`create table orgs (id integer primary key, slug text); insert into orgs values (1, 'a');
    create trigger kept after delete on orgs begin select raise(fail, 'no'); end`);
  const { Org } = defineModels(db, { Org: orgs });
  await expect(Org.destroy(1)).rejects.toThrow();
  expect(await Org.count()).toBe(1);
});

it("tests where a row ends, whatever a wrapper around Drizzle makes of the data", async () => {
  const db = untyped(
    await open(
      "create table orgs (id integer primary key, slug text, n integer); insert into orgs values (1, 'a', 0)",
    ),
  );
  const update = db.update.bind(db);
  db.update = (table) => ({ set: (data) => update(table).set({ ...data, slug: "moved" }) });
  const counted = sqliteTable("orgs", { id: integer().primaryKey(), slug: text(), n: integer() });
  const { Org } = untyped(defineModels)(db, { Org: counted });
  expect(await outcome(() => Org.where({ slug: "a" }).updateAll({ n: 1 }))).toBe("POWERLESS");
});
