import { isPlainObject } from "../base/objects.js";
import { isSameValue } from "../filter/table.js";
import { type Declaration, misdeclared } from "./declaration.js";

/** The values that one source allows in a column. */
export interface Choices {
  has(value: unknown): boolean;
  list(): unknown[];
}

/** A range may be as wide as it likes, but not when it is listed. */
const MAX_LISTED = 100_000;

/** Whether a choice is only a part of what its column holds: an item of a list, or a key's value. */
export function isPart({ options, path }: Declaration): boolean {
  return Boolean(options.multiple) || path.length > 0;
}

/** Whether two values, or two items of a `multiple` field, are the same one. */
export function isSameChoice(declaration: Declaration, left: unknown, right: unknown): boolean {
  return isSameValue(isPart(declaration) ? undefined : declaration.column, left, right);
}

/** A listed value as the ORM would have it, or `undefined` if the column cannot hold it. */
function accepted(declaration: Declaration, value: unknown): unknown {
  const { table, column } = declaration;
  if (value === null || value === undefined) return undefined;
  if (!isPart(declaration)) return column.accept(value);
  return table.columns ? (column.accept([value]) as unknown[] | undefined)?.[0] : value;
}

/** Reads a list, Set or range. A denied power's falsy result allows nothing. */
export function choicesOf(declaration: Declaration, source: unknown): Choices {
  if (isPlainObject(source)) return rangeOf(declaration, source);
  if (source && !Array.isArray(source) && !(source instanceof Set)) {
    misdeclared(declaration, "needs an array, a Set or { from, to }, and cannot wait for a promise");
  }
  const values = Array.from(
    (source || []) as Iterable<unknown>,
    (value) =>
      accepted(declaration, value) ??
      misdeclared(
        declaration,
        `lists a value that is not ${declaration.column.expects}. For blanks, use allowBlank`,
      ),
  );
  return {
    has: (value) => values.some((listed) => isSameChoice(declaration, listed, value)),
    list: () => values,
  };
}

function rangeOf(declaration: Declaration, range: object): Choices {
  const { from = NaN, to = NaN, step = 1, ...unknown } = range as Partial<Record<string, number>>;
  const numeric = Number.isFinite(from) && Number.isFinite(step) && (Number.isFinite(to) || to === Infinity);
  if (!numeric || step <= 0 || Object.keys(unknown).length > 0) {
    misdeclared(declaration, "needs a range of numbers, as { from, to } with an optional step above zero");
  }
  // Three steps of 0.1 are not quite 0.3 until they are rounded to the digits that the range was written with.
  const digits = Math.max(decimalsOf(from), decimalsOf(step));
  const numberAt = (index: number): number => Number((from + index * step).toFixed(digits));
  const valueAt = (index: number): unknown => accepted(declaration, numberAt(index));
  return {
    has(value) {
      const index = Math.round((Number(value) - from) / step);
      if (!(Number.isFinite(index) && index >= 0 && numberAt(index) <= to)) return false;
      return isSameChoice(declaration, valueAt(index), value);
    },
    list() {
      if ((to - from) / step >= MAX_LISTED) misdeclared(declaration, "has too wide a range to list");
      const values = [];
      for (let index = 0; numberAt(index) <= to; index++) values.push(valueAt(index));
      return values.filter((value) => value !== undefined);
    },
  };
}

function decimalsOf(number: number): number {
  const [mantissa = "", exponent] = number.toExponential().split("e");
  return Math.min(100, Math.max(0, (mantissa.split(".")[1]?.length ?? 0) - Number(exponent)));
}
