import { toList } from "../base/objects.js";
import type { Authority } from "../scope/authority.js";
import { choicesOf, isPart, isSameChoice } from "./choices.js";
import { type Declaration, isBlank, misdeclared } from "./declaration.js";
import { valueIn } from "./field.js";
import { sourcesOf } from "./sources.js";
import type { Viewed } from "./viewed.js";

/** The values that a record's field may take, each once. A stored one that is no longer allowed comes first. */
export function listValues(
  declaration: Declaration,
  viewed: Viewed,
  authority: Authority | undefined,
  includeStored: boolean,
): unknown[] {
  const { column, options } = declaration;
  const sources = sourcesOf(declaration, viewed, authority);
  // A range is the one source that may be too wide to list, so a list leads if there is one.
  const leading = Math.max(0, sources.findIndex(isList));
  const choices = sources.map((source) => choicesOf(declaration, source));
  const isAllowed = (value: unknown): boolean => choices.every((each) => each.has(value));
  const first =
    choices[leading] ?? misdeclared(declaration, "can only be listed under a power, and there is none");
  const allowed = first.list().filter((value) => choices.every((each) => each === first || each.has(value)));

  const stored =
    includeStored && column.name in viewed.shown ? valueIn(declaration, viewed.stored) : undefined;
  const kept = isBlank(stored) ? [] : options.multiple ? toList(stored) : [stored];
  const seen = new Set<unknown>();
  return [...kept.filter((value) => !isAllowed(value)), ...allowed].filter((value, index, all) => {
    const identity = (!isPart(declaration) && column.canonical?.(value)) || value;
    if (typeof identity !== "object") return !seen.has(identity) && seen.add(identity);
    return all.findIndex((other) => isSameChoice(declaration, other, value)) === index;
  });
}

function isList(source: unknown): boolean {
  return !source || Array.isArray(source) || source instanceof Set;
}
