import { definePower, UsageError } from "lictor";
import { defineModels } from "lictor/prisma";
import { PrismaPGlite } from "pglite-prisma-adapter";
import { afterAll, expect, it, onTestFinished } from "vitest";
import { parseSchema } from "../../packages/lictor/src/adapters/prisma/schema.js";
import { untyped } from "../core/models.js";
import type { PrismaClient } from "../support/generated/blog/client/client.js";
import { SERVERS, startEngine } from "../support/engines.js";
import { onEveryPair } from "../support/pairs.js";
import { generateBlog, generatePrisma } from "../support/prisma-generate.js";
import { openPglite } from "../support/pglite.js";

const pglite = await openPglite();
await pglite.exec(`create extension citext;
  create type "Role" as enum ('READER', 'EDITOR');
  create table authors (id serial primary key, email citext not null unique, motto text not null, secret text, scores integer[]);
  create table "Profile" (author_id integer primary key, bio text not null);
  create table "Post" (id uuid primary key, "authorId" integer not null, title text not null,
    "createdAt" timestamp(3) not null, "updatedAt" timestamp(3) not null);
  create table "Seat" ("authorId" integer, role "Role", note text, primary key ("authorId", role));
  create table "_Liked" ("A" integer not null, "B" uuid not null)`);
afterAll(() => pglite.close());

const generated = await import(generateBlog());
const prisma: PrismaClient = new generated.PrismaClient({ adapter: new PrismaPGlite(pglite as never) });
const { Writer, Profile, Post, Seat } = defineModels(prisma, {
  Writer: { table: "author" },
  Profile: { key: "authorId" },
  Post: {},
  Seat: { key: ["authorId", "role"] },
});
const [ann, bob] = await Writer.create([
  { email: "Ann@example.com", secret: "s", scores: [1] },
  { email: "bob@example.com" },
]);
const post = await Post.create({ title: "Hello", authorId: ann!.id });

it("finds no time of day in a list of days", async () => {
  await pglite.exec(
    `create table "Calendar" (id integer primary key, days date[]); insert into "Calendar" values (1, '{2030-01-01}')`,
  );
  const schema =
    'datasource db {\nprovider = "postgresql"\n}\nmodel Calendar {\nid Int @id\ndays DateTime[] @db.Date\n}';
  const { PrismaClient: Client } = await import(generatePrisma("days", schema));
  const client = new Client({ adapter: new PrismaPGlite(pglite as never) });
  const { Calendar } = untyped(defineModels)(client, { Calendar: {} });
  const has = (time) => ({ days: { has: new Date(time) } });
  const filters = [has("2030-01-01"), has("2030-01-01T10:00Z"), { NOT: has("2030-01-01T10:00Z") }];
  expect(await Promise.all(filters.map((filter) => Calendar.where(filter).ids()))).toEqual([[1], [], [1]]);
});

it("reads defaults, lists and native types from the schema", async () => {
  expect(ann).toMatchObject({ motto: '} // @id ("', scores: [1] });
  expect(await Writer.where({ email: "ANN@example.com" }).includes(ann!)).toBe(true);
  expect((await Post.find(post.id.toUpperCase())).title).toBe("Hello");
  await expect(Writer.update(1, { scores: { push: 2 } as never })).rejects.toThrow(/"scores" must be a list/);
  expect((await Writer.update(1, { scores: { set: [1] } })).scores).toEqual([1]);
  await expect(Post.create({ authorId: 1 })).rejects.toThrow(/"title" is required/);
});

it("asks what a list has, and takes a list that is NULL for an empty one", async () => {
  expect(await Writer.where({ scores: { has: 1 } }).ids()).toEqual([ann!.id]);
  expect(await Writer.where({ NOT: { scores: { hasSome: [1, 2] } } }).ids()).toEqual([bob!.id]);
  expect(await Post.where({ NOT: { author: { scores: { has: 2 } } } }).count()).toBe(1);
  expect(await Writer.where({ scores: { has: 1 } }).includes(bob!)).toBe(false);
});

it("follows named, one-to-one and implicit many-to-many relations", async () => {
  await Profile.create({ authorId: bob!.id, bio: "Hi" });
  await prisma.post.update({ where: { id: post.id }, data: { likers: { connect: { id: bob!.id } } } });
  expect(await Writer.where({ posts: { some: {} } }).ids()).toEqual([ann!.id]);
  expect(await Writer.where({ liked: { some: { title: "Hello" } } }).ids()).toEqual([bob!.id]);
  expect(await Writer.where({ NOT: { profile: { bio: "Hi" } } }).ids()).toEqual([ann!.id]);
  expect((await Writer.include("profile").find(bob!.id)).profile?.bio).toBe("Hi");
  await expect(Post.include("likers").all()).rejects.toThrow(/Post.likers/);
});

