import { type Column, getTableColumns, is, Table, View } from "drizzle-orm";
import { isPlainObject } from "../../base/objects.js";
import type { Dialect } from "../dialect.js";
import type { ModelOptions, RelationOptions } from "../options.js";
import { checkOptions, chooseKey, isReserved, misdefined, type TableDescription } from "../tables.js";
import { describeColumn } from "./columns.js";
import { kindOf } from "./kind.js";
import { type Published, publishedRelations } from "./relations.js";
import { tableOfView } from "./views.js";

export type Definition = Omit<ModelOptions, "relations"> & {
  readonly table: Table;
  /** The table or view as it was given, which is what Drizzle's relations name. */
  readonly source: unknown;
  readonly relations?: Readonly<Record<string, RelationOptions | undefined>>;
};

export function readDefinition(model: string, given: unknown): Definition {
  const options = is(given, Table) || is(given, View) ? { table: given } : given;
  const source = isPlainObject(options) ? options.table : undefined;
  if (!is(source, Table) && !is(source, View)) {
    misdefined(model, "must be a Drizzle table or view, or options with one as `table`");
  }
  checkOptions(model, options, ["table", "key", "relations", "decidedByDatabase", "readOnly"]);
  const read = is(source, View) ? { table: tableOfView(model, source), readOnly: true } : { table: source };
  return { ...(options as ModelOptions), ...read, source };
}

/** What a table's last argument lists. Drizzle's own reader comes per dialect, and would load all three. */
function extrasOf(table: Table, kind: string): unknown[] {
  const internals = table as unknown as Record<symbol, unknown>;
  const build = internals[Symbol.for("drizzle:ExtraConfigBuilder")] as
    ((columns: unknown) => object) | undefined;
  const extras = Object.values(build?.(internals[Symbol.for("drizzle:ExtraConfigColumns")]) ?? {}).flat();
  return extras.filter((extra) => kindOf(extra).endsWith(kind));
}

/** The columns of `primaryKey({ columns })`. */
function separateKey(table: Table): string[] {
  const [key] = extrasOf(table, "PrimaryKeyBuilder") as { columns: Column[] }[];
  return (key?.columns ?? []).map((column) => propertyOf(table, column));
}

interface ForeignKey {
  reference(): { readonly columns: readonly Column[]; readonly foreignTable: Table };
}

/** Those of `references()` and of `foreignKey()`. */
function foreignKeysOf(table: Table): ReturnType<ForeignKey["reference"]>[] {
  const inline = Object.getOwnPropertySymbols(table)
    .filter(({ description }) => description?.endsWith("InlineForeignKeys"))
    .flatMap((symbol) => (table as unknown as Record<symbol, unknown[]>)[symbol]);
  return ([...inline, ...extrasOf(table, "ForeignKeyBuilder")] as ForeignKey[]).map((key) => key.reference());
}

/** The name of a column in TypeScript, which may differ from its name in SQL. */
function propertyOf(table: Table, column: Column): string {
  const found = Object.entries(getTableColumns(table)).find(([, own]) => own.name === column.name);
  return found?.[0] ?? column.name;
}

/** One of Drizzle's relations as Lictor's, or the reason why it cannot be. */
function describeRelation(
  { many, join }: Published,
  table: Table,
  model: string,
  target: Table,
): RelationOptions | string {
  if (typeof join === "string") return join;
  const from = join.from.map((column) => propertyOf(table, column));
  const to = join.to.map((column) => propertyOf(target, column));
  const areOf = (owner: Table, names: string[]): boolean =>
    names.every((column) => Object.hasOwn(getTableColumns(owner), column));
  if (from.length === 0 || from.length !== to.length || !areOf(table, from) || !areOf(target, to)) {
    return "its columns do not pair up between its two tables";
  }
  return many ? { many: model, from, to } : { one: model, from, to };
}

export function describeTables(
  db: unknown,
  dialect: Dialect,
  definitions: ReadonlyMap<string, Definition>,
): Record<string, TableDescription> {
  const models = new Map<unknown, [model: string, table: Table]>();
  for (const [model, { source, table }] of definitions) {
    const [twin] = models.get(source) ?? [];
    if (twin) misdefined(model, `has the same table as ${twin}. Use one model, and scopes`);
    models.set(source, [model, table]);
  }
  const published = publishedRelations(db);

  const describe = (model: string, definition: Definition): TableDescription => {
    const { table, source, relations: declared = {}, ...options } = definition;
    const columns = getTableColumns(table);
    const inline = Object.keys(columns).filter((name) => columns[name]?.primary);
    const key = inline.length > 0 ? inline : separateKey(table);
    const relations: [string, RelationOptions][] = [];
    const unusable: [string, string][] = [];
    for (const relation of published.get(source) ?? []) {
      const { name } = relation;
      const other = models.get(relation.target);
      // A column keeps its name, as do `AND` and `constructor`. Such a relation can be declared under another.
      if (!other || Object.hasOwn(declared, name) || Object.hasOwn(columns, name) || isReserved(name))
        continue;
      const described = describeRelation(relation, table, ...other);
      if (typeof described === "string") unusable.push([name, described]);
      else relations.push([name, described]);
    }
    for (const [name, relation] of Object.entries(declared)) {
      if (relation !== undefined) relations.push([name, relation]);
    }
    return {
      ...options,
      key: chooseKey(model, options.key, key, inline.length === 0 && "id" in columns),
      relations: Object.fromEntries(relations),
      foreignKeys: foreignKeysOf(table).flatMap(({ columns: own, foreignTable }) => {
        const [other] = models.get(foreignTable) ?? [];
        return other ? [{ columns: own.map((column) => propertyOf(table, column)), model: other }] : [];
      }),
      unusableRelations: Object.fromEntries(unusable),
      columns: Object.fromEntries(
        Object.entries(columns).map(([name, column]) => [
          name,
          describeColumn(column, dialect, key.includes(name)),
        ]),
      ),
    };
  };
  return Object.fromEntries([...definitions].map(([model, given]) => [model, describe(model, given)]));
}
