import { UsageError } from "../base/errors.js";
import { isPlainObject, type Row } from "../base/objects.js";
import { sharedWeakMap } from "../base/shared.js";
import type { Gate } from "./gate.js";
import { checksOf, mark } from "./inspect.js";
import { type Declared, extended, type Plan, planFor, requireKnownActions, skipPlan } from "./plan.js";

export type Action = (given: Row, ...args: unknown[]) => unknown;

/** The part of a guard that a framework supplies. */
export interface Binding {
  /** The framework's middleware or handler for a plan. `rest` is what followed the name, such as a handler. */
  single(plan: Plan, ...rest: never[]): object;
  /** Joins a controller's actions into the framework's form. Absent where `members` has a controller of its own. */
  controller?(actions: readonly (readonly [name: string, plan: Plan, action: Action])[]): object;
  /** A controller is given a list of names, since the framework attaches the actions itself. */
  readonly namesOnly?: boolean;
  /** The framework's other members of the guard, such as `enforce`. */
  readonly members: (
    guard: (check: unknown, make: (plan: Plan) => object) => object,
    checks: readonly Declared[],
  ) => object;
}

export function markSingle<Thing extends object>(
  thing: Thing,
  plan: Plan,
  checks: readonly Declared[] = [],
): Thing {
  return mark(thing, { checks, plans: new Map([[undefined, plan]]) });
}

export function requireFunction<Given>(value: Given, what: string): NonNullable<Given> {
  if (typeof value === "function") return value;
  throw new UsageError(`${what} must be a function.`);
}

function givenActions(given: unknown): [string, Action][] {
  if (!isPlainObject(given)) throw new UsageError("guard.controller takes options and an object of actions.");
  return Object.entries(given).map(([name, action]) => [
    name,
    requireFunction(action as Action, `The action ${name}`),
  ]);
}

function namedActions(given: unknown): [string, Action][] {
  if (!Array.isArray(given))
    throw new UsageError("guard.controller takes options and a list of action names.");
  return given.map((name: string) => [name, (): undefined => undefined]);
}

/** Whose power a plan is carried out with. */
const gates = /* @__PURE__ */ sharedWeakMap<Plan, Gate<never>>("gates of plans");

/** Builds the vocabulary that every framework shares. The result is typed by the framework's own `Guard`. */
export function buildGuard<Request>(
  gate: Gate<Request>,
  binding: Binding,
  inherited: readonly Declared[] = [],
): never {
  const own = (plan: Plan): Plan => (gates.set(plan, gate as unknown as Gate<never>), plan);
  const single = (check: unknown, make: (plan: Plan) => object): object => {
    const checks = extended(inherited, check);
    const plan = own(planFor(checks));
    return markSingle(make(plan), plan, checks);
  };
  const guard = (check: unknown, ...rest: never[]): object =>
    single(check, (plan) => binding.single(plan, ...rest));
  const shared = {
    with: (check: unknown): never => buildGuard(gate, binding, extended(inherited, check)),
    skip(reason: unknown, ...rest: never[]): object {
      const plan = skipPlan(reason);
      return markSingle(binding.single(plan, ...rest), plan);
    },
    controller(...args: unknown[]): object {
      const [check, given] = args.length === 1 && inherited.length > 0 ? [{}, ...args] : args;
      const actions = binding.namesOnly ? namedActions(given) : givenActions(given);
      const checks = extended(inherited, check);
      requireKnownActions(
        checks,
        actions.map(([name]) => name),
        inherited.length,
      );
      const list = actions.map(([name, action]) => [name, own(planFor(checks, name)), action] as const);
      const plans = new Map(list.map(([name, plan]) => [name, plan]));
      return mark(binding.controller?.(list) ?? {}, { checks, plans });
    },
    power: (request: Request): object => gate.power(request),
    loadPower: (request: Request): Promise<object> => gate.loadPower(request),
    async wouldAllow(request: Request, target: unknown, ...rest: unknown[]): Promise<boolean> {
      const described = checksOf(target);
      const [plan] = described?.plans.values() ?? [];
      const other = plan && gates.get(plan);
      // Another framework's factory would not know this request.
      const isAside = other?.lent === gate.lent && other !== (gate as unknown);
      return (isAside ? other : gate).wouldAllow(request as never, described, rest, isAside);
    },
  };
  // With no plans it is no middleware, and so `enforce` does not take it for one.
  if (inherited.length > 0) mark(guard, { checks: inherited, plans: new Map() });
  return Object.assign(guard, shared, binding.members(single, inherited)) as never;
}

/** A controller for a framework with no router of its own: an object with each action as a guarded handler. */
export function handlersOf(single: (plan: Plan, action: Action) => object): Binding["controller"] {
  return (actions) =>
    Object.fromEntries(actions.map(([name, plan, action]) => [name, markSingle(single(plan, action), plan)]));
}
