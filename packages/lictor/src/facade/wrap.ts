import { UsageError } from "../base/errors.js";
import { mapLater } from "../base/later.js";
import { isEqual, isPlainObject, isThenable, type Row } from "../base/objects.js";
import { ALL, NONE } from "../filter/condition.js";
import type { Relation, Table } from "../filter/table.js";
import type { Extension } from "../proxy/read-extensions.js";
import type { Authority } from "../scope/authority.js";
import { type BaseScope, derive, ownState, stateOf } from "../scope/base-scope.js";
import { confine } from "../scope/confine.js";
import { surelyViewable } from "../scope/masking/loaded.js";
import { isStripped, tableOfRow } from "../scope/masking/origin.js";
import { followedState, readableState } from "../scope/reading/reach.js";
import { whenViewable } from "../scope/reading/visible-filter.js";
import { StoredScope } from "../scope/stored-scope.js";
import { heldTo, made, type Making, overScopes, strictRows } from "../scope/facade-marks.js";

/** What one `defineFacade` said. */
export interface Definition {
  readonly model: BaseScope;
  readonly fields: readonly string[];
  readonly relations: readonly Relation[];
  readonly delegated: readonly string[];
  readonly methods: ReadonlyMap<string, Extension>;
  readonly statics: ReadonlyMap<string, Extension>;
}

/** Where a result came from: the facades that know each other, and the scope that the first was put over. */
export interface Setting {
  readonly known: ReadonlyMap<Table, Definition>;
  readonly scope: BaseScope;
  /** The row whose method gave the result. */
  readonly target?: Row;
  /** Whether a token had kept columns from that row, which its copies then lack too. */
  readonly isStripped?: boolean;
  /** Other powers that it came from, whose field policies still apply. */
  readonly masks?: readonly Authority[];
}

export function finished<Thing extends object>(thing: Thing, making: Making): Thing {
  made.set(thing, making);
  return Object.freeze(thing);
}

function authorityOf(scope: BaseScope): Authority | undefined {
  return ownState(scope).grant?.authority;
}

/** The setting for what came from the scope `from`, once it answers to `scope`. */
export function moved(setting: Setting, from: BaseScope, scope: BaseScope): Setting {
  const { masks = [] } = setting;
  const other = authorityOf(from);
  const isOther = other && authorityOf(scope) && other !== authorityOf(scope);
  return { ...setting, scope, masks: isOther ? [...masks, other] : masks };
}

function definitionOf({ known }: Setting, table: Table): Definition {
  const definition = known.get(table);
  if (definition) return definition;
  throw new UsageError(`${table.name} has no facade here. Define one, and join them with linkFacades.`);
}

/** What a record's methods get as `model`. Behind a power, that is never the bare model. */
function modelFor({ scope }: Setting, { model }: Definition): BaseScope {
  const [from, { table }] = [ownState(scope), ownState(model)];
  if (table !== from.table) return derive(model, readableState(from, table, NONE));
  return scope.constructor === model.constructor ? scope : derive(model, from);
}

/** A page is no rule, and would cut short what a record's methods do. */
function unpaged(setting: Setting): Setting {
  const state = ownState(setting.scope);
  if ((state.limit ?? state.offset) === undefined) return setting;
  return { ...setting, scope: derive(setting.scope, { ...state, limit: undefined, offset: undefined }) };
}

/** A scope that a member returned. One made from a bare model, or by another power, is held to this facade's power. */
export function withinPower(scope: BaseScope, returned: BaseScope): BaseScope {
  const [from, state] = [ownState(scope), ownState(returned)];
  if (!from.grant || state.grant?.authority === from.grant.authority) return returned;
  return confine(
    state.table === from.table ? scope : derive(returned, readableState(from, state.table)),
    state,
  );
}

/** Adds a method that JSON, spread and `Object.keys` do not show. */
export function addMethod(
  object: object,
  name: string | symbol,
  value: (...args: unknown[]) => unknown,
): void {
  Object.defineProperty(object, name, { value });
}

function follow(setting: Setting, table: Table, relation: Relation, row: Row): unknown {
  const related = new StoredScope(followedState(ownState(setting.scope), table, relation, row));
  return wrap(setting, relation.many ? related : related.first().then((found) => found ?? null));
}

export function wrapRow(paged: Setting, table: Table, given: Row): object {
  const setting = unpaged(paged);
  const definition = definitionOf(setting, table);
  const row = (setting.masks ?? []).reduce(
    (shown, authority) => surelyViewable(authority, table, shown),
    given,
  );
  const stripped = setting.isStripped === true || isStripped(row);
  const over = (target: Row, pass = (result: unknown): unknown => result, self?: Row): Row => {
    const record: Row = {};
    for (const field of definition.fields) if (row[field] !== undefined) record[field] = row[field];
    for (const relation of definition.relations)
      addMethod(record, relation.name, () => follow(setting, table, relation, row));
    for (const [name, method] of definition.methods) {
      addMethod(record, name, (...args) =>
        pass(
          wrap(
            { ...setting, target: row, isStripped: stripped },
            method.call(self ?? record, { target, model: modelFor(setting, definition) }, ...args),
          ),
        ),
      );
    }
    if (definition.relations.length + definition.methods.size > 0) overScopes.add(record);
    return record;
  };
  return finished(over(row), {
    record: { table, fields: definition.fields, row, over, isStripped: stripped },
    scope: setting.scope,
    under: (scope) =>
      wrapRow(moved(setting, setting.scope, scope), table, surelyViewable(authorityOf(scope), table, row)),
  });
}

