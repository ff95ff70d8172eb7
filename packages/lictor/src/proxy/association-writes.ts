// What an association writes that other scopes do not: unsaved records, and the row that an owner belongs to.
import { PowerlessError, UsageError } from "../base/errors.js";
import type { Row } from "../base/objects.js";
import { both, type Condition, NONE } from "../filter/condition.js";
import type { Relation } from "../filter/table.js";
import { clausesBeyond } from "../scope/clauses-beyond.js";
import { idOf } from "../scope/id.js";
import { type Callback, type Link, pinnedTo } from "../scope/link.js";
import { presentDraft } from "../scope/masking/present.js";
import { boundBy } from "../scope/reading/reach.js";
import { adapterOf } from "../scope/reading/read.js";
import { type ScopeState } from "../scope/state.js";
import { StoredScope } from "../scope/stored-scope.js";
import { draftAll } from "../scope/writing/draft.js";
import { writable } from "../scope/writing/writable.js";
import { writingOf } from "../scope/writing/write-rules.js";

/** How one record's association was reached. */
export interface Reached {
  readonly from: ScopeState;
  readonly relation: Relation;
  readonly owner: Row;
  /** The clauses that lead from the owner, without the declared filter. */
  readonly tie: Condition;
}

/** The association without the clauses that tie it to its owner, for a new row that cannot match them yet. */
export function untied(state: ScopeState, tie: Condition): ScopeState {
  const link = state.link as Link;
  const without = (whole: Condition): Condition => (whole === NONE ? NONE : clausesBeyond(whole, tie));
  return {
    ...state,
    condition: without(state.condition),
    end: without(state.end),
    link: { ...link, tie: without(link.tie) },
  };
}

/** New records with what the association fills in. They are drafted one by one, so that an invalid one stops no other. */
export async function build(association: ScopeState, inputs: readonly unknown[]): Promise<Row[]> {
  const state = writable(association, "create");
  const writing = writingOf(state, adapterOf(state));
  const built: Row[] = [];
  for (const input of inputs) {
    const { drafts } = await draftAll(state, [input], writing);
    built.push(
      presentDraft(
        state,
        { ...drafts[0]?.data, ...drafts[0]?.guessed },
        input as Row,
        drafts[0]?.filled ?? [],
      ),
    );
  }
  return built;
}

/** The owner's scope for an update: what it was reached from, under its model's own power for that write. */
function updatable(from: ScopeState): ScopeState {
  const { table, grant } = from;
  if (from.link?.readable) return writable(from, "update");
  const own = grant?.authority.scopeFor(table, "update");
  if (own === null) throw new PowerlessError(`No power to update a ${table.name}.`, grant?.power);
  return writable(own ? { ...own, condition: both(own.condition, from.condition) } : from, "update");
}

/** The association, made to point its owner at the row that it creates, in the same transaction. */
export function pointingOwner(state: ScopeState, { from, relation, owner, tie }: Reached): ScopeState {
  const { columns, targetColumns } = relation;
  const { grant } = state;
  const owners = updatable(grant && !from.grant ? boundBy(grant, from) : from);
  const pointing: Callback = {
    name: "afterAdd",
    declaration: relation,
    known: () => ({}),
    async run(record, { adapter }) {
      const key = Object.fromEntries(columns.map((name, at) => [name, record[targetColumns[at] as string]]));
      await new StoredScope({ ...owners, adapter, includes: [] }).update(idOf(from.table, owner), key);
    },
  };
  const declared = (state.callbacks ?? []).map((callback) => pinnedTo(state, callback));
  // No callback hears of an owner that is out of reach, about which its answer would tell.
  const finding: Callback = {
    ...pointing,
    name: "beforeAdd",
    run: (_record, { adapter }) =>
      new StoredScope({ ...owners, adapter, includes: [] }).find(idOf(from.table, owner)),
  };
  const first = grant && declared.some(({ name }) => name === "beforeAdd") ? [finding] : [];
  return { ...untied(state, tie), callbacks: [...first, pointing, ...declared] };
}

export function requireOne(relation: Relation, data: unknown): void {
  if (!relation.many && Array.isArray(data))
    throw new UsageError(`${relation.name} is a to-one relation, so it takes one record and not a list.`);
}
