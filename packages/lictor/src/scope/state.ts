import { UsageError } from "../base/errors.js";
import { isEqual, type Row } from "../base/objects.js";
import { ALL, type Condition, NONE } from "../filter/condition.js";
import type { Table } from "../filter/table.js";
import type { Adapter, Order } from "./adapter.js";
import type { Authority } from "./authority.js";
import type { Callback, Link } from "./link.js";

/** The three writes a scope can permit. */
export type Write = "create" | "update" | "destroy";

/** The first word of a power's name that grants each write. */
export const ADJECTIVES = { create: "creatable", update: "updatable", destroy: "destroyable" } as const;

/** What a scope was when it left a power. Nothing done to it afterwards can reach past this. */
export interface Grant {
  readonly authority: Authority;
  readonly power: string;
  readonly condition: Condition;
  readonly end: Condition;
  /** The definition's order, which breaks the ties of the caller's. */
  readonly order: readonly Order[];
}

export interface Include {
  /** The property that it adds to each row. */
  readonly name: string;
  readonly relation: string;
  /** Whether that is the number of the related rows, rather than the rows. */
  readonly counts?: boolean;
  /** What to load by in place of the related model's own power. `null` is a denied power. */
  readonly through?: ScopeState | null | undefined;
  /** Whether it was written before the scope left a power, and so is a part of the rules. */
  readonly isRule?: boolean;
  readonly refine?: ((state: ScopeState) => ScopeState) | undefined;
  readonly insecure?: boolean;
}

/** The models whose power was denied, perhaps by a token, where a filter needed it: so the scope has fewer rows, or more. */
export interface Gaps {
  readonly fewer?: Table | undefined;
  readonly more?: Table | undefined;
}

export interface ScopeState {
  readonly table: Table;
  /** Absent for a database-free model. */
  readonly adapter: Adapter | undefined;
  readonly condition: Condition;
  /** What a row must match after an update. */
  readonly end: Condition;
  /** Absent for a bare model and its scopes, which may do everything. */
  readonly grant: Grant | undefined;
  /** The writes it may do under a grant. */
  readonly permits: readonly Write[];
  readonly order: readonly Order[];
  readonly limit: number | undefined;
  readonly offset: number | undefined;
  readonly includes: readonly Include[];
  /** Every column when absent. */
  readonly selected?: readonly string[] | undefined;
  readonly gaps?: Gaps | undefined;
  /** The columns that a caller has filtered by, of those that are hidden on some rows. */
  readonly probed?: readonly string[] | undefined;
  /** Present on an association, as `callbacks` is. */
  readonly link?: Link | undefined;
  readonly callbacks?: readonly Callback[] | undefined;
  /** In a write by someone who may not read: the only columns that its result may have. */
  readonly shows?: readonly string[];
  /** A hand-written check, for the locked or newly inserted row. Narrowing drops it, so it is added last. */
  readonly approves?: (row: Row) => boolean;
}

export function wholeTable(table: Table, adapter: Adapter | undefined): ScopeState {
  return {
    table,
    adapter,
    condition: ALL,
    end: ALL,
    grant: undefined,
    permits: [],
    order: [],
    limit: undefined,
    offset: undefined,
    includes: [],
    selected: undefined,
    gaps: undefined,
    probed: undefined,
    link: undefined,
    callbacks: undefined,
  };
}

/** Whether this is a bare model that nothing has been asked of. */
export function isWhole(state: ScopeState): boolean {
  return !state.grant && isEqual(state, wholeTable(state.table, state.adapter), new Map());
}

/** What a denied power stands for. */
export function nothingOf(table: Table): ScopeState {
  return { ...wholeTable(table, undefined), condition: NONE };
}

// The next two run in every request, where writing the members out is several times quicker than a spread.

export function withConditions(
  state: ScopeState,
  condition: Condition,
  end: Condition,
  gaps = state.gaps,
  probed = state.probed,
): ScopeState {
  const { table, adapter, grant, permits, order, limit, offset, includes, link, callbacks } = state;
  return {
    table,
    adapter,
    condition,
    end,
    grant,
    permits,
    order,
    limit,
    offset,
    includes,
    selected: state.selected,
    gaps,
    probed,
    link,
    callbacks,
  };
}

/** The state of a scope as it leaves the named power. */
export function granted(state: ScopeState, authority: Authority, power: string, write?: Write): ScopeState {
  const { table, adapter, condition, end, order, limit, offset, includes, gaps, link, callbacks } = state;
  const grant = { authority, power, condition, end, order };
  const permits = write ? [...state.permits, write] : state.permits;
  return {
    table,
    adapter,
    condition,
    end,
    grant,
    permits,
    order: [],
    limit,
    offset,
    includes,
    selected: state.selected,
    gaps,
    probed: undefined,
    link,
    callbacks,
  };
}

/** A page depends on the other rows, so it cannot say whether one record is in it. */
export function requireUnpaged(state: ScopeState, use: string): void {
  if (state.limit !== undefined || state.offset !== undefined) {
    throw new UsageError(
      `A ${state.table.name} scope with a limit or offset cannot be used ${use}. Page it last.`,
    );
  }
}
