import * as NAMES from "../../catalog/names.js";
import { listedAs } from "../../resolve/listed.js";
import { isErrorFirst } from "../../syntax/functions.js";
import { type Node, lastName } from "../../syntax/nodes.js";
import { lessonsOf } from "../language/conditions.js";
import { exactItems } from "../language/lists.js";
import { promised, wait } from "../language/promises.js";
import type { Machine, Vouching } from "../machine.js";
import { toneOf } from "../values/contents.js";
import { START, both } from "../values/history.js";
import { spells } from "../values/names.js";
import {
  type Atom,
  type Closure,
  DENIED,
  ERROR,
  type Listing,
  NOTHING,
  type Value,
  atomsOf,
  choicesOf,
  lazy,
  mapValue,
  native,
  only,
  unionOf,
} from "../values/values.js";

/** Marks the value of a name that the settings list as a guard. */
export function withListing(machine: Machine, node: Node, value: Value): Value {
  const { project } = machine;
  const label =
    listedAs(project, project.settings.guards, node) ?? listedAs(project, project.settings.adminGuards, node);
  if (label === undefined) return value;
  const listed: Listing = { label, node };
  const mark = (atom: Atom): Atom => {
    if (atom.kind === "constant" || atom.kind === "given") return atom;
    // A listed property of the request, such as `req.user`, is the caller. A function that is only mentioned is not.
    const isProperty = atom.kind === "data" && atom.origins !== 0 && !spells(lastName(node), NAMES.PREDICATE);
    if (isProperty) machine.listedGuards.add(label);
    return { ...atom, listed, vouchedBy: isProperty ? listed : atom.vouchedBy };
  };
  return value.kind === "lazy" ? lazy(() => mapValue(value, mark)) : mapValue(value, mark);
}

/** `Roles(Role.EVERYONE)`, `authenticate(["jwt", "anonymous"])`, `auth({ optional: true })`. */
export function letsAnyoneIn(machine: Machine, args: readonly Value[], depth = 0): boolean {
  return args.flatMap(atomsOf).some((atom) => {
    if (atom.kind === "constant")
      return spells(typeof atom.value === "string" ? atom.value : atom.name, NAMES.ANYONE);
    if (atom.kind === "data") return atom.origins === 0 && !atom.made && spells(atom.name, NAMES.ANYONE);
    if (atom.kind !== "struct" || atom.of || depth > 1) return false;
    if (atom.items) return letsAnyoneIn(machine, exactItems(machine, atom) ?? [], depth + 1);
    return [...atom.cells].some(([key, cell]) => {
      const opensAt = spells(key, NAMES.OPENS) ? true : spells(key, NAMES.CLOSES) ? false : undefined;
      const value = opensAt === undefined ? undefined : only(machine.read(cell));
      return value?.kind === "constant" && value.value === opensAt;
    });
  });
}

/**
 * Takes the running listed guard at its word, as it lets a request through. Not so where something that is constant for
 * the route has steered it: then only the tests that it was seen to make count.
 */
export function trust(machine: Machine, vouching = machine.vouching): void {
  if (!vouching || (vouching.isSteered && !machine.hasPassedAny())) return;
  machine.learn({ type: "passed", test: machine.test(vouching.node, vouching.label, true, vouching) });
}

export function vouched<Result>(
  machine: Machine,
  listing: Listing | undefined,
  run: (vouching: Vouching | undefined) => Result,
): Result {
  const outer = machine.vouching;
  machine.vouching = listing && { label: listing.label, node: listing.node, isSteered: false };
  if (listing) machine.listedGuards.add(listing.label);
  const result = run(machine.vouching);
  if (outer && listing && machine.vouching?.isSteered) outer.isSteered = true;
  machine.vouching = outer;
  return result;
}

/** A function that a listed guard is given runs only if it grants, and is no part of that guard. */
function granted(machine: Machine, callback: Value, current: () => Vouching | undefined): Value {
  const atom = only(callback);
  if (atom?.kind !== "closure" && atom?.kind !== "native") return callback;
  const reportsBack = atom.kind === "closure" && isErrorFirst(atom.node);
  const outer = machine.vouching;
  return native((args, node) => {
    const inner = machine.vouching;
    if (!reportsBack && (atom.kind === "closure" || args.length === 0)) trust(machine, current());
    machine.vouching = outer;
    const result = machine.call(atom, args, node);
    machine.vouching = inner;
    return result;
  });
}

