import type { Access, Effect } from "../flow/values/effects.js";
import {
  type Fact,
  type History,
  type Meeting,
  type Question,
  factsOf,
  lastly,
  possibly,
  surely,
} from "../flow/values/history.js";
import { entry } from "../syntax/nodes.js";

/** Whether one key is the other, or a part of it: `body.ids` of `body`. */
const overlaps = (one: string, other: string): boolean =>
  one === other || one.startsWith(`${other}.`) || other.startsWith(`${one}.`);

/** Which values of a request are tied to its caller, at each point of one run. */
export class Ties {
  #meetings: Meeting[] | undefined;
  readonly #hasMet = new Map<Meeting, Question>();
  readonly #differs = new Map<string, Question>();
  readonly #decides = new Map<Meeting, Question>();

  /** `isExempt` tells the points from which every row may be reached. */
  constructor(
    private readonly effects: readonly Effect[],
    readonly isExempt: Question,
  ) {}

  get meetings(): Meeting[] {
    const seen = new Set<History>();
    const of = ({ history }: Effect): Meeting[] =>
      factsOf("met", history, seen).map(({ meeting }) => meeting);
    return (this.#meetings ??= [...new Set(this.effects.flatMap(of))]);
  }

  /** A tie is none where a request that misses it goes on all the same, with nothing else asked of it. */
  #isDecisive(meeting: Meeting, history: History): boolean {
    const judge = (fact: Fact): boolean | undefined => {
      if (fact.type === "missed") return fact.meeting === meeting ? false : undefined;
      if (fact.type === "met") return fact.meeting === meeting || fact.meeting.hasCaller || undefined;
      return fact.type === "passed" || fact.type === "inspected" || undefined;
    };
    return entry(this.#decides, meeting, () => lastly(judge))(history);
  }

  /** A value is tied if it has met the caller, or another value that is tied, in whichever order. */
  #isTied(key: string, history: History, asked: Set<string>): boolean {
    if (asked.has(key)) return false;
    asked.add(key);
    return this.meetings.some((meeting) => {
      const isAbout = meeting.keys.some((item) => overlaps(item, key));
      const hasMet = (): Question => possibly(["met"], (fact) => fact.meeting === meeting);
      if (!isAbout || !entry(this.#hasMet, meeting, hasMet)(history)) return false;
      const binds = meeting.hasCaller || meeting.keys.some((other) => this.#isTied(other, history, asked));
      return binds && this.#isDecisive(meeting, history);
    });
  }

  holds(key: string, history: History): boolean {
    return this.isExempt(history) || this.#isTied(key, history, new Set()) || this.#isOfOthers(key, history);
  }

  /** A route that refuses the caller's own id is there to act on other people. */
  #isOfOthers(key: string, history: History): boolean {
    const differs = ({ meeting }: { meeting: Meeting }): boolean =>
      meeting.isDirect === true && meeting.hasCaller && meeting.keys.includes(key);
    return entry(this.#differs, key, () => surely(["missed"], differs))(history);
  }

  /** Whether a query's filter has the caller in it, or a value that is tied. */
  covers({ meeting }: Access, history: History): boolean {
    return meeting.hasCaller || meeting.keys.some((key) => this.holds(key, history));
  }
}
