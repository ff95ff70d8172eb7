import { median } from "../core/measure.ts";

/**
 * The median of what `time` gives for each contender, over at least this many seconds and rounds. They take turns in a new order each
 * round, so that nobody always inherits the same rival's garbage or warm caches.
 */
export async function race<Name extends string>(
  names: readonly Name[],
  { seconds = 0, rounds: least = 3 },
  time: (name: Name, round: number) => Promise<readonly number[]>,
): Promise<{ rounds: number; medians: Record<Name, number[]> }> {
  const samples = new Map(names.map((name) => [name, [] as (readonly number[])[]]));
  const end = performance.now() + seconds * 1000;
  let rounds = 0;
  for (; rounds < least || performance.now() < end; rounds++) {
    const waiting = [...names];
    while (waiting.length > 0) {
      const [name] = waiting.splice(Math.floor(Math.random() * waiting.length), 1) as [Name];
      samples.get(name)?.push(await time(name, rounds));
    }
  }
  const medians = [...samples].map(([name, all]) => [
    name,
    (all[0] ?? []).map((_, at) => median(all.map((each) => each[at] ?? NaN))),
  ]);
  return { rounds, medians: Object.fromEntries(medians) as Record<Name, number[]> };
}

/** In nanoseconds. */
export async function timed(work: () => PromiseLike<unknown>): Promise<number> {
  const start = process.hrtime.bigint();
  await work();
  return Number(process.hrtime.bigint() - start);
}
