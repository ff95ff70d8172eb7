import type { QueryExecutor } from "kysely";
import { sharedWeakMap } from "../../base/shared.js";
import type { InTurn } from "../driver.js";

type Method = (...args: unknown[]) => never;

const DERIVING = ["withPlugin", "withPlugins", "withPluginAtFront", "withoutPlugins"];

const origins = /* @__PURE__ */ sharedWeakMap<QueryExecutor, QueryExecutor>("kysely origins");

/** The same for a transaction and for what `withSchema` and its like make of it, once that is intercepted. */
export function originOf(executor: QueryExecutor): QueryExecutor {
  return origins.get(executor) ?? executor;
}

export function intercept(executor: QueryExecutor, inTurn: InTurn): void {
  const methods = executor as unknown as Record<string, Method>;
  const execute = (methods.executeQuery as Method).bind(executor);
  methods.executeQuery = (...args): never => inTurn(() => execute(...args)) as never;
  for (const name of DERIVING) {
    const derive = (methods[name] as Method).bind(executor);
    methods[name] = (...args): never => {
      const derived = derive(...args);
      origins.set(derived, originOf(executor));
      intercept(derived, inTurn);
      return derived;
    };
  }
}
