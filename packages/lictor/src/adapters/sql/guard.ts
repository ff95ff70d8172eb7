// SQL has no "fail", so a guard casts a marker to a number, or uses it as a JSON path. The error quotes the marker.
import type { Row } from "../../base/objects.js";
import type { Table } from "../../filter/table.js";
import type { Dialect } from "../dialect.js";
import { reportOf } from "../failures.js";
import type { SqlWriter } from "./writer.js";

type Verdict = "outside" | "declined";

/** The name under which a guard is returned. No plugin changes the case of one word. */
export const GUARD = "lictorguard";

/** Unguessable, because the same errors quote a user's malformed values. */
const SECRET = `lictor${Math.random().toString(36).slice(2)}`;
const MARKED = new RegExp(`${SECRET}(outside|declined)`);

/** Bits of `pg_trigger.tgtype`. */
const BEFORE = 2;
const EVENTS = { insert: 4, delete: 8, update: 16 };

type Action = keyof typeof EVENTS;

/** Spelt so that an error which quotes the statement does not hold it. PostgreSQL is slow to find an operator for text. */
function marker(dialect: Dialect, verdict: Verdict): string {
  return dialect === "postgres" ? `e'\\x6c${SECRET.slice(1)}${verdict}'` : `'${SECRET}' || '${verdict}'`;
}

/** A server that speaks PostgreSQL's or SQLite's language may lack its catalog. */
const CATALOG =
  /pg_trigger|pg_partition_(tree|root)|pg_attribute|pg_get_functiondef|regclass|sqlite_master|pragma_table_xinfo/;

/** Which guard failed a statement, if one did. */
export function verdictIn(error: unknown): Verdict | undefined {
  const { code = "", message } = reportOf(error);
  const verdict = MARKED.exec(message)?.[1] as Verdict | undefined;
  // These classes of errors may quote a user's value.
  return verdict ?? (CATALOG.test(message) && !/^(22|23|P0)/.test(code) ? "declined" : undefined);
}

/** SQL with fragments between its parts. The parts are never user input. */
function text<Fragment>(writer: SqlWriter<Fragment>, parts: string[], ...fragments: Fragment[]): Fragment {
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

/** A test of the catalog, as the text around the table's name. */
type Lookup = readonly [string, ...string[]];

/** Which triggers matter: those that may drop a row, also those that act once it is returned, or all. */
export type Concern = "dropping" | "later" | "any";

/** What a write counts on its table not to have. The less there is to tell apart, the quicker the test. */
export interface Surprises {
  readonly triggers: Concern;
  readonly generated?: boolean;
  /** Whether the table may have partitions, whose own triggers then count. If not, having one is a surprise. */
  readonly isPartitioned?: boolean;
}

const OWN: Lookup = ["cast(cast(", " as text) as regclass)"];

function around(before: string, lookup: Lookup, after: string): Lookup {
  const [first, ...rest] = lookup.with(-1, `${lookup.at(-1)}${after}`);
  return [`${before}${first}`, ...rest];
}

function anyOf(first: Lookup, ...others: Lookup[]): Lookup {
  return others.reduce((all, [start, ...rest]) => [...around("", all, ` or ${start}`), ...rest], first);
}

const PARTITIONED = /* @__PURE__ */ around("pg_catalog.pg_partition_root(", OWN, ") is not null");

function triggersOf(dialect: Dialect, action: Action, { triggers, isPartitioned }: Surprises): Lookup {
  if (dialect === "sqlite") {
    // A trigger can only act later or drop the row, and ON CONFLICT in the table's definition can drop it too, or
    // keep the rows before one that fails.
    const fires = `sql like '%${action}%'${triggers === "dropping" ? " and (sql like '%ignore%' or sql like '%fail%')" : ""}`;
    return [
      "exists (select 1 from sqlite_master where tbl_name = ",
      ` collate nocase and (type = 'trigger' and ${fires} or type = 'table' and (sql like '%conflict ignore%' or sql like '%conflict fail%')))`,
    ];
  }
  const kept = action === "delete" ? "old" : "new";
  const drops = `pg_get_functiondef(tgfoid) ~* 'return[[:space:]]+(?!${kept}[[:space:]]*;)[^[:space:]]'`;
  const which = {
    dropping: ` and tgtype & ${BEFORE} > 0 and ${drops}`,
    later: ` and (tgtype & ${BEFORE} = 0 or ${drops})`,
    any: "",
  };
  const fires = ` and not tgisinternal and tgtype & ${EVENTS[action]} > 0${which[triggers]})`;
  if (!isPartitioned)
    return around("exists (select 1 from pg_catalog.pg_trigger where tgrelid = ", OWN, fires);
  const tables =
    "array(select cast(relid as oid) from pg_catalog.pg_partition_tree(own)) || cast(own as oid)";
  return around(
    "exists (select 1 from pg_catalog.pg_trigger, (select ",
    OWN,
    ` as own) as lictor_table where tgrelid = any(${tables})${fires}`,
  );
}

function generatedOf(dialect: Dialect): Lookup {
  return dialect === "postgres"
    ? around(
        "exists (select 1 from pg_catalog.pg_attribute where attrelid = ",
        OWN,
        " and attgenerated <> '')",
      )
    : ["exists (select 1 from pragma_table_xinfo(", ") where hidden > 1)"];
}

/** Whether the table has any of these. Its name goes between the parts. */
export function lookupOf(dialect: Dialect, action: Action, surprises: Surprises): Lookup {
  return anyOf(
    triggersOf(dialect, action, surprises),
    ...(surprises.generated ? [generatedOf(dialect)] : []),
    ...(dialect === "postgres" && !surprises.isPartitioned ? [PARTITIONED] : []),
  );
}

function writeLookup<Fragment>(writer: SqlWriter<Fragment>, lookup: Lookup, name: () => Fragment): Fragment {
  return text(writer, [...lookup], ...lookup.slice(1).map(name));
}

/** Zero, if the table has none of these `surprises`. */
export function surpriseGuard<Fragment>(
  writer: SqlWriter<Fragment>,
  action: Action,
  surprises: Surprises,
  name: () => Fragment,
): Fragment {
  const found = writeLookup(writer, lookupOf(writer.dialect, action, surprises), name);
  return guard(writer, writer.sql`not (${found})`, "declined");
}

/** What a table of PostgreSQL has, as the bits of a number. */
export const HAS = { triggers: 1, generated: 2, partitions: 4 };

export function survey<Fragment>(
  writer: SqlWriter<Fragment>,
  action: Action,
  name: () => Fragment,
): Fragment {
  const bit = (lookup: Lookup, value: number): Fragment =>
    writeLookup(writer, around("case when ", lookup, ` then ${value} else 0 end`), name);
  const bits = [
    bit(triggersOf("postgres", action, { triggers: "any", isPartitioned: true }), HAS.triggers),
    bit(generatedOf("postgres"), HAS.generated),
    bit(PARTITIONED, HAS.partitions),
  ];
  return writer.join(bits, " + ");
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
