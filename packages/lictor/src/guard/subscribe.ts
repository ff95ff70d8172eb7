import { type Decision, decisions } from "../power/decisions.js";

/**
 * Calls `listener` with every grant and denial in the process, until the returned function is called.
 *
 * @example
 * const stop = onDecision(({ power, outcome, model, key }) => console.log(power, outcome, model, key));
 */
export function onDecision(listener: (decision: Decision) => void): () => void {
  const subscriber = (message: unknown): void => listener(message as Decision);
  decisions.subscribe(subscriber);
  return () => void decisions.unsubscribe(subscriber);
}
