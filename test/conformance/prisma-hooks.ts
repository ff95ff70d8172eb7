import { setTimeout as pause } from "node:timers/promises";
import { defineModels } from "lictor/prisma";
import { beforeEach, describe, expect, it } from "vitest";
import { untyped } from "../core/models.js";
import type { Database } from "../support/pairs.js";
import { idsOf, outcome, powerOf } from "./seed.js";

/** Writes stay whole when a Prisma query extension runs inside them. */
export function prismaHooks(db: Database): void {
  let User, Note, Comment;
  beforeEach(() => void ({ User, Note, Comment } = untyped(db.models)));

  it("a write to one row runs Prisma's hook for one row", async () => {
    const prisma = untyped(db.client);
    const seen: string[] = [];
    const note = {
      $allOperations: ({ operation, args, query }) => (
        operation.startsWith("find") || seen.push(operation),
        query(args)
      ),
      delete: ({ args }) => prisma.note.update({ ...args, data: { state: "archived" } }),
    };
    const hooked = prisma
      .$extends({ query: { note: { $allOperations: note.$allOperations } } })
      .$extends({ query: { note: { delete: note.delete } } });
    const own = untyped(defineModels)(hooked, { Note: {} }).Note.where({ authorId: 1 });
    await own.create({ title: "x" });
    await own.update(1, { title: "x" });
    await own.destroy(2);
    await own.updateAll({ views: 1 });
    expect(seen).toEqual(["create", "update", "delete", "updateMany"]);
    expect([(await Note.find(2)).state, await outcome(() => own.destroy(3))]).toEqual([
      "archived",
      "NOT_FOUND",
    ]);
  });

  describe("a Prisma hook", () => {
    const ownUnder = (note) =>
      untyped(defineModels)(untyped(db.client).$extends({ query: { note } }), { Note: {} }).Note.where({
        authorId: 1,
      });

    it("may wait for a query that was begun outside it", async () => {
      const findMany = async ({ args, query }) => (await me) && query(args);
      const models = db.modelsOn(untyped(db.client).$extends({ query: { note: { findMany } } }));
      const me = Promise.resolve().then(() => models.User.find(1));
      expect(await models.Note.ids()).toHaveLength(4);
    });

    it("keeps nothing of a refused write that it makes through the plain client", async () => {
      const seen: unknown[] = [];
      const update = async ({ args, query }) => {
        seen.push(await outcome(() => Comment.where({ note: { authorId: 1 } }).update(1, { noteId: 3 })));
        return query(args);
      };
      expect(await ownUnder({ update }).update(1, { title: "New" })).toMatchObject({ title: "New" });
      expect([seen, (await Comment.find(1)).noteId]).toEqual([["POWERLESS"], 1]);
    });

    it("keeps nothing of such a write that it does not await, and loses nothing beside it", async () => {
      const refused = () => outcome(() => Comment.where({ note: { authorId: 1 } }).update(1, { noteId: 3 }));
      const writes: unknown[] = [];
      const update = async ({ args, query }) => {
        writes.push(refused());
        await User.count();
        writes.push(refused());
        return query(args);
      };
      await ownUnder({ update }).update(1, { title: "New" });
      expect(await Promise.all(writes)).toEqual(["POWERLESS", "POWERLESS"]);
      expect([(await Note.find(1)).title, (await Comment.find(1)).noteId]).toEqual(["New", 1]);
    });

    it("may write by the plain client beside a hooked write that does so too", async () => {
      const audit = () => Comment.where({ note: { authorId: 1 } }).update(1, { noteId: 1, body: "seen" });
      const after = (work) => ({ update: async ({ args, query }) => (await work()) && query(args) });
      const query = {
        user: after(audit),
        note: after(() => Promise.all([models.User.update(2, { name: "Rob" }), audit()])),
      };
      const models = db.modelsOn(untyped(db.client).$extends({ query }));
      expect(await models.Note.update(1, { title: "New" })).toMatchObject({ title: "New" });
      expect([(await User.find(2)).name, (await Comment.find(1)).body]).toEqual(["Rob", "seen"]);
    });

    it("may read beside a write by the plain client whose callback comes back to it", async () => {
      const Owner = User.association("comments", { afterAdd: () => models.User.update(3, { name: "Si" }) });
      const update = async ({ args, query }) => {
        await Promise.all([models.User.count(), Owner.comments({ id: 1 }).create({ id: 9, body: "x" })]);
        return query(args);
      };
      const models = db.modelsOn(untyped(db.client).$extends({ query: { note: { update } } }));
      await models.Note.update(1, { title: "New" });
      expect((await User.find(3)).name).toBe("Si");
    });

    it.runIf(db.pair.dialect === "postgres")(
      "that catches a failed read of the models fails the write",
      async () => {
        const hook = async ({ args, query }) => {
          const updated = await query(args);
          await outcome(() => models.User.whereRaw({ name: "a\0" }).count());
          return updated;
        };
        const models = db.modelsOn(untyped(db.client).$extends({ query: { note: { delete: hook } } }));
        await expect(models.Note.destroy(4)).rejects.toThrow("its error was caught");
      },
    );

    it("loses nothing to a refused write that the hook of an earlier query makes late", async () => {
      let start, late, reached;
      const started = new Promise((resolve) => (start = resolve));
      const count = ({ args, query }) => {
        late = started.then(() =>
          outcome(() => models.Comment.where({ note: { authorId: 1 } }).update(1, { noteId: 3 })),
        );
        return query(args);
      };
      const update = async ({ args, query }) => {
        await models.User.count();
        await new Promise((resolve) => {
          reached = resolve;
          start();
        });
        return query(args);
      };
      const written = async ({ args, query }) => {
        const row = await query(args);
        reached();
        return row;
      };
      const query = { user: { count }, note: { update }, comment: { update: written } };
      const models = db.modelsOn(untyped(db.client).$extends({ query }));
      expect(await models.Note.update(1, { title: "New" })).toMatchObject({ title: "New" });
      expect(await late).toBe("POWERLESS");
    });

    it("on reads may use the models, also beside a write", async () => {
      const findMany = async ({ args, query }) => {
        const rows = await query(args);
        await models.User.increment(1, { orgId: await models.Comment.count() });
        return rows;
      };
      const models = db.modelsOn(untyped(db.client).$extends({ query: { note: { findMany } } }));
      await Promise.all([models.Note.ids(), models.User.update(2, { name: "Rob" }), models.Note.ids()]);
      expect((await User.find(1)).orgId).toBe(9);
    });

    describe.each(["awaits", "does not await"])("that %s a transaction of its own", (how) => {
      const add = (client, id) => client.user.create({ data: { id, name: "Log" } });
      const updateWith = async (job) => {
        let done;
        const own = ownUnder({
          async update({ args, query }) {
            const row = await query(args);
            done = job(untyped(db.client)).catch(() => undefined);
            if (how === "awaits") await done;
            return row;
          },
        });
        const updated = await outcome(() => own.update(1, { title: "New" }));
        await done;
        return [
          updated.title ?? updated,
          (await Note.find(1)).title,
          await User.where({ name: "Log" }).count(),
        ];
      };

      it("keeps all of it", async () => {
        const batch = (prisma) => prisma.$transaction([add(prisma, 8), add(prisma, 9)]);
        expect(await updateWith(batch)).toEqual(["New", "New", 2]);
        const slow = (prisma) =>
          prisma.$transaction(async (inner) => [await add(inner, 10), await pause(20), await add(inner, 11)]);
        expect(await updateWith(slow)).toEqual(["New", "New", 4]);
      });

      it("fails with it, and keeps none of either", async () => {
        const batch = (prisma) => prisma.$transaction([add(prisma, 8), add(prisma, 1)]);
        expect(await updateWith(batch)).toEqual(["USAGE", "One", 0]);
        const throwing = (prisma) =>
          prisma.$transaction(async (inner) => {
            await add(inner, 8);
            throw new RangeError("no");
          });
        expect(await updateWith(throwing)).toEqual(["USAGE", "One", 0]);
      });
    });

    it("that hides a row from reads lifts no rule's restriction by that", async () => {
      const hide = ({ args, query }) => query({ ...args, where: { AND: [args.where, { id: { not: 2 } }] } });
      const models = db.modelsOn(untyped(db.client).$extends({ query: { user: { findMany: hide } } }));
      const power = powerOf({
        free: () => models.User.where({ manager: { everyAncestor: { name: { not: "Ann" } } } }),
        ownNotes: () => models.Note.where({ author: { OR: [{ name: { contains: "bob" } }, { id: 1 }] } }),
      });
      await User.update(3, { name: "Sabob" });
      expect([await idsOf(power.free()), await idsOf(power.ownNotes())]).toEqual([[1], [1, 2]]);
    });

    it("that keeps only the key does not lose the scope", async () => {
      const own = ownUnder({ update: ({ args, query }) => query({ ...args, where: { id: args.where.id } }) });
      expect(await outcome(() => own.update(3, { authorId: 1 }))).toBe("NOT_FOUND");
      expect(await own.update(1, { title: "x" })).toMatchObject({ title: "x" });
    });

    it("that hides a row from reads keeps an update from it", async () => {
      const own = ownUnder({
        findMany: ({ args, query }) => query({ ...args, where: { AND: [args.where, { published: true }] } }),
      });
      expect(await outcome(() => own.update(2, { published: true }))).toBe("NOT_FOUND");
    });

    it("that catches its own failure never turns a lost write into a success", async () => {
      const audit = () => untyped(db.client).user.create({ data: { id: 1, name: "taken" } });
      const own = ownUnder({
        async delete({ args, query }) {
          const row = await query(args);
          await audit().catch(() => undefined);
          return row;
        },
      });
      await Comment.destroyAll();
      const destroyed = await outcome(() => own.destroy(2));
      expect([destroyed.id ?? destroyed, await Note.count()]).toEqual(
        db.pair.dialect === "postgres" ? ["USAGE", 4] : [2, 3],
      );
    });
  });

  describe("under a Prisma extension that opens a transaction", () => {
    const mark = (client) => client.$executeRaw`update users set name = 'marked' where id = 2`;
    const hooks = {
      batch:
        (prisma) =>
        async ({ args, query }) =>
          (await prisma.$transaction([mark(prisma), query(args)]))[1],
      interactive:
        (prisma) =>
        ({ model, operation, args }) =>
          prisma.$transaction(
            async (inner) => (await mark(inner), inner[model.toLowerCase()][operation](args)),
          ),
    };

    it.each(Object.keys(hooks))("all of a write stays in one (%s)", async (kind) => {
      const prisma = untyped(db.client);
      const extended = prisma.$extends({ query: { $allModels: { $allOperations: hooks[kind](prisma) } } });
      const models = untyped(defineModels)(extended, { Note: {}, User: {} });
      const notes = powerOf({
        notes: () => models.Note.where({ author: { orgId: 1 } }).permit("create", "update"),
      }).notes();
      expect(await outcome(() => notes.create({ title: "x", authorId: 3 }))).toBe("POWERLESS");
      expect(await outcome(() => notes.update(1, { title: "x", authorId: 3 }))).toBe("POWERLESS");
      expect([await Note.where({ title: "x" }).count(), (await User.find(2)).name]).toEqual([0, "Bob"]);
      await extended.$transaction(async (transaction) => {
        expect(await outcome(() => notes.using(transaction).update(1, { views: -1 }))).toBe("INVALID");
        await notes.using(transaction).update(1, { title: "x" });
      });
      expect([(await Note.find(1)).title, (await User.find(2)).name]).toEqual(["x", "marked"]);
    });
  });
}
