import { type Expression, expressionBuilder, type Kysely, sql, type SqlBool } from "kysely";
import type { Table } from "../../filter/table.js";
import type { Selection } from "../../scope/adapter.js";
import { extensionOf, valuesIn } from "../../scope/extension.js";
import { writePage, writeParents } from "../sql/first-of-each.js";
import { MAX_REPEATED, translator } from "../sql/to-sql.js";
import type { SqlWriter } from "../sql/writer.js";
import { isAltered, type Query } from "./statements.js";
import type { AnyTables } from "./writer.js";

/**
 * Selects the first rows of each parent straight from PostgreSQL's LATERAL, where `toSql` could only find their keys.
 * Nothing for any other selection, or if a plugin may expect the table in the statement's own FROM.
 */
export function selectLaterally(
  db: Kysely<AnyTables>,
  writer: SqlWriter<Expression<unknown>>,
  [table, name]: [Table, string],
  { where, columns = [...(table.columns?.keys() ?? [])], orderBy = [], limit, lock, extras }: Selection,
): Query | undefined {
  const node = extensionOf(where);
  if (writer.dialect !== "postgres" || node?.kind !== "firstOfEach") return undefined;
  if (limit !== undefined || lock || extras || isAltered(db) || valuesIn(table, where) > MAX_REPEATED)
    return undefined;
  const rows = { table, nested: true };
  const first = { ...rows, alias: "lictor_first" };
  // Built rather than written out, so that `withSchema` applies.
  const from = expressionBuilder<AnyTables, string>().selectFrom(name);
  const { values, condition } = writeParents(writer, translator(writer), table, node, (column) =>
    from.select(column).where(sql<SqlBool>`false`),
  );
  const page = from
    .select([...new Set([...columns, ...orderBy.map(({ column }) => column)])])
    .where(condition as Expression<SqlBool>)
    .modifyEnd(writePage(writer, rows, node));
  return db
    .selectFrom(sql`${values} as lictor_parents cross join lateral ${page}`.as(first.alias))
    .select(columns.map((column) => sql`${writer.column(first, column)}`.as(column)))
    .modifyEnd(writePage(writer, first, { orderBy }));
}
