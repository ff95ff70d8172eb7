import type { LibraryFunction } from "../../catalog/libraries.js";
import * as NAMES from "../../catalog/names.js";
import { INPUT_NAMES } from "../../catalog/requests.js";
import { isErrorFirst } from "../../syntax/functions.js";
import { type Node, isAwaited, isDiscarded, isReturned, withAwait } from "../../syntax/nodes.js";
import { labelOf, lessonsOf } from "../language/conditions.js";
import type { Machine } from "../machine.js";
import { letsAnyoneIn } from "../server/listed.js";
import { entryOf, partOf } from "../server/request.js";
import { redirectTone, setStatus } from "../server/responses.js";
import { contentsOf, strongest, toneOfAll, toneOfName } from "../values/contents.js";
import { spells } from "../values/names.js";
import { knowing } from "../values/state.js";
import {
  CALLER,
  CREDENTIAL,
  DENIED,
  type Data,
  ERROR,
  INPUT,
  type Listing,
  PRESUMED,
  PROVED,
  SPARE,
  TRUSTED,
  UNDEFINED,
  type Value,
  anyOf,
  atomsOf,
  data,
  only,
  stringOf,
  unionOf,
} from "../values/values.js";
import { type Unread, made, madeBy, tie } from "./call.js";

function callerFrom(call: Unread, vouchedBy: Listing | undefined, traits?: Partial<Data>): Data {
  return data({ ...madeBy(call), origins: CALLER, name: call.name, vouchedBy, ...traits });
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
  test.isOfCredential = (result.origins & PROVED) !== 0;
  test.isSpare = (result.origins & SPARE) !== 0;
  test.isForAdministrators = spells(call.name, NAMES.ADMINISTRATOR);
  machine.demand(test);
  return result;
}

export function fromCatalog(
  machine: Machine,
  call: Unread,
  { does }: LibraryFunction,
  listing: Listing | undefined,
): Value | undefined {
  const { args, node, given } = call;
  const key = args.map(stringOf).find((item) => item !== undefined);
  if (typeof does === "object") {
    if (does.gives === "reflector") return machine.occasion?.metadata(args[0] ?? UNDEFINED);
    const part = partOf(machine, does.gives, INPUT_NAMES.get(call.name), node);
    return key !== undefined
      ? machine.member(part, key, node)
      : args.length > 1 && (does.gives === "cookies" || does.gives === "headers")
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
      const result = callerFrom(call, listing, { origins: isCredential ? CALLER | PROVED : CALLER | SPARE });
      return (
        reportBack(machine, call, result, listing) ??
        (does === "verify" ? demanding(machine, call, listing, result) : result)
      );
    }
    case "decode":
      return data({ origins: INPUT | (given.origins & CREDENTIAL ? 0 : given.origins) });
    case "throw":
    case "redirect": {
      const isRedirect = spells(call.name, NAMES.REDIRECTS);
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
export function fromListing(machine: Machine, call: Unread, listing: Listing): Value {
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
export function fromName(machine: Machine, call: Unread): Value | undefined {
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
  const result = callerFrom(call, undefined, { origins: isOfCredential ? CALLER | PROVED : CALLER | SPARE });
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
