import {
  defaultFieldResolver,
  type GraphQLField,
  type GraphQLFieldResolver,
  type GraphQLSchema,
  isIntrospectionType,
  isObjectType,
} from "graphql";
import { sharedWeakMap } from "../../base/shared.js";
import { refuseUnguarded } from "../../guard/errors.js";
import { after } from "../../guard/eventually.js";
import { checksOf, isGuard, mark } from "../../guard/inspect.js";

type Resolver = GraphQLFieldResolver<unknown, unknown>;

/** For each guarded resolver, the default resolver behind the same checks. */
export const guardedDefaults: WeakMap<object, Resolver> = sharedWeakMap("graphql defaults");

/**
 * Sent as a plain request, a subscription with no `resolve` is served from the root value, without `subscribe`. So it
 * gets a `resolve` that makes the same checks, unless the request has passed them by subscribing.
 */
function guardPlainRequests(field: GraphQLField<unknown, unknown>): void {
  const { subscribe } = field;
  if (!subscribe || field.resolve) return;
  const [checks, guarded] = [checksOf(subscribe), guardedDefaults.get(subscribe)];
  if (!checks || !guarded) return;
  const subscribed = new WeakSet<object>();
  field.subscribe = mark<Resolver>(
    (parent, args, ctx, info) =>
      after(subscribe(parent, args, ctx, info), (events) => {
        subscribed.add(Object(ctx) as object);
        return events;
      }),
    checks,
  );
  field.resolve = mark<Resolver>(
    (parent, args, ctx, info) =>
      (subscribed.has(ctx as object) ? defaultFieldResolver : guarded)(parent, args, ctx, info),
    checks,
  );
}

/**
 * A root field with no resolver would be served from the root value, so it needs a guard too. A nested field with none
 * only reads what its parent returned.
 */
export function enforce(schema: GraphQLSchema): GraphQLSchema {
  const roots: unknown[] = [schema.getQueryType(), schema.getMutationType()];
  const types = Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .filter((type) => !isIntrospectionType(type));
  const bare = types.flatMap((type) =>
    Object.values(type.getFields())
      .filter(({ resolve, subscribe }) => {
        // A subscription's `resolve` needs its own guard: sent as a plain request, it runs without `subscribe`.
        if (type === schema.getSubscriptionType() && !isGuard(subscribe)) return true;
        return (roots.includes(type) || resolve !== undefined) && !isGuard(resolve);
      })
      .map(({ name }) => `${type.name}.${name}`),
  );
  refuseUnguarded(bare);
  Object.values(schema.getSubscriptionType()?.getFields() ?? {}).forEach(guardPlainRequests);
  return schema;
}
