import type { Node } from "../../syntax/nodes.js";
import type { Machine } from "../machine.js";
import { toneOfAll } from "../values/contents.js";
import { type Exit, joinExits, knowing } from "../values/state.js";
import {
  type Atom,
  ERROR,
  NOTHING,
  type Pending,
  UNDEFINED,
  type Value,
  atomsOf,
  choicesOf,
  list,
  native,
  unknown,
} from "../values/values.js";
import { elementOf, exactItems } from "./lists.js";

/** Waits for a value: what its promise found out now holds, and what broke it is thrown. */
export function wait(machine: Machine, value: Value): Value {
  const { state } = machine;
  if (
    !state ||
    (value.kind === "lazy" && !value.value) ||
    atomsOf(value).every(({ kind }) => kind !== "pending")
  )
    return value;
  const settle = (atom: Atom): Value => {
    if (atom.kind !== "pending" || !machine.state) return atom;
    const { kept, broken } = atom;
    if (broken) machine.throws.push({ value: broken.value, state: knowing(machine.state, broken.history) });
    machine.state = kept && knowing(machine.state, kept.history);
    return kept?.value ?? NOTHING;
  };
  return machine.branch(choicesOf(value).map(({ atom, when }) => [knowing(state, when), () => settle(atom)]));
}

/** Runs code whose outcome is a promise. Those who do not wait for it learn nothing from it. */
export function promised(machine: Machine, run: () => Value): Value {
  const start = machine.state;
  if (!start) return NOTHING;
  const [value, thrown] = machine.catching(() => wait(machine, run()));
  const end = machine.state;
  machine.state = { history: start.history, store: (end ?? thrown?.state ?? start).store };
  const pending: Pending = {
    kind: "pending",
    kept: end && { value, history: end.history },
    broken: thrown && { value: thrown.value, history: thrown.state.history },
  };
  return pending;
}

/** `then`, `catch` and `finally`. */
export function chain(
  machine: Machine,
  promise: Value,
  method: string,
  args: readonly Value[],
  node: Node,
): Value {
  const [onKept, onBroken] = method === "then" ? args : method === "catch" ? [undefined, ...args] : [];
  return promised(machine, () => {
    if (!onBroken) {
      const value = wait(machine, promise);
      return onKept && machine.state ? machine.call(onKept, [value], node) : value;
    }
    const [value, thrown] = machine.catching(() => {
      machine.mayThrow();
      return wait(machine, promise);
    }, true);
    const recover = (): Value => {
      machine.aside++;
      const result = machine.call(onBroken, [thrown?.value ?? ERROR], node);
      machine.aside--;
      return result;
    };
    return machine.branch([
      [machine.state, () => (onKept ? machine.call(onKept, [value], node) : value)],
      [thrown && knowing(thrown.state, { type: "threw" }), recover],
    ]);
  });
}

export function all(machine: Machine, promises: Value): Value {
  return promised(machine, () => {
    const items = exactItems(machine, promises);
    if (items) return list(items.map((item) => wait(machine, item)));
    // The list may be empty, so only what is learnt of rows is kept.
    const [start, hadPassed] = [machine.state, machine.hasPassed()];
    const item = wait(machine, elementOf(machine, promises));
    if (!hadPassed || !machine.state) machine.state = start;
    return list([], item);
  });
}

/** `new Promise((resolve, reject) => ...)`. */
export function executed(machine: Machine, executor: Value, node: Node): Value {
  return promised(machine, () => {
    const start = machine.state;
    const [kept, broken]: [Exit[], Exit[]] = [[], []];
    const resolve = native(([value = UNDEFINED]) => {
      const before = machine.state;
      const settled = wait(machine, value);
      if (machine.state) kept.push({ value: settled, state: machine.state });
      machine.state = before;
      return UNDEFINED;
    });
    const reject = native(([value = ERROR], at) => {
      machine.refuse(at, toneOfAll(machine, [value]) ?? "refusal");
      if (machine.state) broken.push({ value, state: machine.state });
      // Once it is broken, a later `resolve` counts for nothing.
      machine.state = undefined;
      return NOTHING;
    });
    machine.call(executor, [resolve, reject], node);
    machine.throws.push(...broken);
    if (kept.length > 0) return machine.resume(joinExits(kept));
    // Whatever keeps it was out of sight.
    machine.state = start;
    return unknown();
  });
}
