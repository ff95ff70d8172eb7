import type { Row } from "../../base/objects.js";
import type { Table } from "../../filter/table.js";
import type { Predicate } from "../../scope/predicate.js";
import type { CheckedWrite } from "../../scope/writing/shortcuts.js";
import type { Driver } from "../driver.js";
import { findingsByName } from "../findings.js";
import {
  type DriverShortcuts,
  givesRows,
  isAlways,
  mindsStaleRows,
  type Prepared,
  Refusal,
} from "../shortcuts.js";
import {
  carrierOf,
  endGuard,
  GUARD,
  jsonGuards,
  surpriseCount,
  surpriseGuard,
  surprises,
  verdictIn,
} from "./guard.js";
import { toSqlOfRow } from "./to-sql.js";
import type { SqlWriter } from "./writer.js";

/** The statements of a SQL builder that carry guards. None of them is asked of MySQL, which has no RETURNING. */
export interface GuardedStatements<Connection, Fragment> {
  /** The table as its statements spell it, with quotes and any schema. */
  spell(connection: Connection, table: Table): string;
  /** Whether the application's code decodes its rows, and so could throw after the commit. */
  decodesFreely?(table: Table): boolean;
  /** Whether the application's code can change a statement's data on its way. */
  rewrites?(connection: Connection): boolean;
  /** Returns whole rows, with the value of `after` under `GUARD`. */
  returning(
    connection: Connection,
    table: Table,
    write: CheckedWrite,
    guards: Guards<Fragment>,
  ): Promise<Row[]>;
  /** Updates, and gives the number of rows and the greatest value of `after`. Without `after` it returns no rows. */
  counting(
    connection: Connection,
    table: Table,
    write: CheckedWrite,
    guards: Guards<Fragment>,
  ): Promise<[count: number, most: unknown]>;
}

/** Numbers that fail their statement rather than be wrong. */
export interface Guards<Fragment> {
  /** Zero. It goes into the WHERE, or into the first new row by `carrying`. */
  readonly before?: Fragment | undefined;
  /** For each written row. */
  readonly after?: Fragment | undefined;
}

type Basics<Connection> = Pick<Driver<Connection>, "update" | "delete" | "count">;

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
    const { action, end, exposed, rows } = write;
    const spelt = statements.spell(connection, table);
    const concern =
      action === "delete" || (isAlways(end) && !mindsStaleRows(dialect, write)) ? "dropping" : "later";
    // Where nothing else changes the rows, data that keeps them in scope needs no test, nor a relation that it leaves alone.
    const isSteady = isAlways(exposed) && !isAlways(end) && (dialect === "postgres" || !givesRows(write));
    const canSpare = isSteady || (dialect === "postgres" && crosses(end) && !crosses(exposed));
    const findings = findingsFor(`${action} ${concern} ${canSpare} ${spelt}`);
    // In SQLite, what a subquery of RETURNING sees of the written table is undefined, and each schema has its own catalog.
    if (findings.latest === "unfit" || (dialect === "sqlite" && (write.readsItself || spelt.includes('"."'))))
      return undefined;

    // Where the last write found nothing, this one fails if there is something now, and so can count on it.
    const spares = canSpare && (dialect === "sqlite" || findings.latest === "nothing");
    const looks = !findings.areTrusted;
    const name = (): Fragment => writer.value(dialect === "sqlite" ? unquoted(spelt) : spelt, table);
    const anything = (): string[] => surprises(dialect, action, "any", true);
    const lookup = looks
      ? surpriseGuard(writer, spares ? anything() : surprises(dialect, action, concern, false), name)
      : undefined;
    const isCarried = action !== "insert" || carrierOf(table, rows[0] as Row) !== undefined;
    const after = [
      ...(lookup && !isCarried ? [lookup] : []),
      ...(looks && canSpare && !spares ? [surpriseCount(writer, anything(), name)] : []),
      ...endGuards(table, spares ? (isSteady ? [] : withoutSteadyRelations(write)) : [end]),
      ...(givesRows(write) ? jsonGuards(writer, table) : []),
    ];
    const guards = {
      before: isCarried ? lookup : undefined,
      after: after.length > 0 ? sql`(${writer.join(after, " + ")})` : undefined,
    };

    async function send(on: Connection): Promise<Row[] | number> {
      const written = givesRows(write) ? await statements.returning(on, table, write, guards) : undefined;
      const [count, found] = written
        ? [written.length, written[0]?.[GUARD]]
        : await statements.counting(on, table, write, guards);
      if (looks && count > 0) findings.note(Number(found ?? 0) === 0 ? "nothing" : "before");
      if (guards.after) for (const row of written ?? []) Reflect.deleteProperty(row, GUARD);
      return written ?? count;
    }

    return {
      run: (on) =>
        send(on).catch((error: unknown) => {
          const verdict = verdictIn(error);
          if (verdict === "declined") findings.note(spares && dialect === "postgres" ? "before" : "unfit");
          throw verdict ? new Refusal(verdict) : error;
        }),
    };
  }

  return (connection, table, given) => {
    const write = statements.rewrites?.(connection) ? { ...given, exposed: given.end } : given;
    const { action, where, end, rows } = write;
    if (givesRows(write))
      return dialect === "mysql" || statements.decodesFreely?.(table)
        ? undefined
        : guarded(connection, table, write);
    if (action === "delete") return { run: (on) => basics.delete(on, table, where) };
    if (isAlways(end)) return { run: (on) => basics.update(on, table, where, rows[0] as Row) };
    if (dialect !== "mysql") return guarded(connection, table, write);
    return write.endsAsItBegan && isAlways(write.exposed) ? updateAndCount(basics, table, write) : undefined;
  };
}

function unquoted(spelt: string): string {
  return spelt.slice(1, -1).replaceAll('""', '"');
}
