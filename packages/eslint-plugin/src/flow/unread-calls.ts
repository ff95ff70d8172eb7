import { HARMLESS_GLOBALS, SAME_VALUE } from "../catalog/language.js";
import type { LibraryFunction } from "../catalog/libraries.js";
import * as NAMES from "../catalog/names.js";
import { isErrorFirst } from "../syntax/functions.js";
import {
  type Node,
  isAwaited,
  isDiscarded,
  isReturned,
  lastName,
  withAwait,
  withWrappers,
} from "../syntax/nodes.js";
import { behaviourOf } from "./behaviours.js";
import { equals } from "./comparisons.js";
import { labelOf, lessonsOf, truthValue } from "./conditions.js";
import {
  type Contents,
  contentOf,
  contentsOf,
  holdsCaller,
  madeFrom,
  strongest,
  toneOfAll,
  toneOfName,
} from "./contents.js";
import { letsAnyoneIn } from "./listed.js";
import type { Machine } from "./machine.js";
import { assign } from "./members.js";
import { callMiddleware, serve } from "./middleware.js";
import { spells } from "./names.js";
import { promised, wait } from "./promises.js";
import { assertion, entryOf, partOf } from "./request.js";
import { redirectTone, response, setStatus } from "./responses.js";
import { knowing } from "./state.js";
import {
  SPARE,
  CALLER,
  CREDENTIAL,
  DENIED,
  type Data,
  ERROR,
  INPUT,
  type Listing,
  PRESUMED,
  SECRET,
  STORED,
  TRUSTED,
  UNDEFINED,
  type Value,
} from "./values.js";
import {
  anyOf,
  atomsOf,
  data,
  isCallable,
  mapValue,
  only,
  stringOf,
  struct,
  unionOf,
  unknown,
} from "./values.js";

/** A call whose function cannot be read, or is not worth reading. */
interface Unread {
  callee: Data;
  args: readonly Value[];
  node: Node;
  name: string;
  /** What the arguments hold, and what they hold together with the receiver. */
  given: Contents;
  all: Contents;
}

function madeBy({ callee, args, node }: Pick<Unread, "callee" | "args" | "node">): Partial<Data> {
  const { library } = callee;
  return {
    made: { callee, args, node },
    library: library && { source: library.source, path: `${library.path}()` },
  };
}

/** The result of a call in a definition, or of a factory: it is known by how it was made. */
export function made(machine: Machine, callee: Data, args: readonly Value[], node: Node): Data {
  const isOpened = callee.listed !== undefined && letsAnyoneIn(machine, args);
  const key = spells(callee.name, NAMES.READS) ? stringOf(args[0]) : undefined;
  const keeps = callee.origins & SECRET || spells(callee.name, NAMES.KEEPS_SECRETS);
  const isSecret =
    spells(key, NAMES.SECRET) ||
    (keeps &&
      [callee, ...args.flatMap(atomsOf)].some((atom) => atom.kind === "data" && atom.origins & SECRET));
  return data({
    ...madeBy({ callee, args, node }),
    origins: isSecret ? SECRET : 0,
    listed: isOpened ? undefined : callee.listed,
    isOpened,
    tone: toneOfName(callee.name),
  });
}

function callerFrom(call: Unread, vouchedBy: Listing | undefined, traits?: Partial<Data>): Data {
  return data({ ...madeBy(call), origins: CALLER, name: call.name, vouchedBy, ...traits });
}

/** Notes that the caller and some values of the request have met in a call that may tie them. */
function tie(machine: Machine, { all }: Unread): void {
  if (all.inputs.length > 0)
    machine.learn({ type: "met", meeting: { keys: all.inputs.map(({ key }) => key), hasCaller: true } });
}

/** Gives the outcome to a callback, which has to test it, if the call has one. */
function reportBack(
  machine: Machine,
  { args, node }: Unread,
  result: Data,
  listing: Listing | undefined,
): Value | undefined {
  const callback = only(args.at(-1));
  if (callback?.kind !== "closure") return undefined;
  const [passed, failed] = lessonsOf({
    ...machine.test(node, labelOf(node), true, listing),
    isSpare: (result.origins & SPARE) !== 0,
  });
  const isCheck = (result.origins & CALLER) !== 0;
  const outcome = (good: Value, bad: Value): Value =>
    isCheck
      ? unionOf([
          { atom: only(good) ?? result, when: passed },
          { atom: only(bad) ?? ERROR, when: failed },
        ])
      : anyOf([good, bad]);
  if (isErrorFirst(callback.node))
    return machine.call(callback, [outcome(UNDEFINED, DENIED), outcome(result, UNDEFINED)], node);
  const { state } = machine;
  // A guard that is given any other callback runs it only when it grants.
  return machine.branch([
    [state && knowing(state, passed), () => machine.call(callback, [result], node)],
    [state && knowing(knowing(state, failed), { type: "answered" }), () => DENIED],
  ]);
}

