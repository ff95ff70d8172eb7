import { sharedWeakMap } from "../base/shared.js";
import { lending } from "../scope/masking/lending.js";
import { type Lent, unmask } from "../scope/masking/unmask.js";

/** By the definitions that a factory gave. */
export const lentTo: WeakMap<object, Lent> = /* @__PURE__ */ sharedWeakMap<object, Lent>("lentRows");

/** Calls a factory. The user may be a row that another power masked, and a hidden `banned` must not read as absent. */
export function callFactory(factory: (...args: never) => unknown, args: readonly unknown[]): unknown {
  const unmasked = unmask(args);
  lending.push(unmasked?.lent);
  try {
    const definitions = factory(...((unmasked?.args ?? args) as never));
    const lent = lending.at(-1);
    if (lent && typeof definitions === "object" && definitions) lentTo.set(definitions, lent);
    return definitions;
  } finally {
    lending.pop();
  }
}
