import { sql } from "drizzle-orm";
import { customType, int, mysqlTable, varbinary } from "drizzle-orm/mysql-core";
import { definePower } from "lictor";
import { defineModels } from "lictor/drizzle";
import { beforeEach, describe, expect, it } from "vitest";
import { untyped } from "../core/models.js";
import { onEveryPair } from "../support/pairs.js";
import { hiddenRows } from "./hidden-rows.js";
import { idsOf, outcome, powerOf, range, seed } from "./seed.js";

onEveryPair("loopholes", (db) => {
  let User, Note, Comment, Membership, Reading, Sample;
  beforeEach(async () => {
    ({ User, Note, Comment, Membership, Reading, Sample } = untyped(db.models));
    await seed(db);
  });

  hiddenRows(db);

  describe("a written row is not its own permission", () => {
    // Cy has commented on note 1, and on no other.
    const commenter = (more = {}) =>
      powerOf({
        notes: () => Note.where({ OR: [{ authorId: 3 }, { comments: { some: { authorId: 3 } } }] }),
        comments() {
          return Comment.where({ authorId: 3, note: this.notes() }).permit("create", "update");
        },
        ...more,
      });

    it("when it is created, alone or beside a permitted one", async () => {
      const power = commenter();
      const [allowed, sneaking] = [1, 2].map((noteId) => ({ id: 10 + noteId, noteId, body: "hello" }));
      expect(await outcome(() => power.comments().create(sneaking))).toBe("POWERLESS");
      expect(await outcome(() => power.comments().create([allowed, sneaking]))).toBe("POWERLESS");
      expect([await idsOf(power.notes()), await Comment.count()]).toEqual([[1], 4]);
      expect(await power.comments().create(allowed)).toMatchObject({ noteId: 1, authorId: 3 });
    });

    it("when it is moved, while the only link to a parent can still be edited", async () => {
      const comments = commenter().comments();
      expect(await outcome(() => comments.update(2, { noteId: 2 }))).toBe("POWERLESS");
      expect(await outcome(() => comments.updateAll({ noteId: 2 }))).toBe("POWERLESS");
      expect(await comments.update(2, { body: "edited" })).toMatchObject({ noteId: 1, body: "edited" });
      expect(await comments.updateAll({ body: "again" })).toBe(1);
      await Comment.create({ id: 9, noteId: 3, authorId: 3, body: "second link" });
      expect(await comments.update(2, { noteId: 3 })).toMatchObject({ noteId: 3 });
    });

    it("when the rule comes from an association or the caller's own filter", async () => {
      const own = () => Comment.where({ authorId: 3 });
      const notes = () => Note.association("comments").where({ comments: { some: { authorId: 3 } } });
      const power = powerOf({ notes, comments: own, creatableComments: own, updatableComments: own });
      const reachable = { note: power.notes() };
      const writes = [
        () => power.notes().comments({ id: 2 }).create({ id: 10, body: "x" }),
        () => power.creatableComments().where(reachable).create({ id: 10, noteId: 2, body: "x" }),
        () => power.updatableComments().where(reachable).update(2, { noteId: 2 }),
      ];
      for (const write of writes) expect(await outcome(write)).toBe("POWERLESS");
      expect(await power.notes().comments({ id: 1 }).create({ id: 10, body: "x" })).toMatchObject({
        noteId: 1,
      });
    });

    it("when another branch of the rule already holds", async () => {
      const rule = { OR: [{ approved: true }, { note: { comments: { some: { authorId: 3 } } } }] };
      const comments = powerOf({ creatableComments: () => Comment.where(rule) }).creatableComments();
      const row = { id: 10, noteId: 2, authorId: 3, body: "x" };
      expect(await outcome(() => comments.create(row))).toBe("POWERLESS");
      expect(await comments.create({ ...row, approved: true })).toMatchObject({ id: 10 });
    });

    it("when it is its own parent", async () => {
      const samples = powerOf({
        creatableSamples: () => Sample.where({ parent: { whole: 1 } }),
      }).creatableSamples();
      expect(await outcome(() => samples.create({ id: 5, parentId: 5, whole: 1 }))).toBe("POWERLESS");
    });

    it("when a relation on a composite key leads back", async () => {
      const { Document } = untyped(db.models);
      const publicId = (last) => `00000000-0000-4000-8000-00000000000${last}`;
      await Membership.create(["a", "b"].map((team) => ({ userId: 1, team })));
      await Document.create({ publicId: publicId(1), ownerId: 1, team: "a", title: "key" });
      const rule = { membership: { documents: { some: { title: "key" } } } };
      const documents = powerOf({ updatableDocuments: () => Document.where(rule) }).updatableDocuments();
      expect(await outcome(() => documents.updateAll({ team: "b" }))).toBe("POWERLESS");
      await Document.create({ publicId: publicId(2), ownerId: 1, team: "b", title: "key" });
      expect(await documents.updateAll({ team: "b" })).toBe(2);
    });

    it("for a field that depends on the record", async () => {
      const when = { note: { comments: { some: { authorId: 3, approved: true } } } };
      const comments = powerOf({
        creatableComments: () => Comment.where({ authorId: 3 }),
        commentFields: () =>
          Comment.fields()
            .can("view")
            .can("create", ["id", "noteId", "body"])
            .can("create", ["approved"], { when }),
      }).creatableComments();
      const row = { id: 10, body: "x", approved: true };
      expect(await outcome(() => comments.create({ ...row, noteId: 2 }))).toBe("POWERLESS");
      expect(await comments.create({ ...row, noteId: 1 })).toMatchObject({ approved: true });
    });

    it.runIf(db.pair.dialect !== "sqlite")("nor is a neighbour in the same millisecond", async () => {
      const zone = db.pair.dialect === "postgres" ? "+00" : "";
      await db.sql(`insert into readings values (1, '2030-01-01 00:00:00.000400${zone}', 5)`);
      const row = { sensor: 1n, takenAt: new Date("2030-01-01T00:00:00Z") };
      await expect(Reading.where({ level: { gt: 0 } }).create(row)).rejects.toMatchObject({
        status: expect.toSatisfy((status) => status < 500),
      });
      expect(await Reading.count()).toBe(1);
    });
  });

  describe("a preloaded verdict", () => {
    const managed = () =>
      powerOf({ notes: () => Note.where({ author: { orgId: 1 } }), updatableNotes: () => Note });
    const preloaded = async (power) => (await power.$preload("notes", [await Note.find(1)]))[0];

    it("under a raw rule denies a record that was edited anywhere", async () => {
      const power = powerOf({ notes: () => Note.whereRaw(db.rawAnyOf("Note", { orgId: 1 })) });
      await Note.update(1, { tags: { a: [1] }, updatedAt: new Date() });
      const note = await Note.find(1);
      const records = [note, { ...note, orgId: 2 }, { ...note, tags: { a: [2] } }];
      await power.$preload("notes", records);
      expect(records.map((record) => power["note?"](record))).toEqual([true, false, false]);
    });

    it.runIf(db.pair.orm === "drizzle")(
      "under a raw rule lapses when this power writes to any other model",
      async () => {
        const power = powerOf({
          notes: () =>
            Note.whereRaw(sql`exists (select 1 from comments where note_id = notes.id and author_id = 3)`),
          updatableNotes: () => Note,
          destroyableComments: () => Comment,
        });
        const note = await preloaded(power);
        await power.updatableNotes().update(2, { views: 1 });
        expect(power["note?"](note)).toBe(true);
        await power.destroyableComments().destroy(2);
        await power.updatableNotes().update(2, { views: 2 });
        expect(await outcome(() => power["note?"](note))).toBe("UNDECIDABLE");
      },
    );

    it.runIf(db.pair.name === "drizzle-libsql")(
      "stays lapsed however much is written afterwards",
      async () => {
        const power = managed();
        const note = await preloaded(power);
        await Note.update(1, { authorId: 3 });
        await Note.create(range(10_000, 100).map((id) => ({ id, title: "x" })));
        expect(await outcome(() => power["note?"](note))).toBe("UNDECIDABLE");
      },
    );

    it("is never a yes about a row that was written while it loaded", async () => {
      const [power, note] = [managed(), await Note.find(1)];
      const others = range(17_000, 100).map((id) => ({ ...note, id }));
      await Promise.all([
        power.$preload("notes", [note, ...others]),
        power.updatableNotes().update(1, { authorId: 3 }),
      ]);
      expect([false, "UNDECIDABLE"]).toContain(await outcome(() => power["note?"](note)));
    });

    it("lapses when a bare model writes under somebody else's power", async () => {
      const [power, Other] = [managed(), definePower(() => ({}))];
      const note = await preloaded(power);
      await Other.with(Other(), () => Note.update(1, { authorId: 3 }));
      expect(await outcome(() => power["note?"](note))).toBe("UNDECIDABLE");
    });
  });

  describe("no filter is dropped", () => {
    it("from an argument that other libraries would read", async () => {
      const where = { id: 3 };
      const calls = [
        ...["all", "first", "count", "exists", "ids", "destroyAll"].map(
          (method) => () => Note[method](where),
        ),
        () => Note.find(1, { where }),
        () => Note.update(1, { views: 5 }, { where }),
        () => Note.updateAll({ views: 5 }, { where }),
        () => Note.destroy(4, { where }),
        () => Note.where({}, where),
        () => Note.where({ id: { gt: 0, [Symbol("lt")]: 2 } }),
      ];
      expect(await Promise.all(calls.map(outcome))).toEqual(calls.map(() => "USAGE"));
    });

    it("from a scope that is given in place of its model", async () => {
      const Power = untyped(definePower)(() => ({ updatableNotes: () => Note }));
      const job = () => outcome(() => Power.for(Note.where({ published: false }), "updatable"));
      expect([await Power.with(Power(), job), await Power.without("a test", job)]).toEqual([
        "USAGE",
        "USAGE",
      ]);
    });

    it("from the end condition of a scope that is given as a filter", async () => {
      const unpublished = Note.where({ authorId: 1 }).afterUpdate({ authorId: 1, published: false });
      const notes = powerOf({
        updatableNotes: () => Note.where({ orgId: 1 }).where(unpublished),
      }).updatableNotes();
      expect(await outcome(() => notes.update(2, { published: true }))).toBe("POWERLESS");
      expect(await outcome(() => notes.update(2, { orgId: 2 }))).toBe("POWERLESS");
      expect(await notes.update(2, { title: "New" })).toMatchObject({ title: "New" });
    });

    it.runIf(db.pair.orm === "prisma")("by changing a raw object, on its way in or out", async () => {
      const where = { authorId: { in: [1] } };
      const scope = Note.whereRaw(where);
      where.authorId.in.push(2);
      scope.condition().AND[0].authorId.in.push(2);
      expect(await idsOf(scope)).toEqual([1, 2]);
    });
  });

  describe("an association's write", () => {
    const open = (more = {}) =>
      powerOf({
        notes: () => Note.association("comments"),
        comments: () => Comment,
        updatableComments: () => Comment,
        destroyableComments: () => Comment,
        ...more,
      });

    it("drops no filter", async () => {
      const power = open({ comments: () => Comment.where({ authorId: 3 }) });
      const [comments, where] = [power.notes().comments({ id: 1 }), { id: 9 }];
      const calls = [
        () => comments.updateAll({ body: "z" }, { where }),
        () => comments.update(1, { body: "z" }, { where }),
        () => comments.destroy(1, { where }),
      ];
      expect(await Promise.all(calls.map(outcome))).toEqual(["USAGE", "USAGE", "USAGE"]);
      expect(await comments.where(power.comments()).destroyAll()).toBe(1);
    });

    it("obeys afterUpdate, which never frees a row from its owner", async () => {
      const comments = open().notes().comments({ id: 2 });
      expect(
        await outcome(() => comments.afterUpdate({ approved: false }).update(3, { approved: true })),
      ).toBe("POWERLESS");
      expect(await outcome(() => comments.afterUpdate({}).update(3, { noteId: 1 }))).toBe("POWERLESS");
      expect(await comments.where({ approved: false }).afterUpdate({}).updateAll({ approved: true })).toBe(1);
    });
  });

  describe("a restricted record", () => {
    it("puts a new row to a hand-written check as it would be stored", async () => {
      const trim = { "~standard": { validate: (value) => ({ value: value.trim() }) } };
      const power = powerOf({
        notes: () => Note,
        creatableNotes: () => Note,
        noteFields: () => Note.fields().can(["view", "create"]).validate("create", { title: trim }),
        "creatableNote?": (note) => note.published !== true && note.title !== "admin",
      });
      const fresh = (data) => power.$restrict(Note, { id: 9, title: "t", ...data }, { isNew: true });
      expect(fresh({ published: "true" }).$creatable()).toBe(false);
      for (const data of [{ published: "true" }, { title: " admin" }])
        expect(await outcome(() => fresh(data).$save())).toBe("POWERLESS");
      expect(await Note.count()).toBe(4);
      expect((await fresh({}).$save()).title).toBe("t");
    });

    it("puts the locked row to a hand-written check", async () => {
      const power = powerOf({
        notes: () => Note,
        updatableNotes: () => Note,
        "updatableNote?": (note) => !note.published,
      });
      const record = power.$restrict(Note, await Note.find(2));
      await Note.update(2, { published: true });
      expect(await outcome(() => record.$update({ title: "late" }))).toBe("POWERLESS");
    });

    it("shows no reloaded value under an old verdict", async () => {
      const noteFields = () => Note.fields().can("view", ["secrecy"], { when: { author: { orgId: 1 } } });
      const record = await powerOf({ notes: () => Note, noteFields })
        .$restrict(Note, await Note.find(1))
        .$preload();
      expect(record.secrecy).toBe("classified");
      await powerOf({ updatableUsers: () => User })
        .updatableUsers()
        .update(1, { orgId: 2 });
      await record.$reload();
      expect(record.secrecy).toBeUndefined();
    });
  });

  it("NaN is not a number that differs from every other", async () => {
    const power = powerOf({ users: () => User.where({ orgId: { not: 2 } }) });
    expect(await outcome(() => power["user?"]({ id: 1, orgId: NaN }))).toBe("UNDECIDABLE");
  });

  it.runIf(db.pair.name === "drizzle-mariadb")(
    "MySQL is never asked to compare text with a number",
    async () => {
      await db.sql(
        "create or replace table shares (id int primary key, token varbinary(32), email text, org int)",
      );
      await db.sql("insert into shares values (1, 'secret', 'ann@example.com', 0)");
      const own = (type) => customType({ dataType: () => type })();
      const shares = mysqlTable("shares", {
        id: int().primaryKey(),
        token: varbinary({ length: 32 }),
        email: own("text"),
        org: own("int"),
      });
      const { Share } = untyped(defineModels)(db.client, { Share: shares });
      const filters = [
        { token: 0 },
        { token: false },
        { email: 0 },
        { org: "x" },
        { token: "secret" },
        { org: 0 },
      ];
      const outcomes = await Promise.all(filters.map((filter) => outcome(() => Share.where(filter).count())));
      expect(outcomes).toEqual(["USAGE", "USAGE", "USAGE", "USAGE", 1, 1]);
    },
  );
});
