import { mapLater } from "../../base/later.js";
import { type Row } from "../../base/objects.js";
import { replaceInside, type Replacing } from "../../base/replace-inside.js";
import { rowBehind } from "../facade-marks.js";
import { stateOf } from "../holder.js";
import { handedIn, lending, type Lent } from "./lending.js";
import { copyOrigin, isMasked, tableOfRow, wholeRow } from "./origin.js";
import { lacksColumns, READERS, wholeStandIn } from "./stand-in.js";

/** Only asks whether there is a masked row, which mostly there is not. */
const FINDING: Replacing = {
  swap: (value) =>
    isMasked(value) || lacksColumns(value, READERS.check) ? FINDING : stateOf(value) && value,
  opens: tableOfRow,
};

interface Options {
  /** May put something else in a row's place. */
  readonly swap?: Replacing["swap"];
  /** Whether the rule's result cannot hold what it is lent, as with a check or a callback. */
  readonly keepsNothing?: boolean;
}

interface Unmasked {
  readonly args: unknown[];
  readonly lent: Lent;
}

/**
 * A rule's arguments with the hidden columns of every masked row back, however deep the row is: a hidden `locked` would
 * otherwise read as "not locked". Gives nothing if they hold no masked row.
 */
export function unmask(args: readonly unknown[], options?: Options): Unmasked | undefined {
  return replaceInside(args, FINDING) === args ? undefined : lendAll(args, options);
}

/** The same whether or not a row is masked. Beside other loans, a copy of any row must not be taken for one of theirs. */
export function lendAll(args: readonly unknown[], { swap, keepsNothing = false }: Options = {}): Unmasked {
  const lent: Lent = new Map();
  const reshape = (value: object): object | undefined => {
    if (!tableOfRow(value)) {
      if (lending.length === 0) handedIn.add(value);
      return undefined;
    }
    const whole = wholeRow(value as Row);
    lent.set(whole, value as Row);
    return whole === value ? undefined : whole;
  };
  const reader = keepsNothing ? READERS.check : READERS.definition;
  /** A record that a record's method gives is lent as that one was. Outside a rule, no loan could be masked again. */
  const pass = (result: unknown): unknown => {
    const later = typeof result === "object" && result && mapLater(result, pass);
    if (later) return later;
    const more = keepsNothing || lending.length > 0 ? unmask([result], { keepsNothing }) : undefined;
    for (const loan of more?.lent ?? []) lent.set(...loan);
    return more ? more.args[0] : result;
  };
  const standIns = new Map<object, object>();
  const standIn = (record: object): object | undefined => {
    if (standIns.has(record) || !lacksColumns(record, reader)) return standIns.get(record);
    const whole = wholeStandIn(record, reader, replaceInside(rowBehind(record) as Row, replacing), pass);
    standIns.set(record, whole);
    lent.set(whole, record as Row);
    return whole;
  };
  const copied = (copy: object, source: object): void => {
    copyOrigin(copy, source);
    if (tableOfRow(source)) lent.set(copy, source as Row);
  };
  const replacing: Replacing = {
    swap: (value) => (stateOf(value) ? value : (swap?.(value) ?? standIn(value))),
    reshape,
    copied,
    opens: tableOfRow,
  };
  return { args: replaceInside(args as unknown[], replacing), lent };
}
