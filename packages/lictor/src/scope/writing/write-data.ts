import { isWriteData, withPlainObjects } from "../../base/data.js";
import { InvalidError, type Issue } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import { findColumn, type Table } from "../../filter/table.js";
import type { FieldRules, ValidationResult } from "../authority.js";
import type { ScopeState } from "../state.js";

export function throwIfAny(issues: readonly Issue[]): void {
  if (issues.length > 0) throw new InvalidError(issues);
}

/**
 * A copy of a write's data with each value as the ORM wants it. Only columns get through, and only values they can
 * hold, so a request body cannot bring in an ORM's nested writes or operators. `undefined` means "not given".
 */
export function acceptData(table: Table, data: unknown): Row {
  if (!isWriteData(data))
    throw new InvalidError([{ message: `the data for ${table.name} must be an object` }]);
  const accepted: Row = {};
  const issues: Issue[] = [];
  for (const [field, given] of Object.entries(data)) {
    if (given === undefined) continue;
    const column = findColumn(table, field);
    const value = column?.unwrap ? column.unwrap(given) : given;
    if (!column) issues.push({ field, message: `is not a column of ${table.name}` });
    else if (value === null && !column.nullable) issues.push({ field, message: "is required" });
    else {
      accepted[field] =
        value === null ? null : (column.accept(value) ?? column.accept(withPlainObjects(value)));
      if (accepted[field] === undefined) issues.push({ field, message: `must be ${column.expects}` });
    }
  }
  throwIfAny(issues);
  return accepted;
}

export interface Validated {
  /** The data with what the validators made of it. */
  readonly data: Row;
  readonly issues: readonly Issue[];
}

/**
 * Runs a policy's validators: on create all of them, so that leaving a field out skips nothing, and on update those of
 * the fields given. Call it before the write's own transaction, which a slow validator would keep open.
 */
export async function validate(
  { table, adapter }: ScopeState,
  rules: FieldRules | undefined,
  action: "create" | "update",
  given: Row,
  only?: readonly string[],
): Promise<Validated> {
  const data = { ...given };
  const issues: Issue[] = [];
  for (const [field, schema] of rules?.validators(action) ?? []) {
    if ((action === "update" && given[field] === undefined) || only?.includes(field) === false) continue;
    const run = async (): Promise<ValidationResult> => schema["~standard"].validate(data[field]);
    const result = await (adapter?.share?.(run) ?? run());
    if (result.issues) {
      const found = result.issues.length > 0 ? result.issues : [{ message: "is not valid" }];
      issues.push(...found.map(({ message }) => ({ field, message })));
    } else if (result.value === undefined) Reflect.deleteProperty(data, field);
    else Object.assign(data, acceptData(table, { [field]: result.value }));
  }
  return { data, issues };
}
