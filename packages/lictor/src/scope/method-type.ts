// How a model's type keeps the methods that were added to it. A method that returned a `Scope` would repeat the whole
// schema, in hovers and declaration files, so such a result is kept as a note that `AddedMethods` reads back.
import type { IsSame } from "../base/mistake.js";
import type { ModelType, types } from "../filter/model-type.js";

/** What a scope tells the compiler about itself. */
export interface ScopeParts {
  readonly [types]: {
    readonly kind: "scope";
    readonly type: ModelType;
    readonly traits: string;
    readonly hidden: string;
    readonly included: unknown;
  };
}

/** A result that holds no scope and no row. Its method is left as it is, overloads included. */
export type Plain = string | readonly string[] | undefined;

/**
 * Methods without their model's schema. The conditional drops this alias's name.
 *
 *     live: () => Scope<ModelType<"Note", Schema>, Traits>    live: () => { $chain: [Traits, {}] }
 *     tags: () => Scope<ModelType<"Tag", Schema>, Traits>     tags: () => { $other: ["Tag", {}, Traits, {}] }
 */
export type Kept<Type extends ModelType, Methods> = Methods extends unknown
  ? {
      [Name in keyof Methods]: Methods[Name] extends (...args: infer Args) => infer Result
        ? [Result] extends [Plain]
          ? Methods[Name]
          : (...args: Args) => KeptResult<Type, Result>
        : Methods[Name];
    }
  : never;

type KeptResult<Own extends ModelType, Result> = unknown extends Result
  ? Result
  : Result extends ScopeParts
    ? Noted<Own, Result[typeof types], Result>
    : Result;

type Noted<
  Own extends ModelType,
  Parts extends ScopeParts[typeof types],
  Otherwise,
> = Parts["type"]["name"] extends Own["name"]
  ? { $chain: [traits: Parts["traits"], included: Parts["included"]] }
  : IsSame<[Parts["type"]["schema"], Parts["hidden"]], [Own["schema"], never]> extends true
    ? {
        $other: [
          model: Parts["type"]["name"],
          methods: Parts["type"]["methods"],
          traits: Parts["traits"],
          included: Parts["included"],
        ];
      }
    : Otherwise;
