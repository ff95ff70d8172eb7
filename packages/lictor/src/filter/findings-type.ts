// This runs for every filter of every definition after each edit, before the editor can complete `power.`. So it asks
// about a filter's keys and values, which recur and whose answers the compiler remembers, and not about the filter
// itself, which is a new type each time.
import type { IsLoose, Mistake } from "../base/mistake.js";
import type { Ancestors, Filter, Operators, Single } from "./filter-type.js";
import type {
  IsMany,
  ModelType,
  RelatedType,
  RelationName,
  RowType,
  ScopeOf,
  TableOf,
  TableType,
  types,
} from "./model-type.js";

/**
 * Reads a filter as it was written. The result holds "preload" if only the database can decide it, and a sentence for
 * each mistake that `Filter` alone lets through: an optional key accepts `undefined`, and an inferred type extra keys.
 *
 *     { authorId: number }                      never
 *     { title: { contains: "a" } }              "preload"
 *     { OR: [{ orgId: number | undefined }] }   "orgId may be undefined..."
 */
export type Findings<Type extends ModelType, Written> =
  EachFindings<Type, Written> extends infer Found extends string ? Found : never;

/** The two commonest kinds come first: columns with single values, and a list under AND or OR. */
type EachFindings<Type extends ModelType, Written> = Written extends unknown
  ? Written[keyof Written] extends Single
    ? keyof Written extends InMemory<TableOf<Type>>
      ? never
      : NameFindings<Type, keyof Written>
    : keyof Written extends "AND" | "OR"
      ? ListFindings<Type, Written, Written[keyof Written]>
      : FilterFindings<Type, Written, keyof Written>
  : never;

/** The columns that memory can compare. */
type InMemory<Table extends TableType> = Table["decidedByDatabase"] extends never
  ? keyof Table["row"]
  : Exclude<keyof Table["row"], Table["decidedByDatabase"]>;

/** `unknown`, which vanishes from an intersection, unless there is a mistake among these findings. */
export type Sound<Found> = Found & string extends "preload" ? unknown : Blamed<Found>;

type Blamed<Found> = string extends Found
  ? unknown // An error elsewhere has made it `any`, and a second report would only bury that one.
  : Mistake<Found extends infer Each ? Exclude<Each, "preload"> & string : never>;

/** All that there is to find where each key has a single value. */
type NameFindings<Type extends ModelType, Key> = Key extends keyof RowType<Type>
  ? Key extends TableOf<Type>["decidedByDatabase"]
    ? "preload"
    : never
  : Key extends RelationName<Type>
    ? "preload"
    : Key extends Logical
      ? never
      : `${Type["name"]} has no column or relation named ${Key & string}`;

type Logical = "AND" | "OR" | "NOT";

type ListFindings<Type extends ModelType, Written, List> = Missing extends List
  ? KeyFindings<Type, Written, keyof Written>
  : Findings<Type, List[number & keyof List]>;

type FilterFindings<Type extends ModelType, Written, Keys extends keyof Written> = typeof types extends Keys
  ? ScopeFindings<Type, Written>
  : Logical extends Keys
    ? Filter<Type> extends Written
      ? DatabaseOnly<Type> // Declared as a Filter, so it could be any filter.
      : KeyFindings<Type, Written, Keys>
    : KeyFindings<Type, Written, Keys>;

type ScopeFindings<Type extends ModelType, Written> =
  Written extends ScopeOf<Type["name"]>
    ? DatabaseOnly<Type>
    : Written extends ScopeOf<infer Other>
      ? `This needs a scope of ${Type["name"]}, not of ${Other}`
      : never;

type DatabaseOnly<Type extends ModelType> = TableOf<Type>["orm"] extends undefined ? never : "preload";

/** A key that is optional may be left out, so only then is the filter made `Required` to see what it holds. */
type KeyFindings<Type extends ModelType, Written, Key extends keyof Written> = Key extends string
  ? Missing extends Written[Key]
    ? Missing extends Required<Written>[Key]
      ? MayBeUndefined<Key, Written[Key]>
      : ValueFindings<Type, Key, Required<Written>[Key]>
    : ValueFindings<Type, Key, Written[Key]>
  : never;

type ValueFindings<Type extends ModelType, Key extends string, Value> = Key extends "AND" | "OR"
  ? Findings<Type, Value[number & keyof Value]>
  : Key extends "NOT"
    ? Findings<Type, Value>
    : | NameFindings<Type, Key>
      | (Key extends keyof RowType<Type>
          ? ColumnFindings<Type, Key, Value>
          : Key extends RelationName<Type>
            ? RelationFindings<Type, Key, Value>
            : never);

/** What a value must not admit. Without `strictNullChecks` only the run time can tell. */
type Missing = IsLoose extends true ? unknown : undefined;

/** Says nothing of a value typed `any`, which the run time checks. */
type MayBeUndefined<Key extends string, Value> = unknown extends Value
  ? never
  : `${Key} may be undefined here. Rule that out first, or deny the power`;

type ColumnFindings<Type extends ModelType, Key extends string, Value> = Value extends unknown
  ? keyof Value extends Equality
    ? Missing extends Value[keyof Value]
      ? OperandFindings<Type, Key, Value>
      : never
    : OperandFindings<Type, Key, Value>
  : never;

type OperandFindings<Type extends ModelType, Key extends string, Value> = Value extends Single
  ? never
  : | OperatorFindings<Type, Key, Required<Value>, keyof Value & OperatorName>
    | (Value extends RowType<Type>[Key & keyof RowType<Type>] ? never : NoSuchOperator<keyof Value>);

/** The operators that memory can decide for any column. */
type Equality = "eq" | "not" | "in" | "notIn" | "isNull" | "has" | "hasSome";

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
    : Operator extends Equality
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
