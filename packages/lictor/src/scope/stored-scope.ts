import { copyOf } from "../base/copy.js";
import { NotFoundError, PowerlessError, quote, UsageError } from "../base/errors.js";
import type { Row } from "../base/objects.js";
import { requireReason } from "../base/reason.js";
import { ALL, both, type Condition, raw } from "../filter/condition.js";
import { findColumn } from "../filter/table.js";
import { BaseScope, derive, ownState, type Verdicts, verdictsFor } from "./base-scope.js";
import { adding, remove, removeAll } from "./writing/callbacks.js";
import { create } from "./writing/create.js";
import { skipsDuplicates } from "./writing/duplicates.js";
import { increment } from "./writing/increment.js";
import { upsert } from "./writing/upsert.js";
import { keyFromId } from "./keys.js";
import { toPredicate } from "./predicate.js";
import { readCountBy, readExtreme, readTotal } from "./reading/aggregate.js";
import { derivedTable } from "./reading/derived-table.js";
import { withInclude } from "./reading/include-options.js";
import { readPage } from "./reading/page.js";
import { viewableAmong, withSelection } from "./reading/projection.js";
import { adapterOf, readAll, readCount, readExists, readFirst, readIds, readOne } from "./reading/read.js";
import { requireUnpaged, type ScopeState } from "./state.js";
import { update, updateAll } from "./writing/update.js";
import { storedVerdicts } from "./reading/verdicts.js";
import { hiddenField, whereCondition } from "./reading/visible-filter.js";
import { writable } from "./writing/writable.js";

interface Escape {
  readonly insecure?: string;
}

function optsOut(options: Escape | undefined): boolean {
  if (options?.insecure === undefined) return false;
  requireReason(options.insecure, "insecure");
  return true;
}

function wholeNumber(method: string, value: number): number {
  if (Number.isSafeInteger(value) && value >= 0) return value;
  throw new UsageError(`${method}() takes a whole number, zero or more.`);
}

/** Other libraries take a filter in these places. Ignoring one would answer for, or write to, every row. */
function stateFor(scope: BaseScope, method: string, unexpected: readonly unknown[]): ScopeState {
  if (unexpected.length > 0) throw new UsageError(`${method}() takes no filter. Use where() first.`);
  return ownState(scope);
}

/** Adds the outcome of work on particular rows to the decision log. Invalid data is nobody's decision. */
export async function logged<Result>(
  state: ScopeState,
  work: (state: ScopeState) => Promise<Result>,
  id?: unknown,
): Promise<Result> {
  const { grant, table } = state;
  // A write belongs to the transaction that it was called in, however long it takes to reach its first statement.
  const adapter = state.adapter?.pinned?.();
  const now = adapter ? { ...state, adapter } : state;
  if (!grant) return work(now);
  const report = (granted: boolean): void =>
    grant.authority.report(grant.power, granted, table, id === undefined ? undefined : keyFromId(table, id));
  try {
    const result = await work(now);
    report(true);
    return result;
  } catch (error) {
    if (error instanceof PowerlessError || error instanceof NotFoundError) report(false);
    throw error;
  }
}

function scopeOf(state: ScopeState): StoredScope {
  return new StoredScope(state);
}

/** The run-time half of `Scope` that needs a database. It is apart so that a browser bundle leaves it out. */
export class StoredScope extends BaseScope {
  whereRaw(condition: unknown, options?: Escape): this {
    const state = ownState(this);
    // An ORM's own helpers give undefined for "no condition".
    if (!condition) throw new UsageError(`whereRaw() on ${state.table.name} was given no condition.`);
    return derive(this, whereCondition(state, raw(copyOf(condition)), optsOut(options)));
  }

  orderBy(column: string, direction: "asc" | "desc" = "asc"): this {
    const state = ownState(this);
    const { table, grant } = state;
    if ((findColumn(table, column)?.operators ?? "none") === "none") {
      throw new UsageError(`${table.name} has no column ${quote(column)} to sort by.`);
    }
    if (direction !== "asc" && direction !== "desc") throw new UsageError('orderBy() takes "asc" or "desc".');
    if (grant && viewableAmong(state, state.condition, column) !== ALL)
      throw hiddenField(grant, table, column, "sort");
    return derive(this, { ...state, order: [...state.order, { column, direction }] });
  }

  limit(count: number): this {
    return derive(this, { ...ownState(this), limit: wholeNumber("limit", count) });
  }

  offset(count: number): this {
    return derive(this, { ...ownState(this), offset: wholeNumber("offset", count) });
  }

  select(...columns: unknown[]): this {
    return derive(this, withSelection(ownState(this), columns));
  }

  include(relation: string, options?: unknown): this {
    return derive(this, withInclude(ownState(this), relation, options, false, scopeOf));
  }

