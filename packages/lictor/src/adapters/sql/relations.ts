import { UsageError } from "../../base/errors.js";
import type { Relation, Table } from "../../filter/table.js";
import { partsOf } from "../../scope/extension.js";
import type { Predicate } from "../../scope/predicate.js";
import { columnOf } from "../columns/column.js";
import { exactly, isCollated, writeJoin } from "./comparisons.js";
import {
  BY_OWNER,
  BY_VALUE,
  isPinned,
  ONE_ROW,
  selectivity,
  type Setting,
  SINGLE_ROW,
  WHOLE_TABLE,
} from "./selectivity.js";
import type { Source, SqlWriter } from "./writer.js";

/** Translates any predicate. It is passed in, since it is what calls the functions here. */
export type Write<Fragment> = (source: Source, where: Predicate, setting: Setting) => Fragment;

/** A table in a statement, and the columns that it is joined by. */
export type End = readonly [source: Source, columns: readonly string[]];

const MAX_BRANCHES = 8;

const SELF = "lictor_self";

export function joinClauses<Fragment>(writer: SqlWriter<Fragment>, inner: End, outer: End): Fragment[] {
  if (outer[1].length === 0)
    throw new UsageError(`A relation of ${outer[0].table.name} has no columns to join on.`);
  return outer[1].map((column, index) =>
    writeJoin(writer, [inner[0], inner[1][index] as string], [outer[0], column]),
  );
}

/** A row of `inner` exists that pairs up with the row of `outer` and meets `where`. */
export function writeExists<Fragment>(
  writer: SqlWriter<Fragment>,
  outer: End,
  inner: End,
  where: Fragment | undefined,
  isApart = false,
): Fragment {
  const clauses = joinClauses(writer, inner, outer);
  const condition = writer.join(where === undefined ? clauses : [...clauses, where], " and ");
  return isApart && writer.existsApart
    ? writer.existsApart(inner[0], condition)
    : writer.exists(inner[0], condition);
}

/** The two sides of `(outer) in (select inner ...)`, which pair rows up as `writeJoin` does. */
export function sidesOf<Fragment>(
  writer: SqlWriter<Fragment>,
  outer: End,
  inner: End,
): [Fragment[], Fragment[]] {
  const pairs = outer[1].flatMap((name, index): [Fragment, Fragment][] => {
    const innerName = inner[1][index] as string;
    const plain: [Fragment, Fragment] = [writer.column(outer[0], name), writer.column(inner[0], innerName)];
    const [one, other] = [exactly(writer, outer[0], name), exactly(writer, inner[0], innerName)];
    if (writer.dialect === "sqlite" && isCollated([outer[0], name], [inner[0], innerName])) {
      // A function's result has no collation, which leaves the second pair to the inner column's.
      const bare = writer.sql`coalesce(${plain[0]}, null)`;
      return [
        [one ?? plain[0], plain[1]],
        [bare, other ?? plain[1]],
      ];
    }
    if (one === undefined || other === undefined) return [plain];
    return writer.dialect === "mysql" ? [plain, [one, other]] : [[one, other]];
  });
  return [pairs.map(([one]) => one), pairs.map(([, other]) => other)];
}

type Related = Extract<Predicate, { kind: "related" }>;

/**
 * Whether to list the related rows first and look this table's up by them, rather than ask about each row in turn.
 * SQLite never makes that choice for an EXISTS, and PostgreSQL does not under an OR, so both would read the whole table
 * for "mine or shared with me". MySQL plans both forms alike, and has `writeUnion`.
 */
function startsFromRelated(
  { dialect }: { dialect: string },
  source: Source,
  node: Related,
  setting: Setting,
): boolean {
  const { target, columns } = node.relation;
  if (dialect === "mysql" || node.negated || isPinned(setting, columns)) return false;
  const isOpen = setting.narrowed < BY_OWNER;
  if (dialect === "sqlite") return selectivity(target, node.where) >= (isOpen ? BY_VALUE : BY_OWNER);
  const [only, second] = columns.map((name) => columnOf(source.table, name).description.type);
  const fitsArray = second === undefined && only !== "array";
  return isOpen && setting.isBranch && fitsArray && selectivity(target, node.where) >= BY_OWNER;
}

/** A subquery refers only to the query right around it, so that is the one name it must not hide. */
function innerSource<Fragment>(writer: SqlWriter<Fragment>, outer: Source, table: Table): Source {
  const clashes = !outer.alias && writer.tableName(table) === writer.tableName(outer.table);
  return { table, alias: clashes ? SELF : undefined, nested: true };
}

