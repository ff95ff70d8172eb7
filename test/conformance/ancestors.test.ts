/* eslint-disable @typescript-eslint/no-explicit-any -- the powers are built for each pair */
import { definePower, PowerlessError, UndecidableError, UsageError } from "lictor";
import { defineTokenScopes } from "lictor/tokens";
import { beforeEach, expect, it } from "vitest";
import { onEveryPair } from "../support/pairs.js";
import { idsOf, range } from "./seed.js";

onEveryPair("ancestor filters", (db) => {
  // Folders: `whole` is who one is shared with, and `flag` restricts it. 1 > 2 > 3 > 4, 1 > 5, a cycle 6 > 7 > 6 > 8.
  beforeEach(async () => {
    const parents = [null, 1, 2, 3, 1, 7, 6, 6, 99];
    const rows = parents.map((parentId, index) => ({ id: index + 1, parentId }));
    await db.models.Sample.create(
      rows.map((row) => ({ ...row, whole: row.id === 2 || row.id === 7 ? 7 : null, flag: row.id === 3 })),
    );
  });
  const powerOf = (definitions: object): any => definePower(() => definitions as any)();
  const shared = () =>
    db.models.Sample.where({ OR: [{ whole: 7 }, { parent: { someAncestor: { whole: 7 } } }] });

  it("cover what is below a share, hide what is below a restriction, and end on a cycle", async () => {
    const { Sample } = db.models;
    expect(await idsOf(Sample.where({ parent: { someAncestor: { whole: 7 } } }))).toEqual([3, 4, 6, 7, 8]);
    expect(await idsOf(Sample.where({ parent: { someAncestor: { id: 2 } } }))).toEqual([3, 4]);
    const open = shared().where({ parent: { everyAncestor: { flag: false } } });
    expect(await idsOf(open)).toEqual([2, 3, 6, 7, 8]);
    expect([(await open.find(8)).id, await open.where({ id: 4 }).exists()]).toEqual([8, false]);
    expect(await idsOf(Sample.where({ parent: { someAncestor: { id: 1 }, flag: true } }))).toEqual([4]);
  });

  it("reach any depth, or fail rather than stop early", async () => {
    const { Sample } = db.models;
    const depth = db.pair.orm === "prisma" ? 60 : 1100;
    await Sample.create(
      range(depth, 100).map((id) => ({ id, parentId: id === 100 ? 3 : id - 1, flag: false })),
    );
    const unrestricted = Sample.where({ id: 99 + depth, parent: { everyAncestor: { flag: false } } });
    if (db.pair.dialect === "mysql") return expect(unrestricted.count()).rejects.toThrow(/database failed/);
    expect([await unrestricted.count(), await shared().count()]).toEqual([0, depth + 6]);
  });

  it("need a relation to the row's own parent", () => {
    const { Sample, Note }: any = db.models;
    expect(() => Note.where({ author: { someAncestor: {} } })).toThrow(/own parent/);
    expect(() => Sample.where({ children: { everyAncestor: {} } })).toThrow(UsageError);
    expect(() => Sample.where({ parent: { someAncestor: undefined } })).toThrow(/undefined/);
  });

  it("are decided for a record by the database, until the user moves a folder", async () => {
    const power = powerOf({ samples: shared, updatableSamples: shared });
    const rows = await db.models.Sample.orderBy("id").all();
    expect(() => power["sample?"](rows[3])).toThrow(UndecidableError);
    await power.$preload("samples", rows);
    expect(rows.filter((row) => power["sample?"](row)).map((row) => row.id)).toEqual([2, 3, 4, 6, 7, 8]);
    await power.updatableSamples().update(3, { parentId: 7 });
    expect(() => power["sample?"](rows[3])).toThrow(UndecidableError);
  });

  it("hold writes inside the shared tree", async () => {
    const power = powerOf({ creatableSamples: shared, updatableSamples: shared, destroyableSamples: shared });
    await power.creatableSamples().create({ id: 20, parentId: 4 });
    await expect(power.creatableSamples().create({ id: 21, parentId: 5 })).rejects.toThrow(PowerlessError);
    await expect(power.updatableSamples().update(3, { parentId: 5 })).rejects.toThrow(PowerlessError);
    expect(await power.updatableSamples().updateAll({ label: "seen" })).toBe(7);
    expect(await power.destroyableSamples().destroyAll()).toBe(7);
    expect(await idsOf(db.models.Sample)).toEqual([1, 5, 9]);
  });

  it("let no row be its own permission", async () => {
    const below = () => db.models.Sample.where({ parent: { someAncestor: { whole: 7 } } });
    const scope = powerOf({ creatableSamples: below }).creatableSamples();
    await expect(scope.create({ id: 20, parentId: 20, whole: 7 })).rejects.toThrow(PowerlessError);
    await db.models.Sample.create({ id: 30, parentId: 20 });
    await expect(scope.create({ id: 20, parentId: 30, whole: 7 })).rejects.toThrow(PowerlessError);
  });

  it("in a caller's filter, climb only through the rows and links that the user sees", async () => {
    const { Sample } = db.models;
    const belowRoot = (definitions: object) =>
      idsOf(
        powerOf(definitions)
          .samples()
          .where({ parent: { someAncestor: { id: 1 } } }),
      );
    expect(await belowRoot({ samples: () => Sample.where({ id: { not: 2 } }) })).toEqual([5]);
    expect(await belowRoot({ samples: () => Sample.where({ id: { not: 1 } }) })).toEqual([]);
    const sampleFields = () =>
      Sample.fields()
        .can("view")
        .cannot("view", ["parentId"], { when: { id: 3 } });
    expect(await belowRoot({ samples: () => Sample, sampleFields })).toEqual([2, 5]);
    const within = powerOf({ samples: shared }).samples();
    expect(await idsOf(within.where({ parent: { someAncestor: { flag: false } } }))).toEqual([3, 4, 6, 7, 8]);
    expect(await idsOf(within.where({ parent: { someAncestor: { id: 1 } } }))).toEqual([]);
  });

  it("cannot widen a write through a token that withholds the read", () => {
    const Power = definePower(() => ({ samples: shared, destroyableSamples: shared }));
    const token: any = defineTokenScopes(Power, { remove: ["destroyableSamples"] }).narrow(Power(), [
      "remove",
    ]);
    const unrestricted = { parent: { everyAncestor: { flag: false } } };
    expect(() => token.destroyableSamples().where(unrestricted)).toThrow(PowerlessError);
  });
});
