/* eslint-disable @typescript-eslint/no-explicit-any -- many of these are inputs that the compiler would refuse */
import { inspect } from "node:util";
import { InvalidError, NotFoundError, PowerlessError, UsageError } from "lictor";
import { beforeEach, describe, expect, it } from "vitest";
import { onEveryPair } from "../support/pairs.js";
import { compoundWrites } from "./compound-writes.js";
import { directWrites } from "./direct-writes.js";
import { failureOf, idsOf, range, seed } from "./seed.js";
import { currentTransaction } from "./current-transaction.js";
import { prismaHooks } from "./prisma-hooks.js";
import { wholeWrites } from "./whole-writes.js";

onEveryPair("writes", (db) => {
  const { dialect } = db.pair;
  beforeEach(() => seed(db));

  async function refused(kind: new (...args: any[]) => Error, write: () => unknown) {
    const { Note, User } = db.models;
    const snapshot = async () => [await Note.orderBy("id").all(), await User.orderBy("id").all()];
    const before = await snapshot();
    const error = await failureOf(write);
    expect(error).toBeInstanceOf(kind);
    expect(await snapshot()).toEqual(before);
    return error;
  }
  const ofOrg = () => db.models.Note.where({ author: { orgId: 1 } });

  describe("whole or not at all", () => {
    wholeWrites(db);
    // better-sqlite3 has no object for a transaction.
    if (db.pair.engine !== "better-sqlite3") currentTransaction(db);
    if (db.pair.orm === "prisma") prismaHooks(db);
  });

  describe("beyond plain ones", () => compoundWrites(db));
  describe.skipIf(process.env.LICTOR_TEST_WRITES)("by the short way", () => directWrites(db));

  describe("create", () => {
    it("fills in the scope's equalities and the database's defaults", async () => {
      const note = await db.models.Note.where({ authorId: 2 }).create({ title: "New" });
      expect(note).toMatchObject({
        authorId: 2,
        title: "New",
        state: "draft",
        published: false,
        views: 0,
        tags: null,
      });
      expect(await db.models.Note.find(note.id)).toEqual(note);
    });

    it("takes a DTO, with others inside its JSON, but no object whose values are out of sight", async () => {
      class Tag {
        name = "new";
      }
      class NoteDto {
        title = "New";
        state = undefined;
        tags = [new Tag()];
        describe() {}
      }
      const mine = db.models.Note.where({ authorId: 2 });
      expect(await mine.create(new NoteDto())).toMatchObject({ state: "draft", tags: [{ name: "new" }] });
      const circle = Object.assign(new Tag(), { all: [] as unknown[] });
      circle.all.push(circle, circle);
      const opaque = new (class {
        get title() {
          return "New";
        }
      })();
      for (const data of [
        opaque,
        new Map(),
        { title: "New", tags: new NoteDto() },
        { title: "New", tags: circle },
      ])
        await refused(InvalidError, () => mine.updateAll(data));
    });

    it("takes many rows of different shapes, and returns them in order", async () => {
      const rows = [
        { title: "a" },
        { title: "b", id: 50, views: 2 },
        { title: "c", id: 40, views: 1 },
        { title: "d", state: "live" as const },
      ];
      const created = await db.models.Note.create(rows);
      expect(created).toMatchObject(rows.map((row) => ({ views: 0, state: "draft", ...row })));
      expect(await db.models.Sample.create([{}, {}])).toMatchObject([{ label: null }, { label: null }]);
    });

    it("takes more rows than one statement can, and so do updateAll and destroyAll", async () => {
      const scope = db.models.Sample.where({ whole: 7 });
      const created = await scope.create(range(2500).map((id) => ({ id, label: `n${id}` })));
      expect(created.map((row) => row.label)).toEqual(range(2500).map((id) => `n${id}`));
      expect([await scope.updateAll({ flag: true }), await scope.where({ flag: true }).destroyAll()]).toEqual(
        [2500, 2500],
      );
    });

    it("writes no row if one ends outside the scope", async () => {
      await refused(PowerlessError, () =>
        ofOrg().create([
          { title: "in", authorId: 1 },
          { title: "out", authorId: 3 },
        ]),
      );
      await refused(PowerlessError, () =>
        db.models.Note.where({ state: { not: "draft" } }).create({ title: "out" }),
      );
    });

    it("does not mistake another row for the one it made", async () => {
      await db.models.Note.create({ id: 77, title: "zero", authorId: 1 });
      await db.sql("update notes set id = 0 where id = 77");
      // MySQL gives the next number in place of 0. The others report the duplicate.
      await refused(dialect === "mysql" ? PowerlessError : InvalidError, () =>
        ofOrg().create({ id: 0, title: "out", authorId: 3 }),
      );
    });
  });

  describe("update and destroy", () => {
    it("reach only rows of the scope", async () => {
      await refused(NotFoundError, () => ofOrg().update(4, { title: "x" }));
      await refused(NotFoundError, () => ofOrg().destroy(4));
      await refused(NotFoundError, () => ofOrg().update("1e0", { title: "x" }));
      expect((await ofOrg().destroy(3)).title).toBe("Three");
      expect(await ofOrg().updateAll({ published: true })).toBe(2);
      expect(await idsOf(db.models.Note.where({ published: true }))).toEqual([1, 2]);
    });

    it("carry the scope in the statement itself", async () => {
      const scope = db.models.Note.where({ orgId: 2, author: { name: "Bob" } });
      const statements = await db.queriesOf(() =>
        scope.update(3, { title: "x" }).then(() => scope.destroy(3)),
      );
      const writes = statements.filter((statement) => /^(update|delete)/i.test(statement));
      expect(writes).toEqual([
        expect.stringMatching(/where.*org_id.*users/is),
        expect.stringMatching(/where.*org_id.*users/is),
      ]);
    });

    it("undo a change that leaves the scope, for every row", async () => {
      const { Note } = db.models;
      await refused(PowerlessError, () => Note.where({ orgId: 1 }).update(1, { orgId: 2 }));
      await refused(PowerlessError, () => ofOrg().update(1, { authorId: 3 }));
      await refused(PowerlessError, () =>
        Note.where({ OR: [{ id: 1 }, { published: true }] }).updateAll({ published: false }),
      );
    });

    it("follow afterUpdate", async () => {
      const drafts = ofOrg()
        .where({ state: "draft" })
        .afterUpdate({ state: "live", author: { orgId: 1 } });
      await refused(PowerlessError, () => drafts.update(1, { title: "still a draft" }));
      expect((await drafts.update(1, { state: "live" })).state).toBe("live");
    });

    it("work under a rule that reads the same table", async () => {
      const { User, Sample } = db.models;
      expect(await User.where({ manager: { name: "Ann" } }).updateAll({ admin: true })).toBe(1);
      expect(await idsOf(User.where({ admin: true }))).toEqual([2]);
      await Sample.create([
        { id: 1, parentId: null },
        { id: 2, parentId: 1 },
        { id: 3, parentId: 2 },
      ]);
      expect(await Sample.where({ parent: {} }).destroyAll()).toBe(2);
    });

    it("work under an exact text match", async () => {
      await db.models.Note.create({ id: 5, title: "three" });
      const scope = db.models.Note.where({ title: { contains: "Thr" } });
      await refused(PowerlessError, () => scope.update(3, { title: "thr" }));
      expect([await scope.updateAll({ views: 1 }), await scope.destroyAll()]).toEqual([1, 1]);
    });
  });

  describe("data", () => {
    it("may be what a form or JSON body sends", async () => {
      const sent = {
        id: "5",
        big: "12345678901234567",
        price: "1.25",
        ratio: "0.5",
        flag: "on",
        moment: "2030-01-02T03:04:05.678+01:00",
      };
      const sample = await db.models.Sample.create(sent as object);
      expect(sample).toMatchObject({
        id: 5,
        big: 12345678901234567n,
        ratio: 0.5,
        flag: true,
        moment: new Date("2030-01-02T02:04:05.678Z"),
      });
      expect(Number(sample.price)).toBe(1.25);
    });

    it("keeps JSON as data, whatever it looks like", async () => {
      for (const tags of [
        ["a", 1],
        { increment: 1 },
        { set: [] },
        { $type: "DateTime", value: "x" },
        { snake_case: { a: null } },
        "text",
        true,
        null,
      ]) {
        expect((await db.models.Note.update(1, { tags })).tags).toEqual(tags);
      }
      expect(await db.sql("select title from notes where id = 1 and tags is null")).toHaveLength(1);
    });

    it("may not hold JSON that Prisma would store as something else", async () => {
      const swapped = { __prismaRawParameters__: true, values: { format: "other" } };
      for (const tags of [swapped, [{ inner: swapped }]])
        await expect(db.models.Note.update(1, { tags })).rejects.toMatchObject({ code: "INVALID" });
      for (const tags of ["DbNull", "JsonNull"]) {
        const stored = await db.models.Note.update(1, { tags }).then(
          (note) => note.tags,
          ({ code }) => code,
        );
        expect(stored).toBe(db.pair.orm === "prisma" ? "INVALID" : tags);
      }
    });

    it("may hold no operation, nested write or unknown name", async () => {
      const bodies = [
        { views: { increment: 1 } },
        { title: { set: "x" } },
        { title: ["a", "b"] },
        { author: { connect: { id: 3 } } },
        { views: db.rawAnyOf("Note", { id: 1 }) },
        { views: 1e30 },
        { title: "a\0b" },
        { title: null },
        { state: "gone" },
        { updatedAt: "2030-02-30" },
        { tags: ["\ud800"] },
        JSON.parse('{ "__proto__": { "polluted": true } }'),
        { constructor: "x" },
      ];
      for (const body of bodies) {
        const error = await refused(InvalidError, () =>
          db.models.Note.update(1, { body: "changed", ...body }),
        );
        expect(error.issues).toMatchObject([{ field: Object.keys(body)[0] }]);
      }
      expect({}).not.toHaveProperty("polluted");
    });
  });

  describe("errors", () => {
    const SECRETS = /ann@example|classified|hunter2/;
    const invalid = async (write: () => unknown) => {
      const error = await refused(InvalidError, write);
      expect(inspect(error, { depth: 9, showHidden: true })).not.toMatch(SECRETS);
      return error.issues;
    };

    it("turn a broken constraint into an issue, without the values", async () => {
      const { User, Note } = db.models;
      const taken = [{ field: "email", message: "is already taken" }];
      expect(await invalid(() => User.create({ name: "hunter2", email: "ann@example.com" }))).toEqual(taken);
      expect(await invalid(() => User.update(2, { email: "ann@example.com" }))).toEqual(taken);
      expect(await invalid(() => Note.update(1, { authorId: 99 }))).toMatchObject([
        { message: expect.stringContaining("reference") },
      ]);
      expect(await invalid(() => Note.destroyAll())).toEqual([
        { message: "a reference between records would break" },
      ]);
      expect(await invalid(() => Note.update(1, { views: -1 }))).toEqual([
        { message: "a value is not allowed" },
      ]);
      expect(await invalid(() => Note.create({ body: "hunter2" }))).toEqual([
        { field: "title", message: "is required" },
      ]);
      if (dialect === "sqlite") return;
      expect(await invalid(() => Note.update(1, { title: "hunter2".repeat(20) }))).toMatchObject([
        { message: expect.stringContaining("too long") },
      ]);
      expect(await invalid(() => db.models.Sample.create({ price: "9".repeat(25) }))).toMatchObject([
        { message: expect.stringContaining("does not fit") },
      ]);
    });

    it("name a fault of the schema, without the parameters", async () => {
      await db.sql("alter table readings rename to elsewhere");
      const error = await failureOf(() => db.models.Reading.where({ level: 987654 }).all());
      await db.sql("alter table elsewhere rename to readings");
      expect(error).toMatchObject({
        code: "DATABASE",
        status: 500,
        message: expect.stringContaining("readings"),
      });
      expect(inspect(error, { depth: 9, showHidden: true })).not.toContain("987654");
    });
  });

  describe("in the user's transaction", () => {
    it("sees its rows, and is undone with it", async () => {
      const { Note } = db.models;
      const work = async (transaction: unknown) => {
        await db.sql("update notes set views = 5 where id = 1", transaction);
        expect((await Note.using(transaction).include("author").update(1, { title: "x" })).views).toBe(5);
        await Note.using(transaction).create({ title: "y" });
        throw new RangeError("the user's own");
      };
      await refused(RangeError, () => db.transaction(work));
    });

    it("undoes only the refused write, even among others running at once", async () => {
      const outcomes = await db.transaction((transaction) => {
        const scope = ofOrg().using(transaction);
        return Promise.allSettled([
          scope.update(1, { title: "kept" }),
          scope.update(2, { title: "lost", authorId: 3 }),
          scope.update(2, { title: "lost", views: -1 }),
          scope.count(),
          scope.update(3, { title: "kept" }),
        ]);
      });
      expect(outcomes.map(({ status }) => status === "fulfilled")).toEqual([true, false, false, true, true]);
      expect((await db.models.Note.orderBy("id").all()).map((note) => note.title)).toEqual([
        "kept",
        "Two",
        "kept",
        "Four",
      ]);
    });

    it("refuses what is not a transaction", () => {
      for (const other of [undefined, {}, "tx"])
        expect(() => db.models.Note.using(other)).toThrow(UsageError);
    });
  });

  it("keeps concurrent writes apart, and shows none that is later undone", async () => {
    const { Note } = db.models;
    const work = range(30, 10).flatMap((id) => [
      ofOrg()
        .create({ id, title: "t", authorId: id % 2 ? 1 : 3 })
        .catch((error: unknown) => error),
      Note.where({ authorId: 3 }).count(),
    ]);
    const results = await Promise.all(work);
    expect(results.filter((result) => result instanceof PowerlessError)).toHaveLength(15);
    expect(results.filter((result) => typeof result === "number")).toEqual(Array(30).fill(0));
    expect(await idsOf(Note.where({ id: { gte: 10 } }))).toEqual(range(30, 10).filter((id) => id % 2));
  });
});
