// A team workspace under a mix of requests: `node bench/database/run.js workspace [rows]`.
import assert from "node:assert/strict";
import { Pool } from "pg";
import { duration } from "../../core/measure.ts";
import { SETTINGS } from "../data.ts";
import { race, timed } from "../race.ts";
import { onDrizzle } from "./drizzle.ts";
import { onKysely } from "./kysely.ts";
import { columnsOf, MODELS, SETTING_NAMES } from "./models.ts";
import { onPrisma } from "./prisma.ts";
import { type Application, MIX, type RequestName, type Visit } from "./requests.ts";
import { countOf, seedStatements } from "./seed.ts";

const ROWS = Number(process.argv[3] ?? 100_000);
const SECONDS = Number(process.argv[4] ?? 50);
const ORMS = ["Drizzle", "Kysely", "Prisma"];
const REQUESTS = Object.keys(MIX) as RequestName[];

// One connection, so that every contender talks to the same server process.
const pool = new Pool({ connectionString: process.argv[2], options: SETTINGS, max: 1, idleTimeoutMillis: 0 });
const contenders: Record<string, Application> = { ...onDrizzle(pool), ...onKysely(pool), ...onPrisma(pool) };
const names = Object.keys(contenders);

for (const statement of seedStatements(ROWS)) await pool.query(statement);
await pool.query("vacuum analyze");

/** A user at their own rows. By the way that rows were dealt, those have the user's own number. */
function visitOf(round: number): Visit {
  const userId = 1 + ((round * 37) % countOf("User", ROWS));
  const within = (model: string): number => 1 + ((userId - 1) % countOf(model, ROWS));
  const setting = SETTING_NAMES[round % SETTING_NAMES.length] as Visit["setting"];
  return {
    userId,
    teamId: within("Team"),
    projectId: within("Project"),
    taskId: userId,
    documentId: userId,
    setting,
    commentId: 0,
  };
}

/** Runs every request once, and gives what `measure` makes of each. */
async function serve<Result>(
  name: string,
  visit: Visit,
  measure: (request: () => PromiseLike<unknown>) => Promise<Result>,
): Promise<Result[]> {
  const results = [];
  for (const request of REQUESTS) {
    const work = async (): Promise<unknown> => {
      const answer = await contenders[name]?.[request](visit);
      if (request === "create a comment" && answer)
        visit = { ...visit, commentId: (answer as { id: number }).id };
      return answer;
    };
    results.push(await measure(work));
  }
  return results;
}

/** An answer without what may differ: how a refusal or a hidden value shows, and the number of a new comment. */
async function answerOf(request: () => PromiseLike<unknown>): Promise<unknown> {
  const answer = await request().then(undefined, () => null);
  const isNew = (answer as { body?: string } | null)?.body === "Agreed.";
  return JSON.parse(
    JSON.stringify(answer ?? null, (key, value: unknown) =>
      key && (value === null || (isNew && key === "id")) ? undefined : value,
    ),
  );
}

for (let round = 0; round < SETTING_NAMES.length; round++) {
  const own = visitOf(round);
  const { rows } = await pool.query(`select "documentId" from shares where "userId" = $1`, [own.userId]);
  // The same user in the team where they only view and at a shared document, and then among strangers.
  const next = (id: number, model: string, by: number): number => 1 + ((id - 1 + by) % countOf(model, ROWS));
  const away = (by: number, documentId: number): Visit => ({
    ...own,
    teamId: next(own.teamId, "Team", by),
    projectId: next(own.projectId, "Project", by),
    taskId: own.taskId + by,
    documentId,
    commentId: own.userId + 1,
  });
  for (const visit of round < 3 ? [own, away(1, rows[0].documentId), away(5, own.documentId + 1)] : [own]) {
    await serve("hand-written Kysely", visit, answerOf); // So that its writes are there for everyone to read.
    const expected = await serve("hand-written Kysely", visit, answerOf);
    assert.equal(expected.includes(null), visit !== own);
    for (const name of names) {
      const answers = await serve(name, visit, answerOf);
      REQUESTS.forEach((request, at) =>
        assert.deepEqual(answers[at], expected[at], `${name} differs on "${request}".`),
      );
    }
  }
}

const time = (name: string, round: number): Promise<number[]> => serve(name, visitOf(round), timed);
// As in a server that has been up for a while: compiled, and past the writes that each look for triggers.
await race(names, { rounds: 250 }, time);
const { rounds, medians } = await race(names, { seconds: SECONDS }, time);
const server = (await pool.query("show server_version")).rows[0].server_version;
await pool.end();

const overMix = (name: string): number =>
  REQUESTS.reduce((sum, request, at) => sum + (medians[name]?.[at] ?? NaN) * (MIX[request] / 100), 0);
function row(title: string, timeOf: (name: string) => number): string {
  const ours = ORMS.map((orm) => {
    const lictor = timeOf(`Lictor on ${orm}`);
    return `${duration(lictor)} (${(lictor / timeOf(`hand-written ${orm}`)).toFixed(2)}x)`;
  });
  return `| ${[title, ...ours, duration(timeOf("ZenStack 3")), duration(timeOf("@casl/prisma"))].join(" | ")} |`;
}

console.log(
  `| Request | ${ORMS.map((orm) => `Lictor on ${orm}`).join(" | ")} | ZenStack 3 | @casl/prisma |\n|${" --- |".repeat(6)}`,
);
REQUESTS.forEach((request, at) =>
  console.log(row(`${request} (${MIX[request]}%)`, (name) => medians[name]?.[at] ?? NaN)),
);
console.log(row("**the mix**", overMix));
const columns = Object.keys(MODELS).reduce((sum, model) => sum + 1 + columnsOf(model).length, 0);
console.log(`
${Object.keys(MODELS).length} models, ${columns} columns, ${ROWS.toLocaleString("en")} rows. In brackets: against hand-written code on the same ORM.
Medians of ${rounds} rounds, on Node ${process.versions.node} and PostgreSQL ${parseFloat(server)}. All gave the same answers.`);
