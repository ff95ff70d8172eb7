import { quote, UsageError } from "../base/errors.js";
import { mappingLater } from "../base/later.js";
import { addMethods, isEqual, isThenable } from "../base/objects.js";
import { replaceInside } from "../base/replace-inside.js";
import { heldTo } from "../scope/facade-marks.js";
import { type BaseScope, derive, ownState, stateOf } from "../scope/base-scope.js";
import { confine } from "../scope/confine.js";
import { LATER_METHODS } from "../scope/later-methods.js";
import { copyOrigin, isLive } from "../scope/masking/origin.js";
import { isWhole } from "../scope/state.js";
import { type Extension, readExtensions } from "./read-extensions.js";

/** What a method of `receiver` may hand out in place of this scope. */
function confinedScope(receiver: BaseScope, name: string, scope: BaseScope): BaseScope {
  const state = ownState(scope);
  const { table, grant, adapter } = ownState(receiver);
  if (state.table === table) {
    if (state.adapter !== adapter) {
      throw new UsageError(
        `${quote(name)} would enter or leave a transaction. Build on target, and call using() outside.`,
      );
    }
    // A power's scope keeps that power's rules, whatever it was asked of.
    if (state.grant && !grant) return confine(derive(receiver, state), ownState(receiver));
    return confine(receiver, state);
  }
  if (!grant || state.grant?.authority === grant.authority) return scope;
  throw new UsageError(
    `${quote(name)} returns a scope of ${state.table.name} that is outside the power. Use an association.`,
  );
}

function confined(receiver: BaseScope, name: string, result: unknown): unknown {
  if (isThenable(result)) return Promise.resolve(result).then((value) => confined(receiver, name, value));
  if (stateOf(result)) return confinedScope(receiver, name, result as BaseScope);
  if (typeof result !== "object" || !result) return result;
  const hasNoRules = isWhole(ownState(receiver));
  const confinedLater = mappingLater((item) => confined(receiver, name, item));
  // A scope inside an object, a list or a generator gets out of the power as easily as one that is returned alone.
  return replaceInside(result, {
    swap(value) {
      if (stateOf(value)) {
        const scope = confinedScope(receiver, name, value as BaseScope);
        // One that is kept spares its holder a copy, which would lack any private fields.
        return isEqual(stateOf(scope), stateOf(value), new Map()) ? value : scope;
      }
      if (isLive(value)) return value;
      return heldTo(receiver, value) ?? (hasNoRules ? undefined : confinedLater(value));
    },
    copied: copyOrigin,
  });
}

/** Whether a scope has a method of this name that no other may replace. */
function isTaken(scope: object, name: string): boolean {
  if (!(name in scope)) return name === "then";
  // Applications had named scopes called `page` or `sum` before Lictor had the methods.
  return !LATER_METHODS.includes(name) || added.has(Reflect.get(scope, name) as object);
}

const added = /* @__PURE__ */ new WeakSet<object>();

/** A scope like `scope` whose class has these methods as well. */
export function withMethods<Kind extends BaseScope>(scope: Kind, methods: Record<string, unknown>): Kind {
  const taken = Object.keys(methods).find((name) => isTaken(scope, name));
  if (taken !== undefined)
    throw new UsageError(`A scope of ${ownState(scope).table.name} already has ${quote(taken)}.`);
  class Scope extends (scope.constructor as typeof BaseScope) {}
  addMethods(Scope, methods);
  for (const method of Object.values(methods)) if (typeof method === "function") added.add(method);
  return new Scope(ownState(scope)) as Kind;
}

/** Extensions as methods of a scope. Each is given that scope as `target`, and whatever else `more` has for it. */
export function scopeMethods(
  scope: BaseScope,
  extensions: unknown,
  more: object = {},
): Record<string, unknown> {
  const bind = (name: string, extension: Extension): unknown =>
    function (this: BaseScope, ...args: unknown[]): unknown {
      return confined(this, name, extension.call(this, { ...more, target: this }, ...args));
    };
  return Object.fromEntries(
    [...readExtensions(extensions, { ...more, target: scope })].map(([name, extension]) => [
      name,
      bind(name, extension),
    ]),
  );
}
