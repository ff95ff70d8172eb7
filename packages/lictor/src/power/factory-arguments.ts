import type { Row } from "../base/objects.js";
import { sharedWeakMap } from "../base/shared.js";
import { type Lent, maskAgain, unmask } from "../scope/masking/unmask.js";

const lentTo = /* @__PURE__ */ sharedWeakMap<object, Lent>("lentRows");

/** Calls a factory. The user may be a row that another power masked, and a hidden `banned` must not read as absent. */
export function callFactory(factory: (...args: never) => unknown, args: readonly unknown[]): unknown {
  const unmasked = unmask(args);
  const definitions = factory(...((unmasked?.args ?? args) as never));
  if (unmasked && typeof definitions === "object" && definitions) lentTo.set(definitions, unmasked.lent);
  return definitions;
}

/** A result of these definitions, with the factory's arguments in it as they were given. */
export function maskedAsGiven(definitions: Readonly<Row>, result: unknown): unknown {
  const lent = typeof result === "object" && result && lentTo.get(definitions);
  return lent ? maskAgain(result, lent) : result;
}
