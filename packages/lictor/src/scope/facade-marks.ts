// How other layers know what a facade has made, without its code.
import type { Row } from "../base/objects.js";
import { shared, sharedWeakMap } from "../base/shared.js";
import { standIns } from "../base/stand-ins.js";
import type { Table } from "../filter/table.js";
import { type BaseScope, ownState } from "./base-scope.js";

/** The facades, collections and records that lead to rows. */
export const overScopes: WeakSet<object> = /* @__PURE__ */ shared("over scopes", () => new WeakSet());

/** What a facade's record has behind it. */
export interface Behind {
  readonly table: Table;
  /** The columns that the facade lists. */
  readonly fields: readonly string[];
  /** As the power masked it. */
  readonly row: Row;
  /** A record with the same fields, whose methods get `target` and as `this` `self`, and give what `pass` makes of their result. */
  readonly over: (target: Row, pass?: (result: unknown) => unknown, self?: Row) => Row;
  /** Whether it, or the record that it is a copy of, came from a token that may not read its model. */
  readonly isStripped: boolean;
  /** For a stand-in: whom it is for. */
  readonly reader?: number;
}

export interface Making {
  /** The scope that it answers to. */
  readonly scope: BaseScope;
  readonly record?: Behind;
  /** Makes it again, to answer to the power of another. */
  readonly under: (scope: BaseScope) => object;
}

/** The facades, records and collections made so far. */
export const made: WeakMap<object, Making> = /* @__PURE__ */ sharedWeakMap("wrapped");

/** Such a thing as this scope may hand it out: one from another facade acts for the system, or for another power. */
export function heldTo(scope: BaseScope, value: object): object | undefined {
  const making = made.get(value);
  if (!making) return undefined;
  const authority = ownState(scope).grant?.authority;
  return authority && authority !== ownState(making.scope).grant?.authority ? making.under(scope) : value;
}

/** The rows and records behind the copies that a method gets while a rule calls it. */
export const strictRows: WeakMap<object, Row> = /* @__PURE__ */ sharedWeakMap("strict rows");

/** The row behind a facade's record or an extension of one, as its power masked it. Any other value is returned as it is. */
export function rowBehind<Value>(value: Value): Value | Row {
  let target = value as object;
  for (let inner; (inner = standIns.get(target)?.parts[0]);) target = inner;
  return made.get(target)?.record?.row ?? value;
}
