import type { InferSelectModel, SQL, SQLWrapper, Subquery, Table } from "drizzle-orm";
import type { Empty } from "../../base/mistake.js";
import type {
  CheckedRelations,
  DeclaredRelations,
  KeyNeeded,
  Listed,
  ModelOptions,
  OnlyOptions,
  Spelt,
} from "../options.js";

/** Any Drizzle database on PostgreSQL, MySQL or SQLite. */
export interface DrizzleConnection {
  readonly _: object;
  select: unknown;
  transaction: unknown;
}

/** The ORM's own types: what `whereRaw` takes, what `condition()` returns and what `using` takes. */
export interface DrizzleTypes {
  raw: SQLWrapper;
  condition: SQL;
  transaction: DrizzleConnection;
  /** What `asTable` returns, once `name` and `row` are given. */
  derived: DerivedTable;
}

interface DerivedTable {
  name: string;
  row: unknown;
  table: Subquery<this["name"], Fields<this["row"]>> & Fields<this["row"]>;
}

type Fields<Row> = Row extends unknown ? { [Name in keyof Row]: SQL.Aliased<Row[Name]> } : never;

/** Any view. Drizzle's own type for one differs between its versions. */
interface View {
  readonly _: { readonly name: string; readonly selectedFields: object };
  readonly $inferSelect: object;
}

type TableIn<Given> = Given extends Table | View
  ? Given
  : Given extends { readonly table: infer Found extends Table | View }
    ? Found
    : never;

/** A bare table has no options, though its columns may have their names. */
type OptionsIn<Given> = Given extends Table | View ? Empty : Given;

type ColumnsOf<Given, Source = TableIn<Given>> = Source extends Table
  ? Source["_"]["columns"]
  : Source extends View
    ? Source["_"]["selectedFields"]
    : never;

type RowOf<Source> = Source extends Table
  ? InferSelectModel<Source>
  : Source extends View
    ? Source["$inferSelect"]
    : never;

/** A join can repeat a table's key, so a view has none but the one declared, or `id`. */
type KeyOf<Given> =
  TableIn<Given> extends Table ? PublishedKey<ColumnsOf<Given>> : "id" & keyof ColumnsOf<Given>;

type ColumnsWith<Columns, Traits> = {
  [Name in keyof Columns]: Columns[Name] extends { _: Traits } ? Name : never;
}[keyof Columns] &
  string;

/** Drizzle's types show a key declared on its column, but not one from `primaryKey({ columns })`. */
type PublishedKey<Columns, Marked = ColumnsWith<Columns, { isPrimaryKey: true }>> = [Marked] extends [never]
  ? "id" & keyof Columns
  : Marked;

/** The columns that memory cannot compare, as Drizzle 0.x and then 1.x name them. */
type Opaque =
  | { brand: "SQL.Aliased" }
  | {
      columnType:
        | `${string}${"CustomColumn" | "TimestampString" | "DateTimeString" | "NumericNumber" | "DecimalNumber"}`
        | `Pg${"Interval" | "Inet" | "Cidr" | "Macaddr" | "Macaddr8"}`
        | `MySql${"Float" | "Binary" | "VarBinary"}`;
    }
  | {
      dataType:
        | "custom"
        | `string ${"timestamp" | "datetime" | "interval" | "inet" | "cidr" | "macaddr" | "macaddr8" | "binary"}`;
    };

/** The relations given to `drizzle()`, by the SQL name of their table, each as [SQL name of the target, many]. */
type PublishedRelations<Known> = Known extends { readonly relations: infer Tables }
  ? {
      [Key in keyof Tables as SqlName<Tables[Key]>]: Tables[Key] extends { relations: infer Relations }
        ? {
            [Name in keyof Relations]: Relations[Name] extends {
              targetTableName: infer Target extends keyof Tables;
              relationType: infer Kind;
            }
              ? [SqlName<Tables[Target]>, Kind extends "many" ? true : false]
              : never;
          }
        : Empty;
    }
  : Known extends { readonly schema: infer Tables | undefined }
    ? {
        [
          Key in keyof Tables as Tables[Key] extends { dbName: infer Name extends string } ? Name : never
        ]: Tables[Key] extends { relations: infer Relations }
          ? [Relations] extends [never]
            ? Empty
            : {
                [Name in keyof Relations]: Relations[Name] extends { referencedTableName: infer Target }
                  ? [Target, "isNullable" extends keyof Relations[Name] ? false : true]
                  : never;
              }
          : Empty;
      }
    : Empty;

type SqlName<Given> = TableIn<Given>["_"]["name"];

/** Keeps the relations that lead to one of the models. */
type ToModels<Relations, ModelNames> = {
  [
    Name in keyof Relations as Relations[Name] extends [keyof ModelNames, boolean] ? Name : never
  ]: Relations[Name] extends [infer Target extends keyof ModelNames, infer Many]
    ? { model: ModelNames[Target]; many: Many }
    : never;
};

type DeclaredNames<Options> = Options extends { readonly relations: infer Relations }
  ? keyof Relations
  : never;

type RelationsOf<Given, Published, ModelNames, Declared = DeclaredRelations<OptionsIn<Given>>> = Spelt<
  Declared &
    (SqlName<Given> extends keyof Published
      ? Omit<
          ToModels<Published[SqlName<Given>], ModelNames>,
          keyof ColumnsOf<Given> | DeclaredNames<OptionsIn<Given>>
        >
      : Empty)
>;

/** A `TableType` per model. The two look-ups are parameters so that they are worked out once, not once per model. */
export type DrizzleSchema<
  Database extends DrizzleConnection,
  Given,
  Published = Spelt<PublishedRelations<Database["_"]>>,
  ModelNames = Spelt<{ [Name in keyof Given as SqlName<Given[Name]>]: Name }>,
> = {
  -readonly [Name in keyof Given]: {
    row: Spelt<RowOf<TableIn<Given[Name]>>>;
    key: Listed<OptionsIn<Given[Name]>, "key", KeyOf<Given[Name]>>;
    relations: RelationsOf<Given[Name], Published, ModelNames>;
    decidedByDatabase:
      Listed<OptionsIn<Given[Name]>, "decidedByDatabase"> | ColumnsWith<ColumnsOf<Given[Name]>, Opaque>;
    orm: DrizzleTypes;
  };
} & {};

type ColumnNames<Given> = { [Name in keyof Given]: keyof ColumnsOf<Given[Name]> };

/** What the second argument of `defineModels` must look like, given what it is. */
export type DrizzleDefinitions<Given> = {
  readonly [Name in keyof Given]: Given[Name] extends Table | View
    ? [KeyOf<Given[Name]>] extends [never]
      ? { readonly table: Table | View; readonly key: readonly (keyof ColumnsOf<Given[Name]>)[] }
      : Table | View
    : { readonly table: Table | View } & ModelOptions<keyof ColumnsOf<Given[Name]>, unknown> &
        KeyNeeded<KeyOf<Given[Name]>, keyof ColumnsOf<Given[Name]>> &
        CheckedRelations<Given[Name], ColumnNames<Given>, Name> &
        OnlyOptions<Given[Name], "table" | keyof ModelOptions>;
};
