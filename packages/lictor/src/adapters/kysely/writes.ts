import { type Expression, type QueryCreator, type QueryExecutor, sql, type SqlBool } from "kysely";
import type { Row } from "../../base/objects.js";
import type { Table } from "../../filter/table.js";
import type { Predicate } from "../../scope/predicate.js";
import { isIncrement } from "../../scope/writing/shortcuts.js";
import { isOnWorkers } from "../cloudflare.js";
import { columnOf } from "../columns/column.js";
import type { Driver } from "../driver.js";
import { checkedWrites } from "../sql/checked-writes.js";
import { amount } from "../sql/comparisons.js";
import { carrying, GUARD } from "../sql/guard.js";
import { type GuardedWrite, guardsOf, hasGuardAfter } from "../sql/guarded-write.js";
import { insertOnMysql, readsItself, throughKeys } from "../sql/mysql.js";
import { toSql } from "../sql/to-sql.js";
import type { SqlWriter } from "../sql/writer.js";
import { encodeWritten } from "./codec.js";
import type { Database } from "./driver.js";
import type { Reader } from "./reader.js";
import { isAltered, type Query, type Statements } from "./statements.js";
import type { AnyTables, NameOf } from "./writer.js";

type Writes = Pick<Driver<Database>, "insert" | "update" | "delete" | "shortcuts">;

/** What the builders of the three statements have in common. */
interface Statement extends Query {
  returning(selected: readonly unknown[]): Statement;
  executeTakeFirst(): Promise<{ insertId?: bigint }>;
}

