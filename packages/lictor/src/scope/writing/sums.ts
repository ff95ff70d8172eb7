import type { Column } from "../../filter/table.js";

export function holdsNumbers({ type = "" }: Column): boolean {
  return ["integer", "bigint", "decimal", "double", "float"].includes(type);
}

function negated(value: unknown): unknown {
  return typeof value === "string" ? `-${value}` : -(value as number);
}

/** An amount in the column's own type, or `undefined`. It may be negative even if the column cannot be. */
export function acceptAmount(column: Column, value: unknown): unknown {
  if (value === null) return undefined;
  const accepted = column.accept(value);
  if (accepted !== undefined || typeof value === "object" || !/^-(?!\s*[+-])/.test(String(value)))
    return accepted;
  const size = column.accept(typeof value === "string" ? value.slice(1) : negated(value));
  return size === undefined ? size : negated(size);
}

/** A decimal as a whole number of units of its last place. */
function scaled(decimal: unknown): { units: bigint; places: number } {
  const [digits = "", exponent = "0"] = String(decimal).toLowerCase().split("e");
  const [whole = "", fraction = ""] = digits.split(".");
  const places = fraction.length - Number(exponent);
  return {
    units: BigInt(whole + fraction) * 10n ** BigInt(Math.max(0, -places)),
    places: Math.max(0, places),
  };
}

function addDecimals(left: unknown, right: unknown): string {
  const terms = [scaled(left), scaled(right)];
  const places = Math.max(...terms.map((term) => term.places));
  const sum = terms.reduce((total, term) => total + term.units * 10n ** BigInt(places - term.places), 0n);
  const digits = String(sum < 0 ? -sum : sum).padStart(places + 1, "0");
  const point = digits.length - places;
  return `${sum < 0 ? "-" : ""}${digits.slice(0, point)}${places > 0 ? "." : ""}${digits.slice(point)}`;
}

/** The exact sum of a stored value, of which NULL counts as zero, and an accepted amount. */
export function add(column: Column, stored: unknown, by: unknown): unknown {
  const value = stored ?? 0;
  if (column.type === "decimal") return addDecimals(column.canonical?.(value) ?? value, by);
  return typeof by === "bigint" ? BigInt(value as bigint) + by : Number(value) + (by as number);
}
