import { randomBytes, randomUUID } from "node:crypto";
import { NotFoundError, PowerlessError, quote, UsageError } from "../base/errors.js";
import { sharedWeakMap } from "../base/shared.js";
import { isDate } from "../base/realms.js";
import { TokenError } from "./errors.js";
import { invalid, normalIp, readScopes, readText } from "./input.js";
import { authenticate, type Refuse, sign } from "./jwt.js";
import {
  ALGORITHMS,
  digestOf,
  generateSecret,
  hasDigest,
  keysOf,
  readMasterKey,
  seal,
  verificationKeyOf,
} from "./secrets.js";
import { type Signer, Store } from "./store.js";
import { splitScopes, storedModel, type TokenRow } from "./tables.js";
import type { IssuedToken, TokenInfo, Tokens, TokensOptions } from "./tokens-type.js";

const DEFAULT_LIFETIME = 30 * 60;
const LATEST = Date.parse("9999-12-31T23:59:59Z");
const CODES = {
  expired: "TOKEN_EXPIRED",
  revoked: "TOKEN_REVOKED",
  "not-yet-valid": "TOKEN_NOT_YET_VALID",
} as const;

/** How each `Tokens` refuses, for the helpers that are built on one. */
export const refusals = sharedWeakMap<Tokens, Refuse>("tokenRefusals");

function readSeconds(name: string, value: number): number {
  if (Number.isFinite(value) && value >= 0) return value;
  throw new UsageError(`${name} must be a number of seconds, zero or more.`);
}

function readDefaults({
  algorithm = "HS256",
  expiresIn = DEFAULT_LIFETIME,
}: TokensOptions): Required<Pick<TokensOptions, "algorithm" | "expiresIn">> {
  if (!ALGORITHMS.includes(algorithm))
    throw new UsageError(`algorithm must be one of ${ALGORITHMS.join(", ")}.`);
  if (!Number.isInteger(expiresIn) || expiresIn < 1 || Date.now() + expiresIn * 1000 > LATEST)
    throw new UsageError("expiresIn must be a whole number of seconds, at least 1.");
  return { algorithm, expiresIn };
}

/** In whole seconds, as a JWT has them. */
function periodOf(notBefore: Date, lifetime: number): Pick<TokenRow, "starts" | "expires"> {
  const start = isDate(notBefore) ? Math.floor(notBefore.getTime() / 1000) * 1000 : NaN;
  if (!(start >= 0 && start < LATEST)) invalid("notBefore", "must be a date");
  const end = start + lifetime * 1000;
  if (!Number.isInteger(lifetime) || lifetime < 1 || end > LATEST)
    invalid("expiresIn", "must be a whole number of seconds, at least 1");
  return { starts: new Date(start).toISOString(), expires: new Date(end).toISOString() };
}

function isFrom({ row }: Signer, ip: string | undefined): boolean {
  return row.ip === null || row.ip === normalIp(ip);
}

/**
 * Issues and checks API tokens, stored in two tables of your database.
 *
 * @example
 * const tokens = createTokens({ Application, Token, masterKey: process.env.TOKEN_MASTER_KEY ?? "" });
 * const { key } = await tokens.createApplication({ name: "Reports", scopes: ["notes:read"] });
 * const { token } = await tokens.issue({ key, subject: "7", scopes: ["notes:read"] });
 */
