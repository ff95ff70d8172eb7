import { isPlainObject } from "../../base/objects.js";
import { isBytes, isDate } from "../../base/realms.js";
import type { Behaviour } from "./description.js";
import { acceptText } from "./text.js";
import { timestamp } from "./time.js";

/** MySQL's limit. It also ends a value that contains itself. */
export const MAX_JSON_DEPTH = 100;

/** Keys that would not be stored as they are. Prisma puts an object's `values` in its place if it has the second. */
const UNSAFE_KEYS = ["__proto__", "__prismaRawParameters__"];

function copyEach(list: readonly unknown[], copy: (item: unknown) => unknown): unknown[] | undefined {
  const copies = [];
  for (const item of list) {
    const copied = copy(item);
    if (copied === undefined) return undefined;
    copies.push(copied);
  }
  return copies;
}

function copyJson(value: unknown, depth: number): unknown {
  if (value === null || typeof value === "boolean" || Number.isFinite(value)) return value;
  if (isDate(value)) return value.toJSON() ?? undefined;
  if (typeof value !== "object" || depth >= MAX_JSON_DEPTH) return acceptText(value);
  if (Array.isArray(value)) return copyEach(value, (item) => copyJson(item, depth + 1));
  if (!isPlainObject(value)) return undefined;
  const copy: Record<string, unknown> = {};
  for (const [key, member] of Object.entries(value)) {
    if (member === undefined) continue;
    if (UNSAFE_KEYS.includes(key) || acceptText(key) === undefined) return undefined;
    if ((copy[key] = copyJson(member, depth + 1)) === undefined) return undefined;
  }
  return copy;
}

export const json: Behaviour = {
  expects: "JSON",
  operators: "none",
  // Drizzle parses a stored string once more, so this one would load as null although no query takes it for NULL.
  accept: (value) => (typeof value === "string" && value.trim() === "null" ? undefined : copyJson(value, 0)),
};

/** A value is stored as what it would load as. Or a string would have nothing at a path for a rule, and anything for the application. */
export function jsonLoadedBy(load: (stored: unknown) => unknown): Behaviour {
  return {
    ...json,
    accept(value) {
      const accepted = json.accept(value);
      const loaded = accepted === undefined ? accepted : load(accepted);
      if (loaded === accepted) return accepted;
      return typeof loaded === "string" && load(loaded) !== loaded ? undefined : json.accept(loaded);
    },
  };
}

export function array(item: Behaviour): Behaviour {
  const accept = (value: unknown): unknown => (value === null ? undefined : item.accept(value));
  return {
    expects: `a list in which each item is ${item.expects}`,
    operators: "none",
    accept: (value) => (Array.isArray(value) ? copyEach(value, accept) : undefined),
  };
}

export const bytes: Behaviour = {
  expects: "a Uint8Array",
  operators: "equality",
  // Some drivers know only Buffers.
  accept: (value) => (isBytes(value) ? (globalThis.Buffer ?? Uint8Array).from(value) : undefined),
  canonical: (value) => (isBytes(value) ? value.join() : undefined),
};

/** Refuses objects and arrays, which ORMs read as operations and mysql2 spells out as SQL. */
export function acceptSingle(value: unknown): unknown {
  if (typeof value === "boolean" || typeof value === "bigint" || Number.isFinite(value)) return value;
  return isDate(value) ? timestamp.accept(value) : (acceptText(value) ?? bytes.accept(value));
}

/** MySQL compares text with a number by making a number of it, so 0 would equal every word. Digits are text here. */
export function acceptNoNumber(value: unknown): unknown {
  const single = acceptSingle(value);
  return typeof single === "boolean"
    ? undefined
    : /^(?:number|bigint)$/.test(typeof single)
      ? String(single)
      : single;
}

/** A value of a `BIT` column as the number that it is, or nothing. Compared as bytes, nearly every value would be 0. */
export function numberOfBits(value: unknown): number | bigint | undefined {
  const bits = bigintOfBits(value);
  // Before 3.17, mysql2 puts a bigint in quotes, which a BIT takes for the bytes of its digits.
  return bits !== undefined && bits <= Number.MAX_SAFE_INTEGER ? Number(bits) : bits;
}

function bigintOfBits(value: unknown): bigint | undefined {
  if (ArrayBuffer.isView(value)) {
    const digits = new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
    return digits.length > 8 ? undefined : digits.reduce((sum, byte) => sum * 256n + BigInt(byte), 0n);
  }
  const isWhole = typeof value === "bigint" || typeof value === "boolean" || Number.isSafeInteger(value);
  return isWhole && (value as number) >= 0 ? BigInt(value as number) : undefined;
}

export function custom(accept = acceptSingle): Behaviour {
  return { expects: "a value of this column's type", operators: "text", accept };
}
