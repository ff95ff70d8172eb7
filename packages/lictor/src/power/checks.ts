import { PowerlessError, quote, UndecidableError, UsageError } from "../base/errors.js";
import type { Row } from "../base/objects.js";
import { compile } from "../filter/evaluate.js";
import { type BaseScope, ownState, stateOf, type Verdicts, verdictsFor } from "../scope/base-scope.js";
import { fetchedOf, recordOf, tableOfRow } from "../scope/masking/origin.js";
import type { Slot } from "./catalog.js";
import { decisions } from "./decisions.js";
import type { Cell } from "./memo.js";
import type { Runtime } from "./runtime.js";

/** `notes!` */
export function demand(runtime: Runtime, slot: Slot, context: readonly unknown[]): unknown {
  const given = runtime.ask(slot, context);
  if (given) return given;
  throw new PowerlessError(`The power ${quote(slot.name)} is not granted.`, slot.name);
}

/** `note!`. The item is the last of `args`. */
export function demandItem(runtime: Runtime, slot: Slot, args: readonly unknown[]): unknown {
  if (includes(runtime, slot, args)) return args.at(-1);
  throw new PowerlessError(`The power ${quote(slot.name)} does not include this item.`, slot.name);
}

/** `note?`. The item is the last of `args`. */
export function includes(runtime: Runtime, slot: Slot, args: readonly unknown[]): boolean {
  const item = args[args.length - 1];
  if (item === undefined && (args.length > 0 || !slot.handWritten)) {
    throw new UsageError(
      `A check against ${quote(slot.name)} needs an item as its last argument, and got undefined.`,
    );
  }
  if (slot.handWritten) return reported(runtime, slot, undefined, item, askHandWritten(runtime, slot, args));
  let cell = args.length === 1 ? runtime.cells[slot.index] : undefined;
  if (!cell?.check) cell = runtime.given(slot, args.slice(0, -1));
  return reported(runtime, slot, cell, item, (cell.check ??= checkFor(slot, cell))(item));
}

function reported(
  runtime: Runtime,
  slot: Slot,
  cell: Cell | undefined,
  item: unknown,
  outcome: boolean,
): boolean {
  if (decisions?.hasSubscribers) {
    const record = typeof item === "object" && item ? (item as Row) : undefined;
    runtime.report(slot.name, outcome, stateOf(cell?.given)?.table ?? (record && tableOfRow(record)), record);
  }
  return outcome;
}

function askHandWritten(runtime: Runtime, slot: Slot, args: readonly unknown[]): boolean {
  return !runtime.denies(slot) && runtime.run(slot, args) === true;
}

function membership(list: unknown): ((item: unknown) => boolean) | undefined {
  // A subclass or proxy may have methods of its own under these names.
  if (Array.isArray(list)) return (item) => (list.includes(item) as unknown) === true;
  return list instanceof Set ? (item): boolean => (list.has(item) as unknown) === true : undefined;
}

function checkFor(slot: Slot, cell: Cell): (item: unknown) => boolean {
  const { given } = cell;
  if (!given) return () => false;
  const has = membership(given);
  if (has) {
    // Another rule has the rows of this list whole.
    const hasWhole = cell.written === given ? undefined : membership(cell.written);
    return hasWhole ? (item): boolean => has(item) || hasWhole(item) : has;
  }
  const state = stateOf(given);
  if (!state)
    throw new UsageError(`The power ${quote(slot.name)} is not a scope, array or Set, so it has no items.`);
  const { table, condition } = state;
  if (!condition.needsDatabase) {
    const matches = compile(table, condition);
    return (item) => matches(recordOf(table, item));
  }
  return (item) => {
    const verdict = verdictsOf(cell).get(fetchedOf(table, item));
    if (verdict !== undefined) return verdict;
    throw new UndecidableError(
      `Only the database can decide ${quote(slot.name)}. First await power.$preload(${quote(slot.name)}, records), ` +
        "and again after a record changes.",
    );
  };
}

function verdictsOf(cell: Cell): Verdicts {
  const scope = cell.given as BaseScope;
  return (cell.verdicts ??= scope[verdictsFor](ownState(scope).condition));
}

/** `$preload`. The records are the last of `args`. */
export async function preload(runtime: Runtime, slot: Slot, args: readonly unknown[]): Promise<unknown> {
  const records = args.at(-1);
  if (!Array.isArray(records))
    throw new UsageError("$preload takes an array of records as its last argument.");
  const cell = runtime.given(slot, args.slice(0, -1));
  const state = stateOf(cell.given);
  if (state?.condition.needsDatabase) {
    await verdictsOf(cell).load(Array.from(records, (record) => fetchedOf(state.table, record)));
  }
  return records;
}
