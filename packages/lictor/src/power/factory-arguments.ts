import { sharedWeakMap } from "../base/shared.js";
import { lend, lending, lentSoFar, type Loans } from "../scope/masking/lending.js";
import { unmask } from "../scope/masking/unmask.js";

/** By the definitions that a factory gave. */
export const lentTo: WeakMap<object, Loans> = /* @__PURE__ */ sharedWeakMap("lentRows");

/** Calls a factory. The user may be a row that another power masked, and a hidden `banned` must not read as absent. */
export function callFactory(factory: (...args: never) => unknown, args: readonly unknown[]): unknown {
  const unmasked = unmask(args);
  // A rule may make a power of a row that it was lent.
  const around = lending.length > 0 ? lentSoFar() : undefined;
  lending.push(unmasked && new Set([unmasked.lent]));
  lend(around);
  try {
    const definitions = factory(...((unmasked?.args ?? args) as never));
    const loans = lending.at(-1);
    if (loans && typeof definitions === "object" && definitions) lentTo.set(definitions, loans);
    return definitions;
  } finally {
    lending.pop();
  }
}
