import { printable } from "../base/errors.js";
import { isPlainObject } from "../base/objects.js";
import { isDate } from "../base/realms.js";
import { readPolicy } from "../fields/policy.js";
import { ALL, type Condition, NONE } from "../filter/condition.js";
import { describeCondition } from "../filter/describe.js";
import type { Table } from "../filter/table.js";
import type { FieldAction, FieldRules } from "../scope/authority.js";
import { stateOf } from "../scope/base-scope.js";
import type { ScopeState } from "../scope/state.js";

function describeData(value: unknown): string {
  const json = JSON.stringify(value, (_key, part: unknown) => {
    if (typeof part === "bigint") return `${part}n`;
    if (typeof part === "function") return "(a function)";
    return part instanceof Set || part instanceof Map ? [...part] : part;
  });
  return printable(json ?? String(value));
}

function describeScope({ condition, end, permits }: ScopeState): string[] {
  const writes = [...new Set(permits)].sort();
  return [
    describeCondition(condition),
    ...(writes.length > 0 ? [`may ${writes.join(", ")}`] : []),
    ...(end !== condition && writes.includes("update") ? [`after update: ${describeCondition(end)}`] : []),
  ];
}

/** No policy names this, so it gets what a policy gives to every field that it does not name. */
const OTHER_FIELDS = "(other fields)";

function describeAction(table: Table, rules: FieldRules, action: FieldAction): string[] {
  const columns = table.columns
    ? [...table.columns.keys()]
    : [...new Set([...table.key, ...rules.named(), OTHER_FIELDS])];
  const groups = new Map<Condition, string[]>();
  for (const column of columns) {
    const condition = rules.when(action, column);
    if (condition !== NONE) groups.set(condition, [...(groups.get(condition) ?? []), column]);
  }
  const fixed = rules.fixed(action);
  const validated = rules.validators(action).map(([column]) => column);
  return [
    ...[...groups].map(
      ([when, names]) =>
        `${action} ${names.join(", ")}${when === ALL ? "" : ` when ${describeCondition(when)}`}`,
    ),
    ...(Object.keys(fixed).length > 0 ? [`${action} fixes ${describeData(fixed)}`] : []),
    ...(validated.length > 0 ? [`${action} validates ${validated.join(", ")}`] : []),
  ];
}

/** What a power gave, as lines of plain text. */
export function describeValue(value: unknown): string[] {
  if (!value || value === true) return [value ? "yes" : "no"];
  const state = stateOf(value);
  if (state) return describeScope(state);
  const policy = readPolicy(value);
  if (policy) {
    return (["view", "create", "update"] as const).flatMap((action) =>
      describeAction(policy.table, policy.rules, action),
    );
  }
  const isData =
    typeof value !== "object" || isPlainObject(value) || Symbol.iterator in value || isDate(value);
  return [isData ? describeData(value) : "yes"];
}
