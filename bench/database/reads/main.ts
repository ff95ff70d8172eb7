import assert from "node:assert/strict";
import { Pool } from "pg";
import { median } from "../../core/measure.ts";
import { SETTINGS } from "../data.ts";
import { ACCOUNTS, type Reads, SEED } from "./data.ts";
import { onDrizzle } from "./drizzle.ts";
import { onKysely } from "./kysely.ts";
import { onPrisma } from "./prisma.ts";
import { onSqlite } from "./sqlite.ts";

const WARM_UP_SECONDS = 1.3;
const SECONDS = 1.5;

// One connection, so that both contenders talk to the same server process.
const pool = new Pool({ connectionString: process.argv[2], options: SETTINGS, max: 1, idleTimeoutMillis: 0 });
await pool.query(SEED);
await pool.query("vacuum analyze");

/** The median milliseconds per request of each contender. They take turns request by request, and at going first. */
async function race(contenders: Reads[string][], seconds: number): Promise<number[]> {
  const runs = contenders.map((request) => ({ request, times: [] as number[] }));
  const turns = [...runs];
  for (const end = performance.now() + seconds * 1000; performance.now() < end;) {
    for (const account of ACCOUNTS) {
      for (const { request, times } of turns.reverse()) {
        const start = performance.now();
        await request(account);
        times.push(performance.now() - start);
      }
    }
  }
  return runs.map(({ times }) => median(times));
}

async function compare(name: string, lictor: Reads[string], byHand: Reads[string]): Promise<string> {
  for (const account of ACCOUNTS) {
    const answer = await byHand(account);
    assert.ok(Array.isArray(answer) ? answer.length > 0 : answer, `${name} finds nothing.`);
    assert.deepEqual(await lictor(account), answer, `${name} gives another answer.`);
  }
  await race([lictor, byHand], WARM_UP_SECONDS);
  const [ours = NaN, theirs = NaN] = await race([lictor, byHand], SECONDS);
  return `${(ours / theirs).toFixed(2)}x of ${Number(theirs.toPrecision(2))} ms`;
}

const orms = [await onDrizzle(pool), await onKysely(pool), await onPrisma(pool)];
console.log("| Read | Drizzle | Kysely | Prisma |\n| --- | --- | --- | --- |");
for (const name of Object.keys(orms[0]?.[0] ?? {})) {
  const cells = [];
  for (const [{ [name]: lictor }, { [name]: byHand }] of orms)
    cells.push(lictor && byHand ? await compare(name, lictor, byHand) : "");
  console.log(`| ${name} | ${cells.join(" | ")} |`);
}
console.log(`| mine or shared, on SQLite | ${await compare("SQLite", ...onSqlite())} | | |`);
await pool.end();
