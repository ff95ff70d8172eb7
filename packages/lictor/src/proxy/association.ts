import { quote, UsageError } from "../base/errors.js";
import { isPlainObject, type Row, toList } from "../base/objects.js";
import { ALL, both, type Condition, NONE } from "../filter/condition.js";
import type { Relation, Table } from "../filter/table.js";
import { type BaseScope, derive, ownState, stateOf } from "../scope/base-scope.js";
import { clausesBeyond } from "../scope/clauses-beyond.js";
import { rowBehind } from "../scope/facade-marks.js";
import type { Callback, CallbackName, Link } from "../scope/link.js";
import { isPartial, plainCopy, recordOf } from "../scope/masking/origin.js";
import {
  associatedState,
  belongsTo,
  isDetached,
  isSaved,
  joinedRelation,
  notSaved,
} from "../scope/reading/reach.js";
import { whereFilter } from "../scope/reading/visible-filter.js";
import type { ScopeState } from "../scope/state.js";
import { StoredScope } from "../scope/stored-scope.js";
import { build, pointingOwner, type Reached, requireOne, untied } from "./association-writes.js";
import { scopeMethods, withMethods } from "./named-scopes.js";
import { methodsFor, strictOwner, wholeOwner } from "./owner.js";

const CALLBACKS: readonly CallbackName[] = ["beforeAdd", "afterAdd", "beforeRemove", "afterRemove"];

type Options = { readonly as?: string; readonly where?: unknown; readonly model?: unknown } & {
  readonly [Name in CallbackName]?: (given: object) => unknown;
};

/** Its rules and callbacks are in its state, so this adds only what depends on the owner. */
function associationClass(Base: typeof StoredScope, reached: Reached): typeof StoredScope {
  const { from, relation, owner, tie } = reached;
  const { table } = from;
  const isPointedAt = belongsTo(table, relation);
  const detached = isDetached(table, relation, owner);
  return class Association extends Base {
    async build(data: unknown = {}): Promise<unknown> {
      requireOne(relation, data);
      const state = ownState(this);
      const built = await build(isPointedAt || detached ? untied(state, tie) : state, toList(data));
      return Array.isArray(data) ? built : built[0];
    }

    override async create(data: unknown, ...options: never[]): Promise<Row | Row[]> {
      requireOne(relation, data);
      if (detached || (isPointedAt && !isSaved(table, owner))) throw notSaved(table, owner);
      const state = ownState(this);
      if (!isPointedAt) return super.create(data, ...(options as []));
      return new StoredScope(pointingOwner(state, reached)).create(data, ...(options as []));
    }
  };
}

/** The class with the related model's named scopes, if the declaration names that model. */
function classOfRelated({ name, target }: Relation, model: unknown): typeof StoredScope {
  if (model === undefined) return StoredScope;
  const state = stateOf(model);
  if (state?.table !== target || state.grant || state.condition !== ALL)
    throw new UsageError(
      `The association ${quote(name)} needs the model ${target.name} itself for its model. Put a filter in where.`,
    );
  if ("build" in (model as object))
    throw new UsageError(`An association has its own build, so ${target.name}'s cannot be kept.`);
  return (model as StoredScope).constructor as typeof StoredScope;
}

/** An entity may throw for a relation that is not loaded. */
function relationsOf({ relations }: Table, owner: Row): Row {
  const loaded = [...relations.keys()].flatMap((name) => {
    try {
      return [[name, owner[name]]];
    } catch {
      return [];
    }
  });
  return Object.fromEntries(loaded) as Row;
}

/** The association under the write's power, without what the caller has added: a count of it must not depend on that. */
function unfiltered(declared: ScopeState, written: ScopeState): ScopeState {
  const { adapter, grant, permits, gaps, callbacks } = written;
  if (!grant || declared.grant) return { ...declared, adapter };
  const under = (rule: Condition, own: Condition): Condition => both(rule, clausesBeyond(own, rule));
  const [condition, end] = [under(grant.condition, declared.condition), under(grant.end, declared.end)];
  return { ...declared, adapter, grant, permits, gaps, callbacks, condition, end };
}

function callbacksOf(
  options: Options,
  declaration: object,
  table: Table,
  owner: unknown,
  association: () => BaseScope,
): Callback[] {
  if (!CALLBACKS.some((name) => options[name])) return [];
  const known = (): Row => {
    const whole = wholeOwner(rowBehind(owner)) as Row;
    if (isPartial(rowBehind(owner) as Row)) return { ...whole };
    return plainCopy(table, whole, relationsOf(table, whole));
  };
  const bind =
    (callback: (given: object) => unknown): Callback["run"] =>
    (record, state) => {
      const within = (other: BaseScope): BaseScope => {
        if (!stateOf(other)) throw new UsageError("within() takes a model or a scope.");
        return derive(other, { ...ownState(other), adapter: state.adapter });
      };
      const target = derive(association(), unfiltered(ownState(association()), state));
      return callback.call(options, { owner: wholeOwner(owner), record, target, within });
    };
  return CALLBACKS.flatMap((name) =>
    options[name] ? [{ name, declaration, known, run: bind(options[name]) }] : [],
  );
}

/** The declared filter ties rows to the association as the foreign key does. */
function withDeclaredFilter(state: ScopeState, filter: unknown): ScopeState {
  const narrowed = whereFilter(state, filter);
  const link = state.link as Link;
  const added = narrowed.condition === NONE ? NONE : clausesBeyond(narrowed.condition, state.condition);
  return { ...narrowed, probed: state.probed, link: { ...link, tie: both(link.tie, added) } };
}

function readOptions(options: unknown): Options {
  const known = ["as", "where", "model", ...CALLBACKS];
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
  extensions?: unknown,
): BaseScope {
  const relation = joinedRelation(ownState(model).table, name);
  const options = readOptions(given);
  const Base = classOfRelated(relation, options.model);
  const { columns, targetColumns } = relation;
  const description = {
    name,
    model: relation.target.name,
    columns: [...columns],
    targetColumns: [...targetColumns],
  };

  return withMethods(model, {
    [options.as ?? name](this: BaseScope, owner: unknown): BaseScope {
      const from = ownState(this);
      let state = associatedState(from, relation, owner);
      const { tie } = state.link as Link;
      const Association = associationClass(Base, {
        from,
        relation,
        owner: recordOf(from.table, rowBehind(owner)),
        tie,
      });
      const { where } = options;
      if (where !== undefined)
        state = withDeclaredFilter(
          state,
          typeof where === "function" ? where(strictOwner(from.table, owner as Row)) : where,
        );
      const scope: StoredScope = new Association({
        ...state,
        callbacks: callbacksOf(options, description, from.table, owner, () => extended),
      });
      const bind = (seen: Row): Row =>
        scopeMethods(scope, extensions, { owner: seen, relation: description });
      const extended: BaseScope =
        extensions === undefined ? scope : withMethods(scope, methodsFor(from.table, owner as Row, bind));
      return extended;
    },
  });
}
