// SQL has no "fail", so a guard casts a marker to a number, or uses it as a JSON path. The error quotes the marker.
import type { Row } from "../../base/objects.js";
import type { Table } from "../../filter/table.js";
import type { Dialect } from "../dialect.js";
import { reportOf } from "../failures.js";
import { CATALOG } from "./catalog.js";
import type { SqlWriter } from "./writer.js";

type Verdict = "outside" | "declined";

/** The name under which a guard is returned. No plugin changes the case of one word. */
export const GUARD = "lictorguard";

/** Unguessable, because the same errors quote a user's malformed values. */
const SECRET = `lictor${Math.random().toString(36).slice(2)}`;
const MARKED = new RegExp(`${SECRET}(outside|declined)`);

/** Spelt so that an error which quotes the statement does not hold it. PostgreSQL is slow to find an operator for text. */
function marker(dialect: Dialect, verdict: Verdict): string {
  return dialect === "postgres" ? `e'\\x6c${SECRET.slice(1)}${verdict}'` : `'${SECRET}' || '${verdict}'`;
}

/** Which guard failed a statement, if one did. */
export function verdictIn(error: unknown): Verdict | undefined {
  const { code = "", message } = reportOf(error);
  const verdict = MARKED.exec(message)?.[1] as Verdict | undefined;
  // These classes of errors may quote a user's value.
  return verdict ?? (CATALOG.test(message) && !/^(22|23|P0)/.test(code) ? "declined" : undefined);
}

/** SQL with fragments between its parts. The parts are never user input. */
export function text<Fragment>(
  writer: SqlWriter<Fragment>,
  parts: string[],
  ...fragments: Fragment[]
): Fragment {
  return writer.sql(Object.assign(parts, { raw: parts }), ...fragments);
}

function guard<Fragment>(writer: SqlWriter<Fragment>, condition: Fragment, otherwise: Verdict): Fragment {
  return writer.dialect === "postgres"
    ? text(
        writer,
        ["cast(case when ", ` then '0' else ${marker(writer.dialect, otherwise)} end as integer)`],
        condition,
      )
    : text(
        writer,
        ["json_extract('0', case when ", ` then '$' else ${marker(writer.dialect, otherwise)} end)`],
        condition,
      );
}

/** Zero, if the row matches. */
export function endGuard<Fragment>(writer: SqlWriter<Fragment>, end: Fragment): Fragment {
  return guard(writer, end, "outside");
}

/** Zeros, if the row's JSON will parse. SQLite stores any text, and the ORM would throw only after the commit. */
export function jsonGuards<Fragment>(writer: SqlWriter<Fragment>, table: Table): Fragment[] {
  if (writer.dialect !== "sqlite") return [];
  return [...(table.columns?.values() ?? [])]
    .filter(({ type }) => type === "json")
    .map(({ name }) => writer.column({ table, nested: false }, name))
    .map(
      (column) =>
        writer.sql`json_extract(case when typeof(${column}) <> 'text' or json_valid(${column}) then '0' else '' end, '$')`,
    );
}

/** Zero, unless this condition on the catalog holds. */
export function catalogGuard<Fragment>(writer: SqlWriter<Fragment>, surprises: string): Fragment {
  return guard(writer, text(writer, [`not (${surprises})`]), "declined");
}

/** Types whose parameters take the type of whatever stands beside them. */
const PLAIN = ["integer", "bigint", "text", "uuid", "boolean", "enum"];

/** An INSERT has no WHERE, so a guard that must run before it goes into the value of this column. */
export function carrierOf(table: Table, row: Row): string | undefined {
  return Object.keys(row).find(
    (name) => row[name] !== null && PLAIN.includes(table.columns?.get(name)?.type ?? ""),
  );
}

/** The same value, once the guard has passed. */
export function carrying<Fragment>(
  writer: SqlWriter<Fragment>,
  table: Table,
  name: string,
  value: unknown,
  before: Fragment,
): Fragment {
  const source = { table, nested: true };
  const parameter = writer.value(value, table, name);
  if (writer.dialect === "sqlite") return writer.sql`case when ${before} = 0 then ${parameter} end`;
  const typed = (writer as Required<typeof writer>).subquery(
    source,
    [writer.column(source, name)],
    writer.sql`false`,
  );
  return writer.sql`case when ${before} = 0 then ${parameter} else ${typed} end`;
}
