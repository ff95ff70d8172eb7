import type { Issue } from "../base/errors.js";
import type { ModelType, RelatedType, RelationName, RowType } from "../filter/model-type.js";
import type { Id, WriteData } from "../scope/row-type.js";
import type { ItemOf, LabelledValue, ListingOptions, ValueOf } from "./options-type.js";
import type { FieldValue, Joined } from "./path-type.js";
import type { One, Plural } from "./plural-type.js";

type Listing<Type extends ModelType, Result> = (
  record?: Partial<RowType<Type>>,
  options?: ListingOptions,
) => Result;

type Listed<Type extends ModelType, Name extends string, Options> =
  Name extends RelationName<Type>
    ? Promise<Partial<RowType<RelatedType<Type, Name>>>[]>
    : ValueOf<FieldValue<Type, Name>, Options>[];

type Pairs<Type extends ModelType, Name extends string, Options> =
  Name extends RelationName<Type>
    ? Promise<LabelledValue<Id<RelatedType<Type, Name>>>[]>
    : LabelledValue<ValueOf<FieldValue<Type, Name>, Options>>[];

type LabelOptions = Pick<ListingOptions, "translate">;

/** The values that cannot be taken for a record. */
type Bare<Column> = Extract<ItemOf<Column>, string | number | bigint | boolean | Date>;

type Label<Type extends ModelType, Name extends string, Options> =
  Name extends RelationName<Type>
    ? (
        given: Partial<RowType<Type>> | string | number | bigint | null,
        options?: LabelOptions,
      ) => Promise<string | undefined>
    : Options extends { readonly multiple: true }
      ? {
          (value: Bare<FieldValue<Type, Name>>, options?: LabelOptions): string;
          (
            given: Partial<RowType<Type>> | readonly Bare<FieldValue<Type, Name>>[] | null | undefined,
            options?: LabelOptions,
          ): string[];
        }
      : {
          (value: Bare<FieldValue<Type, Name>>, options?: LabelOptions): string;
          (
            given: Partial<RowType<Type>> | Bare<FieldValue<Type, Name>> | null | undefined,
            options?: LabelOptions,
          ): string | undefined;
        };

/**
 * The methods that `assignable` adds to a model and its scopes. For a field `genre` they are `assignableGenres`,
 * `humanizedGenres` and `humanizedGenre`.
 *
 * @example
 * Note.assignable({ state: { values: ["draft", "live"] } }).assignableStates(note);
 */
export type ValueMethods<Type extends ModelType, Declared> = {
  [Name in keyof Declared & string as `assignable${Capitalize<Plural<Joined<Name>>>}`]: Listing<
    Type,
    Listed<Type, Name, Declared[Name]>
  >;
} & {
  [Name in keyof Declared & string as `humanized${Capitalize<Plural<Joined<Name>>>}`]: Listing<
    Type,
    Pairs<Type, Name, Declared[Name]>
  >;
} & {
  [Name in keyof Declared & string as `humanized${Capitalize<One<Joined<Name>>>}`]: Label<
    Type,
    Name,
    Declared[Name]
  >;
} & {
  /** The issues that assignable values would raise on creating `data`, or on updating `record` with it. */
  validateValues: (data: WriteData<Type>, record?: Partial<RowType<Type>>) => Promise<readonly Issue[]>;
};
