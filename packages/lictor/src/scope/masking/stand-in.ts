// To hand-written code, a `locked` that a facade's record hides or does not list would read as "not locked".
import { quote, UndecidableError } from "../../base/errors.js";
import { mapLater } from "../../base/later.js";
import type { Row } from "../../base/objects.js";
import { replaceInside } from "../../base/replace-inside.js";
import type { Table } from "../../filter/table.js";
import { type Behind, made, type Making, rowBehind, strictRows } from "../facade-marks.js";
import { concealedIn, guardUnfetched, isStripped, tableOfRow, wholeRow } from "./origin.js";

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

function strictInside(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(strictInside);
  const table = typeof value === "object" && value ? tableOfRow(value) : undefined;
  return table ? strict(table, value as Row) : value;
}

/** A copy of a row, and of those that came with it, in which a column that it lacks throws. */
function strict(table: Table, row: Row): Row {
  const copy = { ...row };
  for (const name of table.relations.keys()) if (name in row) copy[name] = strictInside(row[name]);
  for (const name of [...concealedIn(row), ...(isStripped(row) ? cutRelations(table, row) : [])]) {
    Object.defineProperty(copy, name, {
      enumerable: false,
      configurable: true,
      get() {
        throw new UndecidableError(
          `A facade's method read ${quote(name)} of ${table.name} for a rule, and that is hidden. Let the rule read the column itself.`,
        );
      },
    });
  }
  guardUnfetched(table, copy);
  strictRows.set(copy, row);
  return copy;
}

/** What one method gets from another, where its own `target` is strict. */
function strictRecords(result: unknown): unknown {
  const later = typeof result === "object" && result && mapLater(result, strictRecords);
  if (later) return later;
  return replaceInside(result, {
    swap(value) {
      const behind = made.get(value)?.record;
      if (!behind || !lacksColumns(value, READERS.association)) return behind && value;
      const standIn = withUnlisted(value as Row, true);
      guardUnfetched(behind.table, standIn);
      strictRows.set(standIn, value as Row);
      return standIn;
    },
  });
}

/** The relations of a token's write result that it had not the columns to load. */
export function cutRelations(table: Table, row: Row): string[] {
  const cut = [...table.relations.values()].filter(({ columns }) => columns.some((name) => !(name in row)));
  return cut.flatMap(({ name }) => [name, `${name}Count`]);
}

interface Lending {
  readonly reader: Reader;
  /** Has the columns that are added to those which the record shows. */
  readonly row: Row;
  /** What its methods read, as `target` or through `this`. */
  readonly target: Row;
  /** What the reader gets of a method's result. */
  readonly pass?: ((result: unknown) => unknown) | undefined;
}

function standInFor(value: object, { reader, row, target, pass }: Lending): Row {
  const making = made.get(value) as Making & { readonly record: Behind };
  const { over, fields, table } = making.record;
  const self = over(target, strictRows.has(target) ? strictRecords : pass);
  const standIn = over(target, pass, self);
  for (const name of Object.getOwnPropertyNames(target)) {
    const enumerable = reader === READERS.check && Object.prototype.propertyIsEnumerable.call(target, name);
    if (!(name in self)) Object.defineProperty(self, name, { get: () => target[name], enumerable });
  }
  for (const name of Object.keys(row)) {
    const enumerable = reader === READERS.check || fields.includes(name);
    if (!(name in standIn)) Object.defineProperty(standIn, name, { value: row[name], enumerable });
  }
  if (reader !== READERS.association) guardUnfetched(table, standIn);
  made.set(self, making);
  made.set(standIn, { ...making, record: { ...making.record, reader } });
  return standIn;
}

/** A facade's record for a rule, given the whole row behind it. */
export function wholeStandIn(record: object, reader: Reader, whole: Row, pass: Lending["pass"]): Row {
  const { table, row } = made.get(record)?.record as Behind;
  const target = reader === READERS.check ? whole : strict(table, row);
  return Object.freeze(standInFor(record, { reader, row: whole, target, pass }));
}

/** A facade's record with all the columns that its power shows. Any other value is returned as it is. */
export function withUnlisted(value: Row, isStrict: boolean): Row {
  if (!lacksColumns(value, READERS.association)) return value;
  const { table, row } = made.get(value)?.record as Behind;
  return standInFor(value, { reader: READERS.association, row, target: isStrict ? strict(table, row) : row });
}

/** The columns that a row made of this record must keep back: the hidden ones, and for a facade's also the unlisted. */
export function keptBackBy(record: object): readonly string[] {
  const row = rowBehind(record) as Row;
  if (row === record) return concealedIn(record);
  const shown = Object.keys(record).filter((name) => name in row);
  return Object.keys(wholeRow(row)).filter((name) => !shown.includes(name));
}
