// SQL has no "fail", so a guard casts a marker to a number, or uses it as a JSON path. The error quotes the marker.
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

/**
 * On PostgreSQL: fails if the table has a trigger that runs after the row is returned, or with `strict` any trigger.
 * Otherwise zero exactly if it has none.
 */
export function postgresTriggerGuard<Fragment>(
  writer: SqlWriter<Fragment>,
  name: Fragment,
  action: Action,
  strict: boolean,
): Fragment {
  const verdict = strict
    ? marker("declined")
    : `case when tgtype & ${BEFORE} = 0 then ${marker("declined")} else '1' end`;
  const triggers = `as regclass) and not tgisinternal and tgtype & ${EVENTS[action]} > 0`;
  return text(
    writer,
    [
      `cast(coalesce((select ${verdict} from pg_catalog.pg_trigger where tgrelid = cast(`,
      ` ${triggers} order by tgtype & ${BEFORE} limit 1), '0') as integer)`,
    ],
    name,
  );
}

/** What can change a row of a SQLite table besides the statement: all its triggers do their work after RETURNING's. */
export function sqliteSurprises(action: Action, generated: boolean): string[] {
  const triggers = [
    "exists (select 1 from sqlite_master where type = 'trigger' and tbl_name = ",
    ` collate nocase and sql like '%${action}%')`,
  ];
  if (!generated) return triggers;
  return [
    triggers[0] as string,
    `${triggers[1]} or exists (select 1 from pragma_table_xinfo(`,
    ") where hidden > 1)",
  ];
}

/** On SQLite: fails if the table has a trigger, or with `generated` a generated column. Otherwise zero. */
export function sqliteTriggerGuard<Fragment>(
  writer: SqlWriter<Fragment>,
  name: Fragment,
  action: Action,
  generated: boolean,
): Fragment {
  const surprises = text(writer, sqliteSurprises(action, generated), ...(generated ? [name, name] : [name]));
  return text(
    writer,
    ["json_extract('0', case when ", ` then ${marker("declined")} else '$' end)`],
    surprises,
  );
}
