// What an association adds to its scope. It is in the state, so that it follows the scope into powers, named scopes and facades.
import { isEqual, type Row } from "../base/objects.js";
import type { Condition } from "../filter/condition.js";
import type { ScopeState } from "./state.js";

export interface Link {
  /** What ties a row to the owner. No `afterUpdate` lifts it. */
  readonly tie: Condition;
  /** The rows whose join columns the user may view. No other stored row is reached, but a written one need not be. */
  readonly shown: Condition;
  /** When it was reached through a power: what the related model's read power gave, and a write's own power replaces. */
  readonly readable: ScopeState | undefined;
}

export type CallbackName = "beforeAdd" | "afterAdd" | "beforeRemove" | "afterRemove";

export interface Callback {
  readonly name: CallbackName;
  /** The same object for all that one `association()` gives. */
  readonly declaration: object;
  /** All that it would now read of its owner. */
  readonly known: () => Row;
  /** Gets the whole record, and the association on the write's transaction. */
  readonly run: (record: Row, association: ScopeState) => unknown;
}

function isPartOf(part: Row, whole: Row): boolean {
  const met = new Map<object, Set<object>>();
  return Object.entries(part).every(
    ([name, value]) => value === undefined || isEqual(value, whole[name], met),
  );
}

function beyond(callbacks: readonly Callback[], others: readonly Callback[]): Callback[] {
  const repeats = ({ declaration, known }: Callback, other: Callback): boolean =>
    other.declaration === declaration && (other.known === known || isPartOf(known(), other.known()));
  return callbacks.filter((callback) => !others.some((other) => repeats(callback, other)));
}

/**
 * Both lists, less the repeats. A row has one owner by a relation, so a declaration's callbacks run once, with the
 * fuller record of that owner: they would read a `locked` that `{ id }` lacks as "not locked".
 */
export function withoutRepeats(
  own: readonly Callback[] = [],
  others: readonly Callback[] = [],
): { readonly own: Callback[]; readonly added: Callback[] } {
  const added = beyond(others, own);
  return { own: beyond(own, added), added };
}

/** The callback, given this association whichever scope is written through. */
export function pinnedTo(state: ScopeState, callback: Callback): Callback {
  return { ...callback, run: (record, { adapter }) => callback.run(record, { ...state, adapter }) };
}
