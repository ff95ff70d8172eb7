import { HARMLESS_GLOBALS, SAME_VALUE } from "../../catalog/language.js";
import { CONDITION_BUILDERS } from "../../catalog/libraries.js";
import * as NAMES from "../../catalog/names.js";
import { isErrorFirst } from "../../syntax/functions.js";
import { isAwaited, isDiscarded, isReturned, lastName, withAwait } from "../../syntax/nodes.js";
import { equals } from "../language/comparisons.js";
import { truthValue } from "../language/conditions.js";
import { assign } from "../language/members.js";
import { wait } from "../language/promises.js";
import type { Machine } from "../machine.js";
import { assertion } from "../server/request.js";
import { response } from "../server/responses.js";
import {
  contentOf,
  contentsOf,
  holdsCaller,
  madeFrom,
  strongest,
  toneOfAll,
  toneOfName,
} from "../values/contents.js";
import { spells } from "../values/names.js";
import {
  CALLER,
  CREDENTIAL,
  INPUT,
  PRESUMED,
  SECRET,
  STORED,
  UNDEFINED,
  type Value,
  atomsOf,
  data,
  isCallable,
  mapValue,
  only,
  stringOf,
  struct,
  unknown,
} from "../values/values.js";
import { type Unread, madeBy, tie } from "./call.js";

/** A value after a schema has had it: the same value, without the fields that the schema does not name. */
function parsed(machine: Machine, value: Value): Value {
  return mapValue(value, (atom) => {
    if (atom.kind === "data") return { ...atom, whole: undefined };
    return atom.kind === "struct"
      ? { ...atom, rest: { initial: parsed(machine, machine.read(atom.rest)) } }
      : atom;
  });
}

/** Calls that hand a value on: conversions, parsers and comparisons. */
export function fromShape(machine: Machine, { callee, args, node, name, given }: Unread): Value | undefined {
  const [first, second] = args;
  if (SAME_VALUE.has(name))
    return callee.of && !callee.library && callee.of.origins !== 0
      ? callee.of
      : first && given.origins !== 0
        ? first
        : undefined;
  // `merge(row, body)` and `row.set(body)` change the row.
  const makesRow = name === "create" && !isAwaited(node) && !isDiscarded(node);
  if (given.whole && (makesRow || spells(name, NAMES.COPIES))) {
    if (callee.of?.shape === "row") return assign(machine, [callee.of, ...args], node);
    return assign(machine, second ? args : [struct(), ...args], node);
  }
  // Lodash's `get(input, "teamId")`.
  const path = name === "get" && first && given.inputs.length > 0 ? stringOf(second) : undefined;
  if (first && path !== undefined)
    return path.split(".").reduce((value, key) => machine.member(value, key, node), first);
  if (spells(name, NAMES.ASSERTS) && first) return assertion(machine, args, node);
  if (spells(name, NAMES.RESPONDS))
    return args.length > 0 || !callee.of ? response(machine, args, node) : undefined;
  if (spells(name, NAMES.COMPARES) && first && !CONDITION_BUILDERS.test(callee.library?.source ?? "")) {
    const other = second ?? callee.of;
    if (other && only(first)?.kind !== "struct") return equals(machine, first, other, node);
  }
  const isSafe = spells(name, NAMES.PARSES_SAFELY);
  if (!(isSafe || spells(name, NAMES.PARSES_VALUE)) || given.inputs.length === 0) return undefined;
  const subject = args.find((arg) => contentsOf(machine, [arg]).inputs.length > 0) ?? UNDEFINED;
  if (callee.library?.path === "JSON.parse") return subject;
  const value = parsed(machine, subject);
  machine.hasValidatedBody ||= given.whole !== undefined && !machine.isInHandler;
  if (!isSafe) return value;
  const verdict = data({ origins: INPUT });
  const fields = struct([
    ["data", value],
    ["output", value],
    ["value", value],
    ["success", verdict],
    ["error", { ...verdict, tone: "refusal" }],
  ]);
  fields.rest.initial = name === "validate" ? value : verdict;
  return fields;
}

/** Calls the functions among the arguments, which may or may not run, and answers with what they return. */
function runCallbacks(machine: Machine, { args, all, name, node }: Unread): Value | undefined {
  const callbacks = args.flatMap((arg) => (arg.kind === "lazy" ? [] : atomsOf(arg).filter(isCallable)));
  const item = madeFrom(all);
  const [sole] = callbacks;
  if (sole && callbacks.length === 1 && spells(name, NAMES.RUNS_CALLBACK))
    return machine.call(sole, [unknown()], node);
  const results = callbacks.map((callback) => {
    const values =
      callback.kind === "native"
        ? []
        : [
            isErrorFirst(callback.kind === "closure" ? callback.node : undefined) ? unknown("error") : item,
            item,
          ];
    let result: Value = UNDEFINED;
    const { state } = machine;
    machine.catching(() =>
      machine.branch([
        [state, () => (result = wait(machine, machine.call(callback, values, node)))],
        [state, () => UNDEFINED],
      ]),
    );
    return result;
  });
  if (results.length > 0) {
    const extra = contentsOf(machine, results);
    all.origins |= extra.origins;
    all.inputs = [...all.inputs, ...extra.inputs];
    all.reads = [...all.reads, ...extra.reads];
  }
  return undefined;
}

