// To a rule, a `locked` that a facade's record hides or does not list would read as "not locked".
import type { Row } from "../../base/objects.js";
import { made, type Making, rowBehind } from "../facade-marks.js";
import { guardUnfetched, wholeRow } from "./origin.js";

/** Whether this is a facade's record that lacks columns, or whose methods do, perhaps those of related rows. */
export function lacksColumns(value: object): boolean {
  const behind = made.get(value)?.record;
  if (!behind || behind.original) return false;
  if ([...behind.table.relations.keys()].some((name) => name in behind.row)) return true;
  const columns = [...(behind.table.columns?.keys() ?? Object.keys(wholeRow(behind.row)))];
  return columns.some((name) => !(name in value && name in behind.row));
}

function over(record: object, row: Row, enumerate: boolean): Row {
  const making = made.get(record) as Required<Making>;
  const standIn = making.record.over(row);
  for (const name of Object.keys(row))
    if (!(name in standIn))
      Object.defineProperty(standIn, name, {
        value: row[name],
        enumerable: enumerate || making.record.fields.includes(name),
      });
  made.set(standIn, { ...making, record: { ...making.record, original: record } });
  return standIn;
}

/**
 * The same record over its whole row. A column that was never fetched throws. Only a rule whose result goes nowhere may
 * `enumerate` the unlisted ones: they are too many and too common to be picked out of a copy again.
 */
export function wholeStandIn(record: object, whole: Row, enumerate: boolean): Row {
  const standIn = over(record, whole, enumerate);
  guardUnfetched((made.get(record) as Required<Making>).record.table, standIn);
  return Object.freeze(standIn);
}

/** A facade's record with all the columns that its power shows. Any other value is returned as it is. */
export function withUnlisted(value: Row): Row {
  return lacksColumns(value) ? over(value, rowBehind(value), false) : value;
}
