import { shared } from "../base/shared.js";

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
  const isHandedOn = contexts.length > 0 && mayBeWithheld();
  // A denial that is an argument itself may be another power's, and the answer is remembered for any later one.
  if (context.some((given) => hasDenied || isHandedOn || given === null || given === false))
    doubtful.add(context);
  contexts.push(context);
}

/**
 * Whether a denial in a filter may be a token's. Definitions see each other whatever it says, so one has to be handed
 * in to them. No search of a context could be sure to find it, so this goes by whether there has been one to hand in.
 */
export function mayBeWithheld(): boolean {
  const context = contexts.at(-1);
  return !context || doubtful.has(context);
}
