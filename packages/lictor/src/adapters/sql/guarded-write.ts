import type { Table } from "../../filter/table.js";
import type { Predicate } from "../../scope/predicate.js";
import type { CheckedWrite } from "../../scope/writing/shortcuts.js";
import { hasSurprises, type Surprises, survey } from "./catalog.js";
import { catalogGuard, endGuard, jsonGuards, text } from "./guard.js";
import { toSqlOfRow } from "./to-sql.js";
import type { SqlWriter } from "./writer.js";

/** All that a write's statement is made from. */
export interface GuardedWrite extends Pick<CheckedWrite, "action" | "rows" | "where"> {
  readonly skipDuplicates?: boolean | undefined;
  /** For each written row: a one, only its guard, or all of it and the guard. */
  readonly returns?: "ones" | "guard" | "rows";
  /** What each written row must match. */
  readonly ends?: readonly Predicate[];
  readonly catalog?:
    | {
        /** The table's name, as the catalog takes it. */
        readonly name: string;
        readonly surprises: Surprises;
        /** Whether each row's guard also says what the table has. */
        readonly surveys: boolean;
      }
    | undefined;
  /** The column of the first new row that can be `carrying` a guard. */
  readonly carrier?: string | undefined;
}

/** Numbers that fail their statement rather than be wrong. */
export interface Guards<Fragment> {
  /** Zero. It goes into the WHERE, or into the `carrier`. */
  readonly before: Fragment | undefined;
  /** For each written row. */
  readonly after: Fragment | undefined;
}

/** Whether an update has to return something of its rows. */
export function hasGuardAfter({ ends = [], catalog }: GuardedWrite): boolean {
  return ends.length > 0 || catalog?.surveys === true;
}

export function guardsOf<Fragment>(
  writer: SqlWriter<Fragment>,
  table: Table,
  { action, rows, returns, ends = [], catalog, carrier }: GuardedWrite,
): Guards<Fragment> {
  const lookup =
    catalog && catalogGuard(writer, hasSurprises(writer.dialect, action, catalog.name, catalog.surprises));
  const isCarried = action !== "insert" || carrier !== undefined;
  const isSingle = returns === "rows" && rows.length <= 1;
  const tests = ends.map((clause) => toSqlOfRow(writer, table, clause, isSingle));
  const after = [
    ...(lookup && !isCarried ? [lookup] : []),
    ...(catalog?.surveys ? [text(writer, [survey(action, catalog.name)])] : []),
    ...(tests.length > 0 ? [endGuard(writer, writer.join(tests, " and "))] : []),
    ...(returns === "rows" ? jsonGuards(writer, table) : []),
  ];
  return {
    before: isCarried ? lookup : undefined,
    after: after.length > 0 ? writer.sql`(${writer.join(after, " + ")})` : undefined,
  };
}
