import type { Request } from "express";
import { UsageError } from "../../base/errors.js";
import { refuseUnguarded } from "../../guard/errors.js";
import { isGuard } from "../../guard/inspect.js";
import { handlerOf, type Layer, passageOf, type Route } from "./passage.js";
import { isGuarded, nameOf, seal } from "./routes.js";
import { enforced, isSkipped, stackOf, watchUse } from "./use.js";

interface Application {
  handle(req: Request, ...rest: unknown[]): unknown;
  listen(...args: unknown[]): unknown;
}

/** Routes behind a guard that was added with `use` are left to be decided per request, as only a path can tell. */
function unguardedIn(stack: readonly Layer[], seen = new Set<unknown>()): string[] {
  if (seen.has(stack)) return [];
  seen.add(stack);
  const found: string[] = [];
  for (const layer of stack) {
    const { route, handle } = layer;
    if (isSkipped(layer)) continue;
    if (isGuard(handlerOf(layer))) break;
    if (!route) found.push(...unguardedIn(handle.stack ?? [], seen));
    else {
      const methods = new Set(route.stack.map((layer) => layer.method));
      // Beside other methods, `all` is usually their middleware.
      if (methods.size > 1) methods.delete(undefined);
      found.push(
        ...[...methods].filter((method) => !isGuarded(route, method)).map((method) => nameOf(route, method)),
      );
    }
  }
  return found;
}

const WATCHES: PropertyDescriptorMap = {
  // Every router sets this just before it runs a route, so mounted applications and late routes are seen too.
  route: {
    configurable: true,
    enumerable: true,
    get(this: Request): Route | undefined {
      return passageOf(this).route;
    },
    set(this: Request, route: Route | undefined): void {
      if (route?.stack) seal(route);
      passageOf(this).route = route;
    },
  },
  // A router sets this to its own function when a request enters, and puts the last one back when it leaves.
  next: {
    configurable: true,
    enumerable: true,
    get(this: Request): unknown {
      return passageOf(this).routers.at(-1)?.next;
    },
    set(this: Request, next: unknown): void {
      const { routers } = passageOf(this);
      const index = routers.findIndex((router) => router.next === next);
      if (index < 0) routers.push({ next, covered: false });
      else routers.length = index + 1;
    },
  },
};

/** Notes that a request enters an enforced application. The result is for when it leaves that unanswered. */
function arrive(app: Application, req: Request): (() => void) | undefined {
  const passage = passageOf(req);
  if (!passage.root) {
    passage.root = app;
    // What it passed outside covers nothing here, also if it has been in another enforced application.
    passage.routers.splice(0, Infinity, { next: req.next, covered: false });
    Object.defineProperties(req, WATCHES);
    // The application that it is mounted in is not enforced.
    return () => void (passage.root = undefined);
  }
  if (passage.root !== app) return undefined;
  // Dispatched again, it meets each guard and skip anew.
  passage.barred.length = 0;
  const skipped = passage.routers.filter(({ withSkip, covered }) => withSkip && covered);
  for (const stay of skipped) stay.covered = false;
  return () => skipped.forEach((stay) => (stay.covered = true));
}

export function enforce(app: Application): void {
  if (typeof app?.listen !== "function" || typeof app.handle !== "function") {
    throw new UsageError("guard.enforce takes the Express application, not a router.");
  }
  watchUse(app);
  enforced.add(app);
  const { handle, listen } = app;
  app.handle = function (req, ...rest): unknown {
    const [res, done] = rest;
    const leave = arrive(app, req);
    if (!leave || typeof done !== "function") return handle.call(this, req, ...rest);
    return handle.call(this, req, res, (...args: unknown[]): unknown => {
      leave();
      return done(...args);
    });
  };
  app.listen = function (...args): unknown {
    refuseUnguarded(unguardedIn(stackOf(app)));
    return listen.apply(this, args);
  };
}
