import { type Context, type Env, Hono, type Next } from "hono";
import { attachment } from "../../base/attached.js";
import { LictorError } from "../../base/errors.js";
import { isThenable } from "../../base/objects.js";
import { type Action, buildGuard, markSingle } from "../../guard/create.js";
import { toResponse } from "../../guard/response.js";
import { attempt } from "../../guard/eventually.js";
import { Gate, type GuardOptions } from "../../guard/gate.js";
import type { Factory } from "../../guard/guard-type.js";
import type { Plan } from "../../guard/plan.js";
import { routesOf } from "../../guard/routes.js";
import { enforce, notePassed } from "./enforce.js";
import { answerable } from "./errors.js";
import type { Guard } from "./guard-type.js";

export type { Guard } from "./guard-type.js";

/**
 * Makes the guard of a Hono application from a function that returns a request's power.
 *
 * @example
 * const guard = createGuard((c: Context<{ Variables: { user: Account } }>) => Power(c.get("user")));
 * guard.enforce(app);
 * app.get("/stats", guard("dashboard"), (c) => c.json(guard.power(c)["notes?"]()));
 */
export function createGuard<Definitions, Environment extends Env = Env>(
  factory: Factory<Context<Environment>, Definitions>,
  options?: GuardOptions<Context<Environment>>,
): Guard<Definitions, Environment> {
  const gate = new Gate("c", factory, options);

  const handler =
    (plan: Plan, action: Action) =>
    (c: Context, next: Next): Promise<Response> =>
      attempt(
        () => gate.run(c, plan, { c }, (given) => action(given, c, next), c),
        (error) => {
          throw answerable(error);
        },
      ) as Promise<Response>;

  /** `errors` cannot wait for an async `signedIn`. It answers 403, and the route's guard corrects that on the way out. */
  const pending = attachment<Context, PromiseLike<unknown>>();

  const errors = (thrown: unknown, c: Context): Response | undefined => {
    if (!(thrown instanceof LictorError)) return undefined;
    const error = gate.explain(c, thrown);
    if (!isThenable(error)) return error instanceof LictorError ? toResponse(error) : undefined;
    pending.set(c, error);
    return toResponse(thrown);
  };

  const passOn = async ({ power }: { power?: unknown }, c: Context, next: Next): Promise<void> => {
    notePassed(c, power === undefined);
    await next();
    // Hono catches a later handler's error before it gets here. A 500 means that `onError` had no better answer.
    const waited = pending.get(c);
    const explained = waited ?? (c.error && c.res.status === 500 && gate.explain(c, c.error));
    if (!explained) return;
    const error = await explained;
    if (waited && error === c.error) return;
    if (!(error instanceof LictorError) || error.status === 500) return;
    for (const name of ["content-type", "content-encoding", "content-length", "etag"])
      c.res.headers.delete(name);
    c.res = toResponse(error);
  };

  return buildGuard(gate, {
    single: (plan) => handler(plan, passOn as Action),
    controller(actions) {
      const app = new Hono();
      for (const [method, path, [, plan, action]] of routesOf(actions)) {
        app.on(
          method,
          path,
          markSingle(
            handler(plan, (given) => action(given)),
            plan,
          ),
        );
      }
      return app;
    },
    members: () => ({ enforce, errors }),
  });
}
