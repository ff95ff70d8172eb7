import { isPosition } from "../../filter/stored-grammar.js";
import type { Extension } from "../../scope/extension.js";
import { columnOf } from "../columns/column.js";
import { exactly, likePattern, SIGNS } from "./comparisons.js";
import { literal, type Source, type SqlWriter } from "./writer.js";

type Of<Kind> = Extract<Extension, { kind: Kind }>;

function patternOf({ how, value }: Of<"match">): string {
  const literal = value.replace(/[!%_]/g, "!$&");
  return `${how === "startsWith" ? "" : "%"}${literal}${how === "endsWith" ? "" : "%"}`;
}

/** SQLite's LIKE ignores case, takes U+FFFD to U+FFFF for one letter, and has a length limit. */
function matchOnSqlite<Fragment>(writer: SqlWriter<Fragment>, source: Source, node: Of<"match">): Fragment {
  const { sql } = writer;
  const [column, value] = [writer.column(source, node.column), writer.value(node.value, source.table)];
  if (node.how === "eq") return sql`${column} = ${value} collate nocase`;
  const folds = node.ignoreCase || !columnOf(source.table, node.column).canonical;
  const [text, part] = folds ? [sql`lower(${column})`, sql`lower(${value})`] : [column, value];
  if (node.how === "contains") return sql`instr(${text}, ${part}) > 0`;
  if (node.how === "startsWith") return sql`instr(${text}, ${part}) = 1`;
  if (node.value === "") return sql`${column} is not null`;
  const length = literal(writer, [...node.value].length);
  return sql`substr(${text}, -${length}) = ${part}`;
}

export function writeMatch<Fragment>(
  writer: SqlWriter<Fragment>,
  source: Source,
  node: Of<"match">,
): Fragment {
  const { sql, dialect } = writer;
  if (dialect === "sqlite") return matchOnSqlite(writer, source, node);
  const { table } = source;
  const column = writer.column(source, node.column);
  const value = (): Fragment => writer.value(node.how === "eq" ? node.value : patternOf(node), table);
  const pattern = (): Fragment => likePattern(writer, source, node.column, patternOf(node));
  if (!node.ignoreCase) {
    const isPadded = dialect === "postgres" && columnOf(table, node.column).description.type === "char";
    const text = isPadded ? sql`${column}::text` : (exactly(writer, source, node.column) ?? column);
    return sql`${text} like ${pattern()}`;
  }
  // These are the forms that an index on lower(column), and one of trigrams, serve.
  if (dialect === "postgres")
    return node.how === "eq"
      ? sql`lower(${column}::text) = lower(${value()})`
      : sql`${column}::text ilike ${pattern()}`;
  // Letter by letter, since the collation would ignore accents and trailing spaces too.
  const fold = (text: Fragment): Fragment => sql`cast(lower(convert(${text} using utf8mb4)) as binary)`;
  return node.how === "eq"
    ? sql`${fold(column)} = ${fold(value())}`
    : sql`${fold(column)} like ${fold(value())} escape '!'`;
}

/** Only PostgreSQL has arrays. The cast makes citext exact, and the plain test is the one that an index serves. */
export function writeHasSome<Fragment>(
  writer: SqlWriter<Fragment>,
  source: Source,
  node: Of<"hasSome">,
): Fragment {
  const { sql } = writer;
  const { table } = source;
  const column = writer.column(source, node.column);
  const { description, items } = columnOf(table, node.column);
  const type = description.type === "array" && description.of.type;
  // Spelt out here, since a driver may not know how to send a list of an enum or of citext.
  const quoted = (): string[] => node.values.map((item) => `"${String(item).replace(/["\\]/g, "\\$&")}"`);
  const list = (): Fragment =>
    type === "text" || type === "enum"
      ? writer.value(`{${quoted().join()}}`, table)
      : writer.value(node.values, table, node.column);
  return type === "text" && items?.canonical
    ? sql`(${column} && ${list()} and ${column}::text[] && ${list()})`
    : sql`${column} && ${list()}`;
}

/** A path in the syntax of SQLite and MySQL, with those of its beginnings that have to be lists. */
interface Spelling {
  readonly path: string;
  readonly lists: readonly string[];
}

/** As on PostgreSQL, digits are a position in a list and a key in an object. */
export function spellingsOf(steps: readonly string[]): Spelling[] {
  return steps.reduce<Spelling[]>(
    (spellings, step) =>
      spellings.flatMap(({ path, lists }) => [
        { path: `${path}."${step}"`, lists },
        ...(isPosition(step) ? [{ path: `${path}[${step}]`, lists: [...lists, path] }] : []),
      ]),
    [{ path: "$", lists: [] }],
  );
}

