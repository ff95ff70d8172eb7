import { holding } from "../base/holder.js";
import type { ScopeState } from "./state.js";

const scopes = /* @__PURE__ */ holding<ScopeState>("scope", ["afterUpdate", "permit", "where"]);

/** The base class of scopes. */
export const ScopeHolder: new (state: ScopeState) => object = scopes.Holder;

/** The state behind a scope, or `undefined` for any other value. */
export const stateOf: (value: unknown) => ScopeState | undefined = scopes.read;
