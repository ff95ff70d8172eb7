import type { Row } from "../base/objects.js";
import type { Match, Ordering } from "../filter/condition.js";
import type { Relation, Table } from "../filter/table.js";
import type { Order } from "./adapter.js";
import type { Predicate } from "./predicate.js";

/**
 * A test that `Predicate` has no kind for. That union is closed, since other people's adapters switch over it, so these
 * travel as `raw` nodes, and only to adapters that ask for them. Negated, each is its exact opposite.
 */
export type Extension =
  | ({ readonly kind: "match"; readonly column: string } & Match)
  | { readonly kind: "hasSome"; readonly column: string; readonly values: readonly unknown[] }
  | {
      readonly kind: "path";
      readonly column: string;
      readonly path: readonly string[];
      readonly value: string | number | boolean;
    }
  | {
      /** Some ancestor matches `where`, and those on the way to it match `onward`. */
      readonly kind: "ancestor";
      readonly relation: Relation;
      readonly where: Predicate;
      readonly onward: Predicate;
    }
  | {
      /** The time, cut to milliseconds, is one of these. */
      readonly kind: "loadsAs";
      readonly column: string;
      readonly values: readonly Date[];
    }
  | {
      /** Compares a time as it is stored, and not as it loads. */
      readonly kind: "instant";
      readonly column: string;
      readonly operator: Ordering;
      readonly value: Date;
      /** Absent for none, as with every time that JavaScript wrote. */
      readonly microseconds: number | undefined;
    }
  | {
      /** The row is on the page that its parent has of the rows matching `where`. Only ever a whole predicate. */
      readonly kind: "firstOfEach";
      readonly by: readonly string[];
      /** The values of `by` for each parent. */
      readonly parents: readonly Row[];
      readonly where: Predicate;
      readonly orderBy: readonly Order[];
      readonly limit: number;
      readonly offset: number | undefined;
    };

const MARK = Symbol.for("lictor.extension");

/** What a `raw` node holds for an extension. */
export function marked(extension: Extension): object {
  return { [MARK]: extension };
}

export function extended(extension: Extension, negated = false): Predicate {
  return { kind: "raw", raw: marked(extension), negated };
}

export function extensionOf(where: Predicate): Extension | undefined {
  return where.kind === "raw" ? (where.raw as { [MARK]?: Extension })[MARK] : undefined;
}

/** The predicates directly inside one, each with the table that it is about. */
export function partsOf(table: Table, where: Predicate): [Table, Predicate][] {
  if ("operands" in where) return where.operands.map((part) => [table, part]);
  if (where.kind === "related") return [[where.relation.target, where.where]];
  const extension = extensionOf(where);
  if (extension?.kind === "firstOfEach") return [[table, extension.where]];
  return extension?.kind === "ancestor"
    ? [extension.where, extension.onward].map((part) => [table, part])
    : [];
}

/** A predicate like this one, with each of its `partsOf` replaced. */
export function mapParts(
  table: Table,
  where: Predicate,
  replace: (table: Table, part: Predicate) => Predicate,
): Predicate {
  if ("operands" in where) return { ...where, operands: where.operands.map((part) => replace(table, part)) };
  if (where.kind === "related") return { ...where, where: replace(where.relation.target, where.where) };
  const extension = extensionOf(where);
  if (extension?.kind === "firstOfEach")
    return extended({ ...extension, where: replace(table, extension.where) });
  if (where.kind !== "raw" || extension?.kind !== "ancestor") return where;
  const parts = { where: replace(table, extension.where), onward: replace(table, extension.onward) };
  return extended({ ...extension, ...parts }, where.negated);
}

/** About how many parameters a predicate takes. */
export function valuesIn(table: Table, where: Predicate): number {
  const node = extensionOf(where) ?? where;
  if ("values" in node) return node.values.length;
  return partsOf(table, where).reduce((sum, part) => sum + valuesIn(...part), "operands" in node ? 0 : 1);
}
