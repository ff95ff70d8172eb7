// Reads and sets a declared field, which is a column or a key inside a JSON column.
import { isPlainObject, type Row } from "../base/objects.js";
import type { Declaration } from "./declaration.js";

function at(holder: unknown, key: string): unknown {
  return isPlainObject(holder) && Object.hasOwn(holder, key) ? holder[key] : undefined;
}

export function valueIn({ column, path }: Declaration, record: Row | undefined): unknown {
  return path.reduce(at, record?.[column.name]);
}

/** What holds the key on the way down: the column's value, and each object inside it. */
function holdersIn({ column, path }: Declaration, record: Row): unknown[] {
  return path.map((_, depth) => path.slice(0, depth).reduce(at, record[column.name]));
}

/**
 * Whether a list or a single value stands where the key's object belongs. That is never a blank: some drivers parse
 * stored text once more, so text could load as an object with any value in it.
 */
export function isMisshapen(declaration: Declaration, record: Row): boolean {
  return holdersIn(declaration, record).some((holder) => (holder ?? null) !== null && !isPlainObject(holder));
}

/** Whether a new record says nothing about the field. A null on the way to a key says that there is none. */
export function isLeftOut(declaration: Declaration, record: Row): boolean {
  return (
    valueIn(declaration, record) === undefined &&
    holdersIn(declaration, record).every((holder) => holder === undefined || isPlainObject(holder))
  );
}

/** The column's value with the field set to `value`, or without it for `undefined`. The record stays as it is. */
export function columnWith({ column, path }: Declaration, record: Row, value: unknown): unknown {
  const put = (holder: unknown, [key, ...deeper]: readonly string[]): unknown => {
    if (key === undefined) return value;
    if (value === undefined && at(holder, key) === undefined) return holder;
    const copy: Row = { ...(isPlainObject(holder) && holder), [key]: put(at(holder, key), deeper) };
    if (copy[key] === undefined) Reflect.deleteProperty(copy, key);
    return copy;
  };
  return put(record[column.name], path);
}
