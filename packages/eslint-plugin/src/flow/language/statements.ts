import type { Node, TSESTree } from "../../syntax/nodes.js";
import type { Jump, Machine } from "../machine.js";
import { toneOf } from "../values/contents.js";
import { both, possibly } from "../values/history.js";
import { type State, join } from "../values/state.js";
import { UNDEFINED, type Value, choicesOf } from "../values/values.js";
import { equals } from "./comparisons.js";
import { fork, forkOn } from "./conditions.js";
import { deferred } from "./definitions.js";
import { elementOf, exactItems } from "./lists.js";
import { bind } from "./patterns.js";

const DEEPEST = 150;
const MOST_TURNS = 24;

function from(machine: Machine, state: State | undefined, node: Node | null | undefined): State | undefined {
  machine.state = state;
  if (state && node) machine.execute(node);
  return machine.state;
}

/** Runs code, and goes on from its end and from the jumps that land there. */
function landing(machine: Machine, lands: (jump: Jump) => boolean, run: () => void): void {
  const outer = machine.jumps;
  machine.jumps = [];
  run();
  for (const jump of machine.jumps) {
    if (lands(jump)) machine.state = join(machine.state, jump.state);
    else outer.push(jump);
  }
  machine.jumps = outer;
}

const isPlain = ({ label }: Jump): boolean => label === undefined || label === CONTINUE;
const CONTINUE = "(continue)";

/** A loop's body is read once, for any of its turns. One over a short list that is written out is read for each item. */
function forEach(machine: Machine, node: TSESTree.ForInStatement | TSESTree.ForOfStatement): void {
  const all = machine.evaluate(node.right);
  const items = node.type === "ForOfStatement" ? exactItems(machine, all) : undefined;
  const turn = (item: Value): void => {
    const target = node.left.type === "VariableDeclaration" ? node.left.declarations[0].id : node.left;
    bind(machine, target, item, node.left.type === "VariableDeclaration");
    landing(
      machine,
      ({ label }) => label === CONTINUE,
      () => machine.execute(node.body),
    );
  };
  landing(machine, isPlain, () => {
    if (items && items.length <= MOST_TURNS) return items.forEach((item) => machine.state && turn(item));
    const skipped = machine.state;
    turn(elementOf(machine, all));
    machine.state = join(skipped, machine.state);
  });
}

function loop(machine: Machine, node: TSESTree.ForStatement | TSESTree.WhileStatement): void {
  if (node.type === "ForStatement" && node.init) machine.execute(node.init);
  // The test is only that of the first turn, so neither outcome is ruled out by it.
  if (node.test) machine.evaluate(node.test);
  const skipped = machine.state;
  landing(machine, isPlain, () => machine.execute(node.body));
  machine.state = join(skipped, machine.state);
}

function choose(machine: Machine, node: TSESTree.SwitchStatement): void {
  const subject = machine.evaluate(node.discriminant);
  const entries = node.cases.map(({ test }) => {
    if (!test || !machine.state) return undefined;
    const [yes, no] = forkOn(machine, equals(machine, subject, machine.evaluate(test), test), test);
    machine.state = no;
    return yes;
  });
  const unmatched = machine.state;
  machine.state = undefined;
  landing(
    machine,
    ({ label }) => label === undefined,
    () =>
      node.cases.forEach(({ test, consequent }, index) => {
        machine.state = join(machine.state, test ? entries[index] : unmatched);
        for (const statement of consequent) machine.execute(statement);
      }),
  );
  if (node.cases.every(({ test }) => test)) machine.state = join(machine.state, unmatched);
}

function attempt(machine: Machine, { block, handler, finalizer }: TSESTree.TryStatement): void {
  if (!handler) machine.execute(block);
  else {
    const [, thrown] = machine.catching(() => machine.execute(block), true);
    const finished = machine.state;
    if (thrown) {
      // Where the block holds work as well as the check, `catch` is there to clean up after the work.
      const isCleanup = possibly(["passed"])(thrown.state.history) ? 1 : 0;
      machine.state = thrown.state;
      machine.learn({ type: "threw" });
      if (handler.param) bind(machine, handler.param, thrown.value, true);
      machine.aside += isCleanup;
      machine.execute(handler.body);
      machine.aside -= isCleanup;
      machine.state = join(finished, machine.state);
    }
  }
  if (finalizer) machine.execute(finalizer);
}

function raise(machine: Machine, error: Value, node: Node): Value {
  const { state } = machine;
  for (const { atom, when } of state ? choicesOf(error) : [])
    machine.refuse(node, toneOf(machine, atom) ?? "refusal", state && both(state.history, when));
  return machine.raise(error);
}

function run(machine: Machine, node: Node): void {
  switch (node.type) {
    case "BlockStatement":
      for (const statement of node.body) machine.execute(statement);
      return;
    case "VariableDeclaration":
      for (const { id, init } of node.declarations)
        bind(machine, id, init ? deferred(machine, init) : UNDEFINED, true);
      return;
    case "ExpressionStatement":
      // A definition is read for its value. What else its code sets up is left alone.
      if (
        machine.occasion ||
        node.expression.type !== "CallExpression" ||
        node.expression.callee.type === "Super"
      )
        machine.evaluate(node.expression);
      return;
    case "ReturnStatement": {
      const value = node.argument ? machine.evaluate(node.argument) : UNDEFINED;
      if (machine.state) machine.returns.push({ value, state: machine.state, node });
      machine.state = undefined;
      return;
    }
    case "ThrowStatement":
      return void raise(machine, machine.evaluate(node.argument), node);
    case "IfStatement": {
      const [yes, no] = fork(machine, node.test);
      const after = from(machine, yes, node.consequent);
      machine.state = join(after, from(machine, no, node.alternate));
      return;
    }
    case "BreakStatement":
    case "ContinueStatement": {
      const label = node.label?.name ?? (node.type === "ContinueStatement" ? CONTINUE : undefined);
      if (machine.state) machine.jumps.push({ label, state: machine.state });
      machine.state = undefined;
      return;
    }
    case "LabeledStatement":
      return landing(
        machine,
        ({ label }) => label === node.label.name,
        () => machine.execute(node.body),
      );
    case "DoWhileStatement":
      return landing(machine, isPlain, () => machine.execute(node.body));
    case "ForStatement":
    case "WhileStatement":
      return loop(machine, node);
    case "ForInStatement":
    case "ForOfStatement":
      return forEach(machine, node);
    case "SwitchStatement":
      return choose(machine, node);
    case "TryStatement":
      return attempt(machine, node);
    default:
      if (node.type.endsWith("Expression")) machine.evaluate(node);
  }
}

export function execute(machine: Machine, node: Node): void {
  if (!machine.state) return;
  if (machine.nesting > DEEPEST) return machine.giveUp(node);
  machine.nesting++;
  run(machine, node);
  machine.nesting--;
  const fn = machine.frame?.fn;
  if (fn && node.type !== "BlockStatement" && machine.hasPassed()) machine.checkedIn.add(fn);
}
