/** Drizzle's name for an object's class, such as "PgView". Unlike `constructor.name`, it survives minifying. */
export function kindOf(entity: unknown): string {
  const prototype = Object.getPrototypeOf(entity ?? {}) as { constructor?: Record<symbol, string> } | null;
  return prototype?.constructor?.[Symbol.for("drizzle:entityKind")] ?? "";
}
