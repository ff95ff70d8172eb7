import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { printable, quote, UsageError } from "../base/errors.js";
import type { FoundTable } from "./catalog.js";
import { connect } from "./connect.js";
import { readMysql } from "./mysql.js";
import { plan, qualified } from "./plan.js";
import { readPostgres } from "./postgres.js";
import { print } from "./print.js";
import { readSqlite } from "./sqlite.js";

const HELP = `Usage: lictor introspect [database] [options]

Writes Kysely's types and Lictor's declarations for the tables of a live database, with their keys and relations.
The database is a postgres://, mysql:// or libsql:// URL, a SQLite file or a PGlite folder. Without one, it is
DATABASE_URL. It is read with the driver that is installed in this folder.

  -o, --output <file>  Write to a file, and not to standard output
  --camel-case         Name things as Kysely's CamelCasePlugin does
  --schema <name>      Read only this PostgreSQL schema
  --exclude <table>    Leave a table out; * stands for any text
  --help

--schema and --exclude can be repeated.
Exit status: 0 written, 1 the database or the file failed, 2 misuse.
`;

const OPTIONS = {
  output: { type: "string", short: "o" },
  "camel-case": { type: "boolean", default: false },
  schema: { type: "string", multiple: true },
  exclude: { type: "string", multiple: true },
  help: { type: "boolean", short: "h" },
} as const;

/** Where Kysely, Knex, Prisma and Drizzle note which migrations have run. */
const BOOKKEEPING = [
  "*kysely_migration*",
  "*knex_migrations*",
  "*_prisma_migrations",
  "*__drizzle_migrations",
];

const tell = (text: string): void => void process.stderr.write(`${printable(text)}\n`);

function matcher(patterns: readonly string[]): RegExp {
  const sources = patterns.map((pattern) =>
    pattern.replace(/[$()+.?[\\\]^{|}]/g, "\\$&").replaceAll("*", ".*"),
  );
  return new RegExp(`^(?:${sources.join("|")})$`, "s");
}

async function readTables(address: string, schemas: readonly string[]): Promise<FoundTable[]> {
  const { dialect, query, close } = await connect(address);
  try {
    if (dialect === "postgres") return await readPostgres(query, schemas);
    if (schemas.length > 0) throw new UsageError("--schema is only for PostgreSQL.");
    return await (dialect === "mysql" ? readMysql(query) : readSqlite(query));
  } finally {
    await close();
  }
}

async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const [command, address = process.env.DATABASE_URL, ...extra] = positionals;
  if (values.help) return void process.stdout.write(HELP);
  if (command !== "introspect") throw new UsageError("The only command is introspect.");
  if (!address || extra.length > 0) throw new UsageError("Name one database, or set DATABASE_URL.");

  const excluded = matcher([...BOOKKEEPING, ...(values.exclude ?? [])]);
  const found = (await readTables(address, values.schema ?? [])).filter(
    (table) => !excluded.test(qualified(table)),
  );
  if (found.length === 0) throw new Error("No tables were found, so nothing was written.");
  const planned = plan(found, values["camel-case"]);
  for (const note of planned.notes) tell(note);
  if (values.output === undefined) return void process.stdout.write(print(planned));
  writeFileSync(values.output, print(planned));
  tell(`Wrote ${planned.models.length} models to ${quote(values.output)}.`);
}

/** Runs the `lictor` command, and gives its exit status. */
export async function main(args: string[]): Promise<number> {
  try {
    await run(args);
    return 0;
  } catch (error) {
    const { message, code } = error as { message?: string; code?: unknown };
    const isMisuse = error instanceof UsageError || String(code).startsWith("ERR_PARSE_ARGS");
    // A refused connection to a name with two addresses has a code and no message.
    tell(`lictor: ${message || String(code)}${isMisuse ? " See lictor --help." : ""}`);
    return isMisuse ? 2 : 1;
  }
}
