/**
 * Express keeps no trace of which functions were added in one call of `use`, and passes an error by a guard without
 * calling it. So `use` is watched, and a call that has a guard in it gets its layers adjusted. No other is touched.
 */
import type { Request, Response } from "express";
import { shared, sharedWeakMap } from "../../base/shared.js";
import { isGuard, isSkip } from "../../guard/inspect.js";
import { overtaking } from "../../guard/overtaking.js";
import { bar } from "./barred.js";
import { handlerOf, type Layer, passageOf } from "./passage.js";

type Next = (error?: unknown) => void;
type Run = (req: Request, res: Response, next: Next) => void;
type PassError = (error: unknown, req: Request, res: Response, next: Next) => void;

/** A router or an application. */
interface Stacked {
  stack?: Layer[];
  /** Express 4, where reading `router` throws. */
  lazyrouter?(): void;
  _router?: Stacked;
  router?: Stacked;
}

const watchers = shared("express use", () => new WeakSet<object>());
const barring = shared("express barring", () => new WeakSet<Layer>());
/** Asked late, since `enforce` may come after `use`. */
const skipped = sharedWeakMap<Layer, () => boolean>("express skipped");

export const enforced: WeakSet<object> = shared("express enforced", () => new WeakSet<object>());

export function stackOf(owner: object): Layer[] {
  const stacked = owner as Stacked;
  return stacked.stack ?? (stacked.lazyrouter ? stacked._router : stacked.router)?.stack ?? [];
}

/** Whether this is a skip that covers only what was added with it, or one of those. */
export function isSkipped(layer: Layer): boolean {
  return skipped.get(layer)?.() ?? false;
}

/** Overrides a method of one layer, by its name in Express 5 or in 4. */
function override<Method extends Run | PassError>(
  layer: Layer,
  names: readonly string[],
  make: (original: Method) => Method,
): void {
  const methods = layer as unknown as Record<string, Method | undefined>;
  for (const name of names) {
    const original = methods[name];
    if (original) methods[name] = make(original.bind(layer) as Method);
  }
}

const RUN = ["handleRequest", "handle_request"];
const PASS_ERROR = ["handleError", "handle_error"];

function barUnlessPassed(layer: Layer): void {
  barring.add(layer);
  override<Run>(
    layer,
    RUN,
    (run) => (req, res, next) =>
      run(req, res, (error) => {
        if (error) bar(req, req.baseUrl);
        next(error);
      }),
  );
  override<PassError>(layer, PASS_ERROR, (pass) => (error, req, res, next) => {
    bar(req, req.baseUrl);
    pass(error, req, res, next);
  });
}

function runOnlyInTurn(layer: Layer): void {
  override<Run>(layer, RUN, (run) => (req, res, next) => {
    const early = overtaking(passageOf(req));
    return early ? next(early) : run(req, res, next);
  });
}

function coverOnlyWithin(layer: Layer, applies: () => boolean): void {
  skipped.set(layer, applies);
  override<Run>(layer, RUN, (run) => (req, res, next) => {
    const { root, routers, barred } = passageOf(req);
    if (!root || !applies()) return run(req, res, next);
    const outer = req.next;
    // This becomes `req.next` too, by which `res.sendFile` and `res.render` pass a request on.
    const leave: Next = (error) => {
      req.next = outer;
      next(error);
    };
    routers.push({ next: leave, covered: true, reopened: barred.length > 0, withSkip: true });
    run(req, res, leave);
  });
}

/** The layers of one call. An application hands them to its router one by one, so each may come by twice. */
function adjust(owner: object, [path]: readonly unknown[], added: readonly object[]): void {
  const layers = stackOf(owner).slice(-added.length);
  // A skip covers the rest of its router. With no path, beside a router or on the application, that is surely a slip.
  const hasPath = typeof path !== "function" && path !== "/" && path !== "";
  const skip = hasPath ? -1 : added.slice(0, -1).findIndex(isSkip);
  const hasRouter = added.slice(skip + 1).some((each) => "handle" in each);
  const first = added.findIndex((each) => isGuard(each) && !isSkip(each));
  layers.forEach((layer, index) => {
    if (first >= 0 && index > first) runOnlyInTurn(layer);
    if (barring.has(layer) || skipped.has(layer)) return;
    if (isGuard(handlerOf(layer)) && !isSkip(handlerOf(layer))) barUnlessPassed(layer);
    else if (skip >= 0 && index >= skip) coverOnlyWithin(layer, () => hasRouter || enforced.has(owner));
  });
}

/** Watches the `use` that a router or application has or inherits. */
export function watchUse(target: object): void {
  let owner = target as { use: (this: object, ...args: unknown[]) => unknown };
  while (!Object.hasOwn(owner, "use")) owner = Object.getPrototypeOf(owner) as typeof owner;
  const { use } = owner;
  if (watchers.has(use)) return;
  owner.use = function (...args): unknown {
    const result = use.apply(this, args);
    const given = args.flat(Infinity);
    const added = given.filter((each) => typeof each === "function");
    if (added.some(isGuard)) adjust(this, given, added);
    return result;
  };
  watchers.add(owner.use);
}
