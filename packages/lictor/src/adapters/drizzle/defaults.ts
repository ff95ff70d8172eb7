import { type Column, getTableColumns, is, SQL, sql, type Table } from "drizzle-orm";
import type { Row } from "../../base/objects.js";
import type { GuardedWrite } from "../sql/guarded-write.js";

function makerOf(column: Column, action: GuardedWrite["action"]): (() => unknown) | undefined {
  if (action === "update") return column.onUpdateFn;
  return column.defaultFn ?? (column.default ? undefined : column.onUpdateFn);
}

/**
 * A write's rows, with what `$defaultFn` and `$onUpdate` give the columns that they leave out. Drizzle would call those
 * as it compiles the statement, which is done only once.
 */
export function withDefaults(source: Table, { action, rows }: GuardedWrite): readonly Row[] {
  const made = Object.entries(getTableColumns(source)).filter(([, column]) => makerOf(column, action));
  if (made.length === 0) return rows;
  return rows.map((row) => {
    const filled = { ...row };
    for (const [name, column] of made) {
      if (row[name] !== undefined) continue;
      const value = makerOf(column, action)?.call(column);
      filled[name] = is(value, SQL) ? value : sql.param(value, column).getSQL();
    }
    return filled;
  });
}
