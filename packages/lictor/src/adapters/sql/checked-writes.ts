import type { Row } from "../../base/objects.js";
import type { Table } from "../../filter/table.js";
import type { Predicate } from "../../scope/predicate.js";
import type { CheckedWrite } from "../../scope/writing/shortcuts.js";
import { isOnWorkers } from "../cloudflare.js";
import type { Driver } from "../driver.js";
import { failureCode } from "../failures.js";
import { type DriverShortcuts, givesRows, isAlways, type Prepared, Refusal } from "../shortcuts.js";
import { endGuard, GUARD, postgresTriggerGuard, sqliteTriggerGuard, verdictIn } from "./guard.js";
import { toSql } from "./to-sql.js";
import type { SqlWriter } from "./writer.js";

/** The statements of a SQL builder that carry guards. None of them is asked of MySQL, which has no RETURNING. */
export interface GuardedStatements<Connection, Fragment> {
  /** The table as its statements spell it, with quotes and any schema. */
  spell(connection: Connection, table: Table): string;
  /** Whether the application's code decodes its rows, and so could throw after the commit. */
  decodesFreely?(table: Table): boolean;
  /** Returns whole rows, with the guard's value under `GUARD`. */
  returning(
    connection: Connection,
    table: Table,
    write: CheckedWrite,
    guard: Fragment | undefined,
  ): Promise<Row[]>;
  /** Updates with a guard on each new row, and gives their number and the guard's greatest value. */
  updateGuarded(
    connection: Connection,
    table: Table,
    write: CheckedWrite,
    guard: Fragment,
  ): Promise<[count: number, most: number]>;
  /** Updates where also `guard = 0`, and returns no rows. */
  updateIf(connection: Connection, table: Table, write: CheckedWrite, guard: Fragment): Promise<number>;
}

type Basics<Connection> = Pick<Driver<Connection>, "update" | "delete" | "count">;

/** What the last write of a kind found out about a table. Each statement checks it again, unless it is "unfit". */
type Finding = "no triggers" | "triggers before" | "unfit";

/** A server that speaks PostgreSQL's protocol may lack its catalog. */
const UNSUPPORTED = /^(0A000|42883|42704)$/;

function crosses(where: Predicate): boolean {
  return (
    where.kind === "related" || where.kind === "raw" || ("operands" in where && where.operands.some(crosses))
  );
}

/** The clauses of `end` to test when no trigger interferes: relations that the write leaves alone need no second look. */
function withoutSteadyRelations({ end, exposed }: CheckedWrite): Predicate[] {
  const own = (end.kind === "and" ? end.operands : [end]).filter((clause) => !crosses(clause));
  return crosses(exposed) ? [end] : own;
}

/** MySQL holds the range that it updated, so a count can only fall short if a trigger moved a row out of it. */
function updateAndCount<Connection>(
  basics: Basics<Connection>,
  table: Table,
  { where, rows }: CheckedWrite,
): Prepared<Connection> {
  return {
    needsTransaction: true,
    async run(connection) {
      const updated = await basics.update(connection, table, where, rows[0] as Row);
      if (updated > 0 && (await basics.count(connection, table, where)) !== updated)
        throw new Refusal("declined");
      return updated;
    },
  };
}

export function checkedWrites<Connection, Fragment>(
  writer: SqlWriter<Fragment>,
  basics: Basics<Connection>,
  statements: GuardedStatements<Connection, Fragment>,
): DriverShortcuts<Connection>["prepare"] {
  const { dialect, sql } = writer;
  const findings = new Map<string, Finding>();

  function guardFor(
    table: Table,
    write: CheckedWrite,
    spelt: string,
    finding: Finding | undefined,
  ): { guard: Fragment; strict: boolean } {
    const { action, end } = write;
    const test = (clauses: Predicate[]): Fragment[] =>
      clauses.length === 0 || isAlways(end)
        ? []
        : [
            endGuard(
              writer,
              writer.join(
                clauses.map((each) => toSql(writer, table, each)),
                " and ",
              ),
            ),
          ];
    const spares = action === "update" && crosses(end) && !crosses(write.exposed);
    const strict = dialect === "sqlite" || (spares && finding === "no triggers");
    const triggers =
      dialect === "postgres"
        ? postgresTriggerGuard(writer, writer.value(spelt, table), action, strict)
        : sqliteTriggerGuard(writer, writer.value(unquoted(spelt), table), action, false);
    return {
      guard: sql`(${writer.join([triggers, ...test(strict ? withoutSteadyRelations(write) : [end])], " + ")})`,
      strict,
    };
  }

  function guarded(
    connection: Connection,
    table: Table,
    write: CheckedWrite,
  ): Prepared<Connection> | undefined {
    const spelt = statements.spell(connection, table);
    const kind = `${write.action} ${givesRows(write)} ${spelt}`;
    const finding = findings.get(kind);
    // In SQLite, what a subquery of RETURNING sees of the written table is undefined, and each schema has its own catalog.
    if (finding === "unfit" || (dialect === "sqlite" && (write.readsItself || spelt.includes('"."'))))
      return undefined;
    const { guard, strict } = guardFor(table, write, spelt, finding);

    async function send(on: Connection): Promise<Row[] | number> {
      const note = (triggers: unknown): unknown =>
        findings.set(kind, Number(triggers) === 0 ? "no triggers" : "triggers before");
      if (givesRows(write)) {
        const rows = await statements.returning(on, table, write, guard);
        if (rows[0]) note(rows[0][GUARD]);
        for (const row of rows) Reflect.deleteProperty(row, GUARD);
        return rows;
      }
      if (dialect === "sqlite" && isAlways(write.exposed)) {
        const name = writer.value(unquoted(spelt), table);
        return statements.updateIf(on, table, write, sqliteTriggerGuard(writer, name, write.action, true));
      }
      const [count, most] = await statements.updateGuarded(on, table, write, guard);
      if (count > 0) note(most);
      return count;
    }

    return {
      run: (on) =>
        send(on).catch((error: unknown) => {
          const verdict =
            verdictIn(error) ?? (UNSUPPORTED.test(failureCode(error) ?? "") ? "declined" : undefined);
          if (verdict === "declined")
            findings.set(kind, strict && dialect === "postgres" ? "triggers before" : "unfit");
          throw verdict ? new Refusal(verdict) : error;
        }),
    };
  }

  return (connection, table, write) => {
    const { action, where, end, rows } = write;
    if (!givesRows(write)) {
      if (action === "delete") return { run: (on) => basics.delete(on, table, where) };
      if (isAlways(end)) return { run: (on) => basics.update(on, table, where, rows[0] as Row) };
      if (dialect !== "mysql") return guarded(connection, table, write);
      return write.endsAsItBegan && isAlways(write.exposed)
        ? updateAndCount(basics, table, write)
        : undefined;
    }
    if (dialect === "mysql" || statements.decodesFreely?.(table)) return undefined;
    // With nothing to check, a trigger can only make the result stale. On SQLite that is the usual way to keep a time.
    const needsNoGuard = action === "delete" || (isAlways(end) && (dialect === "postgres" || isOnWorkers()));
    return needsNoGuard
      ? { run: (on) => statements.returning(on, table, write, undefined) }
      : guarded(connection, table, write);
  };
}

function unquoted(spelt: string): string {
  return spelt.slice(1, -1).replaceAll('""', '"');
}
