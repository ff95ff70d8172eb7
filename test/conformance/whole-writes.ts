import { setTimeout as pause } from "node:timers/promises";
import { definePower } from "lictor";
import { defineTokenScopes } from "lictor/tokens";
import { afterEach, beforeEach, describe, expect, it } from "vitest";
import { untyped } from "../core/models.js";
import type { Database } from "../support/pairs.js";
import { forgetDeclarations } from "../values/support.js";
import { idsOf, outcome, powerOf, range } from "./seed.js";

const asking = (query) => ({ "~standard": { validate: async (value) => (await query(), { value }) } });

/** A write happens whole or not at all, says which, and disturbs nothing beside it. */
export function wholeWrites(db: Database): void {
  let User, Note, Comment, Membership, Document, Sample;
  beforeEach(() => void ({ User, Note, Comment, Membership, Document, Sample } = untyped(db.models)));
  afterEach(() => forgetDeclarations(db.models));

  describe("a call that throws has changed nothing", () => {
    it("when $save cannot ask about another of the record's powers", async () => {
      const power = powerOf({ notes: () => Note.permit("create", "update"), destroyableNotes: () => true });
      const record = power.$restrict(Note, { title: "new" });
      await record.$save();
      await record.$save();
      await record.$increment("views");
      expect(await Note.where({ title: "new" }).all()).toMatchObject([{ views: 1 }]);
      expect(await outcome(() => record.$preload())).toBe("USAGE");
    });

    it("when its result cannot be loaded", async () => {
      const notes = powerOf({ notes: () => Note.permit("create", "update", "destroy") })
        .notes()
        .include("author");
      const before = await Note.orderBy("id").all();
      for (const write of [
        () => notes.create({ title: "x" }),
        () => notes.update(4, { title: "x" }),
        () => notes.destroy(4),
      ])
        expect(await outcome(write)).toBe("USAGE");
      expect(await Note.orderBy("id").all()).toEqual(before);
    });

    it.runIf(db.pair.dialect === "sqlite" && db.pair.orm !== "prisma")(
      "when its row holds malformed JSON",
      async () => {
        await Sample.create({ id: 1 });
        await db.sql("update samples set extra = '{'");
        for (const write of [() => Sample.update(1, { label: "x" }), () => Sample.destroy(1)])
          expect(await outcome(write)).toBe("DATABASE");
        expect(await Sample.where({ label: { isNull: true } }).count()).toBe(1);
        expect(await Sample.update(1, { extra: [1] })).toMatchObject({ extra: [1] });
      },
    );

    it("when a callback throws, whatever it has written", async () => {
      const afterAdd = async () => {
        await User.update(1, { name: "changed" });
        throw new RangeError("no");
      };
      const comments = Note.association("comments", { afterAdd }).comments({ id: 1 });
      await expect(comments.create({ body: "x" })).rejects.toThrow(RangeError);
      expect([(await User.find(1)).name, await Comment.count()]).toEqual(["Ann", 4]);
    });
  });

  describe("in the user's transaction", () => {
    it.each([
      ["a rule", { title: "x", authorId: 3 }, "POWERLESS"],
      ["a constraint", { title: "x", authorId: 1, views: -1 }, "INVALID"],
    ])("a write that %s refuses spares the statements beside it", async (_cause, data, code) => {
      const notes = powerOf({
        notes: () => Note.where({ author: { orgId: 1 } }).permit("create", "update"),
      }).notes();
      const outcomes = await db.transaction((transaction) => {
        const audit = async () => {
          for (const id of range(12)) await db.sql(`insert into samples (id) values (${id})`, transaction);
        };
        const scope = notes.using(transaction);
        return Promise.all([() => scope.create(data), audit, () => scope.update(1, data)].map(outcome));
      });
      expect(outcomes).toEqual([code, undefined, code]);
      expect([await Sample.count(), await Note.where({ title: "x" }).count()]).toEqual([12, 0]);
    });

    it("a refused write of models that are defined on it undoes only itself", async () => {
      await db.transaction(async (transaction) => {
        const notes = db.modelsOn(transaction).Note.where({ author: { orgId: 1 } });
        await notes.update(1, { title: "kept" });
        expect(await outcome(() => notes.update(1, { authorId: 3 }))).toBe("POWERLESS");
        expect(await outcome(() => notes.update(1, { views: -1 }))).toBe("INVALID");
      });
      expect(await Note.find(1)).toMatchObject({ title: "kept", authorId: 1 });
    });

    it.runIf(db.pair.orm === "kysely")("a commit by hand waits for a write that is under way", async () => {
      const transaction = await untyped(db.client).startTransaction?.().execute();
      if (!transaction) return; // Before Kysely 0.28.
      const afterAdd = async () => {
        started();
        await pause(20);
        throw new RangeError("no");
      };
      let started;
      const isUnderWay = new Promise((resolve) => (started = resolve));
      const comments = Note.association("comments", { afterAdd }).using(transaction).comments({ id: 1 });
      const committed = isUnderWay.then(() => transaction.commit().execute());
      await expect(comments.create({ body: "x" })).rejects.toThrow(RangeError);
      await committed;
      expect(await Comment.count()).toBe(4);
    });

    it.skipIf(db.pair.engine === "better-sqlite3")(
      "its commit waits for a write that nobody awaits",
      async () => {
        let write;
        await db.transaction(
          (transaction) =>
            new Promise((finish) => {
              const afterAdd = async () => {
                finish(undefined);
                await pause(20);
                throw new RangeError("no");
              };
              const notes = Note.association("comments", { afterAdd }).using(transaction);
              write = notes
                .comments({ id: 1 })
                .create({ body: "x" })
                .catch((error) => error);
            }),
        );
        expect([await write, await Comment.count()]).toEqual([expect.any(RangeError), 4]);
      },
    );

    // Prisma's adapter for PGlite has no nested transactions.
    it.runIf(db.pair.orm === "prisma" && db.pair.engine !== "pglite")(
      "but a callback's nested transaction does not",
      async () => {
        await db.transaction(async (transaction) => {
          // Older releases have none.
          const afterAdd = () => untyped(transaction).$transaction?.((inner) => inner.user.count());
          await Note.association("comments", { afterAdd })
            .using(transaction)
            .comments({ id: 1 })
            .create({ body: "x" });
        });
        expect(await Comment.count()).toBe(5);
      },
    );

    // better-sqlite3 has no object for a transaction, so a write that runs after ROLLBACK is one of its own.
    it.skipIf(db.pair.engine === "better-sqlite3")(
      "writes that were started together all end with it",
      async () => {
        const notes = Note.where({ author: { orgId: 1 } }).include("author");
        const before = await Note.orderBy("id").all();
        let writes;
        const failure = await outcome(() =>
          db.transaction((transaction) => {
            writes = [
              notes.using(transaction).update(99, { title: "x" }),
              notes.using(transaction).update(1, { authorId: 3 }),
              notes.using(transaction).update(2, { title: "x" }),
            ];
            return Promise.all(writes);
          }),
        );
        await Promise.allSettled(writes);
        expect([failure, await Note.orderBy("id").all()]).toEqual(["NOT_FOUND", before]);
      },
    );

    it("a write that comes after its end leaves no row out of scope", async () => {
      const [ended] = await db.transaction(async (transaction) => [transaction]);
      const notes = Note.where({ author: { orgId: 1 } });
      await expect(async () => notes.using(ended).update(1, { authorId: 3 })).rejects.toThrow();
      expect(await Note.find(1)).toMatchObject({ authorId: 1 });
    });

    it.runIf(db.pair.orm === "drizzle" && db.pair.engine !== "better-sqlite3")(
      "a write that comes after the end of a nested one does not land in the outer",
      async () => {
        await db.transaction(async (outer) => {
          const [ended] = await untyped(outer).transaction(async (inner) => [inner]);
          await expect(Note.using(ended).update(1, { title: "Late" })).rejects.toThrow("after the end");
        });
      },
    );

    // Prisma's driver for PGlite has no nested transactions.
    it.runIf(
      db.pair.orm !== "kysely" && db.pair.engine !== "better-sqlite3" && db.pair.name !== "prisma-pglite",
    )("a write that is under way is undone with a nested one", async ({ skip }) => {
      const notes = Note.where({ author: { orgId: 1 } });
      await db.transaction(async (outer) => {
        const nest = untyped(outer).transaction ?? untyped(outer).$transaction;
        if (!nest) skip("Prisma 6 has none");
        let writes: Promise<unknown>[] = [];
        const write = (inner) =>
          Promise.all((writes = [99, 1].map((id) => notes.using(inner).update(id, { title: "x" }))));
        expect(await outcome(() => nest.call(outer, write))).toBe("NOT_FOUND");
        await Promise.allSettled(writes);
      });
      expect((await Note.find(1)).title).toBe("One");
    });

    it("a validator and a callback see its rows, by any way", async () => {
      const seen: unknown[] = [];
      await db.transaction(async (transaction) => {
        await db.sql("insert into samples (id) values (1)", transaction);
        const look = async () =>
          seen.push(
            await Sample.count(),
            await Sample.using(transaction).count(),
            (await db.sql("select id from samples", transaction)).length,
          );
        const power = powerOf({
          notes: () => Note.association("comments", { afterAdd: look }),
          comments: () => Comment.permit("create"),
          commentFields: () =>
            Comment.fields()
              .can(["view", "create"])
              .validate("create", { body: asking(look) }),
        });
        await power.comments().using(transaction).create({ body: "x" });
        await power.notes().using(transaction).comments({ id: 1 }).create({ body: "x" });
      });
      expect(seen).toEqual(Array(9).fill(1));
    });
  });

  describe("a query from a validator or callback", () => {
    it("needs no second connection, with more requests than the pool has", async () => {
      const power = powerOf({
        notes: () => Note.association("comments", { afterAdd: () => User.count() }).permit("update"),
        comments: () => Comment.permit("create"),
        noteFields: () =>
          Note.fields()
            .can(["view", "update"])
            .validate("update", { views: asking(() => User.count()) }),
      });
      const note = await Note.find(1);
      await Promise.all(range(12).map(() => power.$restrict(Note, note).$increment("views")));
      await Promise.all(range(12).map(() => power.notes().comments({ id: 2 }).create({ body: "x" })));
      expect([(await Note.find(1)).views, await Comment.count()]).toEqual([12, 16]);
    });

    it("that fails and is caught never turns a lost write into a success", async () => {
      const fails = Note.whereRaw(db.rawAnyOf("Note", { title: "\0" }));
      const afterAdd = () => fails.count().catch(() => 0);
      const created = await outcome(() =>
        Note.association("comments", { afterAdd }).comments({ id: 1 }).create({ body: "x" }),
      );
      expect([created.body ?? created, await Comment.count()]).toEqual(
        db.pair.dialect === "postgres" ? ["USAGE", 4] : ["x", 5],
      );
    });

    it.runIf(db.pair.orm === "kysely")("keeps the schema that it asks for", async () => {
      await db.transaction(async (transaction) => {
        let seen;
        const elsewhere = untyped(transaction).withSchema("elsewhere");
        const afterAdd = async () =>
          (seen = await outcome(() => User.using(elsewhere).update(1, { name: "x" })));
        const notes = Note.association("comments", { afterAdd }).using(transaction);
        await notes.comments({ id: 1 }).create({ body: "x" });
        expect(seen).toBe("DATABASE");
      });
      expect([(await User.find(1)).name, await Comment.count()]).toEqual(["Ann", 5]);
    });

    it("that outlives the write runs by itself", async () => {
      let late;
      const afterAdd = ({ within }) => {
        const bound = within(Sample);
        late = Promise.all([
          Sample.create({ id: 1 }),
          pause(30).then(() => Sample.create({ id: 2 })),
          pause(30).then(() => bound.create({ id: 3 })),
        ]);
      };
      await Note.association("comments", { afterAdd }).comments({ id: 1 }).create({ body: "x" });
      await late;
      expect(await idsOf(Sample)).toEqual([1, 2, 3]);
    });
  });

  describe("a row does not count against its own permission", () => {
    const once = () =>
      powerOf({
        comments: () =>
          Comment.where({ authorId: 3, note: { comments: { none: { authorId: 3 } } } }).permit("create"),
      }).comments();

    it("while any other row does, in the same call too", async () => {
      const on = (noteId) => ({ noteId, body: "x" });
      expect(await outcome(() => once().create(on(1)))).toBe("POWERLESS");
      expect(await outcome(() => once().create([on(2), on(2)]))).toBe("POWERLESS");
      expect(await once().create([on(2), on(3)])).toMatchObject([on(2), on(3)]);
      expect(await outcome(() => once().create(on(2)))).toBe("POWERLESS");
    });

    it("and of several at once, one gets through", async () => {
      await Promise.allSettled(range(6).map(() => once().create({ noteId: 3, body: "x" })));
      expect(await Comment.where({ noteId: 3 }).count()).toBe(1);
    });

    it("and of several that move at once, one gets through", async () => {
      const free = { note: { comments: { none: {} } } };
      const comments = powerOf({
        updatableComments: () => Comment.where({ note: { authorId: 1 } }).afterUpdate(free),
      }).updatableComments();
      await Promise.all(range(3).map(() => Comment.count())); // Opens the connections.
      await Promise.allSettled(range(3).map((id) => comments.update(id, { noteId: 3 })));
      expect(await Comment.where({ noteId: 3 }).count()).toBe(1);
    });

    it("but it does where it stays, also for someone who may not see where that is", async () => {
      const Power = untyped(definePower)((policy) => ({
        ...policy,
        comments: () => Comment,
        updatableComments: () => Comment.where({ note: { comments: { none: { approved: true } } } }),
      }));
      const token = untyped(defineTokenScopes)(Power, { write: ["updatableComments"] }).narrow(Power(), [
        "write",
      ]);
      const blind = Power({ commentFields: () => Comment.fields().can("update") });
      for (const power of [Power(), token, blind])
        expect(await outcome(() => power.updatableComments().update(3, { noteId: 2, approved: true }))).toBe(
          "POWERLESS",
        );
    });

    it("when it moves, or sets a field", async () => {
      const first = { note: { comments: { none: { approved: true } } } };
      const power = powerOf({
        creatableComments: () => Comment,
        updatableComments: () => Comment.afterUpdate(first),
        commentFields: () =>
          Comment.fields()
            .can(["view", "create", "update"])
            .cannot("create", ["approved"], { when: { NOT: first } }),
      });
      expect(await power.updatableComments().update(1, { noteId: 2 })).toMatchObject({ noteId: 2 });
      expect(await outcome(() => power.updatableComments().update(2, { noteId: 2 }))).toBe("POWERLESS");
      const approved = () => power.creatableComments().create({ noteId: 3, body: "x", approved: true });
      expect([(await approved()).approved, await outcome(approved)]).toEqual([true, "POWERLESS"]);
    });
  });

  it("a body that leaves out what a rule reads is invalid", async () => {
    Comment.assignable({ author: { values: (comment) => User.where({ name: comment.body }) } });
    Note.assignable({ body: { values: ["A"], default: (note) => note.secrecy.toUpperCase() } });
    await expect(Comment.create({ authorId: 1 })).rejects.toMatchObject({
      status: 422,
      issues: [{ field: "body", message: "is required" }],
    });
    await expect(Note.create({ title: "x" })).rejects.toMatchObject({
      status: 422,
      issues: [{ field: "secrecy" }],
    });
  });

  it("a token that may not read learns no stored value from an update", async () => {
    const drop = { "~standard": { validate: () => ({ value: undefined }) } };
    const Power = untyped(definePower)(() => ({
      notes: () => Note,
      updatableNotes: () => Note,
      noteFields: () =>
        Note.fields().can("view").can("update", ["title", "body"]).validate("update", { body: drop }),
    }));
    const notes = untyped(defineTokenScopes)(Power, { write: ["updatableNotes"] })
      .narrow(Power(), ["write"])
      .updatableNotes();
    expect(await notes.update(1, { title: "new", body: "dropped" })).toEqual({ id: 1, title: "new" });
    for (const secrecy of ["classified", "a wrong guess"])
      expect(await outcome(() => notes.update(1, { secrecy }))).toBe("POWERLESS");
  });

  it("nor from a create, where a row gets a value that it did not send", async () => {
    const drop = { "~standard": { validate: () => ({ value: undefined }) } };
    const Power = untyped(definePower)(() => ({
      notes: () => Note,
      creatableNotes: () => Note.where({ authorId: 1 }),
      noteFields: () => Note.fields().can(["view", "create"]).validate("create", { state: drop }),
    }));
    const notes = untyped(defineTokenScopes)(Power, { write: ["creatableNotes"] })
      .narrow(Power(), ["write"])
      .creatableNotes();
    const id = expect.any(Number);
    expect(
      await notes.create([
        { title: "a", state: "live" },
        { title: "b", authorId: 1 },
      ]),
    ).toEqual([
      { id, title: "a" },
      { id, title: "b", authorId: 1 },
    ]);
  });

  it("a guess at a fixed value that may be hidden is answered alike, right or wrong", async () => {
    const power = powerOf({
      users: () => User.association("notes"),
      notes: () => Note.permit("create"),
      noteFields: () =>
        Note.fields()
          .can(["view", "create"], ["title", "authorId", "published"])
          .can("view", ["secrecy"], { when: { published: true } })
          .fixed("create", { secrecy: "right" }),
    });
    for (const secrecy of ["right", "wrong"]) {
      expect(await outcome(() => power.notes().create({ secrecy }))).toBe("INVALID");
      expect(await outcome(() => power.notes().create({ title: "t", secrecy }))).toBe("POWERLESS");
      expect(await power.users().notes({ id: 1 }).build({ secrecy })).toEqual({ authorId: 1, secrecy });
    }
    const shown = (secrecy) => outcome(() => power.notes().create({ title: "t", published: true, secrecy }));
    expect(await shown("wrong")).toBe("POWERLESS");
    expect(await Note.count()).toBe(4);
  });

  it("and so is a guess at a value that the scope dictates", async () => {
    const notes = powerOf({
      notes: () => Note.where({ secrecy: "right" }).permit("create"),
      noteFields: () =>
        Note.fields()
          .can("create", ["title"])
          .can("create", ["secrecy"], { when: { published: true } }),
    }).notes();
    const answer = (secrecy) => notes.create({ title: "t", secrecy }).catch(({ message }) => message);
    expect(await answer("wrong")).toBe(await answer("right"));
  });

  it.runIf(db.pair.dialect === "postgres")(
    "a long list of times leaves the end of updateAll tested",
    async () => {
      const own = Note.where({ OR: [{ authorId: 1 }, { updatedAt: new Date(0) }] });
      await own.updateAll({ views: 1 });
      const notIn = range(501).map((second) => new Date(second * 1000));
      const listed = own.where({ OR: [{ updatedAt: { notIn } }, { id: 1 }] });
      expect(await outcome(() => listed.updateAll({ authorId: 2 }))).toBe("POWERLESS");
    },
  );

  it("create does not fill in the condition of a view rule", async () => {
    const notes = powerOf({
      creatableNotes: () => Note.where({ authorId: 1 }),
      noteFields: () =>
        Note.fields()
          .can(["view", "create"])
          .cannot("view", ["title"])
          .can("view", ["title"], { when: { published: true } }),
    }).creatableNotes();
    expect(await outcome(() => notes.where({ title: "private" }).create({}))).toBe("POWERLESS");
    expect(await notes.where({ title: "open", published: true }).create({})).toMatchObject({ title: "open" });
  });

  describe("checkReferences", () => {
    const factory = (more = {}) =>
      untyped(definePower)(
        () => ({
          notes: () =>
            Note.association("comments").where({
              OR: [{ published: true }, { comments: { some: { body: "mine" } } }],
            }),
          comments: () => Comment,
          creatableComments: () => Comment,
          updatableComments: () => Comment,
          ...more,
        }),
        { checkReferences: true },
      );

    it("refuses a hidden row as it does a missing one, in every write", async () => {
      const power = factory()();
      const before = await Comment.orderBy("id").all();
      for (const noteId of [2, 99]) {
        const writes = [
          () => power.creatableComments().create({ noteId, body: "mine" }),
          () => power.creatableComments().create([1, noteId].map((id) => ({ noteId: id, body: "x" }))),
          () => power.creatableComments().where({ noteId }).create({ body: "x" }),
          () => power.updatableComments().update(1, { noteId }),
          () => power.updatableComments().updateAll({ noteId }),
          () => power.$restrict(Comment, before[0]).$update({ noteId }),
          () => power.$restrict(Comment, { noteId, body: "x" }).$validate(),
        ];
        for (const write of writes)
          await expect(write()).rejects.toMatchObject({ status: 403, field: "noteId" });
      }
      expect(await Comment.orderBy("id").all()).toEqual(before);
    });

    it("does not tell by skipping a row what a hidden parent has", async () => {
      await Membership.create({ userId: 2, team: "a" });
      const memberships = factory({
        users: () => User.where({ id: 1 }),
        memberships: () => Membership.permit("create"),
      })().memberships();
      for (const team of ["a", "b"]) {
        const write = memberships.create([{ userId: 2, team }], { skipDuplicates: true });
        await expect(write).rejects.toMatchObject({ status: 403, field: "userId" });
      }
    });

    it("lets through a visible row, null, an unchanged key, and a model with no power", async () => {
      const power = factory()();
      await power.creatableComments().create([3, null].map((noteId) => ({ noteId, authorId: 3, body: "x" })));
      expect(await power.updatableComments().update(3, { noteId: 2, body: "x" })).toMatchObject({
        body: "x",
      });
      expect(await power.updatableComments().where({ id: 3 }).updateAll({ noteId: 1 })).toBe(1);
    });

    it("holds for a denied power, a token, and a key of several columns", async () => {
      const comment = (power, noteId) =>
        outcome(() => power.creatableComments().create({ noteId, body: "x" }));
      expect(await comment(factory({ notes: () => null })(), 1)).toBe("POWERLESS");
      const Power = factory();
      const token = untyped(defineTokenScopes)(Power, { write: ["creatableComments"] }).narrow(Power(), [
        "write",
      ]);
      expect([await comment(token, 2), await comment(token, 1)]).toMatchObject(["POWERLESS", { noteId: 1 }]);

      await Membership.create(["a", "b"].map((team) => ({ userId: 1, team })));
      const documents = factory({
        memberships: () => Membership.where({ team: "a" }),
        documents: () => Document.permit("create", "update"),
      })().documents();
      const { publicId } = await documents.create({ publicId: crypto.randomUUID(), ownerId: 1, team: "a" });
      expect(await outcome(() => documents.update(publicId, { team: "b" }))).toBe("POWERLESS");
    });

    it("is not lost to a misspelling", () => {
      expect(() => untyped(definePower)(() => ({}), { checkReference: true })).toThrow(/checkReferences/);
    });
  });
}
