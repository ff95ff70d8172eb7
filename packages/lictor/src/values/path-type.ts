import type { ColumnName, ModelType, RowType } from "../filter/model-type.js";

/** Objects that a column loads as, and that are no JSON. */
type Whole = readonly unknown[] | Date | Uint8Array | { toFixed: unknown };

/**
 * The names of the keys inside a value, four deep. Where its type does not list them, any name will do.
 *
 *     "details", { format: string; size: { unit: string } }    "details.format" | "details.size" | "details.size.unit"
 *     "details", unknown                                       `details.${string}`
 */
type PathsIn<Name extends string, Value, Above extends unknown[] = []> = unknown extends Value
  ? `${Name}.${string}`
  : Value extends Whole | string | number | bigint | boolean | null | undefined
    ? never
    : string extends keyof Value
      ? `${Name}.${string}`
      : Above["length"] extends 4
        ? never
        : {
            [Key in keyof Value & string]:
              `${Name}.${Key}` | PathsIn<`${Name}.${Key}`, Value[Key], [...Above, Key]>;
          }[keyof Value & string];

/** The fields that can have assignable values: columns, and keys inside JSON columns. */
export type FieldName<Type extends ModelType> =
  ColumnName<Type> | { [Name in ColumnName<Type>]: PathsIn<Name, RowType<Type>[Name]> }[ColumnName<Type>];

/** What such a field holds. */
export type FieldValue<Type extends ModelType, Name> = Below<RowType<Type>, Name>;

type Below<Holder, Path> = unknown extends Holder
  ? unknown
  : Holder extends Whole | string | number | bigint | boolean | null | undefined
    ? never
    : string extends keyof Holder
      ? unknown
      : Path extends keyof Holder
        ? Holder[Path]
        : Path extends `${infer Key extends keyof Holder & string}.${infer Rest}`
          ? Below<Holder[Key], Rest>
          : never;

/** A field's name as one word: "details.format" gives "detailsFormat". */
export type Joined<Name extends string> = Name extends `${infer First}.${infer Rest}`
  ? `${First}${Capitalize<Joined<Rest>>}`
  : Name;
