// The compiler spells a type out wherever it has no name for it, and every scope's type holds the whole schema. This
// file gives definitions a form in which a declaration file states each schema and each model once:
//
//     Defined<{ stated: {
//       schemas: [{ Note: { row: ... }, User: { row: ... } }];
//       models: { Note: [[0, {}]] };
//       powers: { notes: () => { $scope: ["Note", 0, never, never, {}] } };
//     } }>
import type { Empty, IsSame } from "../base/mistake.js";
import type { FieldPolicy } from "../fields/policy-type.js";
import type { ModelType, types } from "../filter/model-type.js";
import type { PlainSchema } from "../model/database-free.js";
import type { Kept } from "../scope/method-type.js";
import type { Chain } from "../scope/scope-type.js";

/**
 * The definitions behind a `Power`, as its declaration states them. You never write this type.
 *
 * @example
 * const Power = definePower((user: Account) => ({ notes: () => Note.where({ authorId: user.id }) }));
 */
export type Defined<Stated> = { [Name in keyof Unabridged<Stated>]: Unabridged<Stated>[Name] };

/** Definitions in the form that is short to declare. The conditional drops this alias's name. */
export type Abridged<Definitions> = Definitions extends unknown ? Defined<Brief<Definitions>> : never;

/**
 * It is not exported, so a declaration spells it out, and nothing else ever looks at its members: within one program
 * the definitions are read straight back from its argument. `in out` spares the compiler working out its variance.
 */
type Brief<in out Definitions> = { stated: Statement<Definitions> };

/** Where every schema has a name, the definitions are short as they are, and that way they keep their doc comments. */
type Statement<Definitions> = [Unnamed<TypesIn<Definitions>["schema"]>] extends [never]
  ? { written: Definitions }
  : {
      schemas: SchemasOf<Definitions>;
      models: {
        [Name in TypesIn<Definitions>["name"]]: Entries<Variants<Definitions, Name>, SchemasOf<Definitions>>;
      };
      powers: {
        [Name in keyof Definitions]: NonNullable<Definitions[Name]> extends (
          ...context: infer Context
        ) => infer Result
          ? (...context: Context) => Shortened<Result, Definitions>
          : Definitions[Name];
      };
    };

/** Only an interface has no implicit index signature. Database-free tables are named by the interface of their rows. */
type Unnamed<Schema> =
  Schema extends Record<string, { orm: undefined }>
    ? Extract<Schema extends PlainSchema<infer Rows> ? Rows : Schema, Record<string, unknown>>
    : Extract<Schema, Record<string, unknown>>;

type Unabridged<Stated> =
  Stated extends Brief<infer Definitions>
    ? unknown extends Definitions
      ? Restored<At<Stated, "stated">>
      : Definitions
    : Restored<At<Stated, "stated">>;

// Shortening.

interface Typed<Kind = string> {
  readonly [types]: { readonly kind: Kind; readonly type: ModelType };
}

type Part<Value extends Typed, Key> = Value[typeof types][Key & keyof Value[typeof types]];

type TypeOfResult<Definition> = Definition extends (...context: never) => infer Result
  ? unknown extends Result
    ? never
    : Result extends Typed
      ? Result[typeof types]["type"]
      : never
  : never;

type TypesIn<Definitions> =
  TypeOfResult<Definitions[keyof Definitions]> extends infer Found extends ModelType ? Found : never;

type SchemasOf<Definitions> = Distinct<TypesIn<Definitions>["schema"]>;

/** A model's types: there are several if it is used both with and without its added methods. */
type Variants<Definitions, Name> = Distinct<Extract<TypesIn<Definitions>, { name: Name }>>;

type Entries<List, Schemas> = {
  [Index in keyof List]: List[Index] extends infer Type extends ModelType
    ? [schema: IndexIn<Schemas, Type["schema"]>, methods: Kept<Type, Type["methods"]>]
    : never;
};

type Shortened<Result, Definitions> = unknown extends Result
  ? Result
  : Result extends Typed<"scope">
    ? {
        $scope: [
          ...Place<Result[typeof types]["type"], Definitions>,
          traits: Part<Result, "traits">,
          hidden: Part<Result, "hidden">,
          included: Part<Result, "included">,
        ];
      }
    : Result extends Typed<"fields">
      ? { $fields: [...Place<Result[typeof types]["type"], Definitions>, hidden: Part<Result, "hidden">] }
      : Result;

type Place<Type extends ModelType, Definitions> = [
  model: Type["name"],
  variant: IndexIn<Variants<Definitions, Type["name"]>, Type>,
];

/** Any one member of a union. */
type OneOf<Union> = (Union extends unknown ? (each: () => Union) => void : never) extends (
  all: infer Overloads,
) => void
  ? Overloads extends () => infer Member
    ? Member
    : never
  : never;

/** A union as a list. Members that are alike count once, since each model of a built package has its own copy of the schema. */
type Distinct<Union, Member = OneOf<Union>> = [Union] extends [never]
  ? []
  : [Member, ...Distinct<Unlike<Union, Member>>];

type Unlike<Union, Member> = Union extends unknown
  ? IsSame<Union, Member> extends true
    ? never
    : Union
  : never;

type IndexIn<List, Member, Passed extends unknown[] = []> = List extends [infer First, ...infer Rest]
  ? IsSame<First, Member> extends true
    ? Passed["length"]
    : IndexIn<Rest, Member, [...Passed, First]>
  : never;

// Restoring.

type At<Holder, Key> = Holder[Key & keyof Holder];

type Restored<Stated> = Stated extends { written: infer Written }
  ? Written
  : EachRestored<Stated, At<Stated, "powers">>;

type EachRestored<Stated, Powers> = {
  [Name in keyof Powers]: NonNullable<Powers[Name]> extends (...context: infer Context) => infer Result
    ? (...context: Context) => Lengthened<Result, Stated>
    : Powers[Name];
};

type Lengthened<Result, Stated> = Result extends {
  $scope: [
    infer Name extends string,
    infer Variant,
    infer Traits extends string,
    infer Hidden extends string,
    infer Included,
  ];
}
  ? Chain<TypeAt<Stated, Name, Variant>, Traits, Hidden, Included>
  : Result extends { $fields: [infer Name extends string, infer Variant, infer Hidden extends string] }
    ? FieldPolicy<TypeAt<Stated, Name, Variant>, Hidden>
    : Result;

type TypeAt<Stated, Name extends string, Variant> =
  At<At<At<Stated, "models">, Name>, Variant> extends [infer Schema, infer Methods extends Empty]
    ? ModelType<Name, At<At<Stated, "schemas">, Schema>, Methods>
    : never;
