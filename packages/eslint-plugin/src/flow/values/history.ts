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

/**
 * All the ways by which a point is reached, as a graph whose paths are never listed. Extending and joining take
 * constant time, and a question about every way visits each node once.
 */
export type History =
  | { type: "start" }
  | Fact
  /** `later` holds as well as `earlier`. */
  | { type: "both"; earlier: History; later: History; at: number }
  | { type: "either"; left: History; right: History; at: number };

let clock = 0;
/** How many joins and extensions have been made, in any history. */
export const now = (): number => clock;

export const START: History = { type: "start" };

export function both(earlier: History, later: History): History {
  if (later === START || later === earlier) return earlier;
  return earlier === START ? later : { type: "both", earlier, later, at: ++clock };
}

export function either(left: History, right: History): History {
  return left === right ? left : { type: "either", left, right, at: ++clock };
}

export type Question = (history: History) => boolean;

function ask(matches: (fact: Fact) => boolean, onEveryWay: boolean): Question {
  const answers = new Map<History, boolean>();
  const holds: Question = (history) => {
    if (history.type === "start") return false;
    let answer = answers.get(history);
    if (answer !== undefined) return answer;
    if (history.type === "both") answer = holds(history.earlier) || holds(history.later);
    else if (history.type !== "either") answer = matches(history);
    else if (onEveryWay) answer = holds(history.left) && holds(history.right);
    else answer = holds(history.left) || holds(history.right);
    answers.set(history, answer);
    return answer;
  };
  return holds;
}

/** Whether such a fact lies on every way. */
export const surely = (matches: (fact: Fact) => boolean): Question => ask(matches, true);

/** Whether such a fact lies on some way. */
export const possibly = (matches: (fact: Fact) => boolean): Question => ask(matches, false);

/**
 * Whether, on every way, the last fact that `judge` has an opinion on is a good one. Ways that are `excused` are not
 * looked at, nor is what came before `since`.
 */
export function lastly(judge: (fact: Fact) => boolean | undefined, excused?: Question, since = 0): Question {
  const answers = new Map<History, boolean | undefined>();
  const opinion = (history: History): boolean | undefined => {
    if (history.type === "start" || ("at" in history && history.at < since)) return undefined;
    if (answers.has(history)) return answers.get(history);
    let answer: boolean | undefined;
    if (excused?.(history)) answer = true;
    else if (history.type === "either") {
      const [left, right] = [opinion(history.left), opinion(history.right)];
      answer = left === false || right === false ? false : left && right;
    } else if (history.type === "both") {
      const later = opinion(history.later);
      // What a value brings along may be older than the ways that lead here, so only a single fact overrules them.
      const isFresh = history.later.type !== "both" && history.later.type !== "either";
      answer = later === true || (later === false && isFresh) ? later : (opinion(history.earlier) ?? later);
    } else answer = judge(history);
    answers.set(history, answer);
    return answer;
  };
  return (history) => opinion(history) !== false;
}

/** Every fact on any way, earliest first. */
export function factsOf(history: History, seen = new Set<History>()): Fact[] {
  const facts: Fact[] = [];
  const pending = [history];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (seen.has(next) || next.type === "start") continue;
    seen.add(next);
    if (next.type === "both") pending.push(next.later, next.earlier);
    else if (next.type === "either") pending.push(next.right, next.left);
    else facts.push(next);
  }
  return facts;
}

/** How far back a refusal looks for its cause. */
const MOST_LOOKED_AT = 400;

/** The tests that have lately failed on some way, latest first. */
export function lastFailures(history: History): Test[] {
  const failures: Test[] = [];
  const seen = new Set<History>();
  const pending: Extract<History, { at: number }>[] = [];
  const add = (item: History): void => {
    if (seen.has(item)) return;
    seen.add(item);
    if (item.type === "failed") failures.push(item.test);
    else if ("at" in item) pending.splice(pending.findLastIndex(({ at }) => at < item.at) + 1, 0, item);
  };
  add(history);
  for (let item = pending.pop(); item && seen.size < MOST_LOOKED_AT; item = pending.pop())
    (item.type === "both" ? [item.later, item.earlier] : [item.left, item.right]).forEach(add);
  return failures;
}
