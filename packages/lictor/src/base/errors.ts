import { recogniseAcrossCopies } from "./error-kind.js";

/**
 * The parent of every error Lictor throws. `code` never changes between releases, and a message never holds row data.
 *
 * @example
 * if (error instanceof LictorError) res.status(error.status).json({ code: error.code });
 */
export class LictorError extends Error {
  static {
    recogniseAcrossCopies(this, "LictorError");
  }

  override name = "LictorError";

  constructor(
    message: string,
    readonly code: string,
    readonly status: number,
  ) {
    super(message);
  }
}

/**
 * The user may not do this (403). `power` names the power that refused, and `field` the field, if one is to blame.
 *
 * @example
 * if (error instanceof PowerlessError) console.warn(error.power, error.field);
 */
export class PowerlessError extends LictorError {
  static {
    recogniseAcrossCopies(this, "PowerlessError");
  }

  override name = "PowerlessError";

  constructor(
    message: string,
    readonly power?: string,
    readonly field?: string,
  ) {
    super(message, "POWERLESS", 403);
  }
}

/**
 * No such record in this scope (404). A missing record and one out of reach look the same.
 *
 * @example
 * throw new NotFoundError("Note");
 */
export class NotFoundError extends LictorError {
  static {
    recogniseAcrossCopies(this, "NotFoundError");
  }

  override name = "NotFoundError";

  constructor(readonly model: string) {
    super(`${model} not found.`, "NOT_FOUND", 404);
    // Next.js shows its not-found page for an error with this digest, much as Express answers with an error's status.
    Object.defineProperty(this, "digest", {
      value: "NEXT_HTTP_ERROR_FALLBACK;404",
      writable: true,
      configurable: true,
    });
  }
}

/** One thing wrong with the data of a write. `field` is absent when the data as a whole is at fault. */
export interface Issue {
  readonly field?: string;
  readonly message: string;
}

/**
 * The data of a write is not acceptable (422), and nothing was written.
 *
 * @example
 * throw new InvalidError([{ field: "title", message: "is required" }]);
 */
export class InvalidError extends LictorError {
  static {
    recogniseAcrossCopies(this, "InvalidError");
  }

  override name = "InvalidError";

  constructor(readonly issues: readonly Issue[]) {
    const sentences = issues.map(({ field, message }) =>
      field === undefined ? message : `${quote(field)} ${message}`,
    );
    super(`Invalid data: ${sentences.slice(0, 10).join("; ")}`, "INVALID", 422);
  }
}

/**
 * A record check has no sure answer (500): the record lacks a column, or only the database can decide.
 *
 * @example
 * expect(() => power["note?"](rowWithoutAuthorId)).toThrow(UndecidableError);
 */
export class UndecidableError extends LictorError {
  static {
    recogniseAcrossCopies(this, "UndecidableError");
  }

  override name = "UndecidableError";

  constructor(message: string) {
    super(message, "UNDECIDABLE", 500);
  }
}

/**
 * Code that needs a power ran without one (500): a route with no guard, or `Power.current()` outside a request.
 *
 * @example
 * expect(() => Power.current()).toThrow(UncheckedPowerError);
 */
export class UncheckedPowerError extends LictorError {
  static {
    recogniseAcrossCopies(this, "UncheckedPowerError");
  }

  override name = "UncheckedPowerError";

  constructor(message: string) {
    super(message, "UNCHECKED_POWER", 500);
  }
}

/**
 * The program asked for something that makes no sense (500): a malformed filter, an unknown power, missing context.
 *
 * @example
 * expect(() => Note.where(JSON.parse('{ "authorId": null }'))).toThrow(UsageError);
 */
export class UsageError extends LictorError {
  static {
    recogniseAcrossCopies(this, "UsageError");
  }

  override name = "UsageError";

  constructor(message: string) {
    super(message, "USAGE", 500);
  }
}

/** Quotes a name that may come from a request, so that it is short and inert in a log or terminal. */
export function quote(name: unknown): string {
  return typeof name === "string" ? printable(JSON.stringify(name.slice(0, 80))) : `(${typeof name})`;
}

/** Escapes the control and formatting characters that JSON leaves alone. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu,
    (found) => `\\u{${found.codePointAt(0)?.toString(16)}}`,
  );
}
