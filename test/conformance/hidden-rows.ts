// A rule's answer is about the row that it was asked of, and no failure tells of a row that is out of reach.
import * as mysql from "drizzle-orm/mysql-core";
import * as pg from "drizzle-orm/pg-core";
import * as sqlite from "drizzle-orm/sqlite-core";
import { defineModels as onDrizzle } from "lictor/drizzle";
import { defineModels as onKysely } from "lictor/kysely";
import { defineModels as onPrisma } from "lictor/prisma";
import { describe, expect, it } from "vitest";
import { untyped } from "../core/models.js";
import type { Database } from "../support/pairs.js";
import { idsOf, outcome, powerOf } from "./seed.js";

export function hiddenRows(db: Database) {
  const { orm, dialect } = db.pair;
  const core = untyped({ postgres: pg, mysql, sqlite }[dialect]);
  const tableOf = core.pgTable ?? core.mysqlTable ?? core.sqliteTable;
  const run = async (...statements: string[]) => {
    for (const statement of statements) await db.sql(statement);
  };

  /** Models of tables beside the fixture's. A column is its type on Kysely, and its SQL type on Drizzle. */
  function modelsOf(tables) {
    if (orm === "kysely") return untyped(onKysely)(db.client, tables);
    const builders = {
      integer: core.int ?? core.integer,
      text: core.text,
      json: core.json ?? ((name) => core.text(name, { mode: "json" })),
    };
    const column = (name, type) =>
      (builders[type] ?? (type.year && core.year) ?? core.customType({ dataType: () => "text" }))(
        name,
      ).notNull();
    const each = (object, map) =>
      Object.fromEntries(Object.entries(object).map(([name, value]) => [name, map(name, value)]));
    const models = each(tables, (_model, { table, columns, ...options }) => ({
      ...options,
      key: "id",
      table: tableOf(table, each(columns, column)),
    }));
    return untyped(onDrizzle)(db.client, models);
  }

  describe("a field rule that the database decides", () => {
    it.runIf(dialect !== "sqlite")("tells apart rows whose keys load alike", async () => {
      const { Reading } = untyped(db.models);
      await run(
        "delete from readings",
        "insert into readings values (1, '2030-01-01 00:00:00.000100', 1), (1, '2030-01-01 00:00:00.000900', 2)",
      );
      const when = Reading.whereRaw(db.rawAnyOf("Reading", { level: 1 }));
      const power = powerOf({
        readings: () => Reading.where({}),
        readingFields: () => Reading.fields().can("view", ["level"], { when }),
        lowReadings: () => when,
      });
      const levels = (rows) => rows.map(({ level }) => level);
      expect(levels(await power.readings().orderBy("takenAt").all())).toEqual([1, undefined]);
      const rows = await Reading.orderBy("takenAt").all();
      await power.$preload("lowReadings", rows);
      expect(rows.map((row) => power["lowReading?"](row))).toEqual([true, false]);
    });

    const ofTeam = ({ Note, User }) =>
      powerOf({
        users: () => User.where({}),
        notes: () => Note.where({}),
        noteFields: () =>
          Note.fields()
            .can("view", ["authorId"])
            .can("view", ["title", "secrecy"], { when: { author: { orgId: 70 } } }),
      });
    const stage = () =>
      run(
        "insert into users (id, name, org_id) values (70, 'mine', 70), (71, 'theirs', 71)",
        "insert into notes (id, author_id, title, secrecy) values (70, 70, 'a', 'open'), (71, 71, 'b', 'old')",
      );

    it.runIf(orm !== "prisma")("is asked in the statement that loads the rows", async () => {
      await stage();
      const notes = ofTeam(untyped(db.models))
        .notes()
        .where({ id: { gte: 70 } })
        .orderBy("id");
      const reads = [() => notes.all(), async () => (await notes.select("secrecy").page({ size: 2 })).rows];
      for (const read of reads) {
        const asked = await db.queriesOf(async () =>
          expect((await read()).map(({ secrecy }) => secrecy)).toEqual(["open", undefined]),
        );
        expect(asked).toHaveLength(1);
      }
    });

    // It takes a second connection, and a place to wait between two statements, which Drizzle lacks.
    it.runIf(db.pair.server && orm !== "drizzle").each([
      ["update notes set author_id = 70, secrecy = 'new' where id = 71", {}],
      [
        "update users set org_id = 70 where id = 71; update notes set secrecy = 'new' where id = 71",
        { title: "b" },
      ],
    ])("shows no value from before: %s", async (change, shown) => {
      await stage();
      const pending = change.split("; ");
      const after = async (rows) => {
        if (rows.some((row) => row.secrecy === "old")) await run(...pending.splice(0));
        return rows;
      };
      const client = untyped(db.client);
      const watched =
        orm === "prisma"
          ? client.$extends({
              query: { note: { findMany: async ({ args, query }) => after(await query(args)) } },
            })
          : client.withPlugin({
              transformQuery: ({ node }) => node,
              transformResult: async ({ result }) => ({ ...result, rows: await after(result.rows) }),
            });
      const { notes } = await ofTeam(untyped(db.modelsOn(watched)))
        .users()
        .include("notes")
        .find(71);
      expect([notes, pending]).toEqual([[{ id: 71, authorId: 71, ...shown }], []]);
    });

    it.runIf(orm === "drizzle")("tells apart keys of a class with private state", async () => {
      class Id {
        readonly #text: string;
        constructor(text: string) {
          this.#text = text;
        }
        static spell = (id: Id) => id.#text;
      }
      const id = core.customType({
        dataType: () => "text",
        toDriver: Id.spell,
        fromDriver: (text) => new Id(text),
      });
      const tags = tableOf("tags", {
        slug: id("slug").primaryKey(),
        weight: (core.int ?? core.integer)("weight"),
        declared: core.text("declared"),
      });
      const { Tag } = untyped(onDrizzle)(db.client, {
        Tag: { table: tags, key: "slug", decidedByDatabase: ["declared"] },
      });
      await run(
        "delete from tags",
        "insert into tags (slug, weight, declared) values ('a', 1, 'x'), ('b', 2, 'y'), ('c', 3, 'y')",
      );
      const power = powerOf({
        tags: () => Tag.where({}).permit("update"),
        tagFields: () =>
          Tag.fields().can(["view", "update"], ["weight"], { when: { slug: { eq: new Id("b") } } }),
        ownTags: () => Tag.where({ slug: { eq: new Id("b") }, declared: "y" }),
      });
      expect((await power.tags().orderBy("slug").all()).map(({ weight }) => weight)).toEqual([
        undefined,
        2,
        undefined,
      ]);
      expect(await outcome(() => power.tags().updateAll({ weight: 9 }))).toBe("POWERLESS");
      expect((await power.tags().update(new Id("b"), { weight: 9 })).weight).toBe(9);
      const rows = await Tag.orderBy("slug").all();
      await power.$preload("ownTags", rows);
      expect(rows.map((row) => power["ownTag?"](row))).toEqual([false, true, false]);
    });
  });

  // What Prisma looks up beforehand comes back as parameters, of which too many are refused.
  describe.runIf(orm === "prisma")("the size of a statement", () => {
    /** Asserts the rows, and that the last statement is the same whether or not the guess is right. */
    async function tellsNothing(scopeFor, [right, wrong], ids) {
      const last = async (guess) =>
        (await db.queriesOf(async () => expect(await idsOf(scopeFor(guess))).toEqual(ids))).at(-1);
      expect(await last(right)).toBe(await last(wrong));
    }

    it("does not depend on hidden text", async () => {
      const { Note, User, Comment } = untyped(db.models);
      await Note.update(1, { secrecy: "CLASS OTHER" });
      await Note.update(2, { secrecy: "class other" });
      await Note.update(4, { secrecy: "CLASSIFIED" });
      const open = { users: () => User.where({}), comments: () => Comment.where({}) };
      const byRow = powerOf({ ...open, notes: () => Note.where({ author: { orgId: 1 }, orgId: 1 }) });
      const noteFields = () =>
        Note.fields()
          .can("view")
          .cannot("view", ["secrecy"], { when: { id: { gt: 2 } } });
      const byField = powerOf({ ...open, notes: () => Note.where({}), noteFields });
      const guesses = ["classi", "classy"].map((contains) => ({ secrecy: { contains } }));
      const authors = Array.from({ length: 8 }, (_, id) => ({ author: { id: { not: id + 10 } } }));
      for (const [power, all] of [
        [byRow, [1, 2]],
        [byField, [1, 2, 3, 4]],
      ]) {
        await tellsNothing((guess) => power.notes().where(guess), guesses, []);
        await tellsNothing(
          (guess) => power.notes().where({ NOT: guess, AND: authors }),
          guesses,
          all.slice(0, 3),
        );
        await tellsNothing((some) => power.users().where({ notes: { some } }), guesses, []);
        expect(
          await power
            .notes()
            .where({ secrecy: { contains: "class" } })
            .ids(),
        ).toEqual([2]);
      }
    });

    it("does not depend on what a caller's clauses make of hidden rows below an ancestor", async () => {
      const { Sample } = untyped(db.models);
      await Sample.create([
        { id: 1, whole: 1 },
        { id: 2, parentId: 1, label: "mine" },
        { id: 3, whole: 2 },
        { id: 4, parentId: 3, label: "secret" },
      ]);
      const rules = [
        { OR: [{ whole: 1 }, { parent: { someAncestor: { whole: 1 } } }] },
        { whole: { not: 2 }, parent: { everyAncestor: { whole: { not: 2 } } } },
      ];
      for (const rule of rules) {
        const samples = powerOf({ samples: () => Sample.where(rule) }).samples();
        for (const more of [{}, { parent: { someAncestor: { whole: 1 } } }]) {
          const guessing = (startsWith) =>
            samples.where({ id: { in: [2, 4] }, OR: [{ id: 2 }, { label: { startsWith } }], ...more });
          await tellsNothing(guessing, ["se", "zz"], [2]);
        }
      }
    });

    it("stays exact when an association writes under another power", async () => {
      const { Note, Comment } = untyped(db.models);
      const power = powerOf({
        notes: () => Note.association("comments").where({}),
        comments: () => Comment.where({ authorId: 2 }),
        destroyableComments: () => Comment.where({}),
      });
      const comments = power.notes().comments({ id: 1 });
      expect(await comments.where({ NOT: { body: { contains: "b" } } }).destroyAll()).toBe(1);
      expect(await idsOf(Comment.where({ noteId: 1 }))).toEqual([2]);
    });

    it("does not depend on a cursor, or on a filter of a model that hides nothing", async () => {
      const { Note, User } = untyped(db.models);
      await Note.update(1, { title: "zy", body: "pub" });
      await Note.update(2, { title: "zz", body: "pub" });
      await Note.update(3, { title: "key", body: "PUB" });
      const power = powerOf({ users: () => User, notes: () => Note.where({ body: { contains: "pub" } }) });
      const notes = power.notes().orderBy("title");
      const [signature, , more] = JSON.parse(atob((await notes.page({ size: 1 })).next));
      const after = (title) => ({
        ids: async () => {
          const { rows } = await notes.page({
            size: 5,
            after: btoa(JSON.stringify([signature, [[title], [0]], more])),
          });
          return rows.map(({ id }) => id);
        },
      });
      await tellsNothing(after, ["k", "l"], [1, 2]);
      const authors = (name) => power.users().where({ name: { in: ["Ann", name] }, notes: { some: {} } });
      await tellsNothing(authors, ["Bob", "Cy"], [1]);
    });

    it("stays exact on a written row that the rule does not match as it stands", async () => {
      const { Note, Comment } = untyped(db.models);
      const clean = { NOT: { body: { contains: "spam" } } };
      const power = powerOf({
        notes: () => Note.association("comments", { where: clean }),
        comments: () => Comment.where({ approved: true }),
        creatableComments: () => Comment.where({ note: { comments: { none: {} } } }),
        updatableComments: () => Comment,
      });
      const create = (body) =>
        outcome(() => power.creatableComments().where(clean).create({ id: 9, noteId: 3, body }));
      expect([await create("spam"), await create("ham")]).toMatchObject(["POWERLESS", { body: "ham" }]);
      const comments = power.notes().comments({ id: 1 }).afterUpdate({});
      expect(await outcome(() => comments.update(1, { body: "spam", approved: false }))).toBe("POWERLESS");
    });

    it("stays exact on a row that an update takes out of sight", async () => {
      const { Note } = untyped(db.models);
      const power = powerOf({ notes: () => Note.where({ orgId: 1 }).afterUpdate({}).permit("update") });
      const notes = power.notes().where({ title: { contains: "ne" } });
      expect(await outcome(() => notes.update(1, { orgId: 2, title: "ONE" }))).toBe("POWERLESS");
      await notes.update(1, { orgId: 2, title: "Gone" });
      expect(await Note.find(1)).toMatchObject({ orgId: 2, title: "Gone" });
    });
  });

  it.runIf(orm === "prisma" && db.pair.server)(
    "a text match that a collation forbids fails for any row",
    async () => {
      await run(
        "create collation loose (provider = icu, locale = 'und-u-ks-level2', deterministic = false)",
        "alter table comments alter body type text collate loose",
      );
      const { Comment } = untyped(onPrisma)(db.client, { Comment: { decidedByDatabase: ["body"] } });
      const match = (id) => outcome(() => Comment.where({ id, body: { contains: "a" } }).ids());
      const outcomes = [await match(1), await match(99)];
      await run(`alter table comments alter body type varchar(80) collate "default"`);
      expect(outcomes[0] === "DATABASE").toBe(outcomes[1] === "DATABASE");
      expect(await match(1)).toEqual([1]);
    },
  );

  describe.runIf(orm !== "prisma")("in SQL", () => {
    it.runIf(dialect === "sqlite").each([
      ["collate nocase", "", [2]],
      ["", "collate nocase", [2]],
      ["collate nocase", "collate nocase", [1, 2]],
    ])("a join of columns with '%s' and '%s' means one thing", async (left, right, joined) => {
      await run(
        "drop table if exists hosts",
        "drop table if exists guests",
        `create table hosts (id integer primary key, email text ${left} unique)`,
        `create table guests (id integer primary key, email text ${right} unique)`,
        "insert into hosts values (1, 'ann'), (2, 'bob')",
        "insert into guests values (1, 'ANN'), (2, 'bob')",
      );
      for (const listsBoth of [false, true]) {
        const model = (table, collation, other) => ({
          table,
          columns: { id: "integer", email: "text" },
          decidedByDatabase: collation || listsBoth ? ["email"] : [],
          relations: { other: { one: other, from: "email", to: "email" } },
        });
        const models = modelsOf({
          Host: model("hosts", left, "Guest"),
          Guest: model("guests", right, "Host"),
        });
        for (const Model of [models.Host, models.Guest]) {
          const other = { id: { in: [1, 2] } };
          expect(await idsOf(Model.where({ other }))).toEqual(joined);
          expect(await idsOf(Model.where({ ...other, other }))).toEqual(joined);
          expect(await Model.where({ NOT: { other } }).count()).toBe(2 - joined.length);
        }
      }
    });

    it.runIf(dialect === "sqlite")("a text of any length is matched", async () => {
      const { Tag } = untyped(db.models);
      const long = "é".repeat(30_000);
      await Tag.create({ slug: "long", declared: `A${long}z`, undeclared: `A${long}z` });
      const count = (filter) => Tag.where(filter).count();
      for (const how of ["contains", "startsWith"]) {
        const counts = ["A", "a", "b"].flatMap((first) =>
          ["declared", "undeclared"].map((name) => count({ [name]: { [how]: first + long } })),
        );
        expect(await Promise.all(counts)).toEqual([1, 1, 1, 0, 0, 0]);
      }
    });

    it.runIf(dialect === "postgres")("no collation or type makes a text match fail", async () => {
      await run(
        "create collation loose (provider = icu, locale = 'und-u-ks-level2', deterministic = false)",
        "create table people (id integer primary key, email text collate loose, face bytea)",
        "insert into people values (1, 'Ann@x', 'abc')",
      );
      const columns = { id: "integer", email: "text", face: "custom" };
      const { Person } = modelsOf({ Person: { table: "people", columns, decidedByDatabase: ["email"] } });
      const matches = [
        { contains: "n@" },
        { startsWith: "An" },
        { endsWith: "@x" },
        { contains: "ANN", ignoreCase: true },
      ];
      for (const email of matches) expect(await Person.where({ email }).ids()).toEqual([1]);
      // PGlite takes no text for bytes.
      if (db.pair.server) expect(await Person.where({ face: { endsWith: "bc" } }).ids()).toEqual([1]);
      const dangling = (id) => outcome(() => Person.where({ id, face: { endsWith: "\\041" } }).ids());
      expect(await dangling(1)).toEqual(await dangling(2));
    });

    it.runIf(dialect !== "mysql")("no stored text makes a path fail", async () => {
      const odd = dialect === "sqlite" ? "{" : String.raw`{"a": "\u0000", "b": "\ud800", "c": "\udc00"}`;
      await run(
        `create table blobs (id integer primary key, data ${dialect === "sqlite" ? "text" : "json"})`,
        String.raw`insert into blobs values (1, '${odd}'), (2, '{"a": "\\u0000\ud83d\ude00"}')`,
      );
      const { Blob } = modelsOf({ Blob: { table: "blobs", columns: { id: "integer", data: "json" } } });
      expect(await Blob.where({ data: { path: ["a"], eq: "\\u0000😀" } }).ids()).toEqual([2]);
      expect(await idsOf(Blob.where({ data: { path: ["a"], not: "" } }))).toEqual([1, 2]);
    });

    it.runIf(dialect === "mysql")("a year has four digits", async () => {
      await run(
        "create table reports (id integer primary key, due year)",
        "insert into reports values (1, 2024)",
      );
      const columns = { id: "integer", due: { type: "integer", year: true } };
      const { Report } = modelsOf({ Report: { table: "reports", columns } });
      expect(await Report.where({ due: { eq: 2024, gt: 100, lt: 3000 } }).ids()).toEqual([1]);
      expect(() => Report.where({ due: 24 })).toThrow("a year in four digits");
      expect(await outcome(() => Report.update(1, { due: 24 }))).toBe("INVALID");
    });
  });
}
