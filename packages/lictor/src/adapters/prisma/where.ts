import { quote, UsageError } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import { isDate } from "../../base/realms.js";
import type { Match } from "../../filter/condition.js";
import type { Table } from "../../filter/table.js";
import { type Extension, extensionOf } from "../../scope/extension.js";
import type { Predicate } from "../../scope/predicate.js";
import { asRanges } from "../align-times.js";
import { columnOf } from "../columns/column.js";

import { isShortPattern } from "../sql/comparisons.js";
import { tooManyValues } from "../sql/to-sql.js";
import { AnyNull } from "./nulls.js";
import { hasSomeWhere, pathWhere } from "./operators.js";
import { constant, toRawWhere } from "./raw.js";

export type TextTest = Match & { readonly column: string };

export function textTestOf(where: Predicate): TextTest | undefined {
  if (where.kind === "text") return { ...where, how: where.operator, ignoreCase: false };
  const extension = extensionOf(where);
  return extension?.kind === "match" ? extension : undefined;
}

/** Whether a test on SQLite is meant to ignore case. */
export function foldsCase(table: Table, { column, ignoreCase }: TextTest): boolean {
  return ignoreCase || columnOf(table, column).canonical === undefined;
}

/** The rows that SQLite's LIKE got right or wrong for one text match, whichever are fewer. */
export interface Correction {
  /** Selects the rows that truly match. */
  readonly keys: Predicate;
  /** What LIKE must also contain, when `keys` only rules out its mistakes. */
  readonly containing?: string;
}

export type Corrections = ReadonlyMap<Predicate, Correction>;

/** The database behind a client. */
export interface Provider {
  readonly dialect: "postgres" | "sqlite";
  /** Past this Prisma splits a query in several, which repeats rows under an OR and breaks paging. */
  readonly limit: number;
  readonly isD1: boolean;
  isCitext(table: Table, column: string): boolean;
}

interface Translation extends Provider {
  readonly corrections: Corrections | undefined;
  parameters: number;
}

const OPERATORS = { eq: "equals", ne: "not", lt: "lt", lte: "lte", gt: "gt", gte: "gte" };

/** Prisma's text filters are LIKE, which in SQLite ignores ASCII case, has no escape, and confuses U+FFFD to U+FFFF. */
export function needsCorrection(table: Table, test: TextTest): boolean {
  const { how, value } = test;
  const exact = !foldsCase(table, test);
  if (exact && how === "startsWith") return false;
  return value.length > 1000 || /[%_\uFFFD-\uFFFF]/.test(value) || (exact && /[a-z]/i.test(value));
}

/** The first text, in the order of code points, after all that begin with `prefix`. */
function successor(prefix: string): string | undefined {
  const points = [...prefix];
  while (points.at(-1) === "\u{10FFFF}") points.pop();
  const last = points.pop()?.codePointAt(0);
  return last === undefined
    ? last
    : points.join("") + String.fromCodePoint(last === 0xd7ff ? 0xe000 : last + 1);
}

function textMatch(table: Table, where: Predicate, test: TextTest, translation: Translation): Row {
  const { column, how: operator, value, ignoreCase } = test;
  translation.parameters++;
  if (translation.dialect === "postgres") {
    // Prisma casts the column to text first, which would make citext mind case here and nowhere else.
    const mode = (ignoreCase || translation.isCitext(table, column)) && { mode: "insensitive" };
    // In this mode `equals` is ILIKE, wildcards and all, whereas `in` compares lower(column).
    if (operator === "eq") return { [column]: { in: [value], ...mode } };
    const like = (text: string): Row => ({
      [column]: { [operator]: text.replace(/[\\%_]/g, "\\$&"), ...mode },
    });
    const { description } = columnOf(table, column);
    if (operator !== "endsWith" || description.type !== "char") return like(value);
    // LIKE may see the padding, which is no part of the value.
    if (value.endsWith(" ")) return constant(table, false);
    const { length = 1 } = description;
    translation.parameters += length;
    return { OR: Array.from({ length }, (_, spaces) => like(value + " ".repeat(spaces))) };
  }
  if (needsCorrection(table, test)) {
    const correction = translation.corrections?.get(where);
    if (!correction) {
      throw new UsageError(
        `On SQLite, Prisma has no exact condition for ${operator} on ${quote(column)} of ${table.name}. Read through the scope instead.`,
      );
    }
    const keys = translate(table, correction.keys, translation, true);
    return correction.containing === undefined
      ? keys
      : { AND: [{ [column]: { contains: correction.containing } }, keys] };
  }
  const isRange = operator === "startsWith" && !foldsCase(table, test);
  if (translation.isD1 && !isRange && !isShortPattern(`%${value}%`))
    throw new UsageError(
      `On D1, Prisma can match at most 48 bytes of text in ${quote(column)} of ${table.name}.`,
    );
  if (operator === "eq") {
    translation.parameters++;
    // To LIKE, `_` is any one further letter.
    return { AND: [{ [column]: { startsWith: value } }, { NOT: { [column]: { startsWith: `${value}_` } } }] };
  }
  if (!isRange) return { [column]: { [operator]: value } };
  const end = successor(value);
  translation.parameters++;
  return { [column]: end === undefined ? { gte: value } : { gte: value, lt: end } };
}

