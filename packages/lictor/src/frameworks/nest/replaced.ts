/**
 * Nest reads a method's interceptors from the function that it is about to call. A decorator or a constructor may have
 * put another function there, and this gives it the guards that were written on the method.
 */
import { sharedWeakMap } from "../../base/shared.js";
import type { Plan } from "../../guard/plan.js";
import { type Decorations, guardsOn, STANDS_FOR } from "./decorations.js";
import {
  actionsOf,
  type Controller,
  copyMetadata,
  interceptorsOn,
  kindOf,
  metadata,
  type Method,
  setInterceptors,
} from "./handlers.js";
import { resuming } from "./interceptor.js";

type Written = readonly [name: string, guard: Decorations, plan: Plan];

/** By prototype, from the top decorator down. */
const written = sharedWeakMap<object, readonly Written[]>("nest written");

export function noteWritten(prototype: object, ...entry: Written): void {
  written.set(prototype, [entry, ...(written.get(prototype) ?? [])]);
}

export function restoreGuards({ prototype }: Controller): void {
  for (let owner: object | null = prototype; owner; owner = Object.getPrototypeOf(owner) as object | null) {
    for (const [name, guard, plan] of written.get(owner) ?? []) {
      const method: unknown = Object.getOwnPropertyDescriptor(owner, name)?.value;
      if (typeof method === "function") guard.restoreToMethod(method, plan);
    }
  }
}

const intercepted = new WeakMap<Controller, [string, Method][]>();

/** A field resolver has its guards inside, so they go wherever it goes. */
function interceptedIn(controller: Controller): [string, Method][] {
  const actions =
    intercepted.get(controller) ??
    [...actionsOf(controller)].filter(
      ([name, method]) =>
        kindOf(controller, name, method) !== "field" && guardsOn(controller, method).length > 0,
    );
  intercepted.set(controller, actions);
  return actions;
}

/** Sees to `this.stats = this.stats.bind(this)` and its kin. Each gets a wrapper, since one function may serve two names. */
export function guardOwnMethods(instance: object): void {
  for (const [name, method] of interceptedIn(instance.constructor)) {
    const own = (instance as Record<string, Method | undefined>)[name];
    if (own === method || typeof own !== "function") continue;
    const value: Method = function (...args) {
      return own.apply(this, args);
    };
    copyMetadata(own, Object.defineProperty(value, "name", { value: own.name }));
    metadata.defineMetadata(STANDS_FOR, method, value);
    for (const guard of guardsOn(method)) guard.intercept(value);
    setInterceptors(value, [...interceptorsOn(value), resuming]);
    Object.defineProperty(instance, name, { value, writable: true, configurable: true });
  }
}
