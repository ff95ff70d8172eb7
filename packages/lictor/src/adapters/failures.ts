import { InvalidError, type Issue, LictorError, printable, UsageError } from "../base/errors.js";
import type { Row } from "../base/objects.js";
import type { Table } from "../filter/table.js";
import { noTransactions } from "../scope/writing/shortcuts.js";
import { columnOf } from "./columns/column.js";
import { fromPrismaEngine } from "./prisma/engine-failure.js";

/** The statement that failed. */
export interface Attempt {
  readonly verb: "read" | "write" | "delete";
  readonly table?: Table;
  readonly rows?: readonly Row[];
}

/** What the driver said, from under the ORM's wrapping. Only `code` is free of row data. */
interface Report {
  readonly code: string | undefined;
  readonly message: string;
  readonly source: Row;
}

/** Each is recognised by PostgreSQL's SQLSTATE, MySQL's error name, Prisma's code, or SQLite's message. */
const VIOLATIONS = [
  {
    codes: /^(23505|23P01|ER_DUP_ENTRY|P2002)$/,
    sqlite: "UNIQUE constraint failed",
    ofField: "is already taken",
    ofRow: "a value is already taken",
  },
  {
    codes: /^(23503|23001|ER_(NO_REFERENCED_ROW|ROW_IS_REFERENCED)(_2)?|P2003|P2014)$/,
    sqlite: "FOREIGN KEY constraint failed",
    ofField: "would break a reference between records",
    ofRow: "a reference between records would break",
  },
  {
    codes: /^(23502|ER_BAD_NULL_ERROR|ER_NO_DEFAULT_FOR_FIELD|P2011)$/,
    sqlite: "NOT NULL constraint failed",
    ofField: "is required",
    ofRow: "a required value is missing",
  },
  { codes: /^(22001|ER_DATA_TOO_LONG|54000|P2000)$/, ofField: "is too long", ofRow: "a value is too long" },
  {
    codes: /^(23514|ER_CHECK_CONSTRAINT_VIOLATED|ER_CONSTRAINT_FAILED|P2004)$/,
    sqlite: "CHECK constraint failed",
    ofField: "is not allowed",
    ofRow: "a value is not allowed",
  },
  {
    codes: /^(22...|428C9|ER_WARN_DATA_OUT_OF_RANGE|WARN_DATA_TRUNCATED|ER_TRUNCATED_WRONG_VALUE\w*|P2020)$/,
    ofField: "does not fit its column",
    ofRow: "a value does not fit its column",
  },
];

/** Failures whose messages speak of the schema, connection or transaction, and never of values. */
const TELLABLE_CODES =
  /^(42(P01|703|702|883|501|804)|(08|25|28|3D|40|53|57)\w{3}|55P03|P202[12]|E[A-Z]+|ER_(NO_SUCH_TABLE|BAD_FIELD_ERROR|BAD_DB_ERROR|LOCK_\w+|\w*ACCESS_DENIED_ERROR)|SQLITE_(BUSY|LOCKED|READONLY|FULL)\w*|TRANSACTION_\w+)$/;
const TELLABLE_PHRASES =
  /^(?:\w+: )*(no such (?:table|column): [\w.]+|table \w+ has no column named \w+|Transaction API error: [\w ]+|Transaction is already \w+|Connection terminated|Cannot use a pool after|Pool is closed)/;

const TOO_DEEP = /^(?:\w+: )*(?:parser stack overflow|Expression tree is too large)/;

const TOO_MANY = /^(?:\w+: )*(?:too many SQL variables|variable number must be between)/;

/** As D1 and Durable Objects, kysely-d1, Prisma and Neon's HTTP driver say it. */
const NO_TRANSACTIONS =
  /^(?:\w+: )*(?:To execute a transaction, please use|Transactions are not supported|No transactions support|Cloudflare D1 does not support interactive)/;

/** Bun reports MySQL's errors by number alone. mysql2 knows MariaDB's 4025 under the name of another in MySQL. */
const MYSQL_NAMES: Readonly<Record<number, string>> = {
  1048: "ER_BAD_NULL_ERROR",
  1054: "ER_BAD_FIELD_ERROR",
  1062: "ER_DUP_ENTRY",
  1146: "ER_NO_SUCH_TABLE",
  1205: "ER_LOCK_WAIT_TIMEOUT",
  1213: "ER_LOCK_DEADLOCK",
  1264: "ER_WARN_DATA_OUT_OF_RANGE",
  1265: "WARN_DATA_TRUNCATED",
  1292: "ER_TRUNCATED_WRONG_VALUE",
  1364: "ER_NO_DEFAULT_FOR_FIELD",
  1366: "ER_TRUNCATED_WRONG_VALUE_FOR_FIELD",
  1406: "ER_DATA_TOO_LONG",
  1451: "ER_ROW_IS_REFERENCED_2",
  1452: "ER_NO_REFERENCED_ROW_2",
  3819: "ER_CHECK_CONSTRAINT_VIOLATED",
  4025: "ER_CONSTRAINT_FAILED",
};

/** D1 has no code of its own, but ends its message with SQLite's. */
const TRAILING_CODE = /: (SQLITE_[A-Z_]+)(?: \(extended: \w+\))?$/;

/** The database's own code. Bun keeps that in `errno`, and names only the kind of server in `code`. */
function codeOf({ errno, originalCode, code }: Row): unknown {
  if (typeof errno === "string" && /^[\dA-Z]{5}$/.test(errno)) return errno;
  const isMysql = typeof errno === "number" && /^(ER_|ERR_MYSQL)/.test(String(code));
  return (isMysql ? MYSQL_NAMES[errno] : undefined) ?? originalCode ?? code;
}

