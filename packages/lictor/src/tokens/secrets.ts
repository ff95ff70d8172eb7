import {
  createHash,
  createPrivateKey,
  createPublicKey,
  createSecretKey,
  generateKeyPair,
  type KeyObject,
  randomBytes,
  timingSafeEqual,
} from "node:crypto";
import { promisify } from "node:util";
import { compactDecrypt, CompactEncrypt } from "jose";
import { LictorError, UsageError } from "../base/errors.js";
import { isBytes } from "../base/realms.js";
import type { ApplicationRow } from "./tables.js";

export const ALGORITHMS = ["HS256", "HS384", "HS512", "RS256", "RS384", "RS512"] as const;

export type Algorithm = (typeof ALGORITHMS)[number];

/** What a stored secret starts with. Every later release must go on reading it. */
const FORMAT = "1:";

export function readMasterKey(given: unknown): KeyObject {
  const encoding = typeof given === "string" && /^[\da-f]{64}$/i.test(given) ? "hex" : "base64";
  const isText = typeof given === "string" && (encoding === "hex" || /^[\w+/-]{43}=?$/.test(given));
  const bytes = isText ? Buffer.from(given, encoding) : given;
  if (isBytes(bytes) && bytes.length === 32) return createSecretKey(bytes);
  throw new UsageError("masterKey must be 32 random bytes, or their base64 or hex: openssl rand -base64 32");
}

/** A key is 256 random bits, so a slow hash would add nothing. */
export function digestOf(key: string): string {
  return createHash("sha256").update(key).digest("hex");
}

export function hasDigest(key: string, digest: string): boolean {
  const [given, stored] = [Buffer.from(digestOf(key)), Buffer.from(digest)];
  return given.length === stored.length && timingSafeEqual(given, stored);
}

/** The text of a new signing key: an HMAC secret, or an RSA private key as PEM. */
export async function generateSecret(algorithm: Algorithm): Promise<string> {
  if (algorithm.startsWith("HS")) return randomBytes(64).toString("base64url");
  const { privateKey } = await promisify(generateKeyPair)("rsa", { modulusLength: 2048 });
  return privateKey.export({ type: "pkcs8", format: "pem" }) as string;
}

export interface Keys {
  readonly signing: KeyObject;
  readonly verifying: KeyObject;
}

export function keysOf(algorithm: string, secret: string): Keys {
  const signing = algorithm.startsWith("HS")
    ? createSecretKey(Buffer.from(secret))
    : createPrivateKey(secret);
  return { signing, verifying: signing.type === "secret" ? signing : createPublicKey(signing) };
}

/** What another service checks signatures with: the HMAC secret, or the public key as PEM. */
export function verificationKeyOf({ verifying }: Keys): string {
  const exported =
    verifying.type === "secret" ? verifying.export() : verifying.export({ type: "spki", format: "pem" });
  return exported.toString();
}

type Owner = Pick<ApplicationRow, "id" | "algorithm">;

/** The header is authenticated, which ties the secret to its row: it cannot be copied to another, or used with another algorithm. */
export async function seal(secret: string, { id, algorithm }: Owner, master: KeyObject): Promise<string> {
  const header = { alg: "dir", enc: "A256GCM", kid: `${id} ${algorithm}` };
  return FORMAT + (await new CompactEncrypt(Buffer.from(secret)).setProtectedHeader(header).encrypt(master));
}

export async function unseal({ id, algorithm, secret }: ApplicationRow, master: KeyObject): Promise<Keys> {
  if (!secret.startsWith(FORMAT)) {
    throw new LictorError(
      "An application's secret is in a format that this Lictor cannot read. Update it.",
      "SECRET_UNREADABLE",
      500,
    );
  }
  const allowed = { keyManagementAlgorithms: ["dir"], contentEncryptionAlgorithms: ["A256GCM"] };
  const opened = await compactDecrypt(secret.slice(FORMAT.length), master, allowed).catch(() => undefined);
  if (opened?.protectedHeader.kid === `${id} ${algorithm}`)
    return keysOf(algorithm, Buffer.from(opened.plaintext).toString());
  throw new LictorError(
    "An application's secret cannot be decrypted: the master key is wrong, or its row was altered.",
    "SECRET_UNREADABLE",
    500,
  );
}
