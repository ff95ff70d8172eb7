import { PowerlessError, quote, UsageError } from "../base/errors.js";
import { hasAsyncContext, type Observer } from "../scope/ambient.js";
import { stateOf } from "../scope/base-scope.js";
import { matcher } from "../scope/reading/lookup.js";

/** Adds to `outer` the demand that every loaded row of the scope's model is in that scope. */
export function observing(power: string, scope: unknown, outer: Observer | undefined): Observer {
  const state = stateOf(scope);
  if (!state?.adapter) throw new UsageError(`observe needs ${quote(power)} to be a scope on a database.`);
  if (!hasAsyncContext()) {
    throw new UsageError(
      "observe needs AsyncLocalStorage, and this runtime offers none. On Cloudflare Workers, set the nodejs_compat " +
        "flag. With nodejs_als, import it from node:async_hooks and assign it to globalThis.AsyncLocalStorage.",
    );
  }
  return async (table, rows, adapter) => {
    await outer?.(table, rows, adapter);
    if (table !== state.table || rows.length === 0) return;
    const matches = await matcher(adapter, table, rows, state.condition);
    const stray = rows.find((row) => !matches(row));
    if (!stray) return;
    state.grant?.authority.report(power, false, table, stray);
    throw new PowerlessError(
      `The action loaded a ${table.name} that is outside the power ${quote(power)}.`,
      power,
    );
  };
}
