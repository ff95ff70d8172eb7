import type { Row } from "../base/objects.js";
import { surelyViewable } from "../scope/masking/loaded.js";
import { rowBehind } from "../scope/facade-marks.js";
import { behindExtensions, fetchedOf, isPartial } from "../scope/masking/origin.js";
import { type ScopeState } from "../scope/state.js";
import { PARTIAL } from "./lacking.js";
import type { Subject } from "./sources.js";

/** A record that the application handed in: rules read all of it, and answers repeat only what it shows. */
export interface Viewed extends Subject {
  readonly shown: Row;
}

/** Reads a plain, masked or restricted record, for a scope. One that has its key counts as stored. */
export function viewedOf(
  { table, grant }: Pick<ScopeState, "table" | "grant">,
  handed: unknown = {},
): Viewed {
  const given = behindExtensions(rowBehind(handed));
  const source = fetchedOf(table, given);
  const whole: Row = isPartial(given as Row) ? { [PARTIAL]: true } : {};
  const shown: Row = {};
  // By name, since an ORM's entity may keep its columns behind getters.
  for (const name of table.columns?.keys() ?? Object.keys(source)) {
    if (source[name] !== undefined) whole[name] = source[name];
    const value = name in (given as Row) ? (given as Row)[name] : undefined;
    if (value !== undefined) shown[name] = value;
  }
  const isStored = table.key.every((name) => (whole[name] ?? null) !== null);
  const record = { ...whole, ...shown };
  if (!isStored) return { stored: undefined, record, shown };
  const viewable = surelyViewable(grant?.authority, table, given as Row);
  return {
    stored: whole,
    record,
    shown: Object.fromEntries(Object.entries(shown).filter(([name]) => name in viewable)),
  };
}
