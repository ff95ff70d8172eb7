import type { Row } from "../base/objects.js";
import { isDate } from "../base/realms.js";
import { ALL, columnsRead, type Condition, NONE } from "../filter/condition.js";
import { compile } from "../filter/evaluate.js";
import type { Relation } from "../filter/table.js";
import { acceptColumns, fingerprinter } from "../scope/keys.js";
import { selectAmong } from "../scope/reading/lookup.js";
import type { Writing } from "../scope/writing/value-rules.js";

/** Whether the row that a record points to matches a condition. */
export interface Question {
  readonly record: Row;
  readonly condition: Condition;
}

/** What one write has found out, so that it asks nothing twice. */
interface Notebook {
  /** By the spelling of a condition, then by key. */
  readonly answers: Map<string, Map<string, boolean>>;
  /** A number for each thing in a condition that has no spelling. */
  readonly numbers: Map<unknown, number>;
  readonly spellings: Map<Condition, string>;
}

const notebooks = new WeakMap<Writing, Notebook>();

/** The members of a condition that hold other conditions. */
const NESTED = ["operand", "operands", "onward"];

/** The same text for two conditions that were built alike, as a function of the record does for each row. */
function spell(notebook: Notebook, condition: Condition): string {
  const known = notebook.spellings.get(condition);
  if (known !== undefined) return known;
  const part = (value: unknown): string => {
    if (isDate(value)) return `@${value.getTime()}`;
    if (!notebook.numbers.has(value)) notebook.numbers.set(value, notebook.numbers.size);
    return `${notebook.numbers.get(value)}`;
  };
  // Every member takes part: two conditions that were spelt alike would share their answers.
  const parts = Object.entries({ ...condition, sight: undefined }).map(
    ([name, member]: [string, unknown]) => {
      const each = (item: unknown): string =>
        NESTED.includes(name) ? spell(notebook, item as Condition) : part(item);
      return Array.isArray(member) ? `[${member.map(each).join()}]` : each(member);
    },
  );
  const spelling = `(${parts.join()})`;
  notebook.spellings.set(condition, spelling);
  return spelling;
}

/**
 * Answers many questions about one relation at once. All the conditions that memory can decide share one query, and
 * each distinct condition that only the database can decide takes one.
 */
export async function exist(
  relation: Relation,
  questions: readonly Question[],
  writing: Writing,
): Promise<boolean[]> {
  const { target, columns, targetColumns: by } = relation;
  const write = writing.continues ?? writing;
  const notebook: Notebook = notebooks.get(write) ?? {
    answers: new Map(),
    numbers: new Map(),
    spellings: new Map(),
  };
  notebooks.set(write, notebook);
  const keyOf = fingerprinter(target, by);

  const open = new Map<Map<string, boolean>, { condition: Condition; keys: Row[] }>();
  const readers = questions.map(({ record, condition }) => {
    const join = Object.fromEntries(by.map((name, index) => [name, record[columns[index] as string]]));
    const key = acceptColumns(target, by, join);
    if (!key || condition === NONE) return () => false;
    const page = JSON.stringify([target.name, by, spell(notebook, condition)]);
    const answers: Map<string, boolean> = notebook.answers.get(page) ?? new Map();
    notebook.answers.set(page, answers);
    if (!answers.has(keyOf(key))) {
      answers.set(keyOf(key), false);
      if (!open.has(answers)) open.set(answers, { condition, keys: [] });
      open.get(answers)?.keys.push(key);
    }
    return () => answers.get(keyOf(key)) === true;
  });

  const inMemory = open.size > 1 ? [...open].filter(([, { condition }]) => !condition.needsDatabase) : [];
  if (inMemory.length > 0) {
    const read = new Set([...by, ...inMemory.flatMap(([, { condition }]) => columnsRead(condition))]);
    const wanted = inMemory.flatMap(([, { keys }]) => keys);
    const rows = await selectAmong(writing.adapter, target, wanted, ALL, { by, columns: [...read] });
    const byKey = new Map(rows.map((row) => [keyOf(row), row]));
    for (const [answers, { condition, keys }] of inMemory) {
      const matches = compile(target, condition);
      for (const key of keys.map(keyOf)) {
        const row = byKey.get(key);
        answers.set(key, row !== undefined && matches(row));
      }
      open.delete(answers);
    }
  }
  for (const [answers, { condition, keys }] of open) {
    const rows = await selectAmong(writing.adapter, target, keys, condition, { by, columns: by });
    for (const row of rows) answers.set(keyOf(row), true);
  }
  return readers.map((read) => read());
}
