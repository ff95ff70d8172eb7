import type { Row } from "../../base/objects.js";
import type { Table } from "../../filter/table.js";
import type { Predicate } from "../../scope/predicate.js";
import type { CheckedWrite } from "../../scope/writing/shortcuts.js";
import type { Driver } from "../driver.js";
import { failureCode } from "../failures.js";
import { findingsByName } from "../findings.js";
import {
  type DriverShortcuts,
  givesRows,
  isAlways,
  mindsStaleRows,
  type Prepared,
  Refusal,
} from "../shortcuts.js";
import { endGuard, generatedGuard, GUARD, triggerGuard, verdictIn } from "./guard.js";
import { toSqlOfRow } from "./to-sql.js";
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

/** A server that speaks PostgreSQL's protocol may lack its catalog. */
const UNSUPPORTED = /^(0A000|42883|42704)$/;

function crosses(where: Predicate): boolean {
  return (
    where.kind === "related" || where.kind === "raw" || ("operands" in where && where.operands.some(crosses))
  );
}

/** The clauses of `end` to test when no trigger interferes: relations that the write leaves alone need no second look. */
function withoutSteadyRelations({ end, exposed }: CheckedWrite): readonly Predicate[] {
  return crosses(exposed)
    ? [end]
    : (end.kind === "and" ? end.operands : [end]).filter((clause) => !crosses(clause));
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
  const findingsFor = findingsByName();

  function endGuards(table: Table, clauses: readonly Predicate[]): Fragment[] {
    const tests = clauses
      .filter((clause) => !isAlways(clause))
      .map((clause) => toSqlOfRow(writer, table, clause));
    return tests.length === 0 ? [] : [endGuard(writer, writer.join(tests, " and "))];
  }

  function guarded(
    connection: Connection,
    table: Table,
    write: CheckedWrite,
  ): Prepared<Connection> | undefined {
    const { action, where, end, exposed, rows } = write;
    const spelt = statements.spell(connection, table);
    const findings = findingsFor(`${action} ${givesRows(write)} ${isAlways(exposed)} ${spelt}`);
    // In SQLite, what a subquery of RETURNING sees of the written table is undefined, and each schema has its own catalog.
    if (findings.latest === "unfit" || (dialect === "sqlite" && (write.readsItself || spelt.includes('"."'))))
      return undefined;

    const looks = !findings.areTrusted;
    // Where the last write found no trigger, this one fails if there is one now, and so can test less.
    const strict =
      dialect === "sqlite" ||
      (findings.latest === "nothing" && (!looks || (crosses(end) && !crosses(exposed))));
    // The only rows that a bulk write could have to test are those that something else changes.
    const isSteady = !givesRows(write) && isAlways(exposed);
    const name = (): Fragment => writer.value(dialect === "sqlite" ? unquoted(spelt) : spelt, table);
    const lookups = looks
      ? [triggerGuard(writer, name(), action, strict), ...(isSteady ? [generatedGuard(writer, name())] : [])]
      : [];
    const sum = (guards: Fragment[]): Fragment => sql`(${writer.join(guards, " + ")})`;
    const tests = (): Fragment[] => [
      ...lookups,
      ...endGuards(table, strict ? withoutSteadyRelations(write) : [end]),
    ];
    const note = (found: unknown): void => {
      if (looks && found !== undefined) findings.note(Number(found) === 0 ? "nothing" : "before");
    };

    async function send(on: Connection): Promise<Row[] | number> {
      if (givesRows(write)) {
        const guards = tests();
        const written = await statements.returning(
          on,
          table,
          write,
          guards.length > 0 ? sum(guards) : undefined,
        );
        note(written[0]?.[GUARD]);
        for (const row of written) Reflect.deleteProperty(row, GUARD);
        return written;
      }
      if (isSteady && strict && !looks) return basics.update(on, table, where, rows[0] as Row);
      const [count, found] =
        isSteady && dialect === "sqlite"
          ? [await statements.updateIf(on, table, write, sum(lookups)), 0]
          : await statements.updateGuarded(on, table, write, sum(tests()));
      if (count > 0) note(found);
      return count;
    }

    return {
      run: (on) =>
        send(on).catch((error: unknown) => {
          const verdict =
            verdictIn(error) ?? (UNSUPPORTED.test(failureCode(error) ?? "") ? "declined" : undefined);
          if (verdict === "declined") findings.note(strict && dialect === "postgres" ? "before" : "unfit");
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
    const needsNoGuard = action === "delete" || (isAlways(end) && !mindsStaleRows(dialect, write));
    return needsNoGuard
      ? { run: (on) => statements.returning(on, table, write, undefined) }
      : guarded(connection, table, write);
  };
}

function unquoted(spelt: string): string {
  return spelt.slice(1, -1).replaceAll('""', '"');
}
