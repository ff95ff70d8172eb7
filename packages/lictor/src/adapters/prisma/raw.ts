import { copyOf } from "../../base/copy.js";
import { UsageError } from "../../base/errors.js";
import { isPlainObject, type Row } from "../../base/objects.js";
import type { Table } from "../../filter/table.js";

/** Prisma drops an empty `OR` and an empty object inside others, but keeps these. */
export function constant({ key }: Table, value: boolean): Row {
  return { [key[0] as string]: value ? { notIn: [] } : { in: [] } };
}

function refuse(table: Table, problem: string): never {
  throw new UsageError(`whereRaw on ${table.name} ${problem}.`);
}

function checkValue(table: Table, value: unknown): void {
  if (value === undefined) refuse(table, "holds undefined, which Prisma would read as no condition");
  // Prisma reads an instance, such as a DTO, as it does a plain object. Its own have no member that is undefined.
  if (typeof value !== "object" || !value || ArrayBuffer.isView(value)) return;
  for (const [key, member] of Object.entries(value)) {
    if (key === "OR" && Array.isArray(member) && member.length === 0) {
      refuse(table, "holds an empty OR under a relation, which Prisma would drop");
    }
    checkValue(table, member);
  }
}

/** The user's own `where`, kept from widening in the two ways that Prisma would let it. */
export function toRawWhere(table: Table, given: unknown): Row {
  if (!isPlainObject(given)) refuse(table, "takes a Prisma where object");
  const clauses = Object.entries(given).map(([key, value]): Row => {
    if (key !== "AND" && key !== "OR" && key !== "NOT") {
      checkValue(table, value);
      return { [key]: copyOf(value) };
    }
    if (!Array.isArray(value)) return { [key]: toRawWhere(table, value) };
    if (value.length === 0) return constant(table, key !== "OR");
    return { [key]: value.map((operand) => toRawWhere(table, operand)) };
  });
  return clauses.length > 1 ? { AND: clauses } : (clauses[0] ?? constant(table, true));
}
