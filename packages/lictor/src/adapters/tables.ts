import { quote, UsageError } from "../base/errors.js";
import { isEqual, isInheritedName, isPlainObject, toList } from "../base/objects.js";
import type { Column, Relation, Table } from "../filter/table.js";
import { createColumn } from "./columns/column.js";
import type { ColumnDescription } from "./columns/description.js";
import type { Dialect } from "./dialect.js";
import type { ModelOptions, OneOrMore, RelationOptions } from "./options.js";
import { Relations } from "./relations.js";

/**
 * One model, as an adapter describes it. The key is `id` unless given.
 *
 * @example
 * const note: TableDescription = { columns: { id: { type: "integer" }, title: { type: "text" } } };
 */
export interface TableDescription extends ModelOptions {
  readonly columns: Readonly<Record<string, ColumnDescription>>;
  /** Relations of the ORM that Lictor cannot follow, each with the reason. Using one is an error that gives it. */
  readonly unusableRelations?: Readonly<Record<string, string>>;
  /** The foreign keys that the ORM knows. They tell `checkReferences` which side of a one-to-one relation points. */
  readonly foreignKeys?: readonly { readonly columns: readonly string[]; readonly model: string }[];
}

type Draft = Table & { readonly relations: Map<string, Relation> };

const LOGIC = ["AND", "OR", "NOT"];

export function misdefined(model: string, problem: string): never {
  throw new UsageError(`In defineModels, ${model} ${problem}.`);
}

/** Refuses a misspelt option, which would otherwise quietly do nothing. */
export function checkOptions(model: string, options: unknown, known: readonly string[]): void {
  if (!isPlainObject(options)) misdefined(model, `must be an object with the options ${known.join(", ")}`);
  const unknown = Object.keys(options).find((option) => !known.includes(option));
  if (unknown !== undefined) misdefined(model, `has no option ${quote(unknown)}: use ${known.join(", ")}`);
}

/**
 * The declared key, or else the ORM's. Where its types do not show the key they assume `id`, so a key
 * that differs from an `id` column has to be declared.
 */
export function chooseKey(
  model: string,
  declared: OneOrMore<string> | undefined,
  published: readonly string[],
  typesAssumeId: boolean,
): OneOrMore<string> | undefined {
  if (declared !== undefined || published.length === 0) return declared;
  if (typesAssumeId && published.join() !== "id") {
    misdefined(model, `has a key other than its "id". Declare it: key: ${JSON.stringify(published)}`);
  }
  return published;
}

/** Whether no column or relation may have this name. */
export function isReserved(name: string): boolean {
  return isInheritedName(name) || LOGIC.includes(name);
}

function checkName(model: string, name: string): void {
  if (isReserved(name)) misdefined(model, `cannot use the name ${quote(name)}`);
}

function findColumns(table: Table, names: OneOrMore<string>, purpose: string): Column[] {
  return toList(names).map(
    (name) =>
      table.columns?.get(name) ?? misdefined(table.name, `has no column ${quote(name)} for ${purpose}`),
  );
}

function createTable(name: string, description: TableDescription, dialect: Dialect): Draft {
  const { key = "id", decidedByDatabase = [], unusableRelations = {} } = description;
  const readOnly = Boolean(description.readOnly);
  const handedOver = toList(decidedByDatabase);
  const columns = new Map<string, Column>();
  for (const [column, type] of Object.entries(description.columns)) {
    checkName(name, column);
    columns.set(column, createColumn(column, type, dialect, handedOver.includes(column)));
  }
  const table = {
    name,
    key: [...toList(key)],
    columns,
    relations: new Relations(name, unusableRelations),
    readOnly,
  };
  findColumns(table, handedOver, "decidedByDatabase");
  const keyColumns = findColumns(table, key, "its key. Name the right one with the key option");
  if (keyColumns.length === 0) misdefined(name, "has an empty key");
  for (const column of keyColumns) {
    // A view cannot declare that a column is never null.
    if ((column.nullable && !readOnly) || column.operators === "none") {
      misdefined(
        name,
        `cannot have ${quote(column.name)} in its key, as it may be null or is not comparable`,
      );
    }
  }
  return table;
}

function createRelation(
  table: Table,
  name: string,
  options: RelationOptions,
  tables: ReadonlyMap<string, Table>,
  foreignKeys: TableDescription["foreignKeys"] = [],
): Relation {
  const label = `${table.name}.${name}`;
  checkName(table.name, name);
  checkOptions(label, options, ["one", "many", "from", "to"]);
  const { one, many, from, to } = options;
  if (table.columns?.has(name)) misdefined(label, "is both a column and a relation");
  if ((one === undefined) === (many === undefined)) misdefined(label, "needs either one or many");
  const model = one ?? many;
  const target =
    tables.get(model) ?? misdefined(label, `leads to ${quote(model)}, which is not a model here`);
  if (from === undefined && to === undefined) misdefined(label, "needs from or to");
  const columns = findColumns(table, from ?? table.key, label).map((column) => column.name);
  const targetColumns = findColumns(target, to ?? target.key, label).map((column) => column.name);
  if (columns.length !== targetColumns.length) misdefined(label, "needs as many columns in from as in to");
  const isForeignKey =
    many === undefined &&
    foreignKeys.some((key) => key.model === model && isEqual([...key.columns].sort(), [...columns].sort()));
  return { name, target, many: many !== undefined, columns, targetColumns, isForeignKey };
}

/**
 * Turns plain descriptions, by model name, into the tables that `createModels` takes.
 *
 * @example
 * const tables = createTables("postgres", { Tag: { columns: { id: { type: "uuid" }, name: { type: "text" } } } });
 */
export function createTables(
  dialect: Dialect,
  descriptions: Readonly<Record<string, TableDescription>>,
): Table[] {
  const tables = new Map<string, Draft>();
  for (const [name, description] of Object.entries(descriptions)) {
    tables.set(name, createTable(name, description, dialect));
  }
  for (const table of tables.values()) {
    const { relations = {}, foreignKeys } = descriptions[table.name] as TableDescription;
    for (const [name, options] of Object.entries(relations)) {
      table.relations.set(name, createRelation(table, name, options, tables, foreignKeys));
    }
  }
  return [...tables.values()];
}
