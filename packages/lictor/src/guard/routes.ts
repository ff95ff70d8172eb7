export type Method = "get" | "post" | "put" | "patch" | "delete";

/** In this order, so that `/new` is not taken for an id. */
const STANDARD = {
  index: [["get", "/"]],
  new: [["get", "/new"]],
  create: [["post", "/"]],
  show: [["get", "/:id"]],
  edit: [["get", "/:id/edit"]],
  update: [
    ["patch", "/:id"],
    ["put", "/:id"],
  ],
  destroy: [["delete", "/:id"]],
} as const;

/** Where an action is served, as `routesOf` decides it: `[method, path]`, or a union of them. */
export type RouteOf<Action> = Action extends keyof typeof STANDARD
  ? (typeof STANDARD)[Action][number]
  : Action extends `${infer Verb extends Uppercase<Method>} /${infer Path}`
    ? readonly [Lowercase<Verb>, `/${Path}`]
    : readonly ["post", `/:id/${Action & string}`];

const SPELT_OUT = /^(GET|POST|PUT|PATCH|DELETE) (\/\S*)$/;

/**
 * Where a controller's actions are served. An action is one of the seven standard ones, a method and path such as
 * "GET /search", or any other name, which is `POST /:id/name`. The standard ones come last, as `/:id` matches anything.
 */
export function routesOf<Entry extends readonly [string, ...unknown[]]>(
  actions: readonly Entry[],
): [Method, string, Entry][] {
  const rank = ([name]: Entry): number => Object.keys(STANDARD).indexOf(name);
  return actions
    .toSorted((left, right) => rank(left) - rank(right))
    .flatMap((entry): [Method, string, Entry][] => {
      const [name] = entry;
      if (rank(entry) >= 0)
        return STANDARD[name as keyof typeof STANDARD].map(([method, path]) => [method, path, entry]);
      const [, method = "POST", path = `/:id/${name}`] = SPELT_OUT.exec(name) ?? [];
      return [[method.toLowerCase() as Method, path, entry]];
    });
}
