import { UncheckedPowerError, UsageError } from "../base/errors.js";
import { requireReason } from "../base/reason.js";
import { currentFrame, type Frame, type Observer, runInFrame, type Visit } from "../scope/ambient.js";
import { runtimeOf } from "./instance.js";
import type { Runtime } from "./runtime.js";

/** The innermost frame that speaks for this factory. Another factory's frames say nothing about it. */
export function frameOf(owner: unknown): Frame | undefined {
  let frame = currentFrame();
  while (frame && frame.owner !== owner) frame = frame.parent;
  return frame;
}

export function currentPower(owner: unknown): object {
  const runtime = frameOf(owner)?.authority as Runtime | undefined;
  if (runtime) return runtime.instance;
  throw new UncheckedPowerError("There is no current power. Guard the route, or use Power.with(power, fn).");
}

function enter<Result>(
  owner: unknown,
  authority: Frame["authority"],
  observer: Observer | undefined,
  visit: Visit | undefined,
  work: () => Result,
): Result {
  // Frames of this factory are now out of sight. Dropping them keeps a job that queues itself from growing a chain.
  const others = (frame: Frame | undefined): Frame | undefined =>
    frame && (frame.owner === owner ? others(frame.parent) : { ...frame, parent: others(frame.parent) });
  return runInFrame({ owner, authority, observer, visit, parent: others(currentFrame()) }, work);
}

/** Runs `work` with a power as the current one. An observer stays on for as long as the power stays the same. */
export function withPower<Result>(
  power: unknown,
  work: () => Result,
  observer?: Observer,
  visit?: Visit,
): Result {
  const runtime = runtimeOf(power);
  const outer = frameOf(runtime.owner);
  const current = currentFrame();
  const behind = visit ?? current?.visit;
  const isSame = outer?.authority === runtime;
  const watching = observer ?? (isSame ? outer.observer : undefined);
  // A guard enters again before each handler, in case the power was lost on the way. Mostly it was not.
  if (isSame && outer === current && watching === outer.observer && behind === outer.visit) return work();
  return enter(runtime.owner, runtime, watching, behind, work);
}

/**
 * Runs a skipped route, and leaves the current power and observer as they are. They may be another request's, but a
 * call that is nested in its own request looks just the same, and dropping them there would turn checks off.
 */
export function withVisit<Result>(visit: Visit, work: () => Result): Result {
  const frame = currentFrame() ?? {
    owner: undefined,
    authority: undefined,
    observer: undefined,
    parent: undefined,
  };
  return runInFrame({ ...frame, visit }, work);
}

/** `Power.without`, whose reason is optional at run time because a comment can give it. */
export function withoutPower(owner: unknown, args: readonly unknown[]): unknown {
  const work = args.at(-1);
  if (typeof work !== "function") throw new UsageError("Power.without takes a reason and a function.");
  if (args.length > 1) requireReason(args[0], "Power.without");
  return enter(owner, undefined, undefined, currentFrame()?.visit, work as () => unknown);
}
