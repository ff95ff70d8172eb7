// LICTOR_TEST_SEED picks other databases and programs, and LICTOR_TEST_ROUNDS runs more of them.
import fc from "fast-check";
import { LictorError } from "lictor";
import { expect, it } from "vitest";
import { range } from "../conformance/seed.js";
import { SEED } from "../fields/noninterference.js";
import { onEveryPair, PAIRS } from "../support/pairs.js";
import { PROGRAMS } from "./programs.js";
import { isWrite, run } from "./run-program.js";
import { install, MODELS, READ_POWERS, twins } from "./world.js";

const ROUNDS = Number(process.env.LICTOR_TEST_ROUNDS ?? 1);
const LENGTH = 16;

/** What the user is told, be it rows or a refusal. */
async function told(work: () => unknown): Promise<{ value?; refused?: string }> {
  try {
    return { value: JSON.parse(JSON.stringify((await work()) ?? null)) };
  } catch (error) {
    if (error instanceof LictorError ? error.code === "DATABASE" : (error as LictorError).code !== "CALLBACK")
      throw error;
    return { refused: (error as Error).message };
  }
}

/** Every stored value, as text. */
async function contents(db, transaction?: unknown): Promise<Set<string>> {
  const facts = new Set<string>();
  for (const model of MODELS.slice(1)) {
    for (const row of await db.sql(`select * from ${READ_POWERS[model]}`, transaction))
      for (const [name, value] of Object.entries(row))
        facts.add(`${model} ${row.id} ${name} = ${String(value)}`);
  }
  return facts;
}

function changes(before: Set<string>, after: Set<string>): string[] {
  const lacking = (one, other, sign) =>
    [...one].filter((fact) => !other.has(fact)).map((fact) => `${sign} ${fact}`);
  return [...lacking(before, after, "-"), ...lacking(after, before, "+")];
}

/** Runs a program for good. One that is refused must have changed nothing, even if the caller's transaction commits. */
async function answer(db, app, program, token) {
  const before = isWrite(program) && (await contents(db));
  const attempt = (transaction?) => told(() => run(app, app.powerFor(token), program, transaction));
  const result = await (program.using ? db.transaction(attempt) : attempt());
  if (before && result.refused)
    expect(changes(before, await contents(db)), JSON.stringify(program)).toEqual([]);
  return result;
}

/** What a write would do. */
async function rehearse(db, app, program, token, before) {
  let outcome;
  const undo = new Error("Undo.");
  await db
    .transaction(async (transaction) => {
      const result = await told(() => run(app, app.powerFor(token), program, transaction));
      outcome = { ...result, effects: changes(before, await contents(db, transaction)) };
      throw undo;
    })
    .catch((error) => expect(error).toBe(undo));
  return outcome;
}

onEveryPair("generated programs", (db) => {
  // Each pair gets programs of its own, which covers more for the same time.
  const seeds = range(ROUNDS).map((round) => SEED * 10_000 + round * 100 + PAIRS.indexOf(db.pair));

  for (const [kind, arbitrary] of PROGRAMS) {
    const sample = (seed) => fc.sample(arbitrary, { seed, numRuns: LENGTH, unbiased: true });

    it(`that ${kind} tell nothing of hidden rows and values`, async () => {
      let answered = 0;
      for (const seed of seeds) {
        const programs = sample(seed);
        const runs: Awaited<ReturnType<typeof told>>[][] = [];
        for (const world of twins(seed)) {
          const app = await install(db, world);
          runs.push([]);
          for (const [index, program] of programs.entries())
            runs.at(-1)!.push(await answer(db, app, program, index % 4 === 3 && program.token));
        }
        programs.forEach((program, index) =>
          expect(runs[1]![index], JSON.stringify(program)).toEqual(runs[0]![index]),
        );
        answered += runs[0]!.filter(({ refused }) => !refused).length;
      }
      // Refusals would prove little.
      expect(answered).toBeGreaterThanOrEqual((ROUNDS * LENGTH) / 8);
    });

    if (!/write|restricted/.test(kind)) continue;

    it(`that ${kind} do no more under a token than for its user`, async () => {
      for (const seed of seeds) {
        const app = await install(db, twins(seed)[0]);
        const before = await contents(db);
        for (const program of sample(seed).filter(isWrite)) {
          const { token, model, end } = program;
          const [user, held] = [
            await rehearse(db, app, program, undefined, before),
            await rehearse(db, app, program, token, before),
          ];
          // One forbidden row refuses a whole bulk write, and the token may not reach that row.
          if (!user.refused || !end[0].endsWith("All"))
            expect(user.effects, JSON.stringify(program)).toEqual(expect.arrayContaining(held.effects));
          if (token.includes(READ_POWERS[model]) || typeof held.value !== "object") continue;
          const sent = end.flat().flatMap((part) => (typeof part === "object" ? Object.keys(part) : []));
          expect(["id", ...sent], JSON.stringify(program)).toEqual(
            expect.arrayContaining([held.value].flat().flatMap(Object.keys)),
          );
        }
      }
    });
  }
});
