import { type Issue, PowerlessError, quote, UsageError } from "../base/errors.js";
import type { Row } from "../base/objects.js";
import { requireReason } from "../base/reason.js";
import { shared } from "../base/shared.js";
import type { Relation } from "../filter/table.js";
import type { FieldAction } from "../scope/authority.js";
import { copyOf } from "../base/copy.js";
import { presentLive } from "../scope/masking/present.js";
import { hasLoaded, liveRecords } from "./family.js";
import { type Operation, surely } from "./judge.js";
import type { LiveRecord } from "./live-record.js";
import { pick } from "./pick.js";
import type { Mode } from "./record-type.js";
import { loadRelation, relationOf, showsLoaded, visibleAmongLoaded } from "./relations.js";
import { destroy, increment, reload, save, toggle, touch, validate } from "./writes.js";

const proxies = /* @__PURE__ */ shared("restricted", () => ({
  implicit: new WeakMap<LiveRecord, object>(),
  explicit: new WeakMap<LiveRecord, object>(),
}));

function liveOf(record: unknown): LiveRecord {
  const live = liveRecords.get(record as object);
  if (!live) throw new UsageError("Call a restricted record's methods on it, without detaching them.");
  return live;
}

function modeOf(record: object): Mode {
  return proxies.explicit.get(liveOf(record)) === record ? "explicit" : "implicit";
}

function requireAction(action: unknown): FieldAction {
  if (action === "view" || action === "create" || action === "update") return action;
  throw new UsageError('The actions on a field are "view", "create" and "update".');
}

function shaped(relation: Relation, related: readonly LiveRecord[], mode: Mode): unknown {
  const records = related.map((live) => proxyOf(live, mode));
  return relation.many ? records : (records[0] ?? null);
}

/** The run-time half of `RecordMethods`. An instance is only ever a proxy's target, and holds nothing to inspect. */
class RestrictedRecord {
  get $mode(): Mode {
    return modeOf(this);
  }

  $implicit(): object {
    return proxyOf(liveOf(this), "implicit");
  }

  $explicit(): object {
    return proxyOf(liveOf(this), "explicit");
  }

  async $preload(): Promise<this> {
    await liveOf(this).family.preload();
    return this;
  }

