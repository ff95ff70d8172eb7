import { FAILURE_CLASSES } from "../../catalog/language.js";
import * as NAMES from "../../catalog/names.js";
import type { Node } from "../../syntax/nodes.js";
import type { Machine } from "../machine.js";
import { contentsOf, holdsCaller, toneOfName } from "../values/contents.js";
import { START, type Test, both } from "../values/history.js";
import { spells } from "../values/names.js";
import {
  type Atom,
  CALLER,
  CREDENTIAL,
  type Constant,
  type Data,
  FALSE,
  HOLE,
  INPUT,
  PRESUMED,
  SECRET,
  STORED,
  TRUE,
  type Value,
  constant,
  data,
  isNullish,
  mapValue,
} from "../values/values.js";
import {
  type Lessons,
  answerTo,
  labelOf,
  lessonsOf,
  presumedLessons,
  testOf,
  truthValue,
} from "./conditions.js";

const boolean = (value: boolean): Value => (value ? TRUE : FALSE);
const EITHER = answerTo([START, START]);

/** A credential that is found equal to something which its sender does not know. */
function secretTest(machine: Machine, offered: Data, kept: Data, node: Node): Test | undefined {
  const isOffered = offered.origins & (CREDENTIAL | INPUT) && !(offered.origins & (SECRET | STORED));
  if (!isOffered || !machine.occasion || spells(offered.name, NAMES.NOT_ABOUT_CALLER)) return undefined;
  // A setting is a secret of the application's. A signature of what was sent is that of one link or one form.
  const isSpare = !(offered.origins & CREDENTIAL) && kept.inputs.length > 0;
  if (kept.origins & SECRET)
    return {
      ...machine.test(node, kept.name ?? "a secret", true),
      isSpare,
      isOfCredential: true,
      isForAdministrators: !isSpare,
    };
  const mayBeSecret =
    offered.origins & CREDENTIAL && (kept.origins & STORED || !(kept.origins & (CREDENTIAL | INPUT)));
  return mayBeSecret
    ? {
        ...machine.test(node, offered.name ?? labelOf(node), false),
        isForAdministrators: !(kept.origins & STORED),
      }
    : undefined;
}

/** What is learnt from two unknown values being the same, and from their differing. */
function lessonsOfMatch(machine: Machine, left: Data, right: Data, node: Node): Lessons {
  const test =
    secretTest(machine, left, right, node) ??
    secretTest(machine, right, left, node) ??
    testOf(machine, left, node) ??
    testOf(machine, right, node);
  let [yes, no] = test ? lessonsOf(test) : presumedLessons(machine, node);
  const { inputs, meetings } = contentsOf(machine, [left, right]);
  // An id that came from nowhere in the request may well be the caller's, by a way that was not followed.
  const isTrusted = (side: Data): boolean =>
    holdsCaller(side) ||
    (side.origins & SECRET) !== 0 ||
    (side.inputs.length === 0 && !side.library && side.truth !== false);
  if (inputs.length > 0) {
    const isProof = [left, right].some(
      (side) => side.origins & STORED && spells(side.name, NAMES.UNGUESSABLE),
    );
    const meeting = {
      keys: inputs.map(({ key }) => key),
      hasCaller: isProof || isTrusted(left) || isTrusted(right),
      isDirect: inputs.every(({ isIndirect }) => !isIndirect),
    };
    [yes, no] = [both(yes, { type: "met", meeting }), both(no, { type: "missed", meeting })];
  }
  for (const meeting of meetings)
    [yes, no] = [both(yes, { type: "met", meeting }), both(no, { type: "met", meeting })];
  return [yes, no];
}

/** Whether a string of which only parts are known may be this one. */
function mayBe(text: string, value: string): boolean {
  const parts = text.split(HOLE);
  return value.startsWith(parts[0] ?? "") && value.endsWith(parts.at(-1) ?? "");
}

