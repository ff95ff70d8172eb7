import { quote, UsageError } from "../base/errors.js";
import { capitalize, isInheritedName, isPlainObject, type Row } from "../base/objects.js";
import { singular } from "../base/singular.js";
import { type Column, findColumn, type Relation, type Table } from "../filter/table.js";
import { callWith } from "./lacking.js";
import type { Translate } from "./options-type.js";
import { plural } from "./plural.js";

/** What was declared about one field, or one belongs-to relation. */
export interface Declaration {
  readonly table: Table;
  readonly name: string;
  readonly relation: Relation | undefined;
  /** The field's column, or the relation's foreign key. */
  readonly columns: readonly string[];
  /** The first of them, which carries the issues. */
  readonly column: Column;
  /** The keys that lead to the field inside a JSON column. Empty for any other. */
  readonly path: readonly string[];
  /** The name as it stands in derived names: "Genre" and "Genres". */
  readonly one: string;
  readonly many: string;
  readonly options: Readonly<Row>;
  readonly translate: Translate | undefined;
}

/** The `typeof`s that each option may have. A default may be anything. */
const OPTIONS: Readonly<Record<string, readonly string[] | undefined>> = {
  values: ["object", "function"],
  through: ["string", "object", "function"],
  multiple: ["boolean"],
  allowBlank: ["boolean", "function"],
  default: undefined,
  secondaryDefault: undefined,
  message: ["string"],
  labels: ["object", "function"],
};

export function misdeclared({ table, name }: Pick<Declaration, "table" | "name">, problem: string): never {
  throw new UsageError(`In the assignable values of ${table.name}, ${quote(name)} ${problem}.`);
}

export function declarationOf(
  table: Table,
  name: string,
  options: unknown,
  translate: Translate | undefined,
): Declaration {
  const refuse = (problem: string): never => misdeclared({ table, name }, problem);
  if (!isPlainObject(options)) return refuse("takes options, such as { values: [...] }");
  for (const [option, value] of Object.entries(options)) {
    if (!Object.hasOwn(OPTIONS, option)) refuse(`has no option ${quote(option)}`);
    // A list that turned out undefined must not quietly drop its layer.
    const leftOut = value === undefined && option !== "values" && option !== "through";
    if (!leftOut && OPTIONS[option]?.includes(value === null ? "null" : typeof value) === false)
      refuse(`needs ${OPTIONS[option].join(" or ")} for ${option}`);
  }
  if (!options.values && !options.through) refuse("needs values or through");
  if (typeof options.through === "string" && options.through !== "power")
    refuse('takes "power", an object or a function for through');
  if (options.secondaryDefault !== undefined && options.default === undefined)
    refuse("has a secondaryDefault and no default");

  const relation = table.relations.get(name);
  if (relation && !belongsTo(table, relation)) refuse("is not a belongs-to relation");
  if (relation && options.multiple) refuse("is a relation, so it cannot be multiple");
  const [own = "", ...path] = relation || table.columns?.has(name) ? [name] : name.split(".");
  const columns = relation?.columns ?? [own];
  if (columns.length > 1 && options.default !== undefined)
    refuse("has a key of several columns, so it cannot have a default");
  const column = findColumn(table, columns[0] as string) ?? refuse("is not a column or relation");
  if (path.length > 0 && table.columns && column.accept({}) === undefined)
    refuse(`is a key inside ${quote(own)}, which is not a JSON column`);
  if (path.length > 0 && column.refusesPath)
    refuse(`is a key inside ${quote(own)}, which ${column.refusesPath}`);
  if (path.some((key) => key === "" || isInheritedName(key))) refuse("is not the name of a key");
  const word = name.replace(/\.(.)/gu, (_, letter: string) => letter.toUpperCase());
  const one = capitalize(singular(word) ?? word);
  const many = capitalize(plural(word));
  return { table, name, relation, columns, column, path, one, many, options: { ...options }, translate };
}

/** Whether this side holds the foreign key. */
function belongsTo(table: Table, { many, columns, target, targetColumns }: Relation): boolean {
  const hasOne = columns.join() === table.key.join() && targetColumns.join() !== target.key.join();
  return !many && columns.length > 0 && !hasOne;
}

/** An option that is either a value or a function of the record. */
export function optionFor({ table, options }: Declaration, option: string, record: Row): unknown {
  const given = options[option];
  return typeof given === "function" ? callWith(table, record, given as (record: Row) => unknown) : given;
}

/** Nothing, text that is only spaces, or an empty list. Zero and false are values. */
export function isBlank(value: unknown): boolean {
  if (typeof value === "string") return value.trim() === "";
  return value === undefined || value === null || (Array.isArray(value) && value.length === 0);
}
