import { isPlainObject, type Row } from "../../base/objects.js";
import { replaceInside, type Replacing } from "../../base/replace-inside.js";
import { standIns } from "../../base/stand-ins.js";
import type { Table } from "../../filter/table.js";
import { stateOf } from "../holder.js";
import { concealedIn, copyOrigin, isMasked, type Masking, Origin, tableOfRow, wholeRow } from "./origin.js";

/** The whole rows that a rule was lent, each with the one that it stands for. A row that hides nothing stands for itself. */
export type Lent = Map<object, Row>;

/** Only asks whether there is a masked row, which mostly there is not. */
const FINDING: Replacing = { swap: (value) => (isMasked(value) ? FINDING : stateOf(value) && value) };

/**
 * A rule's arguments with the hidden columns of every masked row back, however deep the row is: a hidden `locked` would
 * otherwise read as "not locked". Gives nothing if they hold no masked row. `swap` may put something else in a row's place.
 */
export function unmask(
  args: readonly unknown[],
  swap?: Replacing["swap"],
): { readonly args: unknown[]; readonly lent: Lent } | undefined {
  if (replaceInside(args, FINDING) === args) return undefined;
  const lent: Lent = new Map();
  const reshape = (value: object): object | undefined => {
    if (!tableOfRow(value)) return undefined;
    const whole = wholeRow(value as Row);
    lent.set(whole, value as Row);
    return whole === value ? undefined : whole;
  };
  const copied = (copy: object, source: object): void => {
    copyOrigin(copy, source);
    if (tableOfRow(source)) lent.set(copy, source as Row);
  };
  return {
    args: replaceInside(args as unknown[], {
      swap: (value) => (stateOf(value) ? value : swap?.(value)),
      reshape,
      copied,
    }),
    lent,
  };
}

/** A lent row. */
interface Source {
  readonly whole: Row;
  readonly masked: Row;
  /** The columns that it hides, and what it was loaded with, which the masked row may lack or have only a part of. */
  readonly concealed: readonly string[];
  readonly loaded: readonly string[];
  readonly key: readonly string[];
}

/** Whether an object has most of the names that a row shows, and one that it hides, if there are any. */
function isShapedLike(value: Row, { whole, concealed }: Source): boolean {
  if (concealed.length > 0 && !concealed.some((name) => name in value)) return false;
  const shown = Object.keys(whole).filter((name) => !concealed.includes(name));
  return shown.filter((name) => name in value).length * 2 >= shown.length;
}

/** Finds the rows that an object may be a copy of. Many can share a hidden value, so one with its key comes first. */
function sourceFinder(lent: Lent): (value: Row) => Source[] {
  const sources = [...lent].map(([whole, masked]): Source => {
    const { key, columns } = tableOfRow(masked) as Table;
    const loaded = Object.keys(whole).filter((name) => columns?.has(name) === false);
    return { whole: whole as Row, masked, concealed: [...concealedIn(masked), ...loaded], loaded, key };
  });
  const hidden = [...new Set(sources.flatMap(({ concealed }) => concealed))];
  const keyNames = [...new Set(sources.flatMap(({ key }) => key.slice(0, 1)))];
  const byKey = new Map<unknown, Source[]>();
  for (const source of sources) {
    const first = source.masked[source.key[0] as string];
    (byKey.get(first) ?? byKey.set(first, []).get(first))?.push(source);
  }
  return (value) => {
    if (!hidden.some((name) => name in value)) return [];
    const hasKey = ({ key, masked }: Source): boolean =>
      key.every((name) => name in value && value[name] === masked[name]);
    // Whatever it holds under the hidden names, or what is left of it would tell a right guess from a wrong one.
    const same = keyNames
      .flatMap((name) => byKey.get(value[name]) ?? [])
      .filter((source) => hasKey(source) && isShapedLike(value, source));
    // What none of those accounts for may have been spread from a second row, which is known by its hidden values.
    const isOpen = (name: string): boolean =>
      name in value &&
      !same.some(
        ({ whole, concealed }) => concealed.includes(name) || (name in whole && value[name] === whole[name]),
      );
    const others = (hidden.some(isOpen) ? sources : [])
      .filter((source) => isShapedLike(value, source))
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

/** Whether an object can hold no lent row. An extension of a masked row may have one as its owner. */
function isSettled(value: object): boolean {
  return isMasked(value) ? !standIns.has(value) : stateOf(value) !== undefined;
}

/** A rule's result, with the rows that it was lent, and its copies of them, masked again. */
export function maskAgain(result: unknown, lent: Lent): unknown {
  let sourcesOf: ((value: Row) => Source[]) | undefined;
  return replaceInside(result, {
    swap(value) {
      const masked = lent.get(value) ?? value;
      return masked !== value || isSettled(value) ? masked : undefined;
    },
    copied: copyOrigin,
    reshape(value) {
      // A loaded row is no copy, however like one it looks.
      if (!isPlainObject(value) || tableOfRow(value)) return undefined;
      const sources = (sourcesOf ??= sourceFinder(lent))(value);
      const [first] = sources;
      if (!first) return undefined;
      const copy = { ...value };
      for (const source of sources) conceal(copy, source);
      return new Origin(copy, Origin.masking(first.masked) as Masking, value);
    },
  });
}
