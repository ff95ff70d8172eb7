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

type Junction = Extract<History, { at: number }>;

/**
 * Makes a function that works an answer out from those of a history's parts, each of them once. `outright` answers for
 * what need not be taken apart. A history may be as deep as a function is long, so this does not recurse.
 */
function fold<Answer>(
  outright: (history: History) => readonly [Answer] | undefined,
  combine: (history: Junction, first: Answer, second: Answer) => Answer,
): (history: History) => Answer {
  const answers = new Map<History, readonly [Answer]>();
  const known = (history: History): readonly [Answer] | undefined => {
    const answer = answers.get(history) ?? outright(history);
    if (answer && "at" in history) answers.set(history, answer);
    return answer;
  };
  return (root) => {
    let answer = known(root);
    // `outright` answers for everything but a junction.
    const pending = answer ? [] : [root as Junction];
    for (let item = pending.at(-1); item; item = pending.at(-1)) {
      const [one, other] = item.type === "both" ? [item.earlier, item.later] : [item.left, item.right];
      const [first, second] = [known(one), known(other)];
      if (first && second)
        answers.set(pending.pop() ?? item, (answer = [combine(item, first[0], second[0])]));
      else pending.push((first ? other : one) as Junction);
    }
    return answer?.[0] as Answer;
  };
}

const [YES, NO, SILENT] = [[true], [false], [undefined]] as const;

function ask(matches: (fact: Fact) => boolean, onEveryWay: boolean): Question {
  return fold<boolean>(
    (history) => ("at" in history ? undefined : history.type !== "start" && matches(history) ? YES : NO),
    ({ type }, first, second) => (type === "either" && onEveryWay ? first && second : first || second),
  );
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
  const opinion = fold<boolean | undefined>(
    (history) => {
      if (history.type === "start" || ("at" in history && history.at < since)) return SILENT;
      return excused?.(history) ? YES : "at" in history ? undefined : [judge(history)];
    },
    (history, first, second) => {
      if (history.type === "either") return first === false || second === false ? false : first && second;
      // What a value brings along may be older than the ways that lead here, so only a single fact overrules them.
      return second === true || (second === false && !("at" in history.later)) ? second : (first ?? second);
    },
  );
  return (history) => opinion(history) !== false;
}

/** A history without the ways on which a response was sent since `start`, or nothing if there is no other. */
export function unanswered(history: History, start: History): History | undefined {
  return fold<History | undefined>(
    (item) => (item.type === "answered" ? SILENT : item === start || !("at" in item) ? [item] : undefined),
    (item, first, second) => {
      if (!first || !second) return item.type === "both" ? undefined : (first ?? second);
      if (item.type === "both")
        return first === item.earlier && second === item.later ? item : both(first, second);
      return first === item.left && second === item.right ? item : either(first, second);
    },
  )(history);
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
  const pending: Junction[] = [];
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
