import type { ErrorRequestHandler, NextFunction, Request, Response, Router } from "express";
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

interface Args {
  readonly req: Request<Record<string, string> & { id: string }>;
  readonly res: Response;
  readonly next: NextFunction;
}

/** It asks nothing of the request's type, so that a route's own parameters are still inferred. */
type Middleware = (req: object, res: object, next: NextFunction) => void;

/** What `createGuard` returns. */
export interface Guard<Definitions, Checks extends readonly unknown[] = []> extends GuardBase<
  Definitions,
  Request<object>
> {
  /** Middleware that lets a request through only if the power is granted. */
  <
    const Options extends Check<PowerName<Definitions>>,
    Context extends NextLoaders<Definitions, Checks, Args>,
  >(
    check: SoundDeclaration<Definitions, Checks, Options, Context>,
  ): Middleware;

  /** A guard that makes this check before its own: for sharing one, and for nested resources. */
  with<
    const Options extends Check<PowerName<Definitions>>,
    Context extends NextLoaders<Definitions, Checks, Args>,
  >(
    check: Declaration<Options, Context>,
  ): Guard<Definitions, And<Checks, Options, Context>>;

  /** A router with these actions, each behind its own power. */
  controller<
    const Options extends Check<PowerName<Definitions>>,
    Names extends string,
    Context extends NextLoaders<Definitions, Checks, Args>,
  >(
    check: SoundDeclaration<Definitions, Checks, Options, Context, Names>,
    actions: Actions<Definitions, And<Checks, Options, Context>, Args, Names, void>,
  ): Router & HasActions<Names>;

  /** The same, for a shared guard's controller that has no check of its own. */
  controller<Names extends string>(
    actions: Inheriting<Definitions, Checks, Names, Actions<Definitions, Checks, Args, Names, void>>,
  ): Router & HasActions<Names>;

  /** Middleware that marks a route as needing no power. */
  skip(reason: string): Middleware;

  /** Stops every route that has neither a guard nor `skip`, and makes `app.listen` throw for those it can see. */
  enforce(app: { listen: unknown; use: unknown }): void;

  /** Error middleware that answers Lictor's errors with JSON, and passes others on. */
  readonly errors: ErrorRequestHandler;
}