function collectionOf(setting: Setting, scope: StoredScope): object {
  definitionOf(setting, ownState(scope).table);
  const all = async (): Promise<unknown[]> => wrap(setting, await scope.all()) as unknown[];
  const collection = {};
  addMethod(collection, "all", all);
  addMethod(collection, "count", () => scope.count());
  addMethod(collection, Symbol.asyncIterator, async function* () {
    yield* await all();
  });
  overScopes.add(collection);
  return finished(collection, {
    scope: setting.scope,
    under: (outer) =>
      collectionOf(moved(setting, setting.scope, outer), withinPower(outer, scope) as StoredScope),
  });
}

/** The models of which this has only columns, and all that a row of it is sure to have here, as `{ ...target }` does. */
function copiedFrom({ known, scope, target }: Setting, value: object): Table[] {
  if (!isPlainObject(value)) return [];
  const authority = authorityOf(scope);
  const tables = [...known.keys()].filter((table) => {
    const { columns, relations } = table;
    if (!columns) return false;
    const own = target && tableOfRow(target) === table ? target : undefined;
    const mayHave = (name: string): boolean =>
      columns.has(name) || relations.has(name) || (own !== undefined && Object.hasOwn(own, name));
    if (!Object.keys(value).every(mayHave)) return false;
    const mayLack = (name: string): boolean =>
      (own !== undefined && !(name in own)) ||
      (authority !== undefined && whenViewable(authority, table, [name]) !== ALL);
    return [...columns.keys()].every((name) => name in value || mayLack(name));
  });
  const own = target && tables.find((table) => table === tableOfRow(target));
  return own?.key.every((name) => isEqual(value[name], target?.[name])) ? [own] : tables;
}

/** What could be a row of several models gets the methods of none, which might write to the wrong table. */
function agreedOn(records: readonly object[], tables: readonly Table[]): object {
  const [first, ...others] = records.map((record) => ({ ...record }));
  if (first && others.every((other) => isEqual(other, first))) return first;
  throw new UsageError(
    `A facade's member returned an object that could be a row of ${tables.map(({ name }) => name).join(" or ")}. Return a row that Lictor loaded, or one from wrapRecord.`,
  );
}

function holdsData(scope: BaseScope, value: unknown, seen: Set<unknown>): boolean {
  if (typeof value !== "object" || !value || seen.has(value) || ArrayBuffer.isView(value)) return false;
  seen.add(value);
  if (made.has(value)) return heldTo(scope, value) !== value;
  if (tableOfRow(value) ?? stateOf(value)) return true;
  const entries = value instanceof Map || value instanceof Set ? [...value] : [];
  return [...entries, ...Object.values(value)].some((part) => holdsData(scope, part, seen));
}

/** Puts every row and scope in a result behind its facade. `seen` lets a result refer to itself. */
export function wrap(setting: Setting, value: unknown, seen = new Map<object, unknown>()): unknown {
  if (typeof value !== "object" || !value) return value;
  if (seen.has(value)) return seen.get(value);
  if (strictRows.has(value)) return wrap(setting, strictRows.get(value), seen);
  if (isThenable(value)) return Promise.resolve(value).then((later) => wrap(setting, later));
  const { scope } = setting;
  if (stateOf(value))
    return collectionOf(
      moved(setting, value as BaseScope, scope),
      withinPower(scope, value as BaseScope) as StoredScope,
    );
  if (made.has(value)) return heldTo(scope, value);
  const loaded = tableOfRow(value);
  const tables = loaded ? [loaded] : copiedFrom(setting, value);
  const records = tables.map((table) =>
    wrapRow(setting, table, surelyViewable(authorityOf(scope), table, value as Row)),
  );
  if (records.length > 0) return records.length === 1 ? records[0] : agreedOn(records, tables);
  const inner = (part: unknown): unknown => wrap(setting, part, seen);
  if (value instanceof Map) return new Map([...value].map(([key, part]) => [inner(key), inner(part)]));
  if (value instanceof Set) return new Set([...value].map(inner));
  const later = mapLater(value, (item) => wrap(setting, item));
  if (later) return later;
  if (!Array.isArray(value) && !isPlainObject(value)) {
    if (!holdsData(scope, value, new Set())) return value;
    throw new UsageError(
      "A facade cannot wrap the rows inside a class instance. Return them in a plain object.",
    );
  }
  const copy = Array.isArray(value) ? [] : {};
  seen.set(value, copy);
  for (const [key, part] of Object.entries(value)) {
    Object.defineProperty(copy, key, {
      value: inner(part),
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }
  return copy;
}