  $attributes(): Row {
    const live = liveOf(this);
    const entries = live.fields("view").map((field) => [field, copyOf(live.read(field))]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Row;
  }

  async $related(name: string): Promise<unknown> {
    const live = liveOf(this);
    const relation = relationOf(live, name);
    return shaped(relation, await loadRelation(live, relation), modeOf(this));
  }

  $viewable(): boolean {
    return liveOf(this).may("view");
  }

  $creatable(): boolean {
    return liveOf(this).may("create");
  }

  $updatable(): boolean {
    return liveOf(this).may("update");
  }

  $destroyable(): boolean {
    return liveOf(this).may("destroy");
  }

  $actions(): Operation[] {
    const live = liveOf(this);
    if (live.isNew) return surely(() => live.may("create")) ? ["create"] : [];
    return (["view", "update", "destroy"] as const).filter((operation) => live.may(operation));
  }

  $fields(action: unknown): string[] {
    return liveOf(this).fields(requireAction(action));
  }

  $can(action: unknown, field: string): boolean {
    return liveOf(this).can(requireAction(action), field);
  }

  $pick(body: unknown): Row {
    const { judge, table, row, isNew } = liveOf(this);
    return pick(judge, table, isNew ? "create" : "update", body, row);
  }

  $assign(data: unknown): this {
    liveOf(this).assign(data);
    return this;
  }

  $changes(): Row {
    const live = liveOf(this);
    const entries = Object.entries(live.changes()).map(([field, to]) => {
      const known = !live.isNew && live.can("view", field);
      return [field, { from: known ? copyOf(live.row[field]) : undefined, to }];
    });
    // What the application put into a new record may be as hidden as what is stored.
    return Object.fromEntries(
      entries.filter(([field]) => !live.isNew || live.can("view", field as string)),
    ) as Row;
  }

  $changed(): boolean {
    return Object.keys(liveOf(this).changes()).length > 0;
  }

  $revert(): this {
    liveOf(this).revert();
    return this;
  }

  async $validate(): Promise<readonly Issue[]> {
    return validate(liveOf(this));
  }

  async $save(): Promise<this> {
    await save(liveOf(this));
    return this;
  }

  async $update(data: unknown): Promise<this> {
    await save(liveOf(this), data ?? null);
    return this;
  }

  async $destroy(): Promise<this> {
    await destroy(liveOf(this));
    return this;
  }

  async $reload(): Promise<this> {
    await reload(liveOf(this));
    return this;
  }

  async $increment(field: string, by: unknown = 1): Promise<this> {
    await increment(liveOf(this), field, by);
    return this;
  }

  async $toggle(field: string): Promise<this> {
    await toggle(liveOf(this), field);
    return this;
  }

  async $touch(field = "updatedAt"): Promise<this> {
    await touch(liveOf(this), field);
    return this;
  }

  insecure(reason: unknown): Row {
    requireReason(reason, "insecure()");
    return liveOf(this).row;
  }

  /** Node looks past a proxy to its target. Logging must not throw, so what is undecided is left out. */
  [Symbol.for("nodejs.util.inspect.custom")](): Row {
    const live = liveRecords.get(this);
    if (!live) return {};
    const shown: Row = {};
    for (const name of namesOf(live)) {
      surely(() => {
        if (isShown(live, name)) shown[name] = valueOf(live, name, modeOf(this));
        return true;
      });
    }
    return shown;
  }
}

function namesOf({ table, columns }: LiveRecord): string[] {
  return [...columns, ...table.relations.keys()];
}

/** Whether this is one of the record's own properties: a viewable field, or a relation that it came with. */
function isShown(live: LiveRecord, name: string | symbol): name is string {
  const { table, judge } = live;
  if (typeof name !== "string") return false;
  if (table.columns?.has(name)) return live.can("view", name) && live.read(name) !== undefined;
  const relation = table.relations.get(name);
  if (!relation || !hasLoaded(live, relation) || judge.scope(relation.target, "view") === undefined)
    return false;
  return showsLoaded(live, relation);
}

function valueOf(live: LiveRecord, name: string, mode: Mode): unknown {
  const { table, judge } = live;
  const relation = table.relations.get(name);
  if (relation && !hasLoaded(live, relation)) return undefined;
  if (relation ? showsLoaded(live, relation) : live.can("view", name)) {
    return relation ? shaped(relation, visibleAmongLoaded(live, relation), mode) : live.read(name);
  }
  if (mode === "implicit") return undefined;
  const power = judge.scope(table, "view")?.grant?.power;
  throw new PowerlessError(`No power to view ${quote(name)} of this ${table.name}.`, power, name);
}

function refuse(): never {
  throw new UsageError("A restricted record's fields can be read and assigned, and nothing else.");
}

/** The proxy of a record in one mode. Both modes share the row and its changes. */
export function proxyOf(live: LiveRecord, mode: Mode): object {
  const known = proxies[mode].get(live);
  if (known) return known;
  const { table } = live;
  const isField = (name: string | symbol): name is string =>
    typeof name === "string" && (table.columns?.has(name) === true || table.relations.has(name));

  const proxy: object = new Proxy(new RestrictedRecord(), {
    get: (target, name) => (isField(name) ? valueOf(live, name, mode) : Reflect.get(target, name, proxy)),
    set(_target, name, value): boolean {
      if (typeof name !== "string") refuse();
      live.assign({ [name]: value });
      return true;
    },
    has: (target, name) => (isField(name) ? isShown(live, name) : name in target),
    ownKeys: () => namesOf(live).filter((name) => isShown(live, name)),
    getOwnPropertyDescriptor: (_target, name) =>
      isShown(live, name)
        ? { value: valueOf(live, name, mode), writable: true, enumerable: true, configurable: true }
        : undefined,
    defineProperty: refuse,
    deleteProperty: refuse,
    setPrototypeOf: refuse,
    preventExtensions: refuse,
  });
  // A copy, since a definition may hand its argument back out.
  presentLive(proxy, table, live.judge.authority, () => live.whole());
  liveRecords.set(proxy, live);
  proxies[mode].set(live, proxy);
  return proxy;
}
