/**
 * Middleware that waits on something shared, such as a pool, may continue a call from another request's callback. So
 * each call that has passed a guard keeps its place: the frame in which it was last seen.
 */
import { attachment } from "../base/attached.js";
import { shared } from "../base/shared.js";
import { currentFrame, type Frame, runInFrame } from "../scope/ambient.js";
import type { Enter } from "./gate.js";

const places = /* @__PURE__ */ shared("places", attachment<object, Frame | undefined>);

export function keepPlace(call: object): void {
  places.set(call, currentFrame());
}

/** Runs the next part of a call with its own powers, those of every factory. A `Power.with` on its way is its own too. */
export function resume<Result>(call: object | undefined, work: () => Result): Result {
  const place = call && places.get(call);
  if (!place) return work();
  if (currentFrame()?.visit?.call !== call) return runInFrame(place, work);
  keepPlace(call);
  return work();
}

/**
 * The same, where a frame that no guard has a part in may be from a `Power.with` behind middleware that lost the context.
 * It may as well be a job's, so it counts only for the factories whose guards the call has not passed.
 */
export function resumeOver<Result>(call: object, work: () => Result): Result {
  const [place, current] = [places.get(call), currentFrame()];
  if (!place || !current || current.visit) return resume(call, work);
  const over = (frame: Frame | undefined): Frame =>
    frame ? { ...frame, parent: over(frame.parent) } : current;
  return runInFrame(over(place), work);
}

/** Runs what a call has left for later, such as a generator's next step, as its handler ran. A skip keeps no place. */
export function inPlaceOf(call: object, otherwise: Enter): Enter {
  return (work) => {
    const place = places.get(call);
    return place ? runInFrame(place, work) : otherwise(work);
  };
}
