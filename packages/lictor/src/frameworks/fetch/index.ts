import { LictorError } from "../../base/errors.js";
import { type Action, buildGuard, handlersOf, requireFunction } from "../../guard/create.js";
import { refuseUnguarded } from "../../guard/errors.js";
import { Gate, type GuardOptions } from "../../guard/gate.js";
import type { Factory } from "../../guard/guard-type.js";
import { isGuard } from "../../guard/inspect.js";
import type { Plan } from "../../guard/plan.js";
import { toResponse } from "../../guard/response.js";
import { withVisit } from "../../power/current.js";
import type { Guard } from "./guard-type.js";
import { formAction, page, serverAction } from "./next.js";

export type { FormState, Guard } from "./guard-type.js";

/** The second argument of `createGuard`. */
export interface FetchGuardOptions extends GuardOptions<Request | undefined> {
  /** Answers one of Lictor's errors in place of the default JSON. Return nothing to keep the default. */
  readonly onError?: (error: LictorError, request: Request) => Response | undefined;
  /** Hears a 401, 403 or 404 of a page or of `guard.action`. Call `redirect()`, `notFound()` or `forbidden()` in it. */
  readonly onRefusal?: (error: LictorError) => unknown;
}

function enforce(handlers: Readonly<Record<string, unknown>>): object {
  refuseUnguarded(Object.keys(handlers).filter((name) => !isGuard(handlers[name])));
  return handlers;
}

/** A route, a page or a server action, which gets its arguments as they are. */
function skipped(handler: Action): object {
  return async (...args: Parameters<Action>): Promise<unknown> => {
    const request = args[0] instanceof Request ? args[0] : undefined;
    const params = (request && (await (args[1] as { params?: unknown } | undefined)?.params)) ?? {};
    return withVisit({ request, args: { request, params } }, () => handler(...args));
  };
}

/**
 * Makes a guard for Request/Response handlers, pages and server actions. The last two have no request to give the factory.
 *
 * @example
 * const guard = createGuard(async (request) => Power(await currentUser(request)));
 * export const GET = guard("notes", async ({ scope }) => Response.json(await scope.all()));
 */
export function createGuard<Definitions>(
  factory: Factory<Request | undefined, Definitions>,
  options?: FetchGuardOptions,
): Guard<Definitions> {
  const gate = new Gate("request", factory, options);
  const next = { gate, onRefusal: options?.onRefusal };

  const route =
    (plan: Plan, action: Action) =>
    async (request: Request, context?: { params?: unknown }): Promise<unknown> => {
      try {
        const params = (await context?.params) ?? {};
        return await gate.run(request, plan, { request, params }, (given) => action(given, context));
      } catch (error) {
        if (!(error instanceof LictorError)) throw error;
        return options?.onError?.(error, request) ?? toResponse(error);
      }
    };

  return buildGuard(gate, {
    single(plan, given: Action) {
      const handler = requireFunction(given, "The handler");
      return plan.steps.length > 0 ? route(plan, handler) : skipped(handler);
    },
    controller: handlersOf(route),
    members(guarded) {
      const member =
        (what: string, make: (plan: Plan, action: Action) => object) =>
        (check: unknown, given: Action): object => {
          const action = requireFunction(given, what);
          return guarded(check, (plan) => make(plan, action));
        };
      return {
        enforce,
        action: member("The action", (plan, action) => serverAction(next, plan, action)),
        form: member("The action", (plan, action) => formAction(next, plan, action)),
        page: member("The page", (plan, render) => page(next, plan, render)),
      };
    },
  });
}
