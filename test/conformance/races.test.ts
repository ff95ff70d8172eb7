import { setTimeout as pause } from "node:timers/promises";
import { sql } from "drizzle-orm";
import { NotFoundError, PowerlessError } from "lictor";
import { beforeEach, expect, it } from "vitest";
import { onEveryPair } from "../support/pairs.js";
import { powerOf, range, seed } from "./seed.js";

const WAITING = {
  postgres:
    "select 1 as one from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'",
  mysql: `select 1 from information_schema.innodb_trx join information_schema.processlist on id = trx_mysql_thread_id
    where db = database() and trx_state = 'LOCK WAIT'`,
};

onEveryPair(
  "two connections on one row",
  (db) => {
    beforeEach(() => seed(db));

    /** Starts `write` while another connection has run `rival` uncommitted, and commits once `write` waits for it. */
    async function race(rival: string, write: () => Promise<unknown>): Promise<unknown> {
      const { outcome } = await db.transaction(async (transaction) => {
        await db.sql(rival, transaction);
        let settled = false;
        const outcome = write()
          .catch((error: unknown) => error)
          .finally(() => (settled = true));
        // MariaDB refreshes its table of transactions only when nobody has read it for a tenth of a second.
        do await pause(db.pair.dialect === "mysql" ? 150 : 10);
        while (!settled && (await db.sql(WAITING[db.pair.dialect as "postgres" | "mysql"])).length === 0);
        expect(settled, "the write waits for the row").toBe(false);
        return { outcome };
      });
      return outcome;
    }
    const own = () => db.models.Note.where({ authorId: 2 });
    const giveAway = "update notes set author_id = 3 where id = 3";

    it("does not update a row that has just left the scope", async () => {
      expect(await race(giveAway, () => own().update(3, { title: "mine", authorId: 2 }))).toBeInstanceOf(
        NotFoundError,
      );
      expect(await db.models.Note.find(3)).toMatchObject({ title: "Three", authorId: 3 });
    });

    it("does not destroy one, by a rule on a relation either", async () => {
      const scope = db.models.Note.where({ author: { name: "Bob" } });
      expect(await race(giveAway, () => scope.destroy(3))).toBeInstanceOf(NotFoundError);
      expect(await db.models.Note.count()).toBe(4);
    });

    it.each([
      ["update", (notes) => notes.update(3, { views: 1 })],
      ["update back into it", (notes) => notes.update(3, { authorId: 2 })],
      ["increment", (notes) => notes.increment(3, { views: 1 })],
      ["updateAll", (notes) => notes.updateAll({ views: 1 })],
      ["destroy", (notes) => notes.destroy(3)],
      ["destroyAll", (notes) => notes.destroyAll()],
    ])("spares one that has just come under a parent that the rule excludes: %s", async (_name, write) => {
      const { Note } = db.models;
      const notes = Note.where({ title: "Three", NOT: { author: { name: "Cy" } } });
      const outcome = await race(giveAway, () => write(notes));
      expect(outcome instanceof NotFoundError ? 0 : outcome).toBe(0);
      expect(await Note.find(3)).toMatchObject({ title: "Three", authorId: 3, views: 0 });
    });

    it.runIf(db.pair.orm === "drizzle").each([
      ["update", (notes) => notes.update(3, { authorId: 2 })],
      ["destroy", (notes) => notes.destroy(3)],
      ["destroyAll", (notes) => notes.where({ title: "Three" }).destroyAll()],
    ])("spares one that raw SQL now excludes: %s", async (_name, write) => {
      const notes = db.models.Note.whereRaw(
        sql`not exists (select 1 from users where users.id = notes.author_id and name = 'Cy')` as never,
      );
      const outcome = await race(giveAway, () => write(notes));
      expect(outcome instanceof NotFoundError ? 0 : outcome).toBe(0);
      expect(await db.models.Note.find(3)).toMatchObject({ authorId: 3 });
    });

    it.each([
      ["destroy", (notes) => notes.destroy(3)],
      ["destroyAll", (notes) => notes.where({ id: 3 }).destroyAll()],
    ])("shows a removal's callback the row as the other left it: %s", async (_name, write) => {
      const User = db.models.User.association("notes", {
        beforeRemove({ record }) {
          if (record.title === "Kept") throw new Error("refused");
        },
      });
      const notes = User.notes(await User.find(2));
      const outcome = await race("update notes set title = 'Kept' where id = 3", () => write(notes));
      expect(outcome).toMatchObject({ message: "refused" });
      expect((await db.models.Note.find(3)).title).toBe("Kept");
    });

    it("leaves such a row out of a bulk write", async () => {
      expect(
        await race(giveAway, () =>
          db.models.Note.where({ authorId: { in: [1, 2] } }).updateAll({ views: 9 }),
        ),
      ).toBe(2);
      expect((await db.models.Note.find(3)).views).toBe(0);
    });

    it("judges the end of a write by the row as the other left it", async () => {
      const scope = db.models.Note.where({ OR: [{ authorId: 2 }, { published: true }] });
      expect(await race(giveAway, () => scope.update(3, { published: false }))).toBeInstanceOf(
        PowerlessError,
      );
      expect((await db.models.Note.find(3)).published).toBe(true);
    });

    it("judges a field by the row as it is now, in a transaction that has read it before", async () => {
      const { Note } = db.models;
      await db.models.Comment.destroyAll();
      const when = { published: false, author: { orgId: 1 } };
      const notes = powerOf({
        notes: () => Note.permit("update", "destroy"),
        noteFields: () => Note.fields().can(["view", "update"], ["title"], { when }),
      }).notes();
      await db.transaction(async (transaction) => {
        await Note.using(transaction).all();
        await db.sql("update notes set published = true, title = 'Secret' where id = 2");
        await expect(notes.using(transaction).update(2, { title: "Late" })).rejects.toThrow(PowerlessError);
        expect(await notes.using(transaction).destroy(2)).toEqual({ id: 2 });
      });
    });

    it("lets one of many claim a row", async () => {
      const claim = (orgId: number) =>
        db.models.Note.where({ orgId: { isNull: true } })
          .afterUpdate({ orgId })
          .update(4, { orgId });
      const outcomes = await Promise.allSettled(range(8).map(claim));
      const winners = outcomes.flatMap((outcome) =>
        outcome.status === "fulfilled" ? outcome.value.orgId : [],
      );
      expect(winners).toEqual([(await db.models.Note.find(4)).orgId]);
      expect(
        outcomes.filter((outcome) => "reason" in outcome && outcome.reason instanceof NotFoundError),
      ).toHaveLength(7);
    });
  },
  (pair) => pair.server,
);
