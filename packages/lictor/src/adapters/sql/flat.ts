import type { SqlWriter } from "./writer.js";

// A query builder walks every nested fragment each time that it compiles a statement, at more cost than Lictor's own
// work for a request. So a condition's text is gathered first, and the builder gets one template for each subquery.

/** Text with the builder's own fragments in its gaps. It has one more part than fragments. */
export interface Flat<Fragment> {
  readonly parts: readonly string[];
  readonly fragments: readonly Fragment[];
}

const NO_TEXT = ["", ""];

function lift<Fragment>(fragment: Fragment): Flat<Fragment> {
  return { parts: NO_TEXT, fragments: [fragment] };
}

/** `textAt` gives what comes before each piece, and after the last. */
function concatenate<Fragment>(
  pieces: readonly Flat<Fragment>[],
  textAt: (index: number) => string,
): Flat<Fragment> {
  const parts: string[] = [];
  const fragments: Fragment[] = [];
  let text = textAt(0);
  pieces.forEach((piece, index) => {
    text += piece.parts[0] as string;
    piece.fragments.forEach((fragment, at) => {
      parts.push(text);
      fragments.push(fragment);
      text = piece.parts[at + 1] as string;
    });
    text += textAt(index + 1);
  });
  parts.push(text);
  return { parts, fragments };
}

/** Past this, a template's fragments would be too many to pass as arguments. */
const MAX_FRAGMENTS = 1000;

export function toFragment<Fragment>(
  writer: SqlWriter<Fragment>,
  { parts, fragments }: Flat<Fragment>,
): Fragment {
  if (parts === NO_TEXT) return fragments[0] as Fragment;
  if (fragments.length <= MAX_FRAGMENTS)
    return writer.sql(Object.assign([...parts], { raw: parts }), ...fragments);
  const runs: Fragment[] = [];
  for (let start = 0; start < fragments.length; start += MAX_FRAGMENTS) {
    const end = start + MAX_FRAGMENTS;
    const own = end < fragments.length ? [...parts.slice(start, end), ""] : parts.slice(start);
    runs.push(toFragment(writer, { parts: own, fragments: fragments.slice(start, end) }));
  }
  return writer.join(runs, "");
}

/** A writer that leaves only names, values and subqueries to `writer`. It calls `counted` before each value. */
export function flatWriter<Fragment>(
  writer: SqlWriter<Fragment>,
  counted: () => void,
): SqlWriter<Flat<Fragment>> {
  const { existsApart, subquery, from } = writer;
  const own = (flat: Flat<Fragment>): Fragment => toFragment(writer, flat);
  return {
    dialect: writer.dialect,
    sql: (strings, ...pieces) => concatenate(pieces, (index) => strings[index] as string),
    join: (pieces, separator) =>
      concatenate(pieces, (index) => (index > 0 && index < pieces.length ? separator : "")),
    tableName: (table) => writer.tableName(table),
    column: (source, name) => lift(writer.column(source, name)),
    value(value, table, column) {
      counted();
      return lift(writer.value(value, table, column));
    },
    exists: (source, condition) => lift(writer.exists(source, own(condition))),
    existsApart:
      existsApart && ((source, condition) => lift(existsApart.call(writer, source, own(condition)))),
    subquery:
      subquery &&
      ((source, columns, condition) => lift(subquery.call(writer, source, columns.map(own), own(condition)))),
    from: from && ((source) => lift(from.call(writer, source))),
    raw: (condition, source) => lift(writer.raw(condition, source)),
  };
}
