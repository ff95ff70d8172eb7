import { isPlainObject, type Row } from "./objects.js";
import { isDate } from "./realms.js";
import { holdingGetters, standIns } from "./stand-ins.js";

/** What to do about each object inside a value. One that neither function answers for is looked into. */
export interface Replacing {
  /** What takes the object's place, which may be the object itself. */
  readonly swap?: (value: object) => object | undefined;
  /** A shallow copy to take its place, whose members are then replaced in turn. */
  readonly reshape?: (value: object) => object | undefined;
  /** Whether to look into an object even below a class instance. */
  readonly opens?: (value: object) => unknown;
  /** Hears of each object that is copied because something inside it is replaced. */
  readonly copied?: (copy: object, source: object) => void;
}

interface Place {
  /** What the members are read from, if they are looked at. */
  readonly source: object | undefined;
  readonly holders: object[];
  /** An instance may hold its ORM's whole client, so below one only arrays are looked into. */
  readonly isInInstance: boolean;
  result: object | undefined;
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function isOpaque(value: object): boolean {
  return isDate(value) || ArrayBuffer.isView(value);
}

function isCollection(value: object): value is unknown[] | Set<unknown> | Map<unknown, unknown> {
  return Array.isArray(value) || value instanceof Set || value instanceof Map;
}

function holdsValue(found: PropertyDescriptor): boolean {
  return "value" in found || holdingGetters.has(Reflect.get(found, "get") as object);
}

function membersOf(value: object): unknown[] {
  if (Array.isArray(value)) return Object.values(value);
  if (isCollection(value)) return value instanceof Map ? [...value].flat() : [...value];
  return Object.keys(value).map((name) =>
    holdsValue(Object.getOwnPropertyDescriptor(value, name) ?? {}) ? (value as Row)[name] : undefined,
  );
}

/** Most values are small, plain and hold nothing to replace. This tells so without allocating. */
function isSurelyKept(value: object, replacing: Replacing, depth: number): boolean {
  const other = replacing.swap?.(value) ?? replacing.reshape?.(value);
  if (other) return other === value;
  if (depth === 0 || standIns.has(value)) return false;
  if (Array.isArray(value)) {
    for (const item of Object.values(value))
      if (isObject(item) && !isSurelyKept(item, replacing, depth - 1)) return false;
    return true;
  }
  if (!isPlainObject(value)) return isOpaque(value);
  for (const name in value) {
    const member = value[name];
    if (isObject(member) && !isSurelyKept(member, replacing, depth - 1)) return false;
  }
  return true;
}

/** A getter may give a new object each time, so what is looked into must be what is copied. */
function readOnce(value: object): object {
  if (!isPlainObject(value)) return value;
  const own = Object.getOwnPropertyDescriptors(value);
  const getters = Object.keys(value).filter((name) => own[name]?.get);
  if (getters.length === 0) return value;
  for (const name of getters) own[name] = { value: value[name], enumerable: true };
  return Object.create(Object.getPrototypeOf(value) as object | null, own) as object;
}

function survey(root: object, { swap, reshape, opens }: Replacing): Map<object, Place> {
  const places = new Map<object, Place>();
  const visit = (value: object, isInInstance: boolean): Place => {
    const swapped = swap?.(value);
    const parts = standIns.get(value)?.parts;
    const reshaped = swapped || parts ? undefined : reshape?.(value);
    const opened = reshaped ?? parts ?? (opens?.(value) ? value : undefined);
    const isClosed = swapped ?? (!opened && (isOpaque(value) || (isInInstance && !Array.isArray(value))));
    const result = swapped === value ? undefined : (swapped ?? reshaped);
    const source = isClosed ? undefined : (opened ?? readOnce(value));
    const place = { source, holders: [], isInInstance: isInInstance && !opened, result };
    places.set(value, place);
    return place;
  };
  const placeOf = (value: object, isInInstance: boolean): Place => {
    const known = places.get(value);
    if (known && (isInInstance || !known.isInInstance)) return known;
    // One that was first met below an instance is looked into after all.
    places.delete(value);
    const place = visit(value, isInInstance);
    for (const holder of known?.holders ?? []) place.holders.push(holder);
    return place;
  };
  visit(root, false);
  // A Map's loop also reaches what is added during it.
  for (const [value, { source, isInInstance }] of places) {
    if (!source) continue;
    const inside = isInInstance || !(isCollection(source) || isPlainObject(source));
    for (const member of isPlainObject(source) ? Object.values(source) : membersOf(source))
      if (isObject(member)) placeOf(member, inside).holders.push(value);
  }
  return places;
}

/** An instance's private fields cannot be copied, so a method that reads one throws on the copy. */
function shellOf(source: object, { copied }: Replacing): object {
  if (isCollection(source))
    return Array.isArray(source)
      ? new Array<unknown>(source.length)
      : source instanceof Set
        ? new Set()
        : new Map();
  const shell = Object.create(Object.getPrototypeOf(source) as object | null) as object;
  copied?.(shell, source);
  return shell;
}

function fill(shell: object, source: object, replaced: (member: unknown) => unknown): void {
  if (source instanceof Map)
    for (const [key, item] of source) (shell as typeof source).set(replaced(key), replaced(item));
  else if (source instanceof Set) for (const item of source) (shell as typeof source).add(replaced(item));
  else if (Array.isArray(source))
    for (const [name, item] of Object.entries(source)) (shell as Row)[name] = replaced(item);
  else {
    for (const name of Reflect.ownKeys(source)) {
      const found = Object.getOwnPropertyDescriptor(source, name) as PropertyDescriptor;
      const { enumerable } = found;
      const isRead = holdsValue(found) || (enumerable && isPlainObject(source));
      const member = isRead && {
        value: replaced((source as Row)[name as string]),
        writable: true,
        configurable: true,
      };
      Object.defineProperty(shell, name, member ? { ...member, enumerable } : found);
    }
  }
}

/**
 * A value with some of the objects inside it replaced, at any depth of plain objects and collections, circles included.
 * Whatever leads to a replaced object is copied, and the rest keeps its identity.
 */
export function replaceInside<Value>(root: Value, replacing: Replacing): Value {
  if (!isObject(root) || isSurelyKept(root, replacing, 5)) return root;
  const places = survey(root, replacing);
  const changed = new Set([...places.values()].filter(({ result }) => result));
  for (const { holders } of changed) for (const holder of holders) changed.add(places.get(holder) as Place);
  const replaced = (member: unknown): unknown => {
    const place = places.get(member as object);
    if (!place || !changed.has(place)) return member;
    const standIn = standIns.get(member as object);
    return (place.result ??= standIn
      ? standIn.remake(replaced(standIn.parts[0]) as object, replaced(standIn.parts[1]))
      : shellOf(place.source as object, replacing));
  };
  for (const [value, place] of places) {
    if (place.source && changed.has(place) && place.source !== standIns.get(value)?.parts)
      fill(replaced(value) as object, place.source, replaced);
  }
  return replaced(root) as Value;
}
