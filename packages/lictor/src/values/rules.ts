import { InvalidError, type Issue } from "../base/errors.js";
import type { Row } from "../base/objects.js";
import { and } from "../filter/condition.js";
import type { Change, ValueRules, Writing } from "../scope/writing/value-rules.js";
import { acceptData } from "../scope/writing/write-data.js";
import { choicesOf, isSameChoice } from "./choices.js";
import { type Declaration, isBlank, misdeclared, optionFor } from "./declaration.js";
import { exist, type Question } from "./existence.js";
import { issueOfLack } from "./lacking.js";
import { askedAbout, scopeOf, sourcesOf } from "./sources.js";

const BLANK = "cannot be blank";
const NOT_LISTED = "is not one of the allowed values";

/** The declarations of one model, as its writes use them. */
export class AssignableRules implements ValueRules {
  constructor(readonly declarations: readonly Declaration[]) {}

  governs(column: string): boolean {
    return this.declarations.some(({ columns }) => columns.includes(column));
  }

  defaults(given: Row, writing: Writing): Promise<Row> {
    return this.#defaults(given, writing).catch((error: unknown) => {
      throw new InvalidError([issueOfLack(error)]);
    });
  }

  async #defaults(given: Row, writing: Writing): Promise<Row> {
    const defaults: Row = {};
    for (const declaration of this.declarations) {
      const { column, options } = declaration;
      const record = { ...given, ...defaults };
      if (record[column.name] !== undefined || options.default === undefined) continue;
      const isAssignable = async (value: Row): Promise<boolean> => {
        const change = { stored: undefined, record: { ...record, ...value }, changed: [column.name] };
        return (await problemsOf(declaration, [change], writing)).size === 0;
      };
      let chosen = defaultOf(declaration, "default", record);
      if (options.secondaryDefault !== undefined && !(await isAssignable(chosen))) {
        const secondary = defaultOf(declaration, "secondaryDefault", record);
        if (await isAssignable(secondary)) chosen = secondary;
      }
      Object.assign(defaults, chosen);
    }
    return defaults;
  }

  async check(changes: readonly Change[], writing: Writing): Promise<Issue[]> {
    const issues: Issue[] = [];
    for (const declaration of this.declarations) {
      const { columns, column, options } = declaration;
      const touching = changes.filter(({ changed }) => columns.some((name) => changed.includes(name)));
      const problems = await problemsOf(declaration, touching, writing).then(
        (found) => [...found],
        (error: unknown) => {
          if (touching.some(({ stored }) => stored)) throw error;
          const issue = issueOfLack(error);
          if (!issues.some(({ field }) => field === issue.field)) issues.push(issue);
          return [];
        },
      );
      const messages = new Set(problems.map((problem) => (options.message as string | undefined) ?? problem));
      for (const message of messages) issues.push({ field: column.name, message });
    }
    return issues;
  }
}

function defaultOf(declaration: Declaration, option: string, record: Row): Row {
  const { table, column } = declaration;
  const value = optionFor(declaration, option, record);
  if (value === undefined) return {};
  if (!table.columns) return { [column.name]: value };
  try {
    return acceptData(table, { [column.name]: value });
  } catch {
    // The program is at fault, so this must not reach the user as their invalid data.
    return misdeclared(declaration, `has a ${option} that is not ${column.expects}`);
  }
}

/** What is wrong with one field, over all these changes. */
async function problemsOf(
  declaration: Declaration,
  changes: readonly Change[],
  writing: Writing,
): Promise<Set<string>> {
  const { columns, relation, options } = declaration;
  const problems = new Set<string>();
  const questions: Question[] = [];
  for (const change of changes) {
    const { record } = change;
    // Asked even about a blank, so that a power that lacks its list fails every time.
    const sources = sourcesOf(declaration, change, writing.authority);
    const blank = columns.some((name) => {
      const value = record[name];
      // Empty text is still a key that could name a row, and a list is no blank where one value belongs.
      if (relation || Array.isArray(value) !== Boolean(options.multiple)) return (value ?? null) === null;
      return isBlank(value);
    });
    if (blank) {
      if (optionFor(declaration, "allowBlank", askedAbout(declaration, change)) !== true) problems.add(BLANK);
    } else if (!relation) {
      if (!isListed(declaration, change, sources)) problems.add(NOT_LISTED);
    } else if (sources.length > 0) {
      const condition = and(sources.map((source) => scopeOf(declaration, source).condition));
      questions.push({ record, condition });
    }
  }
  if (relation && (await exist(relation, questions, writing)).includes(false)) problems.add(NOT_LISTED);
  return problems;
}

function isListed(declaration: Declaration, change: Change, sources: readonly unknown[]): boolean {
  const { name, options } = declaration;
  const choices = sources.map((source) => choicesOf(declaration, source));
  const isAllowed = (value: unknown): boolean => choices.every((each) => each.has(value));
  const value = change.record[name];
  if (!options.multiple) return isAllowed(value);
  // Stored items may stay, unless they are hidden: then the outcome would tell which ones they are.
  const stored = change.hidden?.includes(name) ? undefined : change.stored?.[name];
  const isKept = (item: unknown): boolean =>
    Array.isArray(stored) && stored.some((old) => isSameChoice(declaration, old, item));
  return Array.isArray(value) && Array.from(value).every((item) => isAllowed(item) || isKept(item));
}