it("knows which side of a shared key points, for checkReferences", async () => {
  const Power = definePower(
    () => ({ writers: () => Writer.where({ id: ann!.id }), creatableProfiles: () => Profile }),
    { checkReferences: true },
  );
  for (const authorId of [bob!.id, 99])
    await expect(Power().creatableProfiles().create({ authorId, bio: "x" })).rejects.toMatchObject({
      status: 403,
    });
});

it("locks a row whose key holds a renamed enum value", async () => {
  await Seat.create({ authorId: 1, role: "editor" });
  expect((await Seat.update({ authorId: 1, role: "editor" }, { note: "x" })).note).toBe("x");
});

it.skipIf(!SERVERS.postgres)("locks rows in the schema that the driver adapter was given", async () => {
  const { url, drop } = await startEngine("postgres");
  const adapter = new (await import("@prisma/adapter-pg")).PrismaPg(
    { connectionString: url },
    { schema: "tenant" },
  );
  const tenant: PrismaClient = new generated.PrismaClient({ adapter });
  onTestFinished(() =>
    tenant
      .$disconnect()
      .then(drop)
      .then(() => {}),
  );
  await tenant.$executeRawUnsafe("create schema tenant");
  await tenant.$executeRawUnsafe(`create table tenant."Profile" as select 1 as author_id, 'a' as bio`);
  const models = defineModels(tenant, { Profile: { key: "authorId" } });
  expect(await models.Profile.update(1, { bio: "b" })).toEqual({ authorId: 1, bio: "b" });
});

it("keeps raw conditions from widening as Prisma would let them", async () => {
  const own = Post.where({ authorId: ann!.id });
  expect(await own.whereRaw({ OR: [] }).count()).toBe(0);
  expect(await own.whereRaw({ AND: [{ title: "Hello" }, { OR: [] }] }).count()).toBe(0);
  await expect(own.whereRaw({ title: undefined }).count()).rejects.toThrow(/undefined/);
  const dto = new (class {
    equals = undefined;
  })();
  await expect(own.whereRaw({ title: dto }).count()).rejects.toThrow(/undefined/);
  await expect(own.whereRaw({ author: { OR: [] } }).count()).rejects.toThrow(/empty OR/);
});

it("returns neither computed fields nor those that the client omits", async () => {
  const shout = {
    needs: { secret: true },
    compute: (author: { secret: string | null }) => `${author.secret}!`,
  } as const;
  const extended = defineModels(prisma.$extends({ result: { author: { shout } } }), { Author: {} });
  expect(await extended.Author.update(ann!.id, { scores: [2] })).toEqual({ ...ann, scores: [2] });
  const omitting = new generated.PrismaClient({
    adapter: new PrismaPGlite(pglite as never),
    omit: { author: { secret: true } },
  });
  expect(
    await defineModels(omitting as PrismaClient, { Author: {} }).Author.find(ann!.id),
  ).not.toHaveProperty("secret");
});

it("reads a model past a partial index, and takes that for no key", () => {
  const { models } = parseSchema(`
    model Account {
      email String @unique(where: { active: true })
      org   Int
      slug  String
      @@unique([slug], where: { org: { not: 0 } })
      @@unique([org, slug])
      @@map("accounts")
    }`);
  expect(models.get("Account")).toMatchObject({ storedAs: "accounts", key: ["org", "slug"] });
});

it("refuses a faulty definition by name", () => {
  expect(() => defineModels(prisma, { Trap: {} } as never)).toThrow(/no model "trap"/);
  expect(() => defineModels(prisma, { Post: { relations: {} } } as never)).toThrow(/no option "relations"/);
  expect(() => defineModels({} as never, {})).toThrow(UsageError);
});

onEveryPair(
  "Prisma",
  (db) => {
    it("hands over no condition that SQLite would match loosely", () => {
      expect(() => db.models.Note.where({ title: { contains: "a" } }).condition()).toThrow(
        /no exact condition/,
      );
    });

    it("writes nothing through the D1 adapter, which ignores transactions", async () => {
      const { adapter } = (db.client as { _engineConfig: { adapter: { adapterName: string } } })
        ._engineConfig;
      const { adapterName } = adapter;
      adapter.adapterName = "@prisma/adapter-d1";
      const { Note } = defineModels(db.client as never, { Note: {} } as never) as typeof db.models;
      adapter.adapterName = adapterName;
      await expect(Note.where({ views: { gt: 0 } }).create({ title: "a" })).rejects.toThrow(/transaction/);
      expect(await Note.count()).toBe(0);
      expect(() => Note.where({ id: { in: [...Array(97).keys()] } }).condition()).toThrow(/96 parameters/);
    });
  },
  ({ name }) => name === "prisma-libsql",
);
