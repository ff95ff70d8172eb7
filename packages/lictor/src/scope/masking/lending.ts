// Whatever enters a rule is whole, and whatever leaves one is masked. This keeps track of what is out on loan.
import { shared } from "../../base/shared.js";
import { type Lent, maskAgain, unmask } from "./unmask.js";

/** What the rules that are now running have been lent. The last is for the innermost one. */
export const lending: (Lent | undefined)[] = /* @__PURE__ */ shared("lending", () => []);

/** The results in which something was masked again. */
const remasked = /* @__PURE__ */ shared("remasked", () => new WeakSet<object>());

export function lentSoFar(): Lent {
  return new Map(lending.flatMap((lent) => [...(lent ?? [])]));
}

/** Lends these to the innermost rule too. */
export function lendAlso(lent: Lent): void {
  lending.push(new Map([...(lending.pop() ?? []), ...lent]));
}

/** The innermost rule's result, as it may be remembered and handed out. It may hold what any rule around it was lent. */
export function leaving(result: unknown): unknown {
  const masked =
    typeof result === "object" && lending.some(Boolean) ? maskAgain(result, lentSoFar()) : result;
  if (!Object.is(masked, result)) remasked.add(masked as object);
  return masked;
}

/** Another rule's result, for the one that asked for it. */
export function entering(result: unknown): unknown {
  const unmasked = lending.length > 0 && remasked.has(result as object) && unmask([result]);
  if (!unmasked) return result;
  lendAlso(unmasked.lent);
  return unmasked.args[0];
}
