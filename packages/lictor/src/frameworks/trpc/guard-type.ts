// Early releases of version 11 export it from nowhere else.
import type { MiddlewareFunction as TRPCMiddlewareFunction } from "@trpc/server/unstable-core-do-not-import";
import type { Empty } from "../../base/mistake.js";
import type {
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
import type { PowerName } from "../../power/result-type.js";

interface Args<Ctx> {
  readonly ctx: Ctx;
  /** Parsed by the `input` calls that come before the guard. */
  readonly input: unknown;
}

type Middleware<Ctx, Added> = TRPCMiddlewareFunction<Ctx, unknown, object, Added, unknown>;

/** What `createGuard` returns. */
export interface Guard<Definitions, Ctx, Checks extends readonly unknown[] = []> extends GuardBase<
  Definitions,
  Ctx
> {
  /** Middleware that goes on only if the power is granted, and adds `power` and `scope` to `ctx`. */
  <
    const Options extends Check<PowerName<Definitions>>,
    Context extends NextLoaders<Definitions, Checks, Args<Ctx>>,
  >(
    check: SoundDeclaration<Definitions, Checks, Options, Context>,
  ): Middleware<Ctx, Scopes<Definitions, And<Checks, Options, Context>>>;

  /** A guard that makes this check before its own: for sharing one, and for nested resources. */
  with<
    const Options extends Check<PowerName<Definitions>>,
    Context extends NextLoaders<Definitions, Checks, Args<Ctx>>,
  >(
    check: Declaration<Options, Context>,
  ): Guard<Definitions, Ctx, And<Checks, Options, Context>>;

  /** Middleware for each of these procedures, each with its own power. */
  controller<
    const Options extends Check<PowerName<Definitions>>,
    const Names extends string,
    Context extends NextLoaders<Definitions, Checks, Args<Ctx>>,
  >(
    check: SoundDeclaration<Definitions, Checks, Options, Context, Names>,
    actions: readonly Names[],
  ): {
    readonly [Name in Names]: Middleware<Ctx, Scopes<Definitions, And<Checks, Options, Context>, Name>>;
  } & HasActions<Names>;

  /** The same, for a shared guard's controller that has no check of its own. */
  controller<const Names extends string>(
    actions: Inheriting<Definitions, Checks, Names, readonly Names[]>,
  ): { readonly [Name in Names]: Middleware<Ctx, Scopes<Definitions, Checks, Name>> } & HasActions<Names>;

  /** Middleware that marks a procedure as needing no power. */
  skip(reason: string): Middleware<Ctx, Empty>;

  /** For the HTTP adapter's option of that name. It sends the headers of a 401. */
  responseMeta(options: { errors: readonly Error[] }): { headers?: Headers };

  /** Returns the router, and throws if a procedure has neither a guard nor `skip`. */
  enforce<Router extends { _def: { procedures: object } }>(router: Router): Router;
}
