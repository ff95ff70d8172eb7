import { isPlainObject, type Row } from "./objects.js";

/** Deeper than any column takes. */
const MAX_DEPTH = 100;

/** An instance of an ordinary class, as opposed to a Date, Map, promise, list or FormData. */
function isOrdinary(value: unknown): value is Row {
  return Object.prototype.toString.call(value) === "[object Object]";
}

/** Whether an object is nothing but its own properties: a plain one, or an instance of a class with no methods or getters. */
function isOnlyData(value: unknown): value is Row {
  if (isPlainObject(value)) return true;
  if (!isOrdinary(value)) return false;
  for (let owner: unknown = value; !isPlainObject(owner);) {
    owner = Object.getPrototypeOf(owner);
    if (Reflect.ownKeys(owner as object).some((key) => key !== "constructor")) return false;
  }
  return true;
}

/**
 * Whether this can be the data of a write, such as a DTO. Only its own properties are read, so an instance that keeps
 * all its values behind methods or getters is refused rather than taken for empty.
 */
export function isWriteData(value: unknown): value is Row {
  return isOnlyData(value) || (isOrdinary(value) && Object.keys(value).length > 0);
}

/** A value with the DTOs inside it made plain, as a JSON column wants them. One that contains itself still does. */
export function withPlainObjects(value: unknown, copies = new Map<unknown, unknown>(), depth = 0): unknown {
  if (depth > MAX_DEPTH || (!Array.isArray(value) && !isOnlyData(value))) return value;
  if (!copies.has(value)) {
    const plain = (member: unknown): unknown => withPlainObjects(member, copies, depth + 1);
    copies.set(value, value);
    copies.set(
      value,
      Array.isArray(value)
        ? value.map(plain)
        : Object.fromEntries(Object.entries(value).map(([key, member]) => [key, plain(member)])),
    );
  }
  return copies.get(value);
}
