import type { Row } from "../base/objects.js";
import {
  enumTyping,
  type FoundColumn,
  type FoundTable,
  groupBy,
  type Query,
  type Typing,
  typing,
} from "./catalog.js";

const TABLES = `select table_name as owner, table_type as kind, e.transactions as undoes
  from information_schema.tables t left join information_schema.engines e on e.engine = t.engine
  where table_schema = database() and table_type <> 'SEQUENCE' order by table_name`;

const COLUMNS = `select table_name as owner, column_name as name, data_type as type, column_type as spelling,
    is_nullable as nullable, column_default as fallback, extra as extra, datetime_precision as digits
  from information_schema.columns where table_schema = database() order by ordinal_position`;

const UNIQUES = `select table_name as owner, index_name as label, column_name as name from information_schema.statistics
  where table_schema = database() and non_unique = 0 order by index_name <> 'PRIMARY', index_name, seq_in_index`;

const FOREIGN_KEYS = `select table_name as owner, constraint_name as label, column_name as name,
    referenced_table_name as target, referenced_column_name as targetName
  from information_schema.key_column_usage where table_schema = database() and referenced_table_schema = database()
  order by constraint_name, ordinal_position`;

/** MariaDB's JSON is long text under a check. MySQL has a type for it, and no such column here. */
const MARIADB_CHECKS = `select table_name as owner, check_clause as clause from information_schema.check_constraints
  where constraint_schema = database()`;

const ESCAPES: Readonly<Record<string, string>> = {
  "''": "'",
  "\\\\": "\\",
  "\\n": "\n",
  "\\r": "\r",
  "\\0": "\0",
};

function enumValues(spelling: string): string[] {
  return [...spelling.matchAll(/'((?:[^']|'')*)'/g)].map(([, value = ""]) =>
    value.replace(/''|\\[\\nr0]/g, (found) => ESCAPES[found] ?? found),
  );
}

function typingOf(type: string, spelling: string, digits: number): Typing {
  if (type === "year") return typing({ type: "integer", year: true }, "number");
  if (/^(tiny|small|medium)?int$/.test(type)) return typing({ type: "integer" }, "number");
  if (/^(var)?char$|text$|^set$/.test(type))
    return typing({ type: type === "char" ? type : "text" }, "string");
  if (/binary$|blob$/.test(type)) return typing({ type: "bytes" }, "Uint8Array");
  switch (type) {
    case "bigint":
      return typing({ type, ...(spelling.includes("unsigned") && { unsigned: true }) }, "number");
    case "decimal":
      return typing({ type }, "string");
    case "float":
    case "double":
      return typing({ type }, "number");
    case "enum":
      return enumTyping(enumValues(spelling));
    case "json":
      return typing({ type }, "unknown");
    case "datetime":
    case "timestamp":
      return typing({ type: "timestamp", digits }, "Date");
    case "date":
      return typing({ type }, "Date");
    case "time":
      return typing({ type: "timeString" }, "string");
    case "bit":
      return typing({ type: "custom", bit: true }, "Uint8Array");
    case "uuid":
      return typing({ type }, "string");
    default:
      return typing({ type: "custom" }, "unknown");
  }
}

function columnOf(row: Row, checks: readonly Row[]): FoundColumn {
  const [name, extra] = [String(row.name), String(row.extra)];
  const isJson = checks.some(({ clause }) => clause === `json_valid(\`${name.replaceAll("`", "``")}\`)`);
  const hasDefault = row.fallback !== null || extra.includes("auto_increment");
  return {
    name,
    ...typingOf(isJson ? "json" : String(row.type), String(row.spelling), Number(row.digits)),
    nullable: row.nullable === "YES",
    filled: /(VIRTUAL|STORED) GENERATED/.test(extra) ? "always" : hasDefault ? "byDefault" : "never",
  };
}

/** The tables of the database that the connection uses. */
export async function readMysql(query: Query): Promise<FoundTable[]> {
  const byTable = async (statement: string): Promise<Map<unknown, Row[]>> =>
    groupBy(await query(statement), (row) => row.owner);
  const byLabel = (rows: readonly Row[] = []): Row[][] => [...groupBy(rows, (row) => row.label).values()];
  const [server] = await query("select version() as version");
  const checks = /mariadb/i.test(String(server?.version)) ? await byTable(MARIADB_CHECKS) : undefined;
  const columns = await byTable(COLUMNS);
  const uniques = await byTable(UNIQUES);
  const foreignKeys = await byTable(FOREIGN_KEYS);

  return (await query(TABLES)).map(({ owner, kind, undoes }) => ({
    name: String(owner),
    isView: kind === "VIEW",
    cannotUndo: undoes === "NO",
    columns: (columns.get(owner) ?? []).map((row) => columnOf(row, checks?.get(owner) ?? [])),
    uniques: byLabel(uniques.get(owner))
      // An index on an expression names no column.
      .filter((parts) => parts.every(({ name }) => name !== null))
      .map((parts) => parts.map(({ name }) => String(name))),
    foreignKeys: byLabel(foreignKeys.get(owner)).map((parts) => ({
      columns: parts.map(({ name }) => String(name)),
      target: String(parts[0]?.target),
      targetColumns: parts.map(({ targetName }) => String(targetName)),
    })),
  }));
}
