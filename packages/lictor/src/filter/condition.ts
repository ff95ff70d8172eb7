import { shared } from "../base/shared.js";
import type { Column, Relation } from "./table.js";

export type Ordering = "lt" | "lte" | "gt" | "gte";
export type TextMatch = "contains" | "startsWith";

/** Facts about a whole subtree, kept on each node so that asking costs nothing. */
interface Measured {
  /** How many values and clauses it holds. */
  readonly size: number;
  readonly depth: number;
  /** Whether only the database can decide it. */
  readonly needsDatabase: boolean;
  /** Only on a caller's comparison or relation filter, for an adapter that may ask it in a query of its own. */
  readonly sight?: Sight | undefined;
}

/** Where a caller's clause may look: at the rows of its table that match both. On others its answer is never used. */
export interface Sight {
  readonly rule: Condition;
  readonly shown: Condition;
}

/** A comparison with literal text. */
export interface Match {
  readonly how: TextMatch | "endsWith" | "eq";
  readonly value: string;
  readonly ignoreCase: boolean;
}

export type Leaf =
  | { readonly kind: "eq"; readonly column: Column; readonly value: unknown }
  | { readonly kind: Ordering; readonly column: Column; readonly value: unknown }
  | { readonly kind: TextMatch; readonly column: Column; readonly value: string }
  | { readonly kind: "in"; readonly column: Column; readonly values: readonly unknown[] }
  | { readonly kind: "isNull"; readonly column: Column }
  /** `endsWith`, or a match that ignores case. It is no `eq`, so nothing takes its value for the row's. */
  | ({ readonly kind: "match"; readonly column: Column } & Match)
  | { readonly kind: "hasSome"; readonly column: Column; readonly values: readonly unknown[] }
  | {
      readonly kind: "path";
      readonly column: Column;
      readonly path: readonly string[];
      readonly value: string | number | boolean;
    };

/**
 * A parsed filter. Logic is two-valued: a comparison with NULL is false, and `not` is the exact complement.
 * The constructors below fold constants, so `all` and `none` only ever stand alone or directly under `related`.
 */
export type Condition = Measured &
  (
    | { readonly kind: "all" | "none" }
    | { readonly kind: "and" | "or"; readonly operands: readonly Condition[] }
    | { readonly kind: "not"; readonly operand: Condition }
    | Leaf
    | {
        /** Some related row matches `operand`. */
        readonly kind: "related";
        readonly relation: Relation;
        readonly operand: Condition;
        /** The operand is a scope that came out of a power, so its field rules are already applied. */
        readonly trusted: boolean;
      }
    | {
        /**
         * The row matches `operand`, or it matches `onward` and the same holds for its parent. Only ever found under
         * `related` by the same relation, which makes it "some ancestor" while `related` stays a single step.
         */
        readonly kind: "lineage";
        readonly relation: Relation;
        readonly operand: Condition;
        readonly onward: Condition;
        readonly trusted: boolean;
      }
    | { readonly kind: "raw"; readonly raw: unknown }
  );

function constant(kind: "all" | "none"): Condition {
  // Constants are recognised by identity.
  return shared(kind, () => ({ kind, size: 0, depth: 0, needsDatabase: false }));
}

export const ALL: Condition = /* @__PURE__ */ constant("all");
export const NONE: Condition = /* @__PURE__ */ constant("none");

function junction(kind: "and" | "or", conditions: readonly Condition[]): Condition {
  const neutral = kind === "and" ? ALL : NONE;
  const operands: Condition[] = [];
  for (const condition of conditions) {
    if (condition === neutral) continue;
    if (condition === ALL || condition === NONE) return condition;
    if (condition.kind !== kind) operands.push(condition);
    else for (const operand of condition.operands) operands.push(operand);
  }
  if (operands.length < 2) return operands[0] ?? neutral;
  let size = 0;
  let depth = 0;
  let needsDatabase = false;
  for (const operand of operands) {
    size += operand.size;
    depth = Math.max(depth, operand.depth);
    needsDatabase ||= operand.needsDatabase;
  }
  return { kind, operands, size, depth: depth + 1, needsDatabase };
}

