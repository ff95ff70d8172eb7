import type { Passing } from "../catalog/conventions.js";
import * as NAMES from "../catalog/names.js";
import { CALL } from "../resolve/reference.js";
import { type Node, lastName } from "../syntax/nodes.js";
import { behaviourOf, isGuardingStrategy } from "./behaviours.js";
import { assuming, labelOf, sidesOf } from "./conditions.js";
import { toneOf, toneOfAll } from "./contents.js";
import { along, follow } from "./definitions.js";
import { type Fact, type History, START, both, either } from "./history.js";
import { letsAnyoneIn, trust, vouched } from "./listed.js";
import { exactItems } from "./lists.js";
import type { Machine } from "./machine.js";
import { spells } from "./names.js";
import { promised, wait } from "./promises.js";
import { addToContext, partOf } from "./request.js";
import { SENT } from "./responses.js";
import { type State, join, knowing } from "./state.js";
import { type Atom, CALLER, type Data, type Making, TRUE, UNDEFINED, type Value } from "./values.js";
import {
  atomsOf,
  choicesOf,
  data,
  isCallable,
  isNullish,
  native,
  only,
  stringOf,
  unknown,
} from "./values.js";

/** How the links of a chain are called, and what one does to let the request go on. */
export interface Style {
  argumentsFor(next: Value): Value[];
  passes: Passing;
  returnsContext?: boolean | undefined;
}

const DEEPEST = 40;

/** A history without the ways on which a response was sent, or nothing if there is no other. */
function unanswered(
  history: History,
  start: History,
  known = new Map<History, History | undefined>(),
): History | undefined {
  if (history === start || known.has(history)) return history === start ? history : known.get(history);
  let rest: History | undefined = history.type === "answered" ? undefined : history;
  if (history.type === "both") {
    const [earlier, later] = [
      unanswered(history.earlier, start, known),
      unanswered(history.later, start, known),
    ];
    rest =
      earlier &&
      later &&
      (earlier === history.earlier && later === history.later ? history : both(earlier, later));
  } else if (history.type === "either") {
    const [left, right] = [unanswered(history.left, start, known), unanswered(history.right, start, known)];
    rest =
      left && right
        ? left === history.left && right === history.right
          ? history
          : either(left, right)
        : (left ?? right);
  }
  known.set(history, rest);
  return rest;
}

function goesOn(machine: Machine, passes: Passing, atom: Atom): boolean {
  if (passes === "finish") return atom !== SENT && !(atom.kind === "data" && atom.tone && atom.made);
  if (passes === "nothing") return atom.kind === "data" ? !atom.tone && !atom.made : isNullish(atom);
  return atom.kind === "data"
    ? atom.shape === "proceed" || (!atom.tone && !atom.content)
    : !toneOf(machine, atom);
}

