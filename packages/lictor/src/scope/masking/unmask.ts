import { isPlainObject, type Row } from "../../base/objects.js";
import { replaceInside, type Replacing } from "../../base/replace-inside.js";
import { stateOf } from "../holder.js";
import { concealedIn, isMasked, type Masking, Origin, tableOfRow, wholeRow } from "./origin.js";

/** The whole rows that a rule was lent, each with the masked one that it stands for. */
export type Lent = Map<object, Row>;

/** Only asks whether there is a masked row, which mostly there is not. */
const FINDING: Replacing = { swap: (value) => (isMasked(value) ? FINDING : stateOf(value) && value) };

/**
 * A rule's arguments with the hidden columns of every masked row back, however deep the row is: a hidden `locked` would
 * otherwise read as "not locked". Gives nothing if they hold no masked row.
 */
export function unmask(
  args: readonly unknown[],
): { readonly args: unknown[]; readonly lent: Lent } | undefined {
  if (replaceInside(args, FINDING) === args) return undefined;
  const lent: Lent = new Map();
  const reshape = (value: object): object | undefined => {
    if (!isMasked(value)) return undefined;
    const whole = wholeRow(value as Row);
    lent.set(whole, value as Row);
    return whole;
  };
  return {
    args: replaceInside(args as unknown[], { swap: (value) => stateOf(value) && value, reshape }),
    lent,
  };
}

/** Whether an object was spread from a whole row: it has one of the hidden values, and most of the other names. */
function isCopyOf(value: Row, whole: Row, concealed: readonly string[]): boolean {
  if (!concealed.some((name) => name in value && value[name] === whole[name])) return false;
  const shown = Object.keys(whole).filter((name) => !concealed.includes(name));
  return shown.filter((name) => name in value).length * 2 >= shown.length;
}

/** A rule's result, with the rows that it was lent, and its copies of them, masked again. */
export function maskAgain(result: unknown, lent: Lent): unknown {
  let rows: (readonly [whole: Row, masked: Row, concealed: readonly string[]])[] | undefined;
  return replaceInside(result, {
    swap: (value) => lent.get(value) ?? (isMasked(value) || stateOf(value) ? value : undefined),
    reshape(value) {
      if (!isPlainObject(value)) return undefined;
      rows ??= [...lent].map(([whole, masked]) => [whole as Row, masked, concealedIn(masked)]);
      const alike = rows.filter(([whole, , concealed]) => isCopyOf(value, whole, concealed));
      // Several rows may share a hidden value, and each has its own fields hidden.
      const same = alike.filter(([, masked]) =>
        tableOfRow(masked)?.key.every((name) => name in value && value[name] === masked[name]),
      );
      const sources = same.length > 0 ? same : alike;
      const [first] = sources;
      if (!first) return undefined;
      const hidden = sources.flatMap(([, , concealed]) => concealed);
      const copy = Object.fromEntries(Object.entries(value).filter(([name]) => !hidden.includes(name)));
      return new Origin(copy, Origin.masking(first[1]) as Masking, value);
    },
  });
}
