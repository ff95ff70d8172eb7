/** Drizzle's name for an object's class, such as "PgView". Unlike `constructor.name`, it survives minifying. */
export function kindOf(entity: unknown): string {
  const prototype = Object.getPrototypeOf(entity ?? {}) as { constructor?: Record<symbol, string> } | null;
  return prototype?.constructor?.[Symbol.for("drizzle:entityKind")] ?? "";
}

/** Whether a column is of a `customType`, whose values pass through the application's code. */
export function isCustom(column: object): boolean {
  return kindOf(column).endsWith("CustomColumn");
}
