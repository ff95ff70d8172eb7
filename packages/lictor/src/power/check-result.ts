import { quote, UsageError } from "../base/errors.js";
import { isIterator } from "../base/later.js";
import { uncapitalize } from "../base/objects.js";
import { replaceInside } from "../base/replace-inside.js";
import { standIns } from "../base/stand-ins.js";
import { overScopes } from "../scope/facade-marks.js";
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

function holdsRule(result: object, seen?: Set<object>): boolean {
  if (seen?.has(result)) return false;
  let holds = false;
  replaceInside(result, {
    swap(value) {
      // An extension stands for its target. Its owner is not handed out.
      const target = standIns.get(value)?.parts[0];
      const isRule = Boolean(stateOf(value) ?? readPolicy(value) ?? overScopes.has(value));
      holds ||= isRule || (target !== undefined && holdsRule(target, (seen ??= new Set()).add(result)));
      return isRule || target || isLive(value) ? value : undefined;
    },
  });
  return holds;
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
  if (isIterator(result))
    refuse(
      slot,
      "returns an iterator, which would always count as granted, and run outside the rules. Return an array",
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
