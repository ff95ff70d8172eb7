import { UsageError } from "../base/errors.js";
import { standIns } from "../base/stand-ins.js";
import { stateOf } from "../scope/base-scope.js";
import { shareOrigin } from "../scope/masking/origin.js";
import type { Extended, Extending, Extensions } from "./extension-type.js";
import { type Extension, readExtensions } from "./read-extensions.js";

/**
 * A proxy may not answer differently from a frozen property of its own target. When an extension shadows one, the
 * proxy stands on a copy without it; reads and writes still go to the real target.
 */
function groundFor(target: object, names: readonly string[]): object {
  const pinned = names.filter((name) => {
    const found = Object.getOwnPropertyDescriptor(target, name);
    return found && !found.configurable && !found.writable;
  });
  if (pinned.length === 0) return target;
  const own: Record<string, PropertyDescriptor> = Object.getOwnPropertyDescriptors(target);
  for (const name of pinned) own[name] = { ...own[name], configurable: true };
  const prototype = Object.getPrototypeOf(target) as object | null;
  return Object.defineProperties(
    Object.setPrototypeOf(Array.isArray(target) ? [] : {}, prototype) as object,
    own,
  );
}

export function extendWith(target: unknown, owner: unknown, declared: unknown): object {
  if (Object(target) !== target) {
    throw new UsageError(
      `Only an object can be extended, not ${target === null ? "null" : `a value of type ${typeof target}`}.`,
    );
  }
  // A power would not recognise the proxy as a scope, and so would hand it out with no write or field rules.
  if (stateOf(target))
    throw new UsageError("To add methods to a scope, use extend on its model: Note.extend({ ... }).");
  const given = Object.freeze({ target: target as object, owner });
  return proxyFor(given, readExtensions(declared, given));
}

function proxyFor(given: Extending<object, unknown>, extensions: ReadonlyMap<string, Extension>): object {
  const real = given.target;
  const bound = new WeakMap<object, unknown>();
  const remember = (method: object, make: () => unknown): unknown =>
    bound.get(method) ?? bound.set(method, make()).get(method);

  const proxy: object = new Proxy(groundFor(real, [...extensions.keys()]), {
    get(_ground, name): unknown {
      const extension = typeof name === "string" ? extensions.get(name) : undefined;
      if (extension) return remember(extension, () => extension.bind(proxy, given));
      const value: unknown = Reflect.get(real, name);
      if (typeof value !== "function" || name === "constructor" || Object.hasOwn(real, name)) return value;
      // A Map, a Date and a class with private fields only work as themselves.
      return remember(value, () => (...args: unknown[]): unknown => {
        const result: unknown = Reflect.apply(value, real, args);
        return result === real ? proxy : result;
      });
    },
    has: (_ground, name) => (typeof name === "string" && extensions.has(name)) || name in real,
    set: (_ground, name, value) => Reflect.set(real, name, value),
  });
  shareOrigin(proxy, real);
  standIns.set(proxy, {
    parts: [real, given.owner],
    remake: (target, owner) => proxyFor(Object.freeze({ target, owner }), extensions),
  });
  return proxy;
}

/**
 * Adds methods to an object without changing it. Each gets `{ target, owner }` and then its own arguments. For methods
 * that call each other through `this`, pass a function of `{ target, owner }` that returns them.
 *
 * @example
 * const scores = extend([3, 9], user, { best: ({ target }) => Math.max(...target) });
 * scores.best() + scores.length;
 */
export function extend<Target extends object, Owner, Methods extends Extensions<Extending<Target, Owner>>>(
  target: Target,
  owner: Owner,
  extensions: Methods,
): Extended<Target, Methods> {
  // The seam between a proxy and the members that it answers for.
  return extendWith(target, owner, extensions) as Extended<Target, Methods>;
}

/**
 * A reusable set of extensions, typed by the target and owner that it needs. Spread several into one `extend`.
 *
 * @example
 * const summing = defineExtensions<readonly number[]>()({ sum: ({ target }) => target.reduce((a, b) => a + b, 0) });
 * extend([1, 2], user, { ...summing }).sum();
 */
export function defineExtensions<Target, Owner = unknown>(): <
  Methods extends Extensions<Extending<Target, Owner>>,
>(
  extensions: Methods,
) => Methods {
  return (extensions) => extensions;
}

/**
 * The target behind an extension proxy. Any other value is returned as it is.
 *
 * @example
 * structuredClone(unwrap(extend([1, 2], user, {})));
 */
export function unwrap<Value>(value: Value): Value {
  return (standIns.get(value as object)?.parts[0] ?? value) as Value;
}
