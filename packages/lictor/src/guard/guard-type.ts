import type { Empty, Refuse } from "../base/mistake.js";
import type { PowerOf } from "../power/factory-type.js";
import type { PowerInstance } from "../power/instance-type.js";
import type { ContextOf, PowerName, Truthy, ValueOf } from "../power/result-type.js";
import type { CRUD } from "./plan.js";

/** Makes a request's power. Returning nothing, or throwing, denies. */
export type Factory<Request, Definitions> = (
  request: Request,
) =>
  | PowerOf<Definitions>
  | null
  | undefined
  | false
  | PromiseLike<PowerOf<Definitions> | null | undefined | false>;

/** Loads one argument of a power. `null` or `undefined` is a 404. */
type Loader<Given> = (given: Given) => unknown;

/** The options of a guard, apart from `context`. */
export interface CheckOptions<Name> {
  /** The power of every action that `map` and `crud` do not cover. */
  readonly power?: Name;
  /** `notes` for index and show, `creatableNotes` for new and create, `updatableNotes` for edit and update, `destroyableNotes` for destroy. */
  readonly crud?: Name;
  /** The power for each of these actions. It overrides `crud`. */
  readonly map?: Readonly<Record<string, Name>>;
  /** Check only these actions. */
  readonly only?: readonly string[];
  /** Check every action but these. */
  readonly except?: readonly string[];
  /** The name under which an action gets the power's value. It is `scope` unless given. */
  readonly as?: string;
  /** Throw if the action loads a record of this model that is outside the power, even through a bare model. */
  readonly observe?: boolean;
  /** Actions that this guard leaves public, each with the reason. */
  readonly skip?: Readonly<Record<string, string>>;
}

/** A power's name, or options. */
export type Check<Name> = Name | CheckOptions<Name>;

type NoOptions = Readonly<Record<string, never>>;

/** What `context` may be. It is inferred apart from the other options, which a function among them would hold up. */
export type Loaders<Given> = Loader<Given> | readonly [Loader<Given>, ...Loader<Given>[]];

/**
 * The argument that declares a check. `Options` is inferred key by key, and `Context` from the loaders, once the
 * compiler has given them the type of their parameter.
 */
export type Declaration<Options, Context> =
  | Extract<Options, string>
  | ({ readonly [Key in keyof Options]: Key extends "context" ? unknown : Options[Key] } & {
      readonly context?: Context;
    });

type Loaded<Load> = Load extends (given: never) => infer Result ? NonNullable<Awaited<Result>> : never;

/** The compiler checks a call once before it has typed the loaders. Until then they could load anything: `never`. */
type LoadedList<Context> = [Context] extends [readonly unknown[]]
  ? { -readonly [Index in keyof Context]: Loaded<Context[Index]> }
  : [Context] extends [Loader<never>]
    ? [Loaded<Context>]
    : never;

/**
 * A check as a guard remembers it: its options, and the arguments that its loaders produce. Taking it out of a tuple
 * drops this alias's name, and the loaders are left out, so that an exported guard's declaration names nothing internal.
 */
type Remembered<Options, Context> = [
  (Options extends string
    ? { power: Options }
    : { [Key in keyof Options as Exclude<Key, "context">]: Options[Key] }) &
    LoadedPart<Options extends { readonly context: unknown } ? LoadedList<Context> : []>,
][0];

type LoadedPart<List> = [{ loaded: List }][0];

type Listed<Options, Key extends string, Otherwise> = Options extends {
  readonly [Name in Key]: readonly (infer Action)[];
}
  ? Action
  : Otherwise;

type Skipped<Options> = Options extends { readonly skip: infer Reasons } ? keyof Reasons : never;

/** A single route has the action `undefined`, to which every check applies. */
type Applies<Options, Action> = Action extends undefined
  ? true
  : Action extends Exclude<Listed<Options, "except", never> | Skipped<Options>, undefined>
    ? false
    : Action extends Listed<Options, "only", unknown>
      ? true
      : false;

type ByCrud<Name extends string, Adjective> = Adjective extends ""
  ? Name
  : `${Adjective & string}${Capitalize<Name>}`;

/** The power that a check demands for an action, as `stepFor` chooses it. */
type PowerFor<Options, Action> = Options extends {
  readonly map: { readonly [Name in Action & string]: infer Mapped };
}
  ? Action extends string
    ? Mapped
    : Unmapped<Options, Action>
  : Unmapped<Options, Action>;

type Unmapped<Options, Action> = [Options, Action] extends [
  { readonly crud: infer Name extends string },
  keyof typeof CRUD,
]
  ? ByCrud<Name, (typeof CRUD)[Action & keyof typeof CRUD]>
  : Options extends { readonly power: infer Name }
    ? Name
    : never;

type ScopeName<Options> = Options extends { readonly as: infer Name extends string } ? Name : "scope";

type ContextPart<Options> = Options extends { loaded: [infer Only] }
  ? { readonly context: Only }
  : Options extends { loaded: [] }
    ? Empty
    : { readonly context: Options["loaded" & keyof Options] };

type Adds<Definitions, Options, Action> = ContextPart<Options> & {
  readonly [Name in ScopeName<Options>]: Truthy<
    ValueOf<Definitions, PowerFor<Options, Action> & keyof Definitions>
  >;
};

