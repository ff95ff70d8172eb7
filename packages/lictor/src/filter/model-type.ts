import type { Empty } from "../base/mistake.js";

/** What the compiler knows about one table. An adapter derives it from the ORM's types. */
export interface TableType {
  /** A loaded row. */
  row: object;
  /** What the ORM's inserts take for a column besides what it loads as, such as a number for a decimal. */
  accepts?: object;
  /** The names of the key's columns. */
  key: string;
  relations: Record<string, { model: string; many: boolean }>;
  /** The columns whose comparisons only the database can decide. */
  decidedByDatabase: string;
  /** The ORM's own types; `undefined` for a database-free model. */
  orm: { raw: unknown; condition: unknown; transaction: unknown } | undefined;
}

/**
 * Identifies a model to the compiler: its name, the tables defined with it (a `TableType` per model name), and the
 * methods added to it. It has no run-time form.
 */
export interface ModelType<out Name extends string = string, out Schema = unknown, out Methods = Empty> {
  name: Name;
  schema: Schema;
  methods: Methods;
}

export type TableOf<Type extends ModelType> = Type["schema"][Type["name"] &
  keyof Type["schema"]] extends infer Found extends TableType
  ? Found
  : never;

export type RowType<Type extends ModelType> = TableOf<Type>["row"];

// An error prints an alias with its arguments, and so with the whole schema. The result of a conditional has no alias.

export type ColumnName<Type extends ModelType> = keyof RowType<Type> extends infer Name extends
  keyof RowType<Type>
  ? Name & string
  : never;

export type RelationName<Type extends ModelType> = keyof TableOf<Type>["relations"] extends infer Name extends
  keyof TableOf<Type>["relations"]
  ? Name & string
  : never;

export type IsMany<Type extends ModelType, Name extends string> = TableOf<Type>["relations"][Name]["many"];

export type RelatedType<Type extends ModelType, Name extends string> = ModelType<
  TableOf<Type>["relations"][Name]["model"],
  Type["schema"]
>;

/** The key under which scopes, policies and powers carry their types. Nothing is stored there at run time. */
export declare const types: unique symbol;

/** Any scope of the named model, whatever it permits. */
export interface ScopeOf<Name extends string = string> {
  readonly [types]: { readonly kind: "scope"; readonly type: { readonly name: Name } };
}
