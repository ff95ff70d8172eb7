const MOST_REMEMBERED = 20_000;
const LONGEST = 120;
const known = new Map<string, string>();

function wordsOf(name: string): string {
  let words = known.get(name);
  if (words === undefined) {
    if (known.size > MOST_REMEMBERED) known.clear();
    words = name
      .slice(0, LONGEST)
      .replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g, "$1$3 $2$4")
      .replace(/[^a-zA-Z\d]+/g, " ")
      .trim()
      .toLowerCase();
    known.set(name, words);
  }
  return words;
}

/** Whether a name or a message fits a pattern of `catalog/names.ts`. */
export function spells(name: string | undefined, pattern: RegExp): boolean {
  return name !== undefined && name !== "" && pattern.test(wordsOf(name));
}
