import { Column, getViewSelectedFields, is, SQL, Table, type View, ViewBaseConfig } from "drizzle-orm";
import { UsageError } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import { isDate } from "../../base/realms.js";
import { misdefined } from "../tables.js";
import { kindOf } from "./kind.js";

/** Drizzle's types leave these constructors and members out, as they are its own. */
const AnyTable = Table as unknown as new (
  name: string,
  schema: string | undefined,
  baseName: string,
) => Table;
const AnyColumn = Column as unknown as new (table: Table, config: Row) => Column;
type Named = Record<symbol, { readonly name: string; readonly schema?: string }>;
type Decoded = { readonly decoder?: { mapFromDriverValue(value: unknown): unknown } };

/** An outer join can make any column null, and a join can repeat the key of the table that it came from. */
function like(column: Column, table: Table, more: Row = {}): Column {
  const own = Object.entries({ table, notNull: false, primary: false, ...more }).map(([name, value]) => [
    name,
    { value },
  ]);
  return Object.create(column, Object.fromEntries(own) as PropertyDescriptorMap) as Column;
}

/** For a field with no column to encode by. */
function encoded(value: unknown, viewKind: string): unknown {
  const isMysql = viewKind.startsWith("MySql");
  // MySQL would compare text with a number by making a number of it, so 0 would equal every word.
  if (!isDate(value)) return isMysql && typeof value === "number" ? String(value) : value;
  if (viewKind.startsWith("SQLite"))
    throw new UsageError("SQLite may keep a time in seconds, milliseconds or text.");
  // A driver would send it in the time zone of this process, and Drizzle stores times in UTC.
  return isMysql ? value.toISOString().slice(0, -1).replace("T", " ") : value.toISOString();
}

/** A field such as `count().as("total")`. Unless it is a time, its SQL type is unknown, so only the database compares it. */
function computedColumn(table: Table, field: SQL.Aliased, viewKind: string): Column {
  const name = field.fieldAlias;
  const { decoder } = field.sql as Decoded;
  const source = is(decoder, Column) ? decoder : undefined;
  if (source?.dataType.endsWith("date")) return like(source, table, { name, keyAsName: false });
  return Object.assign(
    new AnyColumn(table, { name, dataType: "custom", columnType: `${viewKind}CustomColumn` }),
    {
      getSQLType: () => "",
      mapToDriverValue: (value: unknown) =>
        encoded(source ? source.mapToDriverValue(value) : value, viewKind),
      mapFromDriverValue: (value: unknown) => (decoder ? decoder.mapFromDriverValue(value) : value),
    },
  );
}

/** A table with a view's name and columns, so that a view is queried as any table is. */
export function tableOfView(model: string, view: View): Table {
  const { name, schema } = (view as unknown as Named)[ViewBaseConfig] as Named[symbol];
  const table = new AnyTable(name, schema, name);
  const columns = Object.entries(getViewSelectedFields(view) as Row).map(([property, field]) => {
    if (is(field, SQL.Aliased)) return [property, computedColumn(table, field, kindOf(view))];
    if (!is(field, Column))
      misdefined(`${model}.${property}`, "is neither a column nor an expression with a name");
    return [property, like(field, table)];
  });
  return Object.assign(table, { [Symbol.for("drizzle:Columns")]: Object.fromEntries(columns) });
}