function isObject(value: unknown): value is Row {
  return typeof value === "object" && value !== null;
}

export function reportOf(error: unknown): Report {
  let source: Row = isObject(error) ? error : {};
  let code: string | undefined;
  for (let depth = 0; depth < 8; depth++) {
    const own = codeOf(source);
    if (typeof own === "string" && /^\w{1,64}$/.test(own)) code = own;
    const inner =
      source.cause ?? (source.meta as Row | undefined)?.driverAdapterError ?? fromPrismaEngine(source);
    if (!isObject(inner)) break;
    source = inner;
  }
  const message = String(source.originalMessage ?? source.message ?? "").trim();
  const trailing = code === undefined ? TRAILING_CODE.exec(message) : null;
  return { code: code ?? trailing?.[1], message: message.slice(0, trailing?.index), source };
}

/** The names that a message gives for the columns at fault. They are only ever matched against the table's own. */
function namedColumns({ source, message }: Report): string[] {
  const { column, column_name: columnName, constraint, detail } = source;
  const found =
    // In Bun, every error has the number of a column in the source code.
    (typeof column === "string" ? column : undefined) ??
    columnName ??
    (constraint as { fields?: string[] } | undefined)?.fields?.join() ??
    /^Key \((.+?)\)=/.exec(String(detail))?.[1] ??
    /(?:UNIQUE|NOT NULL) constraint failed: (.+)/.exec(message)?.[1] ??
    /FOREIGN KEY \((.+?)\)/.exec(message)?.[1] ??
    /^(?:Column|Field) '(\w+)'/.exec(message)?.[1] ??
    /for (?:column|key) (\S+)(?: at row \d+)?$/.exec(message)?.[1] ??
    (constraint as { index?: string } | undefined)?.index;
  return typeof found === "string" ? found.split(",").map((name) => name.replace(/.*\./, "")) : [];
}

function fieldsAtFault(report: Report, { table, rows = [] }: Attempt): string[] {
  if (!table?.columns) return [];
  const loose = (name: string): string => name.replace(/[^\p{L}\p{N}]/gu, "").toLowerCase();
  const storedAs = (name: string): string => loose(columnOf(table, name).description.storedAs ?? name);
  const stored = [...table.columns.keys()].map(storedAs);
  // A constraint is commonly named after its table and column, as in users_email_key.
  const named = namedColumns(report).flatMap((name) => {
    const words = /^(.+)_(?:key|unique|fkey)$/.exec(name.replace(/\W/g, ""))?.[1]?.split("_") ?? [];
    const endings = words.map((_word, start) => loose(words.slice(start + 1).join("")));
    return endings.find((ending) => stored.includes(ending)) ?? loose(name);
  });
  return [...table.columns.keys()].filter((name) => {
    const { description } = columnOf(table, name);
    // PostgreSQL does not say which value was too long.
    const room =
      /^(22001|P2000)$/.test(report.code ?? "") && "length" in description ? description.length : undefined;
    if (room !== undefined) return rows.some((row) => [...String(row[name] ?? "")].length > room);
    return named.includes(storedAs(name));
  });
}

function issuesOf(report: Report, attempt: Attempt): Issue[] | undefined {
  const violation = VIOLATIONS.find(
    ({ codes, sqlite }) =>
      codes.test(report.code ?? "") || (sqlite && report.message.replace(/^(\w+: )*/, "").startsWith(sqlite)),
  );
  if (!violation || attempt.verb === "read") return undefined;
  if (attempt.verb === "delete") return [{ message: violation.ofRow }];
  const issues = fieldsAtFault(report, attempt).map((field) => ({ field, message: violation.ofField }));
  return issues.length > 0 ? issues : [{ message: violation.ofRow }];
}

/**
 * The error to throw in place of an ORM's. Theirs quote parameters and rows, so nothing of one is kept but its code,
 * and its message where that is known to hold no data.
 */
export function toSafeError(error: unknown, attempt: Attempt): LictorError {
  if (error instanceof LictorError) return error;
  const report = reportOf(error);
  const issues = issuesOf(report, attempt);
  if (issues) return new InvalidError(issues);
  const { code, message, source } = report;
  if (attempt.table && TOO_DEEP.test(message)) {
    return new UsageError(
      `A filter on ${attempt.table.name} is nested too deep for this SQLite. Flatten it.`,
    );
  }
  if (attempt.table && TOO_MANY.test(message)) {
    return new UsageError(
      `A statement on ${attempt.table.name} holds more values than this database takes, which on D1 is 100. Use a relation filter, or work in batches.`,
    );
  }
  if (attempt.table && message.includes("at most 64 tables in a join")) {
    return new UsageError(
      `A filter on ${attempt.table.name} has too many to-one relation filters. Prisma joins a table for each, and SQLite takes at most 63.`,
    );
  }
  if (NO_TRANSACTIONS.test(message)) return noTransactions();
  const told = TELLABLE_CODES.test(code ?? "") ? message : TELLABLE_PHRASES.exec(message)?.[1];
  const what = attempt.table ? `${attempt.verb} ${attempt.table.name}` : "run a transaction";
  const why = told ? printable(told.slice(0, 200)) : "its message is left out, as it may quote data";
  const kind = code ?? (source instanceof Error ? source.name : "no code");
  const failure = new LictorError(`The database failed to ${what} (${kind}): ${why}.`, "DATABASE", 500);
  failure.cause = { code };
  return failure;
}
