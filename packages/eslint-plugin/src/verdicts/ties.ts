import type { Access } from "../flow/effects.js";
import { type History, type Meeting, type Question, factsOf, lastly } from "../flow/history.js";
import { entry } from "../syntax/nodes.js";

/** Whether one key is the other, or a part of it: `body.ids` of `body`. */
const overlaps = (one: string, other: string): boolean => one === other || one.startsWith(`${other}.`) || other.startsWith(`${one}.`);

/** Which values of a request are tied to its caller, at each point of one run. */
export class Ties {
  readonly #tied = new Map<History, ReadonlySet<string>>();

  /** `isExempt` tells the points from which every row may be reached. */
  constructor(readonly isExempt: Question) {}

  #keysAt(history: History): ReadonlySet<string> {
    return entry(this.#tied, history, () => {
      const meetings = [...new Set(factsOf(history).flatMap((fact) => (fact.type === "met" ? fact.meeting : [])))];
      const tied = new Set<string>();
      // A value that is tied ties those that it has met, in whichever order they met.
      for (let size = -1; size !== tied.size; ) {
        size = tied.size;
        const binds = (meeting: Meeting): boolean => meeting.hasCaller || meeting.keys.some((key) => tied.has(key));
        for (const key of meetings.filter(binds).flatMap(({ keys }) => keys)) {
          if (!tied.has(key) && this.#decides(key, binds)(history)) tied.add(key);
        }
      }
      return tied;
    });
  }

  /** A tie is none where a request that misses it goes on all the same, with nothing else asked of it. */
  #decides(key: string, binds: (meeting: Meeting) => boolean): Question {
    return lastly((fact) => {
      if (fact.type === "missed") return fact.meeting.keys.includes(key) && binds(fact.meeting) ? false : undefined;
      if (fact.type === "met") return (fact.meeting.keys.includes(key) && binds(fact.meeting)) || undefined;
      return fact.type === "passed" || fact.type === "inspected" || undefined;
    });
  }

  holds(key: string, history: History): boolean {
    return this.isExempt(history) || [...this.#keysAt(history)].some((tied) => overlaps(tied, key));
  }

  /** Whether a query's filter has the caller in it, or a value that is tied. */
  covers({ meeting }: Access, history: History): boolean {
    return meeting.hasCaller || meeting.keys.some((key) => this.holds(key, history));
  }
}
