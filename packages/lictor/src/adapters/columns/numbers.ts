import { compareNatively } from "../../filter/table.js";
import type { Dialect } from "../dialect.js";
import type { Behaviour } from "./description.js";

const WHOLE = /^(?:0|-?[1-9]\d{0,19})$/;
const FRACTION = /^-?(?:(?:0|[1-9]\d*)(?:\.\d+)?|\.\d+)$/;

interface Width {
  readonly bits?: number;
  readonly unsigned?: boolean;
  readonly unordered?: boolean;
  readonly year?: boolean;
}

function rangeOf({ bits = 64, unsigned = false }: Width): [min: bigint, max: bigint] {
  const size = 1n << BigInt(unsigned ? bits : bits - 1);
  return [unsigned ? 0n : -size, size - 1n];
}

function safeInteger(value: unknown): number | undefined {
  const number = typeof value === "bigint" ? Number(value) : value;
  // Adding zero turns -0 into 0.
  return Number.isSafeInteger(number) ? (number as number) + 0 : undefined;
}

export function integer(width: Width): Behaviour {
  const [lowest, highest] = rangeOf(width);
  const min = Math.max(Number(lowest), Number.MIN_SAFE_INTEGER);
  const max = Math.min(Number(highest), Number.MAX_SAFE_INTEGER);
  return {
    expects: width.year ? "a year in four digits" : `a whole number from ${min} to ${max}`,
    operators: width.unordered ? "equality" : "order",
    accept(value) {
      const number = safeInteger(typeof value === "string" && WHOLE.test(value) ? Number(value) : value);
      if (width.year && number && number < 100) return undefined;
      return number !== undefined && number >= min && number <= max ? number : undefined;
    },
    canonical: safeInteger,
    primitive: true,
    compare: compareNatively,
  };
}

/** Drivers return these as bigints, digits or numbers. A number past 2^53 has lost digits, and so is no answer. */
function toBigint(value: unknown): bigint | undefined {
  if (typeof value === "bigint") return value;
  const exact = typeof value === "string" ? WHOLE.test(value) : Number.isSafeInteger(value);
  return exact ? BigInt(value as string | number) : undefined;
}

export function bigint(width: Width): Behaviour {
  const [min, max] = rangeOf(width);
  return {
    expects: `a whole number from ${min} to ${max}`,
    operators: width.unordered ? "equality" : "order",
    accept(value) {
      const number = toBigint(value);
      return number !== undefined && number >= min && number <= max ? number : undefined;
    },
    canonical: toBigint,
    primitive: true,
    compare: compareNatively,
  };
}

/** Whether this is a number as a form sends it: no exponent, spaces, plus sign or leading zeros. */
export function isNumeral(value: unknown): value is string {
  return typeof value === "string" && FRACTION.test(value);
}

function acceptDouble(value: unknown): number | undefined {
  const number = isNumeral(value) ? Number(value) : value;
  return Number.isFinite(number) ? (number as number) + 0 : undefined;
}

export const double: Behaviour = {
  expects: "a finite number",
  operators: "order",
  accept: acceptDouble,
  canonical: (value) => (typeof value === "number" ? value : safeInteger(value)),
  primitive: true,
  compare: compareNatively,
};

function acceptFloat(value: unknown): number | undefined {
  const number = acceptDouble(value);
  if (!number) return number;
  const rounded = Math.fround(number);
  return rounded !== 0 && Number.isFinite(rounded) ? number : undefined;
}

/**
 * Four bytes. PostgreSQL rounds the other side of a comparison to match, which memory can repeat. MySQL compares
 * every bit but returns six digits, so a loaded row does not say what is stored.
 */
export function float(dialect: Dialect): Behaviour {
  if (dialect === "sqlite") return double;
  const gate = { expects: "a number that fits in 4 bytes", operators: "order", accept: acceptFloat } as const;
  if (dialect === "mysql") return gate;
  return {
    ...gate,
    canonical: (value) => (typeof value === "number" ? Math.fround(value) : undefined),
    compare: compareNatively,
  };
}

const STORED_BOOLEANS: [unknown, boolean][] = [
  [true, true],
  [false, false],
  [1, true],
  [0, false],
  [1n, true],
  [0n, false],
];
const stored = new Map(STORED_BOOLEANS);
const sent = new Map([
  ...STORED_BOOLEANS,
  ...["true", "1", "on"].map((word) => [word, true] as const),
  ...["false", "0", "off"].map((word) => [word, false] as const),
]);

/** SQLite and MySQL keep a boolean as 0 or 1. Any other number there is neither, and is not decided. */
export const boolean: Behaviour = {
  expects: "true or false",
  operators: "equality",
  accept: (value) => sent.get(value),
  canonical: (value) => stored.get(value),
  primitive: true,
};
