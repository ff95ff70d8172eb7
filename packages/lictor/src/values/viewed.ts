import type { Row } from "../base/objects.js";
import type { Table } from "../filter/table.js";
import { recordOf } from "../scope/masking/origin.js";
import type { Subject } from "./sources.js";

/** A record that the application handed in: rules read all of it, and answers repeat only what it shows. */
export interface Viewed extends Subject {
  readonly shown: Row;
}

/** Reads a plain, masked or restricted record. One that has its key counts as stored. */
export function viewedOf(table: Table, given: unknown = {}): Viewed {
  const source = recordOf(table, given);
  const whole: Row = {};
  const shown: Row = {};
  // By name, since an ORM's entity may keep its columns behind getters.
  for (const name of table.columns?.keys() ?? Object.keys(source)) {
    if (source[name] !== undefined) whole[name] = source[name];
    const value = name in (given as Row) ? (given as Row)[name] : undefined;
    if (value !== undefined) shown[name] = value;
  }
  const isStored = table.key.every((name) => (whole[name] ?? null) !== null);
  return { stored: isStored ? whole : undefined, record: { ...whole, ...shown }, shown };
}
