import type { ScopeOf, types } from "../filter/model-type.js";
import type { WrittenBy } from "./result-type.js";

type ReservedName =
  `$${string}` | `${string}!` | "then" | "toJSON" | keyof typeof Object.prototype | "__proto__";

/**
 * A sentence for each thing wrong with a set of definitions. They are inferred with no constraint and checked here,
 * because a constraint would become the type of `this` inside them.
 */
export type DefinitionMistakes<Definitions> =
  Definitions extends PromiseLike<unknown>
    ? "The factory cannot be async. Load what the powers need first, and pass it in"
    : MistakesOf<
        Definitions,
        true extends IsDoubtful<Definitions[keyof Definitions]>
          ? keyof Definitions
          : Extract<keyof Definitions, SpecialName>
      >;

/** The names that have rules of their own. */
type SpecialName = ReservedName | `${string}?`;

/** Whether a definition needs a closer look. The answer is remembered for each result, and most results recur. */
type IsDoubtful<Definition> = Definition extends unknown ? IsDoubtfulResult<WrittenBy<Definition>> : never;

type IsDoubtfulResult<Result> = [Result] extends [never]
  ? true
  : [Result] extends [ScopeOf | boolean | null | undefined]
    ? false
    : [ResultMistakes<"", Result>] extends [never]
      ? false
      : true;

type MistakesOf<Definitions, Name extends keyof Definitions> = Name extends string
  ? Name extends ReservedName
    ? `${Name} cannot name a power`
    : NonNullable<Definitions[Name]> extends (...args: never) => infer Result
      ? Name extends `${infer Stem}?`
        ? CheckMistakes<Name, Result, Stem extends keyof Definitions ? true : false>
        : ResultMistakes<Name, Result>
      : `${Name} must be a function, such as () => user.admin`
  : never;

type Async<Name extends string> =
  `${Name} is async, and a power cannot be. Load what it needs first, and pass it in`;

type CheckMistakes<Name extends string, Result, HidesPower> = HidesPower extends true
  ? `${Name} would hide the check of the power with that name. Rename one`
  : unknown extends Result
    ? never
    : Result extends boolean | null | undefined
      ? never
      : Result extends PromiseLike<unknown>
        ? Async<Name>
        : `${Name} must return true or false`;

type ResultMistakes<Name extends string, Result> = unknown extends Result
  ? never
  : Result extends { then: unknown }
    ? Async<Name>
    : Result extends { readonly [types]: { kind: "fields"; type: { name: infer Model extends string } } }
      ? Name extends `${Uncapitalize<Model>}Fields`
        ? never
        : `${Name} is a field policy, which only applies under the name ${Uncapitalize<Model>}Fields`
      : Result extends ScopeOf
        ? never
        : Result extends (...args: never) => unknown
          ? `${Name} returns a function, which would always count as granted. Call it`
          : Result extends { readonly [types]: { kind: "facade" } }
            ? `${Name} returns a facade, which no write or field rule would bind. Return the scope, and use facadeOver on that power`
            : Result extends object
              ? HeldScope<Name, Result extends readonly unknown[] ? Result[number] : Result[keyof Result]>
              : never;

/** It looks one level down. The run time looks further. */
type HeldScope<Name extends string, Member> = unknown extends Member
  ? never
  : Member extends ScopeOf
    ? `${Name} holds a scope, which no write or field rule would bind. Make that a power of its own`
    : never;
