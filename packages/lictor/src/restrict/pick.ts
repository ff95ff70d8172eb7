import { isWriteData } from "../base/data.js";
import { InvalidError } from "../base/errors.js";
import type { Row } from "../base/objects.js";
import { ALL, type Condition, NONE } from "../filter/condition.js";
import { findColumn, type Table } from "../filter/table.js";
import type { Authority } from "../scope/authority.js";
import { equalitiesOf } from "../scope/writing/write-rules.js";
import { type Judge, surely } from "./judge.js";

/** The rows that the user may create. A token's denial would dictate nothing, and so let more of a body through. */
function creatable(authority: Authority, table: Table): Condition {
  const own = authority.definedFor(table, "create");
  const state = own === undefined ? authority.definedFor(table) : own;
  return state && (own ?? state.permits.includes("create")) ? state.condition : NONE;
}

/**
 * The keys of a body that the field policy lets this user write, with their values as they are. `stored` is the row
 * that an update is for; without it, fields that depend on the row are dropped.
 */
export function pick(
  judge: Judge,
  table: Table,
  action: "create" | "update",
  body: unknown,
  stored?: Row,
): Row {
  if (!isWriteData(body))
    throw new InvalidError([{ message: `the data for ${table.name} must be an object` }]);
  const fixed = judge.authority.fieldRules(table)?.fixed(action) ?? {};
  const dictated =
    action === "create" ? { ...equalitiesOf(creatable(judge.authority, table)), ...fixed } : fixed;
  let entries = Object.entries(body).filter(([field, value]) => {
    const column = findColumn(table, field);
    if (!column || column.generated || value === undefined || field in dictated) return false;
    return action === "create" || !table.key.includes(field);
  });

  const allows = (condition: Condition, row: Row | undefined): boolean => {
    if (!row) return condition === ALL;
    const holds = (): boolean => judge.holds(table, condition, row);
    // A body that lacks what a rule reads does not meet it. A rule for the database must not lose data silently.
    return action === "create" && !condition.needsDatabase ? surely(holds) : holds();
  };
  // On create, a dropped key may be the one that another's rule relied on.
  for (let before = Infinity; entries.length < before;) {
    before = entries.length;
    const row = action === "create" ? { ...Object.fromEntries(entries), ...dictated } : stored;
    entries = entries.filter(([field]) => allows(judge.field(table, action, field), row));
  }
  return Object.fromEntries(entries);
}
