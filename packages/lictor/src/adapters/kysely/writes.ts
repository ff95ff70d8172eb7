import { type Expression, type QueryCreator, type QueryExecutor, sql, type SqlBool } from "kysely";
import type { Row } from "../../base/objects.js";
import type { Table } from "../../filter/table.js";
import type { Predicate } from "../../scope/predicate.js";
import { type CheckedWrite, isIncrement } from "../../scope/writing/shortcuts.js";
import { isOnWorkers } from "../cloudflare.js";
import { columnOf } from "../columns/column.js";
import type { Driver } from "../driver.js";
import { checkedWrites } from "../sql/checked-writes.js";
import { carrierOf, carrying, GUARD } from "../sql/guard.js";
import { insertOnMysql, readsItself, throughKeys } from "../sql/mysql.js";
import { toSql } from "../sql/to-sql.js";
import type { SqlWriter } from "../sql/writer.js";
import { encodeWritten } from "./codec.js";
import type { Database } from "./driver.js";
import type { Reader } from "./reader.js";
import type { AnyTables, NameOf } from "./writer.js";

type Writes = Pick<Driver<Database>, "insert" | "update" | "delete" | "shortcuts">;

/** What the builders of the three statements have in common. */
interface Statement {
  returning(selected: readonly unknown[]): { execute(): Promise<Row[]> };
  executeTakeFirst(): Promise<{ numUpdatedRows?: bigint; numDeletedRows?: bigint; insertId?: bigint }>;
}

export function createWrites(
  writer: SqlWriter<Expression<unknown>>,
  nameOf: NameOf,
  readerOf: (table: Table, columns: readonly string[] | undefined) => Reader,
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
        ? sql`coalesce(${sql.id(name)}, 0) + ${writer.value(value.by, table, name)}`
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

  const updating = (
    db: QueryCreator<AnyTables>,
    table: Table,
    where: Expression<SqlBool>,
    data: Row,
  ): Statement =>
    db.updateTable(nameOf(table)).set(encoded(table, data)).where(where) as unknown as Statement;
  const deleting = (db: QueryCreator<AnyTables>, table: Table, where: Expression<SqlBool>): Statement =>
    db.deleteFrom(nameOf(table)).where(where) as unknown as Statement;

  function statementOf(
    db: QueryCreator<AnyTables>,
    table: Table,
    write: CheckedWrite,
    before: Expression<unknown> | undefined,
  ): Statement {
    const { action, rows, where, skipDuplicates } = write;
    const first = rows[0] as Row;
    if (action === "insert") {
      const name = before && carrierOf(table, first);
      return inserting(
        db,
        table,
        rows,
        skipDuplicates,
        name ? { [name]: carrying(writer, table, name, first[name], before) } : {},
      );
    }
    const condition = before ? sql<SqlBool>`${before} = 0 and ${filter(table, where)}` : filter(table, where);
    return action === "update" ? updating(db, table, condition, first) : deleting(db, table, condition);
  }

  async function matched(statement: Statement): Promise<number> {
    // D1 counts the rows that cascades and triggers change too.
    if (dialect === "sqlite" && isOnWorkers())
      return (await statement.returning([sql`1`.as("one")]).execute()).length;
    const { numUpdatedRows, numDeletedRows } = await statement.executeTakeFirst();
    return Number(numUpdatedRows ?? numDeletedRows);
  }

  async function keysOf(table: Table, statement: Statement): Promise<Row[]> {
    const { selected, read } = readerOf(table, table.key);
    return read(await statement.returning(selected).execute());
  }

  const basics: Pick<Writes, "update" | "delete"> = {
    update: async (db, table, where, data) => matched(updating(db, table, filter(table, where), data)),
    delete: async (db, table, where) => matched(deleting(db, table, filter(table, where))),
  };

  // Plugins may rename a table or put it in a schema, and a transaction may have plugins of its own.
  const spellings = new WeakMap<QueryExecutor, Map<Table, string>>();

  const prepare = checkedWrites<Database, Expression<unknown>>(
    writer,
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
      rewrites: (db) =>
        db
          .getExecutor()
          .plugins.some(({ constructor }) => !/^(CamelCase|WithSchema)Plugin$/.test(constructor.name)),
      async returning(db, table, write, { before, after }) {
        const { selected, read } = readerOf(table, undefined);
        return read(
          await statementOf(db, table, write, before)
            .returning(after ? [...selected, sql`${after}`.as(GUARD)] : selected)
            .execute(),
        );
      },
      async counting(db, table, write, { before, after }) {
        if (!after) return [await matched(statementOf(db, table, write, before)), 0];
        const returning = (on: QueryCreator<AnyTables>): ReturnType<Statement["returning"]> =>
          statementOf(on, table, write, before).returning([sql`${after}`.as(GUARD)]);
        if (dialect === "sqlite") return [(await returning(db).execute()).length, 0];
        const totals = await db
          .with("lictorwritten", returning as never)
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
      isTransaction: (db) => db.isTransaction,
      readsSnapshots: dialect === "mysql",
      insertNew:
        dialect === "mysql"
          ? undefined
          : async (db, table, rows) => keysOf(table, inserting(db, table, rows, true)),
    },
  };
}