/** Records the call as work, if its name or its use suggests that it is. Says whether it did. */
function noteWork(machine: Machine, { callee, node, name, given }: Unread): boolean {
  const receiver =
    callee.of?.name ??
    (node.type === "CallExpression" && node.callee.type === "MemberExpression"
      ? lastName(node.callee.object)
      : "");
  const isHarmless =
    callee.library?.source === "" && HARMLESS_GLOBALS.has(/^\w*/.exec(callee.library.path)?.[0] ?? "");
  const isPreparing =
    (spells(name, NAMES.PREPARES) && !spells(name, NAMES.DESTROYS)) ||
    (spells(receiver, NAMES.PREPARES) && !spells(receiver, NAMES.DATABASE));
  if (
    isHarmless ||
    isPreparing ||
    toneOfName(name) ||
    node.type === "NewExpression" ||
    spells(name, NAMES.RECORDS) ||
    callee.origins & (INPUT | CREDENTIAL | SECRET)
  )
    return false;
  const isWrite =
    spells(name, NAMES.WRITES) &&
    !spells(receiver, NAMES.READS) &&
    (withAwait(node).type === "AwaitExpression" || isDiscarded(node) || isReturned(node));
  const isOfData = spells(receiver, NAMES.DATA_LAYER);
  if (!isWrite && !isOfData && !isAwaited(node)) return false;
  const isLookup = !isWrite && (given.origins & CREDENTIAL) !== 0;
  const changes =
    isWrite || (isOfData && isDiscarded(node) && !spells(name, NAMES.READS) && !spells(name, NAMES.THROWS));
  machine.work(node, { isWrite: changes, isHarmless: !changes || (callee.origins & CALLER) !== 0, isLookup });
  return !isLookup;
}

/** Where the result of an unknown function comes from, going by what it was given. */
function originsOf({ callee, name, given, all }: Unread, key: string | undefined): number {
  const inherited =
    madeFrom(all).origins & (callee.origins & SECRET || spells(name, NAMES.KEEPS_SECRETS) ? ~0 : ~SECRET);
  if (spells(key, NAMES.SECRET) && all.origins === 0) return SECRET;
  if (spells(name, NAMES.NOT_ABOUT_CALLER) || spells(callee.of?.name, NAMES.NOT_ABOUT_CALLER))
    return inherited & ~CREDENTIAL;
  if (all.origins & CALLER && spells(name, NAMES.PREDICATE)) return inherited | CALLER;
  if (callee.origins & CALLER && given.origins === 0) return inherited | CALLER;
  if (callee.origins & CREDENTIAL || spells(name, NAMES.KEEPS_SECRETS)) return inherited;
  if (!given.hasRequest && !(given.origins & CREDENTIAL))
    return all.origins & PRESUMED ? inherited | PRESUMED : inherited;
  if (spells(name, NAMES.EXTRACTS) && (!given.hasRequest || spells(name, NAMES.CREDENTIAL)))
    return inherited | CREDENTIAL;
  return spells(name, NAMES.PARSES) || spells(name, NAMES.REQUEST_READER)
    ? INPUT
    : (inherited & ~CREDENTIAL) | PRESUMED;
}

export function fromArguments(machine: Machine, call: Unread): Value {
  const { callee, args, node, name, given, all } = call;
  const ran = runCallbacks(machine, call);
  if (ran) return ran;
  const isWork = noteWork(machine, call);
  const isRecord = spells(name, NAMES.RECORDS) || spells(callee.of?.name, NAMES.RECORDER);
  const mayTie =
    isWork ||
    spells(name, NAMES.THROWS) ||
    spells(name, NAMES.PREDICATE) ||
    spells(name, NAMES.VERIFIES) ||
    isDiscarded(node);
  if (spells(name, NAMES.POLICY) || (mayTie && !isRecord && (holdsCaller(all) || given.hasRequest)))
    tie(machine, call);
  const key = spells(name, NAMES.READS) ? stringOf(args[0]) : undefined;
  const origins = originsOf(call, key) | (isWork ? STORED : 0);
  const tone =
    isWork && !toneOfName(name)
      ? undefined
      : strongest([
          toneOfName(name),
          callee.tone,
          toneOfAll(
            machine,
            args.filter((arg) => arg.kind !== "lazy"),
          ),
        ]);
  if (tone && !isDiscarded(node)) machine.refuse(node, tone);
  const [first] = args.map((arg) => (arg.kind === "data" || arg.kind === "constant" ? arg : undefined));
  const column = first?.kind === "constant" ? stringOf(first) : first?.origins === 0 ? first.name : undefined;
  // `hasRole(user, "admin")` goes by the right that it asks for.
  const right = origins & CALLER ? args.map(stringOf).find(Boolean) : undefined;
  const { made, library } = madeBy(call);
  const result = madeFrom(all, {
    made,
    library,
    origins,
    tone,
    name: key ?? right ?? (origins & (CREDENTIAL | SECRET) ? (callee.of?.name ?? first?.name) : name),
    column: args.length > 1 && spells(column, NAMES.ID) ? column : undefined,
    // What is loaded by a value stands for it, and is not that value.
    inputs: isWork ? all.inputs.map(({ key, node }) => ({ key, node, isIndirect: true })) : all.inputs,
    content: !isWork && args.length > 0 ? contentOf(given) : undefined,
    truth: node.type === "NewExpression" ? true : undefined,
    vouchedBy:
      callee.vouchedBy ??
      (origins & CALLER ? args.flatMap(atomsOf).find((atom) => atom.vouchedBy)?.vouchedBy : undefined),
  });
  return spells(name, NAMES.NEGATIVE_PREDICATE)
    ? truthValue(machine, { ...result, origins: origins | (all.origins & CALLER) }, node, true)
    : result;
}