/**
 * `definite` asks for a condition that is never NULL. Prisma joins a to-one relation and negates it with a plain NOT,
 * which would drop the rows whose parent makes the condition NULL.
 */
function translate(table: Table, where: Predicate, translation: Translation, definite: boolean): Row {
  const leaf = (column: string, filter: Row): Row =>
    definite && columnOf(table, column).nullable ? { AND: [filter, { [column]: { not: null } }] } : filter;
  switch (where.kind) {
    case "constant":
      return constant(table, where.value);
    case "and":
    case "or": {
      const parts = where.operands.map((part) => translate(table, part, translation, definite));
      return where.kind === "or" ? { OR: parts } : allOf(parts);
    }
    case "compare":
      translation.parameters++;
      return leaf(where.column, { [where.column]: { [OPERATORS[where.operator]]: copy(where.value) } });
    case "in":
      if (typeof where.values[0] === "boolean")
        return translate(table, asComparisons(where), translation, definite);
      translation.parameters += where.values.length;
      return leaf(where.column, {
        [where.column]: { [where.negated ? "notIn" : "in"]: where.values.map(copy) },
      });
    case "null": {
      const { type } = columnOf(table, where.column).description;
      // A list's filter has no `not`.
      if (type === "array" && where.negated) return { NOT: { [where.column]: { equals: null } } };
      // A loaded row shows JSON's null and SQL's NULL alike.
      const nothing = type === "json" ? AnyNull : null;
      if (nothing) translation.parameters++;
      return { [where.column]: where.negated ? { not: nothing } : { equals: nothing } };
    }
    case "text": {
      const match = textMatch(table, where, textTestOf(where) as TextTest, translation);
      if (!where.negated) return leaf(where.column, match);
      const { nullable } = columnOf(table, where.column);
      return nullable ? { AND: [{ NOT: match }, { [where.column]: { not: null } }] } : { NOT: match };
    }
    case "related": {
      const { relation, negated } = where;
      const inner = translate(
        relation.target,
        where.where,
        translation,
        !relation.many && (definite || negated),
      );
      if (relation.many) return { [relation.name]: negated ? { none: inner } : { some: inner } };
      return negated ? { NOT: { [relation.name]: { is: inner } } } : { [relation.name]: { is: inner } };
    }
    case "raw": {
      const extension = extensionOf(where);
      if (extension) return translateExtension(table, where, extension, translation, definite);
      if (!where.negated && !definite) return toRawWhere(table, where.raw);
      throw new UsageError(
        `Prisma cannot give the exact opposite of whereRaw on ${table.name}, which every and NOT need. Write it as a filter.`,
      );
    }
  }
}

function translateExtension(
  table: Table,
  where: Extract<Predicate, { kind: "raw" }>,
  extension: Extension,
  translation: Translation,
  definite: boolean,
): Row {
  const { negated } = where;
  const form = negated ? "negated" : definite ? "definite" : "plain";
  const ofValue = (column: string, test: Row): Row => {
    if (!columnOf(table, column).nullable) return negated ? { NOT: test } : test;
    return negated
      ? { OR: [{ NOT: test }, { [column]: null }] }
      : { AND: [test, { [column]: { not: null } }] };
  };
  switch (extension.kind) {
    case "match":
      return ofValue(extension.column, textMatch(table, where, extension, translation));
    case "loadsAs": {
      const { column, values } = extension;
      return ofValue(column, translate(table, asRanges(column, values, false), translation, false));
    }
    case "hasSome":
      translation.parameters++;
      return hasSomeWhere(extension, form);
    case "path":
      translation.parameters += 4 * extension.path.length;
      return pathWhere(translation.dialect, extension, form);
    case "instant":
    case "firstOfEach":
      throw new UsageError("This test is only for an adapter that writes SQL.");
    case "ancestor":
      throw new UsageError(
        `Prisma has no condition for the ancestors of ${table.name}, which take queries of their own. Read through the scope instead.`,
      );
  }
}

/** One object when no two parts share a key, as a person would write it. Prisma reads that faster. */
function allOf(parts: Row[]): Row {
  const merged: Row = {};
  for (const part of parts) {
    for (const key of Object.keys(part)) {
      if (key in merged) return { AND: parts };
      merged[key] = part[key];
    }
  }
  return merged;
}

/** Prisma has no `in` for booleans. */
function asComparisons({ column, values, negated }: Extract<Predicate, { kind: "in" }>): Predicate {
  const operator = negated ? "ne" : "eq";
  const operands = [...new Set(values)].map(
    (value) => ({ kind: "compare", column, operator, value }) as const,
  );
  return { kind: negated ? "and" : "or", operands };
}

/** `condition()` hands the result to the user, who must not be able to change the scope's own Date through it. */
function copy(value: unknown): unknown {
  return isDate(value) ? new Date(value) : value;
}

/** A `where`, and about how many parameters it takes. */
export function toCounted(
  provider: Provider,
  table: Table,
  where: Predicate,
  corrections?: Corrections,
): { filter: Row; parameters: number } {
  const translation = { ...provider, corrections, parameters: 0 };
  const filter = translate(table, where, translation, false);
  if (translation.parameters > provider.limit) throw tooManyValues(table, provider.limit);
  return { filter, parameters: translation.parameters };
}

export function toWhere(provider: Provider, table: Table, where: Predicate, corrections?: Corrections): Row {
  return toCounted(provider, table, where, corrections).filter;
}
