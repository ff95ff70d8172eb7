import { quote, UsageError } from "../base/errors.js";
import { isPlainObject, type Row } from "../base/objects.js";
import { ALL, type Condition, hasSome, lineage, related } from "./condition.js";
import type { Grammar } from "./grammar.js";
import { checkLimits } from "./limits.js";
import { acceptValue, malformed, negation, parseEach, parseEquality } from "./parse.js";
import type { Column, Relation, Table } from "./table.js";

const MAX_STEPS = 16;

/** Such a step is a position in a list or a key of an object, and each one doubles the paths to try. */
const MAX_POSITIONS = 3;

/** What no database's path syntax can quote, and numbers that only some would take for a position. */
const UNSAFE_STEP = /^$|["\\\p{Cc}\p{Surrogate}]|^\s*[+-]\d+$|^\s+\d+$|^0\d+$|^\d{10,}$/u;

export function isPosition(step: string): boolean {
  return /^\d+$/.test(step);
}

function readPath(table: Table, { name, type, refusesPath }: Column, given: unknown): string[] {
  if (type !== "json") malformed(table, name, "is not JSON, so it takes no path");
  if (refusesPath) malformed(table, name, refusesPath);
  if (!Array.isArray(given) || given.length === 0 || given.length > MAX_STEPS)
    malformed(table, name, `needs a list of 1 to ${MAX_STEPS} keys for path`);
  const path = Array.from(given, (step: unknown) => {
    const text = Number.isInteger(step) ? String(step) : step;
    if (typeof text === "string" && !UNSAFE_STEP.test(text)) return text;
    return malformed(
      table,
      name,
      "takes in its path only plain positions, and keys without quotes or backslashes",
    );
  });
  if (path.filter(isPosition).length > MAX_POSITIONS)
    malformed(table, name, `takes at most ${MAX_POSITIONS} positions in its path`);
  return path;
}

function atPath(table: Table, column: Column, path: readonly string[], value: unknown): Condition {
  const isText = typeof value === "string" && column.accept([value]) !== undefined;
  if (!isText && typeof value !== "boolean" && !Number.isFinite(value))
    malformed(table, column.name, "compares a path with a string, number or boolean");
  const size = (path.length + 1) * 2 ** path.filter(isPosition).length;
  return { kind: "path", column, path, value: value as string, size, depth: 0, needsDatabase: true };
}

function someAncestor(relation: Relation, operand: Condition, trusted?: boolean): Condition {
  return related(relation, lineage(relation, operand, ALL, trusted));
}

function isQuantifier({ target }: Relation, key: string): boolean {
  const isOwnName = target.columns?.has(key) || target.relations.has(key);
  return (key === "someAncestor" || key === "everyAncestor") && !isOwnName;
}

export function storedGrammar(isTranslated: boolean): Grammar {
  const require: Grammar["require"] = (table, operator) => {
    if (isTranslated) return;
    throw new UsageError(
      `The adapter of ${table.name} cannot filter by ${quote(operator)}: it does not declare extendedFilters.`,
    );
  };
  return {
    isTranslated,
    require,
    membership(table, { name, items }, operator, value) {
      if (operator !== "has" && operator !== "hasSome") return undefined;
      if (!items || items.operators === "none") malformed(table, name, "is not an array of comparable items");
      require(table, operator);
      const listed = operator === "has" ? [value] : value;
      if (!Array.isArray(listed)) malformed(table, name, "needs an array for hasSome");
      const values = Array.from(listed, (item) => acceptValue(table, items, item));
      return hasSome(table.columns?.get(name) as Column, values);
    },
    path(table, column, operator, all, parsing) {
      const path = readPath(table, column, all.path);
      require(table, "path");
      if (operator === "path")
        return Object.keys(all).length > 1
          ? ALL
          : malformed(table, column.name, "has no operator beside path");
      return parseEquality(table, column.name, operator, all[operator], parsing, (value) => {
        const leaf = atPath(table, column, path, value);
        checkLimits(table, 0, (parsing.size += leaf.size - 1));
        return leaf;
      });
    },
    ancestors(table, relation, value, parsing, some) {
      if (!isPlainObject(value) || !("someAncestor" in value || "everyAncestor" in value)) return undefined;
      const quantifier = Object.keys(value).find((key) => isQuantifier(relation, key));
      if (quantifier === undefined) return undefined;
      if (relation.target !== table || relation.many || relation.columns.length === 0)
        malformed(
          table,
          relation.name,
          `takes no ${quantifier}, which needs a relation to the row's own parent`,
        );
      require(table, quantifier);
      return parseEach(table, relation.name, value, (key, operand) => {
        if (!isQuantifier(relation, key)) return some({ [key]: operand } satisfies Row);
        return key === "someAncestor"
          ? some(operand, false, someAncestor)
          : negation(parsing, () => some(operand, true, someAncestor));
      });
    },
  };
}
