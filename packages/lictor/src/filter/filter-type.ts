import type { IsLoose } from "../base/mistake.js";
import type {
  ColumnName,
  IsMany,
  ModelType,
  RelatedType,
  RelationName,
  RowType,
  ScopeOf,
  TableOf,
  types,
} from "./model-type.js";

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

type Single = string | number | boolean | bigint | Date;

type ColumnFilter<Value> = Value | Operators<Value> | ([Value] extends [Single] ? never : AtPath);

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
interface Ancestors<Type extends ModelType> {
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
export type Filter<Type extends ModelType> = Logic<Type> & {
  [Name in ColumnName<Type>]?: ColumnFilter<NonNullable<RowType<Type>[Name]>>;
} & {
  [Name in RelationName<Type>]?: IsMany<Type, Name> extends true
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

/**
 * Reads a filter as it was written. The result holds "preload" if only the database can decide it, and a sentence for
 * each mistake that `Filter` alone lets through: an optional key accepts `undefined`, and an inferred type extra keys.
 *
 *     { authorId: number }                      never
 *     { title: { contains: "a" } }              "preload"
 *     { OR: [{ orgId: number | undefined }] }   "orgId may be undefined..."
 */
export type Findings<Type extends ModelType, Written> =
  FilterFindings<Type, Written> extends infer Found extends string ? Found : never;

type FilterFindings<Type extends ModelType, Written> = Written extends ScopeOf
  ? Written extends ScopeOf<Type["name"]>
    ? DatabaseOnly<Type>
    : `This needs a scope of ${Type["name"]}, not of ${Written[typeof types]["type"]["name"]}`
  : keyof Logic<Type> extends keyof Written
    ? Filter<Type> extends Written
      ? DatabaseOnly<Type> // Declared as a Filter, so it could be any filter.
      : KeyFindings<Type, Required<Written>, keyof Written>
    : KeyFindings<Type, Required<Written>, keyof Written>;

/** The mistakes among the findings. */
export type FilterMistakes<Type extends ModelType, Written> =
  Findings<Type, Written> extends infer Found ? Exclude<Found, "preload"> & string : never;

type DatabaseOnly<Type extends ModelType> = TableOf<Type>["orm"] extends undefined ? never : "preload";

type KeyFindings<Type extends ModelType, Written, Key extends keyof Written> = Key extends string
  ? Missing extends Written[Key]
    ? MayBeUndefined<Key, Written[Key]>
    : Key extends keyof RowType<Type>
      ? ColumnFindings<Type, Key, Written[Key]>
      : Key extends "AND" | "OR"
        ? Findings<Type, Written[Key][number & keyof Written[Key]]>
        : Key extends "NOT"
          ? Findings<Type, Written[Key]>
          : Key extends RelationName<Type>
            ? "preload" | RelationFindings<Type, Key, Written[Key]>
            : `${Type["name"]} has no column or relation named ${Key}`
  : never;

/** What a value must not admit. Without `strictNullChecks` only the run time can tell. */
type Missing = IsLoose extends true ? unknown : undefined;

/** Says nothing of a value typed `any`, which the run time checks. */
type MayBeUndefined<Key extends string, Value> = unknown extends Value
  ? never
  : `${Key} may be undefined here. Rule that out first, or deny the power`;

type ColumnFindings<Type extends ModelType, Key extends string, Value> =
  | (Key extends TableOf<Type>["decidedByDatabase"] ? "preload" : never)
  | (Value extends string | number | boolean | bigint | Date
      ? never
      : | OperatorFindings<Type, Key, Required<Value>, keyof Value & OperatorName>
        | (Value extends RowType<Type>[Key & keyof RowType<Type>] ? never : NoSuchOperator<keyof Value>));

type OperatorName = keyof Operators<never> | "path";

type NoSuchOperator<Key> = Key extends OperatorName ? never : `${Key & string} is not an operator`;

type OperatorFindings<
  Type extends ModelType,
  Key extends string,
  Written,
  Operator extends keyof Written,
> = Operator extends unknown
  ? Missing extends Written[Operator]
    ? MayBeUndefined<Key, Written[Operator]>
    : Operator extends "eq" | "not" | "in" | "notIn" | "isNull" | "has" | "hasSome"
      ? never
      : Operator extends "path"
        ? NonNullable<RowType<Type>[Key & keyof RowType<Type>]> extends Single
          ? `${Key} is not JSON, so it has no path`
          : "preload"
        : [Written[Operator]] extends [number | bigint | Date]
          ? never
          : DatabaseOnly<Type>
  : never;

type RelationFindings<Type extends ModelType, Key extends string, Value> = Findings<
  RelatedType<Type, Key>,
  Exclude<
    IsMany<Type, Key> extends true ? Value[keyof Value] : OwnOrAncestors<Value>,
    null | false | undefined
  >
>;

/** The filters in a to-one relation's operand. */
type OwnOrAncestors<Value> = Value extends { someAncestor: unknown } | { everyAncestor: unknown }
  ? Value[keyof Value & keyof Ancestors<never>] | Omit<Value, keyof Ancestors<never>>
  : Value;
