import * as NAMES from "../../catalog/names.js";
import { type Binding, bindingOf } from "../../syntax/bindings.js";
import { type Node, dottedName, lastName, unwrap } from "../../syntax/nodes.js";
import { fileOf } from "../../syntax/source-file.js";
import type { Machine } from "../machine.js";
import { type History, START, type Test, both } from "../values/history.js";
import { spells } from "../values/names.js";
import { type State, join, knowing, write } from "../values/state.js";
import {
  type Atom,
  CALLER,
  CREDENTIAL,
  type Cell,
  type Choice,
  type Data,
  FALSE,
  type Frame,
  INPUT,
  PRESUMED,
  PROVED,
  SPARE,
  TRUE,
  TRUSTED,
  type Value,
  changed,
  choicesOf,
  data,
  force,
  knownOf,
  unionOf,
} from "../values/values.js";

/** What a value may be if it is truthy, and if it is not. */
export interface Sides {
  yes: Choice[];
  no: Choice[];
}

/** What is learnt if a test comes out true, and if it does not. */
export type Lessons = readonly [History, History];

export const lessonsOf = (test: Test): Lessons => [
  { type: "passed", test },
  { type: "failed", test },
];

export function answerTo([yes, no]: Lessons): Value {
  return unionOf([
    { atom: TRUE, when: yes },
    { atom: FALSE, when: no },
  ]);
}

export function labelOf(node: Node): string {
  return dottedName(node) ?? (lastName(node) || fileOf(node).textOf(node).replace(/\s+/g, " ").slice(0, 60));
}

/** The test that finding a value to be set amounts to, if the value may be the caller. */
export function testOf(machine: Machine, atom: Data, node: Node): Test | undefined {
  if (!machine.occasion || atom.shape === "session" || atom.shape === "rows") return undefined;
  const isCaller = (atom.origins & CALLER) !== 0;
  const listing =
    atom.origins & (CALLER | PRESUMED) || !(atom.origins & (INPUT | CREDENTIAL)) ? atom.vouchedBy : undefined;
  const mayCheck = listing !== undefined || (atom.origins & (CALLER | PRESUMED)) !== 0;
  if (!mayCheck && !(atom.origins & TRUSTED && atom.inputs.length === 0)) return undefined;
  const test = machine.test(
    node,
    labelOf(node),
    isCaller || listing !== undefined,
    listing ?? machine.vouching,
  );
  test.isIncidental = !mayCheck && !machine.vouching;
  test.isOfCredential = (atom.origins & PROVED) !== 0;
  test.isSpare = (atom.origins & SPARE) !== 0 && !test.isListed;
  test.isForAdministrators = atom.inputs.length === 0 && spells(atom.name, NAMES.ADMINISTRATOR);
  return test;
}

/** In a listed guard, any test at all is the check if one of its outcomes is met with a denial. */
export function presumedLessons(machine: Machine, node: Node): Lessons {
  if (!machine.vouching || machine.hasPassed()) return [START, START];
  const [[held, broke], [avoided, met]] = [
    lessonsOf(machine.test(node, "", false)),
    lessonsOf(machine.test(node, "", false)),
  ];
  return [both(held, met), both(avoided, broke)];
}

function sidesOfData(machine: Machine, atom: Data, node: Node): [Choice, Choice] {
  const test = testOf(machine, atom, node);
  const isFailure = atom.shape === "failure" || (test !== undefined && spells(lastName(node), NAMES.FAILURE));
  const isRaw = atom.origins !== 0 && atom.reads.length === 0 && !atom.made;
  let [yes, no] = test ? lessonsOf(test) : isRaw ? [START, START] : presumedLessons(machine, node);
  if (isFailure) [yes, no] = [no, yes];
  for (const meeting of atom.meetings ?? []) {
    // Of a count or a flag, it cannot be told which outcome is the good one.
    yes = both(yes, { type: "met", meeting });
    no = both(no, { type: atom.shape === "row" ? "missed" : "met", meeting });
  }
  const keys = atom.inputs.map(({ key }) => key);
  if (atom.shape === "field" && keys.length > 0) yes = both(yes, { type: "inspected", keys });
  const tone = isFailure && test ? (atom.tone ?? "denial") : atom.tone;
  return [
    { atom: changed(atom, { tone, truth: test || atom.meetings?.length ? atom.truth : true }), when: yes },
    { atom: data({ truth: false }), when: no },
  ];
}

