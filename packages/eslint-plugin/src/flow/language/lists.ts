import { ITERATES, MEMBERSHIP, SAME_ITEMS } from "../../catalog/language.js";
import type { Node } from "../../syntax/nodes.js";
import type { Machine } from "../machine.js";
import { derive } from "../values/contents.js";
import { START } from "../values/history.js";
import { type Exit, joinExits } from "../values/state.js";
import {
  type Atom,
  type Data,
  FALSE,
  NOTHING,
  STORED,
  TRUE,
  UNDEFINED,
  type Value,
  anyOf,
  atomsOf,
  choicesOf,
  constant,
  data,
  list,
  mapValue,
  only,
  unknown,
} from "../values/values.js";
import { equals } from "./comparisons.js";
import { answerTo, assuming, forkOn, sidesOf } from "./conditions.js";

const MOST_TURNS = 64;

/** The items of a list, if they are all known. */
export function exactItems(machine: Machine, value: Value): readonly Value[] | undefined {
  const atom = only(value);
  return atom?.kind === "struct" && choicesOf(machine.read(atom.rest)).length === 0 ? atom.items : undefined;
}

/** An item of a list that is not known stands for the list. */
function itemOfData(atom: Data): Data {
  const { origins, inputs, reads, meetings, isInput, whole, name, vouchedBy } = atom;
  const shape =
    atom.shape === "rows" || atom.shape === "row" ? "row" : atom.shape === "field" ? "field" : undefined;
  return data({ origins, inputs, reads, meetings, isInput, whole, name, vouchedBy, shape });
}

/** Any one item of a list. */
export function elementOf(machine: Machine, value: Value): Value {
  const element = mapValue(value, (atom) => {
    if (atom.kind === "data") return itemOfData(atom);
    if (atom.kind === "struct" && atom.items) return anyOf([...atom.items, machine.read(atom.rest)]);
    return atom.kind === "constant" ? NOTHING : derive(machine, [atom]);
  });
  return choicesOf(element).length > 0 ? element : unknown();
}

/** Goes through a list until `ask` has the outcome `until`, and answers with `found` or `otherwise`. */
function search(
  machine: Machine,
  receiver: Atom,
  ask: (item: Value) => Value,
  { until, found, otherwise }: { until: boolean; found: (item: Value) => Value; otherwise: Value },
  node: Node,
): Value {
  const exact = exactItems(machine, receiver);
  const items = exact && exact.length <= MOST_TURNS ? exact : undefined;
  const exits: Exit[] = [];
  for (const item of items ?? [elementOf(machine, receiver)]) {
    if (!machine.state) break;
    const before = machine.state;
    const [yes, no] = forkOn(machine, ask(item), node);
    const [stop, go] = until ? [yes, no] : [no, yes];
    if (stop) exits.push({ value: found(item), state: stop });
    // A list that is not known may be empty.
    machine.state = go ?? (items ? undefined : before);
  }
  if (machine.state) exits.push({ value: otherwise, state: machine.state });
  return machine.resume(joinExits(exits));
}

function iterate(machine: Machine, receiver: Atom, method: string, callback: Value, node: Node): Value {
  const ask = (item: Value): Value => machine.call(callback, [item, unknown(), receiver], node);
  if (method === "some" || method === "every") {
    const until = method === "some";
    return search(
      machine,
      receiver,
      ask,
      { until, found: () => constant(until), otherwise: constant(!until) },
      node,
    );
  }
  if (method.startsWith("find")) {
    const found = (item: Value): Value => {
      const { yes } = sidesOf(machine, item, node);
      return method === "findIndex" ? unknown() : anyOf(yes.map(({ atom }) => atom));
    };
    return search(
      machine,
      receiver,
      ask,
      { until: true, found, otherwise: method === "findIndex" ? constant(-1) : UNDEFINED },
      node,
    );
  }
  // Rows that no id picked are only being reshaped, unless the callback waits for something.
  const fn = only(callback);
  const isLoaded = receiver.kind === "data" && receiver.origins & STORED && receiver.inputs.length === 0;
  if (isLoaded && method !== "forEach" && fn?.kind === "closure" && !fn.node.async && machine.hasPassed())
    return receiver;
  const exact = method === "filter" ? undefined : exactItems(machine, receiver);
  if (exact && exact.length <= MOST_TURNS / 8) return list(exact.map(ask));
  const item = elementOf(machine, receiver);
  let made: Value = NOTHING;
  machine.branch([
    [machine.state, () => (made = ask(item))],
    [machine.state, () => NOTHING],
  ]);
  if (method !== "filter")
    return list([], method === "flatMap" ? anyOf([made, elementOf(machine, made)]) : made);
  // Only the items that were kept are of any further use, so what keeping one proves holds for them.
  const kept = assuming(machine, sidesOf(machine, made, node).yes);
  if (kept && machine.hasPassed()) machine.state = kept;
  return receiver.kind === "data" ? receiver : list([], item);
}

/** The result of a method of lists and sets, or nothing for any other method. */
export function callListMethod(
  machine: Machine,
  receiver: Atom,
  method: string,
  args: readonly Value[],
  node: Node,
): Value | undefined {
  const isList = receiver.kind === "struct" && receiver.items !== undefined;
  const [first] = args;
  if (!isList && receiver.kind !== "data") return undefined;
  if (ITERATES.has(method) && first && (isList || atomsOf(first).every(({ kind }) => kind === "closure")))
    return iterate(machine, receiver, method, first, node);
  if (MEMBERSHIP.has(method) && first) {
    const [found, otherwise] = method === "indexOf" ? [constant(0), constant(-1)] : [TRUE, FALSE];
    const ask = (item: Value): Value => equals(machine, item, first, node);
    // `session.has("userId")` asks for a field, and `text.includes("x")` for a part.
    if (receiver.kind === "data" && receiver.origins === 0 && only(first)?.kind === "constant")
      return answerTo([START, START]);
    return search(machine, receiver, ask, { until: true, found: () => found, otherwise }, node);
  }
  if (receiver.kind !== "struct") return undefined;
  if (method === "push" || method === "add" || method === "unshift") {
    machine.write(receiver.rest, anyOf([machine.read(receiver.rest), ...args]));
    return unknown();
  }
  if (!SAME_ITEMS.has(method)) return derive(machine, [receiver, ...args]);
  const parts = [receiver, ...(method === "concat" ? args : [])];
  const exact = parts.map(
    (part) => exactItems(machine, part) ?? (only(part)?.kind === "closure" ? [part] : undefined),
  );
  return method === "concat" && exact.every(Boolean)
    ? list(exact.flatMap((items) => items ?? []))
    : list([], anyOf(parts.map((part) => elementOf(machine, part))));
}
