import { builtin } from "../base/builtin.js";
import { shared } from "../base/shared.js";

/** One answer that a power gave. */
export interface Decision {
  /** The name of the definition that answered. */
  readonly power: string;
  readonly outcome: "granted" | "denied";
  /** The model's name, when the answer is about a scope or one of its records. */
  readonly model: string | undefined;
  /** The record's id, when the answer is about one. */
  readonly key: unknown;
  /** The power object that was asked, which tells one user's decisions from another's. */
  readonly instance: object;
}

/** Spelt out, so that the declarations need none of Node's types. */
interface Channel {
  readonly hasSubscribers: boolean;
  publish(message: Decision): void;
  subscribe(listener: (message: unknown) => void): void;
  unsubscribe(listener: (message: unknown) => void): unknown;
}

/** For browsers and edge runtimes, where a listener would otherwise hear nothing. */
function localChannel(): Channel {
  const listeners = new Set<(message: unknown) => void>();
  return {
    get hasSubscribers(): boolean {
      return listeners.size > 0;
    },
    publish: (message) => listeners.forEach((listener) => listener(message)),
    subscribe: (listener) => void listeners.add(listener),
    unsubscribe: (listener) => listeners.delete(listener),
  };
}

/** Check `hasSubscribers` before building a message, so that silence costs nothing. */
export const decisions: Channel =
  builtin("node:diagnostics_channel")?.channel("lictor:decision") ?? shared("decisions", localChannel);
