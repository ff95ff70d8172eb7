import type { Eventually } from "./eventually.js";
import type { Enter } from "./gate.js";

/**
 * An async generator runs in the context of whoever asks for its next value. This makes a subscription's steps run as
 * the request's power, and passes their errors to `fail`. Any other value is returned as it is.
 */
export function keptInside(
  value: unknown,
  enter: Enter,
  fail: (error: unknown) => Eventually<never>,
): unknown {
  const iterable = value as Partial<AsyncIterable<unknown>> | null | undefined;
  const iterator = iterable?.[Symbol.asyncIterator]?.();
  if (!iterator) return value;
  const step =
    (method: "next" | "return" | "throw") =>
    async (argument?: unknown): Promise<IteratorResult<unknown>> => {
      try {
        return (await enter(() => iterator[method]?.(argument))) ?? { done: true, value: undefined };
      } catch (error) {
        return fail(error);
      }
    };
  const kept = {
    next: step("next"),
    return: step("return"),
    throw: step("throw"),
    [Symbol.asyncIterator]: (): object => kept,
  };
  return kept;
}
