/* eslint-disable @typescript-eslint/no-explicit-any -- generated filters have no static type */
// LICTOR_TEST_CASES sets the number of filters per pair, and LICTOR_TEST_SEED picks other ones.
import fc from "fast-check";
import { definePower, UndecidableError } from "lictor";
import { expect, it } from "vitest";
import { relationsOf } from "../support/fixture.js";
import { type Database, onEveryPair } from "../support/pairs.js";
import { filters, type Reach, type Scene, scenes } from "./arbitraries.js";
import { matches, type Plain, ScopeOperand } from "./oracle.js";

const CASES = Number(process.env.LICTOR_TEST_CASES ?? 2000);
const SEED = Number(process.env.LICTOR_TEST_SEED ?? 1);
const CASES_PER_SCENE = 100;

const Power = definePower((scope: any) => ({ samples: () => scope }));

/** The generated filter, with real scopes where it stands for them. */
function realize(db: Database, model: string, filter: any): any {
  if (filter === null) return null;
  if (filter instanceof ScopeOperand)
    return (db.models as any)[model].where(realize(db, model, filter.filter));
  const mapValues = (object: any, map: (value: any, key: string) => unknown) =>
    Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));
  return mapValues(filter, (value, key) => {
    if (key === "AND" || key === "OR") return value.map((part: Plain) => realize(db, model, part));
    if (key === "NOT") return realize(db, model, value);
    const relation = relationsOf(model).find(({ name }) => name === key);
    if (!relation) return value;
    const operand = (inner: unknown) => realize(db, relation.target, inner);
    const climbs = Object.keys(value ?? {}).some((word) => word.endsWith("Ancestor"));
    return relation.many || climbs ? mapValues(value, operand) : operand(value);
  });
}

async function stage(db: Database, { world }: Scene) {
  await db.reset();
  await db.models.Tag.create(world.Tag!);
  await db.models.Sample.create(world.Sample!);
  // Microseconds, which the database keeps and a Date cannot show.
  const interval = { postgres: "interval '999 microseconds'", mysql: "interval 999 microsecond", sqlite: "" }[
    db.pair.dialect
  ];
  if (interval) await db.sql(`update samples set moment = moment + ${interval} where id % 2 = 0`);
  return db.models.Sample.orderBy("id").all();
}

async function run(db: Database, reach: Reach, cases: number, seed: number) {
  const seen = { cases: 0, split: 0, inMemory: 0 };
  const sorted = (ids: number[]) => ids.toSorted((one, other) => one - other);
  const staged = fc.sample(scenes(db.pair), { seed, numRuns: Math.ceil(cases / CASES_PER_SCENE) });
  for (const [round, scene] of staged.entries()) {
    const rows = await stage(db, scene);
    const everyId = rows.map((row) => row.id);
    const agrees = async (generated: Plain) => {
      const filter = realize(db, "Sample", generated);
      const scope = db.models.Sample.where(filter);
      const listed = sorted(await scope.ids());
      const others = await db.models.Sample.where({ NOT: filter }).ids();
      expect(sorted([...listed, ...others]), "the filter and its NOT split the table").toEqual(everyId);

      if (!reach.collation) {
        const meant = scene.world.Sample!.filter((row) => matches(scene.world, "Sample", row, generated));
        expect(listed, "the list is what the oracle selects").toEqual(meant.map((row) => row.id));
      }

      const power: any = Power(scope);
      try {
        power["sample?"](rows[0]);
        seen.inMemory++;
      } catch (error) {
        if (!(error instanceof UndecidableError)) throw error;
        await power.$preload("samples", rows);
      }
      const checked = everyId.filter((_id, index) => power["sample?"](rows[index]));
      expect(checked, "the record check agrees with the list").toEqual(listed);
      seen.cases++;
      if (listed.length > 0 && others.length > 0) seen.split++;
    };
    const property = fc.asyncProperty(filters(db.pair, scene, reach), agrees);
    await fc.assert(property, { seed: seed + round, numRuns: CASES_PER_SCENE, includeErrorInReport: true });
  }
  // Filters that select all rows or none would prove little.
  expect(seen.cases).toBeGreaterThanOrEqual(cases);
  expect(seen.split).toBeGreaterThan(cases * 0.4);
  return seen;
}