/**
 * MySQL uses no index for a subquery under an OR, however it is written, so there each branch finds its keys alone.
 * Nothing where that would not help.
 */
export function writeUnion<Fragment>(
  writer: SqlWriter<Fragment>,
  write: Write<Fragment>,
  source: Source,
  branches: readonly Predicate[],
  setting: Setting,
): Fragment | undefined {
  const { sql, subquery } = writer;
  const { table } = source;
  const crosses = (branch: Predicate): boolean =>
    "operands" in branch ? branch.operands.some(crosses) : partsOf(table, branch).length > 0;
  const helps =
    setting.readsAll && setting.isBranch && setting.narrowed < BY_OWNER && branches.length <= MAX_BRANCHES;
  if (writer.dialect !== "mysql" || !subquery || !helps || !branches.some(crosses)) return undefined;
  const rows = { table, nested: true };
  const keyOf = (owner: Source): Fragment[] => table.key.map((name) => writer.column(owner, name));
  const selects = branches.map((branch) => subquery(rows, keyOf(rows), write(rows, branch, WHOLE_TABLE)));
  return sql`(${writer.join(keyOf(source), ", ")}) in (select * from (${writer.join(selects, " union ")}) as lictor_keys)`;
}

/** How many related rows match. */
export function writeCount<Fragment>(
  writer: SqlWriter<Fragment>,
  write: Write<Fragment>,
  source: Source,
  { target, columns, targetColumns }: Relation,
  where: Predicate,
): Fragment {
  const inner = innerSource(writer, source, target);
  const clauses = [
    ...joinClauses(writer, [inner, targetColumns], [source, columns]),
    write(inner, where, ONE_ROW),
  ];
  return (writer as Required<SqlWriter<Fragment>>).subquery(
    inner,
    [writer.sql`count(*)`],
    writer.join(clauses, " and "),
  );
}

export function writeRelated<Fragment>(
  writer: SqlWriter<Fragment>,
  write: Write<Fragment>,
  source: Source,
  node: Related,
  setting: Setting,
): Fragment {
  const { target, columns, targetColumns } = node.relation;
  if (!writer.subquery || columns.length === 0 || !startsFromRelated(writer, source, node, setting))
    return writeForEachRow(writer, write, source, node, setting);
  const inner = { table: target, nested: true };
  const [own, selected] = sidesOf(writer, [source, columns], [inner, targetColumns]);
  const list = writer.subquery(inner, selected, write(inner, node.where, WHOLE_TABLE));
  const left = writer.join(own, ", ");
  if (writer.dialect === "sqlite") return writer.sql`(${left}) in ${list}`;
  return withIndex(writer, writeForEachRow(writer, write, source, node, setting), left, list);
}

/**
 * Under an OR, PostgreSQL can use an index for an array but not for a subquery. Where there is no index it would search
 * the array once for each row, so the plain test, which it hashes, comes first.
 */
export function withIndex<Fragment>(
  { sql }: SqlWriter<Fragment>,
  test: Fragment,
  column: Fragment,
  list: Fragment,
): Fragment {
  return sql`(${test} and ${column} = any(array${list}))`;
}

function writeForEachRow<Fragment>(
  writer: SqlWriter<Fragment>,
  write: Write<Fragment>,
  source: Source,
  { relation: { target, columns, targetColumns }, where, negated }: Related,
  setting: Setting,
): Fragment {
  const { sql, dialect } = writer;
  const inner = innerSource(writer, source, target);
  // PostgreSQL makes a join of this, and may start from either table.
  const isJoined = dialect === "postgres" && !negated && setting.narrowed < BY_OWNER && !setting.isBranch;
  const isAlways = where.kind === "constant" && where.value;
  // From a single row there is only one way to go, and weighing joins takes longer than the query. But a join does
  // learn from a value that its columns are known to have.
  const isApart =
    dialect === "postgres" && setting.isSingle && !columns.some((name) => setting.fixed.includes(name));
  const staysSingle = isApart && target.key.every((name) => targetColumns.includes(name));
  const within = isJoined ? WHOLE_TABLE : staysSingle ? SINGLE_ROW : ONE_ROW;
  const condition = isAlways ? undefined : write(inner, where, within);
  const exists = writeExists(writer, [source, columns], [inner, targetColumns], condition, isApart);
  return negated ? sql`not ${exists}` : exists;
}