/** Of a guard that answers with a grant or a refusal, the grant has passed, even if its test was not understood. */
function judgeAnswers(
  machine: Machine,
  vouching: Vouching,
  result: Value,
  name: string,
  hasThrown: boolean,
): Value {
  const choices = choicesOf(result);
  const isFalsy = (atom: Atom): boolean =>
    atom.kind === "constant" ? !atom.value : atom.kind === "data" && atom.truth === false;
  const refuses = (atom: Atom): boolean =>
    toneOf(machine, atom) !== undefined || (atom.kind === "constant" && typeof atom.value === "string");
  const others = choices.filter(({ atom }) => !isFalsy(atom) && !refuses(atom));
  const isVoid = choices.every(({ atom }) => atom.kind === "constant" && atom.value === undefined);
  const answersNo = !isVoid && others.length < choices.length;
  if (
    !answersNo &&
    ((hasThrown && machine.hasPassedAny()) ||
      spells(name, NAMES.THROWS) ||
      (hasThrown && !spells(name, NAMES.ASKS)))
  )
    trust(machine, vouching);
  const [passed] = lessonsOf(machine.test(vouching.node, vouching.label, true, vouching));
  const isUnderstood = vouching.isSteered || choices.some(({ when }) => machine.hasPassed(when));
  const grants = (atom: Atom): boolean =>
    !isUnderstood &&
    answersNo &&
    (others.length > 0
      ? !isFalsy(atom) && !refuses(atom)
      : isFalsy(atom) && choices.some((item) => refuses(item.atom)));
  return unionOf(
    choices.map(({ atom, when }) => ({
      atom:
        atom.kind === "constant" || atom.kind === "given" || refuses(atom)
          ? atom
          : { ...atom, vouchedBy: vouching },
      when:
        grants(atom) || (answersNo && when !== START && machine.hasPassedAny(when) && !machine.hasPassedAny())
          ? both(when, passed)
          : when,
    })),
  );
}

/** Calls a listed guard that can be read. */
export function callListed(
  machine: Machine,
  callee: Closure,
  listed: Listing,
  args: readonly Value[],
  node: Node,
): Value {
  const plain = { ...callee, listed: undefined };
  const isOpened = letsAnyoneIn(machine, args);
  const asFactory = (result: Value): Value =>
    mapValue(result, (atom) => (isOpened || atom.kind === "constant" ? atom : { ...atom, listed }));
  if (!machine.occasion) {
    // A wrapper's handler runs when the wrapper grants.
    const handlers = args.map((arg): Value =>
      only(arg)?.kind === "closure" && !isOpened
        ? mapValue(arg, (atom) => ({ ...atom, vouchedBy: listed }))
        : arg,
    );
    return asFactory(machine.call(plain, handlers, node));
  }
  machine.listedGuards.add(listed.label);
  if (isOpened) return machine.call(plain, args, node);
  let current: Vouching | undefined;
  const given = args.map((arg) => granted(machine, arg, () => current));
  const reporter = args.map(only).find((atom) => atom?.kind === "closure" && isErrorFirst(atom.node));
  const start = machine.state;
  const run = (): Value =>
    vouched(machine, { label: listed.label, node }, (vouching) => {
      current = vouching;
      const thrown = machine.throws.length;
      const result = wait(machine, machine.call(plain, given, node));
      if (!vouching || !machine.state) return NOTHING;
      if (atomsOf(result).some(({ kind }) => kind === "closure")) return asFactory(result);
      if (given.some((arg, index) => arg !== args[index])) return result;
      const hasThrown = machine.throws.slice(thrown).some(({ value }) => only(value) !== ERROR);
      return judgeAnswers(machine, vouching, result, callee.name ?? lastName(node), hasThrown);
    });
  const once = (): Value => (callee.node.async ? promised(machine, run) : run());
  // A callback in Node's style may be told of a refusal, and has to test for it.
  return reporter
    ? machine.branch([
        [start, once],
        [start, () => machine.call(reporter, [DENIED], node)],
      ])
    : once();
}
