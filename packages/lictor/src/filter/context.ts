import { shared } from "../base/shared.js";
import { holdsDenial } from "./denials.js";
import type { Table } from "./table.js";

/** The arguments of each definition that is now running. They often come straight from a request. */
export const contexts: (readonly unknown[])[] = /* @__PURE__ */ shared("contexts", () => []);

/** Whether an object is such an argument or one of its properties, and so may be `{ not: "" }` in place of a token. */
export function isContext(value: object): boolean {
  for (const args of contexts) {
    for (const given of args)
      if (given === value || (typeof given === "object" && Object.values(given ?? {}).includes(value)))
        return true;
  }
  return false;
}

/** The contexts that may hold a token's denial. */
const doubtful: WeakSet<readonly unknown[]> = /* @__PURE__ */ shared("doubtful", () => new WeakSet());

/** Starts a definition's context. `hasDenied` is whether its power's token has denied anything so far. */
export function enterContext(context: readonly unknown[], hasDenied: boolean): void {
  const isHandedOn = contexts.length > 0 && doubtful.has(contexts.at(-1) as readonly unknown[]);
  // A denial that is an argument itself may be another power's, and the answer is remembered for any later one.
  if (context.some((given) => hasDenied || isHandedOn || given === null || given === false))
    doubtful.add(context);
  contexts.push(context);
}

/**
 * Whether a denial in a filter may be a token's. Definitions see each other whatever it says, so one has to be handed
 * in to them. No search is sure to find it, so any context counts once there has been one to hand in. The search is for
 * the denial of another power object, of which this one has not heard.
 */
export function mayBeWithheld(table: Table, denial: null | false): boolean {
  const context = contexts.at(-1);
  return !context || doubtful.has(context) || holdsDenial(context, table, denial);
}
