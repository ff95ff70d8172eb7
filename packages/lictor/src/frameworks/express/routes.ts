import type { NextFunction, Request, Response } from "express";
import { attachment } from "../../base/attached.js";
import { UncheckedPowerError } from "../../base/errors.js";
import { shared } from "../../base/shared.js";
import { unguarded } from "../../guard/errors.js";
import type { Enter } from "../../guard/gate.js";
import { isGuard } from "../../guard/inspect.js";

// Express publishes no list of routes. These are the parts of its router that versions 4 and 5 have in common.

export interface Layer {
  handle: ((req: Request, res: Response, next: NextFunction) => unknown) & { stack?: Layer[] };
  /** Within a route; absent for `all`. */
  method?: string;
  route?: Route;
}

export interface Route {
  path: unknown;
  stack: Layer[];
}

/** A request's stay in one router. */
interface Stay {
  readonly next: unknown;
  /** It has passed a guard that was added there with `use`. */
  covered: boolean;
  /** Such a guard has refused it, or an error has carried it past one. */
  barred: boolean;
}

/** What the guards know about one request. */
interface Passage {
  enforced: boolean;
  /** The guards that have let it through. */
  readonly passed: unknown[];
  /** The routers that it is in, outermost first. */
  readonly routers: Stay[];
  route: Route | undefined;
  enter: Enter | undefined;
}

const passages = shared("express passages", attachment<Request, Passage>);
const wrappers = shared("express wrappers", () => new WeakSet<object>());

export function passageOf(req: Request): Passage {
  let passage = passages.get(req);
  if (!passage)
    passages.set(
      req,
      (passage = { enforced: false, passed: [], routers: [], route: undefined, enter: undefined }),
    );
  return passage;
}

export function isBarred(req: Request): boolean {
  return passageOf(req).routers.some(({ barred }) => barred);
}

export function resumedPastGuard(req: Request): UncheckedPowerError {
  return new UncheckedPowerError(
    `An error handler resumed ${nameOf(req.route as Route, req.method)} behind a guard that the request has not passed.`,
  );
}

/**
 * Middleware may come before a guard, as a body parser does, but the route's last handler must come after one. So must
 * the method's own last, since an `all` that follows it is for the other methods.
 */
export function isGuarded({ stack }: Route, method: string | undefined): boolean {
  let [guarded, handlerIsGuarded, ownIsGuarded] = [false, true, true];
  for (const { handle, method: own } of stack) {
    if ((own !== undefined && own !== method) || handle.length > 3) continue;
    if (isGuard(handle)) guarded = true;
    else if (own === undefined) handlerIsGuarded = guarded;
    else handlerIsGuarded = ownIsGuarded = guarded;
  }
  return handlerIsGuarded && ownIsGuarded;
}

export function nameOf({ path }: Route, method: string | undefined): string {
  return `${method?.toUpperCase() ?? "ALL"} ${String(path)}`;
}

function methodOf({ stack }: Route, req: Request): string {
  const method = req.method.toLowerCase();
  return method === "head" && !stack.some((layer) => layer.method === "head") ? "get" : method;
}

function mayRun({ enforced, passed, routers }: Passage, route: Route, layer: Layer, method: string): boolean {
  for (const earlier of route.stack) {
    if (earlier === layer) break;
    // An error skips guards like any middleware, and an error handler that then calls `next()` resumes behind them.
    const applies = (earlier.method ?? method) === method && isGuard(earlier.handle);
    if (applies && !passed.includes(earlier.handle)) return false;
  }
  return !enforced || isGuarded(route, method) || routers.some(({ covered }) => covered);
}

/**
 * Puts a check in front of each handler of a route, so that it holds whatever path led there. It also restores the
 * current power, which middleware that waits on a stream (a file upload) loses.
 */
export function seal(route: Route): void {
  for (const layer of route.stack) {
    const { handle } = layer;
    if (wrappers.has(handle) || isGuard(handle) || handle.length > 3) continue;
    layer.handle = (req, res, next): unknown => {
      const passage = passageOf(req);
      const method = methodOf(route, req);
      if (!mayRun(passage, route, layer, method)) return next(unguarded([nameOf(route, method)]));
      if (isBarred(req)) return next(resumedPastGuard(req));
      const { enter } = passage;
      return enter ? enter(() => handle(req, res, next)) : handle(req, res, next);
    };
    wrappers.add(layer.handle);
  }
}