function truthOf(atom: Atom): boolean | undefined {
  if (atom.kind === "constant") return Boolean(atom.value);
  return atom.kind === "data" ? atom.truth : true;
}

export function sidesOf(machine: Machine, value: Value, node: Node): Sides {
  const sides: Sides = { yes: [], no: [] };
  for (const choice of choicesOf(value)) {
    const { atom, when } = choice;
    const truth = truthOf(atom);
    if (truth !== undefined || atom.kind !== "data") (truth ? sides.yes : sides.no).push(choice);
    else {
      const [yes, no] = sidesOfData(machine, atom, node);
      sides.yes.push({ atom: yes.atom, when: both(when, yes.when) });
      sides.no.push({ atom: no.atom, when: both(when, no.when) });
    }
  }
  return sides;
}

/** A value as a boolean, or as the opposite one. */
export function truthValue(machine: Machine, value: Value, node: Node, isNegated = false): Value {
  const { yes, no } = sidesOf(machine, value, node);
  return unionOf([
    ...yes.map(({ when }) => ({ atom: isNegated ? FALSE : TRUE, when })),
    ...no.map(({ when }) => ({ atom: isNegated ? TRUE : FALSE, when })),
  ]);
}

export function cellOf(frame: Frame | undefined, node: Node): Cell | undefined {
  return cellFor(frame, node.type === "Identifier" ? bindingOf(node) : undefined);
}

export function cellFor(frame: Frame | undefined, binding: Binding | undefined): Cell | undefined {
  for (; frame && binding; frame = frame.parent) {
    const cell = frame.variables.get(binding);
    if (cell) return cell;
  }
  return undefined;
}

/** The state in which a value is one of these choices. A variable that holds it is narrowed to them. */
export function assuming(machine: Machine, choices: readonly Choice[], node?: Node): State | undefined {
  if (!machine.state || choices.length === 0) return undefined;
  const state = knowing(machine.state, knownOf(choices));
  const cell = node && cellOf(machine.frame, node);
  // Past the check, remembering how one plain value was tested is not worth a write that every join must carry.
  if (cell && force(machine.read(cell)).kind !== "union" && machine.hasPassed()) return state;
  return cell ? { history: state.history, store: write(state.store, cell, unionOf(choices)) } : state;
}

export type Fork = [State | undefined, State | undefined];

export function forkOn(machine: Machine, value: Value, node: Node): Fork {
  const { yes, no } = sidesOf(machine, value, node);
  const variable = yes.length > 0 && no.length > 0 ? node : undefined;
  const lessons = variable && force(value).kind === "union" ? presumedLessons(machine, node) : undefined;
  const side = (choices: Choice[], index: 0 | 1): State | undefined => {
    const state = assuming(machine, choices, variable);
    return state && lessons ? knowing(state, lessons[index]) : state;
  };
  const states: Fork = [side(yes, 0), side(no, 1)];
  // Decided by a constant, and not by what an earlier test has shown.
  if (
    machine.vouching &&
    !variable &&
    choicesOf(value).every(({ atom, when }) => when === START && atom.kind !== "data")
  )
    machine.vouching.isSteered = true;
  const fn = machine.frame?.fn;
  if (fn && states.some((state) => state && machine.hasPassed(state.history))) machine.checkedIn.add(fn);
  return states;
}

const DEEPEST = 60;

/** The states after a condition has turned out true, and false. */
export function fork(machine: Machine, wrapped: Node, depth = 0): Fork {
  const node = unwrap(wrapped);
  if (!machine.state) return [undefined, undefined];
  if (node.type === "UnaryExpression" && node.operator === "!" && depth < DEEPEST) {
    const [yes, no] = fork(machine, node.argument, depth + 1);
    return [no, yes];
  }
  if (node.type !== "LogicalExpression" || node.operator === "??" || depth >= DEEPEST)
    return forkOn(machine, machine.evaluate(node), node);
  const [leftYes, leftNo] = fork(machine, node.left, depth + 1);
  machine.state = node.operator === "&&" ? leftYes : leftNo;
  const [yes, no] = fork(machine, node.right, depth + 1);
  return node.operator === "&&" ? [yes, join(leftNo, no)] : [join(leftYes, yes), no];
}
