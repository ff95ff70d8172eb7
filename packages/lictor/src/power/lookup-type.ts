import type { ItemFor, Stem } from "./instance-type.js";
import type { ContextOf, HasItems, PowerName, WrittenBy } from "./result-type.js";
import type { Sieve, SievedSingular, Singular } from "../base/singular-type.js";

/** What a model is called in a power's name: "note", or "updatableNote". */
export type NameForModel<Model extends string, Adjective extends string> = Adjective extends ""
  ? Uncapitalize<Model>
  : `${Adjective}${Capitalize<Model>}`;

type BySingular<Definitions, Sieved extends Record<string, unknown> = Sieve<PowerName<Definitions>>> = {
  [Name in PowerName<Definitions> as SievedSingular<Name, Sieved>]: Name;
};

/** The power for a model's name, as `modelSlot` finds it; `never` if there is none. */
export type PowerFor<Definitions, One> = keyof Definitions & FoundIn<BySingular<Definitions>, One>;

type FoundIn<Table, One> = One extends keyof Table ? Table[One] : One;

type Prefix<One, Model extends string> = One extends `${infer Adjective}${Capitalize<Model>}`
  ? Adjective
  : never;

/** The adjectives under which a model has a power: "updatable" | "client". */
export type AdjectiveFor<Definitions, Model extends string> = Prefix<
  keyof BySingular<Definitions> | PowerName<Definitions>,
  Model
>;

/** The same, and those under which it has a hand-written check. */
export type ItemAdjectiveFor<Definitions, Model extends string> =
  AdjectiveFor<Definitions, Model> | Prefix<Stem<keyof Definitions>, Model>;

/** The same names, without the alias that an error would print with every definition in it. */
type Listed<Names, Among> = [Names] extends [infer Name extends Among] ? Name : never;

/** The powers that have items. */
export type ListName<Definitions> = Listed<
  {
    [Name in PowerName<Definitions>]: HasItems<WrittenBy<Definitions[Name]>> extends true ? Name : never;
  }[PowerName<Definitions>],
  keyof Definitions & string
>;

/** The names that an item can be checked against: those powers, and hand-written checks without their `?`. */
export type ItemCheckName<Definitions> = Listed<ListName<Definitions> | Stem<keyof Definitions>, string>;

/** The context and item that a check against `Name` takes, as `findSlot` and `itemSlot` choose the definition. */
export type ItemArgs<Definitions, Name extends string> = Name extends unknown
  ? [Extract<`${Name | Singular<Name>}?`, keyof Definitions>] extends [never]
    ? Name extends keyof Definitions
      ? [...context: ContextOf<Definitions[Name]>, item: ItemFor<Definitions, Name>]
      : never
    : ContextOf<Definitions[Extract<`${Name | Singular<Name>}?`, keyof Definitions>]>
  : never;

/** The same for a model's name. */
export type ModelItemArgs<Definitions, One extends string> = ItemArgs<
  Definitions,
  `${One}?` extends keyof Definitions ? One : PowerFor<Definitions, One> & string
>;
