import type { Hideable } from "../fields/policy-type.js";
import type { ModelType, ScopeOf, types } from "../filter/model-type.js";
import type { Visible } from "../scope/row-type.js";
import type { Chain } from "../scope/scope-type.js";
import type { ADJECTIVES, Write } from "../scope/state.js";

type Falsy = false | 0 | 0n | "" | null | undefined;

/** What is left of a power's result once it is known to be granted. */
export type Truthy<Value> = Exclude<Value, Falsy>;

/** The arguments of a definition. */
export type ContextOf<Definition> = Definition extends (...context: infer Context) => unknown
  ? Context
  : never;

/** The result of a definition, as written. */
export type WrittenBy<Definition> = Definition extends (...context: never) => infer Result ? Result : never;

/** The names of the definitions, without the hand-written checks. */
export type PowerName<Definitions> = Exclude<keyof Definitions & string, `${string}?`>;

/** What a scope or policy tells the compiler about itself. */
interface Typed {
  readonly [types]: { kind: string; type: ModelType; hidden: string };
}

interface TypedScope {
  readonly [types]: { kind: "scope"; type: ModelType; traits: string; included: unknown };
}

/** Every field that some policy among the definitions may hide: "Note.secrecy" | "User.email". */
export type HiddenBy<Definitions> = Definitions extends unknown // The compiler caches a conditional, but not `keyof`.
  ? HiddenByPolicies<Definitions, keyof Definitions & `${string}Fields`>
  : never;

type HiddenByPolicies<Definitions, Name extends keyof Definitions> = Name extends unknown
  ? HiddenByPolicy<WrittenBy<Definitions[Name]>>
  : never;

/** A policy that may be denied may hide everything but the key. */
type HiddenByPolicy<Result, Whole = Result> = Result extends Typed & { readonly [types]: { kind: "fields" } }
  ? `${Result[typeof types]["type"]["name"]}.${[Whole] extends [Typed] ? Result[typeof types]["hidden"] : Hideable<Result[typeof types]["type"]>}`
  : never;

type Adjectives = typeof ADJECTIVES;

type WriteByName<Name> = Name extends `${Adjectives[Write]}${string}`
  ? { [Each in Write]: Name extends `${Adjectives[Each]}${string}` ? Each : never }[Write]
  : never;

/** The traits that survive leaving a power. The writes of the bare model do not. */
type Kept<Traits> = Traits extends "preload"
  ? Traits
  : Traits extends `permit ${infer Permitted}`
    ? Permitted
    : never;

/** A result as the application gets it: a scope loses the writes that the power does not grant, and its hidden fields. */
export type Given<Name, Result, Hidden extends string> = Result extends TypedScope
  ? Chain<
      Result[typeof types]["type"],
      WriteByName<Name> | Kept<Result[typeof types]["traits"]>,
      Hidden,
      Result[typeof types]["included"]
    >
  : Result;

/** What `power[Name]()` returns. */
export type ValueOf<Definitions, Name extends keyof Definitions> = Given<
  Name,
  WrittenBy<Definitions[Name]>,
  HiddenBy<Definitions>
>;

/**
 * Whether a result has items. A Map would pass for a Set if it were not ruled out. `any` may have them, and is what
 * `this.notes()` gives without `noImplicitThis`.
 */
export type HasItems<Result> = [Result] extends [Falsy]
  ? unknown extends Result
    ? true
    : false
  : [Result] extends [Falsy | ScopeOf | readonly unknown[] | (ReadonlySet<unknown> & { get?: never })]
    ? true
    : false;

declare const $preload: unique symbol;

/** Marks a record that `await power.$preload(name, records)` has returned. Nothing is stored under the key at run time. */
export interface Preloaded<Name extends string> {
  readonly [$preload]: { readonly [Key in Name]: true };
}

/** A list is asked about any string, not only about those it is known to hold. */
type Widened<Item> = Item extends string
  ? string
  : Item extends number
    ? number
    : Item extends boolean
      ? boolean
      : Item;

/** The items of a result: the records of a scope, or the elements of a list. */
export type ItemOf<Result, Hidden extends string> = Result extends TypedScope
  ? Visible<Result[typeof types]["type"], Hidden>
  : Result extends readonly (infer Item)[] | ReadonlySet<infer Item>
    ? Widened<Item>
    : never;

type TraitsOf<Result> = Result extends TypedScope ? Result[typeof types]["traits"] : never;

/** What `?` and `!` accept: an item, which must have been preloaded if only the database can decide. */
export type Checkable<Name extends string, Result, Hidden extends string> =
  "preload" extends TraitsOf<Result>
    ? unknown extends Result
      ? unknown
      : ItemOf<Result, Hidden> & Preloaded<Name>
    : ItemOf<Result, Hidden>;
