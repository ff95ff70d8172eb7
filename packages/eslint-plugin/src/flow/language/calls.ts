import { FUNCTION_METHODS, PROMISE_METHODS } from "../../catalog/language.js";
import * as NAMES from "../../catalog/names.js";
import { functionsOf } from "../../resolve/trace.js";
import { EVERYDAY_METHODS } from "../../syntax/everyday.js";
import { type Node, lastName, parameterName } from "../../syntax/nodes.js";
import { DEEPEST, isWorthReading, shouldEnter } from "../budget.js";
import type { Machine } from "../machine.js";
import { callListed, trust } from "../server/listed.js";
import { fastifyDecoration } from "../server/middleware.js";
import { callGivenMethod, partOf } from "../server/request.js";
import { callUnread } from "../unread/index.js";
import { contentsOf, holdsCaller, strongest, toneOf, toneOfAll, toneOfName } from "../values/contents.js";
import { both } from "../values/history.js";
import { spells } from "../values/names.js";
import { joinExits, knowing } from "../values/state.js";
import {
  type Atom,
  type Class,
  type Closure,
  type Data,
  NOTHING,
  type Struct,
  UNDEFINED,
  type Value,
  atomsOf,
  choicesOf,
  closure,
  data,
  isCallable,
  isNullish,
  mapValue,
  native,
  only,
  struct,
  unknown,
} from "../values/values.js";
import { callEntryMethod, callGlobal } from "./builtins.js";
import { baseOf } from "./classes.js";
import { follow, usualSelf } from "./definitions.js";
import { callListMethod } from "./lists.js";
import { setMember } from "./members.js";
import { bindParameters } from "./patterns.js";
import { chain, promised } from "./promises.js";
import { callStringMethod } from "./strings.js";

function runBody(machine: Machine, callee: Closure, args: readonly Value[], node: Node): Value {
  const { node: fn, frame: parent } = callee;
  const { frame, returns, jumps, seen, aside, depthOfHandler } = machine;
  const self = fn.type === "ArrowFunctionExpression" ? undefined : (callee.self ?? unknown());
  machine.frame = { fn, variables: new Map(), parent, self };
  machine.returns = [];
  machine.jumps = [];
  machine.seen = undefined;
  const name = callee.name ?? lastName(node);
  if (machine.running.length > 0 && spells(name, NAMES.BOOKKEEPING) && !spells(name, NAMES.DESTROYS))
    machine.aside++;
  machine.stack.push(node);
  machine.running.push(fn);
  // What a factory or a wrapper made is the handler, or leads to it.
  const isMade = parent?.fn !== undefined && !machine.running.slice(0, -1).includes(parent.fn);
  if (machine.running.length === 1 || isMade || args.some(({ kind }) => kind === "given"))
    machine.depthOfHandler = machine.running.length;
  // A callback is no further from the handler than the function that it is written in.
  else if (parent?.fn) machine.depthOfHandler++;
  bindParameters(machine, parameterName(fn.params[0]) === "this" ? fn.params.slice(1) : fn.params, args);
  const last =
    fn.body.type === "BlockStatement" ? (machine.execute(fn.body), UNDEFINED) : machine.evaluate(fn.body);
  const exits = machine.returns;
  if (machine.state) exits.push({ value: last, state: machine.state, node: fn.body });
  if (machine.hasPassed()) machine.checkedIn.add(fn);
  for (const exit of machine.occasion && !exits.every(({ state }) => machine.hasPassed(state.history))
    ? exits
    : []) {
    for (const { atom, when } of choicesOf(exit.value)) {
      const tone = toneOf(machine, atom);
      if (tone) machine.refuse(exit.node, tone, both(exit.state.history, when));
    }
  }
  machine.stack.pop();
  machine.running.pop();
  machine.frame = frame;
  machine.returns = returns;
  machine.jumps = jumps;
  machine.seen = seen;
  machine.aside = aside;
  machine.depthOfHandler = depthOfHandler;
  return machine.resume(joinExits(exits));
}

