import type { Refuse } from "../base/mistake.js";
import type { ScopeOf, types } from "../filter/model-type.js";
import type { Explanation } from "./explain.js";
import type { Last } from "./instance-type.js";
import type {
  AdjectiveFor,
  ItemAdjectiveFor,
  ItemArgs,
  ItemCheckName,
  ListName,
  ModelItemArgs,
  NameForModel,
  PowerFor,
} from "./lookup-type.js";
import type { RecordHelpers } from "./record-helpers-type.js";
import type {
  ContextOf,
  HiddenBy,
  ItemOf,
  PowerName,
  Preloaded,
  Truthy,
  ValueOf,
  WrittenBy,
} from "./result-type.js";

/** The power for a model under an adjective, or under none. */
export type ModelPower<Definitions, Model extends string, Adjective extends string = ""> = PowerFor<
  Definitions,
  NameForModel<Model, Adjective>
>;

/** A model that has a power of its own, such as `notes` for Note. */
export type PoweredModel<Definitions, Model extends string> = [Definitions] extends [unknown]
  ? NoInfer<
      Refuse<[ModelPower<Definitions, Model>] extends [never] ? `There is no power for ${Model}` : never>
    > &
      ScopeOf<Model>
  : never;

/** What follows a model: nothing, or an adjective and then that power's context. */
export type AdjectiveArgs<Definitions, Model extends string, Adjective extends string> = [
  adjective: Adjective,
  ...context: ContextOf<Definitions[ModelPower<Definitions, Model, Adjective>]>,
];

/**
 * The helpers of a power, for when the name is in a variable or only the model is known. Each takes a name, or a model
 * and an optional adjective: `Note` stands for `notes`, and `Note, "updatable"` for `updatableNotes`.
 */
export interface PowerHelpers<Definitions> extends RecordHelpers<Definitions> {
  // The overload that takes a name comes last, because TypeScript 7 explains a failed call by the last one alone.
  readonly [types]: { readonly kind: "power"; readonly definitions: Definitions };

  /**
   * The power's value, like `notes()`.
   *
   * @example
   * power.$for(Note, "updatable");
   */
  $for<Model extends string>(
    model: PoweredModel<Definitions, Model>,
  ): ValueOf<Definitions, ModelPower<Definitions, Model>>;
  $for<Model extends string, Adjective extends AdjectiveFor<Definitions, Model>>(
    model: ScopeOf<Model>,
    ...args: AdjectiveArgs<Definitions, Model, Adjective>
  ): ValueOf<Definitions, ModelPower<Definitions, Model, Adjective>>;
  $for<Name extends PowerName<Definitions>>(
    name: Name,
    ...context: ContextOf<Definitions[Name]>
  ): ValueOf<Definitions, Name>;

  /**
   * Whether the power is granted at all, like `notes?`.
   *
   * @example
   * power.$has("dashboard");
   */
  $has<Model extends string>(model: PoweredModel<Definitions, Model>): boolean;
  $has<Model extends string, Adjective extends AdjectiveFor<Definitions, Model>>(
    model: ScopeOf<Model>,
    ...args: AdjectiveArgs<Definitions, Model, Adjective>
  ): boolean;
  $has<Name extends PowerName<Definitions>>(name: Name, ...context: ContextOf<Definitions[Name]>): boolean;

  /**
   * The power's value, or a `PowerlessError` if it is denied, like `notes!`.
   *
   * @example
   * await power.$require(Note).all();
   */
  $require<Model extends string>(
    model: PoweredModel<Definitions, Model>,
  ): Truthy<ValueOf<Definitions, ModelPower<Definitions, Model>>>;
  $require<Model extends string, Adjective extends AdjectiveFor<Definitions, Model>>(
    model: ScopeOf<Model>,
    ...args: AdjectiveArgs<Definitions, Model, Adjective>
  ): Truthy<ValueOf<Definitions, ModelPower<Definitions, Model, Adjective>>>;
  $require<Name extends PowerName<Definitions>>(
    name: Name,
    ...context: ContextOf<Definitions[Name]>
  ): Truthy<ValueOf<Definitions, Name>>;

  /**
   * Whether the power includes an item, like `note?`. Context comes first and the item last.
   *
   * @example
   * power.$includes(Note, "updatable", note);
   */
  $includes<Model extends string>(
    model: ScopeOf<Model>,
    ...args: ModelItemArgs<Definitions, NameForModel<Model, "">>
  ): boolean;
  $includes<Model extends string, Adjective extends ItemAdjectiveFor<Definitions, Model>>(
    model: ScopeOf<Model>,
    adjective: Adjective,
    ...args: ModelItemArgs<Definitions, NameForModel<Model, Adjective>>
  ): boolean;
  $includes<Name extends ItemCheckName<Definitions>>(
    name: Name,
    ...args: ItemArgs<Definitions, Name>
  ): boolean;

  /**
   * The item, or a `PowerlessError` if the power does not include it, like `note!`.
   *
   * @example
   * power.$requireItem("updatableNotes", note);
   */
  $requireItem<Model extends string, Args extends ModelItemArgs<Definitions, NameForModel<Model, "">>>(
    model: ScopeOf<Model>,
    ...args: Args
  ): Last<Args>;
  $requireItem<
    Model extends string,
    Adjective extends ItemAdjectiveFor<Definitions, Model>,
    Args extends ModelItemArgs<Definitions, NameForModel<Model, Adjective>>,
  >(
    model: ScopeOf<Model>,
    adjective: Adjective,
    ...args: Args
  ): Last<Args>;
  $requireItem<Name extends ItemCheckName<Definitions>, Args extends ItemArgs<Definitions, Name>>(
    name: Name,
    ...args: Args
  ): Last<Args>;

  /**
   * Asks the database about a batch of records, in one query, and returns them all. After that `?` and `!` can answer
   * for them under a rule that crosses a relation, matches text or is raw.
   *
   * @example
   * const notes = await power.$preload("updatableNotes", await power["notes!"]().all());
   * notes.map((note) => power["updatableNote?"](note));
   */
  $preload<
    Name extends ListName<Definitions>,
    Item extends ItemOf<WrittenBy<Definitions[Name]>, HiddenBy<Definitions>>,
  >(
    name: Name,
    ...args: [...context: ContextOf<Definitions[Name]>, records: readonly Item[]]
  ): Promise<(Item & Preloaded<Name>)[]>;

  /**
   * Says which clauses granted or refused an item. It needs no `$preload`, and may run a query per clause.
   *
   * @example
   * console.log((await power.$explain("notes", note)).text);
   */
  $explain<Name extends ItemCheckName<Definitions>>(
    name: Name,
    ...args: Name extends keyof Definitions
      ? [
          ...context: ContextOf<Definitions[Name]>,
          item: ItemOf<WrittenBy<Definitions[Name]>, HiddenBy<Definitions>>,
        ]
      : ItemArgs<Definitions, Name>
  ): Promise<Explanation>;

  /** Forgets every memoized result and preloaded verdict. */
  $reset(): void;
}
