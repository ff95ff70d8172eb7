import { UsageError } from "../base/errors.js";
import { isPlainObject, isThenable, type Row } from "../base/objects.js";
import { NONE } from "../filter/condition.js";
import type { Relation, Table } from "../filter/table.js";
import type { Extension } from "../proxy/read-extensions.js";
import { belongingTo } from "../proxy/related-scope.js";
import { type BaseScope, derive, narrowed, ownState, stateOf } from "../scope/base-scope.js";
import { Origin } from "../scope/masking/origin.js";
import { relatedState } from "../scope/masking/present.js";
import { granted, wholeTable } from "../scope/state.js";
import { StoredScope } from "../scope/stored-scope.js";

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
}

/** The facades, records and collections made so far, which `wrap` leaves alone. */
const made = new WeakSet<object>();

export function finished<Thing extends object>(thing: Thing): Thing {
  made.add(thing);
  return Object.freeze(thing);
}

function definitionOf({ known }: Setting, table: Table): Definition {
  const definition = known.get(table);
  if (definition) return definition;
  throw new UsageError(`${table.name} has no facade here. Define one, and join them with linkFacades.`);
}

/** What a record's methods get as `model`. Behind a power, that is never the bare model. */
function modelFor({ scope }: Setting, { model }: Definition): BaseScope {
  const { table, grant, adapter } = ownState(scope);
  const own = ownState(model);
  if (own.table === table) return scope;
  if (!grant) return derive(model, { ...own, adapter });
  const readable =
    grant.authority.scopeFor(own.table) ?? granted({ ...own, condition: NONE }, grant.authority, grant.power);
  return derive(model, { ...readable, adapter });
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
  const { grant, adapter } = ownState(setting.scope);
  // The record is in hand, so only the related model's power is left to ask.
  const from = { ...wholeTable(table, adapter), grant };
  const related = new StoredScope(narrowed(relatedState(from, relation), belongingTo(from, relation, row)));
  return wrap(setting, relation.many ? related : related.first().then((found) => found ?? null));
}

export function wrapRow(setting: Setting, table: Table, row: Row): object {
  const definition = definitionOf(setting, table);
  const record: Row = {};
  for (const field of definition.fields) if (row[field] !== undefined) record[field] = row[field];
  for (const relation of definition.relations)
    addMethod(record, relation.name, () => follow(setting, table, relation, row));
  for (const [name, method] of definition.methods) {
    addMethod(record, name, (...args) =>
      wrap(setting, method.call(record, { target: row, model: modelFor(setting, definition) }, ...args)),
    );
  }
  return finished(record);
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
  return finished(collection);
}

/** The model of which this has exactly the columns, as `{ ...target }` does. */
function copiedFrom({ known }: Setting, value: object): Table | undefined {
  if (!isPlainObject(value)) return undefined;
  return [...known.keys()].find(({ columns, relations }) => {
    const own = Object.keys(value).filter((name) => !relations.has(name));
    return own.length === columns?.size && own.every((name) => columns.has(name));
  });
}

function holdsData(value: unknown, seen: Set<unknown>): boolean {
  if (typeof value !== "object" || !value || seen.has(value) || ArrayBuffer.isView(value)) return false;
  seen.add(value);
  return (
    Boolean(Origin.table(value) ?? stateOf(value)) ||
    Object.values(value).some((part) => holdsData(part, seen))
  );
}

function* wrapIterator(setting: Setting, items: Iterable<unknown>): Generator {
  for (const item of items) yield wrap(setting, item);
}

async function* wrapAsyncIterator(setting: Setting, items: AsyncIterable<unknown>): AsyncGenerator {
  for await (const item of items) yield wrap(setting, item);
}

/** Puts every row and scope in a result behind its facade. `seen` lets a result refer to itself. */
export function wrap(setting: Setting, value: unknown, seen = new Map<object, unknown>()): unknown {
  if (typeof value !== "object" || !value) return value;
  if (seen.has(value)) return seen.get(value);
  if (isThenable(value)) return Promise.resolve(value).then((later) => wrap(setting, later));
  if (stateOf(value)) return collectionOf(setting, value as StoredScope);
  if (made.has(value)) return value;
  const table = Origin.table(value) ?? copiedFrom(setting, value);
  if (table) return wrapRow(setting, table, value as Row);
  const inner = (part: unknown): unknown => wrap(setting, part, seen);
  if (value instanceof Map) return new Map([...value].map(([key, part]) => [inner(key), inner(part)]));
  if (value instanceof Set) return new Set([...value].map(inner));
  if ("next" in value && Symbol.asyncIterator in value)
    return wrapAsyncIterator(setting, value as AsyncIterable<unknown>);
  if ("next" in value && Symbol.iterator in value) return wrapIterator(setting, value as Iterable<unknown>);
  if (!Array.isArray(value) && !isPlainObject(value)) {
    if (!holdsData(value, new Set())) return value;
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
