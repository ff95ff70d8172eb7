/* eslint-disable @typescript-eslint/no-explicit-any -- generated reads have no static type */
// LICTOR_TEST_SEED picks other databases and reads.
import fc from "fast-check";
import { definePower, LictorError } from "lictor";
import { expect, it } from "vitest";
import { range } from "../conformance/seed.js";
import type { Database } from "../support/pairs.js";
import { hiddenIn, VIEWS } from "./views.js";

export const SEED = Number(process.env.LICTOR_TEST_SEED ?? 1);
const WORLDS = 3;
const READS = 60;

const text = fc.constantFrom("a", "b", "ab");
const id = fc.integer({ min: 1, max: 4 });
const orNull = <Value>(values: fc.Arbitrary<Value>) => fc.option(values, { freq: 4 });

export const COLUMNS: Record<string, Record<string, fc.Arbitrary<unknown>>> = {
  User: { name: text, orgId: orNull(id), managerId: orNull(id), admin: fc.boolean() },
  Note: {
    authorId: id,
    orgId: orNull(id),
    title: text,
    body: orNull(text),
    secrecy: orNull(text),
    published: fc.boolean(),
  },
  Comment: { noteId: orNull(id), authorId: orNull(id), body: text, approved: fc.boolean() },
};
export const RELATIONS: Record<string, Record<string, [model: string, many: boolean]>> = {
  User: {
    notes: ["Note", true],
    comments: ["Comment", true],
    manager: ["User", false],
    reports: ["User", true],
  },
  Note: { author: ["User", false], comments: ["Comment", true] },
  Comment: { note: ["Note", false], author: ["User", false] },
};
const MODELS = Object.keys(COLUMNS);
const SIZES: Record<string, number> = { User: 4, Note: 8, Comment: 8 };

type World = Record<string, any[]>;

function powerOn({ models: { User, Note, Comment } }: Database): any {
  return definePower(() => ({
    users: () => User,
    notes: () => Note.where({ OR: [{ authorId: 1 }, { published: true }] }),
    comments: () => Comment,
    userFields: () => VIEWS.User(User),
    noteFields: () => VIEWS.Note(Note),
    commentFields: () => VIEWS.Comment(Comment),
  }))();
}

const byModel = <Value>(make: (model: string) => Value) =>
  Object.fromEntries(MODELS.map((model) => [model, make(model)]));

const worlds: fc.Arbitrary<World> = fc.record(
  byModel((model) =>
    fc.tuple(...range(SIZES[model]!).map((key) => fc.record({ id: fc.constant(key), ...COLUMNS[model] }))),
  ),
);

/** `world`, with each hidden value taken from `donor`. */
function twinOf(world: World, donor: World): World {
  return byModel((model) =>
    world[model]!.map((row, index) => ({
      ...row,
      ...Object.fromEntries(hiddenIn(world, model, row).map((name) => [name, donor[model]![index][name]])),
    })),
  );
}

export function filters(model: string, depth: number): fc.Arbitrary<object> {
  const leaves = Object.entries(COLUMNS[model]!).map(([name, values]) =>
    fc.tuple(values, fc.nat(5)).map(([value, choice]) => {
      if (value === null) return { [name]: { isNull: choice < 3 } };
      const own =
        { string: ["contains", "startsWith", "lt"], number: ["gt", "lte"] }[typeof value as string] ?? [];
      const operator = ["eq", "not", "in", ...own][choice] ?? "eq";
      return { [name]: { [operator]: operator === "in" ? [value] : value } };
    }),
  );
  if (depth === 0) return fc.oneof(...leaves);
  const inner = filters(model, depth - 1);
  const related = Object.entries(RELATIONS[model]!).map(([name, [target, many]]) =>
    fc
      .tuple(filters(target, depth - 1), fc.constantFrom("some", "every", "none"))
      .map(([filter, quantifier]) => ({ [name]: many ? { [quantifier]: filter } : filter })),
  );
  return fc.oneof(
    fc.oneof(...leaves),
    fc.oneof(...related),
    inner.map((filter) => ({ NOT: filter })),
    fc
      .tuple(fc.constantFrom("AND", "OR"), inner, inner)
      .map(([logic, ...operands]) => ({ [logic]: operands })),
  );
}

