import type {
  AliasedExpression,
  Expression,
  ExpressionBuilder,
  InsertType,
  Kysely,
  SelectType,
  SqlBool,
  UpdateType,
} from "kysely";
import type { IsLoose, Mistake } from "../../base/mistake.js";
import type { ColumnDescription } from "../columns/description.js";
import type {
  CheckedRelations,
  DeclaredRelations,
  KeyNeeded,
  Listed,
  ModelOptions,
  OnlyOptions,
  Spelt,
} from "../options.js";

/** The ORM's own types: what `whereRaw` takes, what `condition()` returns and what `using` takes. */
export interface KyselyTypes<Tables, Name extends keyof Tables> {
  raw: Expression<SqlBool> | ((builder: ExpressionBuilder<Tables, Name>) => Expression<SqlBool>);
  condition: Expression<SqlBool>;
  transaction: Kysely<Tables>;
  /** What `asTable` returns, once `name` and `row` are given. */
  derived: DerivedTable;
}

interface DerivedTable {
  name: string;
  row: unknown;
  table: AliasedExpression<this["row"], this["name"]>;
}

/** The column types that can load as this value. For `string | Date`, those of either. */
type TypesFor<Value> = Value extends string
  ? "text" | "char" | "uuid" | "bigint" | "decimal" | "dateString" | "timeString" | "timestampString"
  : Value extends number
    ? "smallint" | "integer" | "bigint" | "double" | "float"
    : Value extends bigint
      ? "bigint"
      : Value extends boolean
        ? "boolean"
        : Value extends Date
          ? "timestamp" | "date"
          : Value extends Uint8Array
            ? "bytes"
            : never;

type Shorthand<Value> =
  | TypesFor<Value>
  | "json"
  | "custom"
  | (Value extends readonly (infer Item)[] ? `${TypesFor<Item> | "json"}[]` : never);

type Longhand<Value> = ColumnDescription &
  (
    | { readonly type: TypesFor<Value> | "json" | "custom" | "array" }
    | { readonly type: "enum"; readonly values: readonly Value[] }
    | {
        readonly type: "decimal";
        readonly as: Value extends number ? "number" : Value extends bigint ? "bigint" : never;
      }
  );

/** How a column that loads as `Value` may be declared. It must say so exactly when the column may be null. */
type Declaration<Value> = unknown extends Value
  ? `${"json" | "custom"}${"" | "?"}` | ColumnDescription
  : null extends Value
    ? | Nullable<NonNullable<Value>>
      | (SaysNothingOfNull<Value> extends true ? NotNull<NonNullable<Value>> : never)
    : NotNull<Value>;

type Nullable<Value> = `${Shorthand<Value>}?` | (Longhand<Value> & { readonly nullable: true });

type NotNull<Value> = Shorthand<Value> | (Longhand<Value> & { readonly nullable?: false });

/** A type for any JSON holds JSON's own null, and without `strictNullChecks` every type holds null. */
type SaysNothingOfNull<Value> = string | number | boolean extends Value ? true : IsLoose;

type TableName<Tables, Given> = Given["table" & keyof Given] & keyof Tables;

type ColumnsOf<Given> = Given["columns" & keyof Given];

type OpaqueType = "custom" | "date" | "timestampString";

type OpaqueColumns<Columns> = {
  [Name in keyof Columns]: Columns[Name] extends
    `${OpaqueType}${"" | "?"}` | { type: OpaqueType } | { as: "number" }
    ? Name
    : never;
}[keyof Columns] &
  string;

type RowOf<Table, Columns> = {
  -readonly [Name in keyof Columns]: SelectType<Table[Name & keyof Table]>;
} & {};

type Written<Column> = Exclude<InsertType<Column> | UpdateType<Column>, undefined>;

/**
 * The columns that Kysely writes as more than they load as. JSON is left out: Kysely takes it as encoded text, which
 * Lictor would store as a JSON string.
 */
type AcceptsOf<Table, Columns> = {
  -readonly [
    Name in keyof Columns & keyof Table as Columns[Name] extends `json${string}` | { type: "json" }
      ? never
      : [Written<Table[Name]>] extends [SelectType<Table[Name]>]
        ? never
        : Name
  ]: Written<Table[Name]>;
} & {};

/** A `TableType` per model. */
export type KyselySchema<Tables, Given> = {
  -readonly [Name in keyof Given]: {
    row: RowOf<Tables[TableName<Tables, Given[Name]>], ColumnsOf<Given[Name]>>;
    accepts: AcceptsOf<Tables[TableName<Tables, Given[Name]>], ColumnsOf<Given[Name]>>;
    key: Listed<Given[Name], "key", "id">;
    relations: Spelt<DeclaredRelations<Given[Name]>>;
    decidedByDatabase: Listed<Given[Name], "decidedByDatabase"> | OpaqueColumns<ColumnsOf<Given[Name]>>;
    orm: KyselyTypes<Tables, TableName<Tables, Given[Name]>>;
  };
} & {};

type CheckedColumns<Table, Columns> = {
  readonly [Name in keyof Table]?: Declaration<SelectType<Table[Name]>>;
} & {
  readonly [
    Name in Exclude<keyof Columns, keyof Table>
  ]: Mistake<`The table has no column named ${Name & string}`>;
};

type ColumnNames<Given> = { [Name in keyof Given]: keyof ColumnsOf<Given[Name]> };

/** What the second argument of `defineModels` must look like, given what it is. */
export type KyselyDefinitions<Tables, Given> = {
  readonly [Name in keyof Given]: {
    readonly table: keyof Tables & string;
    readonly columns: CheckedColumns<Tables[TableName<Tables, Given[Name]>], ColumnsOf<Given[Name]>>;
  } & ModelOptions<keyof ColumnsOf<Given[Name]>, unknown> &
    KeyNeeded<"id" & keyof ColumnsOf<Given[Name]>, keyof ColumnsOf<Given[Name]>> &
    CheckedRelations<Given[Name], ColumnNames<Given>, Name> &
    OnlyOptions<Given[Name], "table" | "columns" | keyof ModelOptions>;
};
