// What an association adds to its scope. It is in the state, so that it follows the scope into powers, named scopes and facades.
import type { Row } from "../base/objects.js";
import type { Condition } from "../filter/condition.js";
import type { ScopeState } from "./state.js";

export interface Link {
  /** What ties a row to the owner. No `afterUpdate` lifts it. */
  readonly tie: Condition;
  /** The rows whose join columns the user may view. No other stored row is reached, but a written one need not be. */
  readonly shown: Condition;
  /** When it was reached through a power: what the related model's read power gave, and a write's own power replaces. */
  readonly readable: ScopeState | undefined;
  /** The same object for all the scopes that one `association()` gives. */
  readonly declaration?: object;
}

export type CallbackName = "beforeAdd" | "afterAdd" | "beforeRemove" | "afterRemove";

/** Each gets the whole record, and the association on the write's transaction. */
export type Callbacks = Partial<Record<CallbackName, (record: Row, association: ScopeState) => unknown>>;

/** Both sets, the first before the second. */
export function joinCallbacks(
  first: Callbacks | undefined,
  second: Callbacks | undefined,
): Callbacks | undefined {
  if (!first || !second || first === second) return first ?? second;
  const callbacks = { ...first, ...second };
  for (const name of Object.keys(callbacks) as (keyof typeof callbacks)[]) {
    callbacks[name] = async (...given) => {
      await first[name]?.(...given);
      await second[name]?.(...given);
    };
  }
  return callbacks;
}
