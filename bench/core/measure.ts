/** One contender. It returns something that depends on all its work, so that the engine cannot skip any. */
export type Work = (round: number) => number;

const ROUNDS = 15;
const ROUND_NANOSECONDS = 40e6;

function time(work: Work, calls: number): number {
  let checksum = 0;
  const start = process.hrtime.bigint();
  for (let call = 0; call < calls; call++) checksum += work(call);
  const elapsed = Number(process.hrtime.bigint() - start);
  if (Number.isNaN(checksum)) throw new Error("A contender did not return a number.");
  return elapsed / calls;
}

function callsPerRound(work: Work): number {
  let calls = 1;
  // Each pass corrects the last, since the first calls run before the engine has compiled anything.
  for (let pass = 0; pass < 8; pass++) calls = Math.ceil(ROUND_NANOSECONDS / time(work, calls));
  return calls;
}

export function median(values: readonly number[]): number {
  return values.toSorted((left, right) => left - right)[values.length >> 1] ?? NaN;
}

/** Nanoseconds per call for each contender: the median of rounds in which they take turns, after a warm-up. */
export function measure<Name extends string>(contenders: Record<Name, Work>): Record<Name, number> {
  const runs = Object.entries<Work>(contenders).map(([name, work]) => {
    return { name, work, calls: callsPerRound(work), samples: [] as number[] };
  });
  for (let round = 0; round < ROUNDS; round++) {
    for (const { work, calls, samples } of runs) samples.push(time(work, calls));
  }
  return Object.fromEntries(runs.map(({ name, samples }) => [name, median(samples)])) as Record<Name, number>;
}

export function duration(nanoseconds: number): string {
  const [scale, unit] = nanoseconds < 1e3 ? [1, "ns"] : nanoseconds < 1e6 ? [1e3, "µs"] : [1e6, "ms"];
  return `${Number((nanoseconds / scale).toPrecision(3))} ${unit}`;
}

/** Prints one row of the results table. */
export function report(work: string, figures: string, result: string): void {
  console.log(`| ${work} | ${figures} | ${result} |`);
}

export function reportSpeedup(work: string, times: { lictor: number; casl: number }, also = ""): void {
  const figures = `Lictor ${duration(times.lictor)}, CASL ${duration(times.casl)}${also}`;
  report(work, figures, `${(times.casl / times.lictor).toFixed(1)}x faster`);
}
