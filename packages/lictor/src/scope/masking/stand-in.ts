// To hand-written code, a `locked` that a facade's record hides or does not list would read as "not locked".
import { quote, UndecidableError } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import { standIns } from "../../base/stand-ins.js";
import { type Behind, made, type Making, rowBehind, strictRows } from "../facade-marks.js";
import { concealedIn, guardUnfetched, isPartial, tableOfRow, wholeRow } from "./origin.js";

/**
 * Who reads a stand-in. Each gets more than the one before.
 *
 * - An association's filter or method reads the unlisted columns by name.
 * - A definition or factory reads the hidden ones too. Its result reaches the application, so a copy has no unlisted column, and the
 *   record's methods, which were written for a masked row, throw on a hidden one.
 * - A check or callback gives nothing back, and so gets everything in every way.
 */
export const READERS = { association: 1, definition: 2, check: 3 } as const;

type Reader = (typeof READERS)[keyof typeof READERS];

/** Whether this is a facade's record with more behind it than it gives that reader. */
export function lacksColumns(value: object, reader: Reader): boolean {
  const behind = made.get(value)?.record;
  if (!behind) return false;
  const { table, row } = behind;
  if (behind.reader) return behind.reader < reader;
  const columns = [...(table.columns?.keys() ?? Object.keys(wholeRow(row)))];
  return (
    columns.some((name) => !(name in value && name in row)) ||
    [...table.relations.keys()].some((name) => name in row)
  );
}

/** A copy of a loaded row, and of those that came with it, in which a column that is kept back throws. */
function strict(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(strict);
  const table = typeof value === "object" && value ? tableOfRow(value) : undefined;
  if (!table) return value;
  const row = value as Row;
  const copy = { ...row };
  for (const name of table.relations.keys()) if (name in row) copy[name] = strict(row[name]);
  for (const name of concealedIn(row)) {
    Object.defineProperty(copy, name, {
      get() {
        throw new UndecidableError(
          `A facade's method read ${quote(name)} of ${table.name} for a rule, and that is hidden. Let the rule read the column itself.`,
        );
      },
    });
  }
  if (isPartial(row)) guardUnfetched(table, copy);
  strictRows.set(copy, row);
  return copy;
}

/** The same record, with the columns of `row` behind those that it shows, and methods that get `target`. */
function standInFor(value: object, reader: Reader, row: Row, target: Row): Row {
  const making = made.get(value) as Making & { readonly record: Behind };
  const { over, fields } = making.record;
  const standIn = over(target);
  for (const name of Object.keys(row)) {
    const enumerable = reader === READERS.check || fields.includes(name);
    if (!(name in standIn)) Object.defineProperty(standIn, name, { value: row[name], enumerable });
  }
  if (reader !== READERS.association) guardUnfetched(making.record.table, standIn);
  const record = { ...making.record, reader };
  made.set(standIn, { ...making, record });
  return standIn;
}

/** A facade's record for a rule, given the whole row behind it. */
export function wholeStandIn(record: object, reader: Reader, whole: Row): Row {
  const target = reader === READERS.check ? whole : (strict(rowBehind(record)) as Row);
  return Object.freeze(standInFor(record, reader, whole, target));
}

/** A facade's record with all the columns that its power shows. Any other value is returned as it is. */
export function withUnlisted(value: Row, isStrict: boolean): Row {
  const extension = standIns.get(value);
  if (extension && rowBehind(value) !== value)
    return extension.remake(withUnlisted(extension.parts[0] as Row, isStrict), extension.parts[1]) as Row;
  if (!lacksColumns(value, READERS.association)) return value;
  const row = rowBehind(value);
  return standInFor(value, READERS.association, row, isStrict ? (strict(row) as Row) : row);
}

/** The columns that a row made of this record must keep back: the hidden ones, and for a facade's also the unlisted. */
export function keptBackBy(record: object): readonly string[] {
  const row = rowBehind(record) as Row;
  if (row === record) return concealedIn(record);
  const shown = Object.keys(record).filter((name) => name in row);
  return Object.keys(wholeRow(row)).filter((name) => !shown.includes(name));
}
