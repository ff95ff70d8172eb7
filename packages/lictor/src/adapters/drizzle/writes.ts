import { getTableColumns, getTableName, is, SQL, sql, type SQLWrapper } from "drizzle-orm";
import type { Row } from "../../base/objects.js";
import type { Table } from "../../filter/table.js";
import type { Predicate } from "../../scope/predicate.js";
import { isIncrement } from "../../scope/writing/shortcuts.js";
import type { Driver } from "../driver.js";
import { isAlways } from "../shortcuts.js";
import { remembering } from "../sql/by-source.js";
import { checkedWrites } from "../sql/checked-writes.js";
import { amount } from "../sql/comparisons.js";
import { carrying, GUARD } from "../sql/guard.js";
import { type GuardedWrite, guardsOf, hasGuardAfter } from "../sql/guarded-write.js";
import { insertOnMysql, readsItself, throughKeys } from "../sql/mysql.js";
import { toSql } from "../sql/to-sql.js";
import type { SqlWriter } from "../sql/writer.js";
import { mayBeBegun } from "./transact.js";
import { type Database, type Fields, type Insert, type Write, transactionNow } from "./database.js";
import { withDefaults } from "./defaults.js";
import { isCustom, kindOf } from "./kind.js";
import { isWrapped } from "./prepared.js";
import { bound, returning, type Statement, type Statements, uncached } from "./statements.js";
import { nativeColumn, ownEncoding, type SourceOf } from "./writer.js";

type Writes = Pick<Driver<Database>, "insert" | "update" | "delete" | "shortcuts">;

/** Drivers that are known to count the rows of a statement, and no others that its triggers or cascades change. */
const COUNTING = /^(NodePg|Pglite|PostgresJs|Neon|NeonHttp|LibSQL|BetterSQLite)Session$/;

/** mysql2 returns its summary first in a list; PlanetScale's driver and Bun return it alone, under other names. */
function summaryOf(result: unknown): Row {
  return (Array.isArray(result) && result.length > 0 ? result[0] : result) as Row;
}

/** Drizzle 1.0 has no `mapFrom`, and marks the decoders that do nothing. */
function hasOwnDecoder(column: object): boolean {
  const { mapFrom, mapFromDriverValue } = column as {
    mapFrom?: unknown;
    mapFromDriverValue: { isNoop?: boolean };
  };
  return isCustom(column) && ("mapFrom" in column ? mapFrom !== undefined : !mapFromDriverValue.isNoop);
}

