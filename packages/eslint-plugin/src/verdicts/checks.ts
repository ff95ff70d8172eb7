import type { Outcome } from "../flow/run.js";
import type { Answer, Effect } from "../flow/values/effects.js";
import { type History, type Test, factsOf, lastly, possibly, surely } from "../flow/values/history.js";
import { type Node, enclosingFunction } from "../syntax/nodes.js";

/** Whether every way to a route's work has passed a check, and if not, what goes around the one it has. */
export type Judgement =
  { tests: readonly Test[]; gap?: undefined } | { tests?: undefined; gap: Node | undefined };

const testsThat = (type: "passed" | "failed", history: History): Test[] =>
  factsOf(type, history).map(({ test }) => test);

/** The checks on the ways to a point: those that every way has passed, or else one from each way. */
function testsAt(history: History, counts: (test: Test) => boolean): Test[] {
  const tests = [...new Set(testsThat("passed", history).filter(counts))];
  const labels = [...new Set(tests.map(({ label }) => label))];
  const sure = labels.filter((label) =>
    surely(["passed"], ({ test }) => test.label === label && counts(test))(history),
  );
  const found = sure.length > 0 ? tests.filter(({ label }) => sure.includes(label)) : tests;
  // One whose refusal was seen makes the better evidence.
  return [...found.filter(({ refusal }) => refusal), ...found.filter(({ refusal }) => !refusal)];
}

/** Where an effect is seen in a function that has a check, if it is in or under one. */
function placeOf({ stack, node }: Effect, checkedIn: ReadonlySet<Node>): Node | undefined {
  const holders = new Set<Node>();
  for (const checked of checkedIn)
    for (let fn: Node | undefined = checked; fn; fn = enclosingFunction(fn)) holders.add(fn);
  const places = [...stack.slice(1), node];
  const last = places.at(-1);
  const own = places.findLast(
    (place) => holders.has(enclosingFunction(place) ?? place) || holders.has(place),
  );
  // A wrapper that tests the caller for some other purpose is no check that the handler went around.
  return own === last || (own?.type === "CallExpression" && !isWrapperCall(own)) ? own : undefined;
}

function isWrapperCall(call: Node): boolean {
  const outer = enclosingFunction(enclosingFunction(call) ?? call);
  const name =
    call.type === "CallExpression" && call.callee.type === "Identifier" ? call.callee.name : undefined;
  return outer?.params.some((item) => item.type === "Identifier" && item.name === name) === true;
}

export function judge(
  { effects, entry, checkedIn, lost }: Outcome,
  counts: (test: Test) => boolean,
  wantsAll = false,
): Judgement {
  const hasPassed = surely(["passed"], ({ test }) => counts(test));
  const isSignedIn = possibly(["passed"], ({ test }) => counts(test) && !test.isSpare);
  if (entry && hasPassed(entry) && isSignedIn(entry)) {
    // With `wantsAll`, the checks that the handler adds to those of its middleware are listed too.
    const last = wantsAll
      ? effects.findLast((effect) => effect.type === "answer" && !effect.tone && effect.content !== "nothing")
      : undefined;
    return { tests: testsAt(last?.history ?? entry, counts) };
  }
  const own = effects.filter(({ isInHandler }) => isInHandler);
  const mayHavePassed = possibly(["passed"], ({ test }) => counts(test));
  const isIdle = lastly(
    (fact) =>
      fact.type === "worked"
        ? false
        : fact.type === "failed" || fact.type === "answered" || fact.type === "threw" || undefined,
    hasPassed,
  );
  const isTurnedAway = surely(
    ["answered", "passed"],
    (fact) => fact.type === "answered" || counts(fact.test),
  );
  const isAfterError = surely(["threw"]);
  const isAfterFailure = surely(["failed"], ({ test }) => counts(test));
  const isHarmless = ({ tone, content, history }: Answer): boolean => {
    if (tone === "denial" || tone === "refusal") return true;
    if (!isIdle(history)) return false;
    if ((!tone && content === "nothing") || isTurnedAway(history)) return true;
    // The same answer for those who have passed and those who have not is the route's real one.
    return (
      (content === "constant" || tone === "redirect") &&
      (isAfterError(history) || isAfterFailure(history) || !mayHavePassed(history))
    );
  };
  const [passed, open] = [
    own.filter(({ history }) => hasPassed(history)),
    own.filter(({ history }) => !hasPassed(history)),
  ];
  const serving =
    passed.find((effect) => effect.type === "answer" && !effect.tone) ??
    passed.find((effect) => effect.type === "work" && !effect.isHarmless);
  // A sign-in page turns away those who pass the check, and serves everybody else.
  const isInverted = (effect: Effect): boolean =>
    !serving && effect.type === "answer" && !effect.tone && !isTurnedAway(effect.history);
  const gap = open.find(
    (effect) => isInverted(effect) || (effect.type === "work" ? !effect.isHarmless : !isHarmless(effect)),
  );
  const shown = serving ?? passed[0];
  if (shown && !gap && !lost && passed.some(({ history }) => isSignedIn(history))) {
    // Middleware that merely loads a session has tested it too, but the handler's own check is the one that refuses.
    const earlier = new Set(entry && [...testsThat("passed", entry), ...testsThat("failed", entry)]);
    const tests = testsAt(shown.history, counts);
    const later = testsThat("passed", shown.history).filter((test) => counts(test) && !earlier.has(test));
    return { tests: [...new Set([...tests.filter((test) => !earlier.has(test)), ...later, ...tests])] };
  }
  return {
    get gap() {
      if (!gap || checkedIn.size === 0) return undefined;
      // An answer is the result of the last work on the way to it.
      const done = gap.type === "answer" ? factsOf("worked", gap.history).map(({ node }) => node) : [];
      return placeOf(
        open.findLast((effect) => effect.type === "work" && done.includes(effect.node)) ?? gap,
        checkedIn,
      );
    },
  };
}
