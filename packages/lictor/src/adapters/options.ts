import type { Empty, Mistake } from "../base/mistake.js";

export type OneOrMore<Name> = Name | readonly Name[];

/**
 * A relation that the ORM does not know. `from` is on this model and `to` on the other; the one left out is the key.
 *
 * @example
 * const author: RelationOptions = { one: "User", from: "authorId" };
 * const comments: RelationOptions = { many: "Comment", to: "noteId" };
 */
export type RelationOptions<Model = string, From = string, To = string> = (
  { readonly one: Model; readonly many?: never } | { readonly many: Model; readonly one?: never }
) &
  (
    | { readonly from: OneOrMore<From>; readonly to?: OneOrMore<To> }
    | { readonly from?: OneOrMore<From>; readonly to: OneOrMore<To> }
  );

/**
 * What a user may say about a model, in every adapter.
 *
 * @example
 * const options: ModelOptions = { key: ["teamId", "userId"], decidedByDatabase: ["email"] };
 */
export interface ModelOptions<Column = string, Relation = RelationOptions> {
  /** The column or columns that identify a row. */
  readonly key?: OneOrMore<Column>;
  /** Columns that keep the database's own way of comparing, such as ignoring case. Checks on them need `$preload`. */
  readonly decidedByDatabase?: readonly Column[];
  readonly relations?: Readonly<Record<string, Relation>>;
  /** Refuses every write, as for a view. Its key may then be a column that is declared nullable. */
  readonly readOnly?: boolean;
}

type Members<Names> = Names extends readonly (infer Name)[] ? Name : Names;

/** The names that an option lists, or `Otherwise` when it was not given. */
export type Listed<Options, Option extends string, Otherwise = never> = Option extends keyof Options
  ? Members<Options[Option]> & string
  : Otherwise;

type TargetOf<Relation> = Relation[("one" | "many") & keyof Relation];

/** The `relations` option, as a `TableType` has it. */
export type DeclaredRelations<Options> = Options extends { readonly relations: infer Relations }
  ? {
      -readonly [Name in keyof Relations as Relations[Name] extends undefined ? never : Name]: {
        model: TargetOf<Relations[Name]> & string;
        many: "many" extends keyof Relations[Name] ? true : false;
      };
    }
  : Empty;

/** What the `relations` option of model `Name` must look like, given the column names of every model. */
export type CheckedRelations<Options, Columns, Name extends keyof Columns> = Options extends {
  readonly relations: infer Relations;
}
  ? {
      readonly relations: {
        readonly [Key in keyof Relations]: Relations[Key] extends undefined
          ? undefined
          : Key extends Columns[Name]
            ? Mistake<`${Key & string} is already a column`>
            : RelationOptions<
                keyof Columns,
                Columns[Name],
                Columns[TargetOf<Relations[Key]> & keyof Columns]
              >;
      };
    }
  : unknown;

/** Refuses misspelt options, which an inferred type would let through. */
export type OnlyOptions<Options, Known> = {
  readonly [Key in Exclude<keyof Options, Known>]: Mistake<`${Key & string} is not an option`>;
};

/** Asks for `key` when the types show none. */
export type KeyNeeded<Found, Column> = [Found] extends [never]
  ? { readonly key: OneOrMore<Column> }
  : unknown;

/** Spells an object type out, so that hovers and declaration files show it and not how it was derived. */
export type Spelt<Type> = { [Key in keyof Type]: Type[Key] } & {};
