import { attachment } from "../../base/attached.js";
import type { Row } from "../../base/objects.js";
import { shared } from "../../base/shared.js";
import { and, type Condition, conjuncts } from "../../filter/condition.js";
import { compile } from "../../filter/evaluate.js";
import type { Table } from "../../filter/table.js";
import { currentFrame } from "../ambient.js";
import type { Authority } from "../authority.js";
import { fingerprinter } from "../keys.js";
import type { ScopeState } from "../state.js";

/** When one writer last wrote to one table, so that preloaded verdicts can tell they are out of date. */
interface Page {
  latest: number;
  /** The latest write that was dropped from `rows` to bound its size. */
  forgotten: number;
  /** Oldest first. */
  readonly rows: Map<string, number>;
  /** Bulk writes, which name their rows only by a condition. Oldest first. */
  readonly sweeps: { readonly at: number; readonly condition: Condition }[];
}

const MAX_ROWS = 10_000;
const MAX_SWEEPS = 100;

/** The writer of everything done through a bare model. */
const SYSTEM = /* @__PURE__ */ shared("system", () => ({}));

interface Journal {
  readonly pages: WeakMap<Table, Page>;
  /** The table that was written last, and the time of the last write to any other. */
  last: Table;
  lastElsewhere: number;
}

const journals = /* @__PURE__ */ shared("journals", attachment<object, Journal>);
const clock = /* @__PURE__ */ shared("clock", () => ({ time: 0 }));

export function now(): number {
  return clock.time;
}

function note(writer: object, table: Table, keys: readonly string[], condition?: Condition): void {
  const journal = journals.get(writer) ?? {
    pages: new WeakMap<Table, Page>(),
    last: table,
    lastElsewhere: 0,
  };
  const page: Page = journal.pages.get(table) ?? { latest: 0, forgotten: 0, rows: new Map(), sweeps: [] };
  journals.set(writer, journal);
  journal.pages.set(table, page);
  if (journal.last !== table) journal.lastElsewhere = journal.pages.get(journal.last)?.latest ?? 0;
  journal.last = table;
  page.latest = clock.time;
  if (condition && page.sweeps.push({ at: clock.time, condition }) > MAX_SWEEPS)
    page.forgotten = Math.max(page.forgotten, page.sweeps.shift()?.at ?? 0);
  for (const key of keys) {
    page.rows.delete(key);
    page.rows.set(key, clock.time);
  }
  if (page.rows.size <= MAX_ROWS) return;
  // Down to half, so that this is seldom needed.
  for (const [key, time] of page.rows) {
    if (page.rows.size <= MAX_ROWS / 2) break;
    page.rows.delete(key);
    page.forgotten = Math.max(page.forgotten, time);
  }
}

/** Call it once the write's transaction has ended. A verdict reached while that was open is about the old rows. */
export function recordWrite(state: ScopeState, rows: readonly Row[]): void {
  const { table } = state;
  if (rows.length > 0) record(state, rows.slice(0, MAX_ROWS + 1).map(fingerprinter(table, table.key)));
}

/** The same for a write to all of a scope, whose rows were never loaded. */
export function recordSweep(state: ScopeState): void {
  record(state, [], and(conjuncts(state.condition).filter((clause) => !clause.needsDatabase)));
}

function mayMatch(table: Table, condition: Condition, row: Row): boolean {
  try {
    return compile(table, condition)(row);
  } catch {
    return true; // It lacks a column.
  }
}

function record({ grant, table }: ScopeState, keys: readonly string[], condition?: Condition): void {
  const user = grant?.authority ?? currentFrame()?.authority;
  clock.time++;
  if (user) note(user, table, keys, condition);
  if (!grant) note(SYSTEM, table, keys, condition);
}

/**
 * Whether a verdict on a row, reached at `since`, may no longer hold: this user or the system wrote the row, or this
 * user wrote to a table that the rule reads. Other users' writes are left out on purpose. They are no different from
 * those of another server, and would make a busy table fail checks at random.
 */
export function writtenSince(
  since: number,
  user: Authority | undefined,
  table: Table,
  key: string,
  row: Row,
  reads: { readonly crossed: readonly Table[]; readonly anyOther: boolean },
): boolean {
  if (since === clock.time) return false;
  const own = journals.get(user ?? SYSTEM);
  const pages = [own, journals.get(SYSTEM)].map((journal) => journal?.pages.get(table));
  const times = [
    ...pages.flatMap((page) => [page?.forgotten, page?.rows.get(key)]),
    ...reads.crossed.map((other) => own?.pages.get(other)?.latest),
  ];
  if (own && reads.anyOther)
    times.push(own.last === table ? own.lastElsewhere : own.pages.get(own.last)?.latest);
  const swept = (page: Page | undefined): boolean | undefined =>
    page?.sweeps.some(({ at, condition }) => at > since && mayMatch(table, condition, row));
  return times.some((time = 0) => time > since) || pages.some(swept);
}
