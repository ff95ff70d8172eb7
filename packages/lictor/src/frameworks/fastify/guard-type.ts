import type { FastifyPluginCallback, FastifyReply, FastifyRequest } from "fastify";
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
  readonly request: FastifyRequest<{ Params: Record<string, string> & { id: string } }>;
  readonly reply: FastifyReply;
}

/** It asks nothing of the request's type, so that a route's own is still inferred. */
type Hook = (request: object, reply: object, done: (error?: Error) => void) => void;

/** What `createGuard` returns. */
export interface Guard<Definitions, Checks extends readonly unknown[] = []> extends GuardBase<
  Definitions,
  FastifyRequest
> {
  /** A `preHandler` hook that lets a request through only if the power is granted. */
  <
    const Options extends Check<PowerName<Definitions>>,
    Context extends NextLoaders<Definitions, Checks, Args>,
  >(
    check: SoundDeclaration<Definitions, Checks, Options, Context>,
  ): Hook;

  /** A guard that makes this check before its own: for sharing one, and for nested resources. */
  with<
    const Options extends Check<PowerName<Definitions>>,
    Context extends NextLoaders<Definitions, Checks, Args>,
  >(
    check: Declaration<Options, Context>,
  ): Guard<Definitions, And<Checks, Options, Context>>;

  /** A plugin with these actions, each behind its own power. */
  controller<
    const Options extends Check<PowerName<Definitions>>,
    Names extends string,
    Context extends NextLoaders<Definitions, Checks, Args>,
  >(
    check: SoundDeclaration<Definitions, Checks, Options, Context, Names>,
    actions: Actions<Definitions, And<Checks, Options, Context>, Args, Names>,
  ): FastifyPluginCallback & HasActions<Names>;

  /** The same, for a shared guard's controller that has no check of its own. */
  controller<Names extends string>(
    actions: Inheriting<Definitions, Checks, Names, Actions<Definitions, Checks, Args, Names>>,
  ): FastifyPluginCallback & HasActions<Names>;

  /** A hook that marks a route as needing no power. */
  skip(reason: string): Hook;

  /** A plugin to register in place of this one, whose routes need no power. */
  skip<Plugin extends object>(reason: string, plugin: Plugin): Plugin;

  /** Stops every route that has neither a guard nor `skip`. Call it on the root instance, before adding routes. */
  enforce(app: { addHook: unknown; printRoutes: unknown }): void;

  /** An error handler that answers Lictor's errors with JSON, and passes others on. */
  errors(error: unknown, request: FastifyRequest, reply: FastifyReply): void;
}
