import { shared, sharedWeakMap } from "./shared.js";

/** What a proxy is made of, and how to make the same one of other parts. */
export interface StandIn {
  readonly parts: readonly [target: object, owner: unknown];
  /** It may be given parts that are yet to be filled. */
  readonly remake: (target: object, owner: unknown) => object;
}

/** The extension proxies. A copy of one would lose its methods, and would not show that its target is a masked row. */
export const standIns = /* @__PURE__ */ sharedWeakMap<object, StandIn>("standIns");

/** Getters that only extend a value which they hold, and so can be read as that value is. */
export const holdingGetters: WeakSet<object> = /* @__PURE__ */ shared("holding getters", () => new WeakSet());
