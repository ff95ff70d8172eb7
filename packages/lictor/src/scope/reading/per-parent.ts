import type { Row } from "../../base/objects.js";
import { both, type Condition } from "../../filter/condition.js";
import type { Table } from "../../filter/table.js";
import type { Adapter, Order } from "../adapter.js";
import { extended } from "../extension.js";
import { columnOf, fingerprinter, matchingAny, matchingInBatches } from "../keys.js";
import { toPredicate } from "../predicate.js";
import { aggregator } from "./aggregate.js";
import { selectAmong } from "./lookup.js";

/** The rows that belong to some parents. */
export interface Children {
  readonly table: Table;
  /** The columns that say whose a row is. */
  readonly by: readonly string[];
  /** Their values for each parent, without repeats. */
  readonly joins: readonly Row[];
  readonly condition: Condition;
}

interface Paging {
  readonly columns: readonly string[] | undefined;
  readonly orderBy: readonly Order[];
  readonly limit: number | undefined;
  readonly offset: number;
}

/** Up to this many parents are each asked about without first finding out which have more rows than are wanted. */
const FEW_PARENTS = 50;

/** How many queries one include runs at a time. */
const AT_ONCE = 5;

/** MySQL repeats the condition for each parent, in a statement that must not grow without bound. */
const MAX_REPEATED = 100_000;

/** How many rows each parent has, by the fingerprint of its join. */
export async function countPerParent(adapter: Adapter, children: Children): Promise<Map<string, number>> {
  const { table, by, joins, condition } = children;
  const aggregate = aggregator(adapter, table, "withCount");
  const keyOf = fingerprinter(table, by);
  const counts = new Map<string, number>();
  for (const batch of matchingInBatches(adapter, table, by, joins, condition.size)) {
    for (const { group, count } of await aggregate({ where: toPredicate(both(batch, condition)), by }))
      counts.set(keyOf(group), count + (counts.get(keyOf(group)) ?? 0));
  }
  return counts;
}

async function inOneStatement(
  adapter: Adapter,
  children: Children,
  paging: Paging & { limit: number },
): Promise<Row[]> {
  const { table, by, joins, condition } = children;
  const { columns, orderBy, limit, offset } = paging;
  const room = Math.max(adapter.maxParameters - condition.size, adapter.maxParameters / 16) / by.length;
  const size = Math.max(1, Math.floor(Math.min(room, 1000, MAX_REPEATED / (condition.size + 1))));
  const found: Row[][] = [];
  for (let start = 0; start < joins.length; start += size) {
    const parents = joins.slice(start, start + size);
    const where = extended({
      kind: "firstOfEach",
      by,
      parents,
      where: toPredicate(condition),
      orderBy,
      limit,
      offset: offset || undefined,
    });
    found.push(await adapter.select(table, { where, columns, orderBy }));
  }
  return found.length === 1 ? (found[0] as Row[]) : found.flat();
}

async function oneByOne(adapter: Adapter, children: Children, paging: Paging): Promise<Row[]> {
  const { table, by, joins, condition } = children;
  const found: Row[][] = [];
  for (let start = 0; start < joins.length; start += AT_ONCE) {
    const queries = joins.slice(start, start + AT_ONCE).map((join) =>
      adapter.select(table, {
        ...paging,
        where: toPredicate(both(matchingAny(table, by, [join]), condition)),
      }),
    );
    found.push(...(await Promise.all(queries)));
  }
  return found.flat();
}

/** Loads all the parents' rows together, and cuts each one's page here. */
async function together(adapter: Adapter, children: Children, paging: Paging): Promise<Row[]> {
  const { table, by, joins, condition } = children;
  const { columns, orderBy, limit = Infinity, offset } = paging;
  const rows = await selectAmong(adapter, table, joins, condition, { by, columns, orderBy });
  if (limit === Infinity && offset === 0) return rows;
  const keyOf = fingerprinter(table, by);
  const seen = new Map<string, number>();
  return rows.filter((row) => {
    const place = seen.get(keyOf(row)) ?? 0;
    seen.set(keyOf(row), place + 1);
    return place >= offset && place < offset + limit;
  });
}

/** Each parent's page of rows, in order. Where there is a limit, the database applies it. */
export async function selectPerParent(adapter: Adapter, children: Children, paging: Paging): Promise<Row[]> {
  const { table, by, joins } = children;
  const { limit, offset } = paging;
  if (limit === 0) return [];
  if (limit === undefined || table.key.every((name) => by.includes(name)))
    return together(adapter, children, paging);
  if (joins.length > 1 && adapter.writesSql && !by.some((name) => columnOf(table, name).isInexact))
    return inOneStatement(adapter, children, { ...paging, limit });
  if (joins.length <= FEW_PARENTS || !adapter.aggregate) return oneByOne(adapter, children, paging);

  const counts = await countPerParent(adapter, children);
  const keyOf = fingerprinter(table, by);
  const having = (test: (count: number) => boolean): Children => ({
    ...children,
    joins: joins.filter((join) => test(counts.get(keyOf(join)) ?? 0)),
  });
  const few = await together(
    adapter,
    having((count) => count > offset && count <= offset + limit),
    paging,
  );
  return few.concat(
    await oneByOne(
      adapter,
      having((count) => count > offset + limit),
      paging,
    ),
  );
}