export function createTokens(options: TokensOptions): Tokens {
  const master = readMasterKey(options.masterKey);
  const leeway = readSeconds("leewaySeconds", options.leewaySeconds ?? 30) * 1000;
  const cacheSeconds = readSeconds("cacheSeconds", options.cacheSeconds ?? 0);
  const defaults = readDefaults(options);
  const store = new Store(
    storedModel("Application", options.Application),
    storedModel("Token", options.Token),
    master,
    cacheSeconds,
  );
  const refuse: Refuse = (code) => {
    throw new TokenError(code, options.translate);
  };

  const describe = (
    { id, application, subject, audience, scopes, starts, expires, revoked }: TokenRow,
    signer: Signer,
  ): TokenInfo => {
    const [notBefore, expiresAt, now] = [new Date(starts), new Date(expires), Date.now()];
    // Asked this way round, a time that cannot be read refuses.
    const timely =
      now < +expiresAt + leeway ? (now >= +notBefore - leeway ? "active" : "not-yet-valid") : "expired";
    const allowed = splitScopes(signer.row.scopes);
    const kept = splitScopes(scopes).filter((scope) => allowed.includes(scope));
    return {
      id,
      application,
      subject,
      audience,
      scopes: kept,
      notBefore,
      expiresAt,
      revokedAt: revoked === null ? null : new Date(revoked),
      status: revoked === null ? timely : "revoked",
    };
  };

  const requireActive = (info: TokenInfo): TokenInfo =>
    info.status === "active" ? info : refuse(CODES[info.status]);

  const signerWithKey = async (key: unknown, ip: string | undefined): Promise<Signer> => {
    const id = typeof key === "string" ? /^([\da-f-]{36})\.[\w-]{43}$/.exec(key)?.[1] : undefined;
    const signer = id === undefined ? undefined : await store.signer(id, true);
    return signer && hasDigest(key as string, signer.row.digest) && isFrom(signer, ip)
      ? signer
      : refuse("KEY_INVALID");
  };

  const signed = async (row: TokenRow, signer: Signer): Promise<IssuedToken> => ({
    ...describe(row, signer),
    token: await sign(row, signer),
  });

  const tokens: Tokens = {
    async createApplication({ name, scopes, algorithm = defaults.algorithm, ip }) {
      if (!ALGORITHMS.includes(algorithm)) invalid("algorithm", `must be one of ${ALGORITHMS.join(", ")}`);
      const address = ip === undefined ? null : (normalIp(ip) ?? invalid("ip", "must be an IP address"));
      const application = {
        id: randomUUID(),
        name: readText("name", name),
        scopes: readScopes(scopes),
        algorithm,
        ip: address,
      };
      const key = `${application.id}.${randomBytes(32).toString("base64url")}`;
      const secret = await generateSecret(algorithm);
      const sealed = await seal(secret, application, master);
      await store.addApplication({
        ...application,
        scopes: application.scopes.join(" "),
        digest: digestOf(key),
        secret: sealed,
      });
      return { ...application, key, verificationKey: verificationKeyOf(keysOf(algorithm, secret)) };
    },

    async verificationKey(application) {
      const signer = await store.signer(
        typeof application === "string" ? application : application?.id,
        true,
      );
      if (!signer) throw new NotFoundError("Application");
      return verificationKeyOf(await signer.keys());
    },

    async issue({
      key,
      ip,
      subject,
      scopes,
      audience = options.audience,
      notBefore = new Date(),
      expiresIn = defaults.expiresIn,
    }) {
      const signer = await signerWithKey(key, ip);
      const wanted = readScopes(scopes);
      const beyond = wanted.find((scope) => !splitScopes(signer.row.scopes).includes(scope));
      if (beyond !== undefined)
        throw new PowerlessError(`This application may not issue the scope ${quote(beyond)}.`);
      const row: TokenRow = {
        id: randomUUID(),
        application: signer.row.id,
        subject: readText("subject", subject),
        audience: audience === undefined ? null : readText("audience", audience),
        scopes: wanted.join(" "),
        ...periodOf(notBefore, expiresIn),
        revoked: null,
        successor: null,
      };
      const issued = await signed(row, signer);
      await store.addToken(row);
      return issued;
    },

    async verify(token, { ip, audience } = {}) {
      const [row, signer] = await authenticate(store, token, false, refuse);
      if (row.audience !== (audience ?? options.audience ?? null) || !isFrom(signer, ip))
        refuse("TOKEN_MISMATCH");
      return requireActive(describe(row, signer));
    },

    inspect: async (token) => describe(...(await authenticate(store, token, true, refuse))),

    async refresh(token, { key, ip }) {
      const signer = await signerWithKey(key, ip);
      const [old] = await authenticate(store, token, true, refuse);
      if (old.application !== signer.row.id) refuse("TOKEN_MISMATCH");
      const { scopes, notBefore, expiresAt } = requireActive(describe(old, signer));
      const row: TokenRow = {
        id: randomUUID(),
        application: old.application,
        subject: old.subject,
        audience: old.audience,
        revoked: null,
        successor: null,
        scopes: scopes.join(" "),
        ...periodOf(new Date(), (+expiresAt - +notBefore) / 1000),
      };
      const issued = await signed(row, signer);
      return (await store.revoke(old.id, row)) ? issued : refuse("TOKEN_REVOKED");
    },

    async revoke(token) {
      const row =
        typeof token === "object" && token ? await store.token(token.id, true) : await tokens.inspect(token);
      if (!row) throw new NotFoundError("Token");
      // A token that was refreshed, even a moment ago, lives on in its successor.
      const seen = new Set<string>();
      for (let id: string | null | undefined = row.id; id && !seen.has(id);) {
        seen.add(id);
        id = (await store.revoke(id)) ? null : (await store.token(id, true))?.successor;
      }
    },
  };
  refusals.set(tokens, refuse);
  return tokens;
}