function demanding(
  machine: Machine,
  call: Unread,
  listing: Listing | undefined,
  result = callerFrom(call, listing),
): Value {
  const test = machine.test(call.node, labelOf(call.node), true, listing);
  test.isSpare = (result.origins & SPARE) !== 0;
  test.isForAdministrators = spells(call.name, NAMES.ADMINISTRATOR);
  machine.demand(test);
  return result;
}

function fromCatalog(
  machine: Machine,
  call: Unread,
  { does }: LibraryFunction,
  listing: Listing | undefined,
): Value | undefined {
  const { args, node, given } = call;
  const key = args.map(stringOf).find((item) => item !== undefined);
  if (typeof does === "object") {
    if (does.gives === "reflector") return machine.occasion?.metadata(args[0] ?? UNDEFINED);
    const part = partOf(
      machine,
      does.gives,
      /Param/.test(call.name) ? "params" : /Body/.test(call.name) ? "body" : "query",
      node,
    );
    return key !== undefined
      ? machine.member(part, key, node)
      : args.length > 1 && /^get(?:Cookie|(?:Request)?Header)$/.test(call.name)
        ? entryOf(undefined)
        : part;
  }
  switch (does) {
    case "caller":
      return callerFrom(call, listing);
    case "session":
      return callerFrom(call, listing, { origins: TRUSTED, shape: "session", truth: true });
    case "demand":
      return demanding(machine, call, listing);
    case "signature": {
      machine.demand({ ...machine.test(node, labelOf(node), true, listing), isForAdministrators: true });
      return data({ ...madeBy(call), origins: TRUSTED });
    }
    case "verify":
    case "try-verify": {
      // A token from the body or the query belongs to one action, such as resetting a password, and signs nobody in.
      const token = contentsOf(machine, args.slice(0, 1));
      const isCredential =
        (token.origins & (CREDENTIAL | PRESUMED | TRUSTED | CALLER)) !== 0 ||
        !(token.origins & INPUT) ||
        listing !== undefined;
      const result = callerFrom(call, listing, { origins: isCredential ? CALLER : CALLER | SPARE });
      return (
        reportBack(machine, call, result, listing) ??
        (does === "verify" ? demanding(machine, call, listing, result) : result)
      );
    }
    case "decode":
      return data({ origins: INPUT | (given.origins & CREDENTIAL ? 0 : given.origins) });
    case "throw":
    case "redirect": {
      const isRedirect = /redirect/i.test(call.name);
      const tone = isRedirect
        ? redirectTone(machine, args)
        : (strongest([toneOfName(call.name), toneOfAll(machine, args)]) ?? "refusal");
      const value = data({ ...madeBy(call), tone, truth: true, content: "nothing" });
      machine.refuse(node, tone);
      return does === "throw" ? machine.raise(value) : value;
    }
    case "status":
      setStatus(machine, args.at(-1) ?? UNDEFINED, node);
      return UNDEFINED;
    case "proceed":
      return data({ shape: "proceed", truth: true });
    default:
      return made(machine, call.callee, args, node);
  }
}

/** A name in the settings does not say whether the function throws or answers. The name's words do, or else its use. */
function fromListing(machine: Machine, call: Unread, listing: Listing): Value {
  const { name, node, args } = call;
  const result = callerFrom(call, listing);
  const reported = reportBack(machine, call, result, listing);
  if (reported) return reported;
  // `await useAuth(req, res)` runs middleware, and `request.isAdmin(reply)` sends the refusal itself.
  const parts = args.flatMap(atomsOf).flatMap((atom) => (atom.kind === "given" ? atom.part : []));
  const isHandedOver =
    parts.includes("response") && (name.startsWith("use") ? isAwaited(node) : !parts.includes("request"));
  const isLeftToIt = isDiscarded(node) || (isHandedOver && isReturned(node));
  const throws = spells(name, NAMES.THROWS) || (isLeftToIt && (isHandedOver || !spells(name, NAMES.ASKS)));
  tie(machine, call);
  return throws ? demanding(machine, call, listing, result) : result;
}

