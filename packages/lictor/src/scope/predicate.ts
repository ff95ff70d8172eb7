import { withoutRepeats } from "../filter/assume.js";
import {
  both,
  type Condition,
  oneOf,
  or,
  type Ordering,
  related,
  type Sight,
  type TextMatch,
} from "../filter/condition.js";
import { gatherRelations } from "../filter/gather.js";
import type { Column, Relation } from "../filter/table.js";
import { extended } from "./extension.js";

/**
 * What an adapter translates. Negation is already pushed down to the leaves and NULL rows are spelt out, so each node
 * maps to SQL word for word and SQL's third truth value can do no harm. A junction has at least two operands, a list
 * at least one value, no value is null, and a constant is only ever a whole predicate.
 */
export type Predicate =
  | { readonly kind: "constant"; readonly value: boolean }
  | { readonly kind: "and" | "or"; readonly operands: readonly Predicate[] }
  | {
      readonly kind: "compare";
      readonly column: string;
      readonly operator: "eq" | "ne" | Ordering;
      readonly value: unknown;
    }
  | {
      readonly kind: "in";
      readonly column: string;
      readonly values: readonly unknown[];
      readonly negated: boolean;
    }
  | { readonly kind: "null"; readonly column: string; readonly negated: boolean }
  | {
      /** The value is literal text: the adapter escapes it. */
      readonly kind: "text";
      readonly column: string;
      readonly operator: TextMatch;
      readonly value: string;
      readonly negated: boolean;
    }
  | {
      /** EXISTS, or NOT EXISTS, a related row that matches `where`. */
      readonly kind: "related";
      readonly relation: Relation;
      readonly where: Predicate;
      readonly negated: boolean;
    }
  | {
      /** The user's own condition. It needs parentheses, and negated means `IS NOT TRUE`. */
      readonly kind: "raw";
      readonly raw: unknown;
      readonly negated: boolean;
    };

const OPPOSITE = { eq: "ne", lt: "gte", lte: "gt", gt: "lte", gte: "lt" } as const;

/** A caller's clause travels as the one operand of an `and`, so that its sight outlasts any rewriting of the clause. */
export function sightOf(where: Predicate): Sight | undefined {
  return (where as { readonly sight?: Sight }).sight;
}

export function toPredicate(condition: Condition, negated = false): Predicate {
  const { sight } = condition;
  const predicate = translate(condition, negated);
  return sight ? ({ kind: "and", operands: [predicate], sight } as Predicate) : predicate;
}

function translate(condition: Condition, negated: boolean): Predicate {
  switch (condition.kind) {
    case "all":
    case "none":
      return { kind: "constant", value: (condition.kind === "all") !== negated };
    case "not":
      return toPredicate(condition.operand, !negated);
    case "and":
    case "or": {
      const { kind, operands, needsDatabase } = condition;
      const shorter =
        (kind === "or" ? asList(operands) : needsDatabase && withoutRepeats(operands)) ||
        gatherRelations(kind, operands);
      if (shorter) return toPredicate(shorter, negated);
      const parts = operands.map((operand) => toPredicate(operand, negated));
      return junction((kind === "and") !== negated ? "and" : "or", parts);
    }
    case "isNull":
      return { kind: "null", column: condition.column.name, negated };
    case "lineage": {
      const { relation, operand, onward } = condition;
      return toPredicate(or([operand, both(onward, related(relation, condition))]), negated);
    }
    case "match": {
      const { column, how, value, ignoreCase } = condition;
      return extended({ kind: "match", column: column.name, how, value, ignoreCase }, negated);
    }
    case "hasSome":
      return extended({ kind: "hasSome", column: condition.column.name, values: condition.values }, negated);
    case "path": {
      const { column, path, value } = condition;
      return extended({ kind: "path", column: column.name, path, value }, negated);
    }
    case "related":
      if (condition.operand.kind === "lineage") {
        const { relation, operand, onward } = condition.operand;
        const walk = { relation, where: toPredicate(operand), onward: toPredicate(onward) };
        if (relation === condition.relation) return extended({ kind: "ancestor", ...walk }, negated);
      }
      return {
        kind: "related",
        relation: condition.relation,
        where: toPredicate(condition.operand),
        negated,
      };
    case "raw":
      return { kind: "raw", raw: condition.raw, negated };
    case "in": {
      const { column, values } = condition;
      return withNulls(column, negated, { kind: "in", column: column.name, values, negated });
    }
    case "contains":
    case "startsWith": {
      const { kind: operator, column, value } = condition;
      return withNulls(column, negated, { kind: "text", column: column.name, operator, value, negated });
    }
    default: {
      const { kind, column, value } = condition;
      const operator = negated ? OPPOSITE[kind] : kind;
      return withNulls(column, negated, { kind: "compare", column: column.name, operator, value });
    }
  }
}

/** Dropping repeated relation filters can settle a part, and an adapter takes no constant inside a junction. */
function junction(kind: "and" | "or", parts: readonly Predicate[]): Predicate {
  if (!parts.some((part) => part.kind === "constant")) return { kind, operands: parts };
  const deciding = parts.find((part) => part.kind === "constant" && part.value === (kind === "or"));
  const operands = parts.filter((part) => part.kind !== "constant");
  return deciding ?? (operands.length > 1 ? { kind, operands } : (operands[0] ?? (parts[0] as Predicate)));
}

/** Many alternatives for one column as a list, which a database plans far more quickly. */
function asList(operands: readonly Condition[]): Condition | undefined {
  const [first] = operands;
  if (operands.length < 16 || first?.kind !== "eq") return undefined;
  const values = operands.flatMap((part) =>
    part.kind === "eq" && part.column === first.column && part.sight?.rule === first.sight?.rule
      ? [part.value]
      : [],
  );
  return values.length === operands.length
    ? { ...oneOf(first.column, values), sight: first.sight }
    : undefined;
}

/** No comparison holds for NULL, so the complement of one has to ask for those rows. */
function withNulls(column: Column, negated: boolean, comparison: Predicate): Predicate {
  if (!negated || !column.nullable) return comparison;
  return { kind: "or", operands: [comparison, { kind: "null", column: column.name, negated: false }] };
}
