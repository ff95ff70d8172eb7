import type { FastifyPluginAsync, FastifyPluginCallback, FastifyReply, FastifyRequest } from "fastify";
import { LictorError } from "../../base/errors.js";
import { buildGuard, markSingle } from "../../guard/create.js";
import { errorResponse } from "../../guard/errors.js";
import { after, attempt } from "../../guard/eventually.js";
import { Gate, type GuardOptions, type Proceed } from "../../guard/gate.js";
import type { Factory } from "../../guard/guard-type.js";
import { deciding, refuseOvertaking } from "../../guard/overtaking.js";
import type { Plan } from "../../guard/plan.js";
import { routesOf } from "../../guard/routes.js";
import { enforce, passed, seal, skipped } from "./enforce.js";
import type { Guard } from "./guard-type.js";
import { refuse, turnOf } from "./turn.js";

export type { Guard } from "./guard-type.js";

function rethrow(error: unknown): never {
  throw error;
}

/**
 * Makes the guard of a Fastify application from a function that returns a request's power.
 *
 * @example
 * const guard = createGuard((request) => Power(accountOf(request)));
 * guard.enforce(app);
 * app.get("/stats", { preHandler: guard("dashboard") }, async (request) => guard.power(request)["notes?"]());
 */
export function createGuard<Definitions>(
  factory: Factory<FastifyRequest, Definitions>,
  options?: GuardOptions<FastifyRequest>,
): Guard<Definitions> {
  const gate = new Gate("request", factory, options);

  const errors = (thrown: unknown, request: FastifyRequest, reply: FastifyReply): void => {
    if (!(thrown instanceof LictorError)) throw thrown;
    const answer = (error: object): void => {
      if (!(error instanceof LictorError)) throw error;
      const { status, headers, body } = errorResponse(error);
      if (status >= 500) request.log.error(error);
      void reply.code(status).headers(headers).send(body);
    };
    // An error that is sent from an error handler goes to the next one.
    void attempt(
      () => after(gate.explain(request, thrown), answer),
      (error) => void reply.send(error),
    );
  };

  /** `fail` comes in the same step as the end of the guard's turn, so that nothing gets in between. */
  const run = (
    request: FastifyRequest,
    reply: FastifyReply,
    plan: Plan,
    proceed: Proceed<unknown>,
    fail: (error: unknown) => unknown,
  ): unknown => {
    const decided = deciding(turnOf(request));
    const pass: Proceed<unknown> = (given, enter) => {
      decided();
      refuseOvertaking(turnOf(request));
      return proceed(given, enter);
    };
    return attempt(
      () => gate.run(request, plan, { request, reply }, pass, request),
      (error) => (decided(), fail(error)),
    );
  };

  // `preParsing` gets the payload before `done`.
  const hook =
    (plan: Plan) =>
    (request: FastifyRequest, reply: FastifyReply, third: unknown, ...rest: unknown[]): void => {
      const done = (typeof third === "function" ? third : rest[0]) as (error?: unknown) => void;
      seal(request);
      const proceed: Proceed<void> = (_given, enter) => {
        if (plan.steps.length > 0 || !passed.get(request)) passed.set(request, enter);
        done();
      };
      const outcome = run(request, reply, plan, proceed, (error) =>
        refuse(request, reply, () => done(error)),
      );
      // `done` may be the application's own, and throw when no caller is left.
      if (outcome instanceof Promise)
        outcome.catch((error: unknown) => refuse(request, reply, () => void reply.send(error)));
    };

  return buildGuard(gate, {
    single(plan, plugin?: FastifyPluginAsync) {
      return plugin && plan.steps.length === 0 ? skipped(plugin) : hook(plan);
    },
    controller:
      (actions): FastifyPluginCallback =>
      (app, _options, done) => {
        for (const [method, path, [, plan, action]] of routesOf(actions)) {
          const handler = (request: FastifyRequest, reply: FastifyReply): unknown =>
            run(request, reply, plan, (given) => action(given), rethrow);
          app[method](path, markSingle(handler, plan));
        }
        done();
      },
    members: () => ({ enforce, errors }),
  });
}
