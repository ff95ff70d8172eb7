const FRESH_FOR_MS = 5000;

/**
 * Makes a look at the disk remember its answers for a few seconds: an editor keeps the rules loaded while files come
 * and go. An answer that was slow to find lasts longer, so that renewing it takes at most a hundredth of the time.
 */
export function lately<Value>(find: (key: string) => Value): (key: string) => Value {
  const answers = new Map<string, { value: Value; until: number }>();
  return (key) => {
    const start = Date.now();
    const known = answers.get(key);
    if (known && known.until > start) return known.value;
    const value = find(key);
    const end = Date.now();
    answers.set(key, { value, until: end + Math.max(FRESH_FOR_MS, 100 * (end - start)) });
    return value;
  };
}
