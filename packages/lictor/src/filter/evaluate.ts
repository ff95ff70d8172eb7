import { quote, UndecidableError } from "../base/errors.js";
import type { Row } from "../base/objects.js";
import type { Condition, Leaf, Match } from "./condition.js";
import type { Canonical, Column, Table } from "./table.js";

export type RecordCheck = (record: Row) => boolean;

/** A condition laid out for speed: every step has one shape, and `not` is a flag rather than a step. */
interface Step {
  readonly kind: Condition["kind"];
  readonly negated: boolean;
  /** Empty for a leaf, which has the members after it instead. */
  readonly steps: readonly Step[];
  readonly column: Column | undefined;
  readonly name: string;
  /** How often the list has been looked through. */
  scans: number;
  /** The canonical value to compare with; for `in`, a list of them, which `isListed` may turn into a Set. */
  operand: unknown;
  /** The `typeof` of that value. */
  readonly type: string;
  /** How a value of that type is compared as it is, or 0. */
  readonly shortcut: number;
}

const NUMBER_EQUALS = 1;
const STRING_EQUALS = 2;
const BOOLEAN_EQUALS = 3;
const NUMBER_ABOVE = 4;
const NUMBER_BELOW = 5;
const STRING_LISTED = 6;
const NUMBER_LISTED = 7;

function shortcutFor(kind: Leaf["kind"], type: string): number {
  if (type === "string") return kind === "eq" ? STRING_EQUALS : kind === "in" ? STRING_LISTED : 0;
  if (kind === "eq") return type === "number" ? NUMBER_EQUALS : type === "boolean" ? BOOLEAN_EQUALS : 0;
  if (type !== "number") return 0;
  if (kind === "in") return NUMBER_LISTED;
  return kind === "gt" || kind === "gte" ? NUMBER_ABOVE : kind === "lt" || kind === "lte" ? NUMBER_BELOW : 0;
}

/** Hashing a list pays only if it is longer than this, and looked through more often than this. */
const FEW = 8;

const NO_STEPS: readonly Step[] = [];

/**
 * Prepares a condition for deciding records in memory. Every clause is evaluated, with no short cut, so that a
 * record lacking a column fails every time rather than only for the users whose earlier clauses do not match.
 */
export function compile(table: Table, condition: Condition): RecordCheck {
  if (condition.needsDatabase) throw new UndecidableError(`Only the database can decide this ${table.name}.`);
  const root = stepOf(table, condition, false);
  return root.column
    ? (record) => leafHolds(table, root, record)
    : (record) => junctionHolds(table, root, record);
}

function stepOf(table: Table, condition: Condition, negated: boolean): Step {
  const { kind } = condition;
  if (kind === "not") return stepOf(table, condition.operand, !negated);
  if ("column" in condition) return leafStep(table, condition, negated);
  const steps =
    "operands" in condition ? condition.operands.map((part) => stepOf(table, part, false)) : NO_STEPS;
  return {
    kind,
    negated,
    steps,
    column: undefined,
    name: "",
    scans: 0,
    operand: undefined,
    type: "",
    shortcut: 0,
  };
}

function leafStep(table: Table, leaf: Leaf, negated: boolean): Step {
  const { kind, column } = leaf;
  // A comparison on a column with no canonical form needs the database, and so never gets here.
  const canonical = column.canonical as NonNullable<Column["canonical"]>;
  let operand: unknown =
    kind === "isNull"
      ? null
      : kind === "match" || kind === "hasSome"
        ? testOf(leaf)
        : canonical(kind === "in" ? leaf.values[0] : leaf.value);
  const type = typeof operand;
  if (kind === "in") {
    const values = leaf.values.map(canonical);
    if (values.some((value) => typeof value !== type)) undecidable(table, column, null);
    operand = values;
  }
  return {
    kind,
    negated,
    steps: NO_STEPS,
    column,
    name: column.name,
    scans: 0,
    operand,
    type,
    shortcut: column.primitive ? shortcutFor(kind, type) : 0,
  };
}

/** Says nothing about a value of the wrong type. */
type Test = (given: unknown) => boolean | undefined;

