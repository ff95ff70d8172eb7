import type { Mistake } from "../base/mistake.js";
import type { ScopeOf, types } from "../filter/model-type.js";
import type { AdjectiveArgs, ModelPower, PowerHelpers } from "./helpers-type.js";
import type { PowerInstance } from "./instance-type.js";
import type { AdjectiveFor } from "./lookup-type.js";
import type { ValueOf } from "./result-type.js";

/** Any power object with these definitions. Asking for this, rather than a `PowerInstance`, infers them cheaply. */
export interface PowerOf<Definitions> {
  readonly [types]: { readonly kind: "power"; readonly definitions: Definitions };
}

/** A power, after a sentence for the error to open with. `Readonly` makes a new type, which is printed last. */
type GivenPower<Definitions> = [
  Mistake<"Pass a power, not a user: Power.with(Power(user), fn)"> | Readonly<PowerOf<Definitions>>,
][0];

/** No further arguments. A mistake is raised here, since at the model the error would open with its whole type. */
type IfPowered<Definitions, Model extends string> = [ModelPower<Definitions, Model>] extends [never]
  ? Mistake<`There is no power for ${Model}`> & []
  : [];

/** What `definePower` returns. Call it to get one user's power. */
export interface PowerFactory<Args extends unknown[], Definitions> {
  (...args: Args): PowerInstance<Definitions>;

  /** The power of the running request or `Power.with` call. Throws `UncheckedPowerError` when there is none. */
  current(): PowerInstance<Definitions>;

  /**
   * Makes `power` the current one during `work`, across everything it awaits.
   *
   * @example
   * await Power.with(Power(user), () => exportNotes());
   */
  with<Result>(power: GivenPower<Definitions>, work: () => Result): Result;

  /**
   * Runs `work` unrestricted: there is no current power, and `Power.for(Note)` is the whole model.
   *
   * @example
   * await Power.without("the nightly export covers every tenant", () => exportNotes());
   */
  without<Result>(reason: string, work: () => Result): Result;
  without<Result>(work: () => Result): Result;

  /**
   * The current power's scope for a model, or the whole model inside `Power.without`. It throws anywhere else.
   *
   * @example
   * const exportNotes = async () => (await Power.for(Note)?.all()) ?? [];
   */
  for<Model extends string>(
    model: ScopeOf<Model>,
    ...none: IfPowered<Definitions, Model>
  ): ValueOf<Definitions, ModelPower<Definitions, Model>>;
  for<Model extends string, Adjective extends AdjectiveFor<Definitions, Model>>(
    model: ScopeOf<Model>,
    ...args: AdjectiveArgs<Definitions, Model, Adjective>
  ): ValueOf<Definitions, ModelPower<Definitions, Model, Adjective>>;

  /**
   * The current power's `$has`, for code that requests and jobs share. It is `true` inside `Power.without`, and throws
   * `UncheckedPowerError` where there is neither.
   *
   * @example
   * const columns = () => (Power.has("dashboard") ? ["title", "views"] : ["title"]);
   */
  readonly has: PowerHelpers<Definitions>["$has"];

  /**
   * The current power's `$includes`. It is `true` inside `Power.without`, and throws `UncheckedPowerError` where there
   * is neither.
   *
   * @example
   * const isEditable = () => Power.includes("updatableNotes", note);
   */
  readonly includes: PowerHelpers<Definitions>["$includes"];
}
