import { attachment } from "../base/attached.js";
import { NotFoundError, PowerlessError, quote, UncheckedPowerError, UsageError } from "../base/errors.js";
import { isThenable, type Row } from "../base/objects.js";
import { itemSlot } from "../power/catalog.js";
import { demand, includes, preload } from "../power/checks.js";
import { withPower, withVisit } from "../power/current.js";
import type { Decision } from "../power/decisions.js";
import { findRuntime, runtimeOf } from "../power/instance.js";
import { currentFrame, type Observer, type Visit } from "../scope/ambient.js";
import { UnauthenticatedError } from "./errors.js";
import { after, attempt, type Eventually } from "./eventually.js";
import type { Guarded } from "./inspect.js";
import { observing } from "./observe.js";
import { keepPlace, resume } from "./place.js";
import type { Plan, Step } from "./plan.js";
import { onDecision } from "./subscribe.js";

/** The second argument of every `createGuard`. `Request` is whatever that framework's factory is given. */
export interface GuardOptions<Request> {
  /** When this says no, a refusal is a 401 rather than a 403. It may be async. */
  readonly signedIn?: (request: Request) => unknown;
  /** Hears each grant and denial of a request's power. */
  readonly onDecision?: (decision: Decision, request: Request) => void;
}

/** What one request has been through. */
interface Session<Request> {
  /** As the factory gets it. Until that has run, a framework may still hand on a copy with more in it. */
  request: Request;
  /** What the factory gave or threw, once it has run. Not a function: V8 keeps one that is assigned here for long. */
  built: { readonly power: Eventually<object> } | { readonly error: unknown } | undefined;
  observer: Observer | undefined;
  /** The scopes in it. A resolver demands the same one for each row or event. */
  observed: Set<unknown> | undefined;
  /** The framework's part of the last guarded action's arguments. */
  args: object;
  /** What an async `signedIn` resolved to. One refusal passes several handlers, and not all of them can wait. */
  signedIn: boolean | undefined;
  /** Whether it belongs to one of several operations that may share the request. */
  isTaken: boolean;
}

/** The operation of this request that the running code is behind a guard of. */
function operationOf(key: object | undefined): object | undefined {
  const visit = currentFrame()?.visit;
  return key && visit?.request === key ? visit.operation : undefined;
}

function newSession<Request>(request: Request, lent: string): Session<Request> {
  return {
    request,
    built: undefined,
    observer: undefined,
    observed: undefined,
    args: { [lent]: request },
    signedIn: undefined,
    isTaken: false,
  };
}

function refreshed<Request>(session: Session<Request>, request: Request): Session<Request> {
  if (!session.built) session.request = request;
  return session;
}

/** Runs some work as the request's power. */
export type Enter = <Result>(work: () => Result) => Result;

/** Continues a request that has passed. `given` is the framework's arguments plus the power and the scopes. */
export type Proceed<Result> = (given: Row, enter: Enter) => Eventually<Result>;

/** Everything about guarding that is the same in every framework. One `createGuard` makes one gate. */
export class Gate<Request> {
  readonly #sessions = attachment<object, Session<Request>>();
  readonly #operations = new WeakMap<object, Session<Request>>();
  readonly #listening = attachment<object, Session<Request>>();

  constructor(
    /** What loaders call the request. */
    readonly lent: string,
    private readonly factory: (request: Request) => unknown,
    private readonly options: GuardOptions<Request> = {},
    /** What stays the same throughout one request, where the framework's own object does not. */
    private readonly identify: (request: Request) => unknown = (request): unknown => request,
  ) {
    if (typeof factory !== "function")
      throw new UsageError("createGuard takes a function that returns the power.");
    const listener = options.onDecision;
    if (!listener) return;
    onDecision((decision) => {
      const session = this.#listening.get(decision.instance);
      if (session) listener(decision, session.request);
    });
  }

