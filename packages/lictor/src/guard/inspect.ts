import { sharedWeakMap } from "../base/shared.js";
import type { Declared, Plan } from "./plan.js";

/** What a controller or guarded handler checks. A handler has one plan, under no action. */
export interface Guarded {
  readonly checks: readonly Declared[];
  readonly plans: ReadonlyMap<string | undefined, Plan>;
}

const registry = /* @__PURE__ */ sharedWeakMap<object, Guarded | ((thing: never) => Guarded)>("guards");

/** A class is described on demand, since its decorators arrive one by one and its subclasses have none of their own. */
export function mark<Thing extends object>(
  thing: Thing,
  guarded: Guarded | ((thing: Thing) => Guarded),
): Thing {
  registry.set(thing, guarded);
  return thing;
}

export function checksOf(thing: unknown): Guarded | undefined {
  let owner = thing;
  while (typeof owner === "function" && !registry.has(owner)) owner = Object.getPrototypeOf(owner);
  const found = registry.get(owner as object);
  return typeof found === "function" ? found(thing as never) : found;
}

export function isSkip(thing: unknown): boolean {
  return isGuard(thing) && checksOf(thing)?.plans.get(undefined)?.steps.length === 0;
}

/** Whether this is a guard's middleware or handler, `skip` included. */
export function isGuard(thing: unknown): boolean {
  const found = registry.get(thing as object);
  return typeof found === "object" && found.plans.has(undefined);
}
