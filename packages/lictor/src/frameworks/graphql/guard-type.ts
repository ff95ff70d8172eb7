import type { GraphQLResolveInfo, GraphQLSchema } from "graphql";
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
import type { PowerName } from "../../power/result-type.js";

interface Args<Ctx> {
  readonly parent: unknown;
  readonly args: Readonly<Record<string, unknown>>;
  /** GraphQL's context value. `context` is what a guard's loaders returned. */
  readonly ctx: Ctx;
  readonly info: GraphQLResolveInfo;
}

type Resolver<Ctx, Parent = unknown, Input = unknown> = (
  parent: Parent,
  args: Input,
  ctx: Ctx,
  info: GraphQLResolveInfo,
) => unknown;

/** What `createGuard` returns. */
export interface Guard<Definitions, Ctx, Checks extends readonly unknown[] = []> extends GuardBase<
  Definitions,
  Ctx
> {
  /** A `resolve` or `subscribe` function that runs only if the power is granted. Annotate `args` and `parent` to type them. */
  <
    const Options extends Check<PowerName<Definitions>>,
    Context extends NextLoaders<Definitions, Checks, Args<Ctx>>,
    Input = unknown,
    Parent = unknown,
  >(
    check: SoundDeclaration<Definitions, Checks, Options, Context>,
    resolve: (
      given: Args<Ctx> & Scopes<Definitions, And<Checks, Options, Context>>,
      args: Input,
      parent: Parent,
    ) => unknown,
  ): Resolver<Ctx, Parent, Input>;

  /** A guard that makes this check before its own: for sharing one, and for nested resources. */
  with<
    const Options extends Check<PowerName<Definitions>>,
    Context extends NextLoaders<Definitions, Checks, Args<Ctx>>,
  >(
    check: Declaration<Options, Context>,
  ): Guard<Definitions, Ctx, And<Checks, Options, Context>>;

  /** A resolver map with these fields, each behind its own power. */
  controller<
    const Options extends Check<PowerName<Definitions>>,
    Names extends string,
    Context extends NextLoaders<Definitions, Checks, Args<Ctx>>,
  >(
    check: SoundDeclaration<Definitions, Checks, Options, Context, Names>,
    actions: Actions<Definitions, And<Checks, Options, Context>, Args<Ctx>, Names>,
  ): Record<Names, Resolver<Ctx>> & HasActions<Names>;

  /** The same, for a shared guard's controller that has no check of its own. */
  controller<Names extends string>(
    actions: Inheriting<Definitions, Checks, Names, Actions<Definitions, Checks, Args<Ctx>, Names>>,
  ): Record<Names, Resolver<Ctx>> & HasActions<Names>;

  /** Marks an ordinary resolver as needing no power. It gets its arguments unchanged. */
  skip<Parent, Input>(reason: string, resolve: Resolver<Ctx, Parent, Input>): Resolver<Ctx, Parent, Input>;

  /** Returns the schema, and throws if a root field, or any field with a resolver, has neither a guard nor `skip`. */
  enforce<Schema extends GraphQLSchema>(schema: Schema): Schema;
}