  #keyOf(request: Request): object | undefined {
    const identity = this.identify(request);
    return Object(identity) === identity ? (identity as object) : undefined;
  }

  /** With no request object to remember it by, each call is a request of its own. */
  #session(request: Request, key = this.#keyOf(request), operation = operationOf(key)): Session<Request> {
    const own = operation && this.#operations.get(operation);
    if (own && this.#keyOf(own.request) === key) return refreshed(own, request);
    const known = key && this.#sessions.get(key);
    // The first operation goes on with what its request has built.
    const session = known && !(operation && known.isTaken) ? known : newSession(request, this.lent);
    // Code that cannot tell which operation it belongs to gets the newest.
    if (key && session !== known) this.#sessions.set(key, session);
    if (operation) {
      session.isTaken = true;
      this.#operations.set(operation, session);
    }
    return refreshed(session, request);
  }

  /** Gives the power, or throws what the factory threw, each time it is called. */
  #powerOf(session: Session<Request>): Eventually<object> {
    if (session.built && "error" in session.built) throw session.built.error;
    if (session.built) return session.built.power;
    const settle = (power: unknown): object => {
      if (!power) throw new PowerlessError("This request has no power.");
      if (!findRuntime(power))
        throw new UsageError("A guard's factory must return a power, as made by Power(user).");
      if (this.options.onDecision) this.#listening.set(power, session);
      session.built = { power };
      return power;
    };
    const fail = (error: unknown): never => {
      session.built = { error };
      throw error;
    };
    const built = attempt(() => after(this.factory(session.request), settle), fail);
    if (isThenable(built)) session.built = { power: built };
    return built;
  }

  power(request: Request): object {
    const power = this.#powerOf(this.#session(request));
    if (!(power instanceof Promise)) return power;
    power.catch(() => undefined);
    throw new UncheckedPowerError(
      "No guard has built this request's power, and that is async: await guard.loadPower().",
    );
  }

  async loadPower(request: Request): Promise<object> {
    return this.#powerOf(this.#session(request));
  }

  #isSignedIn(request: Request, ask: (request: Request) => unknown): Eventually<unknown> {
    const session = this.#session(request);
    const answer = session.signedIn ?? ask(request);
    return isThenable(answer) ? after(answer, (known) => (session.signedIn = Boolean(known))) : answer;
  }

  /** An error as it should be reported for this request. If `signedIn` fails, that is the error. */
  explain(request: Request, error: unknown): Eventually<object> {
    const { signedIn } = this.options;
    if (!(error instanceof PowerlessError) || !signedIn) return asObject(error);
    return attempt<object>(
      () => after(this.#isSignedIn(request, signedIn), (yes) => (yes ? error : new UnauthenticatedError())),
      asObject,
    );
  }

  /** Throws, or rejects with, the explained error in the framework's own form. */
  fail(
    request: Request,
    error: unknown,
    translate = (explained: object): unknown => explained,
  ): Eventually<never> {
    return after(this.explain(request, error), (explained) => {
      throw translate(explained);
    });
  }

  /**
   * Carries out a plan, then proceeds with the power as the current one. A refusal throws or rejects. Where middleware
   * may follow, `call` is what it will be resumed by. Each `operation` of a request has a power of its own.
   */
  run<Result>(
    request: Request,
    plan: Plan,
    args: object,
    proceed: Proceed<Result>,
    call?: object,
    operation?: object,
  ): Eventually<Result> {
    const passed = (): Eventually<Result> => {
      const visit: Visit = { request: this.#keyOf(request), call, operation, args };
      // What runs before the power is current must find its own operation, too.
      const within: Enter = (work) => (operation ? withVisit(visit, work) : work());
      if (plan.steps.length === 0) {
        // What was built ahead of this operation is not for the next.
        if (operation) this.#session(request, visit.request, operation);
        const enter: Enter = (work) => withVisit(visit, work);
        return enter(() => proceed({ ...args }, enter));
      }
      const session = this.#session(request, visit.request, operation);
      session.args = args;
      return after(
        within(() => this.#powerOf(session)),
        (power) => {
          // Node 20 makes a new hidden class each time that a property is added to the result of a spread.
          const given: Row = Object.assign({ power }, args);
          const enter: Enter = (work) => withPower(power, work, session.observer, visit);
          const observe = (step: Step, scope: unknown): void => {
            if (!step.observe || session.observed?.has(scope)) return;
            session.observer = observing(step.power, scope, session.observer);
            (session.observed ??= new Set()).add(scope);
          };
          const check = (): Eventually<void> => takeSteps(power, plan.steps, 0, given, observe);
          return after(within(check), () =>
            enter(() => {
              if (call) keepPlace(call);
              return proceed(given, enter);
            }),
          );
        },
      );
    };
    return attempt(
      () => resume(call, passed),
      (error) => this.fail(request, error),
    );
  }

  /** What `wouldAllow` lends to loaders. One request runs many resolvers at once, and none may get another's arguments. */
  #argsFor(session: Session<Request>): object {
    const visit = currentFrame()?.visit;
    if (visit?.request && visit.request === this.#keyOf(session.request)) return visit.args;
    const { parent: _parent, args: _args, info: _info, ...ofRequest } = session.args as Row;
    return ofRequest;
  }

  /** Whether an action's guards would let this request through, and would have `record` in their scope. */
  async wouldAllow(
    request: Request,
    described: Guarded | undefined,
    rest: readonly unknown[],
    /** Asked through another guard, perhaps before the middleware that this one's factory counts on. */
    isAside = false,
  ): Promise<boolean> {
    const plans = described?.plans;
    const [action, ...records] = plans?.has(undefined) ? [undefined, ...rest] : rest;
    const plan = plans?.get(action as string | undefined);
    if (!plan)
      throw new UsageError(
        `guard.wouldAllow takes a controller and one of its actions, and ${quote(action)} is not.`,
      );
    const own = this.#session(request);
    const session = isAside && !own.built ? newSession(request, this.lent) : own;
    try {
      if (plan.steps.length === 0) return true;
      const power = await this.#powerOf(session);
      let last: [Step, unknown[]] | undefined;
      await takeSteps(
        power,
        plan.steps,
        0,
        { ...this.#argsFor(session), power },
        (step, _, context) => (last = [step, context]),
      );
      if (!last || records.length === 0) return true;
      const [step, context] = last;
      const runtime = runtimeOf(power);
      const slot = runtime.slot(step.power);
      const checker = itemSlot(runtime.blueprint.catalog, slot);
      if (checker === slot) await preload(runtime, slot, [...context, records]);
      return includes(runtime, checker, [...context, ...records]);
    } catch (error) {
      if ([PowerlessError, NotFoundError, UnauthenticatedError].some((kind) => error instanceof kind))
        return false;
      throw error;
    }
  }
}

/** To a callback, a falsy error means "go on", and so do Express's "route" and "router". */
function asObject(error: unknown): object {
  return Object(error) === error
    ? (error as object)
    : new Error("A guard's factory, loader or action failed.", { cause: error });
}

/** Demands each power in turn, adding its scope to `given`, where the next one's loaders find it. */
function takeSteps(
  power: object,
  steps: readonly Step[],
  index: number,
  given: Row,
  passed: (step: Step, scope: unknown, context: unknown[]) => void,
): Eventually<void> {
  const step = steps[index];
  if (!step) return;
  return after(
    step.loaders.length === 0 ? [] : withPower(power, () => loadContext(step, given)),
    (context) => {
      const runtime = runtimeOf(power);
      const scope = demand(runtime, runtime.slot(step.power), context);
      given[step.as] = scope;
      passed(step, scope, context);
      return takeSteps(power, steps, index + 1, given, passed);
    },
  );
}

async function loadContext({ loaders }: Step, given: Row): Promise<unknown[]> {
  const context: unknown[] = [];
  for (const loader of loaders) {
    const loaded = await loader(given as never);
    if (loaded === undefined || loaded === null) throw new NotFoundError("Record");
    context.push(loaded);
  }
  given.context = context.length === 1 ? context[0] : context;
  return context;
}
