import { recogniseAcrossCopies } from "../base/error-kind.js";
import { InvalidError, type Issue, LictorError, UncheckedPowerError } from "../base/errors.js";

/**
 * Nobody is signed in (401). Throw it from a guard's factory; `headers` are sent with the response.
 *
 * @example
 * throw new UnauthenticatedError("Sign in first.", { "WWW-Authenticate": "Bearer" });
 */
export class UnauthenticatedError extends LictorError {
  static {
    recogniseAcrossCopies(this, "UnauthenticatedError");
  }

  override name = "UnauthenticatedError";

  constructor(
    message = "Sign in first.",
    readonly headers: Readonly<Record<string, string>> = {},
    code = "UNAUTHENTICATED",
  ) {
    super(message, code, 401);
  }
}

/** What a client may be told about an error. */
export interface ErrorResponse {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: { readonly code: string; readonly message: string; readonly issues?: readonly Issue[] };
}

/**
 * The response for one of Lictor's errors, for use in your own error handler. A 500 keeps its message to itself.
 *
 * @example
 * const { status, body } = errorResponse(new NotFoundError("Note"));
 */
export function errorResponse(error: LictorError): ErrorResponse {
  const { status, code } = error;
  const message = status >= 500 ? "Internal Server Error" : error.message;
  return {
    status,
    headers: error instanceof UnauthenticatedError ? error.headers : {},
    body: { code, message, ...(error instanceof InvalidError && { issues: error.issues }) },
  };
}

export function unguarded(routes: readonly string[], ...advice: string[]): UncheckedPowerError {
  return new UncheckedPowerError(
    [`No guard on ${routes.join(", ")}. Add guard("name"), or guard.skip("reason").`, ...advice].join(" "),
  );
}

export function refuseUnguarded(routes: readonly string[], ...advice: string[]): void {
  if (routes.length > 0) throw unguarded(routes, ...advice);
}
