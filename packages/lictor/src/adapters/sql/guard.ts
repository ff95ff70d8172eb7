// SQL has no "fail", so a guard casts a marker to a number, or uses it as a JSON path. The error quotes the marker.
import type { Dialect } from "../dialect.js";
import type { Refusal } from "../shortcuts.js";
import type { SqlWriter } from "./writer.js";

type Verdict = Refusal["outcome"];

/** The name under which a guard is returned. No plugin changes the case of one word. */
export const GUARD = "lictorguard";

/** Unguessable, because the same errors quote a user's malformed values. */
const SECRET = `lictor${Math.random().toString(36).slice(2)}`;
const MARKED = new RegExp(`${SECRET}(outside|declined)`);

/** Bits of `pg_trigger.tgtype`. */
const BEFORE = 2;
const EVENTS = { insert: 4, delete: 8, update: 16 };

type Action = keyof typeof EVENTS;

/** In two parts, so that an error which quotes the statement does not hold it. */
function marker(verdict: Verdict): string {
  return `'${SECRET}' || '${verdict}'`;
}

/** Which guard failed a statement, if one did. */
export function verdictIn(error: unknown): Verdict | undefined {
  type Failure = { readonly message?: unknown; readonly cause?: unknown } | null | undefined;
  for (
    let failure = error as Failure, depth = 0;
    failure && depth < 8;
    failure = failure.cause as Failure, depth++
  ) {
    const verdict = MARKED.exec(String(failure.message))?.[1];
    if (verdict) return verdict as Verdict;
  }
  return undefined;
}

/** SQL with fragments between its parts. The parts are never user input. */
function text<Fragment>(writer: SqlWriter<Fragment>, parts: string[], ...fragments: Fragment[]): Fragment {
  return writer.sql(Object.assign(parts, { raw: parts }), ...fragments);
}

/** Zero, if the row matches. */
export function endGuard<Fragment>(writer: SqlWriter<Fragment>, end: Fragment): Fragment {
  return writer.dialect === "postgres"
    ? text(writer, ["cast(case when ", ` then '0' else ${marker("outside")} end as integer)`], end)
    : text(writer, ["json_extract('0', case when ", ` then '$' else ${marker("outside")} end)`], end);
}

/** The parts of a condition, around the table's name, for the triggers that a write fires. */
function triggersOf(dialect: Dialect, action: Action): [string, string] {
  return dialect === "postgres"
    ? [
        "from pg_catalog.pg_trigger where tgrelid = cast(cast(",
        ` as text) as regclass) and not tgisinternal and tgtype & ${EVENTS[action]} > 0`,
      ]
    : [
        "from sqlite_master where type = 'trigger' and tbl_name = ",
        ` collate nocase and sql like '%${action}%'`,
      ];
}

function generatedOf(dialect: Dialect): [string, string] {
  return dialect === "postgres"
    ? [
        "from pg_catalog.pg_attribute where attrelid = cast(cast(",
        " as text) as regclass) and attgenerated <> ''",
      ]
    : ["from pragma_table_xinfo(", ") where hidden > 1"];
}

/** Whether a trigger or a generated column can change a row besides the write. The table's name goes between the parts. */
export function surprises(dialect: Dialect, action: Action): string[] {
  const [triggers, generated] = [triggersOf(dialect, action), generatedOf(dialect)];
  return [
    `exists (select 1 ${triggers[0]}`,
    `${triggers[1]}) or exists (select 1 ${generated[0]}`,
    `${generated[1]})`,
  ];
}

/**
 * Fails if the table has a trigger that acts after the row is returned, as all of SQLite's do, or with `strict` any
 * trigger. Otherwise zero exactly if it has none.
 */
export function triggerGuard<Fragment>(
  writer: SqlWriter<Fragment>,
  name: Fragment,
  action: Action,
  strict: boolean,
): Fragment {
  const [from, where] = triggersOf(writer.dialect, action);
  const declined = marker("declined");
  if (writer.dialect === "sqlite")
    return text(writer, [`json_extract('0', coalesce((select ${declined} ${from}`, `${where}), '$'))`], name);
  const verdict = strict ? declined : `case when tgtype & ${BEFORE} = 0 then ${declined} else '1' end`;
  return text(
    writer,
    [
      `cast(coalesce((select ${verdict} ${from}`,
      `${where} order by tgtype & ${BEFORE} limit 1), '0') as integer)`,
    ],
    name,
  );
}

/** Zero exactly if the table has no generated column. On SQLite it fails otherwise. */
export function generatedGuard<Fragment>(writer: SqlWriter<Fragment>, name: Fragment): Fragment {
  const [from, where] = generatedOf(writer.dialect);
  return writer.dialect === "sqlite"
    ? text(
        writer,
        [`json_extract('0', coalesce((select ${marker("declined")} ${from}`, `${where}), '$'))`],
        name,
      )
    : text(writer, [`coalesce((select 1 ${from}`, `${where} limit 1), 0)`], name);
}
