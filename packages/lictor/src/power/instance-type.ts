import type { PowerHelpers } from "./helpers-type.js";
import type {
  Checkable,
  ContextOf,
  HasItems,
  HiddenBy,
  PowerName,
  Truthy,
  ValueOf,
  WrittenBy,
} from "./result-type.js";
import type { Sieve, SievedSingular } from "../base/singular-type.js";

/**
 * One user's powers: every definition, the names derived from it, and the `$` helpers.
 *
 *     notes: (client: Client) => Scope     notes(client)  notes?(client)  notes!(client)
 *                                          note?(client, note)  note!(client, note)
 *     "editablePost?": (post) => boolean   editablePost?(post)  editablePost!(post)
 */
export type PowerInstance<Definitions> = Values<Definitions> &
  Queries<Definitions> &
  Demands<Definitions> &
  CheckDemands<Definitions> &
  ItemQueries<Definitions, ItemNames<Definitions>> &
  ItemDemands<Definitions, ItemNames<Definitions>> &
  PowerHelpers<Definitions>;

/** The names as written. With no `as` clause, each keeps its doc comment and its place of definition. */
type Values<Definitions> = {
  readonly [Name in keyof Definitions]-?: (
    ...context: ContextOf<Definitions[Name]>
  ) => Name extends `${string}?` ? boolean : ValueOf<Definitions, Name>;
};

type Queries<Definitions> = {
  readonly [Name in PowerName<Definitions> as `${Name}?`]: (
    ...context: ContextOf<Definitions[Name]>
  ) => boolean;
};

type Demands<Definitions> = {
  readonly [Name in PowerName<Definitions> as `${Name}!`]: (
    ...context: ContextOf<Definitions[Name]>
  ) => Truthy<ValueOf<Definitions, Name>>;
};

type CheckDemands<Definitions> = {
  readonly [Name in keyof Definitions & `${string}?` as Name extends `${infer Stem}?` ? `${Stem}!` : never]: (
    ...context: ContextOf<Definitions[Name]>
  ) => Last<ContextOf<Definitions[Name]>>;
};

export type Last<List> = List extends readonly [...unknown[], infer Item] ? Item : undefined;

/**
 * The singular under which each power's items are checked: `never` if it has no items, or a definition has taken the
 * name. It is a table, and `Taken` a parameter, so that the compiler works each of them out only once.
 */
type ItemNames<
  Definitions,
  Taken = PowerName<Definitions> | Stem<keyof Definitions & `${string}?`>,
  Sieved extends Record<string, unknown> = Sieve<PowerName<Definitions>>,
> = {
  [Name in PowerName<Definitions>]: HasItems<WrittenBy<Definitions[Name]>> extends true
    ? Exclude<SievedSingular<Name, Sieved>, Taken>
    : never;
};

export type Stem<Name> = Name extends `${infer One}?` ? One : never;

/** What the item checks of a power accept. */
export type ItemFor<Definitions, Name extends keyof Definitions> = Checkable<
  Name & string,
  WrittenBy<Definitions[Name]>,
  HiddenBy<Definitions>
>;

type ItemQueries<Definitions, Names extends { [Name in PowerName<Definitions>]: string }> = {
  readonly [Name in PowerName<Definitions> as `${Names[Name]}?`]: (
    ...args: [...context: ContextOf<Definitions[Name]>, item: ItemFor<Definitions, Name>]
  ) => boolean;
};

type ItemDemands<Definitions, Names extends { [Name in PowerName<Definitions>]: string }> = {
  readonly [Name in PowerName<Definitions> as `${Names[Name]}!`]: <Item extends ItemFor<Definitions, Name>>(
    ...args: [...context: ContextOf<Definitions[Name]>, item: Item]
  ) => Item;
};