export const sometimes = <Value>(values: fc.Arbitrary<Value>) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: 2 }, { arbitrary: values, weight: 1 });

function shapes(model: string, depth: number): fc.Arbitrary<any> {
  const includes = Object.entries(RELATIONS[model]!).map(([name, [target]]) =>
    depth === 0 ? fc.constant(undefined) : fc.tuple(fc.constant(name), sometimes(shapes(target, depth - 1))),
  );
  return fc.record({
    where: filters(model, depth + 1),
    order: sometimes(
      fc.tuple(fc.constantFrom(...Object.keys(COLUMNS[model]!)), fc.constantFrom("asc", "desc")),
    ),
    page: sometimes(fc.tuple(id, fc.nat(1))),
    include: fc.oneof(fc.constant(undefined), fc.oneof(...includes)),
  });
}

const reads = fc.oneof(
  ...MODELS.map((model) =>
    fc.record({
      model: fc.constant(model),
      shape: shapes(model, 1),
      method: fc.constantFrom("all", "all", "all", "first", "count", "exists", "ids", "find", "restrict"),
      key: id,
    }),
  ),
);

function shaped(scope: any, { where, order, page, include }: any): any {
  scope = scope.where(where);
  if (order) scope = scope.orderBy(...order);
  if (page) scope = scope.limit(page[0]).offset(page[1]);
  if (!include) return scope;
  return scope.include(include[0], include[1] && { refine: (related: any) => shaped(related, include[1]) });
}

/** What the user is told, be it rows or a refusal. */
async function answer(db: Database, power: any, { model, shape, method, key }: any): Promise<unknown> {
  const bare = (db.models as any)[model];
  try {
    if (method === "restrict") {
      const relation = shape.include?.[0] ?? Object.keys(RELATIONS[model]!)[0];
      const record = await power.$restrict(bare, await bare.include(relation).find(key)).$preload();
      return JSON.stringify([record, record.$fields("view"), await record.$related(relation)]);
    }
    if (method === "find") return await shaped(power.$for(bare), { ...shape, page: undefined }).find(key);
    return await shaped(power.$for(bare), shape)[method]();
  } catch (error) {
    if (!(error instanceof LictorError)) throw error;
    return { refused: error.message };
  }
}

export function noninterference(db: Database): void {
  async function answersIn(world: World, asked: any[]) {
    await db.reset();
    for (const model of MODELS) await (db.models as any)[model].create(world[model]);
    const [power, answers, truths] = [powerOn(db), [] as any[], [] as string[]];
    for (const read of asked) {
      answers.push(await answer(db, power, read));
      truths.push((await (db.models as any)[read.model].where(read.shape.where).orderBy("id").ids()).join());
    }
    return { answers, truths };
  }

  it("give the same answer to every read", { timeout: 120_000 }, async () => {
    const seen = { answered: 0, telling: 0 };
    for (const round of range(WORLDS)) {
      const seed = SEED * 1000 + round;
      const [world, donor] = fc.sample(worlds, { seed, numRuns: 2, unbiased: true });
      const asked = fc.sample(reads, { seed, numRuns: READS, unbiased: true });
      const one = await answersIn(world!, asked);
      const other = await answersIn(twinOf(world!, donor!), asked);
      asked.forEach((read, index) => {
        expect(other.answers[index], JSON.stringify(read)).toEqual(one.answers[index]);
        if (one.answers[index]?.refused) return;
        seen.answered++;
        if (one.truths[index] !== other.truths[index]) seen.telling++;
      });
    }
    // Refusals would prove little, and so would filters that cannot tell the two apart even with no power in the way.
    expect(seen.answered).toBeGreaterThan(WORLDS * READS * 0.5);
    expect(seen.telling).toBeGreaterThan(WORLDS * READS * 0.1);
  });
}
