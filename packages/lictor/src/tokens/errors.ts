import { recogniseAcrossCopies } from "../base/error-kind.js";
import { UnauthenticatedError } from "../guard/errors.js";
import type { Translate } from "../values/options-type.js";

const MESSAGES = {
  TOKEN_MISSING: "This request needs a bearer token.",
  TOKEN_MALFORMED: "The token is malformed.",
  TOKEN_FORGED: "The token's signature is not valid.",
  TOKEN_UNKNOWN: "The token is not known.",
  TOKEN_MISMATCH: "The token is for another application, audience or address.",
  TOKEN_EXPIRED: "The token has expired.",
  TOKEN_REVOKED: "The token has been revoked.",
  TOKEN_NOT_YET_VALID: "The token is not valid yet.",
  KEY_INVALID: "The application key is not valid, or not from this address.",
};

export type TokenErrorCode = keyof typeof MESSAGES;

/**
 * A token or application key is refused (401). Its `code` says why.
 *
 * @example
 * if (error instanceof TokenError && error.code === "TOKEN_EXPIRED") console.log("Refresh sooner.");
 */
export class TokenError extends UnauthenticatedError {
  static {
    recogniseAcrossCopies(this, "TokenError");
  }

  override name = "TokenError";
  declare readonly code: TokenErrorCode;

  constructor(code: TokenErrorCode, translate?: Translate) {
    const defaultValue = MESSAGES[code];
    const translated = translate?.(`tokens.${code}`, { defaultValue });
    // The header never holds the message, which a translation could fill with anything.
    const challenge = code === "TOKEN_MISSING" ? "Bearer" : 'Bearer error="invalid_token"';
    super(
      typeof translated === "string" ? translated : defaultValue,
      { "WWW-Authenticate": challenge },
      code,
    );
  }
}
