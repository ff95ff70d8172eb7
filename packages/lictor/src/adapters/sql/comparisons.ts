import type { Predicate } from "../../scope/predicate.js";
import { columnOf } from "../columns/column.js";
import type { Source, SqlWriter } from "./writer.js";

type Of<Kind> = Extract<Predicate, { kind: Kind }>;

export const SIGNS = { lt: " < ", lte: " <= ", gt: " > ", gte: " >= " };

/** GLOB is exact and uses an index, but has wildcards, a length limit, and takes U+FFFD to U+FFFF for one letter. */
const GLOB_SAFE = /^[^*?[\uFFFD-\uFFFF]{1,1000}$/;

/**
 * The column in a form that compares letter for letter, as memory does, even if its collation or real type ignores
 * case. Nothing if it needs no such form. On ordinary text, PostgreSQL's and SQLite's forms still use the index.
 */
export function exactly<Fragment>(
  writer: SqlWriter<Fragment>,
  source: Source,
  name: string,
): Fragment | undefined {
  const { sql, dialect } = writer;
  const { description, canonical } = columnOf(source.table, name);
  const { type } = description;
  if (!canonical || (type !== "text" && type !== "char" && type !== "enum" && type !== "uuid"))
    return undefined;
  const column = writer.column(source, name);
  if (dialect === "postgres") return type === "text" ? sql`${column}::text` : undefined;
  if (dialect === "sqlite") return sql`${column} collate binary`;
  return sql`cast(convert(${column} using utf8mb4) as binary)`;
}

/** Applies a test to the exact form. MySQL's cannot use an index, so there the plain test narrows the rows first. */
function testExactly<Fragment>(
  writer: SqlWriter<Fragment>,
  source: Source,
  name: string,
  negated: boolean,
  test: (column: Fragment) => Fragment,
): Fragment {
  const exact = exactly(writer, source, name);
  if (exact === undefined) return test(writer.column(source, name));
  if (writer.dialect !== "mysql" || negated) return test(exact);
  return writer.sql`(${test(writer.column(source, name))} and ${test(exact)})`;
}

export function parameter<Fragment>(
  writer: SqlWriter<Fragment>,
  { table }: Source,
  name: string,
  value: unknown,
): Fragment {
  const { sql, dialect } = writer;
  const encoded = writer.value(value, table, name);
  if (dialect === "postgres" || columnOf(table, name).description.type !== "decimal") return encoded;
  // MySQL would compare the digits as doubles, and SQLite as text if that is what the column is declared as.
  return dialect === "mysql" ? sql`cast(${encoded} as decimal(65, 30))` : sql`cast(${encoded} as numeric)`;
}

export function writeCompare<Fragment>(
  writer: SqlWriter<Fragment>,
  source: Source,
  node: Of<"compare">,
): Fragment {
  const { sql } = writer;
  const { column: name, operator } = node;
  const value = parameter(writer, source, name, node.value);
  if (operator === "eq")
    return testExactly(writer, source, name, false, (column) => sql`${column} = ${value}`);
  if (operator === "ne")
    return testExactly(writer, source, name, true, (column) => sql`${column} <> ${value}`);
  return writer.join([writer.column(source, name), value], SIGNS[operator]);
}

export function writeIn<Fragment>(writer: SqlWriter<Fragment>, source: Source, node: Of<"in">): Fragment {
  const { sql } = writer;
  const values = node.values.map((value) => parameter(writer, source, node.column, value));
  const list = writer.join(values, ", ");
  return testExactly(writer, source, node.column, node.negated, (column) =>
    node.negated ? sql`${column} not in (${list})` : sql`${column} in (${list})`,
  );
}

export function writeNull<Fragment>(writer: SqlWriter<Fragment>, source: Source, node: Of<"null">): Fragment {
  const { sql, dialect } = writer;
  const column = writer.column(source, node.column);
  if (columnOf(source.table, node.column).description.type !== "json") {
    return node.negated ? sql`${column} is not null` : sql`${column} is null`;
  }
  // A loaded row shows JSON's null and SQL's NULL alike.
  const text = dialect === "mysql" ? sql`cast(${column} as char)` : sql`cast(${column} as text)`;
  return node.negated ? sql`${text} <> 'null'` : sql`(${column} is null or ${text} = 'null')`;
}

export function writeText<Fragment>(writer: SqlWriter<Fragment>, source: Source, node: Of<"text">): Fragment {
  const { sql, dialect } = writer;
  const { column: name, value, negated } = node;
  const prefix = node.operator === "startsWith";
  const text = (literal: string): Fragment => writer.value(literal, source.table);
  let match: Fragment;
  if (dialect === "sqlite" && columnOf(source.table, name).canonical) {
    // SQLite's LIKE ignores case.
    const column = writer.column(source, name);
    if (!prefix) match = sql`instr(${column}, ${text(value)}) > 0`;
    else if (GLOB_SAFE.test(value)) match = sql`${column} glob ${text(`${value}*`)}`;
    else match = sql`instr(${column}, ${text(value)}) = 1`;
  } else {
    const pattern = text(`${prefix ? "" : "%"}${value.replace(/[!%_]/g, "!$&")}%`);
    const unindexed = negated || !prefix;
    match = testExactly(
      writer,
      source,
      name,
      unindexed,
      (column) => sql`${column} like ${pattern} escape '!'`,
    );
  }
  return negated ? sql`not (${match})` : match;
}

/** Two columns hold the same value. It is exact unless either side was handed to the database's collation. */
export function writeJoin<Fragment>(
  writer: SqlWriter<Fragment>,
  inner: readonly [Source, string],
  outer: readonly [Source, string],
): Fragment {
  const { sql } = writer;
  const plain = sql`${writer.column(...inner)} = ${writer.column(...outer)}`;
  const [one, other] = [exactly(writer, ...inner), exactly(writer, ...outer)];
  if (one === undefined || other === undefined) return plain;
  if (writer.dialect !== "mysql") return sql`${one} = ${other}`;
  // MariaDB caches a subquery's answer by the outer columns it mentions, compared by their collation, and would give
  // "RED" the answer for "red". Mentioning the key gives each row its own entry.
  const key = outer[0].table.key.map((name) => sql`${writer.column(outer[0], name)} is not null`);
  return writer.join([plain, sql`${one} = ${other}`, ...key], " and ");
}
