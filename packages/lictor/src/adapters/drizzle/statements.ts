import { type Table as DrizzleTable, SQL, sql, type SQLWrapper, StringChunk } from "drizzle-orm";
import { UsageError } from "../../base/errors.js";
import { encodedLater, Slot } from "../sql/shape.js";
import type { Compiler, Reusing } from "../sql/statements.js";
import type { Database, Fields, Query, Select, Write } from "./database.js";

/** A query, and what Drizzle needs to know of it besides its SQL. */
export interface Statement {
  readonly action: keyof typeof BUILDS;
  readonly source: DrizzleTable;
  /** What it selects or returns. Without them, a SELECT gives whole rows and a write none. */
  readonly fields: Fields | undefined;
  readonly query: Query;
}

export type Statements = Reusing<Database, Statement>;

/** The methods of a dialect that write each kind of statement. */
const BUILDS = {
  select: "buildSelectQuery",
  insert: "buildInsertQuery",
  update: "buildUpdateQuery",
  delete: "buildDeleteQuery",
};

/** No name can hold this character. */
const GAPS = /\0[^\0]*\0/;

/**
 * `encode(value)`, or for a slot a gap that it will fill. So each value is still Drizzle's to encode, which may turn it
 * into SQL.
 */
export function bound<Encoded>(value: unknown, encode: (value: unknown) => Encoded): Encoded | SQL {
  return value instanceof Slot ? sql`\0${sql.param(encodedLater(value, encode))}\0` : encode(value);
}

/** Drizzle's cache does not know which tables a subquery reads, and would keep granting after they changed. */
export function uncached(query: Select): Select {
  return query.$withCache?.(false) ?? query;
}

export function selecting(db: Database, source: DrizzleTable, fields: Fields | undefined): Select {
  return uncached((fields ? db.select(fields) : db.select()).from(source));
}

export function returning(write: Write, fields: Fields | undefined): Query {
  return fields ? write.returning(fields) : write;
}

/** Fails the query that it is in, should Drizzle ever write that query itself. */
const UNWRITTEN = /* @__PURE__ */ new SQL([
  {
    getSQL(): never {
      throw new UsageError("Lictor does not work with this version of Drizzle.");
    },
  },
]);

/** A query with no clauses. It goes the way of any other: to a replica or a transaction, the logger and the decoders. */
function emptyQuery(db: Database, { action, source, fields }: Omit<Statement, "query">): Query {
  switch (action) {
    case "select":
      return selecting(db, source, fields).where(UNWRITTEN);
    case "insert":
      return returning(db.insert(source).select(UNWRITTEN), fields);
    case "update":
      return returning(db.update(source).set({ unwritten: UNWRITTEN }).where(UNWRITTEN), fields);
    case "delete":
      return returning(db.delete(source).where(UNWRITTEN), fields);
  }
}

export const compiler: Compiler<Database, Statement> = {
  settingsOf: ({ dialect }) => dialect && [dialect],
  compile({ query }) {
    const { sql: text, params } = query.toSQL();
    return { sql: text, parameters: params };
  },
  templateOf({ action, source, fields }, text) {
    const parts = text.split(GAPS).map((part) => new StringChunk(part));
    return (db, parameters) => {
      const chunks: SQLWrapper[] = [parts[0] as StringChunk];
      parameters.forEach((parameter, at) =>
        chunks.push(parameter as SQLWrapper, parts[at + 1] as StringChunk),
      );
      const query = emptyQuery(db, { action, source, fields });
      const dialect = Object.create(query.dialect) as object;
      query.dialect = Object.assign(dialect, { [BUILDS[action]]: () => new SQL(chunks) });
      return { action, source, fields, query };
    };
  },
};
