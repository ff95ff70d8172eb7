import type { Row } from "../../base/objects.js";
import type { Table } from "../../filter/table.js";
import type { Predicate } from "../../scope/predicate.js";
import type { CheckedWrite } from "../../scope/writing/shortcuts.js";
import type { Driver } from "../driver.js";
import type { Dialect } from "../dialect.js";
import { findingsByName } from "../findings.js";
import {
  type DriverShortcuts,
  givesRows,
  isAlways,
  mindsStaleRows,
  type Prepared,
  Refusal,
} from "../shortcuts.js";
import { HAS, type Surprises } from "./catalog.js";
import { carrierOf, GUARD, verdictIn } from "./guard.js";
import type { GuardedWrite } from "./guarded-write.js";

/** The statements of a SQL builder that carry guards. None of them is asked of MySQL, which has no RETURNING. */
export interface GuardedStatements<Connection> {
  /** The table as its statements spell it, with quotes and any schema. */
  spell(connection: Connection, table: Table): string;
  /** Whether the application's code decodes its rows, and so could throw after the commit. */
  decodesFreely?(table: Table): boolean;
  /** Whether the application's code can change a statement's data on its way. */
  rewrites?(connection: Connection): boolean;
  /** Returns whole rows, with the value of any guard on them under `GUARD`. */
  returning(connection: Connection, table: Table, write: GuardedWrite): Promise<Row[]>;
  /** Updates, and gives the number of rows and the greatest value of that guard. Without one it returns no rows. */
  counting(
    connection: Connection,
    table: Table,
    write: GuardedWrite,
  ): Promise<[count: number, most: unknown]>;
}

type Basics<Connection> = Pick<Driver<Connection>, "update" | "delete" | "count">;

function crosses(where: Predicate): boolean {
  return (
    where.kind === "related" || where.kind === "raw" || ("operands" in where && where.operands.some(crosses))
  );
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

/** A row that has had a property deleted is slow to read ever after. */
function withoutGuard({ [GUARD]: _guard, ...row }: Row): Row {
  return row;
}

export function checkedWrites<Connection>(
  dialect: Dialect,
  basics: Basics<Connection>,
  statements: GuardedStatements<Connection>,
): DriverShortcuts<Connection>["prepare"] {
  const findingsFor = findingsByName();

  function guarded(
    connection: Connection,
    table: Table,
    write: CheckedWrite,
  ): Prepared<Connection> | undefined {
    const { action, end, exposed, rows, where, skipDuplicates } = write;
    const spelt = statements.spell(connection, table);
    const concern =
      action === "delete" || (isAlways(end) && !mindsStaleRows(dialect, write)) ? "dropping" : "later";
    // Where nothing else changes the rows, data that keeps them in scope needs no test, nor a relation that it leaves
    // alone. For a few rows, the test is quicker than making sure of that.
    const isSteady = isAlways(exposed);
    const canSpare =
      !givesRows(write) && (isSteady || (dialect === "postgres" && crosses(end) && !crosses(exposed)));
    const findings = findingsFor(spelt, `${action} ${concern}`);
    const found = findings.latest;
    // In SQLite, what a subquery of RETURNING sees of the written table is undefined, and each schema has its own catalog.
    if (found === "unfit" || (dialect === "sqlite" && (write.readsItself || spelt.includes('"."'))))
      return undefined;

    const surveys = dialect === "postgres" && found === undefined;
    const mayHave = (bit: number): boolean => surveys || ((found ?? 0) & bit) !== 0;
    const spares = canSpare && !mayHave(HAS.triggers | HAS.generated);
    // A test is only ever left out by a statement that makes sure by itself.
    const looks = spares || !findings.areTrusted;
    const surprises: Surprises = {
      triggers: spares || (dialect === "postgres" && !mayHave(HAS.triggers)) ? "any" : concern,
      generated: spares,
      isPartitioned: mayHave(HAS.partitions),
    };
    const request: GuardedWrite = {
      action,
      rows,
      where,
      skipDuplicates,
      carrier: looks && action === "insert" ? carrierOf(table, rows[0] as Row) : undefined,
      catalog: looks
        ? { name: dialect === "sqlite" ? unquoted(spelt) : spelt, surprises, surveys }
        : undefined,
      ends: [spares ? exposed : end].filter((clause) => !isAlways(clause)),
    };

    async function send(on: Connection): Promise<Row[] | number> {
      const written = givesRows(write) ? await statements.returning(on, table, request) : undefined;
      const [count, bits] = written
        ? [written.length, written[0]?.[GUARD]]
        : await statements.counting(on, table, request);
      if (looks && count > 0) findings.note(surveys ? Number(bits) : (found ?? 0));
      return written?.[0] && GUARD in written[0] ? written.map(withoutGuard) : (written ?? count);
    }

    return {
      run: (on) =>
        send(on).catch((error: unknown) => {
          const verdict = verdictIn(error);
          if (verdict !== "declined") throw verdict ? new Refusal(verdict) : error;
          // What was found may be harmless to a statement that counts on less.
          const looksAgain = dialect === "postgres" ? !surveys : spares;
          findings.note(looksAgain ? (dialect === "postgres" ? undefined : HAS.generated) : "unfit");
          throw new Refusal(looksAgain ? "stale" : "declined");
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
