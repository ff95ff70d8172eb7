import { AsyncLocalStorage } from "node:async_hooks";
import { describe, expect, it } from "vitest";
import { untyped } from "../core/models.js";
import type { Database } from "../support/pairs.js";
import { outcome } from "./seed.js";

/** Models on a proxy that stands for the caller's transaction, as a `@Transactional()` decorator sets one up. */
export function currentTransaction(db: Database): void {
  it.runIf(db.pair.orm === "prisma")(
    "a $transaction that joins the caller's still undoes a refused write",
    async () => {
      const outcomes = await db.transaction((transaction) => {
        const joining = new Proxy(untyped(db.client), {
          get(client, name) {
            if (name === "$transaction") return (work) => work(transaction);
            return /^[$_]/.test(String(name)) ? client[name] : untyped(transaction)[name];
          },
        });
        const notes = untyped(db.modelsOn(joining)).Note.where({ author: { orgId: 1 } });
        return outcome(() => notes.update(1, { authorId: 3 }));
      });
      expect([outcomes, (await db.models.Note.find(1)).authorId]).toEqual(["POWERLESS", 1]);
    },
  );

  // Kysely's private members need the binding.
  const kinds = db.pair.orm === "kysely" ? ["binds"] : ["binds", "does not bind", "fills in"];

  describe.each(kinds)("on a proxy for the current transaction that %s methods", (kind) => {
    function setUp() {
      const current = new AsyncLocalStorage<{ transaction: unknown }>();
      const proxy = new Proxy(untyped(db.client), {
        get(client, name) {
          const transaction = current.getStore()?.transaction ?? client;
          const real = kind === "fills in" && transaction[name] === undefined ? client : transaction;
          return kind === "binds" && typeof real[name] === "function" ? real[name].bind(real) : real[name];
        },
      });
      const transactional = (work) =>
        db.transaction(async (transaction) => {
          const store = { transaction };
          try {
            return await current.run(store, work);
          } finally {
            store.transaction = undefined;
          }
        });
      const models = untyped(db.modelsOn(proxy));
      return { models, notes: models.Note.where({ author: { orgId: 1 } }), transactional };
    }
    const stored = async () =>
      (await db.models.Note.orderBy("id").limit(2).all()).map(({ title, authorId }) => [title, authorId]);

    it("writes side by side each stand or fall alone", async () => {
      const { notes, transactional } = setUp();
      const writes = [
        () => notes.update(1, { authorId: 3 }),
        async () => (await notes.update(2, { title: "New" })).title,
        () => notes.update(1, { views: -1 }),
      ];
      expect(await transactional(() => Promise.all(writes.map(outcome)))).toEqual([
        "POWERLESS",
        "New",
        "INVALID",
      ]);
      expect(await stored()).toEqual([
        ["One", 1],
        ["New", 1],
      ]);
      expect(await notes.update(1, { title: "Outside" })).toMatchObject({ title: "Outside" });
    });

    it("writes that were started together all end with it", async () => {
      const { notes, transactional } = setUp();
      let writes;
      const all = () =>
        Promise.all(
          (writes = [
            notes.update(2, { nope: 1 }),
            notes.update(1, { authorId: 3 }),
            notes.update(1, { title: "x" }),
          ]),
        );
      expect(await outcome(() => transactional(all))).toBe("INVALID");
      await Promise.allSettled(writes);
      expect((await stored())[0]).toEqual(["One", 1]);
    });

    it("a write that nobody awaits is undone although the proxy has moved on", async () => {
      const { models, transactional } = setUp();
      let write;
      await transactional(
        () =>
          new Promise((finish) => {
            const afterAdd = async () => {
              finish(undefined);
              await models.User.count();
              await models.Note.update(1, { title: "Half" });
              throw new RangeError("no");
            };
            const comments = models.Note.association("comments", { afterAdd }).comments({ id: 1 });
            write = comments.create({ body: "x" }).catch((error) => error);
          }),
      );
      expect([await write, await db.models.Comment.count()]).toEqual([expect.any(RangeError), 4]);
      expect((await stored())[0]).toEqual(["One", 1]);
    });
  });
}
