import { UsageError } from "../../base/errors.js";
import type { Extension } from "../../scope/extension.js";
import { type End, joinClauses, sidesOf, withIndex, type Write } from "./relations.js";
import { BY_OWNER, isPinned, ONE_ROW, selectivity, type Setting, WHOLE_TABLE } from "./selectivity.js";
import type { Source, SqlWriter } from "./writer.js";

// Both walks gather their rows with UNION, which drops what it has seen, and so they end on a cycle.

type Ancestor = Extract<Extension, { kind: "ancestor" }>;

/** The recursive table. Its columns are named after those it selects, so it can stand in for the model's own. */
const LINE = "lictor_line";

interface Walk<Fragment> {
  readonly writer: SqlWriter<Fragment>;
  readonly write: Write<Fragment>;
  readonly node: Ancestor;
  readonly rows: Source;
  readonly line: Source;
  /** The model's table, for a FROM. */
  readonly from: Fragment;
  /** Whether the test is one of several that could each find their rows by an index. */
  readonly isBranch: boolean;
}

function listOf<Fragment>(writer: SqlWriter<Fragment>, [source, columns]: End): Fragment {
  return writer.join(
    columns.map((name) => writer.column(source, name)),
    ", ",
  );
}

/** Lists the rows that match and everything below them, once for the whole statement. */
function downwards<Fragment>(
  { writer, write, node, rows, line, from, isBranch }: Walk<Fragment>,
  source: Source,
): Fragment {
  const { sql } = writer;
  const { columns, targetColumns } = node.relation;
  const keys = listOf(writer, [rows, targetColumns]);
  const joins = joinClauses(writer, [line, targetColumns], [rows, columns]);
  const step = writer.join([...joins, write(rows, node.onward, ONE_ROW)], " and ");
  const wantsIndex =
    writer.dialect === "postgres" && writer.subquery && isBranch && targetColumns.length === 1;
  // What is said twice must not say its own parts twice.
  const matches = write(rows, node.where, wantsIndex ? ONE_ROW : WHOLE_TABLE);
  const walk = sql`with recursive lictor_line as (select ${keys} from ${from} where ${matches} union select ${keys} from lictor_line cross join ${from} where ${step})`;
  const [own, selected] = sidesOf(writer, [source, columns], [line, targetColumns]);
  const [left, right] = [writer.join(own, ", "), writer.join(selected, ", ")];
  if (writer.dialect !== "mysql") {
    const list = sql`(${walk} select ${right} from lictor_line)`;
    const test = sql`(${left}) in ${list}`;
    return wantsIndex ? withIndex(writer, test, left, list) : test;
  }
  // At max_recursive_iterations MariaDB stops with a mere warning, which would lift a restriction from the rows below.
  // So if a step is left to take, this fails the statement with a subquery of two rows where one is expected.
  const unfinished = sql`select 1 from lictor_line cross join ${from} where ${step} and (${keys}) not in (select * from lictor_line) limit 1`;
  const finished = sql`(select 1 union all (${unfinished})) = 1`;
  return sql`(${left}) in (${walk} select ${right} from lictor_line where ${finished})`;
}

/** Climbs from each row that is tried. */
function upwards<Fragment>(
  { writer, write, node, rows, line, from }: Walk<Fragment>,
  source: Source,
): Fragment {
  const { sql } = writer;
  const { columns, targetColumns } = node.relation;
  const join = writer.join(joinClauses(writer, [rows, targetColumns], [line, columns]), " and ");
  const parents = sql`from lictor_line cross join ${from} where ${join}`;
  const step = sql`select ${listOf(writer, [rows, columns])} ${parents} and ${write(rows, node.onward, ONE_ROW)}`;
  return sql`exists (with recursive lictor_line as (select ${listOf(writer, [source, columns])} union ${step}) select 1 ${parents} and ${write(rows, node.where, ONE_ROW)})`;
}

/**
 * A list of what is shared with one user starts from the shares. One row, or a restriction that any row of any tenant
 * may carry, is cheaper from below. MariaDB cannot refer to the outer row inside WITH, and always starts from above.
 */
export function writeAncestor<Fragment>(
  writer: SqlWriter<Fragment>,
  write: Write<Fragment>,
  source: Source,
  node: Ancestor,
  negated: boolean,
  setting: Setting,
): Fragment {
  const { table } = source;
  const rows = { table, nested: true };
  if (!writer.from) throw new UsageError('An ancestor filter needs an adapter whose SqlWriter has "from".');
  const from = writer.from(rows);
  const isBranch = setting.isBranch && !negated && setting.narrowed < BY_OWNER;
  const walk = { writer, write, node, rows, line: { ...rows, alias: LINE }, from, isBranch };
  const startsAbove =
    !isPinned(setting, node.relation.columns) &&
    (selectivity(table, node.where) >= BY_OWNER || (!negated && setting.narrowed < BY_OWNER));
  return (startsAbove || writer.dialect === "mysql" ? downwards : upwards)(walk, source);
}
