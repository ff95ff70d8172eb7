import type { Node } from "../../syntax/nodes.js";

/** A test of the caller or of a credential. */
export interface Test {
  node: Node;
  label: string;
  /** Whether it is Lictor's own, or part of a guard that the settings list. */
  isListed: boolean;
  /** Whether the value is known to be the caller. If not, this is a check only where failing it is met with a denial. */
  isSure: boolean;
  /** Whether the value is only made from the caller. Testing it may show a role, but never that there is a caller. */
  isIncidental?: boolean;
  /** Whether it proves a key, a token or a secret, and does not merely find that somebody has signed in. */
  isOfCredential?: boolean;
  /** Whether it proves a token from the body or the query. That stands in for a sign-in, but alone signs nobody in. */
  isSpare?: boolean;
  /** Whether it asks for a right that no tenant limits, as an administrator or another service has. */
  isForAdministrators?: boolean;
  /** Where failing it leads, once that has been seen. */
  refusal?: Node;
  isDenied?: boolean;
  /** When it was made. No older part of a history can mention it. */
  since: number;
}

export const isCheck = (test: Test): boolean => test.isSure || test.isDenied === true;

/** Values from the request that met in one filter, comparison or call, with the caller or without. */
export interface Meeting {
  keys: readonly string[];
  hasCaller: boolean;
  /** Whether it compares a value of the request itself, and not a row that it picked. */
  isDirect?: boolean;
}

export type Fact =
  | { type: "passed" | "failed"; test: Test }
  | { type: "met" | "missed"; meeting: Meeting }
  /** A field of the row that these values picked was found to be set: the row may be there for everybody. */
  | { type: "inspected"; keys: readonly string[] }
  | { type: "worked"; node: Node }
  /** A response has been sent, or its status says no. */
  | { type: "answered" }
  | { type: "threw" };

type FactOf<Type extends Fact["type"]> = Fact & { type: Type };

/** In `both`, the second part holds as well as the first, and is the later. In `either`, each is a way of its own. */
interface Junction {
  type: "both" | "either";
  first: History;
  second: History;
  at: number;
  /** The types of fact that lie in it, as bits. A question about others need not look inside. */
  types: number;
  /** The running question that looked at it last, and its answer. */
  askedBy: object | undefined;
  answer: boolean;
  /** The search for failures that reached it last. */
  seenIn: number;
}

/**
 * All the ways by which a point is reached, as a graph whose paths are never listed. Extending and joining take
 * constant time, and a question about every way visits each node at most once.
 */
export type History = { type: "start" } | Fact | Junction;

const isJunction = (history: History): history is Junction =>
  history.type === "both" || history.type === "either";

const BITS = new Map<History["type"], number>(
  (["passed", "failed", "met", "missed", "inspected", "worked", "answered", "threw"] as const).map(
    (type, index) => [type, 1 << index],
  ),
);
const bitOf = (type: History["type"]): number => BITS.get(type) ?? 0;
const typesIn = (history: History): number => (isJunction(history) ? history.types : bitOf(history.type));
const [FAILED, ANSWERED] = [bitOf("failed"), bitOf("answered")];

let clock = 0;
/** How many joins and extensions have been made, in any history. */
export const now = (): number => clock;

export const START: History = { type: "start" };

function junction(type: Junction["type"], first: History, second: History): Junction {
  const types = typesIn(first) | typesIn(second);
  return { type, first, second, at: ++clock, types, askedBy: undefined, answer: false, seenIn: 0 };
}

export function both(earlier: History, later: History): History {
  if (later === START || later === earlier) return earlier;
  return earlier === START ? later : junction("both", earlier, later);
}

export function either(left: History, right: History): History {
  return left === right ? left : junction("either", left, right);
}

export type Question = (history: History) => boolean;

/** What a step of a fold gives while it waits for the answer to a part. */
const OPEN = Symbol("open");

/**
 * Works an answer out from those of a history's parts. `known` answers for a fact, and for a junction that is settled or
 * need not be taken apart. `settle` remembers a junction's answer, or gives the part that it needs first. A history may be
 * as deep as a function is long, so this does not recurse.
 */
function fold<Answer>(
  known: (history: History) => Answer | typeof OPEN,
  settle: (junction: Junction) => History | undefined,
): (history: History) => Answer {
  return (root) => {
    const answer = known(root);
    if (answer !== OPEN) return answer;
    // Only a junction is ever open, and none is once it has been settled.
    const pending = [root as Junction];
    for (let item = pending.pop(); item; item = pending.pop()) {
      const needed = settle(item);
      if (needed) pending.push(item, needed as Junction);
    }
    return known(root) as Answer;
  };
}

function ask<Type extends Fact["type"]>(
  types: readonly Type[],
  matches: (fact: FactOf<Type>) => boolean,
  onEveryWay: boolean,
  answers?: Map<Junction, boolean>,
): Question {
  const wanted = types.reduce((bits, type) => bits | bitOf(type), 0);
  const known = (history: History): boolean | typeof OPEN => {
    if (!(typesIn(history) & wanted)) return false;
    if (!isJunction(history)) return matches(history as FactOf<Type>);
    return answers ? (answers.get(history) ?? OPEN) : history.askedBy === known ? history.answer : OPEN;
  };
  return fold<boolean>(known, (item) => {
    // The answer that, from one part, is that of the whole.
    const decisive = item.type === "both" || !onEveryWay;
    const first = known(item.first);
    const answer = first === decisive ? first : known(item.second);
    if (answer !== decisive && first === OPEN) return item.first;
    if (answer === OPEN) return item.second;
    if (answers) answers.set(item, answer);
    else {
      item.askedBy = known;
      item.answer = answer;
    }
    return undefined;
  });
}

