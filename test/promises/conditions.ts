import { inspect } from "node:util";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { stateOf } from "../../packages/lictor/src/scope/holder.js";
import { toPredicate } from "../../packages/lictor/src/scope/predicate.js";
import { idsOf, powerOf, range } from "../conformance/seed.js";
import { untyped } from "../core/models.js";
import { anns } from "./support.js";

export function conditions(db): void {
  describe("condition()", () => {
    const visible = () => powerOf(anns(db.models)).notes();

    it("joins a condition of the application's own", async () => {
      const search = db.rawAnyOf("Note", { id: 4, title: "Two" });
      expect(await db.idsWhere("Note", visible().condition(search))).toEqual([2]);
      expect(await db.idsWhere("Note", visible().condition(undefined))).toEqual([1, 2, 3]);
    });

    it.runIf(db.pair.orm === "prisma")("survives any one key that is spread beside it", async () => {
      const some = { id: { in: [2, 4] } };
      const nested = db.models.Note.where({
        NOT: { author: { name: "Bob" } },
        body: { not: "x" },
        id: { lt: 4 },
      });
      for (const scope of [visible(), nested]) {
        for (const search of [{ OR: [some] }, { AND: [some] }, { NOT: { NOT: some } }, some])
          expect(await db.idsWhere("Note", { ...scope.condition(), ...search })).toEqual([2]);
      }
      expect(await db.idsWhere("Note", visible().condition({ title: undefined }))).toEqual([1, 2, 3]);
      expect(await db.idsWhere("Note", { ...db.models.Note.condition(), AND: [] })).toEqual([1, 2, 3, 4]);
      expect(await db.idsWhere("Note", { ...db.models.Note.where({ OR: [] }).condition(), AND: [] })).toEqual(
        [],
      );
    });
  });

  describe("the cost of a filter", () => {
    it("is counted before a large rule is put into each of its relations", () => {
      const { Note, User } = db.models;
      const rule = { AND: range(5000).map((id) => ({ id: { not: -id } })) };
      const notes = powerOf({ notes: () => Note, users: () => User.where(rule) }).notes();
      expect(() => notes.where({ OR: range(7000).map(() => ({ author: {} })) })).toThrow(
        "more than 20000 values",
      );
    });

    it("does not grow with the product of two relation filters that are compared", () => {
      const { Note, User } = db.models;
      const column = untyped(stateOf(User)).table.columns.get("id");
      const compared = vi.spyOn(column, "canonical");
      onTestFinished(() => compared.mockRestore());
      const listed = { author: { OR: range(400).map((id) => ({ id })) } };
      const bounded = { author: { OR: range(4000).map((id) => ({ id: { gte: -id } })) } };
      toPredicate(untyped(stateOf(Note.where({ AND: [listed, bounded] }))).condition);
      expect(compared.mock.calls.length).toBeLessThan(250_000);
    });

    it("leaves an adapter no constant inside a junction, where relation filters settle each other", async () => {
      const never = { author: { name: "Ann" }, NOT: { author: {} } };
      const scope = db.models.Note.where({ OR: [never, { id: 3 }, { id: 4, NOT: never }] });
      expect(inspect(toPredicate(untyped(stateOf(scope)).condition), { depth: 4 })).not.toContain(
        "'constant'",
      );
      expect(await idsOf(scope)).toEqual([3, 4]);
    });

    it("allows 100 relation filters in any junction, and refuses one more", async () => {
      const { Note } = db.models;
      const each = (make, count = 100) => range(count, 2).map(make);
      const matching = (filter) => idsOf(Note.where(filter));
      expect(await matching({ OR: each((id) => ({ author: { id } })) })).toEqual([3]);
      expect(await matching({ AND: each((id) => ({ author: { id: { not: id } } })) })).toEqual([1, 2]);
      expect(await matching({ AND: each((id) => ({ NOT: { author: { id } } })) })).toEqual([1, 2, 4]);
      expect(await matching({ OR: each((id) => ({ NOT: { author: { id: { not: id } } } })) })).toEqual([
        3, 4,
      ]);
      expect(await matching({ OR: each((id) => ({ comments: { some: { id: id + 1 } } })) })).toEqual([2]);
      // Each may be met by another comment.
      expect(await matching({ AND: each((id) => ({ comments: { some: { id: 1 + (id % 2) } } })) })).toEqual([
        1,
      ]);
      expect(() => Note.where({ OR: each((id) => ({ author: { id } }), 101) })).toThrow(
        "more than 100 relation filters",
      );
    });

    it("runs 100 that cannot be gathered, except where Prisma would join more tables than SQLite allows", async () => {
      const OR = range(100).map((id) => ({ id, author: { id } }));
      // PostgreSQL would spend seconds compiling for a table that it has not measured.
      if (db.pair.dialect === "postgres") await db.sql("analyze notes, users");
      const found = idsOf(db.models.Note.where({ OR }));
      if (db.pair.name === "prisma-libsql") await expect(found).rejects.toThrow("at most 63");
      else expect(await found).toEqual([1]);
    });
  });
}
