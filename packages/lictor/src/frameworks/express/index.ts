import express, { type ErrorRequestHandler, type Request, type RequestHandler } from "express";
import { LictorError } from "../../base/errors.js";
import { type Action, buildGuard, markSingle } from "../../guard/create.js";
import { errorResponse } from "../../guard/errors.js";
import { after, attempt } from "../../guard/eventually.js";
import { Gate, type GuardOptions, type Proceed } from "../../guard/gate.js";
import type { Factory } from "../../guard/guard-type.js";
import { deciding, refuseOvertaking } from "../../guard/overtaking.js";
import type { Plan } from "../../guard/plan.js";
import { routesOf } from "../../guard/routes.js";
import { bar, isBarred, resumedPastGuard } from "./barred.js";
import { enforce } from "./enforce.js";
import type { Guard } from "./guard-type.js";
import { handlerOf, passageOf, type Route } from "./passage.js";
import { destinationOf, guardsLaterRoutes, nameOf, seal } from "./routes.js";
import { watchUse } from "./use.js";

export type { Guard } from "./guard-type.js";

// At once, since an application copies `use` when it is made, and that may be before its guard is.
watchUse(express.Router());
watchUse(express.application);

/**
 * Makes the guard of an Express application from a function that returns a request's power.
 *
 * @example
 * const guard = createGuard((req) => Power(accountOf(req)));
 * guard.enforce(app);
 * app.get("/stats", guard("dashboard"), (req, res) => res.json({ notes: guard.power(req)["notes?"]() }));
 */
export function createGuard<Definitions>(
  factory: Factory<Request, Definitions>,
  options?: GuardOptions<Request>,
): Guard<Definitions> {
  // Each property that is added to an Express request costs a hidden class, so the session goes on its passage.
  const gate = new Gate("req", factory, options, passageOf);

  const middleware = (plan: Plan, action?: Action): RequestHandler => {
    const guard: RequestHandler = (req, res, next) => {
      const passage = passageOf(req);
      const route = req.route as Route | undefined;
      const isSkip = plan.steps.length === 0;
      if (action && route && !isSkip && isBarred(req))
        return next(resumedPastGuard(nameOf(route, req.method)));
      const own = !action && route?.stack.some((layer) => handlerOf(layer) === guard) ? route : undefined;
      if (own) seal(own);
      if (!isSkip) passage.decidedFor = destinationOf(req);
      const decided = isSkip ? undefined : deciding(passage);
      const proceed: Proceed<unknown> = (given, enter) => {
        decided?.();
        if (!isSkip || (action && passage.decidedFor === destinationOf(req))) refuseOvertaking(passage);
        if (action) return action(given);
        if (!isSkip) passage.enter = enter;
        passage.passed.push(guard);
        const router = passage.routers.at(-1);
        if (!own && router) {
          router.withSkip = isSkip && (router.withSkip ?? !router.covered);
          router.covered = true;
          router.reopened = isSkip && passage.barred.length > 0;
        }
        return next();
      };
      void attempt(
        () => gate.run(req, plan, { req, res, next }, proceed, passage),
        (error) => {
          decided?.();
          if (own && guardsLaterRoutes(req, own, guard)) bar(req, req.baseUrl + req.path);
          next(error);
        },
      );
    };
    return Object.assign(guard, { lictorGuard: guard });
  };

  const errors: ErrorRequestHandler = (thrown, req, res, next) => {
    const answer = (error: object): void => {
      if (!(error instanceof LictorError) || res.headersSent) return next(error);
      const { status, headers, body } = errorResponse(error);
      if (status >= 500) console.error(error);
      res.status(status).set(headers).json(body);
    };
    if (thrown instanceof LictorError) void attempt(() => after(gate.explain(req, thrown), answer), next);
    else next(thrown);
  };

  return buildGuard(gate, {
    single: (plan) => middleware(plan),
    controller(actions) {
      const router = express.Router({ mergeParams: true });
      for (const [method, path, [, plan, action]] of routesOf(actions))
        router[method](path, markSingle(middleware(plan, action), plan));
      return router;
    },
    members: () => ({ enforce, errors }),
  });
}
