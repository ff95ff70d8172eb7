import type { Row } from "../../base/objects.js";

/** Where the engine has no code of its own for a failure, it prints the database's error as Rust does. */
const POSTGRES = /^ConnectorError\(.*?PostgresError \{ code: "(\w{5})", message: "((?:[^"\\]|\\.)*)"/;
const SQLITE = /^ConnectorError\(.*?SqliteError \{ extended_code: \d+, message: Some\("((?:[^"\\]|\\.)*)"/;

/** The Rust engine of Prisma 6 passes on no error of a driver. This makes one from what it says. */
export function fromPrismaEngine(error: Row): Row | undefined {
  if (typeof error.clientVersion !== "string") return undefined;
  // The lines before it quote the application's source code.
  const said = String(error.message).trim().split("\n").at(-1) ?? "";
  const [, code = error.code, message = SQLITE.exec(said)?.[1] ?? said] = POSTGRES.exec(said) ?? [];
  const { target, constraint, field_name: field, column_name: column } = (error.meta ?? {}) as Row;
  const names = [target ?? constraint ?? field ?? column ?? []].flat();
  const details: Row = { name: error.name, code, column: names.join() || undefined };
  return Object.assign(new Error(message), details);
}
