/** The methods of a route that say that it changes something. */
export const CHANGING_METHODS: ReadonlySet<string> = new Set([
  "PUT",
  "PATCH",
  "DELETE",
  "mutation",
  "Mutation",
]);
/** Those that mostly do. */
export const SUBMITTING_METHODS: ReadonlySet<string> = new Set(["POST", "action"]);
