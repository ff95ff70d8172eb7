import { quote, UndecidableError, UsageError } from "../base/errors.js";
import { isPlainObject, type Row } from "../base/objects.js";
import { compile } from "../filter/evaluate.js";
import type { Table } from "../filter/table.js";
import { misspellingTrap } from "../power/misspelling.js";
import { recordOf } from "../scope/masking/origin.js";
import { SNAPSHOT_VERSION } from "./format.js";
import { damaged, readRule } from "./read-rule.js";
import type { Snapshot } from "./snapshot-type.js";

type Check = (...args: unknown[]) => boolean;

function itemCheck(name: string, { granted, item, items, rule }: Row): (item: unknown) => boolean {
  if (!granted) return () => false;
  if (Array.isArray(items)) return (candidate) => items.includes(candidate);
  if (rule === undefined) {
    return () => {
      throw new UndecidableError(
        `Only the server can decide the items of ${quote(name)}. Send its verdict with each.`,
      );
    };
  }
  const table: Table = { name: String(item), key: [], relations: new Map() };
  const matches = compile(table, readRule(table, rule));
  // Copied, because during server rendering the record may still be marked as a row of the real model.
  return (record) => matches(recordOf(table, isPlainObject(record) ? { ...record } : record));
}

function taking(count: number, name: string, check: Check): Check {
  return (...args) => {
    if (args.length === count && !args.includes(undefined)) return check(...args);
    throw new UsageError(
      `${quote(name)} takes ${count === 0 ? "no item. To check one, use the singular" : "one item"}.`,
    );
  };
}

/**
 * Turns a snapshot back into `?` checks. They are for what a page shows: the server must still check what it does.
 *
 * @example
 * const can = openSnapshot(createSnapshot(power, ["notes", "dashboard"]));
 * can["note?"](note);
 */
export function openSnapshot<Checks>(snapshot: Snapshot<Checks>): Checks {
  if (!isPlainObject(snapshot) || typeof snapshot.version !== "number") damaged();
  if (snapshot.version !== SNAPSHOT_VERSION) {
    throw new UsageError(
      `This snapshot has format ${snapshot.version}, which this Lictor cannot read. Update it.`,
    );
  }
  if (!isPlainObject(snapshot.powers)) damaged();
  const checks: Record<string, Check> = {};
  for (const [name, saved] of Object.entries(snapshot.powers)) {
    if (!isPlainObject(saved) || typeof saved.granted !== "boolean") damaged();
    const { granted, item } = saved;
    checks[`${name}?`] = taking(0, `${name}?`, () => granted);
    if (typeof item === "string") checks[`${item}?`] = taking(1, `${item}?`, itemCheck(name, saved));
  }
  // The seam between the names in the JSON and those that its type remembers.
  return Object.setPrototypeOf(checks, misspellingTrap(Object.prototype, Object.keys(checks))) as Checks;
}
