import { type CallHandler, type ExecutionContext, HttpException, type NestInterceptor } from "@nestjs/common";
import { catchError, Observable } from "rxjs";
import { LictorError, UsageError } from "../../base/errors.js";
import { attachment } from "../../base/attached.js";
import type { Row } from "../../base/objects.js";
import { errorResponse } from "../../guard/errors.js";
import type { Gate } from "../../guard/gate.js";
import type { Plan } from "../../guard/plan.js";
import { actionsOf, type Controller, type Decorations } from "./decorations.js";

/** What the guards gave each request, for the parameter decorator. */
export const givenTo = attachment<object, Row>();

export function requestOf(context: ExecutionContext): object {
  if (context.getType() !== "http")
    throw new UsageError("The guards of lictor/nest are for HTTP controllers only.");
  return context.switchToHttp().getRequest<object>();
}

function toHttpException(error: unknown, context: ExecutionContext): unknown {
  if (!(error instanceof LictorError)) return error;
  const { status, headers, body } = errorResponse(error);
  // Nest logs an error that it does not know, and tells the client nothing of it.
  if (status >= 500) return error;
  const response = context.switchToHttp().getResponse<{ header(name: string, value: string): unknown }>();
  for (const [name, value] of Object.entries(headers)) response.header(name, value);
  return new HttpException(body, status, { cause: error });
}

/**
 * An interceptor rather than a Nest guard: it runs after those, which sign the user in, and only an interceptor can
 * keep the power current while the handler runs.
 */
export function interceptorFor<Request>(gate: Gate<Request>, decorations: Decorations): NestInterceptor {
  const plans = new WeakMap<object, Map<object, Plan | undefined>>();
  /** A class and its method each add this interceptor, and the first does the work of both. */
  const entered = new WeakSet<object>();

  const planOf = (controller: Controller, method: { name: string }): Plan | undefined => {
    const known = plans.get(controller) ?? new Map<object, Plan | undefined>();
    if (!known.has(method)) {
      const [name = method.name] = [...actionsOf(controller)].find(([, action]) => action === method) ?? [];
      plans.set(controller, known.set(method, decorations.planOf(controller, name, method)));
    }
    return known.get(method);
  };

  return {
    async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
      const plan = planOf(context.getClass(), context.getHandler());
      if (!plan || entered.has(context)) return next.handle();
      entered.add(context);
      const req = requestOf(context) as Request;
      const fail = async (error: unknown): Promise<never> =>
        gate.fail(req, error, (explained) => toHttpException(explained, context));
      try {
        return await gate.run(req, plan, { req }, (given, enter) => {
          givenTo.set(requestOf(context), given);
          return new Observable((subscriber) => enter(() => next.handle().subscribe(subscriber))).pipe(
            catchError(fail),
          );
        });
      } catch (error) {
        return fail(error);
      }
    },
  };
}
