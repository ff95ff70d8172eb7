import * as NAMES from "../../catalog/names.js";
import { decoratedAs } from "../../resolve/decorations.js";
import { CALL } from "../../resolve/reference.js";
import { type Node, lastName } from "../../syntax/nodes.js";
import { labelOf } from "../language/conditions.js";
import { along, definitionOf, follow } from "../language/definitions.js";
import { exactItems } from "../language/lists.js";
import { promised, wait } from "../language/promises.js";
import type { Machine } from "../machine.js";
import { behaviourOf, isGuardingStrategy } from "../unread/behaviours.js";
import type { Fact } from "../values/history.js";
import { spells } from "../values/names.js";
import { join, knowing } from "../values/state.js";
import {
  type Atom,
  CALLER,
  type Data,
  type Making,
  TRUE,
  UNDEFINED,
  type Value,
  anyOf,
  atomsOf,
  choicesOf,
  data,
  isCallable,
  native,
  only,
  stringOf,
  unknown,
} from "../values/values.js";
import { letsAnyoneIn, trust, vouched } from "./listed.js";
import { type Style, runFunction } from "./next.js";
import { partOf } from "./request.js";
import { SENT } from "./responses.js";
import { askAuthorized, withClerk } from "./sign-in.js";

const DEEPEST = 40;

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

/** The application's function that a member of Fastify's instance, or of its request, was declared to be. */
export function fastifyDecoration(machine: Machine, { name, made }: Data): Value | undefined {
  const nodes =
    machine.occasion?.framework === "fastify" && name && !made ? decoratedAs(machine.project, name) : [];
  const atoms = nodes
    .flatMap((node) => atomsOf(definitionOf(machine, node)))
    .filter((atom) => isCallable(atom) || (atom.kind === "data" && atom.made));
  return atoms.length > 0 ? anyOf(atoms) : undefined;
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
  if (does === "clerk")
    return each(
      args.filter((arg) => only(arg)?.kind === "closure").map((callback) => withClerk(machine, callback)),
    );
  const configuration = does === "caller" ? callee.of?.made : does === "middleware" ? made : undefined;
  if (configuration && style.passes === "proceed" && askAuthorized(machine, configuration, node))
    return each(args.filter((arg) => only(arg)?.kind === "closure"));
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
  const [shape] =
    name === "input"
      ? args
          .flatMap(atomsOf)
          .flatMap((schema) =>
            schema.kind === "data" && schema.made?.callee.name === "object" ? schema.made.args : [],
          )
      : [];
  for (const key of only(shape)?.cells?.keys() ?? []) machine.knownInputs.add(`input.${key}`);
  if (spells(name, NAMES.ADDS_MIDDLEWARE)) return each(args.slice(0, 1));
  if (machine.isOwnLink && spells(name, NAMES.PARSES)) machine.hasValidatedBody = true;
  // A call that starts with middleware, and has no other function to choose by, only dresses it up.
  const isMiddleware = (value: Value): boolean =>
    atomsOf(value).some(
      (atom) =>
        isCallable(atom) || (atom.kind === "data" && spells(atom.made?.callee.name, NAMES.ADDS_MIDDLEWARE)),
    );
  const adapts = spells(name, NAMES.ADAPTS) || (!callee.of?.made && args.findLastIndex(isMiddleware) === 0);
  if (does === "caller" || (adapts && !spells(name, NAMES.LENIENT) && !spells(name, NAMES.EXEMPTS)))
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
    if (machine.isOwnLink && spells(atom.name, NAMES.PARSES)) machine.hasValidatedBody = true;
    return runFunction(machine, atom, style, node);
  } else if (atom.kind === "data") {
    if (atom.skips !== undefined) machine.skipped ??= atom.skips;
    if (atom.isOpened) return;
    const decorated = isReceiver ? undefined : fastifyDecoration(machine, atom);
    const isSignIn = style.passes === "proceed" && behaviourOf(atom, node)?.does === "caller";
    if (atom.made) runMade(machine, atom.made, style, depth);
    else if (decorated) again(decorated);
    else if (isSignIn && atom.of?.made) askAuthorized(machine, atom.of.made, node);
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
