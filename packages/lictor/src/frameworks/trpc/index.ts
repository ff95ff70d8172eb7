import { TRPCError } from "@trpc/server";
import { LictorError, UsageError } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import { shared } from "../../base/shared.js";
import { buildGuard, handlersOf } from "../../guard/create.js";
import { errorResponse, refuseUnguarded, UnauthenticatedError } from "../../guard/errors.js";
import type { Eventually } from "../../guard/eventually.js";
import { Gate, type GuardOptions } from "../../guard/gate.js";
import type { Factory } from "../../guard/guard-type.js";
import { isGuard } from "../../guard/inspect.js";
import { inPlaceOf, resume } from "../../guard/place.js";
import type { Plan } from "../../guard/plan.js";
import { keptInside } from "../../guard/stream.js";
import type { Guard } from "./guard-type.js";

export type { Guard } from "./guard-type.js";

type Outcome = { ok: true; data: unknown } | { ok: false; error: TRPCError };

interface Call<Ctx> {
  ctx: Ctx;
  input: unknown;
  /** The same function throughout one call, and another in the next. */
  getRawInput: unknown;
  next(options: { ctx: Row }): Promise<Outcome>;
}

const CODES: Readonly<Record<number, TRPCError["code"]>> = {
  401: "UNAUTHORIZED",
  403: "FORBIDDEN",
  404: "NOT_FOUND",
  422: "UNPROCESSABLE_CONTENT",
};

function toTRPCError(error: unknown): unknown {
  if (!(error instanceof LictorError)) return error;
  const { status, body } = errorResponse(error);
  return new TRPCError({
    code: CODES[status] ?? "INTERNAL_SERVER_ERROR",
    message: body.message,
    cause: error,
  });
}

function responseMeta({ errors }: { errors: readonly TRPCError[] }): { headers?: Headers } {
  const cause = errors.map((error) => error.cause).find((error) => error instanceof UnauthenticatedError);
  return cause ? { headers: new Headers(cause.headers) } : {};
}

// A context is copied at each middleware, and may outlive a call (a socket's) or be copied for another user
// (`createCaller`). So a request is one call, and this key, which is copied along, says which.
const current = Symbol.for("lictor.trpc.call");

function callOf(ctx: object): { of: unknown } | undefined {
  return (ctx as { [current]?: { of: unknown } })[current];
}

type Middleware = (call: Call<object>) => unknown;

const sealed = shared("trpc sealed", () => new WeakSet<object>());

/** Makes all that follows a procedure's first guard, down to the resolver, resume as its own call. */
function seal(middlewares: Middleware[]): void {
  if (sealed.has(middlewares)) return;
  sealed.add(middlewares);
  const first = middlewares.findIndex(isGuard);
  middlewares.forEach((middleware, index) => {
    if (index < first || isGuard(middleware)) return;
    const resuming: Middleware = (call) => resume(callOf(call.ctx), () => middleware(call));
    // tRPC marks the middleware of `input` and `output`.
    middlewares[index] = Object.assign(resuming, middleware);
  });
}

function enforce<Router extends { _def: { procedures: object; lazy?: object } }>(router: Router): Router {
  const { procedures, lazy = {} } = router._def;
  const [unseen] = Object.keys(lazy);
  if (unseen)
    throw new UsageError(
      `guard.enforce cannot see into the lazy router ${unseen}. Enforce each router by itself.`,
    );
  const entries = Object.entries(procedures as Record<string, { _def: { middlewares: Middleware[] } }>);
  refuseUnguarded(entries.filter(([, { _def }]) => !_def.middlewares.some(isGuard)).map(([path]) => path));
  for (const [, { _def }] of entries) seal(_def.middlewares);
  return router;
}

/**
 * Makes the guard of a tRPC router from a function of the context.
 *
 * @example
 * const guard = createGuard((ctx: { user: Account }) => Power(ctx.user));
 * const router = guard.enforce(t.router({ notes: t.procedure.use(guard("notes")).query(({ ctx }) => ctx.scope.all()) }));
 */
export function createGuard<Definitions, Ctx extends object>(
  factory: Factory<Ctx, Definitions>,
  options?: GuardOptions<Ctx>,
): Guard<Definitions, Ctx> {
  const gate = new Gate("ctx", factory, options, (ctx) => callOf(ctx) ?? ctx);

  const middleware =
    (plan: Plan) =>
    async ({ ctx: outer, input, getRawInput, next }: Call<Ctx>): Promise<Outcome> => {
      const known = callOf(outer);
      const call = known && known.of === getRawInput ? known : { of: getRawInput };
      const ctx = Object.assign(Object.create(Object.getPrototypeOf(outer) as object) as Ctx, outer, {
        [current]: call,
      });
      const fail = (error: unknown): Eventually<never> => gate.fail(ctx, error, toTRPCError);
      try {
        return await gate.run(
          ctx,
          plan,
          { ctx, input },
          async ({ ctx: _ctx, input: _input, ...scopes }, enter) => {
            const outcome = await next({ ctx: { ...scopes, [current]: call } });
            if (outcome.ok)
              return { ...outcome, data: keptInside(outcome.data, inPlaceOf(call, enter), fail) };
            if (outcome.error.code === "INTERNAL_SERVER_ERROR" && outcome.error.cause instanceof LictorError)
              throw outcome.error.cause;
            return outcome;
          },
          call,
        );
      } catch (error) {
        return fail(error);
      }
    };

  return buildGuard(gate, {
    single: middleware,
    controller: handlersOf(middleware),
    namesOnly: true,
    members: () => ({ enforce, responseMeta }),
  });
}
