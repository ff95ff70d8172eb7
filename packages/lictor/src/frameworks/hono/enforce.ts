import type { Context, Hono, Next } from "hono";
import { attachment } from "../../base/attached.js";
import { UsageError } from "../../base/errors.js";
import { shared } from "../../base/shared.js";
import { unguarded } from "../../guard/errors.js";
import { isGuard } from "../../guard/inspect.js";
import { resume } from "../../guard/place.js";
import { answerable } from "./errors.js";

/** For each request, the routes whose guards it has passed: "GET /notes/:id". `EVERY` stands for all that follow. */
const passed = shared("hono passed", attachment<Context, Set<string>>);

const EVERY = "every route";

/** For each request to an enforced root application, the route whose handler it is in. */
const running = shared("hono running", attachment<Context, string>);

interface Matched {
  readonly method: string;
  readonly path: string;
}

/** Hono 5 has moved `matchedRoutes` to a module that early releases of 4 lack. That reads the request's one symbol. */
function matchedRoutes(req: object): readonly Matched[] {
  if ("matchedRoutes" in req) return req.matchedRoutes as Matched[];
  const [symbol] = Object.getOwnPropertySymbols(Object.getPrototypeOf(req));
  const [matches = []] = (symbol ? Reflect.get(req, symbol) : []) as [[[unknown, Matched]][]?];
  return matches.map(([[, route]]) => route);
}

/** The same as `running`, as Hono reports it. */
function matchedName({ req }: Context): string {
  const route = matchedRoutes(req)[req.routeIndex];
  return `${route?.method} ${route?.path}`;
}

/** A guard added with `use` covers what follows. A `skip` does not, since Hono spreads a sub-application's over its parent. */
export function notePassed(c: Context, skipped: boolean): void {
  const route = running.get(c) ?? matchedName(c);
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
    const check = (c: Context, served: string): void => {
      // Hono does not say which handler ends a route. One that takes no `next` must, and so does a route's last.
      const ends = own.length < 2 || (method !== "ALL" && latest.get(name) === own);
      const guards = passed.get(c);
      if (ends && !isGuard(own) && !guards?.has(served) && !guards?.has(EVERY))
        throw answerable(unguarded([served]));
    };
    const checked: Handler = (c, next) => {
      running.set(c, name);
      check(c, name);
      return resume(c, () => (handler as Handler)(c, next));
    };
    add(method, path, [checked as typeof handler, route]);
    if (isGuard(own)) return;
    // A parent's `route` copies this handler, and not the router's. A proxy keeps what other tools read from it.
    route.handler = new Proxy(route.handler, {
      apply(target, self, args: [Context, Next]): unknown {
        if (!running.get(args[0])) check(args[0], matchedName(args[0]));
        return resume(args[0], (): unknown => Reflect.apply(target, self, args));
      },
    });
  };
}
