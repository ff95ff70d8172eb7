import type { Context as HonoContext, Env, Hono, MiddlewareHandler } from "hono";
import type {
  Actions,
  And,
  Check,
  Declaration,
  GuardBase,
  HasActions,
  Inheriting,
  NextLoaders,
  SoundDeclaration,
} from "../../guard/guard-type.js";
import type { PowerName } from "../../power/result-type.js";
import type { RpcSchema } from "./schema-type.js";

type Answer = Response | Promise<Response>;

interface Args<Environment extends Env> {
  readonly c: HonoContext<Environment, "/:id">;
}

/** What `createGuard` returns. */
export interface Guard<
  Definitions,
  Environment extends Env = Env,
  Checks extends readonly unknown[] = [],
> extends GuardBase<Definitions, Pick<HonoContext, "header" | "json">> {
  /** Middleware that lets a request through only if the power is granted. */
  <
    const Options extends Check<PowerName<Definitions>>,
    Context extends NextLoaders<Definitions, Checks, Args<Environment>>,
  >(
    check: SoundDeclaration<Definitions, Checks, Options, Context>,
  ): MiddlewareHandler<Environment>;

  /** A guard that makes this check before its own: for sharing one, and for nested resources. */
  with<
    const Options extends Check<PowerName<Definitions>>,
    Context extends NextLoaders<Definitions, Checks, Args<Environment>>,
  >(
    check: Declaration<Options, Context>,
  ): Guard<Definitions, Environment, And<Checks, Options, Context>>;

  /** An application with these actions, each behind its own power, for `app.route`. */
  controller<
    const Options extends Check<PowerName<Definitions>>,
    Names extends string,
    Context extends NextLoaders<Definitions, Checks, Args<Environment>>,
    Given = unknown,
  >(
    check: SoundDeclaration<Definitions, Checks, Options, Context, Names>,
    actions: Given & Actions<Definitions, And<Checks, Options, Context>, Args<Environment>, Names, Answer>,
  ): Hono<Environment, RpcSchema<Given>> & HasActions<Names>;

  /** The same, for a shared guard's controller that has no check of its own. */
  controller<Names extends string, Given = unknown>(
    actions: Given &
      Inheriting<Definitions, Checks, Names, Actions<Definitions, Checks, Args<Environment>, Names, Answer>>,
  ): Hono<Environment, RpcSchema<Given>> & HasActions<Names>;

  /** Middleware that marks a route as needing no power. */
  skip(reason: string): MiddlewareHandler<Environment>;

  /** Stops every route that has neither a guard nor `skip`. Call it on the root application, before adding routes. */
  enforce(app: { routes: readonly unknown[]; router: unknown }): void;

  /** For your own `app.onError`: the JSON answer to one of Lictor's errors, and nothing for any other. */
  errors(error: unknown, c: Pick<HonoContext, "header" | "json">): Response | undefined;
}
