import type { Issue } from "../base/errors.js";
import type { ColumnName, ModelType, RelatedType, RowType } from "../filter/model-type.js";
import type { Id, WriteData } from "../scope/row-type.js";
import type { LabelledValue, ListingOptions, ValueOf } from "./options-type.js";
import type { One, Plural } from "./plural-type.js";

type Listing<Type extends ModelType, Result> = (
  record?: Partial<RowType<Type>>,
  options?: ListingOptions,
) => Result;

type Listed<Type extends ModelType, Name extends string, Options> =
  Name extends ColumnName<Type>
    ? ValueOf<RowType<Type>[Name], Options>[]
    : Promise<Partial<RowType<RelatedType<Type, Name>>>[]>;

type Pairs<Type extends ModelType, Name extends string, Options> =
  Name extends ColumnName<Type>
    ? LabelledValue<ValueOf<RowType<Type>[Name], Options>>[]
    : Promise<LabelledValue<Id<RelatedType<Type, Name>>>[]>;

type Label<Type extends ModelType, Name extends string, Options> =
  Name extends ColumnName<Type>
    ? Options extends { readonly multiple: true }
      ? string[]
      : string | undefined
    : Promise<string | undefined>;

/**
 * The methods that `assignable` adds to a model and its scopes. For a field `genre` they are `assignableGenres`,
 * `humanizedGenres` and `humanizedGenre`.
 *
 * @example
 * Note.assignable({ state: { values: ["draft", "live"] } }).assignableStates(note);
 */
export type ValueMethods<Type extends ModelType, Declared> = {
  [Name in keyof Declared & string as `assignable${Capitalize<Plural<Name>>}`]: Listing<
    Type,
    Listed<Type, Name, Declared[Name]>
  >;
} & {
  [Name in keyof Declared & string as `humanized${Capitalize<Plural<Name>>}`]: Listing<
    Type,
    Pairs<Type, Name, Declared[Name]>
  >;
} & {
  [Name in keyof Declared & string as `humanized${Capitalize<One<Name>>}`]: (
    record: Partial<RowType<Type>>,
    options?: Pick<ListingOptions, "translate">,
  ) => Label<Type, Name, Declared[Name]>;
} & {
  /** The issues that assignable values would raise on creating `data`, or on updating `record` with it. */
  validateValues: (data: WriteData<Type>, record?: Partial<RowType<Type>>) => Promise<readonly Issue[]>;
};
