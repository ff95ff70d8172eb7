const MOST_REMEMBERED = 20_000;
const LONGEST = 120;

interface Name {
  words: string;
  fits: Map<RegExp, boolean>;
}

const known = new Map<string, Name>();

function wordsOf(name: string): string {
  return name
    .slice(0, LONGEST)
    .replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g, "$1$3 $2$4")
    .replace(/[^a-zA-Z\d]+/g, " ")
    .trim()
    .toLowerCase();
}

/** Whether a name or a message fits a pattern of `catalog/names.ts`. */
export function spells(name: string | undefined, pattern: RegExp): boolean {
  if (name === undefined || name === "") return false;
  let found = known.get(name);
  if (!found) {
    if (known.size > MOST_REMEMBERED) known.clear();
    known.set(name, (found = { words: wordsOf(name), fits: new Map() }));
  }
  let fits = found.fits.get(pattern);
  if (fits === undefined) found.fits.set(pattern, (fits = pattern.test(found.words)));
  return fits;
}
