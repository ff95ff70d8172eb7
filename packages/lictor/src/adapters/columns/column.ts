import { quote, UsageError } from "../../base/errors.js";
import type { Table } from "../../filter/table.js";
import type { Dialect } from "../dialect.js";
import { decimal } from "./decimal.js";
import type { Behaviour, ColumnDescription, DescribedColumn } from "./description.js";
import { bigint, boolean, double, float, integer } from "./numbers.js";
import { acceptNoNumber, array, bytes, custom, json, jsonLoadedBy } from "./structured.js";
import { char, enumeration, text, uuid } from "./text.js";
import { dateString, timestamp, timestampString, timeString } from "./time.js";

const FIXED = { text, boolean, double, bytes, timestamp, date: timestamp, dateString };
const BY_DIALECT = { char, uuid, float, timeString, timestampString };

function behaviourOf(name: string, column: ColumnDescription, dialect: Dialect): Behaviour {
  const wrong = (problem: string): never => {
    throw new UsageError(`The column ${quote(name)} ${problem}.`);
  };
  switch (column.type) {
    case "integer":
      return integer(column);
    case "bigint":
      return bigint(column);
    case "decimal":
      return decimal(dialect, column.as);
    case "custom":
      return custom(column.accept ?? (dialect === "mysql" ? acceptNoNumber : undefined));
    case "json":
      return column.loads ? jsonLoadedBy(column.loads) : json;
    case "enum":
      return Array.isArray(column.values) ? enumeration(column.values) : wrong("needs its values");
    case "array":
      return column.of ? array(behaviourOf(name, column.of, dialect)) : wrong("needs `of`, its items' type");
    case "char":
    case "uuid":
    case "float":
    case "timeString":
    case "timestampString":
      return BY_DIALECT[column.type](dialect);
    default:
      return Object.hasOwn(FIXED, column.type)
        ? FIXED[column.type]
        : wrong(`has the unknown type ${quote(column.type)}`);
  }
}

export function createColumn(
  name: string,
  description: ColumnDescription,
  dialect: Dialect,
  decidedByDatabase: boolean,
): DescribedColumn {
  const { expects, operators, accept, ...inMemory } = behaviourOf(name, description, dialect);
  const { nullable = false, required = false, generated = false, setOnUpdate, unwrap, encode } = description;
  // The database keeps finer times than a Date shows, so only it can say whether a list has one.
  const items =
    description.type === "array"
      ? createColumn(name, description.of, dialect, decidedByDatabase || description.of.type === "timestamp")
      : undefined;
  const { type, refusesPath } = description;
  const isInexact =
    type === "timestamp" ? (description.digits ?? 6) > 3 : type === "float" && dialect === "mysql";
  const traits = { refusesPath, type, items, isInexact, nullable, required, generated, setOnUpdate };
  const column = { name, description, expects, operators, accept, unwrap, encode, ...traits };
  return decidedByDatabase ? column : { ...column, ...inMemory };
}

/** A column that a predicate or key names, of a table from `createTables`. */
export function columnOf(table: Table, name: string): DescribedColumn {
  return table.columns?.get(name) as DescribedColumn;
}
