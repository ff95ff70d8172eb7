import { getTableColumns, getTableName, type SQL, sql, type SQLWrapper } from "drizzle-orm";
import type { Row } from "../../base/objects.js";
import type { Table } from "../../filter/table.js";
import type { Predicate } from "../../scope/predicate.js";
import { type CheckedWrite, isIncrement } from "../../scope/writing/shortcuts.js";
import type { Driver } from "../driver.js";
import { isAlways } from "../shortcuts.js";
import { checkedWrites } from "../sql/checked-writes.js";
import { carrierOf, carrying, GUARD } from "../sql/guard.js";
import { insertOnMysql, readsItself, throughKeys } from "../sql/mysql.js";
import { toSql } from "../sql/to-sql.js";
import type { SqlWriter } from "../sql/writer.js";
import type { Database, Insert, Write } from "./database.js";
import { kindOf } from "./kind.js";
import { nativeColumn, ownEncoding, type SourceOf } from "./writer.js";

type Writes = Pick<Driver<Database>, "insert" | "update" | "delete" | "shortcuts">;

/** Drivers that are known to count the rows of a statement, and no others that its triggers or cascades change. */
const COUNTING = /^(NodePg|Pglite|PostgresJs|Neon|NeonHttp|LibSQL|BetterSQLite)Session$/;

/** mysql2 returns its summary first in a list; PlanetScale's driver and Bun return it alone, under other names. */
function summaryOf(result: unknown): Row {
  return (Array.isArray(result) && result.length > 0 ? result[0] : result) as Row;
}

function quoted(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

export function createWrites(
  writer: SqlWriter<SQLWrapper>,
  sourceOf: SourceOf,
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

  const keyFields = (table: Table): Record<string, SQLWrapper> =>
    Object.fromEntries(table.key.map((name) => [name, nativeColumn(sourceOf(table), name)]));

  /** Each driver reports the count in its own way, but all those of PostgreSQL and SQLite can return rows. */
  async function matched(db: Database, write: Write): Promise<number> {
    if (dialect !== "mysql" && !COUNTING.test(kindOf(db.session)))
      return (await write.returning({ one: sql`1` })).length;
    const result = await write;
    const summary = dialect === "mysql" ? summaryOf(result) : (result as Row);
    return Number(
      summary.affectedRows ?? summary.rowsAffected ?? summary.rowCount ?? summary.changes ?? summary.count,
    );
  }

  /** A value has to be written in the form that it is compared in. */
  function encoded(table: Table, row: Row): Row {
    const values: Row = {};
    for (const [name, value] of Object.entries(row)) {
      values[name] = isIncrement(value)
        ? sql`coalesce(${nativeColumn(sourceOf(table), name)}, 0) + ${writer.value(value.by, table, name)}`
        : value === null
          ? value
          : (ownEncoding(dialect, table, name, value)?.getSQL() ?? value);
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
  const updating = (db: Database, table: Table, where: SQL | undefined, data: Row): Write =>
    db.update(sourceOf(table)).set(encoded(table, data)).where(where);

  function statementOf(
    db: Database,
    table: Table,
    write: CheckedWrite,
    before: SQLWrapper | undefined,
  ): Write {
    const { action, rows, where, skipDuplicates } = write;
    const first = rows[0] as Row;
    if (action === "insert") {
      const values = rows.map((row) => encoded(table, row));
      const name = before && carrierOf(table, first);
      if (name) values[0] = { ...values[0], [name]: carrying(writer, table, name, first[name], before) };
      const insert = db.insert(sourceOf(table)).values(values);
      return skipDuplicates ? insert.onConflictDoNothing() : insert;
    }
    const condition = before ? sql`${before} = 0 and ${toSql(writer, table, where)}` : filter(table, where);
    return action === "update"
      ? updating(db, table, condition, first)
      : db.delete(sourceOf(table)).where(condition);
  }

  const basics: Pick<Writes, "update" | "delete"> = {
    update: async (db, table, where, data) => matched(db, updating(db, table, filter(table, where), data)),
    delete: async (db, table, where) => matched(db, db.delete(sourceOf(table)).where(filter(table, where))),
  };

  const prepare = checkedWrites<Database, SQLWrapper>(
    writer,
    { ...basics, count },
    {
      spell(_db, table) {
        const source = sourceOf(table);
        const schema = (source as unknown as Record<symbol, string | undefined>)[
          Symbol.for("drizzle:Schema")
        ];
        return `${schema ? `${quoted(schema)}.` : ""}${quoted(getTableName(source))}`;
      },
      decodesFreely: (table) =>
        Object.values(getTableColumns(sourceOf(table))).some(
          (column) => (column as { mapFrom?: unknown }).mapFrom,
        ),
      returning: async (db, table, write, { before, after }) =>
        // Nested, so that Drizzle does not strip the table from the columns in it.
        statementOf(db, table, write, before).returning({
          ...getTableColumns(sourceOf(table)),
          ...(after && { [GUARD]: sql`${after}` }),
        }),
      async counting(db, table, write, { before, after }) {
        const update = statementOf(db, table, write, before);
        if (!after) return [await matched(db, update), 0];
        const returning = update.returning({ [GUARD]: sql`${after}`.as(GUARD) });
        if (dialect === "sqlite") return [(await returning).length, 0];
        const written = db.$with("lictorwritten").as(returning);
        const totals = { count: sql`count(*)`, most: sql`max(${sql.identifier(GUARD)})` };
        const query = db.with(written).select(totals).from(written);
        const [row] = await (query.$withCache?.(false) ?? query);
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
      isTransaction: (db) => db.rollback !== undefined,
      readsSnapshots: dialect === "mysql",
      insertNew:
        dialect === "mysql"
          ? undefined
          : async (db, table, rows) =>
              inserting(db, table, rows).onConflictDoNothing().returning(keyFields(table)),
    },
  };
}
