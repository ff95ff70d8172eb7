import { vi } from "vitest";
import * as direct from "../../packages/lictor/src/scope/writing/direct.js";

/** Sends every write the long way, as if its rules needed the stored row, until the result is called. */
export function lockEveryWrite(): () => void {
  const spies = [
    vi.spyOn(direct, "isWatched").mockReturnValue(true),
    vi.spyOn(direct, "writeDirectly").mockResolvedValue("declined"),
  ];
  return () => spies.forEach((spy) => spy.mockRestore());
}
