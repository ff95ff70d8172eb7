/** Middleware that calls `next` twice sends a request down the chain again, past a guard that is still deciding. */
import { attachment } from "../base/attached.js";
import { UncheckedPowerError } from "../base/errors.js";
import { shared } from "../base/shared.js";

const checks = /* @__PURE__ */ shared("checks", attachment<object, "running" | "overtaken" | undefined>);

/** The error for whatever a call reaches while one of its guards is deciding. That guard then passes nothing either. */
export function overtaking(call: object): UncheckedPowerError | undefined {
  if (!checks.get(call)) return undefined;
  checks.set(call, "overtaken");
  return new UncheckedPowerError(
    "This request went on before its guard had decided. Some middleware calls next or done twice.",
  );
}

export function refuseOvertaking(call: object): void {
  const error = overtaking(call);
  if (error) throw error;
}

/** Says that a guard begins to decide. Call the result once it has, either way. */
export function deciding(call: object): () => void {
  if (checks.get(call)) checks.set(call, "overtaken");
  else checks.set(call, "running");
  let isOver = false;
  return () => {
    if (!isOver && checks.get(call) === "running") checks.set(call, undefined);
    isOver = true;
  };
}
