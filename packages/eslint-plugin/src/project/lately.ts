const FRESH_FOR_MS = 5000;

let moment: { time: number } | undefined;

/** Stands for the running `atOneMoment`, if there is one. */
export const currentMoment = (): object | undefined => moment;

/** Runs something that reports on the disk as it is now, such as an audit. What it has seen is not looked at again. */
export function atOneMoment<Result>(run: () => Result): Result {
  const outer = moment;
  moment = { time: Date.now() };
  try {
    return run();
  } finally {
    moment = outer;
  }
}

/**
 * Makes a look at the disk remember its answers for a few seconds: an editor keeps the rules loaded while files come
 * and go. An answer that was slow to find lasts longer, so that renewing it takes at most a hundredth of the time.
 */
export function lately<Value>(find: (key: string) => Value): (key: string) => Value {
  const answers = new Map<string, { value: Value; until: number }>();
  return (key) => {
    const known = answers.get(key);
    if (known && known.until > (moment?.time ?? Date.now())) return known.value;
    const start = Date.now();
    const value = find(key);
    const end = Date.now();
    answers.set(key, { value, until: end + Math.max(FRESH_FOR_MS, 100 * (end - start)) });
    return value;
  };
}
