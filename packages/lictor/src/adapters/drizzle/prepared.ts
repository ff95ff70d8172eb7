// Drizzle's own prepared query, which spares it building and compiling even a template. It has no name, so the server
// keeps nothing. It belongs to one session, and its placeholders encode fewer values correctly than parameters do.
import { fillPlaceholders, Param, SQL, sql, type SQLWrapper } from "drizzle-orm";
import type { Row } from "../../base/objects.js";
import type { Database, Query, Sendable } from "./database.js";
import { isCustom, kindOf } from "./kind.js";

interface Prepared {
  readonly encoders: readonly object[];
  readonly compiled: ReturnType<Query["toSQL"]>;
  readonly prepared: ReturnType<NonNullable<Query["_prepare"]>> | undefined;
}

/** Drivers that need nothing from a query but its text and values. Others take a token or the parameters' types. */
const PLAIN_SESSION = /^(NodePg|PostgresJs|Pglite)Session$/;

const METHODS = ["select", "insert", "update", "delete"] as const;

/** A wrapper, as for replicas or tenants, may send each query elsewhere, or change it. */
export function isWrapped(db: Database): boolean {
  const own = Object.getPrototypeOf(db) as Partial<Database> | null;
  return METHODS.some((name) => db[name] !== own?.[name]);
}

/** The session that all of a client's queries go to, if it lasts. */
function lastingSession(db: Database): object | undefined {
  return db.rollback || isWrapped(db) ? undefined : db.session;
}

/** Nothing for SQL, for a null, or for a custom type, which may turn its value into SQL. */
function plainParameter(fragment: SQLWrapper): Param | undefined {
  const only =
    fragment instanceof SQL && fragment.queryChunks.length === 1 ? fragment.queryChunks[0] : fragment;
  return only instanceof Param && (only.value ?? null) !== null && !isCustom(only.encoder) ? only : undefined;
}

/** Sends one template's queries. `build` makes the query for any fragments, and is used for all that cannot be prepared. */
export function preparing(
  build: (db: Database, fragments: readonly SQLWrapper[]) => Query,
): (db: Database, fragments: readonly SQLWrapper[]) => Sendable {
  const bySession = new WeakMap<object, Prepared>();

  function prepare(db: Database, parameters: readonly Param[]): Prepared {
    const encoders = parameters.map(({ encoder }) => encoder);
    const query = build(
      db,
      encoders.map((encoder, at) => sql.param(sql.placeholder(String(at)), encoder)),
    );
    return {
      encoders,
      compiled: query.toSQL(),
      prepared: query.session === db.session ? query._prepare?.() : undefined,
    };
  }

  return (db, fragments) => {
    const session = lastingSession(db);
    if (!session || !(bySession.has(session) || PLAIN_SESSION.test(kindOf(session))))
      return build(db, fragments);
    const parameters = fragments.map(plainParameter);
    if (!parameters.every((parameter) => parameter !== undefined)) return build(db, fragments);
    if (!bySession.has(session)) bySession.set(session, prepare(db, parameters));
    const { encoders, compiled, prepared } = bySession.get(session) as Prepared;
    if (!prepared || parameters.some(({ encoder }, at) => encoder !== encoders[at]))
      return build(db, fragments);
    // A list, whose positions are the placeholders' names.
    const values = parameters.map(({ value }) => value) as unknown as Row;
    return {
      toSQL: () => ({ sql: compiled.sql, params: fillPlaceholders(compiled.params, values) }),
      then: (resolve, reject) => prepared.execute(values).then(resolve, reject),
    };
  };
}
