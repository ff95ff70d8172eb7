import * as common from "@nestjs/common";
import { LictorError, UsageError } from "../../base/errors.js";
import { sharedWeakMap } from "../../base/shared.js";
import { errorResponse } from "../../guard/errors.js";
import { graphqlErrorOf } from "../../guard/graphql-error.js";

/** One call of an action, over HTTP or GraphQL. */
export interface Call {
  /** What loaders are given. */
  readonly args: { readonly req: object };
  /** Belongs to this call alone: one GraphQL request runs many resolvers at once, each with its own scope. */
  readonly identity: object;
  /** Belongs to one execution of a GraphQL operation. On a socket, all have the same `req`, and may have the same context. */
  readonly operation?: object | undefined;
  /** An error in the form that Nest answers with. */
  translate(error: object): unknown;
}

function httpCall(context: common.ExecutionContext): Call {
  const http = context.switchToHttp();
  const req = http.getRequest<object>();
  return {
    args: { req },
    identity: req,
    translate(error) {
      if (!(error instanceof LictorError)) return error;
      const { status, headers, body } = errorResponse(error);
      // Nest logs an error that it does not know, and tells the client nothing of it.
      if (status >= 500) return error;
      const response = http.getResponse<{ header(name: string, value: string): unknown }>();
      for (const [name, value] of Object.entries(headers)) response.header(name, value);
      return new common.HttpException(body, status, { cause: error });
    },
  };
}

function toResolverError(error: object): unknown {
  if (!(error instanceof LictorError)) return error;
  if (error.status >= 500) new common.Logger("Lictor").error(error.message, error.stack);
  const { message, extensions } = graphqlErrorOf(error);
  // Nest logs any other error. Since Nest 11, its Apollo driver replaces the code of an HttpException.
  const { IntrinsicException } = common as {
    IntrinsicException?: new (message: string, options: ErrorOptions) => Error;
  };
  const exception = IntrinsicException
    ? new IntrinsicException(message, { cause: error })
    : new common.HttpException(message, error.status, { cause: error });
  return Object.assign(exception, { extensions });
}

interface Info {
  /** GraphQL makes these anew for each execution. */
  readonly variableValues?: object;
  readonly operation?: { readonly operation: string };
  readonly path?: { readonly prev?: unknown };
}

/** By context and then by the operation's text, what each subscription was known by as it began. */
const subscriptions = sharedWeakMap<object, WeakMap<object, object | undefined>>("nest subscriptions");

/** Each event of a subscription may be an execution of its own, and still belongs to it. */
function operationOf(ctx: object, { variableValues, operation, path }: Info): object | undefined {
  if (operation?.operation !== "subscription" || Object(ctx) !== ctx) return variableValues;
  const begun = subscriptions.get(ctx) ?? new WeakMap<object, object | undefined>();
  subscriptions.set(ctx, begun);
  if (!path?.prev) begun.set(operation, variableValues);
  return begun.get(operation) ?? variableValues;
}

/** From a resolver's arguments. A federation reference resolver has three, without `args`. */
export function resolverCall(given: readonly unknown[]): Call {
  const [parent, args, ctx, info] = given.length === 3 ? given.toSpliced(1, 0, {}) : given;
  const req = (ctx as { req?: object } | undefined)?.req ?? (ctx as object);
  return {
    args: { req, parent, args } as Call["args"],
    identity: info as object,
    operation: operationOf(ctx as object, (info ?? {}) as Info),
    translate: toResolverError,
  };
}

export function callOf(context: common.ExecutionContext): Call {
  const type = context.getType<string>();
  if (type === "http") return httpCall(context);
  if (type === "graphql") return resolverCall(context.getArgs());
  throw new UsageError("The guards of lictor/nest are for HTTP routes and GraphQL resolvers.");
}