/** Runs a function as a link, and goes on from wherever it lets the request through. */
function runFunction(machine: Machine, fn: Atom, style: Style, node: Node): void {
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

const isLinkLike = (value: Value): boolean =>
  atomsOf(value).some(
    (atom) =>
      isCallable(atom) ||
      atom.kind === "class" ||
      (atom.kind === "struct" ? atom.items !== undefined || atom.of !== undefined : atom.kind === "data"),
  );

function pass(machine: Machine, node: Node, label: string): void {
  const test = machine.test(node, label, true);
  test.isForAdministrators = spells(label, NAMES.ADMINISTRATOR);
  machine.demand(test);
}

/** Whether what cannot be read is named like a guard. */
function isNamedGuard({ name }: Data): boolean {
  return (spells(name, NAMES.GUARD) || spells(name, NAMES.GUARD_LINK)) && !spells(name, NAMES.LENIENT);
}

/** The outcome of a strategy, as its callback gets it: no error, and the caller or nothing. */
function outcome(machine: Machine, isGuarding: boolean): Value[] {
  return [
    data({ name: "error" }),
    data({ origins: isGuarding ? CALLER : 0, name: "user", vouchedBy: machine.vouching }),
    unknown(),
  ];
}

/** Runs what some calls of a library have made of middleware. */
function runMade(machine: Machine, made: Making, style: Style, depth: number): void {
  const { callee, args, node } = made;
  const name = callee.name ?? lastName(node);
  const does = behaviourOf(callee, node)?.does;
  const each = (values: readonly Value[]): void =>
    values.filter(isLinkLike).forEach((value) => goThrough(machine, value, style, node, depth + 1));
  if (letsAnyoneIn(machine, args) && !spells(name, NAMES.ADDS_MIDDLEWARE) && !callee.of?.made) return;
  if (does === "middleware" || (does === "strategy" && isGuardingStrategy(machine, made)))
    return pass(machine, node, labelOf(node));
  if (spells(name, NAMES.SEQUENCES) && !callee.of?.made) return each(args);
  // @fastify/auth and Hono's `some` let a request in when any one of their functions does.
  if (name === "some" || (name === "auth" && args[0] && exactItems(machine, args[0]))) {
    const choices = args.flatMap((arg) => exactItems(machine, arg) ?? (name === "some" ? [arg] : []));
    if (name === "auth" && args[1] && stringOf(machine.member(args[1], "relation")) === "and")
      return each(choices);
    const { state } = machine;
    return void machine.branch(choices.map((choice) => [state, () => (each([choice]), UNDEFINED)]));
  }
  // A builder keeps the middleware that was added before. `unless` takes a guard back.
  if (callee.of && name !== "unless") goThrough(machine, callee.of, style, node, depth + 1, true);
  if (spells(name, NAMES.ADDS_MIDDLEWARE)) return each(args.slice(0, 1));
  if (spells(name, NAMES.PARSES)) machine.hasValidatedBody = true;
  // A call that starts with middleware, and has no other function to choose by, only dresses it up.
  const isMiddleware = (value: Value): boolean =>
    atomsOf(value).some(
      (atom) =>
        isCallable(atom) || (atom.kind === "data" && spells(atom.made?.callee.name, NAMES.ADDS_MIDDLEWARE)),
    );
  const adapts = spells(name, NAMES.ADAPTS) || (!callee.of?.made && args.findLastIndex(isMiddleware) === 0);
  if (does === "wrapper" || (adapts && !spells(name, NAMES.LENIENT) && !spells(name, NAMES.EXEMPTS)))
    each(args.filter((arg) => only(arg)?.kind !== "struct").slice(0, 1));
  else if (name === "auth") each(args.filter((arg) => only(arg)?.kind === "closure"));
  else if (!does && !callee.of?.made && isNamedGuard(callee)) pass(machine, node, name);
}

function runAtom(
  machine: Machine,
  atom: Atom,
  style: Style,
  node: Node,
  depth: number,
  isReceiver: boolean,
): void {
  const again = (value: Value): void => goThrough(machine, value, style, node, depth + 1);
  if (atom.kind === "module")
    return again(follow(machine, { source: atom.source, importer: atom.importer, path: [] }));
  if (atom.kind === "class") return again(along(machine, atom, [CALL]));
  if (atom.kind === "struct") {
    if (atom.of) return again(machine.member(atom, style.passes === "truthy" ? "canActivate" : "use"));
    exactItems(machine, atom)?.forEach(again);
  } else if (isCallable(atom)) {
    if (spells(atom.name, NAMES.PARSES)) machine.hasValidatedBody = true;
    return runFunction(machine, atom, style, node);
  } else if (atom.kind === "data") {
    if (atom.skips !== undefined) machine.skipped ??= atom.skips;
    if (atom.isOpened) return;
    if (atom.made) runMade(machine, atom.made, style, depth);
    else if (atom.of?.listed && atom.of.made) again(atom.of);
    else if (behaviourOf(atom, node)?.does === "middleware" && !isReceiver)
      pass(machine, node, labelOf(node));
    else if (isNamedGuard(atom) && (!isReceiver || spells(atom.name, NAMES.GUARD_LINK)))
      pass(machine, node, atom.name ?? "");
  }
  trust(machine, atom.listed && machine.vouching);
}

/** Takes the request through middleware, a guard, a list of them, or a builder that holds some. */
export function goThrough(
  machine: Machine,
  value: Value,
  style: Style,
  node: Node,
  depth = 0,
  isReceiver = false,
): void {
  const { state } = machine;
  if (!state || depth > DEEPEST) return;
  const choices = choicesOf(value);
  if (choices.length === 0) return;
  machine.branch(
    choices.map(({ atom, when }) => [
      knowing(state, when),
      () => {
        const run = (): void => runAtom(machine, atom, style, node, depth, isReceiver);
        if (atom.listed) vouched(machine, atom.listed, run);
        else run();
        return UNDEFINED;
      },
    ]),
  );
}

/** `middleware(req, res, next)`, where the middleware cannot be read. */
export function callMiddleware(machine: Machine, callee: Data, args: readonly Value[], node: Node): Value {
  const { made } = callee;
  const callback =
    made && behaviourOf(made.callee, made.node)?.does === "strategy"
      ? made.args.map(only).find((atom) => atom && isCallable(atom))
      : undefined;
  if (made && callback) {
    const isGuarding = callee.listed !== undefined || isGuardingStrategy(machine, made);
    const values = vouched(machine, callee.listed ?? machine.vouching, () => outcome(machine, isGuarding));
    return machine.call(callback, values, node);
  }
  const next = args.at(-1) ?? UNDEFINED;
  const style: Style = { argumentsFor: (own) => [...args.slice(0, -1), own], passes: "next" };
  const start = machine.state;
  machine.catching(() => goThrough(machine, callee, style, node));
  const result = machine.state ? machine.call(next, [], node) : SENT;
  // Whoever called it goes on either way, and has been answered if it refused.
  const refused: Fact = { type: "answered" };
  machine.state =
    join(
      machine.state,
      start && machine.hasPassed() && !machine.hasPassed(start.history) ? knowing(start, refused) : undefined,
    ) ?? start;
  return result;
}

/** The `canActivate` that a Nest guard inherits from a package's guard. Its own `handleRequest` takes the decision over. */
export function inheritedGuard(machine: Machine, base: Atom, self: Atom): Value {
  return native((args, node) =>
    promised(machine, () => {
      const own = only(machine.member(self, "handleRequest"));
      const made = base.kind === "data" ? base.made : undefined;
      if (own?.kind !== "closure")
        goThrough(machine, base, { argumentsFor: () => [...args], passes: "truthy" }, node);
      else {
        const isGuarding =
          base.listed !== undefined || (made !== undefined && isGuardingStrategy(machine, made));
        const values = vouched(machine, base.listed ?? machine.vouching, () => outcome(machine, isGuarding));
        wait(machine, machine.call(own, [...values, partOf(machine, "context")], node));
      }
      return TRUE;
    }),
  );
}

/** Runs a handler, through whatever wraps it. */
export function serve(machine: Machine, value: Value, args: readonly Value[], node: Node, depth = 0): Value {
  const { state } = machine;
  const style: Style = { argumentsFor: (next) => [...args.slice(0, 2), next], passes: "next" };
  const run = (atom: Atom): Value => {
    if (atom.kind === "module")
      return serve(
        machine,
        follow(machine, { source: atom.source, importer: atom.importer, path: [] }),
        args,
        node,
        depth + 1,
      );
    const items = exactItems(machine, atom);
    if (atom.kind !== "data" && !items) return wait(machine, machine.call(atom, args, node));
    const made = atom.kind === "data" ? atom.made : undefined;
    const parts = items ?? made?.args.flatMap((arg) => exactItems(machine, arg) ?? [arg]) ?? [];
    const isHandler = (part: Value): boolean =>
      atomsOf(part).some((item) => isCallable(item) || (item.kind === "data" && item.made !== undefined));
    const last = items ? parts.length - 1 : parts.findLastIndex((part) => atomsOf(part).some(isCallable));
    const index = last >= 0 ? last : parts.findLastIndex(isHandler);
    if (atom.kind === "data") {
      // The wrapper itself, without what it wraps.
      const bare = made
        ? {
            ...atom,
            made: { ...made, args: made.args.filter((arg) => !isHandler(arg) && !only(arg)?.listed) },
          }
        : atom;
      if (made || atom.listed || atom.of?.listed) goThrough(machine, bare, style, node);
    }
    for (const part of parts
      .slice(0, Math.max(index, 0))
      .filter((item) => items || isHandler(item) || only(item)?.listed))
      goThrough(machine, part, style, node);
    const handler = parts[index];
    if (handler) return serve(machine, handler, args, node, depth + 1);
    return data({ content: "data" });
  };
  if (!state || depth > DEEPEST) return unknown();
  return machine.branch(choicesOf(value).map(({ atom, when }) => [knowing(state, when), () => run(atom)]));
}
