import type { Mistake } from "../../base/mistake.js";
import type {
  ColumnName,
  IsMany,
  ModelType,
  RelatedType,
  RelationName,
  RowType,
  ScopeOf,
  TableOf,
} from "../../filter/model-type.js";
import type { Loaded, Selected } from "../row-type.js";
import type { Chain, Scope } from "../scope-type.js";

/**
 * A method that gives way to a named scope of the same name, which applications may have had first. `unknown` vanishes
 * from the intersection with that.
 */
export type UnlessNamed<Type extends ModelType, Name, Method> = Name extends keyof Type["methods"]
  ? unknown
  : Method;

type ColumnsWith<Row, Value> = {
  [Name in keyof Row]-?: NonNullable<Row[Name]> extends Value ? Name : never;
}[keyof Row] &
  string;

/** A decimal loads as text, or as an object that has `toFixed`. */
type Numeric = bigint | string | { toFixed: unknown };

type ValueOf<Type extends ModelType, Name> = NonNullable<RowType<Type>[Name & keyof RowType<Type>]>;

type ToMany<Type extends ModelType> = {
  [Name in RelationName<Type>]: IsMany<Type, Name> extends true ? Name : never;
}[RelationName<Type>];

/** The ORM's type for a derived table, which its adapter works out from the two members that are added here. */
type Derived<Type extends ModelType, Name, Row> = TableOf<Type>["orm"] extends { derived: infer Maker }
  ? Maker & { name: Name; row: Row } extends { table: infer Table }
    ? Table
    : never
  : Mistake<"asTable needs Drizzle or Kysely">;

/** A row in which what would be absent is NULL. */
type Nulled<Row, Names> = {
  [Name in keyof Row & Names]:
    Exclude<Row[Name], undefined> | (object extends Pick<Row, Name> ? null : never);
} & {};

/** The reads beyond whole rows. */
export interface Reads<Type extends ModelType, Traits extends string, Hidden extends string, Included> {
  /**
   * Loads only these columns. A check that needs another one throws.
   *
   * @example
   * await power["notes!"]().select("id", "title").all();
   */
  readonly select: UnlessNamed<
    Type,
    "select",
    <Name extends ColumnName<Type> & Selected<Included>>(
      ...columns: Name[]
    ) => Chain<Type, Traits, Hidden, Included & { $select: Name }>
  >;

  /**
   * Adds to each row the number of related rows that `include` would load, as `commentsCount`, in one more query.
   *
   * @example
   * await power["notes!"]().withCount("comments").all();
   */
  readonly withCount: UnlessNamed<
    Type,
    "withCount",
    <Name extends ToMany<Type>>(
      relation: Name,
      options?: {
        readonly refine?: (
          related: Scope<RelatedType<Type, Name>, never, Hidden>,
        ) => ScopeOf<RelatedType<Type, Name>["name"]>;
        readonly through?: ScopeOf<RelatedType<Type, Name>["name"]> | null | false;
        readonly insecure?: string;
      },
    ) => Chain<Type, Traits, Hidden, Included & { [Key in `${Name}Count`]: number }>
  >;

  /**
   * The sum of the values that the user may view, or `null` if there are none.
   *
   * @example
   * await power["notes!"]().sum("views");
   */
  readonly sum: UnlessNamed<
    Type,
    "sum",
    <Name extends ColumnsWith<RowType<Type>, Numeric>>(column: Name) => Promise<ValueOf<Type, Name> | null>
  >;

  /** The average of the values that the user may view, or `null` if there are none. */
  readonly avg: UnlessNamed<
    Type,
    "avg",
    <Name extends ColumnsWith<RowType<Type>, Numeric>>(
      column: Name,
    ) => Promise<(ValueOf<Type, Name> extends number | bigint ? number : ValueOf<Type, Name>) | null>
  >;

  /** The least of the values that the user may view, or `null` if there are none. */
  readonly min: UnlessNamed<
    Type,
    "min",
    <Name extends ColumnsWith<RowType<Type>, Numeric | Date>>(
      column: Name,
    ) => Promise<ValueOf<Type, Name> | null>
  >;

  /** The greatest of the values that the user may view, or `null` if there are none. */
  readonly max: UnlessNamed<
    Type,
    "max",
    <Name extends ColumnsWith<RowType<Type>, Numeric | Date>>(
      column: Name,
    ) => Promise<ValueOf<Type, Name> | null>
  >;

  /**
   * How many rows have each value of a column, in the order of the values. Rows that hide it are not counted.
   *
   * @example
   * await power["notes!"]().countBy("state"); // [{ value: "draft", count: 2 }, ...]
   */
  readonly countBy: UnlessNamed<
    Type,
    "countBy",
    <Name extends ColumnName<Type>>(column: Name) => Promise<{ value: RowType<Type>[Name]; count: number }[]>
  >;

  /**
   * Loads one page in the scope's order. Pass `next` as `after` for the following one; it is `null` on the last.
   *
   * @example
   * const { rows, next } = await power["notes!"]().orderBy("id", "desc").page({ size: 20 });
   */
  readonly page: UnlessNamed<
    Type,
    "page",
    (options: {
      readonly size: number;
      readonly after?: string | null | undefined;
    }) => Promise<{ rows: Loaded<Type, Hidden, Included>[]; next: string | null }>
  >;

  /**
   * The scope as a table for your own query on Drizzle or Kysely. It has only the scope's rows, and NULL for each value
   * that the user may not view.
   *
   * @example
   * const n = power["notes!"]().asTable("n");
   * await db.select({ state: n.state, views: sum(n.views) }).from(n).groupBy(n.state);
   */
  readonly asTable: UnlessNamed<
    Type,
    "asTable",
    <Name extends string>(
      name: Name,
    ) => Derived<Type, Name, Nulled<Loaded<Type, Hidden, Included>, keyof RowType<Type>>>
  >;
}
