import fc from "fast-check";
import { type Pair, STATES } from "../support/fixture.js";
import { PRISMA_VERSION } from "../support/prisma-generate.js";
import { type Plain, ScopeOperand, type World } from "./oracle.js";

type Arbitrary<Value = unknown> = fc.Arbitrary<Value>;

const DAY = 86_400_000;
const ROWS = 14;
const SLUGS = ["red", "green", "blue", "é"];

/** Letters that some collation or pattern language takes for others. */
const AWKWARD = [..."aAeéÉßsSıİ%_!\\'\"*?[ \t😀😁\uFFFD\uFFFF\u{10FFFF}\uD7FF\u0301\u200B"];

/** Values that a database's JSON functions are apt to take for each other. */
const IN_JSON = [1, "1", true, "true", 0, false, "", "x", "X", "x ", 1.5, "é", '"x"', "null", "[1]"];
const PATHS = [["a"], ["a"], ["a", "b"], ["a", 0], ["a", "0", "b"], ["a.b"], [0], ["é $"]];
const DOCUMENTS = [
  ...IN_JSON.map((value, index) => ({ a: value, "a.b": IN_JSON.at(-index), "é $": value })),
  ...IN_JSON.slice(0, 8).flatMap((value) => [{ a: { b: value, 0: value } }, { a: [value] }, [value]]),
  { a: [{ b: 1 }] },
  { a: null },
  [],
  false,
];

const text = fc.oneof(
  { weight: 4, arbitrary: fc.string({ unit: fc.constantFrom(...AWKWARD), maxLength: 4 }) },
  fc.string({ unit: "binary", maxLength: 6 }).filter((value) => !value.includes("\0")),
);

function around<Value>(
  base: Arbitrary<Value>,
  neighbours: (value: Value) => unknown[],
): Arbitrary<unknown[]> {
  return fc.array(base, { minLength: 3, maxLength: 3 }).map((values) => values.flatMap(neighbours));
}

function times(step: number): Arbitrary<unknown[]> {
  const steps = fc
    .integer({ min: -20_000, max: 40_000 })
    .chain((day) => fc.nat(DAY / step - 1).map((part) => day * DAY + part * step));
  return around(steps, (time) => [new Date(time), new Date(time + step)]);
}

/** For each column a few values, close enough to each other that a sloppy comparison mixes them up. */
function pools({ dialect, orm }: Pair): Arbitrary<Record<string, unknown[]>> {
  const most = 10n ** (dialect === "sqlite" ? 10n : 19n);
  return fc.record({
    whole: around(fc.integer({ max: 2 ** 31 - 2 }), (value) => [value, value + 1]),
    big: around(fc.bigInt(-(2n ** 63n), 2n ** 63n - 2n), (value) => [value, value + 1n]),
    price: around(fc.tuple(fc.bigInt(-most, most), fc.nat(999)), ([whole, part]) => [
      `${whole}.${part}`,
      `${whole}.${part}1`,
      `${whole}`,
    ]),
    ratio: around(
      fc.integer().map((value) => value / 7),
      // Prisma 6 rounds a number to 16 digits before it sends it.
      (value) =>
        orm === "prisma" && PRISMA_VERSION.startsWith("6.")
          ? [Number(value.toPrecision(15))]
          : [value, value * (1 + 2 ** -52)],
    ),
    rough: around(fc.integer({ min: -4000, max: 4000 }), (value) => [value / 4, (value + 1) / 4]),
    flag: fc.constant([true, false]),
    label: around(text, (value) => [value, value.toUpperCase(), `${value} `, `a${value}`]),
    code: around(fc.stringMatching(/^[abAB]{1,3}$/), (value) => [value, value.toLowerCase()]),
    state: fc.constant([...STATES]),
    token: around(fc.uuid(), (value) => [value]),
    moment: times(1),
    tick: times(1000),
    dueOn: times(DAY),
    extra: fc.constant(DOCUMENTS),
    // Some of these lead nowhere, and some would if case or trailing spaces were ignored.
    parentId: fc.constant([1, 2, 3, 4, 5, 6, 99]),
    tagSlug: fc.constant([...SLUGS, "RED", "green ", "e"]),
  });
}

export interface Scene {
  readonly world: World;
  readonly pools: Record<string, unknown[]>;
}

export function scenes(pair: Pair): Arbitrary<Scene> {
  return pools(pair).chain((values) => {
    const cells = Object.entries(values).map(([name, pool]) => [
      name,
      fc.option(fc.constantFrom(...pool), { freq: 4 }),
    ]);
    const samples = fc.array(fc.record<Plain>(Object.fromEntries(cells)), {
      minLength: ROWS,
      maxLength: ROWS,
    });
    return samples.map((rows) => ({
      pools: { ...values, id: [1, 2, 7, ROWS], slug: values.tagSlug!, weight: [0, 1, 2] },
      world: {
        Sample: rows.map((row, index) => ({ id: index + 1, ...row })),
        Tag: SLUGS.map((slug, index) => ({ slug, weight: index === 0 ? null : index % 2 })),
      },
    }));
  });
}

/** Other ways to write a value, and values that lie between two that the column can hold. */
function variantsOf(pair: Pair, column: string, value: unknown): unknown[] {
  if (value instanceof Date) return [value, value, new Date(+value + 1), new Date(+value - 1)];
  // Elsewhere the ORM has no type for a UUID, which is then plain text.
  if (column === "token" && (pair.dialect === "postgres" || pair.orm === "kysely"))
    return [value, String(value).toUpperCase()];
  if (column === "price") return [value, String(value).includes(".") ? `${value}00` : `${value}.0`];
  return [value];
}

