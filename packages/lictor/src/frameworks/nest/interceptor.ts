import type { CallHandler, ExecutionContext, NestInterceptor } from "@nestjs/common";
import { catchError, map, Observable } from "rxjs";
import { type Attachment, attachment } from "../../base/attached.js";
import type { Row } from "../../base/objects.js";
import { shared } from "../../base/shared.js";
import { keptInside } from "../../guard/stream.js";
import { callOf } from "./call.js";
import type { Decorations } from "./decorations.js";

/** What the guards gave each call, for the parameter decorator. */
export const givenTo: Attachment<object, Row> = shared("nest given", attachment<object, Row>);

/**
 * An interceptor rather than a Nest guard: it runs after those, which sign the user in, and only an interceptor can
 * keep the power current while the handler runs.
 */
export function interceptorFor(decorations: Decorations): NestInterceptor {
  /** A class and its method each add this interceptor, and the first does the work of both. */
  const entered = new WeakSet<object>();

  return {
    async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
      const plan = decorations.planToRun(context.getClass(), context.getHandler());
      const type = context.getType<string>();
      const isSkippedMessage = plan?.steps.length === 0 && type !== "http" && type !== "graphql";
      if (!plan || isSkippedMessage || entered.has(context)) return next.handle();
      entered.add(context);
      const call = callOf(context);
      return decorations.run(plan, call, (given, enter, fail) => {
        givenTo.set(call.identity, given);
        const results = new Observable((subscriber) => enter(() => next.handle().subscribe(subscriber))).pipe(
          catchError(async (error) => fail(error)),
        );
        return type === "graphql" ? results.pipe(map((result) => keptInside(result, enter, fail))) : results;
      });
    },
  };
}
