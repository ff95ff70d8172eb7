import type { Empty } from "../base/mistake.js";
import type { Filter } from "../filter/filter-type.js";
import type {
  ModelType,
  RelatedType,
  RelationName,
  RowType,
  ScopeOf,
  TableOf,
  types,
} from "../filter/model-type.js";
import type { Bound, Extensions } from "../proxy/extension-type.js";
import type { Kept } from "../scope/method-type.js";
import type { AddedMethods, Chain } from "../scope/scope-type.js";
import type { Write } from "../scope/state.js";
import type { Model } from "./model-type.js";

type Adding<Type extends ModelType, Methods> = ModelType<
  Type["name"],
  Type["schema"],
  Type["methods"] & Methods
>;

/** A model with more methods, which its scopes have too. */
export type WithMethods<Type extends ModelType, Methods> = Model<Adding<Type, Methods>> &
  AddedMethods<Adding<Type, Methods>, Write, never, Empty>;

/** The scope that an extension is called on. It may be a power's, which then refuses the writes that it does not grant. */
type Target<Type extends ModelType> = Chain<Type, Write, never, Empty>;

interface RelationDescription {
  readonly name: string;
  /** The related model's name. */
  readonly model: string;
  /** The owner's join columns, which pair up with the related model's `targetColumns`. */
  readonly columns: readonly string[];
  readonly targetColumns: readonly string[];
}

type Callback<Type extends ModelType, Related extends ModelType> = (given: {
  readonly owner: Owner<Type>;
  /** Before an add it is not saved yet. Fields that the user may not view are absent. */
  readonly record: Partial<RowType<Related>>;
  /** The association, inside the write's transaction. */
  readonly target: Target<Related>;
  /** Puts any other scope inside that transaction. */
  readonly within: <Other extends ScopeOf>(scope: Other) => Other;
}) => unknown;

/** A record with at least its key, since it may have come through a field policy. */
type Owner<Type extends ModelType> = Partial<RowType<Type>> &
  Pick<RowType<Type>, TableOf<Type>["key"] & keyof RowType<Type>>;

interface AssociationOptions<Type extends ModelType, Related extends ModelType, Alias, Own extends Empty> {
  /** The related model, as `extend` or `assignable` returned it. Its methods are then on the association too. */
  readonly model?: { readonly [types]: { readonly type: { name: Related["name"]; methods: Own } } };
  /** The method's name, if not the relation's. */
  readonly as?: Alias;
  /** A further condition. Its equalities are filled in on create. */
  readonly where?: Filter<Related> | ((owner: Owner<Type>) => Filter<Related>);
  readonly beforeAdd?: Callback<Type, Related>;
  readonly afterAdd?: Callback<Type, Related>;
  readonly beforeRemove?: Callback<Type, Related>;
  readonly afterRemove?: Callback<Type, Related>;
}

/** With no extensions to infer from, the compiler falls back on their constraint. */
type BoundIfGiven<Methods> = [Extensions<unknown>] extends [Methods] ? Empty : Bound<Methods>;

export interface ExtensionMethods<Type extends ModelType> {
  /**
   * The model with named scopes and other methods. Each gets the scope that it is called on as `target`.
   *
   * @example
   * const Post = Note.extend({
   *   live: ({ target }) => target.where({ state: "live" }),
   *   by: ({ target }, authorId: number) => target.where({ authorId }),
   * });
   * await Post.live().by(7).count();
   */
  extend<Methods extends Extensions<{ readonly target: Target<Type> }>>(
    extensions: Methods,
  ): WithMethods<Type, Kept<Type, Bound<Methods>>>;

  /**
   * The model with a method that gives a record's related rows as a scope. For a to-one relation it has at most one.
   *
   * @example
   * const Post = Note.association("comments");
   * await Post.comments(note).create({ authorId: 7, body: "Nice" });
   */
  association<
    Name extends RelationName<Type>,
    Methods extends Extensions<{
      readonly target: Target<Adding<RelatedType<Type, Name>, Own>>;
      readonly owner: Owner<Type>;
      readonly relation: RelationDescription;
    }>,
    Alias extends string = Name,
    Own extends Empty = Empty,
  >(
    relation: Name,
    options?: AssociationOptions<Type, RelatedType<Type, Name>, Alias, Own>,
    extensions?: Methods,
  ): WithMethods<
    Type,
    {
      [Key in Alias]: {
        $association: [relation: Name, methods: Own & Kept<RelatedType<Type, Name>, BoundIfGiven<Methods>>];
      };
    }
  >;
}
