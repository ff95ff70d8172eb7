import type { Filter } from "../filter/filter-type.js";
import type { Findings, Sound } from "../filter/findings-type.js";
import type { ColumnName, ModelType, RowType, ScopeOf, TableOf, types } from "../filter/model-type.js";
import type { FieldAction, StandardSchema } from "../scope/authority.js";

type WriteActions = "create" | "update" | readonly ("create" | "update")[];

type Actions = FieldAction | readonly FieldAction[];

type When<Type extends ModelType> = Filter<Type> | ScopeOf<Type["name"]> | null | false;

/** `false` is what a denied power gives, and has no mistakes. */
type CheckedWhen<Type extends ModelType, Written> = Type extends unknown
  ? Sound<Findings<Type, Exclude<Written, false>>> & Written
  : never;

/** The fields that a policy can hide: all but the key. */
export type Hideable<Type extends ModelType> = Exclude<ColumnName<Type>, TableOf<Type>["key"]>;

/** Whether a list is sure to hold `Item`: `["a", "b"]` holds "a", but `("a" | "b")[]` and `["a" | "b"]` may not. */
type Holds<List, Item> = List extends readonly [infer First, ...infer Rest]
  ? [First] extends [Item]
    ? true
    : Holds<Rest, Item>
  : false;

type SurelyViews<Listed> = [Listed] extends ["view"] ? true : Holds<Listed, "view">;

type NotListed<Hidden extends string, Fields> = Hidden extends unknown
  ? Holds<Fields, Hidden> extends true
    ? never
    : Hidden
  : never;

type IfMayView<Listed, Fields> = "view" extends (Listed extends readonly (infer Action)[] ? Action : Listed)
  ? Fields
  : never;

/**
 * Which fields of a model a user may view, create and update. Only the key is viewable until `can` says more, and
 * later lines win. `Hidden` lists the fields that a result may lack.
 *
 * @example
 * Note.fields().can("view").cannot("view", ["secrecy"]).can(["create", "update"], ["title", "body"]);
 */
export interface FieldPolicy<Type extends ModelType, Hidden extends string = Hideable<Type>> {
  readonly [types]: { readonly kind: "fields"; readonly type: Type; readonly hidden: Hidden };

  /** Allows these actions on every field. */
  can<const Listed extends Actions>(
    actions: Listed,
  ): FieldPolicy<Type, SurelyViews<Listed> extends true ? never : Hidden>;
  /** Allows these actions on the listed fields. */
  can<const Listed extends Actions, const Fields extends readonly ColumnName<Type>[]>(
    actions: Listed,
    fields: Fields,
  ): FieldPolicy<Type, SurelyViews<Listed> extends true ? NotListed<Hidden, Fields> : Hidden>;
  /** Allows these actions on the listed fields of the records that match `when`. */
  can<const Written extends When<Type>>(
    actions: Actions,
    fields: readonly ColumnName<Type>[],
    options: { readonly when: CheckedWhen<Type, Written> },
  ): FieldPolicy<Type, Hidden>;
  /** Allows these actions on every field of the records that match `when`. */
  can<const Written extends When<Type>>(
    actions: Actions,
    options: { readonly when: CheckedWhen<Type, Written> },
  ): FieldPolicy<Type, Hidden>;

  /** Forbids these actions on the listed fields, of every record or of those that match `when`. */
  cannot<
    const Listed extends Actions,
    Field extends ColumnName<Type>,
    const Written extends When<Type> = never,
  >(
    actions: Listed,
    fields: readonly Field[],
    options?: { readonly when: CheckedWhen<Type, Written> },
  ): FieldPolicy<Type, Hidden | IfMayView<Listed, Field>>;
  /** Forbids these actions on every field, of every record or of those that match `when`. */
  cannot<const Listed extends Actions, const Written extends When<Type> = never>(
    actions: Listed,
    options?: { readonly when: CheckedWhen<Type, Written> },
  ): FieldPolicy<Type, Hidden | IfMayView<Listed, Hideable<Type>>>;

  /**
   * Pins fields to one value. On create it is filled in; on either write, any other value is refused.
   *
   * @example
   * Note.fields().can("create").fixed("create", { state: "draft" });
   */
  fixed(actions: WriteActions, values: Partial<RowType<Type>>): FieldPolicy<Type, Hidden>;

  /**
   * Checks fields with Standard Schemas (Zod, Valibot, ...), for this user only. What a schema returns is written.
   *
   * @example
   * Note.fields().can("create").validate("create", { title: z.string().trim().max(80) });
   */
  validate(
    actions: WriteActions,
    schemas: { [Name in ColumnName<Type>]?: StandardSchema },
  ): FieldPolicy<Type, Hidden>;
}
