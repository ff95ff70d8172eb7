import { quote, UsageError } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import { isDate } from "../../base/realms.js";
import type { Table } from "../../filter/table.js";
import { partsOf } from "../../scope/extension.js";
import type { Predicate } from "../../scope/predicate.js";
import { stepOf } from "../align-times.js";
import { columnOf } from "../columns/column.js";
import type { SqlWriter } from "./writer.js";

/** MySQL takes 0 in an auto-increment column to mean "the next one". */
function isLeftToDatabase(value: unknown): boolean {
  return value === undefined || value === 0 || value === 0n;
}

/** A time that the column would cut could not find its row again. */
function withKeyAsStored(table: Table, row: Row): Row {
  return table.key.reduce((cut, name) => {
    const [value, step = 1] = [row[name], stepOf(table, name)];
    return step > 1 && isDate(value) ? { ...cut, [name]: new Date(Math.floor(+value / step) * step) } : cut;
  }, row);
}

/**
 * Inserts with no RETURNING. A row that leaves its key to the database goes alone, because the numbers given to one
 * statement's rows need not be consecutive. `insert` returns the auto-increment value, if there was one.
 */
export async function insertOnMysql(
  table: Table,
  given: readonly Row[],
  insert: (rows: readonly Row[]) => Promise<unknown>,
): Promise<Row[]> {
  const rows = given.map((row) => withKeyAsStored(table, row));
  const keyOf = (row: Row): Row => Object.fromEntries(table.key.map((name) => [name, row[name]]));
  const openIn = (row: Row): string[] => table.key.filter((name) => isLeftToDatabase(row[name]));
  if (rows.every((row) => openIn(row).length === 0)) {
    await insert(rows);
    return rows.map(keyOf);
  }
  const keys = [];
  for (const row of rows) {
    const assigned = await insert([row]);
    const key = keyOf(row);
    const open = openIn(row);
    const missing = open.filter((name) => row[name] === undefined);
    // The number goes to the part that is missing. Failing that it replaced a 0, unless it echoes another part.
    const echoed = table.key.some((name) => String(row[name]) === String(assigned));
    const [name, ...others] = missing.length > 0 ? missing : Number(assigned) && !echoed ? open : [];
    if (name !== undefined) {
      const column = columnOf(table, name);
      const counted = column.description.type === "integer" || column.description.type === "bigint";
      key[name] = counted && others.length === 0 && Number(assigned) ? column.accept(assigned) : undefined;
      if (key[name] === undefined) {
        throw new UsageError(`MySQL cannot tell which ${quote(name)} it gave a new ${table.name}. Give one.`);
      }
    }
    keys.push(key);
  }
  return keys;
}

/** Whether a subquery reads the table itself, which MySQL refuses in an UPDATE or DELETE of that table. */
export function readsItself<Fragment>(writer: SqlWriter<Fragment>, table: Table, where: Predicate): boolean {
  const reads = (owner: Table, part: Predicate): boolean =>
    partsOf(owner, part).some(
      ([target, inner]) =>
        (!("operands" in part) && writer.tableName(target) === writer.tableName(table)) ||
        reads(target, inner),
    );
  return writer.dialect === "mysql" && reads(table, where);
}

/** The same rows as `condition`, by way of a derived table. DISTINCT stops MySQL from merging it back. */
export function throughKeys<Fragment>(
  writer: SqlWriter<Fragment>,
  table: Table,
  from: Fragment,
  condition: Fragment,
): Fragment {
  const columns = table.key.map((name) => writer.column({ table, nested: false }, name));
  const key = writer.join(columns, ", ");
  return writer.sql`(${key}) in (select * from (select distinct ${key} from ${from} where ${condition} for update) as lictor_keys)`;
}
