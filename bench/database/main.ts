import assert from "node:assert/strict";
import { Pool } from "pg";
import { duration, median, report } from "../core/measure.ts";
import { onDrizzle } from "./contenders/drizzle.ts";
import { onKysely } from "./contenders/kysely.ts";
import { onPrisma } from "./contenders/prisma.ts";
import { onZenStack } from "./contenders/zenstack.ts";
import { ACCOUNTS, ANSWER, PAGE, type Request, SEED, SETTINGS } from "./data.ts";
import { indexesUsedBy } from "./plan.ts";

const WARM_UP_SECONDS = 15;
const SECONDS = 35;
const ORMS = ["Drizzle", "Kysely", "Prisma"] as const;

// One connection, so that every contender talks to the same server process.
const pool = new Pool({ connectionString: process.argv[2], options: SETTINGS, max: 1, idleTimeoutMillis: 0 });
const requests = { ...onDrizzle(pool), ...onKysely(pool), ...onPrisma(pool), ...onZenStack(pool) };
type Name = keyof typeof requests;
const contenders = Object.entries(requests) as [Name, Request][];

await pool.query(SEED);
await pool.query("vacuum analyze");

const indexes = new Set<string>();
for (const account of ACCOUNTS) {
  const { rows } = await pool.query(ANSWER, [account.teamId]);
  assert.equal(rows.length, PAGE);
  for (const [name, request] of contenders) {
    assert.deepEqual(await request(account), rows, `${name} gave another page.`);
  }
  for (const orm of ORMS) {
    const used = await indexesUsedBy(pool, () => requests[`Lictor on ${orm}`](account));
    assert.deepEqual(used, await indexesUsedBy(pool, () => requests[`hand-written ${orm}`](account)));
    assert.ok(used.includes("notes_by_time"), `${orm} does not page through the index.`);
    for (const index of used) indexes.add(index);
  }
}

/** Nanoseconds per request in each round. In a round, every contender in turn serves every account once. */
async function race(seconds: number): Promise<Map<Name, number[]>> {
  const rounds = new Map(contenders.map(([name]) => [name, [] as number[]]));
  const end = performance.now() + seconds * 1000;
  while (performance.now() < end) {
    // Shuffled, so that nobody always inherits the same rival's garbage or warm caches.
    const waiting = [...contenders];
    while (waiting.length > 0) {
      for (const [name, request] of waiting.splice(Math.floor(Math.random() * waiting.length), 1)) {
        const start = process.hrtime.bigint();
        for (const account of ACCOUNTS) await request(account);
        rounds.get(name)?.push(Number(process.hrtime.bigint() - start) / ACCOUNTS.length);
      }
    }
  }
  return rounds;
}

await race(WARM_UP_SECONDS);
const rounds = await race(SECONDS);
const {
  rows: [server],
} = await pool.query("show server_version");
await pool.end();

function compare(ours: Name, theirs: Name): void {
  const [time, rival] = [median(rounds.get(ours) ?? []), median(rounds.get(theirs) ?? [])];
  const figures = `${ours} ${duration(time)}, ${theirs} ${duration(rival)}`;
  const ratio = time / rival;
  report("page of 50", figures, `${ratio.toFixed(3)}x the time`);
}

console.log("| Work | Figures | Result |\n| --- | --- | --- |");
for (const orm of ORMS) compare(`Lictor on ${orm}`, `hand-written ${orm}`);
for (const peer of ["ZenStack 3", "@casl/prisma"] as const) {
  for (const orm of ORMS) compare(`Lictor on ${orm}`, peer);
}
console.log(`
Medians of ${rounds.get("ZenStack 3")?.length} rounds of ${ACCOUNTS.length} requests, on Node ${process.versions.node} and PostgreSQL ${parseFloat(server.server_version)}.
All gave the same pages. Lictor and the hand-written queries used the same indexes: ${[...indexes].join(", ")}.`);
