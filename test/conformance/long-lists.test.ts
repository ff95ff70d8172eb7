/* eslint-disable @typescript-eslint/no-explicit-any -- the column is a parameter */
import { definePower } from "lictor";
import { expect, it } from "vitest";
import { onEveryPair } from "../support/pairs.js";
import { range } from "./seed.js";

const VALUES: Record<string, (index: number) => unknown> = {
  whole: (index) => index,
  big: (index) => 2n ** 60n + BigInt(index),
  price: (index) => `${index}.5`,
  ratio: (index) => index / 8,
  flag: () => true,
  label: (index) => `label ${index}`,
  code: (index) => index.toString(36),
  state: () => "live",
  token: (index) => `00000000-0000-4000-8000-${String(index).padStart(12, "0")}`,
  moment: (index) => new Date(index * 1001),
  tick: (index) => new Date(index * 500),
  dueOn: (index) => new Date(index * 43_200_000),
};

onEveryPair(
  "a filter as large as the limit",
  (db) => {
    const most = db.pair.orm === "prisma" && db.pair.dialect === "sqlite" ? 990 : 20_000;
    const stage = async () => {
      const row = Object.fromEntries(Object.entries(VALUES).map(([column, make]) => [column, make(500)]));
      await db.models.Sample.create([{ id: 1, ...row }, { id: 2 }]);
      const interval = db.pair.dialect === "mysql" ? "999 microsecond" : "'999 microseconds'";
      if (db.pair.dialect !== "sqlite")
        await db.sql(`update samples set moment = moment + interval ${interval}`);
    };

    it("works for every column type", { timeout: 120_000 }, async () => {
      await stage();
      for (const [column, make] of Object.entries(VALUES)) {
        if (!db.pair.server && !(make(1) instanceof Date)) continue;
        const among = (operator: string) =>
          db.models.Sample.where({ [column]: { [operator]: range(most).map(make) } } as any).ids();
        expect(await among("in"), column).toEqual([1]);
        if (make(1) instanceof Date) expect(await among("notIn"), column).toEqual([2]);
      }
    });

    it("works for the owner of an association or an include, whose children reuse its rule", async () => {
      const Note = db.models.Note.association("comments");
      const { Comment } = db.models;
      const times = range(most - 10).map((index) => new Date(index));
      const power = definePower(() => ({
        notes: () => Note.where({ updatedAt: { in: times } }),
        comments() {
          return Comment.where({ note: this.notes() });
        },
      }))();
      const note = await Note.create({ id: 1, title: "a", updatedAt: new Date(7) });
      await Comment.create({ id: 1, noteId: 1, body: "a" });
      expect(await power.notes().comments(note).ids()).toEqual([1]);
      expect(await power.notes().include("comments").withCount("comments").all()).toMatchObject([
        { comments: [{ id: 1 }], commentsCount: 1 },
      ]);
    });

    it("works as an OR of times", { timeout: 120_000 }, async () => {
      await stage();
      const OR = range(most).map((index) => ({ moment: VALUES.moment!(index) as Date }));
      expect(await db.models.Sample.where({ OR }).ids()).toEqual([1]);
    });
  },
  // The embedded databases try only times, which can take more than one parameter each.
  ({ engine, orm }) => (engine === "postgres" ? orm !== "kysely" : engine !== "pglite" && orm === "kysely"),
);
