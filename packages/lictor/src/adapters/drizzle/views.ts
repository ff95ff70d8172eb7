import { Column, getViewSelectedFields, is, SQL, Table, type View, ViewBaseConfig } from "drizzle-orm";
import type { Row } from "../../base/objects.js";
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

/** A field such as `count().as("total")`. Its SQL type is unknown, so only the database compares it. */
function computedColumn(table: Table, field: SQL.Aliased, viewKind: string): Column {
  const config = { name: field.fieldAlias, dataType: "custom", columnType: `${viewKind}CustomColumn` };
  const { decoder } = field.sql as Decoded;
  return Object.assign(new AnyColumn(table, config), {
    getSQLType: () => "",
    // MySQL would compare text with a number by making a number of it, so 0 would equal every word.
    mapToDriverValue: (value: unknown) =>
      viewKind.startsWith("MySql") && typeof value === "number" ? String(value) : value,
    mapFromDriverValue: (value: unknown) => (decoder ? decoder.mapFromDriverValue(value) : value),
  });
}

/** A table with a view's name and columns, so that a view is queried as any table is. */
export function tableOfView(model: string, view: View): Table {
  const { name, schema } = (view as unknown as Named)[ViewBaseConfig] as Named[symbol];
  const table = new AnyTable(name, schema, name);
  const columns = Object.entries(getViewSelectedFields(view) as Row).map(([property, field]) => {
    if (is(field, SQL.Aliased)) return [property, computedColumn(table, field, kindOf(view))];
    if (!is(field, Column))
      misdefined(`${model}.${property}`, "is neither a column nor an expression with a name");
    // An outer join can make any column null, and a join can repeat the key of the table that it came from.
    const own = { table: { value: table }, notNull: { value: false }, primary: { value: false } };
    return [property, Object.create(field, own)];
  });
  return Object.assign(table, { [Symbol.for("drizzle:Columns")]: Object.fromEntries(columns) });
}
