import { type BaseScope, derive, ownState } from "./base-scope.js";
import { clausesBeyond } from "./clauses-beyond.js";
import { withoutRepeats } from "./link.js";
import { whereCondition } from "./reading/visible-filter.js";
import type { ScopeState } from "./state.js";
import type { StoredScope } from "./stored-scope.js";

/** The receiver, narrowed by a scope of its model that a method made. However that was made, the receiver's rules still hold. */
export function confine(receiver: BaseScope, result: ScopeState): BaseScope {
  const state = ownState(receiver);
  const added = clausesBeyond(result.condition, state.condition);
  // An association's write swaps out the read power's clauses, so one that a method gives by itself must be there twice.
  const isApart = state.link !== undefined && result.link !== state.link;
  const kept = isApart ? whereCondition(state, clausesBeyond(result.condition, added), true) : state;
  // What a method built on a bare model is no rule of the receiver's power.
  const includes = result.includes.map((include) =>
    state.grant && !state.includes.includes(include) ? { ...include, isRule: false } : include,
  );
  const callbacks = result.callbacks && withoutRepeats(state.callbacks, result.callbacks);
  const scope = derive(receiver, {
    ...whereCondition(kept, added, result.grant === state.grant, result),
    limit: result.limit ?? state.limit,
    offset: result.offset ?? state.offset,
    includes: [
      ...new Map([...state.includes, ...includes].map((include) => [include.name, include])).values(),
    ],
    selected: result.selected?.filter((name) => state.selected?.includes(name) !== false) ?? state.selected,
    callbacks: callbacks ? [...callbacks.own, ...callbacks.added] : state.callbacks,
  });
  // Through `orderBy`, which knows the hidden fields. Only a scope with a database can have an order.
  const terms = result.order.filter((term) => !state.order.includes(term));
  return terms.reduce(
    (sorted, { column, direction }) => (sorted as StoredScope).orderBy(column, direction),
    scope,
  );
}
