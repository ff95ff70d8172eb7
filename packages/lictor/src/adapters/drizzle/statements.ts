import { type Table as DrizzleTable, SQL, sql, type SQLWrapper, StringChunk } from "drizzle-orm";
import { rememberingWeakly } from "../sql/by-source.js";
import { encodedLater, Slot } from "../sql/shape.js";
import type { Compiler, Reusing } from "../sql/statements.js";
import type { Database, SqlDialect, Fields, Query, Select, Sendable, Write } from "./database.js";
import { isWrapped, preparing } from "./prepared.js";

/** A query, and what Drizzle needs to know of it besides its SQL. */
export interface Statement {
  readonly action: "select" | "insert" | "update" | "delete";
  readonly source: DrizzleTable;
  /** What it selects or returns. Without them, a SELECT gives whole rows and a write none. */
  readonly fields: Fields | undefined;
  readonly query: Sendable;
}

export type Statements = Reusing<Database, Statement>;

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

/**
 * A query that holds a whole statement as its one clause, which by itself is no valid SQL. It goes the way of any other:
 * to a transaction, and through the logger and the decoders.
 */
function holding(db: Database, { action, source, fields }: Omit<Statement, "query">, whole: SQL): Query {
  switch (action) {
    case "select":
      return selecting(db, source, fields).where(whole);
    case "insert":
      return returning(db.insert(source).select(whole), fields);
    case "update":
      return returning(db.update(source).set({ whole }).where(whole), fields);
    case "delete":
      return returning(db.delete(source).where(whole), fields);
  }
}

const clause = ({ where }: { where: SQL }): SQL => where;

/** A dialect like this one, which takes that clause for the query's SQL. */
const unwrapping = /* @__PURE__ */ rememberingWeakly((dialect: SqlDialect): SqlDialect =>
  Object.assign(Object.create(dialect) as SqlDialect, {
    buildSelectQuery: clause,
    buildInsertQuery: ({ values }: { values: SQL }) => values,
    buildUpdateQuery: clause,
    buildDeleteQuery: clause,
  }),
);

export const compiler: Compiler<Database, Statement> = {
  settingsOf: (db) => (db.dialect && !isWrapped(db) ? [db.dialect] : undefined),
  compile({ query }) {
    const { sql: text, params } = query.toSQL();
    return { sql: text, parameters: params };
  },
  templateOf({ action, source, fields }, text) {
    const parts = text.split(GAPS).map((part) => new StringChunk(part));
    const queryOf = preparing((db, fragments) => {
      const chunks: SQLWrapper[] = [parts[0] as StringChunk];
      fragments.forEach((fragment, at) => chunks.push(fragment, parts[at + 1] as StringChunk));
      const query = holding(db, { action, source, fields }, new SQL(chunks));
      query.dialect = unwrapping(query.dialect);
      return query;
    });
    return (db, parameters) => ({ action, source, fields, query: queryOf(db, parameters as SQLWrapper[]) });
  },
};
