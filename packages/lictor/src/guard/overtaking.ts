/** Middleware that calls `next` twice sends a request down the chain again, past a guard that is still deciding. */
import { attachment } from "../base/attached.js";
import { UncheckedPowerError } from "../base/errors.js";
import { shared } from "../base/shared.js";

const checks = /* @__PURE__ */ shared("checks", attachment<object, "running" | "overtaken" | undefined>);

/** From now on, the call passes no guard and reaches no guarded handler. */
export function overtake(call: object): void {
  checks.set(call, "overtaken");
}

/** The error for whatever a call reaches while one of its guards is deciding. That guard then passes nothing either. */
export function overtaking(call: object): UncheckedPowerError | undefined {
  if (!checks.get(call)) return undefined;
  overtake(call);
  return new UncheckedPowerError(
    "This request went on before its guard had passed it. Some middleware calls next or done twice, or runs two guards at once.",
  );
}

export function refuseOvertaking(call: object): void {
  const error = overtaking(call);
  if (error) throw error;
}

/** Says that a guard begins to decide. Nothing may run until the result is called. */
export function deciding(call: object): () => void {
  if (checks.get(call)) overtake(call);
  else checks.set(call, "running");
  let isOver = false;
  return () => {
    if (!isOver && checks.get(call) === "running") checks.set(call, undefined);
    isOver = true;
  };
}
