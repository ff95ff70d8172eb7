import { quote, UsageError } from "../base/errors.js";
import { isPlainObject, type Row } from "../base/objects.js";
import { both, NONE } from "../filter/condition.js";
import { type BaseScope, derive, ownState, stateOf } from "../scope/base-scope.js";
import { clausesBeyond } from "../scope/clauses-beyond.js";
import type { CallbackName, Callbacks, Link } from "../scope/link.js";
import { presentDraft } from "../scope/masking/present.js";
import { associatedState, joinedRelation } from "../scope/reading/reach.js";
import { adapterOf } from "../scope/reading/read.js";
import { whereFilter } from "../scope/reading/visible-filter.js";
import type { ScopeState } from "../scope/state.js";
import { StoredScope } from "../scope/stored-scope.js";
import { draftAll } from "../scope/writing/create.js";
import { writable } from "../scope/writing/writable.js";
import { writingOf } from "../scope/writing/write-rules.js";
import { scopeMethods, withMethods } from "./named-scopes.js";

const CALLBACKS: readonly CallbackName[] = ["beforeAdd", "afterAdd", "beforeRemove", "afterRemove"];

type Options = { readonly as?: string; readonly where?: unknown } & {
  readonly [Name in CallbackName]?: (given: object) => unknown;
};

/** Its rules and callbacks are in its state, so this adds only what other scopes lack. */
class Association extends StoredScope {
  async build(data: unknown = {}): Promise<unknown> {
    const state = writable(ownState(this), "create");
    const { drafts } = await draftAll(state, [data], writingOf(state, adapterOf(state)));
    return presentDraft(state, drafts[0]?.data as Row, data as Row);
  }
}

function callbacksOf(options: Options, owner: unknown, association: () => BaseScope): Callbacks {
  const bind =
    (callback: (given: object) => unknown): Callbacks[CallbackName] =>
    (record, state) => {
      const within = (other: BaseScope): BaseScope => {
        if (!stateOf(other)) throw new UsageError("within() takes a model or a scope.");
        return derive(other, { ...ownState(other), adapter: state.adapter });
      };
      return callback.call(options, { owner, record, target: derive(association(), state), within });
    };
  return Object.fromEntries(
    CALLBACKS.flatMap((name) => (options[name] ? [[name, bind(options[name])]] : [])),
  );
}

/** The declared filter ties rows to the association as the foreign key does. */
function withDeclaredFilter(state: ScopeState, filter: unknown): ScopeState {
  const narrowed = whereFilter(state, filter);
  const link = state.link as Link;
  const added = narrowed.condition === NONE ? NONE : clausesBeyond(narrowed.condition, state.condition);
  return { ...narrowed, link: { ...link, tie: both(link.tie, added) } };
}

function readOptions(options: unknown): Options {
  const known = ["as", "where", ...CALLBACKS];
  if (!isPlainObject(options))
    throw new UsageError("association() takes a relation, options and extensions.");
  for (const [name, value] of Object.entries(options)) {
    if (!known.includes(name)) throw new UsageError(`An association has no option ${quote(name)}.`);
    if (value === undefined) throw new UsageError(`The association option ${quote(name)} is undefined.`);
  }
  return options;
}

/** `Model.association`: the model, with a method that gives a record's related rows as a scope. */
export function declareAssociation(
  model: BaseScope,
  name: string,
  given: unknown = {},
  extensions: unknown = {},
): BaseScope {
  const relation = joinedRelation(ownState(model).table, name);
  if (!relation.many)
    throw new UsageError(`An association is for a to-many relation, and ${quote(name)} is to-one.`);
  const options = readOptions(given);
  const { columns, targetColumns } = relation;
  const description = {
    name,
    model: relation.target.name,
    columns: [...columns],
    targetColumns: [...targetColumns],
  };

  return withMethods(model, {
    [options.as ?? name](this: BaseScope, owner: unknown): BaseScope {
      let state = associatedState(ownState(this), relation, owner);
      const { where } = options;
      if (where !== undefined)
        state = withDeclaredFilter(state, typeof where === "function" ? where(owner) : where);
      const scope = new Association({ ...state, callbacks: callbacksOf(options, owner, () => extended) });
      const extended = withMethods(scope, scopeMethods(scope, extensions, { owner, relation: description }));
      return extended;
    },
  });
}
