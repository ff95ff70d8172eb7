import { isWriteData } from "../base/data.js";
import { InvalidError, type Issue } from "../base/errors.js";
import type { Row } from "../base/objects.js";
import { findColumn, isSameValue } from "../filter/table.js";
import { recordOf } from "../scope/masking/origin.js";
import { adapterOf } from "../scope/reading/read.js";
import { type ScopeState } from "../scope/state.js";
import { omittedColumns, valueRules } from "../scope/writing/value-rules.js";
import { acceptData } from "../scope/writing/write-data.js";
import { writingOf } from "../scope/writing/write-rules.js";
import type { AssignableRules } from "./rules.js";
import { viewedOf } from "./viewed.js";

/** The issues that assignable values would raise on a create, or on an update of `record`. */
export async function validateValues(
  state: ScopeState,
  input: unknown,
  record: unknown,
): Promise<readonly Issue[]> {
  const { table } = state;
  const writing = writingOf(state, adapterOf(state));
  const rules = valueRules.get(table) as AssignableRules;
  let data: Row;
  try {
    // A database-free model cannot tell what its columns hold.
    data = table.columns || !isWriteData(input) ? acceptData(table, input) : definedIn(input);
  } catch (error) {
    if (error instanceof InvalidError) return error.issues;
    throw error;
  }

  if (record === undefined) {
    const filled = { ...data, ...(await rules.defaults(data, writing)) };
    const omitted = table.columns
      ? omittedColumns(table, filled, true)
      : rules.declarations.map(({ column }) => column.name);
    const changed = [...Object.keys(filled), ...omitted];
    return rules.check([{ stored: undefined, record: filled, changed }], writing);
  }
  const viewed = viewedOf(state, record);
  const { stored = { ...viewed.record, ...recordOf(table, record) }, shown } = viewed;
  const hidden = Object.keys(data).filter((name) => !(name in shown));
  const changed = Object.keys(data).filter(
    (name) => hidden.includes(name) || !isSameValue(findColumn(table, name), data[name], stored[name]),
  );
  return rules.check([{ stored, record: { ...stored, ...data }, changed, hidden }], writing);
}

function definedIn(data: Row): Row {
  return Object.fromEntries(Object.entries(data).filter(([, value]) => value !== undefined));
}
