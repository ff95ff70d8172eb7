import type { Row } from "../base/objects.js";
import type { Authority } from "../scope/authority.js";
import type { Change, Writing } from "../scope/writing/value-rules.js";
import { acceptData } from "../scope/writing/write-data.js";
import { type Declaration, misdeclared, optionFor } from "./declaration.js";
import { columnWith, isLeftOut } from "./field.js";
import { issueOfLack } from "./lacking.js";
import { problemsOf, verdictOn } from "./verdict.js";

/** The column that a default sets, or nothing if it gives no value. */
function defaultOf(declaration: Declaration, option: string, record: Row): Row {
  const { table, column } = declaration;
  const value = optionFor(declaration, option, record);
  if (value === undefined) return {};
  const data = { [column.name]: columnWith(declaration, record, value) };
  if (!table.columns) return data;
  try {
    return acceptData(table, data);
  } catch {
    // The program is at fault, so this must not reach the user as their invalid data.
    return misdeclared(declaration, `has a ${option} that is not ${column.expects}`);
  }
}

/** Chooses a field's default. It yields each candidate that has to be judged, and is told whether it is assignable. */
function* choose(declaration: Declaration, record: Row): Generator<Change, Row, boolean> {
  const { column, options } = declaration;
  if (options.default === undefined || !isLeftOut(declaration, record)) return {};
  const creating = (data: Row): Change => ({
    stored: undefined,
    record: { ...record, ...data },
    changed: [column.name],
  });
  const first = defaultOf(declaration, "default", record);
  if (options.secondaryDefault === undefined || (yield creating(first))) return first;
  const second = defaultOf(declaration, "secondaryDefault", record);
  return (yield creating(second)) ? second : first;
}

/** The values to add to a new record. Each default sees those before it. */
export async function defaultsFor(
  declarations: readonly Declaration[],
  given: Row,
  writing: Writing,
): Promise<Row> {
  const defaults: Row = {};
  for (const declaration of declarations) {
    const choice = choose(declaration, { ...given, ...defaults });
    let step = choice.next();
    while (!step.done) step = choice.next((await problemsOf(declaration, [step.value], writing)).size === 0);
    Object.assign(defaults, step.value);
  }
  return defaults;
}

function knownDefault(declaration: Declaration, record: Row, authority: Authority | undefined): Row {
  const choice = choose(declaration, record);
  let step = choice.next();
  while (!step.done) {
    const verdict = verdictOn(declaration, step.value, authority);
    if (typeof verdict === "object") return {};
    step = choice.next(verdict === undefined);
  }
  return step.value;
}

/** The same at once, for a record that is being filled in. It leaves out what needs the database or a missing column. */
export function knownDefaultsFor(
  declarations: readonly Declaration[],
  given: Row,
  authority: Authority | undefined,
): Row {
  const defaults: Row = {};
  for (const declaration of declarations) {
    try {
      Object.assign(defaults, knownDefault(declaration, { ...given, ...defaults }, authority));
    } catch (error) {
      issueOfLack(error);
    }
  }
  return defaults;
}
