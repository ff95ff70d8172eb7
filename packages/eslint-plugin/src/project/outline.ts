import { LANDMARKS, type Landmark } from "../catalog/layouts.js";
import { textAt } from "./disk.js";
import { lately } from "./lately.js";

/** What a file's text shows without being parsed. It errs towards too much: a comment counts. */
export interface Outline {
  specifiers: readonly string[];
  landmarks: readonly Landmark[];
}

const SPECIFIER = /\b(?:from|import|require)\s*\(?\s*["'`]([^"'`\n]{1,300})["'`]/g;
const NAMES = Object.keys(LANDMARKS) as Landmark[];

export const outlineOf = lately((path): Outline => {
  const text = textAt(path);
  const specifiers = new Set(Array.from(text.matchAll(SPECIFIER), ([, specifier = ""]) => specifier));
  return {
    // A slice of a text keeps the whole text in memory, while a copy does not.
    specifiers: structuredClone([...specifiers]),
    landmarks: NAMES.filter((name) => LANDMARKS[name].test(text)),
  };
});
