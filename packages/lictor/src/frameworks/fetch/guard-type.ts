import type { Issue } from "../../base/errors.js";
import type {
  Actions,
  And,
  Check,
  Declaration,
  GuardBase,
  HasActions,
  Inheriting,
  NextLoaders,
  Scopes,
  SoundDeclaration,
} from "../../guard/guard-type.js";
import type { PowerInstance } from "../../power/instance-type.js";
import type { PowerName } from "../../power/result-type.js";

interface Args {
  readonly request: Request;
  /** The route's parameters, as Next.js passes them, already awaited. */
  readonly params: Record<string, string> & { id: string };
}

interface ActionArgs {
  /** What the server action was called with. It comes from the client. */
  readonly args: readonly unknown[];
}

type Answer = Response | Promise<Response>;

/** `next build` compares the second parameter with a type of its own, and passes only that or `unknown`. */
type Handler = (request: Request, route?: unknown) => Promise<Response>;

interface PageArgs {
  /** The page's parameters, already awaited. */
  readonly params: Args["params"];
  /** The query string, already awaited. A layout has none. */
  readonly searchParams: Readonly<Record<string, string | string[] | undefined>>;
}

/** `params` as the annotation of a page's props, or of a handler's second parameter, states them. */
type Stated<Usual, Props> = Props extends { readonly params: infer Params }
  ? Omit<Usual, "params"> & { readonly params: Awaited<Params> }
  : Usual;

/** What an action made by `guard.form` resolves to: its result, or a refusal that the user may be shown. */
export type FormState<Data> =
  | { readonly ok: true; readonly data: Data }
  | {
      readonly ok: false;
      readonly status: number;
      readonly code: string;
      readonly message: string;
      /** What is wrong with the data, by field. Empty for any other refusal. */
      readonly issues: readonly Issue[];
    };

/** What `createGuard` returns. */
export interface Guard<Definitions, Checks extends readonly unknown[] = []> extends GuardBase<
  Definitions,
  Request
> {
  /** A route handler that runs only if the power is granted. */
  <
    const Options extends Check<PowerName<Definitions>>,
    Context extends NextLoaders<Definitions, Checks, Args>,
    Route = unknown,
  >(
    check: SoundDeclaration<Definitions, Checks, Options, Context>,
    handler: (
      given: Stated<Args, Route> & Scopes<Definitions, And<Checks, Options, Context>>,
      route: Route,
    ) => Answer,
  ): Handler;

  /** A guard that makes this check before its own: for sharing one, and for nested resources. */
  with<
    const Options extends Check<PowerName<Definitions>>,
    Context extends NextLoaders<Definitions, Checks, Args>,
  >(
    check: Declaration<Options, Context>,
  ): Guard<Definitions, And<Checks, Options, Context>>;

  /** An object of route handlers, each behind its own power. */
  controller<
    const Options extends Check<PowerName<Definitions>>,
    Names extends string,
    Context extends NextLoaders<Definitions, Checks, Args>,
  >(
    check: SoundDeclaration<Definitions, Checks, Options, Context, Names>,
    actions: Actions<Definitions, And<Checks, Options, Context>, Args, Names, Answer>,
  ): Record<Names, Handler> & HasActions<Names>;

  /** The same, for a shared guard's controller that has no check of its own. */
  controller<Names extends string>(
    actions: Inheriting<Definitions, Checks, Names, Actions<Definitions, Checks, Args, Names, Answer>>,
  ): Record<Names, Handler> & HasActions<Names>;

  /** A server action that runs only if the power is granted. The factory is called with no request, and a refusal throws. */
  action<
    const Options extends Check<PowerName<Definitions>>,
    Input extends unknown[],
    Result,
    Context extends NextLoaders<Definitions, Checks, ActionArgs>,
  >(
    check: SoundDeclaration<Definitions, Checks, Options, Context>,
    action: (given: Scopes<Definitions, And<Checks, Options, Context>>, ...args: Input) => Result,
  ): (...args: Input) => Promise<Awaited<Result>>;

  /** A server action for `useActionState`. It is like `action`, but resolves to a refusal or to invalid data's issues. */
  form<
    const Options extends Check<PowerName<Definitions>>,
    Input extends unknown[],
    Result,
    Context extends NextLoaders<Definitions, Checks, ActionArgs>,
  >(
    check: SoundDeclaration<Definitions, Checks, Options, Context>,
    action: (given: Scopes<Definitions, And<Checks, Options, Context>>, ...args: Input) => Result,
  ): (...args: Input) => Promise<FormState<Awaited<Result>>>;

  /**
   * A page, layout or other server component that renders only if the power is granted. The server components that it
   * renders have that power as the current one. A refusal shows the not-found, forbidden or unauthorized page.
   */
  page<
    const Options extends Check<PowerName<Definitions>>,
    Result,
    Context extends NextLoaders<Definitions, Checks, PageArgs>,
    Props = unknown,
  >(
    check: SoundDeclaration<Definitions, Checks, Options, Context>,
    render: (
      given: Stated<PageArgs, Props> & Scopes<Definitions, And<Checks, Options, Context>>,
      props: Props,
    ) => Result,
  ): (props: Props) => Promise<Awaited<Result>>;

  /** Makes the power where no guard has run. A server component has no request to give. */
  loadPower(request?: Request): Promise<PowerInstance<Definitions>>;

  /** Marks an ordinary route handler, page or server action as needing no power. It gets its arguments unchanged. */
  skip<Input extends unknown[], Result>(
    reason: string,
    handler: (...args: Input) => Result,
  ): (...args: Input) => Promise<Awaited<Result>>;

  /** Returns the handlers it is given, and throws if any has neither a guard nor `skip`. */
  enforce<Handlers extends Readonly<Record<string, unknown>>>(handlers: Handlers): Handlers;
}
