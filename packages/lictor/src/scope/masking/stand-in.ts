// To a rule, a `locked` that a facade's record hides or does not list would read as "not locked".
import type { Row } from "../../base/objects.js";
import { made, type Making } from "../facade-marks.js";
import { guardUnfetched, wholeRow } from "./origin.js";

/** Whether this is a facade's record that lacks columns, or whose methods do. */
export function lacksColumns(value: object): boolean {
  const behind = made.get(value)?.record;
  if (!behind || behind.original) return false;
  const columns = [...(behind.table.columns?.keys() ?? Object.keys(wholeRow(behind.row)))];
  return columns.some((name) => !(name in value && name in behind.row));
}

function over(record: object, read: (row: Row) => Row): Row {
  const making = made.get(record) as Required<Making>;
  const row = read(making.record.row);
  const standIn = making.record.over(row);
  // They are not enumerable, so a copy has only what the record shows.
  for (const name of Object.keys(row))
    if (!(name in standIn)) Object.defineProperty(standIn, name, { value: row[name] });
  made.set(standIn, { ...making, record: { ...making.record, original: record } });
  return standIn;
}

/** The same record for a rule, with all its columns. One that was never fetched throws. */
export function wholeStandIn(record: object): Row {
  const standIn = over(record, wholeRow);
  guardUnfetched((made.get(record) as Required<Making>).record.table, standIn);
  return Object.freeze(standIn);
}

/** A facade's record with all the columns that its power shows. Any other value is returned as it is. */
export function withUnlisted(value: Row): Row {
  return lacksColumns(value) ? over(value, (row) => row) : value;
}
