import { isDate } from "./realms.js";

/** A record as the run time sees it. */
export type Row = Record<string, unknown>;

/** Whether this is an object literal or parsed JSON, from any realm, as opposed to an array or class instance. */
export function isPlainObject(value: unknown): value is Row {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Object.prototype) return true;
  // Query-string parsers put one empty object between their results and null, which this also accepts.
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === "function";
}

/** Whether every object seems to have this name (`__proto__`, `constructor`, ...). No column or power may use one. */
export function isInheritedName(name: string): boolean {
  return name in Object.prototype;
}

export function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

export function uncapitalize(word: string): string {
  return word.charAt(0).toLowerCase() + word.slice(1);
}

export function toList<Item>(value: Item | readonly Item[]): readonly Item[] {
  return Array.isArray(value) ? value : [value as Item];
}

/** `map`, but it visits the holes of a sparse array. `Array.from` does too, at ten times the cost. */
export function mapEach<Item, Result>(items: readonly Item[], map: (item: Item) => Result): Result[] {
  const results: Result[] = [];
  for (let index = 0; index < items.length; index++) results.push(map(items[index] as Item));
  return results;
}

/**
 * Whether two column values are the same, looking inside dates, bytes, arrays and JSON. Records can lead back to
 * themselves, so for those give `met`, which keeps the pairs that have been looked into.
 */
export function isEqual(left: unknown, right: unknown, met?: Map<object, Set<object>>): boolean {
  if (left === right || Object.is(left, right)) return true;
  if (typeof left !== "object" || typeof right !== "object" || !left || !right) return false;
  if (isDate(left) || isDate(right)) return left.valueOf() === right.valueOf();
  if (met?.get(left)?.has(right)) return true;
  met?.set(left, (met.get(left) ?? new Set<object>()).add(right));
  const keys = Object.keys(left);
  return (
    Array.isArray(left) === Array.isArray(right) &&
    // A class instance may keep its value where no key shows it.
    (keys.length > 0 || Array.isArray(left) || (isPlainObject(left) && isPlainObject(right))) &&
    keys.length === Object.keys(right).length &&
    keys.every((key) => Object.hasOwn(right, key) && isEqual((left as Row)[key], (right as Row)[key], met))
  );
}

/** Adds methods to a class as if they had been written in it. */
export function addMethods(target: { readonly prototype: object }, methods: object): void {
  for (const [name, value] of Object.entries(methods)) {
    Object.defineProperty(target.prototype, name, { value, writable: true, configurable: true });
  }
}
