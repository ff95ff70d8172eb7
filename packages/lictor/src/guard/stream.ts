import type { Eventually } from "./eventually.js";
import type { Enter } from "./gate.js";

type Fail = (error: unknown) => Eventually<never>;

function stepping(iterator: AsyncIterator<unknown>, enter: Enter, fail: Fail): object {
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

/**
 * An async generator runs in the context of whoever asks for its next value. This makes a subscription's steps run as
 * the request's power, and passes their errors to `fail`. A value that cannot be iterated so is returned as it is.
 */
export function keptInside(value: unknown, enter: Enter, fail: Fail): unknown {
  const iterable = value as AsyncIterable<unknown> & Record<PropertyKey, unknown>;
  if (typeof iterable?.[Symbol.asyncIterator] !== "function") return value;
  const iterate = (): object =>
    stepping(
      enter(() => iterable[Symbol.asyncIterator]()),
      enter,
      fail,
    );
  if (typeof iterable.next === "function") return iterate();
  // A collection or a stream may never be iterated, and keeps its other members. It may be frozen, so it is not the target.
  return new Proxy(Object.create(Object.getPrototypeOf(value) as object | null) as object, {
    get(_target, name): unknown {
      const member = name === Symbol.asyncIterator ? iterate : iterable[name];
      return typeof member === "function" && name !== "constructor" ? member.bind(value) : member;
    },
    set: (_target, name, member) => Reflect.set(iterable, name, member),
    deleteProperty: (_target, name) => Reflect.deleteProperty(iterable, name),
    has: (_target, name) => name in iterable,
    ownKeys: () => Reflect.ownKeys(iterable),
    getOwnPropertyDescriptor: (_target, name) =>
      Object.hasOwn(iterable, name)
        ? { ...Object.getOwnPropertyDescriptor(iterable, name), configurable: true }
        : undefined,
  });
}
