import type { Context, Hono, Next } from "hono";
import { UsageError } from "../../base/errors.js";
import { sharedWeakMap } from "../../base/shared.js";
import { unguarded } from "../../guard/errors.js";
import { isGuard } from "../../guard/inspect.js";
import { answerable } from "./errors.js";

/** For each request, the routes whose guards it has passed: "GET /notes/:id". `EVERY` stands for all that follow. */
const passed = sharedWeakMap<Context, Set<string>>("hono passed");

const EVERY = "every route";

/** For each request, the route whose handler it is in. */
const running = sharedWeakMap<Context, string>("hono running");

/** A guard added with `use` covers what follows. A `skip` does not, since Hono spreads a sub-application's over its parent. */
export function notePassed(c: Context, skipped: boolean): void {
  const route = running.get(c);
  if (!route) return;
  passed.set(
    c,
    (passed.get(c) ?? new Set<string>()).add(route.startsWith("ALL ") && !skipped ? EVERY : route),
  );
}

type Handler = (c: Context, next: Next) => unknown;

/** `app.route` wraps the handlers of a sub-application that has its own `onError`, and notes the original here. */
function unwrapped(handler: Handler): Handler {
  const inner = (handler as { __COMPOSED_HANDLER?: Handler }).__COMPOSED_HANDLER;
  return inner ? unwrapped(inner) : handler;
}

/** Every route reaches the router through `add`, whichever sub-application it was written on. */
export function enforce(app: Hono): void {
  if (app.routes.some(({ method, handler }) => method !== "ALL" || unwrapped(handler).length < 2)) {
    throw new UsageError("Call guard.enforce(app) before adding routes.");
  }
  const { router } = app;
  const add = router.add.bind(router);
  const latest = new Map<string, Handler>();

  router.add = (method, path, [handler, route]): void => {
    const name = `${method} ${path}`;
    const own = unwrapped(handler as Handler);
    latest.set(name, own);
    const checked: Handler = (c, next) => {
      running.set(c, name);
      // Hono does not say which handler ends a route. One that takes no `next` must, and so does a route's last.
      const ends = own.length < 2 || (method !== "ALL" && latest.get(name) === own);
      const guards = passed.get(c);
      if (ends && !isGuard(own) && !guards?.has(name) && !guards?.has(EVERY))
        throw answerable(unguarded([name]));
      return (handler as Handler)(c, next);
    };
    add(method, path, [checked as typeof handler, route]);
  };
}
