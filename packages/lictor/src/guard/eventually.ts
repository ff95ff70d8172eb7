import { isThenable } from "../base/objects.js";

export type Eventually<Value> = Value | Promise<Value>;

/** `then`, with no promise made unless there is one to wait for: most requests need none. */
export function after<Value, Result>(
  value: Eventually<Value>,
  next: (value: Value) => Eventually<Result>,
): Eventually<Result> {
  return isThenable(value) ? Promise.resolve(value as PromiseLike<Value>).then(next) : next(value);
}

/** `try` and `catch` for work that may or may not be async. */
export function attempt<Result>(
  work: () => Eventually<Result>,
  failed: (error: unknown) => Eventually<Result>,
): Eventually<Result> {
  try {
    const result = work();
    return isThenable(result) ? Promise.resolve(result as PromiseLike<Result>).catch(failed) : result;
  } catch (error) {
    return failed(error);
  }
}