function quoted(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

export function createWrites(
  writer: SqlWriter<SQLWrapper>,
  sourceOf: SourceOf,
  reusing: Statements,
  count: Driver<Database>["count"],
): Writes {
  const { dialect } = writer;

  function filter(table: Table, where: Predicate): SQL | undefined {
    if (isAlways(where)) return undefined;
    const condition = toSql(writer, table, where);
    return (
      readsItself(writer, table, where)
        ? throughKeys(writer, table, sql`${sourceOf(table)}`, condition)
        : condition
    ).getSQL();
  }

  const keyFields = (table: Table): Fields =>
    Object.fromEntries(table.key.map((name) => [name, nativeColumn(sourceOf(table), name)]));

  /** A value has to be written in the form that it is compared in. */
  function encoded(table: Table, row: Row): Row {
    const values: Row = {};
    for (const [name, given] of Object.entries(row)) {
      const column = nativeColumn(sourceOf(table), name);
      values[name] = isIncrement(given)
        ? sql`coalesce(${column}, 0) + ${amount(writer, table, name, given.by)}`
        : bound(given, (value) => {
            if (value === undefined || is(value, SQL)) return value;
            const own = value === null ? undefined : ownEncoding(dialect, table, name, value);
            return (own ?? sql.param(value, column)).getSQL();
          });
    }
    return values;
  }

  /** Calls `$defaultFn` here rather than leaving it to Drizzle, to know the key that it makes. */
  function withKeyDefaults(table: Table, row: Row): Row {
    const filled = { ...row };
    for (const name of table.key) {
      const column = nativeColumn(sourceOf(table), name);
      const value: unknown = row[name] ?? column.defaultFn?.() ?? column.default;
      const accepted = value === undefined ? value : table.columns?.get(name)?.accept(value);
      if (accepted !== undefined) filled[name] = accepted;
    }
    return filled;
  }

  const inserting = (db: Database, table: Table, rows: readonly Row[]): Insert =>
    db.insert(sourceOf(table)).values(rows.map((row) => encoded(table, row)));

  function clausesOf(db: Database, table: Table, write: GuardedWrite, before: SQLWrapper | undefined): Write {
    const { action, rows, where, skipDuplicates, carrier } = write;
    const [source, first] = [sourceOf(table), rows[0] as Row];
    if (action === "insert") {
      const values = rows.map((row) => encoded(table, row));
      if (before && carrier)
        values[0] = { ...values[0], [carrier]: carrying(writer, table, carrier, first[carrier], before) };
      const insert = db.insert(source).values(values);
      return skipDuplicates ? insert.onConflictDoNothing() : insert;
    }
    const condition = before ? sql`${before} = 0 and ${toSql(writer, table, where)}` : filter(table, where);
    return (action === "update" ? db.update(source).set(encoded(table, first)) : db.delete(source)).where(
      condition,
    );
  }

  function statementOf(db: Database, table: Table, write: GuardedWrite): Statement {
    const { action, returns } = write;
    const source = sourceOf(table);
    const { before, after } = guardsOf(writer, table, write);
    // Nested, so that Drizzle does not strip the table from the columns in it.
    const guard = after && { [GUARD]: sql`${after}`.as(GUARD) };
    const rows: Fields = { ...getTableColumns(source), ...guard };
    const fields: Fields | undefined = returns && { ones: { one: sql`1` }, guard, rows }[returns];
    return { action, source, fields, query: returning(clausesOf(db, table, write, before), fields) };
  }

  const reused = reusing(statementOf);
  function send(db: Database, table: Table, write: GuardedWrite): PromiseLike<unknown> {
    const rows = withDefaults(dialect, sourceOf(table), write);
    return (rows ? reused(db, table, { ...write, rows }) : statementOf(db, table, write)).query;
  }

  /** Each driver reports the count in its own way, but all those of PostgreSQL and SQLite can return rows. */
  async function matched(db: Database, table: Table, write: GuardedWrite): Promise<number> {
    if (dialect !== "mysql" && !COUNTING.test(kindOf(db.session)))
      return ((await send(db, table, { ...write, returns: "ones" })) as Row[]).length;
    const result = await send(db, table, write);
    const summary = dialect === "mysql" ? summaryOf(result) : (result as Row);
    return Number(
      summary.affectedRows ?? summary.rowsAffected ?? summary.rowCount ?? summary.changes ?? summary.count,
    );
  }

  const basics: Pick<Writes, "update" | "delete"> = {
    update: (db, table, where, data) => matched(db, table, { action: "update", where, rows: [data] }),
    delete: (db, table, where) => matched(db, table, { action: "delete", where, rows: [] }),
  };

  const spellingOf = remembering((table: Table) => {
    const source = sourceOf(table);
    const schema = (source as unknown as Record<symbol, string | undefined>)[Symbol.for("drizzle:Schema")];
    return `${schema ? `${quoted(schema)}.` : ""}${quoted(getTableName(source))}`;
  });

  const prepare = checkedWrites<Database>(
    dialect,
    { ...basics, count },
    {
      spell: (_db, table) => spellingOf(table),
      rewrites: isWrapped,
      decodesFreely: remembering((table) =>
        Object.values(getTableColumns(sourceOf(table))).some(hasOwnDecoder),
      ),
      returning: async (db, table, write) => (await send(db, table, { ...write, returns: "rows" })) as Row[],
      async counting(db, table, write) {
        if (!hasGuardAfter(write)) return [await matched(db, table, write), 0];
        const request = { ...write, returns: "guard" } as const;
        // A statement that begins with WITH would go around a wrapper.
        if (dialect === "sqlite" || isWrapped(db)) {
          const rows = (await send(db, table, request)) as Row[];
          return [rows.length, rows[0]?.[GUARD]];
        }
        const written = db.$with("lictorwritten").as(statementOf(db, table, request).query);
        const totals = { count: sql`count(*)`, most: sql`max(${sql.identifier(GUARD)})` };
        const [row] = await uncached(db.with(written).select(totals).from(written));
        // To Drizzle this was a read.
        await Promise.resolve(db.session?.cache?.onMutate({ tables: [getTableName(sourceOf(table))] })).catch(
          () => undefined,
        );
        return [Number(row?.count), row?.most];
      },
    },
  );

  return {
    ...basics,
    async insert(db, table, rows) {
      if (dialect !== "mysql") return inserting(db, table, rows).returning(keyFields(table));
      const filled = rows.map((row) => withKeyDefaults(table, row));
      return insertOnMysql(table, filled, async (values) => {
        const { insertId, lastInsertRowid } = summaryOf(await inserting(db, table, values));
        return insertId ?? lastInsertRowid;
      });
    },
    shortcuts: {
      prepare,
      transactionNow,
      mayBeBegun: (db) => dialect !== "sqlite" && mayBeBegun(db),
      readsSnapshots: dialect === "mysql",
      insertNew:
        dialect === "mysql"
          ? undefined
          : async (db, table, rows) =>
              inserting(db, table, rows).onConflictDoNothing().returning(keyFields(table)),
    },
  };
}
