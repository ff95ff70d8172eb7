import { quote } from "../../base/errors.js";
import { isPlainObject } from "../../base/objects.js";
import type { ColumnDescription, ColumnType } from "../columns/description.js";
import { acceptSingle, numberOfBits } from "../columns/structured.js";
import { dateString, timestamp } from "../columns/time.js";
import type { Dialect } from "../dialect.js";
import { checkOptions, misdefined } from "../tables.js";

const OPTIONS =
  "type nullable required generated length values of bits unsigned year bit as digits accept".split(" ");

function parseShorthand(shorthand: string): ColumnDescription {
  if (shorthand.endsWith("?")) return { ...parseShorthand(shorthand.slice(0, -1)), nullable: true };
  if (shorthand.endsWith("[]")) return { type: "array", of: parseShorthand(shorthand.slice(0, -2)) };
  // An unknown name is refused when the column is made.
  return shorthand === "smallint" ? { type: "integer", bits: 16 } : ({ type: shorthand } as ColumnType);
}

function adapt(type: ColumnType, dialect: Dialect): ColumnType {
  switch (type.type) {
    case "integer":
      // Only PostgreSQL fails on comparing a column with a number that is too large for it.
      return { bits: dialect === "postgres" ? 32 : 64, ...type };
    case "timestamp":
      return dialect === "sqlite" ? { ...type, digits: 3 } : type;
    case "date":
      // Drivers differ on which time zone's midnight such a Date is.
      return { type: "custom", accept: (value) => dateString.accept(value) ?? timestamp.accept(value) };
    case "custom":
      return type.bit
        ? {
            accept: (value) => (numberOfBits(value) === undefined ? undefined : acceptSingle(value)),
            ...type,
          }
        : type;
    case "array":
      return { ...type, of: type.of && adapt(type.of, dialect) };
    default:
      return type;
  }
}

export function describeColumn(
  model: string,
  name: string,
  given: unknown,
  dialect: Dialect,
): ColumnDescription {
  if (typeof given !== "string" && !isPlainObject(given)) {
    misdefined(model, `needs a type for the column ${quote(name)}, such as "text" or "integer?"`);
  }
  if (typeof given !== "string") checkOptions(`${model}.${name}`, given, OPTIONS);
  const description = typeof given === "string" ? parseShorthand(given) : (given as ColumnDescription);
  if (description.type === "array" && dialect !== "postgres") {
    misdefined(model, `has the array ${quote(name)}, but only PostgreSQL has arrays. Use "json"`);
  }
  if (description.type === "date" && dialect === "sqlite") {
    misdefined(model, `has the date ${quote(name)}, but SQLite keeps dates as text. Use "dateString"`);
  }
  return { ...description, ...adapt(description, dialect) };
}