/**
 * The column as JSON that a path can be read from. Unlike jsonb, PostgreSQL's json holds NUL and half a surrogate pair,
 * and fails on reading past one, so those become U+FFFD. SQLite holds any text, and fails if that is not JSON.
 */
function readable<Fragment>({ sql, dialect }: SqlWriter<Fragment>, column: Fragment): Fragment {
  if (dialect === "mysql") return column;
  if (dialect === "sqlite") {
    // Text in a blob comes first, as SQLite takes some short ones for its binary JSON.
    const text = sql`cast(${column} as text)`;
    return sql`case when typeof(${column}) = 'blob' then case when json_valid(${text}) then ${text} else ${column} end when json_valid(${column}) then ${column} end`;
  }
  // With the escaped backslashes respelt, each one that is left begins an escape.
  const text = sql`replace(${column}::text, '\\\\', '\\u005c')`;
  const unreadable = sql`'\\\\u0000|\\\\ud[89ab]..(?!\\\\ud[c-f])|(?<!\\\\ud[89ab]..)\\\\ud[c-f]..'`;
  return sql`case when pg_typeof(${column}) = 'jsonb'::regtype then ${column}::jsonb else regexp_replace(${text}, ${unreadable}, '\\\\ufffd', 'gi')::jsonb end`;
}

/** A string equals only a string, a number only a number, and a boolean only a boolean. */
export function writePath<Fragment>(writer: SqlWriter<Fragment>, source: Source, node: Of<"path">): Fragment {
  const { sql, dialect } = writer;
  const { value } = node;
  const column = readable(writer, writer.column(source, node.column));
  const parameter = (given: unknown): Fragment => writer.value(given, source.table);
  if (dialect === "postgres") {
    const steps = writer.join(node.path.map(parameter), ", ");
    return sql`${column} #> array[${steps}]::text[] = ${parameter(JSON.stringify(value))}::text::jsonb`;
  }
  const onSqlite = ({ path }: Spelling): Fragment => {
    const type = sql`json_type(${column}, ${parameter(path)})`;
    if (typeof value === "boolean") return value ? sql`${type} = 'true'` : sql`${type} = 'false'`;
    const types = typeof value === "string" ? sql`'text'` : sql`'integer', 'real'`;
    // Read from JSON as the stored number is, since SQLite does not always read digits as the nearest double.
    const wanted = sql`json_extract(${parameter(JSON.stringify(value))}, '$')`;
    return sql`(${type} in (${types}) and json_extract(${column}, ${parameter(path)}) = ${wanted})`;
  };
  const onMysql = ({ path, lists }: Spelling): Fragment => {
    const at = (place: string): Fragment => sql`json_extract(${column}, ${parameter(place)})`;
    const text = sql`json_unquote(${at(path)})`;
    const test =
      typeof value === "number"
        ? sql`json_type(${at(path)}) in ('INTEGER', 'UNSIGNED INTEGER', 'DOUBLE', 'DECIMAL') and concat(${text}) + 0e0 = ${parameter(value)}`
        : sql`json_type(${at(path)}) = ${parameter(typeof value === "string" ? "STRING" : "BOOLEAN")} and cast(convert(${text} using utf8mb4) as binary) = ${parameter(String(value))}`;
    // MySQL takes any other value for a list of one.
    const areLists = lists.map((list) => sql`json_type(${at(list)}) = 'ARRAY'`);
    return sql`(${writer.join([...areLists, test], " and ")})`;
  };
  return sql`(${writer.join(spellingsOf(node.path).map(dialect === "sqlite" ? onSqlite : onMysql), " or ")})`;
}

export function writeLoadsAs<Fragment>(
  writer: SqlWriter<Fragment>,
  source: Source,
  node: Of<"loadsAs">,
): Fragment {
  const { sql } = writer;
  const column = writer.column(source, node.column);
  const values = node.values.map((value) => writer.value(value, source.table, node.column));
  const loaded =
    writer.dialect === "postgres"
      ? sql`date_trunc('milliseconds', ${column})`
      : sql`(${column} - interval (microsecond(${column}) % 1000) microsecond)`;
  return sql`${loaded} in (${writer.join(values, ", ")})`;
}

export function writeInstant<Fragment>(
  writer: SqlWriter<Fragment>,
  source: Source,
  node: Of<"instant">,
): Fragment {
  const { sql } = writer;
  const column = writer.column(source, node.column);
  // The column is moved rather than the value, which then needs no type of its own and no finer spelling.
  const moved = (count: Fragment): Fragment =>
    writer.dialect === "postgres"
      ? sql`(${column} - cast(${count} as float8) * interval '1 microsecond')`
      : sql`(${column} - interval ${count} microsecond)`;
  const earlier =
    node.microseconds === undefined ? column : moved(writer.value(node.microseconds, source.table));
  return writer.join([earlier, writer.value(node.value, source.table, node.column)], SIGNS[node.operator]);
}
