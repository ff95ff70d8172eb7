import { shared } from "../base/shared.js";

/** The facades, collections and records that lead to rows. It is apart so that a power can know them without their code. */
export const overScopes: WeakSet<object> = /* @__PURE__ */ shared("over scopes", () => new WeakSet());
