import type { Passing } from "../../catalog/conventions.js";
import type { Node } from "../../syntax/nodes.js";
import { assuming, sidesOf } from "../language/conditions.js";
import { wait } from "../language/promises.js";
import type { Machine } from "../machine.js";
import { toneOf, toneOfAll } from "../values/contents.js";
import { START, unanswered } from "../values/history.js";
import { type State, join } from "../values/state.js";
import {
  type Atom,
  UNDEFINED,
  type Value,
  atomsOf,
  choicesOf,
  data,
  isNullish,
  native,
  only,
} from "../values/values.js";
import { trust } from "./listed.js";
import { addToContext } from "./request.js";
import { SENT } from "./responses.js";

/** How the links of a chain are called, and what one does to let the request go on. */
export interface Style {
  argumentsFor(next: Value): Value[];
  passes: Passing;
  returnsContext?: boolean | undefined;
}

function goesOn(machine: Machine, passes: Passing, atom: Atom): boolean {
  if (passes === "finish") return atom !== SENT && !(atom.kind === "data" && atom.tone && atom.made);
  if (passes === "nothing") return atom.kind === "data" ? !atom.tone && !atom.made : isNullish(atom);
  return atom.kind === "data"
    ? atom.shape === "proceed" || (!atom.tone && !atom.content)
    : !toneOf(machine, atom);
}

/** Runs a function as a link, and goes on from wherever it lets the request through. */
export function runFunction(machine: Machine, fn: Atom, style: Style, node: Node): void {
  const start = machine.state;
  const { passes } = style;
  let onward: State | undefined;
  const next = native(([first = UNDEFINED], at) => {
    const before = machine.state;
    const isObject = ({ atom }: { atom: Atom }): boolean =>
      (atom.kind === "struct" && !atom.of && !toneOf(machine, atom)) || atom.kind === "given";
    const { yes, no } = sidesOf(machine, first, at);
    if (yes.some((choice) => !isObject(choice))) machine.refuse(at, toneOfAll(machine, [first]) ?? "refusal");
    // What may be an error is one: `next(error)` is written where there is one.
    const isError =
      atomsOf(first).some(
        (atom) => atom.kind === "data" && atom.truth !== false && atom.shape !== "failure",
      ) && choicesOf(first).length === 1;
    machine.state = assuming(machine, isError ? [] : [...no, ...yes.filter(isObject)]);
    for (const key of yes.some(isObject) && only(first)?.kind === "struct" ? ["ctx", "context"] : [])
      addToContext(machine, machine.member(first, key), at);
    trust(machine);
    onward = join(onward, machine.state);
    machine.state = before;
    return data({ shape: "answer" });
  });
  const args = style.argumentsFor(next);
  const takesNext =
    fn.kind === "closure" &&
    !fn.node.async &&
    args.includes(next) &&
    fn.node.params.length > args.indexOf(next);
  const [result] = machine.catching(
    () => wait(machine, machine.call({ ...fn, listed: undefined }, args, node)),
    false,
  );
  if (passes !== "next" && !(passes === "finish" && takesNext) && machine.state && start) {
    const choices =
      passes === "truthy"
        ? sidesOf(machine, result, node).yes
        : choicesOf(result).filter(({ atom }) => goesOn(machine, passes, atom));
    if (passes === "truthy")
      machine.refuse(node, "denial", assuming(machine, sidesOf(machine, result, node).no)?.history ?? START);
    if (style.returnsContext) addToContext(machine, result, node);
    const state = assuming(machine, choices);
    const history = state && unanswered(state.history, start.history);
    machine.state = history && { history, store: state.store };
    trust(machine);
    onward = join(onward, machine.state);
  }
  machine.state = onward;
  if (onward) return;
  // It never goes on. Unless it only refuses, it is a handler. Otherwise the way that it goes on was not understood.
  const serves = machine.effects.some(
    (effect) => effect.type === "answer" && !effect.tone && effect.stack.includes(node),
  );
  machine.state = serves ? undefined : start;
  if (machine.vouching) machine.vouching.isSteered = false;
  trust(machine);
}
