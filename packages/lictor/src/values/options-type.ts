import type { IsMany, ModelType, RelatedType, RelationName, RowType, ScopeOf } from "../filter/model-type.js";
import type { FieldName, FieldValue } from "./path-type.js";

/**
 * Looks up a label. i18next's `t` is one. The key is `assignableValues.<Model>.<field>.<value>`.
 *
 * @example
 * const translate: Translate = (key, { defaultValue }) => (key.endsWith(".live") ? "Online" : defaultValue);
 */
export type Translate = (key: string, options: { defaultValue: string }) => unknown;

/**
 * One option of a `<select>`.
 *
 * @example
 * const option: LabelledValue<"live"> = { value: "live", label: "Live" };
 */
export interface LabelledValue<Value> {
  value: Value;
  label: string;
}

/**
 * How to list or label a field's values.
 *
 * @example
 * const onlyAllowed: ListingOptions = { includeStored: false };
 */
export interface ListingOptions {
  /** Whether a stored value that is no longer allowed is listed, first. It is unless this is `false`. */
  readonly includeStored?: boolean;
  /** Replaces the declared `translate`, as for the language of one request. */
  readonly translate?: Translate;
}

/** The numbers from `from` to `to`, both included, `step` apart. The step is 1 unless given. */
interface Range {
  readonly from: number;
  readonly to: number;
  readonly step?: number;
}

/** A new record has only the columns that were given so far. */
type Given<Type extends ModelType> = Partial<RowType<Type>>;

type OrComputed<Type extends ModelType, Value, Nothing = never> =
  Value | ((record: Given<Type>) => Value | Nothing);

/** Anything that a JSON column can list. Unlike `unknown`, it keeps literals and leaves functions their parameters. */
type Json = string | number | boolean | { readonly [key: string]: unknown };

/** What one listed value is, in a column of this type. */
export type ItemOf<Column> = unknown extends Column
  ? Json
  : Column extends readonly (infer Item)[]
    ? NonNullable<Item>
    : NonNullable<Column>;

/** A list of these. Its second half adds no value, and stops the compiler from widening the literals a function returns. */
type ListOf<Item> = readonly Item[] | readonly (Item & ("" | 0))[];

type WholeOf<Column> = unknown extends Column
  ? Json | readonly Json[] | null
  : Column extends readonly (infer Item)[]
    ? readonly Item[]
    : Column;

interface CommonOptions<Type extends ModelType, Default> {
  /**
   * Also takes the list from `assignable<Model><Field>s(record)`: of the power, of an object, or of the object that a
   * function of the record returns. The function sees the record as it will be, and that method the stored one.
   */
  readonly through?: "power" | ((record: Given<Type>) => object) | (object & { readonly call?: never });
  /** Whether null, empty text or an empty list may be written. They may not unless this says so. */
  readonly allowBlank?: OrComputed<Type, boolean>;
  /** Filled in on create when the field is not given. */
  readonly default?: OrComputed<Type, Default, undefined>;
  /** Used in place of a default that is not assignable. */
  readonly secondaryDefault?: OrComputed<Type, Default, undefined>;
  /** Replaces the message of the issue. */
  readonly message?: string;
}

interface FieldOptions<Type extends ModelType, Column> extends CommonOptions<Type, WholeOf<Column>> {
  /** A list, a range, or a function of the record that returns one. */
  readonly values?: OrComputed<
    Type,
    ListOf<ItemOf<Column>> | ReadonlySet<ItemOf<Column>> | Range,
    null | false
  >;
  /** The field holds a list, of which each item must be assignable. */
  readonly multiple?: boolean;
  /** Labels by value, or a function of the value. Others are humanized. */
  readonly labels?: Readonly<Record<string, string>> | ((value: ItemOf<Column>) => string | undefined);
}

interface RelationOptions<Type extends ModelType, Related extends ModelType> extends CommonOptions<
  Type,
  string | number | bigint | null
> {
  /** A scope of the related model, or a function of the record that returns one. */
  readonly values?: OrComputed<Type, ScopeOf<Related["name"]>, null | false>;
  /** A related record's label. Without one it is the record's `name`, `title` or key. */
  readonly labels?: (related: Partial<RowType<Related>>) => string | null | undefined;
}

/** What `assignable` takes: options for any of the model's columns, keys inside JSON columns, and belongs-to relations. */
export type Declarations<Type extends ModelType> = {
  readonly [Name in FieldName<Type> | RelationName<Type>]?: Name extends FieldName<Type>
    ? FieldOptions<Type, FieldValue<Type, Name>>
    : IsMany<Type, Name> extends true
      ? never
      : RelationOptions<Type, RelatedType<Type, Name>>;
};

/** The literals that a declaration lists, or else whatever its column holds. */
export type ValueOf<Column, Options> = Options extends { readonly values: infer Values }
  ? ListedIn<Values extends (record: never) => infer Result ? Result : Values, Column>
  : ItemOf<Column>;

type ListedIn<Source, Column> = Source extends readonly (infer Item)[] | ReadonlySet<infer Item>
  ? Item
  : Source extends Range
    ? unknown extends Column
      ? number
      : ItemOf<Column>
    : never;

type OptionName = keyof FieldOptions<ModelType, unknown>;

/**
 * A sentence for each thing wrong with a set of declarations that their constraint lets through. While the compiler
 * is still typing the functions among them, `Declared` is that constraint, which must pass.
 */
export type DeclarationMistakes<Type extends ModelType, Declared> =
  Declarations<Type> extends Declared
    ? never
    : MistakesOf<Type, Declared> extends infer Found
      ? Found & string
      : never;

type MistakesOf<Type extends ModelType, Declared> = {
  [Name in keyof Declared & string]: Name extends FieldName<Type> | RelationName<Type>
    ? | `${Name} has no option ${Exclude<keyof Declared[Name] & string, OptionName>}`
      | ([keyof Declared[Name] & ("values" | "through")] extends [never]
          ? `${Name} needs values or through`
          : never)
      | (Name extends FieldName<Type> ? FieldMistakes<Name, FieldValue<Type, Name>, Declared[Name]> : never)
    : `${Name} is not a column or relation of ${Type["name"]}`;
}[keyof Declared & string];

type FieldMistakes<Name extends string, Column, Options> = Options extends { readonly multiple: true }
  ? never
  : [NonNullable<Column>] extends [readonly unknown[]]
    ? `${Name} holds a list, so it needs multiple: true`
    : Options extends {
          readonly values: readonly (infer Item)[];
          readonly default: infer Default extends string | number;
        }
      ? Default extends Item | ""
        ? never
        : string extends Default
          ? never
          : number extends Default
            ? never
            : Options extends { readonly secondaryDefault: unknown }
              ? never
              : `The default of ${Name} is not one of its values`
      : never;
