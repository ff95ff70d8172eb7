import type { CompiledQuery, DatabaseConnection, QueryExecutor } from "kysely";
import { sharedWeakMap } from "../../base/shared.js";
import { turnsOf } from "../connection/turns.js";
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

/** Makes COMMIT and ROLLBACK wait their turn too. The rest of a write that they cut in two could no longer be undone. */
export function interceptEnd(executor: QueryExecutor, isEndedByHand: boolean, inTurn: InTurn): void {
  if (isEndedByHand) {
    // Its `commit()` holds the connection, so it must wait before it asks for it.
    const provide = executor.provideConnection.bind(executor);
    executor.provideConnection = (consumer): never => inTurn(() => provide(consumer)) as never;
    return;
  }
  const watch = (connection: DatabaseConnection): Promise<void> => {
    const methods = connection as unknown as { executeQuery: Method };
    const execute = methods.executeQuery;
    methods.executeQuery = (...args): never => {
      const send = (): never => execute.apply(connection, args);
      if (!/^(commit|rollback)$/i.test((args[0] as CompiledQuery).sql)) return send();
      methods.executeQuery = execute;
      // Kysely 0.27 would send a later write down the connection, whoever has it by then.
      void turnsOf(originOf(executor)).end();
      return inTurn(send) as never;
    };
    return Promise.resolve();
  };
  // If the transaction is over, its statements will say so.
  void (async () => executor.provideConnection(watch))().catch(() => undefined);
}
