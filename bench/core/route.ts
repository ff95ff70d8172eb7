// Throughput of a guarded route against the same route unguarded, over loopback.
import assert from "node:assert/strict";
import { fork } from "node:child_process";
import { once } from "node:events";
import autocannon from "autocannon";
import { median, report } from "./measure.js";

const ROUNDS = 15;
const SECONDS = 1;

async function start(framework: string, kind: string): Promise<{ url: string; stop(): void }> {
  const child = fork(new URL("route-server.ts", import.meta.url), [framework, kind]);
  const [port] = (await once(child, "message")) as [number];
  return { url: `http://127.0.0.1:${port}/notes`, stop: () => child.disconnect() };
}

async function throughput(url: string, duration = SECONDS): Promise<number> {
  const result = await autocannon({ url, duration, connections: 20 });
  assert.equal(result.non2xx + result.errors, 0);
  return result.requests.total / result.duration;
}

for (const framework of ["Express", "Fastify"]) {
  const [plain, guarded] = await Promise.all([start(framework, "plain"), start(framework, "guarded")]);
  assert.equal(await (await fetch(guarded.url)).text(), await (await fetch(plain.url)).text());
  for (const { url } of [plain, guarded]) await throughput(url, 3);

  const rounds: { plain: number; guarded: number }[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    rounds.push({ plain: await throughput(plain.url), guarded: await throughput(guarded.url) });
  }
  plain.stop();
  guarded.stop();

  const share = median(rounds.map((round) => round.guarded / round.plain));
  const rate = (kind: "plain" | "guarded"): string =>
    `${median(rounds.map((round) => round[kind])).toFixed(0)}/s`;
  const figures = `guarded ${rate("guarded")}, unguarded ${rate("plain")}`;
  report(`a guarded ${framework} route`, figures, `${(share * 100).toFixed(0)}%`);
}
