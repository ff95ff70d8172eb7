import { PowerlessError, quote, UsageError } from "../base/errors.js";
import { isPlainObject, type Row, toList } from "../base/objects.js";
import { both, type Condition, NONE } from "../filter/condition.js";
import type { Adapter } from "../scope/adapter.js";
import { type BaseScope, conditionOf, derive, narrowed, ownState, stateOf } from "../scope/base-scope.js";
import { draftAll } from "../scope/writing/create.js";
import { idOf } from "../scope/id.js";
import { relatedState } from "../scope/masking/present.js";
import { adapterOf } from "../scope/reading/read.js";
import type { ScopeState, Write } from "../scope/state.js";
import { StoredScope } from "../scope/stored-scope.js";
import { throwIfAny } from "../scope/writing/write-data.js";
import { requireWrite, writingOf } from "../scope/writing/write-rules.js";
import { clausesBeyond, scopeMethods, withMethods } from "./named-scopes.js";
import { belongingTo, joinedRelation } from "./related-scope.js";

const CALLBACKS = ["beforeAdd", "afterAdd", "beforeRemove", "afterRemove"] as const;

type Options = { readonly as?: string; readonly where?: unknown } & {
  readonly [Name in (typeof CALLBACKS)[number]]?: (given: object) => unknown;
};

/** One record's association. */
interface Link {
  readonly owner: unknown;
  readonly options: Options;
  /** What the related model's read power contributes to the scope, and a write's own power replaces. */
  readonly readable: ScopeState;
  /** What ties a row to the owner. No `afterUpdate` lifts it. */
  readonly tie: Condition;
  /** Whether it was reached through a power. One that a definition returns keeps that power's own write rule. */
  readonly throughPower: boolean;
}

/** The association under the related model's power for this write, with everything that the caller has added. */
function writable(state: ScopeState, { readable, tie, throughPower }: Link, write: Write): ScopeState {
  const { grant, table, adapter, includes, limit, offset } = state;
  const own = throughPower ? grant?.authority.scopeFor(table, write) : undefined;
  if (own === null) throw new PowerlessError(`No power to ${write} a ${table.name}.`, grant?.power);
  // With nothing readable, the link to the owner has been folded away too, and must not be taken as absent.
  const beyond = (whole: Condition, base: Condition): Condition =>
    whole === NONE ? NONE : clausesBeyond(whole, base);
  const added = beyond(state.condition, readable.condition);
  const tied = (end: Condition): Condition => both(end, clausesBeyond(tie, end));
  const chosen = own
    ? { ...narrowed(own, added, tied(beyond(state.end, readable.end))), adapter, includes, limit, offset }
    : { ...state, end: tied(state.end) };
  requireWrite(chosen, write);
  return chosen;
}

/** Runs a write and its callbacks in one transaction, so that a callback that throws undoes it. */
function withCallbacks<Result>(
  scope: StoredScope,
  { owner, options }: Link,
  state: ScopeState,
  work: (
    writer: StoredScope,
    call: (name: (typeof CALLBACKS)[number], record: Row) => unknown,
  ) => Promise<Result>,
): Promise<Result> {
  return adapterOf(state).transaction((adapter: Adapter) => {
    const within = (other: BaseScope): BaseScope => {
      if (!stateOf(other)) throw new UsageError("within() takes a model or a scope.");
      return derive(other, { ...ownState(other), adapter });
    };
    return work(new StoredScope({ ...state, adapter }), (name, record) =>
      options[name]?.({ owner, record, target: within(scope), within }),
    );
  });
}

function associationClass(link: Link): typeof StoredScope {
  const { beforeAdd, afterAdd, beforeRemove, afterRemove } = link.options;
  const stateFor = (scope: StoredScope, write: Write): ScopeState => writable(ownState(scope), link, write);

  /** Hidden values that the power fills in stay out of what the caller sees. */
  const built = async (
    state: ScopeState,
    inputs: readonly unknown[],
    mustBeValid: boolean,
  ): Promise<Row[]> => {
    const { drafts, issues } = await draftAll(state, inputs, writingOf(state, adapterOf(state)));
    if (mustBeValid) throwIfAny(issues);
    const rules = state.grant?.authority.fieldRules(state.table);
    return drafts.map(({ data }, index) => {
      const shown = (field: string): boolean =>
        !rules || rules.when("view", field).kind === "all" || (inputs[index] as Row)[field] !== undefined;
      return Object.fromEntries(Object.entries(data).filter(([field]) => shown(field)));
    });
  };

  const remove = (scope: StoredScope, find: (writer: StoredScope) => Promise<Row[]>): Promise<Row[]> => {
    const state = stateFor(scope, "destroy");
    return withCallbacks(scope, link, state, async (writer, call) => {
      const records = await find(writer);
      for (const record of records) {
        await call("beforeRemove", record);
        await writer.destroy(idOf(state.table, record));
        await call("afterRemove", record);
      }
      return records;
    });
  };

  /** Whether a plain scope can do a removal: it has no callbacks to run, or is to be refused. */
  const isPlain = (unexpected: readonly unknown[]): boolean =>
    unexpected.length > 0 || (!beforeRemove && !afterRemove);

  return class Association extends StoredScope {
    async build(data: unknown = {}): Promise<unknown> {
      const [record] = await built(stateFor(this, "create"), [data], false);
      return record;
    }

    override async create(data: unknown): Promise<Row | Row[]> {
      const state = stateFor(this, "create");
      if (!beforeAdd && !afterAdd) return new StoredScope(state).create(data);
      // Refused or invalid data is answered before any callback hears of it.
      const records = beforeAdd ? await built(state, toList(data), true) : [];
      return withCallbacks(this, link, state, async (writer, call) => {
        for (const record of records) await call("beforeAdd", record);
        const created = await writer.create(data);
        for (const record of toList<Row>(created)) await call("afterAdd", record);
        return created;
      });
    }

    override async update(id: unknown, data: unknown, ...unexpected: unknown[]): Promise<Row> {
      return new StoredScope(stateFor(this, "update")).update(id, data, ...unexpected);
    }

    override async updateAll(data: unknown, ...unexpected: unknown[]): Promise<number> {
      return new StoredScope(stateFor(this, "update")).updateAll(data, ...unexpected);
    }

    override async destroy(id: unknown, ...unexpected: unknown[]): Promise<Row> {
      if (isPlain(unexpected)) return new StoredScope(stateFor(this, "destroy")).destroy(id, ...unexpected);
      const [record] = await remove(this, async (writer) => [await writer.find(id)]);
      return record as Row;
    }

    override async destroyAll(...unexpected: unknown[]): Promise<number> {
      if (isPlain(unexpected)) return new StoredScope(stateFor(this, "destroy")).destroyAll(...unexpected);
      return (await remove(this, (writer) => writer.all())).length;
    }
  };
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
      const readable = relatedState(ownState(this), relation);
      let state = narrowed(readable, belongingTo(ownState(this), relation, owner));
      const { where } = options;
      if (where !== undefined)
        state = narrowed(state, conditionOf(state, typeof where === "function" ? where(owner) : where));
      const Association = associationClass({
        owner,
        options,
        readable,
        tie: clausesBeyond(state.condition, readable.condition),
        throughPower: Boolean(readable.grant),
      });
      const scope = new Association(state);
      return withMethods(scope, scopeMethods(scope, extensions, { owner, relation: description }));
    },
  });
}
