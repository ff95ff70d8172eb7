import type { Empty, Mistake } from "../base/mistake.js";
import type { Filter } from "../filter/filter-type.js";
import type { Findings, Sound } from "../filter/findings-type.js";
import type {
  ColumnName,
  ModelType,
  RelatedType,
  RelationName,
  RowType,
  ScopeOf,
  TableOf,
  types,
} from "../filter/model-type.js";
import type { Plain } from "./method-type.js";
import type { Reads, UnlessNamed } from "./reading/reads-type.js";
import type { Amounts, Id, Loaded, Visible, WriteData } from "./row-type.js";
import type { Write } from "./state.js";

type Orm<Type extends ModelType> = NonNullable<TableOf<Type>["orm"]>;

/** `Method` if the scope may do this write, and otherwise a type whose name says why it cannot be called. */
type IfPermitted<Traits, Needed extends Write, Method> = Needed extends Traits
  ? Method
  : Mistake<`This scope is read-only for ${Needed}. Use a creatable, updatable or destroyable power, or .permit("${Needed}") in its definition`>;

/** The scope comes first because the compiler works out every member of a union's first type. */
type Narrowing<Type extends ModelType> = [ScopeOf<Type["name"]> | Filter<Type>][0];

/** A scope together with the methods that were added to its model. */
export type Chain<
  Type extends ModelType,
  Traits extends string,
  Hidden extends string,
  Included,
> = keyof Type["methods"] extends never
  ? Scope<Type, Traits, Hidden, Included>
  : Scope<Type, Traits, Hidden, Included> & AddedMethods<Type, Traits, Hidden, Included>;

/** A method that returns a scope of its own model continues the chain; any other returns what it says. */
export type AddedMethods<Type extends ModelType, Traits extends string, Hidden extends string, Included> = {
  [Name in keyof Type["methods"]]: Type["methods"][Name] extends (...args: infer Args) => infer Result
    ? [Result] extends [Plain]
      ? Type["methods"][Name]
      : (...args: Args) => Returned<Result, Type, Traits, Hidden, Included>
    : AssociationMethod<Type["methods"][Name], Type, Hidden>;
};

/** The methods of associations are kept as notes too, since their signatures would repeat whole rows. */
type AssociationMethod<Note, Type extends ModelType, Hidden extends string> = Note extends {
  $association: [infer Name extends string, infer Methods extends Empty];
}
  ? (
      owner: Partial<RowType<Type>>,
    ) => Chain<
      ModelType<RelatedType<Type, Name>["name"], Type["schema"], Methods & { build: { $build: true } }>,
      Write | "preload",
      Hidden,
      Empty
    >
  : Note extends { $build: true }
    ? Build<Type>
    : never;

type Build<Type extends ModelType> = {
  /** New records with their foreign key and conditions filled in. They are not saved. */
  (data: readonly WriteData<Type>[]): Promise<Partial<RowType<Type>>[]>;
  /** A new record with its foreign key and conditions filled in. It is not saved. */
  (data?: WriteData<Type>): Promise<Partial<RowType<Type>>>;
};

/** It reads the notes that `Kept` leaves. */
type Returned<
  Result,
  Type extends ModelType,
  Traits extends string,
  Hidden extends string,
  Included,
> = Result extends
  | { $chain: [infer Added, infer More] }
  | { readonly [types]: { type: { name: Type["name"] }; traits: infer Added; included: infer More } }
  ? Chain<Type, Traits | (Added & "preload"), Hidden, Included & More>
  : Result extends {
        $other: [
          infer Name extends string,
          infer Methods extends Empty,
          infer Own extends string,
          infer More,
        ];
      }
    ? Chain<ModelType<Name, Type["schema"], Methods>, Own, Hidden, More>
    : UnderPolicy<Result, Type, Hidden>;

/** Another result of an added method, which was typed for the bare model: its rows and scopes may now lack fields. */
type UnderPolicy<Result, Type extends ModelType, Hidden extends string> = [Hidden] extends [never]
  ? Result
  : Result extends {
        readonly [types]: {
          type: infer Other extends ModelType;
          traits: infer Traits extends string;
          included: infer Included;
        };
      }
    ? Chain<Other, Traits, Hidden, Included>
    : Result extends Promise<infer Later>
      ? Promise<UnderPolicy<Later, Type, Hidden>>
      : Result extends readonly RowType<Type>[]
        ? UnderPolicy<Result[number], Type, Hidden>[]
        : Result extends RowType<Type>
          ? Visible<Type, Hidden> & Omit<Result, keyof RowType<Type>>
          : Result;