/** What the checks add to an action's arguments. A later one's names replace an earlier one's. */
export type Scopes<Definitions, Checks, Action = undefined> = Checks extends readonly [
  ...infer Earlier,
  infer Options,
]
  ? Applies<Options, Action> extends true
    ? Omit<Scopes<Definitions, Earlier, Action>, keyof Adds<Definitions, Options, Action> | "power"> &
        Adds<Definitions, Options, Action> & { readonly power: PowerInstance<Definitions> }
    : Scopes<Definitions, Earlier, Action>
  : Empty;

/** The checks that are sure to have run, whatever the action, with the power that is sure to have been demanded. */
type Certain<Checks> = Checks extends readonly [infer Options, ...infer Later]
  ? Extract<keyof Options, "only" | "except" | "skip" | "map" | "crud"> extends never
    ? [Options, ...Certain<Later>]
    : Certain<Later>
  : [];

/** What a loader is given: the framework's arguments, the power, and the scopes of the guards before it. */
export type LoaderArgs<Definitions, Checks, Args> = Args &
  Scopes<Definitions, Certain<Checks>> & { readonly power: PowerInstance<Definitions> };

type Named<Action> = Action extends string ? `the action ${Action}` : "this route";

type CheckMistakes<Definitions, Options, Action, Name = PowerFor<Options, Action>> =
  Applies<Options, Action> extends false
    ? never
    : [Name] extends [never]
      ? `No power is mapped to ${Named<Action>}. Add it to map, or give a default power`
      : Name extends PowerName<Definitions>
        ? Options["loaded" & keyof Options] extends ContextOf<Definitions[Name]>
          ? never
          : `context must load exactly the arguments of the power ${Name}`
        : `There is no power named ${Name & string}, which ${Named<Action>} needs`;

type Covered<Options, Action> = Options extends unknown
  ? Applies<Options, Action> extends true
    ? true
    : Action extends Skipped<Options>
      ? true
      : never
  : never;

type EachCheck<Definitions, Options, Action> = Options extends unknown
  ? CheckMistakes<Definitions, Options, Action>
  : never;

type ActionMistakes<Definitions, Checks extends readonly unknown[], Action> = Action extends unknown
  ? [Covered<Checks[number], Action>] extends [never]
    ? `No guard applies to ${Named<Action>}. Map it, or give it a reason in skip`
    : EachCheck<Definitions, Checks[number], Action>
  : never;

type UnknownOptions<Options> = Options extends unknown
  ? `A guard has no option ${Exclude<keyof Options & string, keyof CheckOptions<string> | "context" | "loaded">}`
  : never;

type Mistakes<Definitions, Checks extends readonly unknown[], Action> =
  (ActionMistakes<Definitions, Checks, Action> & string) | UnknownOptions<Checks[number]>;

/**
 * A declaration; or a mistake, if it leaves an action without a power or demands one that is not there. For an
 * unknown name `Options` is its whole constraint, which is left as it is so that the error and completions list the names.
 */
export type SoundDeclaration<
  Definitions,
  Checks extends readonly unknown[],
  Options,
  Context,
  Action = undefined,
> = [Check<PowerName<Definitions>>, [Options] extends [NoOptions] ? false : true] extends [Options, true]
  ? Declaration<Options, Context>
  : unknown extends Refuse<Mistakes<Definitions, And<Checks, Options, Context>, Action>>
    ? Declaration<Options, Context>
    : NoInfer<Refuse<Mistakes<Definitions, And<Checks, Options, Context>, Action>> & Options>;

/** The key under which a controller carries the names of its actions. Nothing is stored there at run time. */
declare const actions: unique symbol;

/** Marks a controller with the names of its actions, for `guard.wouldAllow`. */
export interface HasActions<Action> {
  readonly [actions]: Action;
}

/** The members that are the same in every framework. `Request` is what its factory is given. */
export interface GuardBase<Definitions, Request> {
  /** The request's power. It is built once, on first use, and cannot be replaced. */
  power(request: Request): PowerInstance<Definitions>;

  /** The same, for a route where no guard has run and the factory is async. */
  loadPower(request: Request): Promise<PowerInstance<Definitions>>;

  /** Whether a controller's action would be allowed for this request, and for a record if one is given. It runs the guards but not the action. Await it. */
  wouldAllow<Action>(
    request: Request,
    controller: HasActions<Action>,
    action: NoInfer<Action>,
    ...record: [record?: object]
  ): Promise<boolean>;
}

/** The checks so far and one more. `{}` adds none. */
export type And<Checks extends readonly unknown[], Options, Context> = [Options] extends [NoOptions]
  ? Checks
  : [...Checks, Remembered<Options, Context>];

/** A controller's actions, or their names, when all of its checks are inherited; or a mistake, if one has no power. */
export type Inheriting<Definitions, Checks extends readonly unknown[], Action, Given> =
  unknown extends Refuse<Mistakes<Definitions, Checks, Action>>
    ? Given
    : Given & NoInfer<Refuse<Mistakes<Definitions, Checks, Action>>>;

/** What the `context` of the next check may be. */
export type NextLoaders<Definitions, Checks, Args> = Loaders<LoaderArgs<Definitions, Checks, Args>>;

/** A controller's actions, each given the framework's arguments and its own scopes. */
export type Actions<Definitions, Checks, Args, Names extends string, Result = unknown> = {
  readonly [Name in Names]: (given: Args & Scopes<Definitions, Checks, Name>) => Result;
};
