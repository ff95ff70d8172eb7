import { Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import { LictorError } from "../../base/errors.js";
import { toResponse } from "../../guard/response.js";

let asksForClass: boolean | undefined;

/** Early releases of Hono 4 answer only for an instance of their own class, and publish no version to tell them by. */
function honoAsksForClass(): boolean {
  const { errorHandler } = new Hono() as unknown as { errorHandler: unknown };
  return /\binstanceof\b/.test(String(errorHandler));
}

/** Lictor's own classes recognise an error by the marks on its prototypes, so with those it remains theirs too. */
function adopt(error: LictorError): void {
  const own: object = Object.getPrototypeOf(error);
  // An application's own subclass has no mark, and would no longer recognise it.
  if (Object.getOwnPropertySymbols(own).length === 0) return;
  const marks = {};
  for (let from = own; from !== Error.prototype && from; from = Object.getPrototypeOf(from)) {
    for (const mark of Object.getOwnPropertySymbols(from)) Object.assign(marks, { [mark]: { value: true } });
  }
  Object.setPrototypeOf(error, Object.create(HTTPException.prototype, marks));
}

/** Hono's default error handler answers with `getResponse()` if an error has one, as its own HTTPException does. */
export function answerable(error: unknown): unknown {
  if (!(error instanceof LictorError)) return error;
  if ((asksForClass ??= honoAsksForClass())) adopt(error);
  return Object.defineProperty(error, "getResponse", { value: () => toResponse(error), configurable: true });
}
