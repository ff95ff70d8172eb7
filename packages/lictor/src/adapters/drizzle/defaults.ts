import { type Column, getTableColumns, is, SQL, sql, type Table } from "drizzle-orm";
import type { Row } from "../../base/objects.js";
import type { Dialect } from "../dialect.js";
import type { GuardedWrite } from "../sql/guarded-write.js";

/** SQLite has no DEFAULT among a row's values, so there Drizzle sends the column's own. */
function isSentDefault(dialect: Dialect, column: Column): boolean {
  return dialect === "sqlite" && column.default !== undefined && column.default !== null;
}

function makerOf(dialect: Dialect, column: Column, isNew: boolean): (() => unknown) | undefined {
  if (!isNew) return column.onUpdateFn;
  if (isSentDefault(dialect, column)) return () => column.default;
  return column.defaultFn ?? (column.default ? undefined : column.onUpdateFn);
}

/**
 * A write's rows, with what `$defaultFn` and `$onUpdate` give the columns that they leave out. Drizzle would call those
 * as it compiles the statement, which is done only once. Nothing where its versions differ on which default wins.
 */
export function withDefaults(
  dialect: Dialect,
  source: Table,
  { action, rows }: GuardedWrite,
): readonly Row[] | undefined {
  const isNew = action === "insert";
  const made = Object.entries(getTableColumns(source)).filter(([, column]) =>
    makerOf(dialect, column, isNew),
  );
  if (made.length === 0) return rows;
  if (isNew && made.some(([, column]) => column.defaultFn && isSentDefault(dialect, column)))
    return undefined;
  return rows.map((row) => {
    const filled = { ...row };
    for (const [name, column] of made) {
      if (row[name] !== undefined) continue;
      const value = makerOf(dialect, column, isNew)?.call(column);
      filled[name] = is(value, SQL) ? value : sql.param(value, column).getSQL();
    }
    return filled;
  });
}
