import type { Row } from "../../base/objects.js";
import { attempt, type Eventually } from "../../guard/eventually.js";
import type { Enter, Gate } from "../../guard/gate.js";
import type { Guarded } from "../../guard/inspect.js";
import { type Declared, type Plan, planFor, requireKnownActions, stepsIfMapped } from "../../guard/plan.js";
import type { Call } from "./call.js";
import {
  actionsOf,
  type Controller,
  interceptorsOn,
  metadata,
  methodsOf,
  setInterceptors,
} from "./handlers.js";
import { type Interceptors, interceptorsFor } from "./interceptor.js";

const GUARDS = Symbol.for("lictor.nest.guards");

/** On a function that an instance has in place of a method: that method. */
export const STANDS_FOR = Symbol.for("lictor.nest.standsFor");

/** The guards whose decorators are on any of these classes and methods. */
export function guardsOn(...targets: object[]): Decorations[] {
  return [
    ...new Set(targets.flatMap((target) => (metadata.getMetadata(GUARDS, target) ?? []) as Decorations[])),
  ];
}

/** Continues a call that has passed. `fail` reports an error that comes later, as from a stream. */
type Proceed<Result> = (
  given: Row,
  enter: Enter,
  fail: (error: unknown) => Eventually<never>,
) => Eventually<Result>;

/** What one `createGuard`'s decorators have said about classes and methods. */
export class Decorations {
  readonly #key = Symbol("guard");
  readonly #plans = new WeakMap<object, Map<object, Plan | undefined>>();

  readonly interceptors: Interceptors = interceptorsFor(this);

  constructor(readonly gate: Pick<Gate<never>, "run" | "fail" | "wouldAllow">) {}

  #read<Entry>(target: object): readonly Entry[] {
    return (metadata.getMetadata(this.#key, target) ?? []) as Entry[];
  }

  #write(target: object, entries: readonly unknown[]): void {
    metadata.defineMetadata(this.#key, entries, target);
    metadata.defineMetadata(GUARDS, [...guardsOn(target), this], target);
  }

  /** Decorators are applied from the bottom up, and their checks run from the top down. */
  addToMethod(method: object, plan: Plan): void {
    this.#write(method, [plan, ...this.#read(method)]);
    this.intercept(method);
  }

  /** For a function that has taken the place of a decorated one, with its metadata or without. */
  restoreToMethod(method: object, plan: Plan): void {
    this.#write(method, [...new Set([...this.#read(method), plan])]);
    this.intercept(method);
  }

  /** Each decorator brings the interceptor along, so none depends on a module having been imported. */
  intercept(target: object): void {
    setInterceptors(target, [...interceptorsOn(target), this.interceptors.guarding]);
  }

  addToClass(controller: Controller, checks: readonly Declared[]): void {
    const inherited = this.#read<Declared>(Object.getPrototypeOf(controller) as object);
    this.#write(controller, [
      ...inherited,
      ...checks,
      ...this.#read<Declared>(controller).slice(inherited.length),
    ]);
    this.intercept(controller);
  }

  /** The class's checks that apply, then the method's. `undefined` if this guard has nothing to say. */
  planOf(controller: Controller, name: string, method: object): Plan | undefined {
    const own = this.#read<Plan>(method);
    const steps = own.flatMap((plan) => plan.steps);
    if (own.length > 0 && steps.length === 0) return own[0];
    const checks = this.#read<Declared>(controller);
    if (own.length === 0) return checks.length > 0 ? planFor(checks, name) : undefined;
    return { steps: [...stepsIfMapped(checks, name), ...steps] };
  }

  /** The same, for a method that Nest is about to call. */
  planToRun(controller: Controller, called: { readonly name: string }): Plan | undefined {
    const known = this.#plans.get(controller) ?? new Map<object, Plan | undefined>();
    if (known.has(called)) return known.get(called);
    const method = (metadata.getMetadata(STANDS_FOR, called) ?? called) as typeof called;
    if (!known.has(method)) {
      const [name = method.name] = methodsOf(controller).find(([, each]) => each === method) ?? [];
      this.#plans.set(controller, known.set(method, this.planOf(controller, name, method)));
    }
    return known.get(method);
  }

  run<Result>(
    plan: Plan,
    { args, operation, translate }: Call,
    proceed: Proceed<Result>,
    context?: object,
  ): Eventually<Result> {
    const req = args.req as never;
    const fail = (error: unknown): Eventually<never> => this.gate.fail(req, error, translate);
    return attempt(
      () => this.gate.run(req, plan, args, (given, enter) => proceed(given, enter, fail), context, operation),
      fail,
    );
  }

  /** For the checks of a base class with no routes, which could not be held to any names. */
  refuseSlips(classes: readonly Controller[]): void {
    const uses = classes.flatMap((controller) =>
      this.#read<Declared>(controller).map((check) => ({ check, names: [...actionsOf(controller).keys()] })),
    );
    const ofHeirs = new Map<Declared, string[]>();
    for (const { check, names } of uses) ofHeirs.set(check, [...(ofHeirs.get(check) ?? []), ...names]);
    for (const { check, names } of uses) requireKnownActions([check], names, 1, ofHeirs.get(check));
  }

  /** Throws for an action that its class's checks leave unmapped. */
  describe(controller: Controller): Guarded {
    const checks = this.#read<Declared>(controller);
    const actions = actionsOf(controller);
    const plans = [...actions].flatMap(([name, method]) => {
      const plan = this.planOf(controller, name, method);
      return plan ? [[name, plan] as const] : [];
    });
    return { checks, plans: new Map(plans) };
  }
}