/** Whether such a fact lies on every way. */
export function surely<Type extends Fact["type"]>(
  types: readonly Type[],
  matches: (fact: FactOf<Type>) => boolean = () => true,
): Question {
  return ask(types, matches, true, new Map());
}

/** Whether such a fact lies on some way. */
export function possibly<Type extends Fact["type"]>(
  types: readonly Type[],
  matches: (fact: FactOf<Type>) => boolean = () => true,
): Question {
  return ask(types, matches, false, new Map());
}

/**
 * Whether every way has passed such a test, for the question that a run asks at every step. Its answers are kept in the
 * history itself, which has room for those of one question: two that take turns are right, but slow.
 */
export function runningCheck(counts: (test: Test) => boolean): Question {
  return ask(["passed"], ({ test }) => counts(test), true);
}

/**
 * Whether, on every way, the last fact that `judge` has an opinion on is a good one. Ways that are `excused` are not
 * looked at, nor is what came before `since`.
 */
export function lastly(judge: (fact: Fact) => boolean | undefined, excused?: Question, since = 0): Question {
  const opinions = new Map<Junction, boolean | null>();
  const known = (history: History): boolean | null | typeof OPEN => {
    if (history.type === "start") return null;
    if (!isJunction(history)) return excused?.(history) || (judge(history) ?? null);
    if (history.at < since) return null;
    const opinion = opinions.get(history);
    return opinion === undefined ? excused?.(history) || OPEN : opinion;
  };
  const opinionOf = fold<boolean | null>(known, (item) => {
    const second = known(item.second);
    if (second === OPEN) return item.second;
    // What a value brings along may be older than the ways that lead here, so only a single fact overrules them.
    const overrules =
      item.type === "either" ? second === false : second || (second === false && !isJunction(item.second));
    const first = overrules ? second : known(item.first);
    if (first === OPEN) return item.first;
    opinions.set(item, item.type === "both" ? (first ?? second) : first && second);
    return undefined;
  });
  return (history) => opinionOf(history) !== false;
}

/** A history without the ways on which a response was sent since `start`, or nothing if there is no other. */
export function unanswered(history: History, start: History): History | undefined {
  const remains = new Map<History, History | undefined>();
  const known = (item: History): History | undefined | typeof OPEN => {
    if (item.type === "answered") return undefined;
    if (item === start || !(typesIn(item) & ANSWERED)) return item;
    return remains.has(item) ? remains.get(item) : OPEN;
  };
  return fold<History | undefined>(known, (item) => {
    const first = known(item.first);
    if (first === OPEN) return item.first;
    const second = known(item.second);
    if (second === OPEN) return item.second;
    if (!first || !second) remains.set(item, item.type === "both" ? undefined : (first ?? second));
    else if (first === item.first && second === item.second) remains.set(item, item);
    else remains.set(item, item.type === "both" ? both(first, second) : either(first, second));
    return undefined;
  })(history);
}

/** Every fact of a type on any way, earliest first. */
export function factsOf<Type extends Fact["type"]>(
  type: Type,
  history: History,
  seen = new Set<History>(),
): FactOf<Type>[] {
  const wanted = bitOf(type);
  const facts: FactOf<Type>[] = [];
  const pending = [history];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (!(typesIn(next) & wanted) || seen.has(next)) continue;
    seen.add(next);
    if (isJunction(next)) pending.push(next.second, next.first);
    else facts.push(next as FactOf<Type>);
  }
  return facts;
}

/** How far back a refusal looks for its cause. */
const MOST_LOOKED_AT = 400;
let searches = 0;

/** The tests that have lately failed on some way, latest first. The search ends once it has as many as are `wanted`. */
export function lastFailures(history: History, wanted: number): Test[] {
  const failures: Test[] = [];
  if (!(typesIn(history) & FAILED)) return failures;
  const search = ++searches;
  const facts = new Set<History>();
  let junctions = 0;
  /** Oldest first. */
  const pending: Junction[] = [];
  const add = (item: History): void => {
    if (!isJunction(item)) {
      if (item.type === "failed" && !facts.has(item)) failures.push(item.test);
      facts.add(item);
    } else if (item.seenIn !== search) {
      item.seenIn = search;
      junctions++;
      let index = pending.length;
      for (let later; index > 0 && (later = pending[index - 1]) && later.at > item.at; index--)
        pending[index] = later;
      pending[index] = item;
    }
  };
  add(history);
  for (let item = pending.pop(); item; item = pending.pop()) {
    if (failures.length >= wanted || junctions + facts.size >= MOST_LOOKED_AT) break;
    add(item.type === "both" ? item.second : item.first);
    add(item.type === "both" ? item.first : item.second);
  }
  return failures;
}
