// Jest runs code in a realm of its own, in which `instanceof` refuses what Node itself or a native driver has made.

const { toString } = Object.prototype;

/** Whether this is a Date, from any realm. */
export function isDate(value: unknown): value is Date {
  if (value instanceof Date) return true;
  if (typeof value !== "object" || toString.call(value) !== "[object Date]") return false;
  // Any object can give itself that tag, but a Date has no need to.
  return !(Symbol.toStringTag in (value as object));
}

/** Whether this is a Uint8Array or a Buffer, from any realm. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
}
