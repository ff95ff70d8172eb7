import { UsageError } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import { isNull, not, or } from "../../filter/condition.js";
import type { Table } from "../../filter/table.js";
import { type Extension, valuesIn } from "../../scope/extension.js";
import {
  acceptColumns,
  columnOf,
  fingerprinter,
  joinOf,
  matchingAny,
  matchingInBatches,
} from "../../scope/keys.js";
import { type Predicate, toPredicate } from "../../scope/predicate.js";
import { BY_KEY, BY_OWNER, selectivity } from "../sql/selectivity.js";
import { allOf, type Place, triedAt } from "./place.js";

// Prisma has no recursive query, so the tree is walked here, a level to a query, and the filter becomes a list of parents.

export type Ancestor = Extract<Extension, { kind: "ancestor" }>;

/** The queries that a filter may run to settle a part of itself. */
export interface Lookup {
  readonly maxParameters: number;
  /** Whether no row can change between these queries and the statement that they prepare. */
  readonly isStill: boolean;
  /** Whether an extension may keep rows from these queries. A relation filter would still see them. */
  readonly mayMissRows: boolean;
  /** The different values that the matching rows have in these columns. */
  distinct(table: Table, where: Predicate, columns: readonly string[], limit?: number): Promise<Row[]>;
}

const MAX_ROWS = 30_000;

function checkSize(table: Table, size: number): void {
  if (size <= MAX_ROWS) return;
  throw new UsageError(
    `On Prisma, an ancestor filter on ${table.name} can walk over at most ${MAX_ROWS} rows. Narrow the scope first.`,
  );
}

/** The rows that match `where`, and have in `by` what one of `parents` has in the relation's target columns. */
async function among(
  lookup: Lookup,
  { relation: { target, targetColumns } }: Ancestor,
  [by, parents]: [readonly string[], readonly Row[]],
  where: Predicate,
  columns: readonly string[],
): Promise<Row[]> {
  const wanted = parents.map((row) => renamed(row, targetColumns, by));
  const found: Row[][] = [];
  for (const batch of matchingInBatches(lookup, target, by, wanted, valuesIn(target, where))) {
    found.push(await lookup.distinct(target, allOf([toPredicate(batch), where]), columns, MAX_ROWS + 1));
  }
  checkSize(target, found.flat().length);
  return found.flat();
}

function renamed(row: Row, from: readonly string[], to: readonly string[]): Row {
  return Object.fromEntries(to.map((name, index) => [name, row[from[index] as string]]));
}

/** Adds the rows that `seen` lacks, and returns them. */
function unseen(seen: Map<string, Row>, { relation }: Ancestor, rows: readonly (Row | undefined)[]): Row[] {
  const keyOf = fingerprinter(relation.target, relation.targetColumns);
  const added = rows.filter(
    (row): row is Row => !!row && !seen.has(keyOf(row)) && !!seen.set(keyOf(row), row),
  );
  checkSize(relation.target, seen.size);
  return added;
}

/** The parents that match, or are below a row that does. It may leave out those with no child that is `wanted`. */
async function downwards(lookup: Lookup, node: Ancestor, wanted: Predicate): Promise<Row[]> {
  const { relation } = node;
  const { target, columns, targetColumns } = relation;
  const seen = new Map<string, Row>();
  let rows = await lookup.distinct(target, node.where, targetColumns, MAX_ROWS + 1);
  while (rows.length > 0) {
    const level = unseen(
      seen,
      node,
      rows.map((row) => acceptColumns(target, targetColumns, row)),
    );
    rows = await among(lookup, node, [columns, level], node.onward, targetColumns);
  }
  const found = [...seen.values()];
  if (found.length < lookup.maxParameters / 4) return found;
  // Most rows of a tree are nobody's parent.
  const children = await among(lookup, node, [columns, found], wanted, columns);
  return children.map((child) => joinOf(relation, child)).filter((parent) => parent !== undefined);
}

/** Sorts the parents of these children into those that match or are below a row that does, and the rest. */
async function upwards(
  lookup: Lookup,
  node: Ancestor,
  children: readonly Row[],
  isWary: boolean,
): Promise<[Row[], Row[]]> {
  const { relation } = node;
  const { target, columns, targetColumns } = relation;
  const keyOf = fingerprinter(target, targetColumns);
  const seen = new Map<string, Row>();
  const below = new Map<string, string[]>();
  const starts = unseen(
    seen,
    node,
    children.map((child) => joinOf(relation, child)),
  );
  for (let level = starts; level.length > 0;) {
    const rows = await among(lookup, node, [targetColumns, level], node.onward, [
      ...new Set([...targetColumns, ...columns]),
    ]);
    const parents = rows.map((row) => {
      const parent = joinOf(relation, row);
      if (parent)
        (below.get(keyOf(parent)) ?? below.set(keyOf(parent), []).get(keyOf(parent)))?.push(keyOf(row));
      return parent;
    });
    level = unseen(seen, node, parents);
  }
  const matching = await among(lookup, node, [targetColumns, [...seen.values()]], node.where, targetColumns);
  const passed = new Set(matching.map(keyOf));
  if (isWary) {
    const found = await among(lookup, node, [targetColumns, [...seen.values()]], allOf([]), targetColumns);
    const present = new Set(found.map(keyOf));
    for (const key of seen.keys()) if (!present.has(key)) passed.add(key);
  }
  for (const key of passed) for (const child of below.get(key) ?? []) passed.add(child);
  return [starts.filter((row) => passed.has(keyOf(row))), starts.filter((row) => !passed.has(keyOf(row)))];
}

/** An ancestor test, or its opposite, as a test of the row's own parent. */
export async function settleAncestor(
  lookup: Lookup,
  node: Ancestor,
  negated: boolean,
  place: Place,
): Promise<Predicate> {
  const { target: table, columns, targetColumns } = node.relation;
  const under = (parents: readonly Row[]): ReturnType<typeof matchingAny> =>
    matchingAny(
      table,
      columns,
      parents.map((row) => renamed(row, targetColumns, columns)),
    );
  const tried = triedAt(table, place);
  const grants = place.keeps !== negated;
  const narrowed = selectivity(table, tried);
  const startsAbove = grants && narrowed < (selectivity(table, node.where) >= BY_OWNER ? BY_KEY : BY_OWNER);
  const children = startsAbove ? undefined : await lookup.distinct(table, tried, columns, MAX_ROWS + 1);
  // A rule's restriction must not be lifted by an ancestor that the walk cannot see, which only the way up notices.
  const isWary = lookup.mayMissRows && !grants && !place.sight;
  if (isWary) checkSize(table, children?.length ?? 0);
  if (!children || children.length > MAX_ROWS)
    return toPredicate(under(await downwards(lookup, node, place.sight ? tried : allOf([]))), negated);

  const [passed, failed] = await upwards(lookup, node, children, isWary);
  // Listing the parents that let a row through leaves out a row that has since moved below one that was not looked at.
  if (lookup.isStill && !isWary ? passed.length <= failed.length : grants)
    return toPredicate(under(passed), negated);
  const isRoot = columns.map((name) => isNull(columnOf(table, name)));
  return toPredicate(not(or([...isRoot, under(failed)])), negated);
}