/**
 * A set of rows of one model. It is immutable and lazy: nothing is queried until a read or write is called.
 *
 * `Traits` lists the writes it may do, and "preload" if only the database can decide a record. `Hidden` lists the
 * fields that a result may lack, as "Note.secrecy". `Included` holds the relations it loads.
 *
 * @example
 * const latest = await power["notes!"]().where({ published: true }).orderBy("id", "desc").limit(20).all();
 */
export interface Scope<
  Type extends ModelType,
  Traits extends string = never,
  Hidden extends string = never,
  Included = Empty,
> extends Reads<Type, Traits, Hidden, Included> {
  readonly [types]: {
    readonly kind: "scope";
    readonly type: Type;
    readonly traits: Traits;
    readonly hidden: Hidden;
    readonly included: Included;
  };

  /**
   * Keeps the rows that also match a filter, or are also in another scope of this model. It never adds rows.
   *
   * @example
   * Note.where({ OR: [{ authorId: 1 }, { published: true }] });
   */
  where<const Written extends Narrowing<Type>>(
    filter: Sound<Findings<Type, Written>> & Written,
  ): Chain<Type, Traits | (Findings<Type, Written> & "preload"), Hidden, Included>;

  /**
   * Keeps the rows that also match a condition in the ORM's own terms. Where fields are hidden from the user, it is
   * refused outside a definition unless `insecure` says why it is safe.
   *
   * @example
   * Note.whereRaw(sql`length(${notes.title}) > 3`);
   */
  whereRaw(
    condition: Orm<Type>["raw"],
    options?: { readonly insecure?: string },
  ): Chain<Type, Traits | "preload", Hidden, Included>;

  /**
   * Sorts by a column. Further calls break ties, and the key breaks the last.
   *
   * @example
   * Note.orderBy("published", "desc").orderBy("title");
   */
  orderBy(column: ColumnName<Type>, direction?: "asc" | "desc"): Chain<Type, Traits, Hidden, Included>;

  /** Reads at most this many rows. */
  limit(count: number): Chain<Type, Traits, Hidden, Included>;

  /** Skips this many rows. */
  offset(count: number): Chain<Type, Traits, Hidden, Included>;

  /**
   * Loads a relation with each row, in one more query, through the related model's own power. `refine` narrows, sorts
   * or pages the related rows of each row, or includes further. `through` names another power to load by. If the
   * related model has no power this is refused, unless `insecure` says why all its rows may be read.
   *
   * @example
   * power["notes!"]().include("comments", { refine: (comments) => comments.include("author") });
   */
  include<Name extends RelationName<Type>, Nested = Empty, Through = Empty>(
    relation: Name,
    options?: {
      readonly refine?: (
        related: Scope<RelatedType<Type, Name>, never, Hidden>,
      ) => ScopeOf<RelatedType<Type, Name>["name"]> & { readonly [types]: { readonly included: Nested } };
      readonly through?:
        | (ScopeOf<RelatedType<Type, Name>["name"]> & { readonly [types]: { readonly included: Through } })
        | null
        | false;
      readonly insecure?: string;
    },
  ): Chain<Type, Traits, Hidden, Included & { [Key in Name]: Nested & Through }>;

  /**
   * Runs this scope's queries inside a transaction that you began.
   *
   * @example
   * await db.transaction((tx) => power["updatableNotes!"]().using(tx).update(1, { title: "New" }));
   */
  using(transaction: Orm<Type>["transaction"]): Chain<Type, Traits, Hidden, Included>;

  /**
   * In a definition, lets the power do these writes whatever its name. Powers built on it inherit them.
   *
   * @example
   * Note.where({ authorId: user.id }).permit("update", "destroy");
   */
  permit<Permitted extends Write>(
    ...writes: Permitted[]
  ): Chain<Type, Traits | `permit ${Permitted}`, Hidden, Included>;

  /**
   * States what an updated row must match, in place of the filters so far. Repeat those that must still hold. On a
   * scope that has left its power, it replaces only the filters added since.
   *
   * @example
   * Note.where({ authorId: user.id, state: "draft" }).afterUpdate({ authorId: user.id, state: "live" });
   */
  afterUpdate<const Written extends Narrowing<Type>>(
    filter: Sound<Findings<Type, Written>> & Written,
  ): Chain<Type, Traits, Hidden, Included>;

  /**
   * The scope as a condition of the ORM, for your own joins and aggregates. Field rules do not follow it there.
   *
   * @example
   * await db.select({ views: sum(notes.views) }).from(notes).where(power["notes!"]().condition());
   */
  condition(): Orm<Type>["condition"];

  /**
   * The scope's condition and one of your own, which can only narrow it.
   *
   * @example
   * await db.select().from(notes).where(power["notes!"]().condition(sql`length(${notes.body}) > 1000`));
   */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- each form has an example of its own
  condition(where: Orm<Type>["raw"] | undefined): Orm<Type>["condition"];

  /** Loads every row. */
  all(): Promise<Loaded<Type, Hidden, Included>[]>;

  /** Loads the first row, by the key if there is no other order. */
  first(): Promise<Loaded<Type, Hidden, Included> | undefined>;

  /** Loads the row with this id, which may be text from a URL. Throws `NotFoundError` if it is not in the scope. */
  find(id: Id<Type, string>): Promise<Loaded<Type, Hidden, Included>>;

  /** How many rows `all()` would load. */
  count(): Promise<number>;

  /** Whether `all()` would load any row. */
  exists(): Promise<boolean>;

  /** The id of every row. */
  ids(): Promise<Id<Type>[]>;

  /** Whether the record is in the scope. It asks the database if it has to, so await it. */
  includes(record: Visible<Type, Hidden>): Promise<boolean>;

  /**
   * Inserts one row or many, with the scope's equalities filled in. Unless each ends inside the scope, nothing is written.
   * With `skipDuplicates`, rows that a unique index refuses are left out.
   *
   * @example
   * await power["creatableNotes!"]().create({ title: "Hello" });
   */
  readonly create: IfPermitted<
    Traits,
    "create",
    {
      (
        data: readonly WriteData<Type>[],
        // eslint-disable-next-line @typescript-eslint/unified-signatures -- the released signature stays as it is
        options: { readonly skipDuplicates?: boolean },
      ): Promise<Loaded<Type, Hidden, Included>[]>;
      (data: readonly WriteData<Type>[]): Promise<Loaded<Type, Hidden, Included>[]>;
      (data: WriteData<Type>): Promise<Loaded<Type, Hidden, Included>>;
    }
  >;

  /**
   * Changes a row of the scope and returns it. Unless it ends inside the scope, nothing is written.
   *
   * @example
   * await power["updatableNotes!"]().update(1, { title: "New" });
   */
  readonly update: IfPermitted<
    Traits,
    "update",
    (id: Id<Type, string>, data: WriteData<Type>) => Promise<Loaded<Type, Hidden, Included>>
  >;

  /**
   * Adds to numbers of a row and returns it, under the rules of `update`. Of several at once, each counts.
   *
   * @example
   * await power["updatableNotes!"]().increment(1, { views: 1 });
   */
  readonly increment: UnlessNamed<
    Type,
    "increment",
    IfPermitted<
      Traits,
      "update",
      (id: Id<Type, string>, amounts: Amounts<Type>) => Promise<Loaded<Type, Hidden, Included>>
    >
  >;

  /**
   * Updates the row of the scope that has this data's values in the columns of a unique index, or else creates it.
   *
   * @example
   * await Note.where({ authorId: user.id }).upsert({ title: "Hello", published: true }, { on: ["title"] });
   */
  readonly upsert: UnlessNamed<
    Type,
    "upsert",
    IfPermitted<
      Traits,
      "create",
      IfPermitted<
        Traits,
        "update",
        (
          data: WriteData<Type>,
          options: { readonly on: readonly ColumnName<Type>[] },
        ) => Promise<Loaded<Type, Hidden, Included>>
      >
    >
  >;

  /** Changes every row of the scope, or none, and returns how many. */
  readonly updateAll: IfPermitted<Traits, "update", (data: WriteData<Type>) => Promise<number>>;

  /** Deletes a row of the scope and returns it. */
  readonly destroy: IfPermitted<
    Traits,
    "destroy",
    (id: Id<Type, string>) => Promise<Loaded<Type, Hidden, Included>>
  >;

  /** Deletes every row of the scope and returns how many. */
  readonly destroyAll: IfPermitted<Traits, "destroy", () => Promise<number>>;
}
