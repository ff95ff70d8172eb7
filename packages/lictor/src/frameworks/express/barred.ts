/** An error handler that calls `next()` resumes a request behind the guard that refused it. Under `enforce`, this stops it. */
import type { Request } from "express";
import { UncheckedPowerError } from "../../base/errors.js";
import { passageOf } from "./passage.js";

/** One spelling, whichever router the request is in. */
function folder(path: string): string {
  return `${path}/`.toLowerCase().replaceAll(/\/+/g, "/");
}

/** Closes a path, and all below it, to this request. */
export function bar(req: Request, path: string): void {
  const { root, barred, routers } = passageOf(req);
  if (root) barred.push(folder(path));
  for (const stay of routers) stay.reopened = false;
}

export function isBarred(req: Request): boolean {
  return passageOf(req).barred.some((path) => folder(req.baseUrl + req.path).startsWith(path));
}

export function resumedPastGuard(route: string): UncheckedPowerError {
  return new UncheckedPowerError(
    `An error handler resumed ${route} behind a guard that the request has not passed.`,
  );
}
