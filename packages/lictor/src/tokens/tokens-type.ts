import type { ScopeOf } from "../filter/model-type.js";
import type { Translate } from "../values/options-type.js";
import type { Algorithm } from "./secrets.js";

/** What `createTokens` takes. */
export interface TokensOptions {
  /** The models of the two tables, from one `defineModels`. */
  readonly Application: ScopeOf;
  readonly Token: ScopeOf;
  /** 32 random bytes, or their base64 or hex. It encrypts the applications' signing keys. */
  readonly masterKey: string | Uint8Array;
  /** The audience that tokens are issued for and checked against, unless a call says another. */
  readonly audience?: string;
  /** The algorithm of an application that is created without one. It is HS256 unless given. */
  readonly algorithm?: Algorithm;
  /** The lifetime in seconds of a token that is issued without one. It is 30 minutes unless given. */
  readonly expiresIn?: number;
  /** How many seconds two clocks may differ. It is 30 unless given. */
  readonly leewaySeconds?: number;
  /** Remembers what was read for this long, so another server's revocation is seen at most this many seconds late. */
  readonly cacheSeconds?: number;
  /** Looks up messages under `tokens.<code>`. */
  readonly translate?: Translate;
}

/** A program that may issue tokens. */
export interface TokenApplication {
  readonly id: string;
  readonly name: string;
  readonly scopes: readonly string[];
  readonly algorithm: Algorithm;
  readonly ip: string | null;
  /** Lets it issue and refresh tokens. Only its hash is stored, so this is the one time that it is shown. */
  readonly key: string;
  /** For checking signatures elsewhere: the public key as PEM, or the HMAC secret, which can also sign. */
  readonly verificationKey: string;
}

/** What is stored about a token. */
export interface TokenInfo {
  readonly id: string;
  readonly application: string;
  readonly subject: string;
  readonly audience: string | null;
  /** Those that it was issued with and that its application still has. */
  readonly scopes: readonly string[];
  readonly notBefore: Date;
  readonly expiresAt: Date;
  /** When it was revoked, or replaced by a refresh. */
  readonly revokedAt: Date | null;
  readonly status: "active" | "expired" | "revoked" | "not-yet-valid";
}

/** A new token. */
export interface IssuedToken extends TokenInfo {
  /** The JWT. It is not stored. */
  readonly token: string;
}

/** Where a request comes from. It is needed for an application that has an address. */
interface Caller {
  readonly ip?: string | undefined;
}

/** What `createTokens` returns. */
export interface Tokens {
  createApplication(options: {
    readonly name: string;
    /** The scopes that it may issue. */
    readonly scopes: readonly string[];
    /** The `algorithm` of `createTokens` unless given. */
    readonly algorithm?: Algorithm;
    /** The only address from which its key and its tokens are accepted. */
    readonly ip?: string;
  }): Promise<TokenApplication>;

  /**
   * An application's `verificationKey` again, by its id. Throws `NotFoundError` if there is no such application. For the
   * HS algorithms this is the signing secret, so guard whatever shows it.
   */
  verificationKey(application: string | { readonly id: string }): Promise<string>;

  issue(
    options: Caller & {
      readonly key: string;
      readonly subject: string;
      readonly scopes: readonly string[];
      readonly audience?: string;
      readonly notBefore?: Date;
      /** Seconds from `notBefore`. It is the `expiresIn` of `createTokens` unless given. */
      readonly expiresIn?: number;
    },
  ): Promise<IssuedToken>;

  /** Throws `TokenError` unless the token is genuine, active, and for this audience and address. */
  verify(token: string, options?: Caller & { readonly audience?: string }): Promise<TokenInfo>;

  /** Describes a genuine token whatever its status, for an admin screen. It does not say that the token may be used. */
  inspect(token: string): Promise<TokenInfo>;

  /** Replaces an active token with one that has the same subject, scopes and lifetime. It works once. */
  refresh(token: string, options: Caller & { readonly key: string }): Promise<IssuedToken>;

  /** Revokes a token and those it was refreshed to, given the token or `{ id }`. Doing it again changes nothing. */
  revoke(token: string | { readonly id: string }): Promise<void>;
}
