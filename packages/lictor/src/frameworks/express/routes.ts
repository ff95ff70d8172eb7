import type { Request } from "express";
import { shared } from "../../base/shared.js";
import { unguarded } from "../../guard/errors.js";
import { isGuard, isSkip } from "../../guard/inspect.js";
import { overtaking } from "../../guard/overtaking.js";
import { resumeOver } from "../../guard/place.js";
import { isBarred, resumedPastGuard } from "./barred.js";
import { handlerOf, type Layer, passageOf, type Route } from "./passage.js";

const wrappers = shared("express wrappers", () => new WeakSet<object>());

/**
 * Middleware may come before a guard, as a body parser does, but the route's last handler must come after one. So must
 * the method's own last, since an `all` that follows it is for the other methods.
 */
export function isGuarded({ stack }: Route, method: string | undefined): boolean {
  let [guarded, handlerIsGuarded, ownIsGuarded] = [false, true, true];
  for (const layer of stack) {
    const [handle, own] = [handlerOf(layer), layer.method];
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

function handlersOf({ stack }: Route, method: string): Layer["handle"][] {
  return stack
    .filter((layer) => (layer.method ?? method) === method && layer.handle.length <= 3)
    .map(handlerOf);
}

/** Whether a guard is there for later routes, as in `app.all("/admin/*rest", guard)`: its own has nothing to answer with. */
export function guardsLaterRoutes(req: Request, route: Route, guard: Layer["handle"]): boolean {
  const handlers = handlersOf(route, methodOf(route, req));
  // A router's `all` has no method, and an application's has every one.
  const isForAll =
    route.stack.every(({ method }) => !method) || route.stack.some(({ method }) => method === "trace");
  return handlers
    .slice(handlers.indexOf(guard))
    .every((each) => isGuard(each) || (isForAll && each.length !== 1 && each.length !== 2));
}

/** The same in every router, though one may add a slash. */
export function destinationOf({ baseUrl, path }: Request): string {
  return (baseUrl + path).replaceAll("/", "");
}

function isSkipped(route: Route, method: string): boolean {
  const guards = handlersOf(route, method).filter(isGuard);
  return guards.length > 0 && guards.every(isSkip);
}

/** An error handler may lead a refused request to a skipped route, such as a sign-in page. */
function isPublic(req: Request, route: Route, method: string): boolean {
  if (handlersOf(route, method).some(isGuard)) return isSkipped(route, method);
  return passageOf(req).routers.findLast(({ covered }) => covered)?.reopened === true;
}

function mayRun(req: Request, route: Route, layer: Layer, method: string): boolean {
  const { root, passed, routers } = passageOf(req);
  for (const earlier of route.stack) {
    if (earlier === layer) break;
    // An error skips guards like any middleware, and an error handler that then calls `next()` resumes behind them.
    const applies = (earlier.method ?? method) === method && isGuard(handlerOf(earlier));
    if (applies && !passed.includes(handlerOf(earlier))) return false;
  }
  return !root || isGuarded(route, method) || routers.some(({ covered }) => covered);
}

/**
 * Puts a check in front of each handler of a route, so that it holds whatever path led there. It also restores the
 * current power, which middleware that waits on a stream (a file upload) loses.
 */
export function seal(route: Route): void {
  for (const layer of route.stack) {
    const { handle } = layer;
    if (wrappers.has(handle) || isGuard(handlerOf(layer)) || handle.length > 3) continue;
    layer.handle = (req, res, next): unknown => {
      const passage = passageOf(req);
      const method = methodOf(route, req);
      const early = overtaking(passage);
      // A timeout may lead the request elsewhere, to a skipped route.
      if (early && (passage.decidedFor === destinationOf(req) || !isSkipped(route, method)))
        return next(early);
      if (!mayRun(req, route, layer, method)) return next(unguarded([nameOf(route, method)]));
      if (isBarred(req) && !isPublic(req, route, method))
        return next(resumedPastGuard(nameOf(route, method)));
      const { enter } = passage;
      return enter ? resumeOver(passage, () => enter(() => handle(req, res, next))) : handle(req, res, next);
    };
    wrappers.add(Object.defineProperty(layer.handle, "length", { value: handle.length }));
  }
}
