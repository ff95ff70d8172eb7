import type { Leaf, Match } from "../filter/condition.js";

/** The version that `createSnapshot` writes. `openSnapshot` must go on reading every version ever released. */
export const SNAPSHOT_VERSION = 1;

export type Scalar = string | number | boolean;

/** How a column's values are compared once both sides have been through JSON. */
export type ValueKind = "plain" | "boolean" | "time" | "bigint" | "decimal" | "float";

export type Rule =
  | { readonly all: readonly Rule[] }
  | { readonly any: readonly Rule[] }
  | { readonly not: Rule }
  | {
      readonly column: string;
      readonly kind: ValueKind;
      readonly operator: Leaf["kind"];
      /** None for `isNull`, any number for `in` and `hasSome`, and otherwise one. */
      readonly values: readonly Scalar[];
      /** Only for `match`. */
      readonly how?: Match["how"];
      readonly ignoreCase?: boolean;
    };

export interface SavedPower {
  readonly granted: boolean;
  /** The singular under which its items are checked. Absent when it has no item check of its own. */
  readonly item?: string;
  readonly items?: readonly Scalar[];
  /** Absent, with `items`, when the power is denied or only the server can decide its items. */
  readonly rule?: Rule;
}