function callClosure(machine: Machine, callee: Closure, given: readonly Value[], node: Node): Value {
  const args = callee.bound ? [...callee.bound, ...given] : given;
  if (callee.listed) return callListed(machine, { ...callee, bound: undefined }, callee.listed, args, node);
  const name = callee.name ?? lastName(node);
  if (!shouldEnter(machine, callee, name, args, node)) {
    if (machine.isSpent) machine.giveUp(node);
    return callUnread(machine, unknown(name), args, node, false);
  }
  const outer = machine.vouching;
  // The handler that a listed wrapper was given.
  if (callee.vouchedBy && machine.occasion) {
    trust(machine);
    machine.vouching = undefined;
  }
  const result =
    callee.node.async && machine.occasion
      ? promised(machine, () => runBody(machine, callee, args, node))
      : runBody(machine, callee, args, node);
  machine.vouching = outer;
  return result;
}

/** The application's functions that a callee is declared to be, where its value says nothing: a typed context, say. */
function declaredFunctions(machine: Machine, callee: Data, args: readonly Value[], node: Node): Closure[] {
  const name = callee.name ?? "";
  if (
    callee.library ||
    callee.made ||
    node.type !== "CallExpression" ||
    EVERYDAY_METHODS.has(name) ||
    name === ""
  )
    return [];
  if (!isWorthReading(machine, name, [...args, callee])) return [];
  // A method of a row or of the caller has that as `this`. Any other has its class's one instance.
  const { of: receiver, listed } = callee;
  const isOwnSelf =
    receiver !== undefined &&
    (receiver.reads.length > 0 || (holdsCaller(receiver) && spells(receiver.name, NAMES.CALLER)));
  return functionsOf(machine.project, node.callee).map((fn) => {
    const self = isOwnSelf ? receiver : usualSelf(machine, fn);
    return closure({ node: fn, frame: undefined, self, name, listed });
  });
}

function callAtom(machine: Machine, callee: Atom, args: readonly Value[], node: Node): Value {
  switch (callee.kind) {
    case "closure":
      return callClosure(machine, callee, args, node);
    case "native":
      return callee.run(args, node);
    case "module":
      return call(
        machine,
        follow(machine, { source: callee.source, importer: callee.importer, path: [] }),
        args,
        node,
      );
    case "class":
      return construct(machine, callee, args, node);
    case "data": {
      const known =
        callee.library?.source === "" ? callGlobal(machine, callee.library.path, args, node) : undefined;
      if (known) return known;
      const decorated =
        machine.hasPassed() || callee.library?.source === "" || !contentsOf(machine, args).hasRequest
          ? undefined
          : fastifyDecoration(machine, callee);
      if (decorated)
        return call(
          machine,
          mapValue(decorated, (fn) =>
            fn.kind === "closure" ? { ...fn, self: partOf(machine, "request"), listed: callee.listed } : fn,
          ),
          args,
          node,
        );
      const [first, ...others] = declaredFunctions(machine, callee, args, node);
      if (first)
        return others.length === 0
          ? callClosure(machine, first, args, node)
          : each(machine, [first, ...others], (fn) => callAtom(machine, fn, args, node));
      return callUnread(machine, callee, args, node, true);
    }
    default:
      return callUnread(machine, unknown(lastName(node)), args, node, false);
  }
}

function each(machine: Machine, atoms: readonly Atom[], run: (atom: Atom) => Value): Value {
  const { state } = machine;
  return machine.branch(atoms.map((atom) => [state, () => run(atom)]));
}

/** Runs something for each thing that a value may be, but for those on which it would throw. */
export function forEachChoice(
  machine: Machine,
  value: Value,
  run: (atom: Atom) => Value,
  isOptional = false,
): Value {
  const { state } = machine;
  if (!state) return NOTHING;
  const all = choicesOf(value);
  const isMissing = (atom: Atom): boolean =>
    isNullish(atom) || (atom.kind === "data" && atom.truth === false);
  const present = all.filter(({ atom }) => !isMissing(atom));
  if (present.length === 0) return isOptional && all.length > 0 ? UNDEFINED : run(unknown());
  const [first] = present;
  if (first && all.length === 1) return run(first.atom);
  return machine.branch(
    (isOptional ? all : present).map(({ atom, when }) => [
      knowing(state, when),
      () => (isMissing(atom) ? UNDEFINED : run(atom)),
    ]),
  );
}

export function call(machine: Machine, callee: Value, args: readonly Value[], node: Node): Value {
  return forEachChoice(
    machine,
    callee,
    (atom) => callAtom(machine, atom, args, node),
    node.type === "CallExpression" && node.optional,
  );
}

