import type { Empty } from "../base/mistake.js";
import type {
  IsMany,
  ModelType,
  RelatedType,
  RowType,
  ScopeOf,
  TableOf,
  types,
} from "../filter/model-type.js";

/** A row in which these fields may be absent, because a field policy may hide them. */
export type Masked<Row, Fields extends keyof Row> = Omit<Row, Fields> & Partial<Pick<Row, Fields>>;

/** Picks one model's fields out of a list like "Note.secrecy" | "User.email". */
type HiddenIn<Name extends string, Hidden extends string> = Hidden extends `${Name}.${infer Field}`
  ? Field
  : never;

/** A row as a user sees it. */
export type Visible<Type extends ModelType, Hidden extends string> = [
  HiddenIn<Type["name"], Hidden>,
] extends [never]
  ? RowType<Type>
  : Masked<RowType<Type>, HiddenIn<Type["name"], Hidden> & keyof RowType<Type>>;

/** The columns that `select` has left. It notes them among the includes, where a second one narrows them. */
export type Selected<Included> = Included extends { $select: infer Names } ? Names : string;

type Projected<Row, Included> = Included extends { $select: infer Names }
  ? { [Name in keyof Row as Name & Names]: Row[Name] }
  : Row;

/** A visible row with its included relations and counts. A to-one relation is null if it is missing or out of reach. */
export type Loaded<Type extends ModelType, Hidden extends string, Included> = keyof Included extends never
  ? Visible<Type, Hidden>
  : keyof Included extends "$select"
    ? Projected<Visible<Type, Hidden>, Included>
    : Projected<Visible<Type, Hidden>, Included> & {
        [Name in Exclude<keyof Included, "$select"> & string]: Included[Name] extends number
          ? number
          : IsMany<Type, Name> extends true
            ? Loaded<RelatedType<Type, Name>, Hidden, Included[Name]>[]
            : Loaded<RelatedType<Type, Name>, Hidden, Included[Name]> | null;
      };

type Accepted<Table> = Table extends { accepts: infer Values } ? Values : Empty;

type At<Holder, Key> = Holder[Key & keyof Holder];

/**
 * What a write takes: any of the columns, each as it loads or as the ORM inserts it. None is required, because a
 * scope, a policy or a default may fill it in. The conditional drops this alias's name, which an error would print
 * with the whole schema.
 */
export type WriteData<Type extends ModelType> =
  Accepted<TableOf<Type>> extends infer More
    ? { [Name in keyof RowType<Type> | keyof More]?: At<RowType<Type>, Name> | At<More, Name> | undefined }
    : never;

/** How much to add to each column. A decimal that loads as text cannot be told from text, and takes its amount as text. */
export type Amounts<Type extends ModelType> =
  RowType<Type> extends infer Row
    ? {
        [Name in keyof Row as [Amount<NonNullable<Row[Name]>>] extends [never] ? never : Name]?:
          Amount<NonNullable<Row[Name]>> | undefined;
      }
    : never;

type Amount<Value> = Value extends number
  ? number
  : Value extends bigint
    ? bigint | number
    : Value extends { toFixed(): string }
      ? Value | `${number}` | number
      : string extends Value
        ? `${number}`
        : never;

type KeyColumn<Type extends ModelType> = TableOf<Type>["key"] & keyof RowType<Type>;

type IsSeveral<Union, Whole = Union> = Union extends unknown
  ? [Whole] extends [Union]
    ? false
    : true
  : never;

/** The key's value, or an object when the key has several columns. `Also` is accepted in place of any value. */
export type Id<Type extends ModelType, Also = never> =
  IsSeveral<KeyColumn<Type>> extends true
    ? { [Name in KeyColumn<Type>]: RowType<Type>[Name] | Also }
    : RowType<Type>[KeyColumn<Type>] | Also;

/**
 * The type of the records that a model or scope loads.
 *
 * @example
 * type NoteRow = RecordOf<typeof Note>;
 */
export type RecordOf<Source extends ScopeOf> = Source extends {
  readonly [types]: {
    type: infer Type extends ModelType;
    hidden: infer Hidden extends string;
    included: infer Included;
  };
}
  ? Loaded<Type, Hidden, Included>
  : never;