/** What the name of a function that cannot be read says, if it says that this is a check. */
function fromName(machine: Machine, call: Unread): Value | undefined {
  const { name, node, given } = call;
  if (spells(name, NAMES.NOT_ABOUT_CALLER) || spells(call.callee.of?.name, NAMES.NOT_ABOUT_CALLER))
    return undefined;
  const isAsked =
    given.hasRequest || given.origins & (CREDENTIAL | CALLER | TRUSTED) || call.args.length === 0;
  if (
    spells(name, NAMES.GUARD) &&
    !spells(name, NAMES.LENIENT) &&
    isAsked &&
    !(call.callee.of && call.args.length === 0 && name === "authenticate") &&
    !letsAnyoneIn(machine, call.args)
  ) {
    tie(machine, call);
    const result = callerFrom(call, undefined);
    const isTested = name.startsWith("auth") && !isDiscarded(node);
    return (
      reportBack(machine, call, result, undefined) ??
      (isTested ? result : demanding(machine, call, undefined, result))
    );
  }
  if (spells(name, NAMES.GETS_CALLER) && isAsked) return callerFrom(call, undefined);
  const isOfCredential =
    given.origins & CREDENTIAL ||
    (given.hasRequest && (spells(name, NAMES.CREDENTIAL) || spells(name, NAMES.IDENTITY)));
  const isOfToken = given.inputs.some(({ key }) => spells(key, NAMES.TOKEN));
  if (!spells(name, NAMES.VERIFIES) || !(isOfCredential || isOfToken)) return undefined;
  const result = callerFrom(call, undefined, { origins: isOfCredential ? CALLER : CALLER | SPARE });
  const isTakenApart =
    withAwait(node).parent?.type === "VariableDeclarator" &&
    (withAwait(node).parent as { id: Node }).id.type === "ObjectPattern";
  const throws =
    !spells(name, NAMES.PREDICATE) &&
    (isDiscarded(node) || (machine.isTrying && !isTakenApart && isReturned(node)));
  return (
    reportBack(machine, call, result, undefined) ??
    (throws ? demanding(machine, call, undefined, result) : result)
  );
}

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
function fromShape(machine: Machine, { callee, args, node, name, given }: Unread): Value | undefined {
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
  if (spells(name, NAMES.ASSERTS) && first) return assertion(machine, args, node);
  if (spells(name, NAMES.RESPONDS))
    return args.length > 0 || !callee.of ? response(machine, args, node) : undefined;
  if (spells(name, NAMES.COMPARES) && first && !/drizzle/.test(callee.library?.source ?? "")) {
    const other = second ?? callee.of;
    if (other && only(first)?.kind !== "struct") return equals(machine, first, other, node);
  }
  if (!/^(?:safe)?[pP]arse(?:Async)?$|^validate(?:Async|Sync)?$/.test(name) || given.inputs.length === 0)
    return undefined;
  const subject = args.find((arg) => contentsOf(machine, [arg]).inputs.length > 0) ?? UNDEFINED;
  if (callee.library?.path === "JSON.parse") return subject;
  const value = parsed(machine, subject);
  machine.hasValidatedBody ||= given.whole !== undefined && !machine.isInHandler;
  if (!name.startsWith("safe") && name !== "validate") return value;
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
    (spells(receiver, NAMES.PREPARES) && !/^(?:db|database)$|client$/i.test(receiver));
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

function fromArguments(machine: Machine, call: Unread): Value {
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
  const result = madeFrom(all, {
    ...madeBy(call),
    origins,
    tone,
    name: key ?? right ?? (origins & (CREDENTIAL | SECRET) ? (callee.of?.name ?? first?.name) : name),
    column: args.length > 1 && spells(column, NAMES.ID) ? column : undefined,
    // What is loaded by a value stands for it, and is not that value.
    inputs: isWork ? all.inputs.map((item) => ({ ...item, isIndirect: true })) : all.inputs,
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

/** Calls a function that cannot be read. Where it merely is not read, `isByName` is off, as its name is then no evidence. */
export function callUnread(
  machine: Machine,
  callee: Data,
  args: readonly Value[],
  node: Node,
  isByName: boolean,
): Value {
  const parent = withWrappers(node).parent;
  const isFactory = parent?.type === "CallExpression" && parent.callee === withWrappers(node);
  // Lictor's `guard.enforce(handlers)` gives them back.
  if (callee.name === "enforce" && args[0] && !machine.occasion) return args[0];
  if (!machine.occasion || isFactory) return made(machine, callee, args, node);
  const given = contentsOf(machine, args);
  const last = args.at(-1);
  const makes = callee.made && behaviourOf(callee.made.callee, callee.made.node)?.does;
  const takesNext =
    last?.kind === "native" || ((makes === "middleware" || makes === "strategy") && last !== undefined);
  if (given.hasRequest && takesNext) return callMiddleware(machine, callee, args, node);
  // `cache(fn)` and `withTracing(fn)` stand for the function that they were given.
  if (callee.made?.args.some((arg) => atomsOf(arg).some(isCallable)))
    return serve(machine, callee, args, node);
  const all = callee.of || callee.origins !== 0 ? contentsOf(machine, [...args, callee]) : given;
  const call: Unread = { callee, args, node, given, all, name: callee.name ?? lastName(node) };
  const listing =
    callee.listed && !letsAnyoneIn(machine, args) ? { label: callee.listed.label, node } : undefined;
  if (callee.listed) machine.listedGuards.add(callee.listed.label);
  machine.mayThrow();
  const known = behaviourOf(callee, node);
  const run = (): Value | undefined =>
    known && fromCatalog(machine, call, known, listing ?? machine.vouching);
  return (
    (known?.isAsync ? promised(machine, () => run() ?? unknown()) : run()) ??
    (listing && fromListing(machine, call, listing)) ??
    fromShape(machine, call) ??
    (isByName ? fromName(machine, call) : undefined) ??
    fromArguments(machine, call)
  );
}