  withCount(relation: string, options?: unknown): this {
    return derive(this, withInclude(ownState(this), relation, options, true, scopeOf));
  }

  asTable(name: unknown): unknown {
    return derivedTable(ownState(this), name);
  }

  using(transaction: unknown): this {
    const state = ownState(this);
    if (!transaction) throw new UsageError("using() takes a transaction of your ORM.");
    return derive(this, { ...state, adapter: adapterOf(state).using(transaction) });
  }

  condition(own?: unknown): unknown {
    const state = ownState(this);
    requireUnpaged(state, "as a condition");
    const { table, condition } = state;
    const adapter = adapterOf(state);
    // An ORM's own helpers give undefined for "no condition".
    if (own === undefined) return adapter.condition(table, toPredicate(condition));
    if (adapter.conditionWith) return adapter.conditionWith(table, toPredicate(condition), own);
    return adapter.condition(table, toPredicate(both(condition, raw(own))));
  }

  async all(...unexpected: unknown[]): Promise<Row[]> {
    return readAll(stateFor(this, "all", unexpected));
  }

  async first(...unexpected: unknown[]): Promise<Row | undefined> {
    return readFirst(stateFor(this, "first", unexpected));
  }

  async find(id: unknown, ...unexpected: unknown[]): Promise<Row> {
    const state = stateFor(this, "find", unexpected);
    return logged(state, () => readOne(state, id), id);
  }

  async count(...unexpected: unknown[]): Promise<number> {
    return readCount(stateFor(this, "count", unexpected));
  }

  async exists(...unexpected: unknown[]): Promise<boolean> {
    return readExists(stateFor(this, "exists", unexpected));
  }

  async ids(...unexpected: unknown[]): Promise<unknown[]> {
    return readIds(stateFor(this, "ids", unexpected));
  }

  async page(options: unknown, ...unexpected: unknown[]): Promise<unknown> {
    return readPage(stateFor(this, "page", unexpected), options);
  }

  async sum(column: string, ...unexpected: unknown[]): Promise<unknown> {
    return readTotal(stateFor(this, "sum", unexpected), "sum", column);
  }

  async avg(column: string, ...unexpected: unknown[]): Promise<unknown> {
    return readTotal(stateFor(this, "avg", unexpected), "avg", column);
  }

  async min(column: string, ...unexpected: unknown[]): Promise<unknown> {
    return readExtreme(stateFor(this, "min", unexpected), "min", column);
  }

  async max(column: string, ...unexpected: unknown[]): Promise<unknown> {
    return readExtreme(stateFor(this, "max", unexpected), "max", column);
  }

  async countBy(column: string, ...unexpected: unknown[]): Promise<unknown> {
    return readCountBy(stateFor(this, "countBy", unexpected), column);
  }

  async create(data: unknown, options?: unknown): Promise<Row | Row[]> {
    const state = ownState(this);
    const many = Array.isArray(data);
    const skip = skipsDuplicates(options, many);
    const inputs: unknown[] = many ? data : [data];
    const rows = await logged(state, (now) => adding(now, inputs, (target) => create(target, inputs, skip)));
    return many ? rows : (rows[0] as Row);
  }

  async update(id: unknown, data: unknown, ...unexpected: unknown[]): Promise<Row> {
    const state = stateFor(this, "update", unexpected);
    return logged(state, (now) => update(writable(now, "update", data), id, data), id);
  }

  async increment(id: unknown, amounts: unknown, ...unexpected: unknown[]): Promise<Row> {
    const state = stateFor(this, "increment", unexpected);
    // The amounts are not the values that result, so they give a token that may not read nothing to see.
    return logged(state, (now) => increment(writable(now, "update"), id, amounts), id);
  }

  async upsert(data: unknown, options: unknown, ...unexpected: unknown[]): Promise<Row> {
    const state = stateFor(this, "upsert", unexpected);
    return logged(state, (now) => upsert(now, data, options));
  }

  async updateAll(data: unknown, ...unexpected: unknown[]): Promise<number> {
    const state = stateFor(this, "updateAll", unexpected);
    return logged(state, (now) => updateAll(writable(now, "update", data), data));
  }

  async destroy(id: unknown, ...unexpected: unknown[]): Promise<Row> {
    const state = stateFor(this, "destroy", unexpected);
    return logged(state, (now) => remove(now, id), id);
  }

  async destroyAll(...unexpected: unknown[]): Promise<number> {
    const state = stateFor(this, "destroyAll", unexpected);
    return logged(state, (now) => removeAll(now));
  }

  override [verdictsFor](condition: Condition): Verdicts {
    const state = ownState(this);
    return condition.needsDatabase
      ? storedVerdicts(state.table, state.grant?.authority, adapterOf(state), condition)
      : super[verdictsFor](condition);
  }
}
