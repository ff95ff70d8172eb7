import { defaultFieldResolver, GraphQLError, type GraphQLResolveInfo } from "graphql";
import { LictorError } from "../../base/errors.js";
import { type Action, buildGuard, handlersOf, requireFunction } from "../../guard/create.js";
import { after, attempt, type Eventually } from "../../guard/eventually.js";
import { Gate, type GuardOptions } from "../../guard/gate.js";
import { graphqlErrorOf } from "../../guard/graphql-error.js";
import type { Factory } from "../../guard/guard-type.js";
import type { Plan } from "../../guard/plan.js";
import { keptInside } from "../../guard/stream.js";
import { enforce, guardedDefaults } from "./enforce.js";
import type { Guard } from "./guard-type.js";

export type { Guard } from "./guard-type.js";

function toGraphQLError(error: unknown): unknown {
  if (!(error instanceof LictorError)) return error;
  const { message, extensions } = graphqlErrorOf(error);
  return new GraphQLError(message, { originalError: error, extensions });
}

/**
 * Makes the guard of a GraphQL schema from a function of the context value, which must be new for each request.
 *
 * @example
 * const guard = createGuard((ctx: { user: Account }) => Power(ctx.user));
 * const resolvers = { Query: { notes: guard("notes", ({ scope }) => scope.all()) } };
 */
export function createGuard<Definitions, Ctx extends object>(
  factory: Factory<Ctx, Definitions>,
  options?: GuardOptions<Ctx>,
): Guard<Definitions, Ctx> {
  const gate = new Gate("ctx", factory, options);

  const resolver =
    (plan: Plan, resolve: Action) =>
    (parent: unknown, args: unknown, ctx: Ctx, info: GraphQLResolveInfo): unknown => {
      const fail = (error: unknown): Eventually<never> => gate.fail(ctx, error, toGraphQLError);
      const run = (): unknown =>
        gate.run(ctx, plan, { parent, args, ctx, info }, (given, enter) =>
          after(resolve(given, args, parent), (result) => keptInside(result, enter, fail)),
        );
      return attempt(run, fail);
    };

  const byDefault: Action = ({ parent, args, ctx, info }) =>
    defaultFieldResolver(parent, args, ctx, info as GraphQLResolveInfo);

  const guarded = (plan: Plan, resolve: Action): object => {
    const made = resolver(plan, resolve);
    if (plan.steps.length > 0) guardedDefaults.set(made, resolver(plan, byDefault) as never);
    return made;
  };

  return buildGuard(gate, {
    single(plan, given: (...args: unknown[]) => unknown) {
      const resolve = requireFunction(given, "The resolver");
      return guarded(
        plan,
        plan.steps.length > 0
          ? resolve
          : ({ parent, args, ctx, info }): unknown => resolve(parent, args, ctx, info),
      );
    },
    controller: handlersOf(guarded),
    members: () => ({ enforce }),
  });
}
