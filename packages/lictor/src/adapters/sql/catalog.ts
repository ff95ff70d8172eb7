// What a table has that can change a row besides the statement that writes it, as conditions on the database's catalog.
import type { Dialect } from "../dialect.js";

type Action = "insert" | "update" | "delete";

/** Which triggers matter: those that may drop a row, also those that act once it is returned, or all. */
type Concern = "dropping" | "later" | "any";

/** What a write counts on its table not to have. The less there is to tell apart, the quicker the test. */
export interface Surprises {
  readonly triggers: Concern;
  readonly generated: boolean;
  /** Whether the table may have partitions, whose own triggers then count. If not, having one is a surprise. */
  readonly isPartitioned: boolean;
}

/** What a table of PostgreSQL has, as the bits of a number. */
export const HAS = { triggers: 1, generated: 2, partitions: 4 };

/** Bits of `pg_trigger.tgtype`. */
const BEFORE = 2;
const EVENTS = { insert: 4, delete: 8, update: 16 };

/** A server that speaks PostgreSQL's or SQLite's language may lack its catalog. */
export const CATALOG =
  /pg_trigger|pg_partition_(tree|root)|pg_attribute|pg_get_functiondef|regclass|sqlite_master|pragma_table_xinfo/;

/** The name is a model's own, and never a user's input. As a constant, PostgreSQL looks it up only once. */
function tableOf(dialect: Dialect, name: string): string {
  const text = name.replaceAll("'", "''");
  return dialect === "postgres" ? `cast(e'${text.replaceAll("\\", "\\\\")}' as regclass)` : `'${text}'`;
}

function hasTriggers(
  dialect: Dialect,
  action: Action,
  table: string,
  concern: Concern,
  isPartitioned: boolean,
): string {
  if (dialect === "sqlite") {
    // A trigger can only act later or drop the row, and ON CONFLICT in the table's definition can drop it too, or
    // keep the rows before one that fails.
    const fires = `sql like '%${action}%'${concern === "dropping" ? " and (sql like '%ignore%' or sql like '%fail%')" : ""}`;
    const conflicts = "(sql like '%conflict ignore%' or sql like '%conflict fail%')";
    return `exists (select 1 from sqlite_master where tbl_name = ${table} collate nocase and (type = 'trigger' and ${fires} or type = 'table' and ${conflicts}))`;
  }
  const kept = action === "delete" ? "old" : "new";
  // The function returns something other than the row, or replaces the row whole.
  const drops = `pg_get_functiondef(tgfoid) ~* '[[:<:]](return[[:>:]][[:space:]]*(?!${kept}[[:space:]]*;)[^[:space:]]|${kept}[[:space:]]*:?=)'`;
  const which = {
    dropping: ` and tgtype & ${BEFORE} > 0 and ${drops}`,
    later: ` and (tgtype & ${BEFORE} = 0 or ${drops})`,
    any: "",
  };
  const own = `cast(${table} as oid)`;
  const tables = isPartitioned
    ? `any(array(select cast(relid as oid) from pg_catalog.pg_partition_tree(${table})) || ${own})`
    : own;
  return `exists (select 1 from pg_catalog.pg_trigger where tgrelid = ${tables} and not tgisinternal and tgtype & ${EVENTS[action]} > 0${which[concern]})`;
}

function hasGenerated(dialect: Dialect, table: string): string {
  return dialect === "postgres"
    ? `exists (select 1 from pg_catalog.pg_attribute where attrelid = cast(${table} as oid) and attgenerated <> '')`
    : `exists (select 1 from pragma_table_xinfo(${table}) where hidden > 1)`;
}

function hasPartitions(table: string): string {
  return `pg_catalog.pg_partition_root(${table}) is not null`;
}

/** Whether the table has any of these. On PostgreSQL its `name` is spelt as in a statement, and on SQLite without quotes. */
export function hasSurprises(dialect: Dialect, action: Action, name: string, surprises: Surprises): string {
  const { triggers, generated, isPartitioned } = surprises;
  const table = tableOf(dialect, name);
  return [
    hasTriggers(dialect, action, table, triggers, isPartitioned),
    ...(generated ? [hasGenerated(dialect, table)] : []),
    ...(dialect === "postgres" && !isPartitioned ? [hasPartitions(table)] : []),
  ].join(" or ");
}

/** What the table `HAS`. */
export function survey(action: Action, name: string): string {
  const table = tableOf("postgres", name);
  const bit = (condition: string, value: number): string => `case when ${condition} then ${value} else 0 end`;
  return [
    bit(hasTriggers("postgres", action, table, "any", true), HAS.triggers),
    bit(hasGenerated("postgres", table), HAS.generated),
    bit(hasPartitions(table), HAS.partitions),
  ].join(" + ");
}
