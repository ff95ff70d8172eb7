import type { Table } from "../../filter/table.js";
import type { Predicate } from "../../scope/predicate.js";
import { columnOf } from "../columns/column.js";
import type { Source, SqlWriter } from "./writer.js";

type Of<Kind> = Extract<Predicate, { kind: Kind }>;

export const SIGNS = { lt: " < ", lte: " <= ", gt: " > ", gte: " >= " };

// No test here may fail on one row and not on another. A database may try it before the rule, and the error would then
// tell that a hidden row has passed the caller's other tests.

/** GLOB is exact and uses an index, but has wildcards, and takes U+FFFD to U+FFFF for one letter. */
const GLOB_SAFE = /^[^*?[\uFFFD-\uFFFF]+$/;

/** Whether every SQLite takes this for LIKE or GLOB. D1 stops at 50 bytes, and only once a row is tried. */
export function isShortPattern(pattern: string): boolean {
  return pattern.length <= 16 || (pattern.length <= 50 && new TextEncoder().encode(pattern).length <= 50);
}

/** The right side of a LIKE. */
export function likePattern<Fragment>(
  writer: SqlWriter<Fragment>,
  { table }: Source,
  name: string,
  pattern: string,
): Fragment {
  const { sql } = writer;
  const value = writer.value(pattern, table);
  if (writer.dialect !== "postgres" || columnOf(table, name).canonical) return sql`${value} escape '!'`;
  // Under a nondeterministic collation LIKE fails. And read as bytea, a backslash could spell a dangling escape.
  return /[!\\]/.test(pattern)
    ? sql`${value}::text collate "default" escape '!'`
    : sql`${value} collate "default"`;
}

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
  const { description } = columnOf(table, name);
  if (description.type === "custom" && description.bit) return sql`cast(${encoded} as unsigned)`;
  if (dialect === "postgres" || description.type !== "decimal") return encoded;
  // MySQL would compare the digits as doubles, and SQLite as text if that is what the column is declared as.
  return dialect === "mysql" ? sql`cast(${encoded} as decimal(65, 30))` : sql`cast(${encoded} as numeric)`;
}

/** What an increment adds. Before 3.17, mysql2 puts a bigint in quotes, and MySQL would then add in floating point. */
export function amount<Fragment>(
  writer: SqlWriter<Fragment>,
  table: Table,
  name: string,
  by: unknown,
): Fragment {
  const encoded = writer.value(by, table, name);
  const mayBeQuoted = writer.dialect === "mysql" && columnOf(table, name).description.type === "bigint";
  return mayBeQuoted ? writer.sql`cast(${encoded} as signed)` : encoded;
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

function likeOf({ operator, value }: Of<"text">): string {
  return `${operator === "startsWith" ? "" : "%"}${value.replace(/[!%_]/g, "!$&")}%`;
}

/** SQLite's LIKE ignores case, so it is only for a column that keeps the database's own comparison. */
function textOnSqlite<Fragment>(writer: SqlWriter<Fragment>, source: Source, node: Of<"text">): Fragment {
  const { sql } = writer;
  const { column: name, value } = node;
  const prefix = node.operator === "startsWith";
  const column = writer.column(source, name);
  const text = (literal: string): Fragment => writer.value(literal, source.table);
  const isExact = columnOf(source.table, name).canonical !== undefined;
  if (!isExact && isShortPattern(likeOf(node)))
    return sql`${column} like ${likePattern(writer, source, name, likeOf(node))}`;
  const isLong = !isExact || !isShortPattern(`${value}*`);
  if (prefix && !isLong && GLOB_SAFE.test(value)) return sql`${column} glob ${text(`${value}*`)}`;
  const place = isExact
    ? sql`instr(${column}, ${text(value)})`
    : sql`instr(lower(${column}), lower(${text(value)}))`;
  if (!prefix) return sql`${place} > 0`;
  if (!isLong) return sql`${place} = 1`;
  // For the index. No text has bytes as high as these.
  const sorted = isExact ? sql`${column} collate binary` : sql`${column} collate nocase`;
  return sql`(${sorted} between ${text(value)} and (${text(value)} || x'ffff') and ${place} = 1)`;
}

export function writeText<Fragment>(writer: SqlWriter<Fragment>, source: Source, node: Of<"text">): Fragment {
  const { sql, dialect } = writer;
  const { column: name, negated } = node;
  const like = (column: Fragment): Fragment =>
    sql`${column} like ${likePattern(writer, source, name, likeOf(node))}`;
  const match =
    dialect === "sqlite"
      ? textOnSqlite(writer, source, node)
      : testExactly(writer, source, name, negated || node.operator !== "startsWith", like);
  return negated ? sql`not (${match})` : match;
}

type Side = readonly [Source, string];

/** Whether a join may be on text whose collation is left to the database, on one side or both. */
export function isCollated(...sides: Side[]): boolean {
  const columns = sides.map(([{ table }, name]) => columnOf(table, name));
  const mayBeText = columns.every(({ description }) =>
    /^(?:text|char|enum|uuid|custom)$/.test(description.type),
  );
  return mayBeText && columns.some(({ canonical }) => !canonical);
}

/** Two columns hold the same value. It is exact unless a side was handed to the database's collation. */
export function writeJoin<Fragment>(writer: SqlWriter<Fragment>, inner: Side, outer: Side): Fragment {
  const { sql, dialect } = writer;
  const [left, right] = [writer.column(...inner), writer.column(...outer)];
  const plain = sql`${left} = ${right}`;
  const [one, other] = [exactly(writer, ...inner), exactly(writer, ...outer)];
  const exact = one === undefined || other === undefined ? undefined : sql`${one} = ${other}`;
  if (exact === undefined && (dialect === "postgres" || !isCollated(inner, outer))) return plain;
  // SQLite takes the collation of whichever side is on the left, so both are asked.
  if (dialect !== "mysql") return exact ?? sql`${one ?? left} = ${right} and ${other ?? right} = ${left}`;
  // MariaDB caches a subquery's answer by the outer columns it mentions, compared by their collation, and would give
  // "RED" the answer for "red". Mentioning the key gives each row its own entry.
  const key = outer[0].table.key.map((name) => sql`${writer.column(outer[0], name)} is not null`);
  return writer.join([plain, ...(exact === undefined ? [] : [exact]), ...key], " and ");
}
