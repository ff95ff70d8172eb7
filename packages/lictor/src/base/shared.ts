/** The package's version. Copies that agree on it read each other's internals, so every release needs its own. */
export const VERSION = "0.2.0";

const REGISTRY = Symbol.for(`lictor@${VERSION}`);

/**
 * A value that exists once in the process, however many copies of this version are loaded. Next.js bundles one for
 * pages and one for route handlers, and an application may load both the ES module and the CommonJS build.
 */
export function shared<Value>(name: string, make: () => Value): Value {
  const registry = ((globalThis as { [REGISTRY]?: Map<string, unknown> })[REGISTRY] ??= new Map());
  if (!registry.has(name)) registry.set(name, make());
  return registry.get(name) as Value;
}

export function sharedWeakMap<Key extends object, Value>(name: string): WeakMap<Key, Value> {
  return shared(name, () => new WeakMap<Key, Value>());
}
