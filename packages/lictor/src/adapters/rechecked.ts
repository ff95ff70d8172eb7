import type { Predicate } from "../scope/predicate.js";
import type { Dialect } from "./dialect.js";

/**
 * A write's filter, in a form that holds after waiting for a row. PostgreSQL then tests the row's new version, but takes
 * the answer of a NOT EXISTS that it planned as a join from the old one. It plans no join under an OR, and "or no
 * related row at all" adds no row.
 */
export function rechecked(dialect: Dialect | undefined, where: Predicate): Predicate {
  if (dialect === "sqlite" || dialect === "mysql") return where;
  if (where.kind === "and")
    return { ...where, operands: where.operands.map((part) => rechecked(dialect, part)) };
  if (where.kind !== "related" || !where.negated) return where;
  return { kind: "or", operands: [where, { ...where, where: { kind: "constant", value: true } }] };
}