function equalsConstant(machine: Machine, atom: Data, { value, name }: Constant, node: Node): Value {
  const isType = atom.shape === "type";
  if (isType ? value === "undefined" : !value) {
    // `null` is falsy, but not all that is falsy is `null`.
    if (atom.truth === false) return EITHER;
    const isMissing = truthValue(machine, atom, node, true);
    return atom.truth === undefined && !testOf(machine, atom, node) && !atom.meetings?.length
      ? EITHER
      : isMissing;
  }
  if (!isType && (atom.truth === false || (atom.text !== undefined && !mayBe(atom.text, String(value)))))
    return FALSE;
  if (value === true) return truthValue(machine, atom, node);
  const test = atom.truth === false ? undefined : testOf(machine, atom, node);
  let [yes, no] = test
    ? lessonsOf(test)
    : isType || atom.origins !== 0
      ? [START, START]
      : presumedLessons(machine, node);
  // A guard's own answer is a string when it is a message.
  const isFailure = isType
    ? value === "string" && atom.made !== undefined
    : toneOfName(String(value)) !== undefined;
  if (test && isFailure) [yes, no] = [no, yes];
  if (test && !isFailure && spells(String(value), NAMES.LENIENT)) [yes, no] = [START, START];
  if (test && atom.inputs.length === 0)
    test.isForAdministrators ||= [String(value), name].some((text) => spells(text, NAMES.ADMINISTRATOR));
  const keys = atom.inputs.map(({ key }) => key);
  if (atom.shape === "field") yes = both(yes, { type: "inspected", keys });
  for (const meeting of atom.meetings ?? [])
    [yes, no] = [both(yes, { type: "met", meeting }), both(no, { type: "met", meeting })];
  return answerTo([yes, no]);
}

function atomsEqual(machine: Machine, left: Atom, right: Atom, node: Node): Value {
  if (left.kind === "constant" && right.kind === "constant") {
    const isLoose = node.type === "BinaryExpression" && node.operator.length === 2;
    return boolean(left.value === right.value || (isLoose && isNullish(left) && isNullish(right)));
  }
  if (left.kind === "data" && right.kind === "data") {
    // A constant from a file that cannot be read, such as `Role.ADMIN`.
    const named = [left, right].find((side) => side.library && side.origins === 0 && !side.made);
    const other = named === left ? right : left;
    return named && !(other.origins & CREDENTIAL) && other.origins !== 0
      ? equalsConstant(machine, other, constant(named.name ?? "?"), node)
      : answerTo(lessonsOfMatch(machine, left, right, node));
  }
  if (left.kind === "data" && right.kind === "constant") return equalsConstant(machine, left, right, node);
  if (left.kind === "constant" && right.kind === "data") return equalsConstant(machine, right, left, node);
  return left.kind === "constant" || right.kind === "constant" ? FALSE : EITHER;
}

export function equals(machine: Machine, left: Value, right: Value, node: Node): Value {
  return mapValue(left, (one) => mapValue(right, (other) => atomsEqual(machine, one, other, node)));
}

export function typeOf(value: Value): Value {
  return mapValue(value, (atom) => {
    if (atom.kind === "constant") return constant(typeof atom.value);
    if (atom.kind === "data") return { ...atom, shape: atom.shape === "session" ? "session" : "type" };
    if (atom.kind === "given") return data();
    return constant(atom.kind === "struct" || atom.kind === "pending" ? "object" : "function");
  });
}

/** `value instanceof Response`, where `name` is that of the class. */
export function isInstance(machine: Machine, value: Value, name: string, node: Node): Value {
  const isFailure = spells(name, NAMES.FAILURE) || toneOfName(name) !== undefined;
  return mapValue(value, (atom) => {
    if (atom.kind === "constant" || (atom.kind === "struct" && !atom.of && name !== "Array")) return FALSE;
    if (atom.kind !== "data") return EITHER;
    if (isFailure && atom.tone) return FAILURE_CLASSES.has(name) && atom.made ? TRUE : EITHER;
    const test = testOf(machine, atom, node);
    if (!test) return isFailure && atom.origins & STORED ? FALSE : EITHER;
    const [yes, no] = lessonsOf(test);
    return answerTo(isFailure ? [no, yes] : [yes, no]);
  });
}

/** `key in value`. */
export function hasKey(machine: Machine, value: Value, key: string, node: Node): Value {
  return mapValue(value, (atom) => {
    if (atom.kind === "struct" && !atom.of && atom.cells.has(key)) return TRUE;
    return truthValue(machine, machine.member(atom, key, node), node);
  });
}

/** `<`, `>` and the like. A rank that is compared says that there is a caller, but not which outcome is the good one. */
export function order(machine: Machine, operator: string, left: Value, right: Value, node: Node): Value {
  return mapValue(left, (one) =>
    mapValue(right, (other) => {
      if (one.kind === "constant" && other.kind === "constant") {
        const difference = Number(one.value) - Number(other.value);
        return boolean(
          difference === 0 ? operator.endsWith("=") : operator.startsWith(difference < 0 ? "<" : ">"),
        );
      }
      const { meetings, inputs, origins } = contentsOf(machine, [one, other]);
      const keys = inputs.map(({ key }) => key);
      const all =
        holdsCaller({ origins }) && keys.length > 0 ? [...meetings, { keys, hasCaller: true }] : meetings;
      const isCount = operator.startsWith(">") && (origins & (CALLER | PRESUMED)) !== 0;
      return truthValue(machine, data({ meetings: all, origins: isCount ? PRESUMED : 0 }), node);
    }),
  );
}