function testOf(leaf: Extract<Leaf, { kind: "match" | "hasSome" }>): Test {
  if (leaf.kind === "match") {
    const fold = (text: string): string => (leaf.ignoreCase ? text.toLowerCase() : text);
    return (given) =>
      typeof given === "string" ? holdsText(leaf.how, fold(given), fold(leaf.value)) : undefined;
  }
  const canonical = leaf.column.items?.canonical as NonNullable<Column["canonical"]>;
  const wanted = new Set(leaf.values.map(canonical));
  const type = typeof canonical(leaf.values[0]);
  return (given) => {
    const items = Array.isArray(given) ? given.filter((item) => item !== null).map(canonical) : [undefined];
    return items.every((item) => typeof item === type) ? items.some((item) => wanted.has(item)) : undefined;
  };
}

export function holdsText(how: Match["how"], text: string, value: string): boolean {
  return how === "eq" ? text === value : text[how === "contains" ? "includes" : how](value);
}

function undecidable(table: Table, column: Column, value: unknown): never {
  throw new UndecidableError(
    value === undefined
      ? `This ${table.name} lacks ${quote(column.name)}, which the check needs. Load that column too.`
      : `${quote(column.name)} of this ${table.name} does not have the type of the value it is compared with.`,
  );
}

function junctionHolds(table: Table, { kind, negated, steps }: Step, record: Row): boolean {
  let matched = 0;
  for (let index = 0; index < steps.length; index++) {
    const step = steps[index] as Step;
    if (step.column !== undefined ? leafHolds(table, step, record) : junctionHolds(table, step, record))
      matched++;
  }
  return (kind === "and" || kind === "all" ? matched === steps.length : matched > 0) !== negated;
}

function leafHolds(table: Table, step: Step, record: Row): boolean {
  const { negated, operand } = step;
  const given = record[step.name];
  // A branch per type, because `typeof` and `===` are only free where they always meet the same one. NaN takes none.
  switch (step.shortcut) {
    case NUMBER_EQUALS:
      if (typeof given === "number" && given === given) return (given === operand) !== negated;
      break;
    case STRING_EQUALS:
      if (typeof given === "string") return (given === operand) !== negated;
      break;
    case BOOLEAN_EQUALS:
      if (given === true || given === false) return (given === operand) !== negated;
      break;
    case NUMBER_ABOVE:
    case NUMBER_BELOW:
      if (typeof given !== "number") break;
      if (given > (operand as number)) return (step.shortcut === NUMBER_ABOVE) !== negated;
      if (given < (operand as number)) return (step.shortcut === NUMBER_BELOW) !== negated;
      break;
    case NUMBER_LISTED:
      if (typeof given === "number" && given === given) return isListed(step, given) !== negated;
      break;
    case STRING_LISTED:
      if (typeof given === "string") return isListed(step, given) !== negated;
  }
  return anyValueMatches(table, step, given) !== negated;
}

function anyValueMatches(table: Table, step: Step, given: unknown): boolean {
  if (given === undefined) undecidable(table, step.column as Column, given);
  if (given === null || step.kind === "isNull") return given === null && step.kind === "isNull";
  if (step.type === "function")
    return (step.operand as Test)(given) ?? undecidable(table, step.column as Column, given);
  return compares(table, step, converted(table, step, given));
}

/** A value of another type is an error: "12" is neither equal to 12 nor safely different from it. */
function converted(table: Table, step: Step, given: unknown): Canonical {
  const column = step.column as Column;
  const value = column.canonical?.(given);
  return value !== undefined && typeof value === step.type ? value : undecidable(table, column, given);
}

function compares(table: Table, step: Step, value: Canonical): boolean {
  const { kind, operand } = step;
  if (kind === "eq") return value === operand;
  if (kind === "in") return isListed(step, value);
  if (kind === "contains" || kind === "startsWith")
    return holdsText(kind, value as string, operand as string);
  const column = step.column as Required<Column>;
  const order = column.compare(value, operand as Canonical);
  if (order < 0) return kind === "lt" || kind === "lte";
  if (order > 0) return kind === "gt" || kind === "gte";
  return order === 0 ? kind === "lte" || kind === "gte" : undecidable(table, column, value);
}

function isListed(step: Step, value: Canonical): boolean {
  const { operand } = step;
  if (!Array.isArray(operand)) return (operand as Set<Canonical>).has(value);
  if (operand.length > FEW && ++step.scans > FEW) step.operand = new Set(operand);
  // Quicker than `includes` on a short list.
  for (let index = 0; index < operand.length; index++) if (operand[index] === value) return true;
  return false;
}
