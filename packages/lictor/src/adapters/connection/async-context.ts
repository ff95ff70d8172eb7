import type { AsyncLocalStorage } from "node:async_hooks";
import { builtin } from "../../base/builtin.js";

/** Storage that follows async calls, or nothing where the runtime has none. It costs nothing until it is first run. */
export function asyncContext<Store>(): AsyncLocalStorage<Store> | undefined {
  // Edge runtimes offer it as a global.
  const source =
    builtin("node:async_hooks") ?? (globalThis as { AsyncLocalStorage?: typeof AsyncLocalStorage });
  return source.AsyncLocalStorage && new source.AsyncLocalStorage<Store>();
}
