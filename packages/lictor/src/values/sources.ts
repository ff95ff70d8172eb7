import { quote } from "../base/errors.js";
import { capitalize, type Row } from "../base/objects.js";
import type { Relation } from "../filter/table.js";
import type { Authority } from "../scope/authority.js";
import { stateOf } from "../scope/base-scope.js";
import { refuseWidened } from "../scope/reading/visible-filter.js";
import { nothingOf, requireUnpaged, type ScopeState } from "../scope/state.js";
import { type Declaration, misdeclared, optionFor } from "./declaration.js";
import { columnWith, valueIn } from "./field.js";
import { callWith } from "./lacking.js";

/** The record that a field's values are asked for. */
export interface Subject {
  /** Absent for a new record. */
  readonly stored: Row | undefined;
  /** The record with the changes that are about to be made. */
  readonly record: Row;
}

/**
 * The record as a rule sees it: the field itself holds its stored value, or none. A value that a rule could see
 * might vouch for itself, as in "the present state or the next".
 */
export function askedAbout(declaration: Declaration, { stored, record }: Subject): Row {
  const { columns, relation } = declaration;
  const asked = { ...record };
  for (const name of columns) {
    asked[name] = relation ? stored?.[name] : columnWith(declaration, record, valueIn(declaration, stored));
    if (asked[name] === undefined) Reflect.deleteProperty(asked, name);
  }
  return asked;
}

function powerName({ table, many }: Declaration): string {
  return `assignable${capitalize(table.name)}${many}`;
}

/** Whether the allowed values can differ from one record to the next. */
export function readsRecord(declaration: Declaration, authority: Authority | undefined): boolean {
  const { values, through, allowBlank } = declaration.options;
  if (typeof values === "function" || typeof allowBlank === "function") return true;
  return through === "power" ? authority?.takesContext(powerName(declaration)) === true : Boolean(through);
}

/** What `values` and `through` each give for a record. A value must be in all. With none, any value will do. */
export function sourcesOf(
  declaration: Declaration,
  subject: Subject,
  authority: Authority | undefined,
): unknown[] {
  const sources = askSources(declaration, subject, authority);
  if (authority) for (const source of sources) refuseWidened(authority, stateOf(source)?.gaps);
  return sources;
}

function askSources(declaration: Declaration, subject: Subject, authority: Authority | undefined): unknown[] {
  const { table, options } = declaration;
  const asked = askedAbout(declaration, subject);
  const sources = options.values ? [optionFor(declaration, "values", asked)] : [];
  if (!options.through) return sources;

  const name = powerName(declaration);
  const record = subject.stored ?? asked;
  if (options.through === "power") {
    if (!authority) return sources;
    if (!authority.defines(name)) misdeclared(declaration, `defers to the power, which lacks ${quote(name)}`);
    return [...sources, callWith(table, record, (copy) => authority.value(name, [copy]))];
  }
  const delegate = optionFor(declaration, "through", asked) as Row | null | undefined;
  if (!delegate)
    misdeclared(
      declaration,
      `got no object from its through function, and so lacks the method ${quote(name)}`,
    );
  const method = delegate[name];
  if (typeof method !== "function")
    misdeclared(declaration, `defers to an object that lacks the method ${quote(name)}`);
  return [...sources, callWith(table, record, (copy) => method.call(delegate, copy))];
}

/** Reads a relation's source. A denied power's falsy result allows nothing. */
export function scopeOf(declaration: Declaration, source: unknown): ScopeState {
  const { target } = declaration.relation as Relation;
  const state = source ? stateOf(source) : nothingOf(target);
  if (state?.table !== target) misdeclared(declaration, `needs a scope of ${target.name}`);
  requireUnpaged(state, "for assignable values");
  return state;
}
