import type { DescribedColumn } from "../adapters/columns/description.js";
import { quote, UsageError } from "../base/errors.js";
import { ALL, columnsRead, type Condition, type Leaf } from "../filter/condition.js";
import { itemSlot, pluralSlot, type Slot } from "../power/catalog.js";
import type { PowerOf } from "../power/factory-type.js";
import { runtimeOf } from "../power/instance.js";
import type { Runtime } from "../power/runtime.js";
import { singular } from "../base/singular.js";
import { isDate } from "../base/realms.js";
import { stateOf } from "../scope/base-scope.js";
import { whenViewable } from "../scope/reading/visible-filter.js";
import { type Rule, type SavedPower, type Scalar, SNAPSHOT_VERSION, type ValueKind } from "./format.js";
import type { SavableName, Snapshot, SnapshotChecks } from "./snapshot-type.js";

/** The column types that a browser can compare as the server does. */
const KINDS: Readonly<Record<string, ValueKind>> = {
  text: "plain",
  enum: "plain",
  uuid: "plain",
  integer: "plain",
  double: "plain",
  dateString: "plain",
  boolean: "boolean",
  timestamp: "time",
  date: "time",
  bigint: "bigint",
  decimal: "decimal",
  float: "float",
};

function isScalar(value: unknown): value is Scalar {
  return typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
}

function saveLeaf(leaf: Leaf): Rule | undefined {
  const { column, kind: operator } = leaf;
  const given = leaf.kind === "isNull" ? [] : "values" in leaf ? leaf.values : [leaf.value];
  const [first] = given;
  const type = ((column.items ?? column) as Partial<DescribedColumn>).description?.type;
  const byValue = isDate(first) ? "time" : typeof first === "bigint" ? "bigint" : "plain";
  const kind = type === undefined || operator === "isNull" ? byValue : KINDS[type];
  const values = given.map((value) =>
    isDate(value) ? value.toISOString() : kind === "bigint" || kind === "decimal" ? String(value) : value,
  );
  const manner = leaf.kind === "match" && { how: leaf.how, ignoreCase: leaf.ignoreCase };
  return kind && values.every(isScalar)
    ? { column: column.name, kind, operator, values, ...manner }
    : undefined;
}

/** `undefined` if any part of the condition cannot be decided in a browser. */
function saveRule(condition: Condition): Rule | undefined {
  if (condition.needsDatabase) return undefined;
  if ("column" in condition) return saveLeaf(condition);
  if (condition.kind === "not") {
    const operand = saveRule(condition.operand);
    return operand && { not: operand };
  }
  const rules = "operands" in condition ? condition.operands.map(saveRule) : [];
  if (!rules.every((rule) => rule !== undefined)) return undefined;
  return condition.kind === "and" || condition.kind === "all" ? { all: rules } : { any: rules };
}

/** The singular, unless a hand-written check or another power answers to it. */
function ownSingular({ blueprint: { catalog } }: Runtime, slot: Slot): string | undefined {
  const one = singular(slot.name);
  if (!one || catalog.byName.has(one) || itemSlot(catalog, slot) !== slot) return undefined;
  return pluralSlot(catalog, one) && one;
}

function savePower(runtime: Runtime, slot: Slot): SavedPower {
  const { given } = runtime.given(slot, []);
  const item = ownSingular(runtime, slot);
  if (item === undefined) return { granted: Boolean(given) };
  if (!given) return { granted: false, item };

  const state = stateOf(given);
  if (state) {
    // A rule on a hidden column would tell the user something about its values.
    const open = whenViewable(runtime, state.table, columnsRead(state.condition)) === ALL;
    const rule = open ? saveRule(state.condition) : undefined;
    return rule ? { granted: true, item, rule } : { granted: true, item };
  }
  if (!Array.isArray(given) && !(given instanceof Set)) return { granted: true };
  const items: unknown[] = [...given];
  if (items.every(isScalar)) return { granted: true, item, items };
  throw new UsageError(
    `A snapshot cannot hold ${quote(slot.name)}: its items must be strings, numbers or booleans.`,
  );
}

/**
 * Saves the named powers as JSON for a browser, to show and hide things with. It holds whether each is granted, the
 * items of lists, and filters on columns that the user may view; nothing else.
 *
 * @example
 * const snapshot = createSnapshot(power, ["notes", "dashboard"]);
 */
export function createSnapshot<Definitions, const Names extends SavableName<Definitions>>(
  power: PowerOf<Definitions>,
  names: readonly Names[],
): Snapshot<SnapshotChecks<Definitions, Names>> {
  const runtime = runtimeOf(power);
  if (!Array.isArray(names)) throw new UsageError("createSnapshot takes a list of the powers to save.");
  const powers = names.map((name) => [name, savePower(runtime, runtime.slot(name))]);
  return { version: SNAPSHOT_VERSION, powers: Object.fromEntries(powers) as object };
}
