import { readPolicy } from "../fields/policy.js";
import type { Catalog, Slot } from "./catalog.js";
import { checkResult } from "./check-result.js";

/** For each set of definitions, those that have not yet given anyone a result that shows them to be no policy. */
const suspects = new WeakMap<Catalog, Set<Slot>>();

/** Those that are being searched now. A definition may itself read through a power of the same factory. */
const searching = new WeakSet<Catalog>();

/**
 * In plain JavaScript a misnamed field policy would never be asked for, and so would hide nothing. Before a model is
 * taken to have no policy, this runs the definitions that could be one, and throws for one that is. It says
 * whether it has looked, which it does not from inside one of those runs.
 */
export function refuseStrayPolicies(catalog: Catalog, resultOf: (slot: Slot) => unknown): boolean {
  if (searching.has(catalog)) return false;
  const open = suspects.get(catalog) ?? new Set(catalog.slots.filter((slot) => !slot.handWritten));
  suspects.set(catalog, open);
  for (const slot of open) {
    let result: unknown;
    try {
      searching.add(catalog);
      result = resultOf(slot);
    } catch {
      continue; // It is not for this user. Whoever asks for it will be told.
    } finally {
      searching.delete(catalog);
    }
    if (readPolicy(result)) checkResult(slot, result);
    if (result) open.delete(slot);
  }
  return true;
}