/** The result of a method that the language or a framework gives a value, or nothing for any other. */
export function callOwnMethod(
  machine: Machine,
  receiver: Atom,
  method: string,
  args: readonly Value[],
  node: Node,
): Value | undefined {
  if (receiver.kind === "given")
    return machine.shared.get(method)?.isWritten
      ? undefined
      : callGivenMethod(machine, receiver, method, args, node);
  if (receiver.kind !== "data" && receiver.cells?.has(method)) return undefined;
  if (PROMISE_METHODS.has(method) && !(receiver.kind === "struct" && receiver.of))
    return chain(machine, receiver, method, args, node);
  if (
    isCallable(receiver) ||
    (receiver.kind === "data" && FUNCTION_METHODS.has(method) && receiver.origins === 0)
  ) {
    const [self, ...rest] = args;
    const bound =
      receiver.kind === "closure"
        ? { ...receiver, self: only(self)?.kind === "constant" ? receiver.self : self }
        : receiver;
    if (method === "call") return call(machine, bound, rest, node);
    if (method === "apply")
      return call(
        machine,
        bound,
        (rest[0] && only(rest[0])?.kind === "struct" && (only(rest[0]) as Struct).items) || [unknown()],
        node,
      );
    if (method === "bind")
      return bound.kind === "closure"
        ? { ...bound, bound: rest }
        : rest.length === 0
          ? bound
          : native((more, at) => call(machine, bound, [...rest, ...more], at));
  }
  return (
    callStringMethod(receiver, method, args) ??
    (receiver.kind === "data" ? callEntryMethod(machine, receiver, method, args, node) : undefined) ??
    (receiver.listed || (receiver.kind === "data" && receiver.library && method === "has")
      ? undefined
      : callListMethod(machine, receiver, method, args, node))
  );
}

/** Runs the constructors of a class and of its ancestors on an instance. */
function initialise(machine: Machine, of: Class, self: Struct, args: readonly Value[], node: Node): void {
  const method = of.node.body.body.find(
    (item) => item.type === "MethodDefinition" && item.kind === "constructor" && item.value.body,
  );
  if (machine.running.length >= DEEPEST) return;
  if (method?.type !== "MethodDefinition" || method.value.type !== "FunctionExpression") {
    const base = only(baseOf(machine, of));
    if (base?.kind === "class" && base.node !== of.node && machine.nesting++ < 100)
      initialise(machine, base, self, args, node);
    else if (base?.kind === "data") self.tone ??= toneOfName(base.name);
    if (base?.kind === "class" && base.node !== of.node) machine.nesting--;
    return;
  }
  method.value.params.forEach((parameter, index) => {
    if (parameter.type === "TSParameterProperty")
      setMember(machine, self, parameterName(parameter.parameter), args[index] ?? unknown(), parameter);
  });
  const { state } = machine;
  if (!machine.running.includes(method.value))
    runBody(machine, { kind: "closure", node: method.value, frame: of.frame, self }, args, node);
  machine.state ??= state;
}

export function construct(machine: Machine, callee: Value, args: readonly Value[], node: Node): Value {
  return forEachChoice(machine, callee, (atom) => {
    if (atom.kind === "module")
      return construct(
        machine,
        follow(machine, { source: atom.source, importer: atom.importer, path: [] }),
        args,
        node,
      );
    if (atom.kind === "data") return callAtom(machine, atom, args, node);
    if (atom.kind !== "class") return callUnread(machine, data({ name: lastName(node) }), args, node, false);
    const self: Struct = Object.assign(struct(), { of: atom, listed: atom.listed });
    const tone = toneOfName(atom.node.id?.name ?? lastName(node));
    // An error matters for what it says, which is in its name and its arguments, or else in those of its ancestors.
    if (tone) self.tone = strongest([tone, toneOfAll(machine, args)]);
    if (self.tone !== "denial") initialise(machine, atom, self, args, node);
    if (machine.occasion && self.tone) machine.refuse(node, self.tone);
    return self;
  });
}

/** `super(...)`. */
export function callSuper(
  machine: Machine,
  base: Value,
  self: Value,
  args: readonly Value[],
  node: Node,
): Value {
  return mapValue(self, (instance) => {
    if (instance.kind !== "struct") return UNDEFINED;
    for (const atom of atomsOf(base)) {
      if (instance.tone)
        instance.tone = strongest([instance.tone, toneOfName(atom.name), toneOfAll(machine, args)]);
      if (atom.kind === "class") initialise(machine, atom, instance, args, node);
    }
    return UNDEFINED;
  });
}
