import { isPlainObject } from "./objects.js";
import { isBytes, isDate } from "./realms.js";

/** A value that can be changed in place without touching the original. Class instances are shared. */
export function copyOf(value: unknown): unknown {
  if (isDate(value)) return new Date(value);
  if (isBytes(value)) return Uint8Array.prototype.slice.call(value);
  if (Array.isArray(value)) return value.map(copyOf);
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, copyOf(member)]));
}
