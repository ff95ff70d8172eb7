import { shared } from "../base/shared.js";

/** The facades and collections, each of which stands for a scope. It is apart so that a power can know them without their code. */
export const overScopes: WeakSet<object> = /* @__PURE__ */ shared("over scopes", () => new WeakSet());
