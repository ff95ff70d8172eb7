/**
 * Express keeps no trace of which functions were added in one call of `use`, and passes an error by a guard without
 * calling it. So `use` is watched, and a call that has a guard in it gets its layers adjusted. No other is touched.
 */
import type { Request, Response } from "express";
import { shared } from "../../base/shared.js";
import { checksOf, isGuard } from "../../guard/inspect.js";
import { type Layer, passageOf } from "./routes.js";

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
const skipped = shared("express skipped", () => new WeakSet<Layer>());

export function stackOf(owner: object): Layer[] {
  const stacked = owner as Stacked;
  return stacked.stack ?? (stacked.lazyrouter ? stacked._router : stacked.router)?.stack ?? [];
}

/** Whether this is a skip that covers only what was added with it, or one of those. */
export function isSkipped(layer: Layer): boolean {
  return skipped.has(layer);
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

function bar(req: Request): void {
  const router = passageOf(req).routers.at(-1);
  if (router) router.barred = true;
}

function barUnlessPassed(layer: Layer): void {
  barring.add(layer);
  override<Run>(
    layer,
    RUN,
    (run) => (req, res, next) =>
      run(req, res, (error) => {
        if (error) bar(req);
        next(error);
      }),
  );
  override<PassError>(layer, PASS_ERROR, (pass) => (error, req, res, next) => {
    bar(req);
    pass(error, req, res, next);
  });
}

function coverOnlyWithin(layer: Layer): void {
  skipped.add(layer);
  override<Run>(layer, RUN, (run) => (req, res, next) => {
    const router = passageOf(req).routers.at(-1);
    if (!router) return run(req, res, next);
    const { covered } = router;
    router.covered = true;
    run(req, res, (error) => {
      router.covered = covered;
      next(error);
    });
  });
}

function isSkip({ handle }: Layer): boolean {
  return isGuard(handle) && checksOf(handle)?.plans.get(undefined)?.steps.length === 0;
}

/** The layers of one call. An application hands them to its router one by one, so each may come by twice. */
function adjust(layers: readonly Layer[]): void {
  const skip = layers.slice(0, -1).findIndex(isSkip);
  layers.forEach((layer, index) => {
    if (barring.has(layer) || skipped.has(layer)) return;
    if (isGuard(layer.handle) && !isSkip(layer)) barUnlessPassed(layer);
    else if (skip >= 0 && index >= skip) coverOnlyWithin(layer);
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
    const added = args.flat(Infinity).filter((each) => typeof each === "function");
    if (added.some(isGuard)) adjust(stackOf(this).slice(-added.length));
    return result;
  };
  watchers.add(owner.use);
}
