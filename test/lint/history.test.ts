import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  START,
  both,
  either,
  factsOf,
  possibly,
  runningCheck,
  surely,
  unanswered,
} from "../../packages/eslint-plugin/src/flow/values/history.js";

const FACTS = [
  { type: "passed", test: { label: "session" } },
  { type: "passed", test: { label: "role" } },
  { type: "failed", test: { label: "session" } },
  { type: "answered" },
  { type: "threw" },
];

/** Histories that share their parts, each with all its ways written out. */
const histories = fc.array(fc.tuple(fc.boolean(), fc.nat(), fc.nat()), { maxLength: 12 }).map((steps) => {
  const made = [{ history: START, ways: [[]] }, ...FACTS.map((fact) => ({ history: fact, ways: [[fact]] }))];
  for (const [isBoth, ...picks] of steps) {
    const [one, other] = picks.map((pick) => made.at(-1 - (pick % made.length)));
    const ways = isBoth
      ? one.ways.flatMap((way) => other.ways.map((more) => [...way, ...more]))
      : [...one.ways, ...other.ways];
    if (ways.length < 200) made.push({ history: (isBoth ? both : either)(one.history, other.history), ways });
  }
  return made.reverse();
});

const check = (holds) => fc.assert(fc.property(histories, holds), { seed: 1, numRuns: 300 });

describe("questions about a history agree with a list of its ways", () => {
  it("for every way and for some way, however the questions take turns", () => {
    check((all) => {
      const askers = FACTS.slice(0, 2).map((fact) => {
        const counts = (test) => test === fact.test;
        const matches = ({ test }) => counts(test);
        return [fact, runningCheck(counts), surely(["passed"], matches), possibly(["passed"], matches)];
      });
      for (const { history, ways } of all) {
        for (const [fact, ...questions] of askers) {
          const has = ways.map((way) => way.includes(fact));
          const [every, some] = [has.every(Boolean), has.some(Boolean)];
          expect(questions.map((ask) => ask(history))).toEqual([every, every, some]);
        }
      }
    });
  });

  it("for the facts of a type, and for the ways that were not answered", () => {
    check((all) => {
      for (const { history, ways } of all) {
        const passed = ways.flat().filter(({ type }) => type === "passed");
        expect(new Set(factsOf("passed", history))).toEqual(new Set(passed));
        const open = ways.filter((way) => way.every(({ type }) => type !== "answered"));
        const left = unanswered(history, START);
        expect(left && surely(["passed"])(left)).toBe(
          open.length > 0 ? open.every((way) => way.some((fact) => passed.includes(fact))) : undefined,
        );
      }
    });
  });
});