export function and(conditions: readonly Condition[]): Condition {
  return junction("and", conditions);
}

export function or(conditions: readonly Condition[]): Condition {
  return junction("or", conditions);
}

export function both(left: Condition, right: Condition): Condition {
  return left === ALL ? right : right === ALL ? left : and([left, right]);
}

export function not(operand: Condition): Condition {
  if (operand === ALL) return NONE;
  if (operand === NONE) return ALL;
  if (operand.kind === "not") return operand.operand;
  return {
    kind: "not",
    operand,
    size: operand.size,
    depth: operand.depth,
    needsDatabase: operand.needsDatabase,
  };
}

export function equals(column: Column, value: unknown): Condition {
  return { kind: "eq", column, value, size: 1, depth: 0, needsDatabase: !column.canonical };
}

export function ordered(kind: Ordering, column: Column, value: unknown): Condition {
  return { kind, column, value, size: 1, depth: 0, needsDatabase: !column.canonical || !column.compare };
}

export function textMatch(kind: TextMatch, column: Column, value: string, needsDatabase: boolean): Condition {
  return { kind, column, value, size: 1, depth: 0, needsDatabase };
}

export function match(column: Column, text: Match, needsDatabase: boolean): Condition {
  return { kind: "match", column, ...text, size: 1, depth: 0, needsDatabase };
}

export function hasSome(column: Column, values: readonly unknown[]): Condition {
  if (values.length === 0) return NONE;
  const needsDatabase = !column.items?.canonical;
  return { kind: "hasSome", column, values, size: values.length, depth: 0, needsDatabase };
}

export function oneOf(column: Column, values: readonly unknown[]): Condition {
  if (values.length === 0) return NONE;
  return { kind: "in", column, values, size: values.length, depth: 0, needsDatabase: !column.canonical };
}

export function isNull(column: Column): Condition {
  return column.nullable ? { kind: "isNull", column, size: 1, depth: 0, needsDatabase: false } : NONE;
}

export function related(relation: Relation, operand: Condition, trusted = false): Condition {
  if (operand === NONE) return NONE;
  const { size, depth } = operand;
  return {
    kind: "related",
    relation,
    operand,
    trusted,
    size: size + 1,
    depth: depth + 1,
    needsDatabase: true,
  };
}

export function lineage(
  relation: Relation,
  operand: Condition,
  onward: Condition,
  trusted = false,
): Condition {
  if (operand === NONE || operand === ALL) return operand;
  const size = operand.size + onward.size + 1;
  const depth = Math.max(operand.depth, onward.depth) + 1;
  return { kind: "lineage", relation, operand, onward, trusted, size, depth, needsDatabase: true };
}

export function raw(condition: unknown): Condition {
  return { kind: "raw", raw: condition, size: 1, depth: 0, needsDatabase: true };
}

/** The clauses that must all hold. */
export function conjuncts(condition: Condition): readonly Condition[] {
  return condition.kind === "and" ? condition.operands : [condition];
}

/** The comparisons, relations and raw clauses that a condition combines, all of them about rows of one table. */
export function clausesOf(condition: Condition): readonly Condition[] {
  if (condition.kind === "not") return clausesOf(condition.operand);
  if (condition.kind === "lineage") return [condition.operand, condition.onward].flatMap(clausesOf);
  return "operands" in condition ? condition.operands.flatMap(clausesOf) : [condition];
}

/** The row's own columns that a condition is known to read, join columns included. */
export function columnsRead(condition: Condition): string[] {
  if ("column" in condition) return [condition.column.name];
  const names = clausesOf(condition).flatMap((clause) =>
    "column" in clause ? clause.column.name : "relation" in clause ? clause.relation.columns : [],
  );
  return [...new Set(names)];
}
