import { PowerlessError } from "../../base/errors.js";
import { isPlainObject, toList } from "../../base/objects.js";
import { ALL, both, type Condition, NONE } from "../../filter/condition.js";
import { resighted } from "../../filter/sight.js";
import { clausesBeyond } from "../clauses-beyond.js";
import { type Callback, type Link, pinnedTo, withoutRepeats } from "../link.js";
import type { ScopeState, Write } from "../state.js";
import { refuseGuessingFilter } from "./guesses.js";
import { requireWrite } from "./write-rules.js";

/** With nothing readable, the link to the owner has been folded away too, and must not be taken as absent. */
function beyond(whole: Condition, base: Condition): Condition {
  return whole === NONE ? NONE : clausesBeyond(whole, base);
}

/** A power may be an association itself, whose callbacks another one must not get around. */
function callbacksUnder({ callbacks = [] }: ScopeState, power: ScopeState | undefined): readonly Callback[] {
  if (!power) return callbacks;
  const { own, added } = withoutRepeats(callbacks, power.callbacks);
  return [...added.map((each) => pinnedTo(power, each)), ...own];
}

/** No `afterUpdate` lets a row leave the owner of an association. */
function tiedEnd(end: Condition, tie: Condition = ALL): Condition {
  return both(end, clausesBeyond(tie, end));
}

/** An association under the related model's power for this write, with everything that the caller has added. */
function throughLink(state: ScopeState, { tie, shown, readable }: Link, write: Write): ScopeState {
  const { grant, table } = state;
  const own = readable && grant?.authority.scopeFor(table, write);
  if (own === null) throw new PowerlessError(`No power to ${write} a ${table.name}.`, grant?.power);
  const condition = write === "create" ? beyond(state.condition, shown) : state.condition;
  const power = own ?? readable;
  const callbacks = callbacksUnder(state, power);
  const tied = (end: Condition): Condition => tiedEnd(tiedEnd(end, tie), power?.link?.tie);
  if (!own || !readable) return { ...state, condition, end: tied(state.end), link: undefined, callbacks };
  return {
    ...state,
    grant: own.grant,
    permits: own.permits,
    condition: both(own.condition, resighted(beyond(condition, readable.condition), own.condition)),
    end: tied(both(own.end, beyond(state.end, readable.end))),
    link: undefined,
    callbacks,
  };
}

/** The state that a scope does this write in, if it may. Every write starts here, with the data that it was sent. */
export function writable(state: ScopeState, write: Write, data?: unknown): ScopeState {
  const chosen = state.link ? throughLink(state, state.link, write) : state;
  requireWrite(chosen, write);
  if (write === "create") refuseGuessingFilter(chosen);
  const { table, grant } = chosen;
  if (!grant?.authority.withholds(table)) return chosen;
  // A token that may write and not read gets back only what it sent.
  const sent = toList(data).flatMap((row) =>
    isPlainObject(row) ? Object.keys(row).filter((name) => row[name] !== undefined) : [],
  );
  return { ...chosen, shows: [...new Set([...table.key, ...sent])] };
}
