import { quote, UsageError } from "../base/errors.js";
import { addMethods, isThenable } from "../base/objects.js";
import { and, type Condition, conjuncts } from "../filter/condition.js";
import { type BaseScope, derive, narrowed, ownState, stateOf } from "../scope/base-scope.js";
import type { ScopeState } from "../scope/state.js";
import type { StoredScope } from "../scope/stored-scope.js";
import { visibleFilter } from "../scope/reading/visible-filter.js";
import { type Extension, readExtensions } from "./read-extensions.js";

/** The clauses of `condition` that `base` does not have. One that was added a second time counts as added. */
export function clausesBeyond(condition: Condition, base: Condition): Condition {
  const left = new Map<Condition, number>();
  for (const clause of conjuncts(base)) left.set(clause, (left.get(clause) ?? 0) + 1);
  const isAdded = (clause: Condition): boolean => {
    const count = left.get(clause) ?? 0;
    left.set(clause, count - 1);
    return count <= 0;
  };
  return and(conjuncts(condition).filter(isAdded));
}

/** The receiver, narrowed by what a method made of it. Whatever the method returned, the receiver's rules still hold. */
function continued(receiver: BaseScope, result: ScopeState): BaseScope {
  const state = ownState(receiver);
  const added = clausesBeyond(result.condition, state.condition);
  const { grant } = state;
  const checked = grant && result.grant !== grant ? visibleFilter(grant, state.table, added) : added;
  const scope = derive(receiver, {
    ...narrowed(state, checked),
    limit: result.limit ?? state.limit,
    offset: result.offset ?? state.offset,
    includes: [
      ...new Map(
        [...state.includes, ...result.includes].map((include) => [include.relation, include]),
      ).values(),
    ],
  });
  // Through `orderBy`, which knows the hidden fields. Only a scope with a database can have an order.
  const terms = result.order.filter((term) => !state.order.includes(term));
  return terms.reduce(
    (sorted, { column, direction }) => (sorted as StoredScope).orderBy(column, direction),
    scope,
  );
}

function confined(receiver: BaseScope, name: string, result: unknown): unknown {
  if (isThenable(result)) return Promise.resolve(result).then((value) => confined(receiver, name, value));
  const state = stateOf(result);
  if (!state) return result;
  const { table, grant, adapter } = ownState(receiver);
  if (state.table === table) {
    if (state.adapter !== adapter) {
      throw new UsageError(
        `${quote(name)} would enter or leave a transaction. Build on target, and call using() outside.`,
      );
    }
    // A power's scope keeps that power's rules, whatever it was asked of.
    if (state.grant && !grant) return continued(derive(receiver, state), ownState(receiver));
    return continued(receiver, state);
  }
  if (!grant || state.grant?.authority === grant.authority) return result;
  throw new UsageError(
    `${quote(name)} returns a scope of ${state.table.name} that is outside the power. Use an association.`,
  );
}

/** A scope like `scope` whose class has these methods as well. None may replace one that it has. */
export function withMethods<Kind extends BaseScope>(scope: Kind, methods: Record<string, unknown>): Kind {
  const taken = Object.keys(methods).find((name) => name in scope || name === "then");
  if (taken !== undefined)
    throw new UsageError(`A scope of ${ownState(scope).table.name} already has ${quote(taken)}.`);
  class Scope extends (scope.constructor as typeof BaseScope) {}
  addMethods(Scope, methods);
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
