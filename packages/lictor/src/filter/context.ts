import { isPlainObject } from "../base/objects.js";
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

/** Whether a denial may be a token's. Definitions see each other whatever it says, so one has to be handed in to them. */
export function mayBeWithheld(): boolean {
  // A Set's loop also reaches what is added during it.
  const found = new Set<unknown>([contexts.at(-1) ?? null]);
  for (const value of found) {
    if (value instanceof Map || value instanceof Set) for (const member of value.values()) found.add(member);
    else if (Array.isArray(value) || isPlainObject(value))
      for (const member of Object.values(value)) found.add(member);
  }
  return found.has(null);
}
