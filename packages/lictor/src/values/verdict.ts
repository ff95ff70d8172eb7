import { isEqual } from "../base/objects.js";
import { and } from "../filter/condition.js";
import type { Authority } from "../scope/authority.js";
import type { Change, Writing } from "../scope/writing/value-rules.js";
import { choicesOf, isSameChoice } from "./choices.js";
import { type Declaration, isBlank, optionFor } from "./declaration.js";
import { exist, type Question } from "./existence.js";
import { isMisshapen, valueIn } from "./field.js";
import { askedAbout, scopeOf, sourcesOf } from "./sources.js";

const BLANK = "cannot be blank";
const MISSHAPEN = "must be inside an object";
const NOT_LISTED = "is not one of the allowed values";

/** What is wrong with one field of one change: nothing, a problem, or for a relation a question for the database. */
export function verdictOn(
  declaration: Declaration,
  change: Change,
  authority: Authority | undefined,
): string | Question | undefined {
  const { columns, relation, options } = declaration;
  const { record } = change;
  if (isMisshapen(declaration, record)) return MISSHAPEN;
  // Asked even about a blank, so that a power that lacks its list fails every time.
  const sources = sourcesOf(declaration, change, authority);
  const values = relation ? columns.map((name) => record[name]) : [valueIn(declaration, record)];
  const blank = values.some((value) => {
    // Empty text is still a key that could name a row, and a list is no blank where one value belongs.
    if (relation || Array.isArray(value) !== Boolean(options.multiple)) return (value ?? null) === null;
    return isBlank(value);
  });
  if (blank)
    return optionFor(declaration, "allowBlank", askedAbout(declaration, change)) === true ? undefined : BLANK;
  if (!relation) return isListed(declaration, change, sources) ? undefined : NOT_LISTED;
  if (sources.length === 0) return undefined;
  return { record, condition: and(sources.map((source) => scopeOf(declaration, source).condition)) };
}

/** What is wrong with one field, over all these changes. */
export async function problemsOf(
  declaration: Declaration,
  changes: readonly Change[],
  writing: Writing,
): Promise<Set<string>> {
  const { relation } = declaration;
  const verdicts = changes.map((change) => verdictOn(declaration, change, writing.authority));
  const problems = new Set(verdicts.filter((verdict) => typeof verdict === "string"));
  const questions = verdicts.filter((verdict) => typeof verdict === "object");
  if (relation && (await exist(relation, questions, writing)).includes(false)) problems.add(NOT_LISTED);
  return problems;
}

/** The field's stored value, unless it is hidden: then the outcome of a write would tell what it is. */
function knownValue(declaration: Declaration, { hidden, stored }: Change): unknown {
  return hidden?.includes(declaration.column.name) ? undefined : valueIn(declaration, stored);
}

/** Whether a change sets the field. A key keeps its value when only the rest of its column changes. */
export function touches(declaration: Declaration, change: Change): boolean {
  const { columns, column, path } = declaration;
  const { stored, record, changed, hidden } = change;
  if (!columns.some((name) => changed.includes(name))) return false;
  if (path.length === 0 || !stored || hidden?.includes(column.name) || isMisshapen(declaration, record))
    return true;
  return !isEqual(valueIn(declaration, record), valueIn(declaration, stored));
}

function isListed(declaration: Declaration, change: Change, sources: readonly unknown[]): boolean {
  const choices = sources.map((source) => choicesOf(declaration, source));
  const isAllowed = (value: unknown): boolean => choices.every((each) => each.has(value));
  const value = valueIn(declaration, change.record);
  if (!declaration.options.multiple) return isAllowed(value);
  // Stored items may stay.
  const stored = knownValue(declaration, change);
  const isKept = (item: unknown): boolean =>
    Array.isArray(stored) && stored.some((old) => isSameChoice(declaration, old, item));
  return Array.isArray(value) && Array.from(value).every((item) => isAllowed(item) || isKept(item));
}
