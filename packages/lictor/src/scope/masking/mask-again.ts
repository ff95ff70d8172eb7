import { isPlainObject, type Row } from "../../base/objects.js";
import { replaceInside } from "../../base/replace-inside.js";
import { standIns } from "../../base/stand-ins.js";
import type { Table } from "../../filter/table.js";
import { made, rowBehind } from "../facade-marks.js";
import { stateOf } from "../holder.js";
import { handedIn, type Lent, type Loans } from "./lending.js";
import {
  concealedIn,
  copyOrigin,
  isLive,
  isMasked,
  isStripped,
  type Masking,
  Origin,
  tableOfRow,
} from "./origin.js";

/** A lent row. */
interface Source {
  readonly whole: Row;
  readonly masked: Row;
  /** The columns that it hides, and what it was loaded with, which the masked row may lack or have only a part of. */
  readonly concealed: readonly string[];
  readonly loaded: readonly string[];
  readonly table: Table;
}

function shownBy({ whole, concealed }: Source): string[] {
  return Object.keys(whole).filter((name) => !concealed.includes(name));
}

/** Whether an object has most of the names that a row shows, and one that it hides, if there are any. */
function isShapedLike(value: Row, source: Source): boolean {
  const { concealed } = source;
  if (concealed.length > 0 && !concealed.some((name) => name in value)) return false;
  const shown = shownBy(source);
  return shown.filter((name) => name in value).length * 2 >= shown.length;
}

/** The share of a row's shown values that an object has, its key aside. */
function likeness(value: Row, source: Source): number {
  const shown = shownBy(source).filter((name) => !source.table.key.includes(name));
  return shown.length === 0
    ? 1
    : shown.filter((name) => value[name] === source.whole[name]).length / shown.length;
}

/** Whether an object without a row's key may be a copy of it: it has most of the row's shown values, or all its names. */
function mayBeCopy(value: Row, source: Source): boolean {
  const { whole, table } = source;
  return (
    likeness(value, source) > 0.5 ||
    Object.keys(whole).every((name) => name in value || table.key.includes(name))
  );
}

/** What a row may have hidden when it was lent. A column that has been assigned to it since only seems to be shown. */
function concealedOf(whole: Row, masked: Row): string[] {
  const columns =
    isLive(masked) || standIns.has(masked) ? [] : [...(tableOfRow(masked)?.columns?.keys() ?? [])];
  const assigned = columns.filter((name) => name in masked && !Object.is(masked[name], whole[name]));
  return [...concealedIn(masked), ...assigned];
}

function sourceOf(whole: Row, masked: Row): Source {
  const behind = made.get(masked)?.record;
  if (behind) {
    const concealed = Object.keys(whole).filter((name) => !(name in masked));
    return { whole, masked, concealed, loaded: [], table: behind.table };
  }
  const table = tableOfRow(masked) as Table;
  const loaded = Object.keys(whole).filter((name) => table.columns?.has(name) === false);
  return { whole, masked, concealed: [...concealedOf(whole, masked), ...loaded], loaded, table };
}

/** Finds the rows that an object may be a copy of. Many can share a hidden value, so one with its key comes first. */
function sourceFinder(lent: Lent): (value: Row) => Source[] {
  const sources = [...lent].map(([whole, masked]) => sourceOf(whole as Row, masked));
  const hidden = [...new Set(sources.flatMap(({ concealed }) => concealed))];
  const keyNames = [...new Set(sources.flatMap(({ table }) => table.key.slice(0, 1)))];
  const byKey = new Map<unknown, Source[]>();
  for (const source of sources) {
    const first = rowBehind(source.masked)[source.table.key[0] as string];
    (byKey.get(first) ?? byKey.set(first, []).get(first))?.push(source);
  }
  return (value) => {
    if (!hidden.some((name) => name in value)) return [];
    const hasKey = ({ table, masked }: Source): boolean =>
      table.key.every((name) => name in value && value[name] === rowBehind(masked)[name]);
    // Whatever it holds under the hidden names, or what is left of it would tell a right guess from a wrong one.
    const keyed = keyNames
      .flatMap((name) => byKey.get(value[name]) ?? [])
      .filter((source) => hasKey(source) && isShapedLike(value, source));
    // Rows of several models can have the same key. Those that it has every name of are the ones that it was spread from.
    const spread = keyed.filter(({ whole }) => Object.keys(whole).every((name) => name in value));
    const same = spread.length > 0 ? spread : keyed;
    // What none of those accounts for may come from another row, which is known by its hidden values.
    const isOpen = (name: string): boolean =>
      name in value &&
      !same.some(
        ({ whole, concealed }) => concealed.includes(name) || (name in whole && value[name] === whole[name]),
      );
    const isRival = (source: Source): boolean =>
      mayBeCopy(value, source) &&
      same.every((other) => other.table !== source.table || likeness(value, other) < likeness(value, source));
    const others = (hidden.some(isOpen) ? sources : [])
      .filter(isRival)
      .map((source) => ({ ...source, concealed: source.concealed.filter(isOpen) }))
      .filter(({ whole, concealed }) => concealed.some((name) => value[name] === whole[name]));
    return [...same, ...others].filter(({ concealed }) => concealed.length > 0);
  };
}

function conceal(copy: Row, { whole, masked, concealed, loaded }: Source): void {
  for (const name of concealed) {
    const isLoaded = loaded.includes(name);
    // What a rule has put in place of a relation is its own.
    if (isLoaded && copy[name] !== whole[name]) continue;
    if (isLoaded && name in masked) copy[name] = masked[name];
    else Reflect.deleteProperty(copy, name);
  }
}

/** A copy of a facade's record is no row, unless it has to be known as a token's. */
function maskingOf({ masked, table }: Source): Masking | undefined {
  return (
    Origin.masking(masked) ??
    (isStripped(masked) ? { table, authority: undefined, isStripped: true } : undefined)
  );
}

/** Whether an object can hold no lent row. An extension of a masked row may have one as its owner. */
function isSettled(value: object): boolean {
  return isMasked(value) ? !standIns.has(value) : stateOf(value) !== undefined;
}

/** A rule's result, with the rows that it was lent, and its copies of them, masked again. */
export function maskAgain(result: unknown, loans: Loans): unknown {
  const [only, second] = loans;
  if (!only || typeof result !== "object" || !result) return result;
  const lent = second ? new Map([...loans].flatMap((each) => [...each])) : only;
  let sourcesOf: ((value: Row) => Source[]) | undefined;
  return replaceInside(result, {
    swap(value) {
      const masked = lent.get(value) ?? value;
      return masked !== value || isSettled(value) ? masked : undefined;
    },
    copied: copyOrigin,
    opens: tableOfRow,
    reshape(value) {
      // A loaded row is no copy, however like one it looks.
      if (!isPlainObject(value) || tableOfRow(value) || handedIn.has(value)) return undefined;
      const sources = (sourcesOf ??= sourceFinder(lent))(rowBehind(value));
      if (sources.length === 0) return undefined;
      const copy = { ...value };
      for (const source of sources) conceal(copy, source);
      const masking = sources.map(maskingOf).find(Boolean);
      return masking ? new Origin(copy, masking, value) : copy;
    },
  });
}
