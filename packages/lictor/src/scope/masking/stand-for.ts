import type { Row } from "../../base/objects.js";
import type { Table } from "../../filter/table.js";
import type { Authority } from "../authority.js";
import { Origin, wholeRow } from "./origin.js";

/** Lets a rule read the whole row behind a facade's record, to which a hidden or unlisted `locked` would be "not locked". */
export function standFor(record: Row, row: Row, table: Table, authority: Authority | undefined): void {
  const masking = Origin.masking(row) ?? { table, authority };
  const stored = wholeRow(row);
  const isPartial = masking.isPartial ?? [...(table.columns?.keys() ?? [])].some((name) => !(name in stored));
  new Origin(record, { ...masking, isPartial }, () => {
    const whole = { ...wholeRow(row) };
    // Its methods go along.
    for (const [name, { value, enumerable }] of Object.entries(Object.getOwnPropertyDescriptors(record)))
      if (!enumerable && !(name in whole)) Object.defineProperty(whole, name, { value, configurable: true });
    return whole;
  });
}
