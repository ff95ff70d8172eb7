import { quote, UsageError } from "../base/errors.js";
import { isPlainObject, uncapitalize } from "../base/objects.js";
import { overScopes } from "../facade/marks.js";
import { readPolicy } from "../fields/policy.js";
import type { Table } from "../filter/table.js";
import type { FieldRules } from "../scope/authority.js";
import { stateOf } from "../scope/base-scope.js";
import { isLive } from "../scope/masking/origin.js";
import { requireUnpaged } from "../scope/state.js";
import type { Slot } from "./catalog.js";

export function refuse(slot: Slot, problem: string): never {
  throw new UsageError(`The power ${quote(slot.name)} ${problem}.`);
}

export function policyName(table: Table): string {
  return `${uncapitalize(table.name)}Fields`;
}

/** Looks through plain objects and collections at any depth, and at the properties of a class instance and their arrays. */
function holdsRule(result: object): boolean {
  // Each value, and whether it is inside an instance. A Map's loop also visits what is added during it.
  const found = new Map([[result, false]]);
  for (const [value, isInside] of found) {
    if (stateOf(value) ?? readPolicy(value) ?? overScopes.has(value)) return true;
    // An entity may hold its ORM's whole client.
    if (isLive(value) || (isInside && !Array.isArray(value)) || ArrayBuffer.isView(value)) continue;
    const isCollection = value instanceof Map || value instanceof Set || Array.isArray(value);
    const isInstance = !isCollection && !isPlainObject(value);
    for (const member of isCollection ? value.values() : Object.values(value))
      if (typeof member === "object" && member && !found.has(member as object))
        found.set(member as object, isInside || isInstance);
  }
  return false;
}

/** Refuses a result that could not keep Lictor's promises. Returns its rules if it is a field policy. */
export function checkResult(slot: Slot, result: unknown): FieldRules | undefined {
  if (typeof result === "function")
    refuse(slot, "returns a function, which would always count as granted. Call it");
  if (typeof result !== "object" || !result) return undefined;
  const state = stateOf(result);
  if (state) {
    if (state.grant) refuse(slot, "returns a scope of another power. Write Model.where(thatScope)");
    requireUnpaged(state, "as a power");
    return undefined;
  }
  if (overScopes.has(result))
    refuse(
      slot,
      "returns a facade, which no write or field rule would bind. Return the scope, and use facadeOver on that power",
    );
  const policy = readPolicy(result);
  if (policy && slot.name !== policyName(policy.table)) {
    refuse(slot, `is a field policy, which only applies under the name ${policyName(policy.table)}`);
  }
  if (!policy && holdsRule(result))
    refuse(
      slot,
      "holds a scope, facade or field policy, which would not apply from there. Make that a power of its own",
    );
  return policy?.rules;
}
