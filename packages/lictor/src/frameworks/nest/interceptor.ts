import { AsyncResource } from "node:async_hooks";
import type { CallHandler, ExecutionContext, NestInterceptor } from "@nestjs/common";
import { catchError, concatMap, finalize, map, Observable, type Subscriber } from "rxjs";
import { attachment } from "../../base/attached.js";
import { shared } from "../../base/shared.js";
import { attempt, type Eventually } from "../../guard/eventually.js";
import { inPlaceOf, resume } from "../../guard/place.js";
import type { Plan } from "../../guard/plan.js";
import { keptInside } from "../../guard/stream.js";
import { callOf } from "./call.js";
import type { Decorations } from "./decorations.js";
import { givenTo, withGiven } from "./given.js";

function resumed(context: ExecutionContext, next: CallHandler): Observable<unknown> {
  // Before version 12, Nest binds the async context in `handle()`, and subscribes later, outside it. So both are bound.
  return resume(context, () => {
    const results = next.handle();
    return new Observable(
      AsyncResource.bind((subscriber: Subscriber<unknown>) => results.subscribe(subscriber)),
    );
  });
}

/** Stands behind interceptors that follow a guard, since one may continue from another request's callback. */
export const resuming: NestInterceptor = shared("nest resuming", () => ({ intercept: resumed }));

export interface Interceptors {
  /**
   * An interceptor rather than a Nest guard: it runs after those, which sign the user in, and only an interceptor can
   * keep the power current while the handler runs.
   */
  readonly guarding: NestInterceptor;
  /**
   * Stands in front of interceptors that come before `guarding`. They keep their place, since one may sign the user in,
   * but an answer of their own must pass the checks on its way out.
   */
  readonly backstop: NestInterceptor;
}

export function interceptorsFor(decorations: Decorations): Interceptors {
  /** A call that has failed or timed out may come by again, from an interceptor that retries. */
  const outcomes = attachment<ExecutionContext, "running" | "ended">();

  const planFor = (context: ExecutionContext): Plan | undefined => {
    const plan = decorations.planToRun(context.getClass(), context.getHandler());
    const type = context.getType<string>();
    return plan?.steps.length === 0 && type !== "http" && type !== "graphql" ? undefined : plan;
  };

  const guarding: NestInterceptor = {
    async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
      const plan = planFor(context);
      if (!plan) return next.handle();
      // A class and its method each add this interceptor, and the first does the work of both.
      if (outcomes.get(context) === "running") return resumed(context, next);
      const end = (): void => outcomes.set(context, "ended");
      const call = callOf(context);
      const run = (): Eventually<Observable<unknown>> =>
        decorations.run(
          plan,
          call,
          (given, enter, fail) => {
            givenTo.set(call.identity, withGiven(givenTo.get(call.identity), decorations, given));
            // Bound, so that what earlier interceptors made current is still there when Nest subscribes.
            const subscribe = AsyncResource.bind((subscriber: Subscriber<unknown>) => {
              outcomes.set(context, "running");
              return enter(() => next.handle().subscribe(subscriber));
            });
            const results = new Observable(subscribe).pipe(
              catchError(async (error) => {
                end();
                return fail(error);
              }),
              finalize(end),
            );
            const isGraphql = context.getType<string>() === "graphql";
            return isGraphql
              ? results.pipe(map((result) => keptInside(result, inPlaceOf(context, enter), fail)))
              : results;
          },
          context,
        );
      return attempt(run, (error) => {
        end();
        throw error;
      });
    },
  };

  const backstop: NestInterceptor = {
    intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
      const plan = planFor(context);
      if (!plan) return next.handle();
      const checked = async (answer: unknown): Promise<unknown> =>
        decorations.run(plan, callOf(context), () => answer);
      return next.handle().pipe(concatMap((answer) => (outcomes.get(context) ? [answer] : checked(answer))));
    },
  };

  return { guarding, backstop };
}
