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
