import type { NextFunction, Request, Response } from "express";
import { attachment } from "../../base/attached.js";
import { shared } from "../../base/shared.js";
import type { Enter } from "../../guard/gate.js";

// Express publishes no list of routes. These are the parts of its router that versions 4 and 5 have in common.

export interface Layer {
  handle: ((req: Request, res: Response, next: NextFunction) => unknown) & {
    stack?: Layer[];
    /** A guard has itself here, since what wraps Express's functions, as tracing does, copies their properties. */
    lictorGuard?: Layer["handle"];
  };
  /** Within a route; absent for `all`. */
  method?: string;
  route?: Route;
}

/** The guard behind a layer's wrappers, or else its function as it is. */
export function handlerOf({ handle }: Layer): Layer["handle"] {
  return handle.lictorGuard ?? handle;
}

export interface Route {
  path: unknown;
  stack: Layer[];
}

/** A request's stay in one router, or in a function that was added together with a skip. */
interface Stay {
  readonly next: unknown;
  /** It has passed a guard that was added there with `use`. */
  covered: boolean;
  /** That was a skip, and came after a refusal. */
  reopened?: boolean;
  /** Only skips cover it. */
  withSkip?: boolean;
}

/** What the guards know about one request. */
interface Passage {
  /** The first enforced application that it entered. */
  root: object | undefined;
  /** The guards that have let it through. */
  readonly passed: unknown[];
  /** The paths of guards that it has not passed: they refused it, or an error carried it by. */
  readonly barred: string[];
  /** The routers that it is in, outermost first. */
  readonly routers: Stay[];
  route: Route | undefined;
  enter: Enter | undefined;
  /** Where it was going when a guard last began to decide. */
  decidedFor: string | undefined;
}

const passages = shared("express passages", attachment<Request, Passage>);

export function passageOf(req: Request): Passage {
  let passage = passages.get(req);
  if (!passage) {
    passage = {
      root: undefined,
      passed: [],
      barred: [],
      routers: [],
      route: undefined,
      enter: undefined,
      decidedFor: undefined,
    };
    passages.set(req, passage);
  }
  return passage;
}