const WRITTEN = [
  "whole",
  "big",
  "price",
  "ratio",
  "rough",
  "flag",
  "label",
  "code",
  "state",
  "token",
  "moment",
  "tick",
  "dueOn",
];

/** Each write under a generated end condition succeeds exactly if the oracle finds its rows inside afterwards. */
async function runWrites(db: Database, reach: Reach, cases: number, seed: number) {
  const [scene] = fc.sample(scenes(db.pair), { seed, numRuns: 1 }) as [Scene];
  await stage(db, scene);
  const { Sample } = db.models as any;
  let rows = scene.world.Sample! as any[];
  const picks = fc.tuple(filters(db.pair, scene, reach), fc.nat(), fc.nat(), fc.constantFrom(...WRITTEN));
  let accepted = 0;
  for (const [round, [generated, one, other, column]] of fc
    .sample(picks, { seed, numRuns: cases })
    .entries()) {
    const filter = realize(db, "Sample", generated);
    const { id, whole } = rows[one % rows.length];
    const donor = scene.world.Sample![other % scene.world.Sample!.length]!;
    const data = { [column]: donor[column] };
    const few = rows.slice(0, 2).map((row) => row.id);
    const by = whole > 0 ? -1 : 1;
    const ending = Sample.afterUpdate(filter);
    const fresh = { ...donor, id: 5000 + round };
    const writes: [ids: number[], change: Plain, write: () => Promise<unknown>][] = [
      [[id], data, () => ending.update(id, data)],
      [
        few,
        data,
        () =>
          Sample.where({ id: { in: few } })
            .afterUpdate(filter)
            .updateAll(data),
      ],
      [[id], { whole: whole + by }, () => ending.increment(id, { whole: by })],
      [[id], data, () => ending.upsert({ id, ...data }, { on: ["id"] })],
      // Across relations, a new row is not judged as a stored one is.
      [[fresh.id], fresh, () => Sample.where(filter).create([fresh, fresh], { skipDuplicates: true })],
    ];
    const [ids, change, write] = writes[round % (reach.database ? 4 : 5)]!;
    const after =
      change === fresh
        ? [...rows, fresh]
        : rows.map((row) => (ids.includes(row.id) ? { ...row, ...change } : row));
    const world = { ...scene.world, Sample: after };
    const meant = after.every((row) => !ids.includes(row.id) || matches(world, "Sample", row, generated));
    const got = await write().then(
      () => "written",
      (error) => error.code ?? error,
    );
    expect(got, fc.stringify([generated, ids, change])).toBe(meant ? "written" : "POWERLESS");
    if (meant) [rows, accepted] = [after, accepted + 1];
  }
  expect(await Sample.orderBy("id").all()).toMatchObject(
    rows.map(({ id, whole, label, flag }) => ({ id, whole, label, flag })),
  );
  expect(Math.min(accepted, cases - accepted)).toBeGreaterThan(cases / 10);
}

onEveryPair("list, check and oracle", (db) => {
  const timeout = CASES * 100;

  it("agree on a row's own columns, decided in memory", { timeout }, async () => {
    const seen = await run(db, { database: false }, CASES / 2, SEED);
    // Only MySQL's FLOAT is left to the database.
    expect(seen.inMemory).toBeGreaterThanOrEqual(seen.cases * (db.pair.dialect === "mysql" ? 0.75 : 1));
  });

  it("agree across relations and on text matches", { timeout }, async () => {
    const seen = await run(db, { database: true }, CASES / 2, SEED + 100_000);
    expect(seen.inMemory).toBeLessThan(seen.cases * 0.6);
  });

  it("agree with the writes on where a row ends", { timeout }, async () => {
    for (const database of [false, true]) await runWrites(db, { database }, CASES / 25, SEED + 300_000);
  });

  it("agree with each other on the order of text", { timeout }, async () => {
    await run(db, { database: true, collation: true }, CASES / 20, SEED + 200_000);
  });
});