export interface Reach {
  /** Whether filters may cross relations or match text, which leaves the record check to the database. */
  readonly database: boolean;
  /** Whether they may order text, where each collation is right in its own way. */
  readonly collation?: boolean;
}

function columnFilter(pair: Pair, { pools }: Scene, column: string, reach: Reach): Arbitrary<Plain> {
  const value = fc.constantFrom(...pools[column]!.flatMap((item) => variantsOf(pair, column, item)));
  const list = fc.array(value, { maxLength: 3 });
  const isText = ["label", "code", "tagSlug", "slug"].includes(column);
  const unordered = [
    "flag",
    "state",
    "token",
    ...(pair.orm === "drizzle" && pair.dialect === "sqlite" ? ["big"] : []),
  ];
  const qualified: Arbitrary<Plain>[] = [];
  const operators: Record<string, Arbitrary> = { isNull: fc.boolean() };
  if (column !== "extra") Object.assign(operators, { eq: value, not: value, in: list, notIn: list });
  if (isText ? reach.collation : column !== "extra" && !unordered.includes(column)) {
    Object.assign(operators, { lt: value, lte: value, gt: value, gte: value });
  }
  if (isText && reach.database) {
    const piece = fc
      .tuple(value, fc.nat(2), fc.nat(3))
      .map(([whole, start, length]) => [...String(whole)].slice(start, start + length).join(""));
    const part = fc.oneof(value, piece);
    Object.assign(operators, { contains: part, startsWith: part, endsWith: part });
    // What the case of other letters is, each database decides for itself.
    const isAscii = pools[column]!.every(
      (item) => !/[^\0-\x7f]/.test(String(item).replace(/\P{Cased}/gu, "")),
    );
    const recased = part.chain((item) => fc.constantFrom(item, String(item).toUpperCase()));
    const how = fc.constantFrom("eq", "not", "contains", "startsWith", "endsWith");
    if (isAscii || reach.collation)
      qualified.push(fc.tuple(how, recased).map(([word, item]) => ({ [word]: item, ignoreCase: true })));
  }
  if (column === "extra" && reach.database) {
    const [path, held] = [fc.constantFrom(...PATHS), fc.constantFrom(...IN_JSON)];
    const some = fc.array(held, { minLength: 2, maxLength: 6 });
    qualified.push(
      ...Object.entries({ eq: held, not: held, in: some, notIn: some }).map(([word, operand]) =>
        fc.record({ path, [word]: operand as Arbitrary }).map((only) => ({ ...only })),
      ),
    );
  }
  const one = fc.oneof(
    ...Object.entries(operators).map(([operator, operand]) => fc.record({ [operator]: operand })),
  );
  const written = fc.oneof(
    { weight: 6, arbitrary: one.map((only) => ({ ...only })) },
    merged(one),
    ...qualified.map((arbitrary) => ({ weight: 3, arbitrary })),
    ...(column === "extra" ? [] : [value]),
  );
  return written.map((operand) => ({ [column]: operand }));
}

function merged(part: Arbitrary<Plain>): Arbitrary<Plain> {
  return fc.tuple(part, part).map(([one, other]) => ({ ...one, ...other }));
}

export function filters(pair: Pair, scene: Scene, reach: Reach): Arbitrary<Plain> {
  const columns = {
    Sample: [...Object.keys(scene.world.Sample![0]!), "label", "label", "code", "extra"],
    Tag: ["slug", "weight"],
  };
  const filterOf = (model: "Sample" | "Tag") => {
    const leaf = fc.oneof(...columns[model].map((column) => columnFilter(pair, scene, column, reach)));
    return fc.memo((depth): Arbitrary<Plain> => {
      if (depth <= 1) return leaf;
      const own = of[model](depth - 1);
      const logic = [
        merged(own),
        own.map((NOT) => ({ NOT })),
        fc.array(own, { maxLength: 2 }).map((AND) => ({ AND })),
        fc.array(own, { maxLength: 4 }).map((OR) => ({ OR })),
      ];
      const operand = (target: "Sample" | "Tag") => {
        const filter = of[target](depth - 1);
        return fc.oneof(
          { weight: 6, arbitrary: filter },
          { weight: 2, arbitrary: filter.map((inner) => new ScopeOperand(inner)) },
          fc.constantFrom(null, {}),
        );
      };
      const quantified = fc
        .tuple(fc.constantFrom("some", "every", "none"), operand("Sample"))
        .map(([word, inner]) => ({ [word]: inner }));
      const relations =
        model === "Tag"
          ? { samples: quantified }
          : { parent: operand("Sample"), tag: operand("Tag"), children: quantified };
      const crossing = Object.entries(relations).map(([name, related]) =>
        (related as Arbitrary).map((inner) => ({ [name]: inner })),
      );
      const climbing = fc
        .tuple(fc.constantFrom("someAncestor", "everyAncestor"), operand("Sample"))
        .map(([word, inner]) => ({ parent: { [word]: inner } }));
      if (model === "Sample") crossing.push(climbing);
      return fc.oneof({ weight: 2, arbitrary: leaf }, ...logic, ...(reach.database ? crossing : []));
    });
  };
  const of = { Sample: filterOf("Sample"), Tag: filterOf("Tag") };
  return of.Sample(5);
}
