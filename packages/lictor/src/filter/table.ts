import { isEqual, isInheritedName, isPlainObject } from "../base/objects.js";
import { isDate } from "../base/realms.js";

/** A value reduced to a primitive, so that `===` on two of them means what `=` means in the database. */
export type Canonical = string | number | bigint | boolean;

/** What one column can hold, and how much of the database's comparing can be repeated in memory. */
export interface Column {
  readonly name: string;
  readonly nullable: boolean;
  /** Completes "must be ...". */
  readonly expects: string;
  /** The operators it takes besides `isNull`. Each level includes the ones before it. */
  readonly operators: "none" | "equality" | "order" | "text";
  /** The value as the ORM wants it, or `undefined` when the column cannot hold it. Never given null. */
  accept(value: unknown): unknown;
  /** Completes a sentence on why no rule may look inside this JSON. */
  readonly refusesPath?: string | undefined;
  /** Turns a form that only this ORM's inserts take into the ordinary value. */
  readonly unwrap?: (value: unknown) => unknown;
  /** `undefined` for a value of the wrong type. Absent when only the database can compare this column. */
  readonly canonical?: (value: unknown) => Canonical | undefined;
  /** What the database is sent for an instance of the application's own class; `undefined` if that is not known. */
  readonly encode?: ((value: object) => unknown) | undefined;
  /** Whether a primitive is its own canonical form and numbers order natively, which lets a check skip the call. */
  readonly primitive?: boolean;
  /** Orders two canonical values; NaN when they have no order. Absent when only the database can order them. */
  readonly compare?: (left: Canonical, right: Canonical) => number;
  /** Whether an insert must give a value. */
  readonly required?: boolean;
  /** Whether the database computes it, so that no write may. */
  readonly generated?: boolean;
  /** Whether the ORM gives it a new value in every update. */
  readonly setOnUpdate?: boolean | undefined;
  /** For an array, what each item is. */
  readonly items?: Column;
  /** The `type` of its description. */
  readonly type?: string;
  /** Whether the database keeps more digits than a loaded value shows. */
  readonly isInexact?: boolean;
}

export interface Relation {
  readonly name: string;
  readonly target: Table;
  readonly many: boolean;
  /** Pairs up with `targetColumns`. Both are empty when the ORM keeps the join to itself. */
  readonly columns: readonly string[];
  readonly targetColumns: readonly string[];
  /** Whether the schema says that `columns` are a foreign key to `targetColumns`. */
  readonly isForeignKey?: boolean;
}

/** One model's shape. Its identity is the model's identity. */
export interface Table {
  readonly name: string;
  readonly key: readonly string[];
  /** Absent for a database-free model, whose columns only the compiler knows. */
  readonly columns?: ReadonlyMap<string, Column>;
  readonly relations: ReadonlyMap<string, Relation>;
  /** Whether it takes no writes, as a view does. */
  readonly readOnly?: boolean;
}

export function compareNatively(left: Canonical, right: Canonical): number {
  return left < right ? -1 : left > right ? 1 : left === right ? 0 : NaN;
}

function canonicalOfAny(value: unknown): Canonical | undefined {
  const primitive = isDate(value) ? value.getTime() : value;
  const type = typeof primitive;
  const comparable =
    type === "number"
      ? !Number.isNaN(primitive)
      : type === "string" || type === "boolean" || type === "bigint";
  return comparable ? (primitive as Canonical) : undefined;
}

function acceptAny(value: unknown): unknown {
  if (canonicalOfAny(value) === undefined) return undefined;
  return isDate(value) ? new Date(value) : value;
}

export function findColumn(table: Table, name: string): Column | undefined {
  if (table.columns) return table.columns.get(name);
  if (typeof name !== "string" || isInheritedName(name)) return undefined;
  return {
    name,
    nullable: true,
    expects: "a string, number, bigint, boolean or Date",
    operators: "text",
    accept: acceptAny,
    canonical: canonicalOfAny,
    primitive: true,
    compare: compareNatively,
  };
}

/** Whether this is an object that may keep its value where no key shows it. */
export function isInstance(value: unknown): value is object {
  return (
    typeof value === "object" && !!value && !Array.isArray(value) && !isPlainObject(value) && !isDate(value)
  );
}

/** The value in a form that can be looked into, as far as its column knows one. */
export function encoded(column: Column | undefined, value: unknown): unknown {
  return (column?.encode && isInstance(value) ? column.encode(value) : undefined) ?? value;
}

/** Whether two values mean the same in this column: `"1.50"` and `"1.5"` do in a decimal one. */
export function isSameValue(column: Column | undefined, left: unknown, right: unknown): boolean {
  const canonical = left === null || left === undefined ? undefined : column?.canonical?.(left);
  if (canonical === undefined || right === null || right === undefined)
    return isEqual(left, right) || isEqual(encoded(column, left), encoded(column, right));
  return canonical === column?.canonical?.(right);
}
