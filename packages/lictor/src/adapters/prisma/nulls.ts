/**
 * Prisma 6 takes `Prisma.DbNull` only from the very copy of its runtime that the client loaded, of which there are a
 * dozen, and a client does not lead to it. Every version sends what `toJSON` returns as it is, and this is what it
 * would have sent.
 */
function nullMarker(value: string): object {
  return Object.freeze({ toJSON: () => ({ $type: "Enum", value }) });
}

/** SQL's NULL in a JSON column. */
export const DbNull = nullMarker("DbNull");

/** SQL's NULL or JSON's null. */
export const AnyNull = nullMarker("AnyNull");
