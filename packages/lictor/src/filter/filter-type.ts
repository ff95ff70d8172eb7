import type { IsMany, ModelType, RelatedType, RowType, ScopeOf, TableOf, types } from "./model-type.js";

/** The comparisons one column takes. Several in one object must all hold. */
export interface Operators<Value> {
  eq?: Value;
  /** The exact opposite of `eq`, so it matches NULL too. */
  not?: Value;
  in?: readonly Value[];
  /** The exact opposite of `in`, so it matches NULL too. */
  notIn?: readonly Value[];
  lt?: Value;
  lte?: Value;
  gt?: Value;
  gte?: Value;
  isNull?: boolean;
  /** Holds this text, letter for letter. */
  contains?: Value extends string ? string : never;
  /** Begins with this text, letter for letter. */
  startsWith?: Value extends string ? string : never;
  /** Ends with this text, letter for letter. */
  endsWith?: Value extends string ? string : never;
  /** Makes the text comparisons beside it ignore case, as the database understands that. */
  ignoreCase?: Value extends string ? boolean : never;
  /** The array has this item. */
  has?: Value extends readonly (infer Item)[] ? Item : never;
  /** The array has at least one of these items. */
  hasSome?: Value extends readonly (infer Item)[] ? readonly Item[] : never;
}

/** Compares a string, number or boolean inside a JSON column. */
interface AtPath extends Pick<Operators<string | number | boolean>, "eq" | "not" | "in" | "notIn"> {
  /** The keys, and positions in lists, that lead to the value. */
  path: readonly (string | number)[];
}

export type Single = string | number | boolean | bigint | Date;

/** As a conditional, it is worked out once for all the columns of one type. */
type ColumnFilter<Column> =
  NonNullable<Column> extends infer Value
    ? Value | Operators<Value> | ([Value] extends [Single] ? never : AtPath)
    : never;

type ColumnFilters<Row> = { [Name in keyof Row & string]?: ColumnFilter<Row[Name]> };

interface Logic<Type extends ModelType> {
  /** Every filter matches. An empty list matches everything. */
  AND?: readonly Filter<Type>[];
  /** At least one filter matches. An empty list matches nothing. */
  OR?: readonly Filter<Type>[];
  /** Exactly the rows that this filter does not match. */
  NOT?: Filter<Type>;
}

/** A filter or scope of a related model. `null` and `false` are what a denied power gives, and stand for no rows. */
type RelationOperand<Type extends ModelType> = Filter<Type> | ScopeOf<Type["name"]> | null | false;

interface Quantifiers<Type extends ModelType> {
  some?: RelationOperand<Type>;
  /** Also true when there are no related rows. */
  every?: RelationOperand<Type>;
  none?: RelationOperand<Type>;
}

/** What a relation to a row's own parent takes as well. */
export interface Ancestors<Type extends ModelType> {
  /** The parent matches, or its parent, and so on. The row itself does not count. */
  someAncestor?: RelationOperand<Type>;
  /** Also true when there is no parent. */
  everyAncestor?: RelationOperand<Type>;
}

/**
 * Which rows of a model are meant. All the keys of one object must hold.
 *
 * @example
 * Note.where({ OR: [{ authorId: 1 }, { published: true, views: { gte: 10 } }] });
 */
export type Filter<Type extends ModelType> = Logic<Type> &
  ColumnFilters<RowType<Type>> & {
    [Name in keyof TableOf<Type>["relations"] & string]?: IsMany<Type, Name> extends true
      ? Quantifiers<RelatedType<Type, Name>>
      : | RelationOperand<RelatedType<Type, Name>>
        | (RelatedType<Type, Name>["name"] extends Type["name"] ? Ancestors<RelatedType<Type, Name>> : never);
  };

/**
 * The filters that a model or scope takes.
 *
 * @example
 * const published: FilterOf<typeof Note> = { published: true };
 */
export type FilterOf<Source extends ScopeOf> = Source extends {
  readonly [types]: { type: infer Type extends ModelType };
}
  ? Filter<Type>
  : never;