export function createWrites(
  writer: SqlWriter<Expression<unknown>>,
  nameOf: NameOf,
  readerOf: (table: Table, columns: readonly string[] | undefined) => Reader,
  reusing: Statements,
  count: Driver<Database>["count"],
): Writes {
  const { dialect } = writer;

  function filter(table: Table, where: Predicate): Expression<SqlBool> {
    const condition = toSql(writer, table, where);
    const whole = readsItself(writer, table, where)
      ? throughKeys(writer, table, sql.table(nameOf(table)), condition)
      : condition;
    return whole as Expression<SqlBool>;
  }

  function encoded(table: Table, row: Row): Row {
    const values: Row = {};
    for (const [name, value] of Object.entries(row)) {
      values[name] = isIncrement(value)
        ? sql`coalesce(${sql.id(name)}, 0) + ${amount(writer, table, name, value.by)}`
        : encodeWritten(columnOf(table, name).description, dialect, value);
    }
    return values;
  }

  function inserting(
    db: QueryCreator<AnyTables>,
    table: Table,
    rows: readonly Row[],
    skipDuplicates = false,
    inFirst: Row = {},
  ): Statement {
    const into = db.insertInto(nameOf(table));
    const isEmpty = dialect !== "mysql" && Object.keys(rows[0] ?? {}).length === 0;
    // Kysely 0.27.0 has no `defaultValues()`.
    const query = isEmpty
      ? into.expression(sql`default values`)
      : into.values(rows.map((row, index) => ({ ...encoded(table, row), ...(index === 0 && inFirst) })));
    // SQLite takes no ON CONFLICT after DEFAULT VALUES.
    const skips = skipDuplicates && !(isEmpty && dialect === "sqlite");
    return (skips ? query.onConflict((conflict) => conflict.doNothing()) : query) as unknown as Statement;
  }

  function clausesOf(
    db: QueryCreator<AnyTables>,
    table: Table,
    { action, rows, where, skipDuplicates, carrier }: GuardedWrite,
    before: Expression<unknown> | undefined,
  ): Statement {
    const first = rows[0] as Row;
    if (action === "insert") {
      const carried =
        before && carrier ? { [carrier]: carrying(writer, table, carrier, first[carrier], before) } : {};
      return inserting(db, table, rows, skipDuplicates, carried);
    }
    const condition = before ? sql<SqlBool>`${before} = 0 and ${filter(table, where)}` : filter(table, where);
    return (action === "update"
      ? db.updateTable(nameOf(table)).set(encoded(table, first)).where(condition)
      : db.deleteFrom(nameOf(table)).where(condition)) as unknown as Statement;
  }

  function statementOf(db: QueryCreator<AnyTables>, table: Table, write: GuardedWrite): Statement {
    const { before, after } = guardsOf(writer, table, write);
    const statement = clausesOf(db, table, write, before);
    if (!write.returns) return statement;
    const guard = after ? [sql`${after}`.as(GUARD)] : [];
    const rows = [...readerOf(table, undefined).selected, ...guard];
    return statement.returning({ ones: [sql`1`.as("one")], guard, rows }[write.returns]);
  }

  const reused = reusing(statementOf);
  const rowsOf = (db: Database, table: Table, write: GuardedWrite): Promise<Row[]> =>
    reused(db, table, write).execute();

  async function matched(db: Database, table: Table, write: GuardedWrite): Promise<number> {
    // D1 counts the rows that cascades and triggers change too.
    if (dialect === "sqlite" && isOnWorkers())
      return (await rowsOf(db, table, { ...write, returns: "ones" })).length;
    const [result] = await rowsOf(db, table, write);
    return Number(result?.numUpdatedRows ?? result?.numDeletedRows);
  }

  async function keysOf(table: Table, statement: Statement): Promise<Row[]> {
    const { selected, read } = readerOf(table, table.key);
    return read(await statement.returning(selected).execute());
  }

  const basics: Pick<Writes, "update" | "delete"> = {
    update: (db, table, where, data) => matched(db, table, { action: "update", where, rows: [data] }),
    delete: (db, table, where) => matched(db, table, { action: "delete", where, rows: [] }),
  };

  // Plugins may rename a table or put it in a schema, and a transaction may have plugins of its own.
  const spellings = new WeakMap<QueryExecutor, Map<Table, string>>();

  const prepare = checkedWrites<Database>(
    dialect,
    { ...basics, count },
    {
      spell(db, table) {
        const known = spellings.get(db.getExecutor()) ?? new Map<Table, string>();
        spellings.set(db.getExecutor(), known);
        const spelt =
          known.get(table) ??
          /"(?:[^"]|""|"\.")*"/.exec(db.selectFrom(nameOf(table)).selectAll().compile().sql)?.[0] ??
          "";
        known.set(table, spelt);
        return spelt;
      },
      rewrites: isAltered,
      returning: async (db, table, write) =>
        readerOf(table, undefined).read(await rowsOf(db, table, { ...write, returns: "rows" })),
      async counting(db, table, write) {
        if (!hasGuardAfter(write)) return [await matched(db, table, write), 0];
        const request = { ...write, returns: "guard" } as const;
        // A wrapper or plugin would take a statement that begins with WITH for a read.
        if (dialect === "sqlite" || isAltered(db)) {
          const rows = await rowsOf(db, table, request);
          return [rows.length, rows[0]?.[GUARD]];
        }
        const totals = await db
          .with("lictorwritten", ((on: QueryCreator<AnyTables>) => statementOf(on, table, request)) as never)
          .selectFrom("lictorwritten")
          .select([sql`count(*)`.as("count"), sql`max(${sql.id(GUARD)})`.as("most")])
          .executeTakeFirstOrThrow();
        return [Number(totals.count), totals.most];
      },
    },
  );

  return {
    ...basics,
    insert: async (db, table, rows) =>
      dialect === "mysql"
        ? insertOnMysql(
            table,
            rows,
            async (some) => (await inserting(db, table, some).executeTakeFirst()).insertId,
          )
        : keysOf(table, inserting(db, table, rows)),
    shortcuts: {
      prepare,
      // A proxy has to bind Kysely's methods, so `valueOf` gives what it stands for.
      transactionNow: (db) => (db.isTransaction ? (db.valueOf() as typeof db) : undefined),
      readsSnapshots: dialect === "mysql",
      insertNew:
        dialect === "mysql"
          ? undefined
          : async (db, table, rows) => keysOf(table, inserting(db, table, rows, true)),
    },
  };
}
