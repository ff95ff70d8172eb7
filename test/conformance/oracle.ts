// What a filter means, read straight off the manual. It shares no code with the library, and sees only generated data.
import { columnsOf, relationsOf, tableOf } from "../support/fixture.js";

export type Plain = Record<string, unknown>;
export type World = Record<string, Plain[]>;

/** Stands for `Model.where(filter)` used as the operand of a relation. */
export class ScopeOperand {
  constructor(readonly filter: Plain) {}
}

function comparable(kind: string, value: unknown): string | number | bigint {
  if (value instanceof Date) return value.getTime();
  if (kind === "uuid") return String(value).toLowerCase();
  if (kind !== "decimal") return value as string | number | bigint;
  const [whole, fraction = ""] = String(value).split(".");
  return BigInt(whole + fraction.padEnd(12, "0"));
}

const NOTHING = Symbol();

function at(stored: unknown, [step, ...rest]: readonly (string | number)[]): unknown {
  if (step === undefined) return stored;
  const has = typeof stored === "object" && stored && Object.keys(stored).includes(String(step));
  return has ? at((stored as Plain)[step], rest) : NOTHING;
}

/** All the operators on one column. Generated text has only ASCII letters where case is ignored. */
function meets(kind: string, stored: unknown, { path, ignoreCase, ...operators }: Plain): boolean {
  const fold = (value: unknown): unknown =>
    Array.isArray(value)
      ? value.map(fold)
      : ignoreCase && typeof value === "string"
        ? value.toLowerCase()
        : value;
  const value = path ? at(stored, path as string[]) : fold(stored);
  const compared =
    path && typeof value !== "string" && typeof value !== "number" && typeof value !== "boolean"
      ? null
      : value;
  return Object.entries(operators).every(([operator, operand]) =>
    holds(kind, compared, operator, fold(operand)),
  );
}

function holds(kind: string, stored: unknown, operator: string, operand: unknown): boolean {
  if (operator === "isNull") return (stored === null) === operand;
  if (operator === "not") return !holds(kind, stored, "eq", operand);
  if (operator === "notIn") return !holds(kind, stored, "in", operand);
  if (operator === "in") return (operand as unknown[]).some((value) => holds(kind, stored, "eq", value));
  if (stored === null) return false;
  const [left, right] = [comparable(kind, stored), comparable(kind, operand)];
  if (operator === "contains") return String(left).includes(String(right));
  if (operator === "startsWith") return String(left).startsWith(String(right));
  if (operator === "endsWith") return String(left).endsWith(String(right));
  return { eq: left === right, lt: left < right, lte: left <= right, gt: left > right, gte: left >= right }[
    operator
  ]!;
}

export function matches(world: World, model: string, row: Plain, filter: unknown): boolean {
  if (filter === null) return false;
  if (filter instanceof ScopeOperand) return matches(world, model, row, filter.filter);
  return Object.entries(filter as Plain).every(([key, value]) => {
    if (key === "AND") return (value as Plain[]).every((part) => matches(world, model, row, part));
    if (key === "OR") return (value as Plain[]).some((part) => matches(world, model, row, part));
    if (key === "NOT") return !matches(world, model, row, value);

    const column = columnsOf(tableOf(model)).find(({ name }) => name === key);
    if (column) {
      const operators =
        typeof value === "object" && !(value instanceof Date) ? (value as Plain) : { eq: value };
      return meets(column.kind, row[key], operators);
    }

    const { target, many, from, to } = relationsOf(model).find(({ name }) => name === key)!;
    const relatedTo = (own: Plain) => world[target]!.filter((other) => other[to[0]!] === own[from[0]!]);
    const climbs = Object.keys(value ?? {}).some((word) => word.endsWith("Ancestor"));
    const reached = new Set(relatedTo(row));
    if (climbs) for (const ancestor of reached) for (const next of relatedTo(ancestor)) reached.add(next);
    const related = [...reached];
    return Object.entries(many || climbs ? (value as Plain) : { some: value }).every(([word, operand]) => {
      const quantifier = word.replace("Ancestor", "");
      const hits = related.filter((other) => matches(world, target, other, operand)).length;
      return quantifier === "some" ? hits > 0 : quantifier === "none" ? hits === 0 : hits === related.length;
    });
  });
}
