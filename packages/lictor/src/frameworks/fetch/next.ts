/** Pages and server actions. Nothing here imports Next.js or React, since this binding also serves other frameworks. */
import { LictorError } from "../../base/errors.js";
import type { Action } from "../../guard/create.js";
import { errorResponse } from "../../guard/errors.js";
import { after, attempt, type Eventually } from "../../guard/eventually.js";
import type { Gate } from "../../guard/gate.js";
import type { Plan } from "../../guard/plan.js";
import { carriedInto, type Surround } from "./children.js";
import type { FormState } from "./guard-type.js";

interface Setup {
  readonly gate: Gate<Request | undefined>;
  readonly onRefusal: ((error: LictorError) => unknown) | undefined;
}

type Callable = (...args: unknown[]) => Promise<unknown>;

function isRefusal(error: unknown): error is LictorError {
  return error instanceof LictorError && [401, 403, 404].includes(error.status);
}

/** Next.js picks its not-found, forbidden or unauthorized page by this property, which `notFound()` and its kin set. */
function interrupting(error: LictorError): LictorError {
  const value = `NEXT_HTTP_ERROR_FALLBACK;${error.status}`;
  return Object.defineProperty(error, "digest", { value, writable: true, configurable: true });
}

/** `onRefusal` answers by throwing. If it does not, the refusal still stands. */
function refuse(
  { onRefusal }: Setup,
  error: unknown,
  otherwise: (error: LictorError) => unknown,
): Eventually<never> {
  if (!isRefusal(error)) throw error;
  return after(onRefusal?.(error), () => {
    throw otherwise(error);
  });
}

function act({ gate }: Setup, plan: Plan, action: Action, args: unknown[]): unknown {
  return gate.run(undefined, plan, { args }, (given) => action(given, ...args));
}

export function serverAction(setup: Setup, plan: Plan, action: Action): Callable {
  return async (...args) =>
    attempt(
      () => act(setup, plan, action, args),
      (error) => refuse(setup, error, (refusal) => refusal),
    );
}

export function formAction(setup: Setup, plan: Plan, action: Action): Callable {
  return async (...args): Promise<FormState<unknown>> => {
    try {
      return { ok: true, data: await act(setup, plan, action, args) };
    } catch (error) {
      if (!(error instanceof LictorError) || error.status >= 500) throw error;
      const { status, body } = errorResponse(error);
      return { ok: false, status, issues: [], ...body };
    }
  };
}

export function page(setup: Setup, plan: Plan, render: Action): Callable {
  const { gate } = setup;
  const stop = (error: unknown): Eventually<never> => refuse(setup, error, interrupting);
  // What React throws to suspend a component, and Next.js to redirect, must pass as it is and at once.
  const stopChild = (error: unknown): Eventually<never> =>
    isRefusal(error) ? after(gate.explain(undefined, error), stop) : stop(error);

  return async (props) => {
    const { params, searchParams } = (props ?? {}) as { params?: unknown; searchParams?: unknown };
    const args = { params: (await params) ?? {}, searchParams: (await searchParams) ?? {} };
    const run = (): unknown =>
      gate.run(undefined, plan, args, (given, enter) => {
        const surround: Surround = (work) => attempt(() => enter(work), stopChild);
        return after(render(given, props), (tree) => carriedInto(tree, surround));
      });
    return attempt(run, stop);
  };
}
