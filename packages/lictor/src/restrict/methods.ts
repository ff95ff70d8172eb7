import { UsageError } from "../base/errors.js";
import { isPlainObject, type Row, toList } from "../base/objects.js";
import { ALL } from "../filter/condition.js";
import type { Authority } from "../scope/authority.js";
import { type BaseScope, ownState } from "../scope/base-scope.js";
import { recordOf } from "../scope/masking/origin.js";
import { adapterOf } from "../scope/reading/read.js";
import { Family, liveRecords } from "./family.js";
import { Judge } from "./judge.js";
import { pick } from "./pick.js";
import { proxyOf } from "./proxy.js";
import type { RestrictOptions } from "./record-type.js";

/** `power.$restrict`. The model gives the table and, through `using`, the transaction. */
export function restrict(
  this: BaseScope,
  authority: Authority,
  given: unknown,
  options: unknown = {},
): unknown {
  const state = ownState(this);
  const { table } = state;
  // A filter here would look as if it applied.
  if (state.grant || state.condition !== ALL)
    throw new UsageError(`$restrict takes the model ${table.name}, not a scope of it.`);
  const {
    mode = "implicit",
    isNew,
    ...others
  } = (isPlainObject(options) ? options : { options }) as RestrictOptions;
  if (
    !["implicit", "explicit"].includes(mode) ||
    typeof (isNew ?? false) !== "boolean" ||
    Object.keys(others).length > 0
  ) {
    throw new UsageError(
      '$restrict takes the options { mode: "implicit" or "explicit", isNew: true or false }.',
    );
  }
  const family = new Family(new Judge(authority, adapterOf(state)));
  const records = toList(given).map((row) => family.adopt(table, row, isNew));
  // Without a power for the model this throws, which is clearer here than at the first read.
  if (records.some((live) => !live.isNew)) family.judge.rows(table, "view");
  const restricted = records.map((live) => proxyOf(live, mode));
  return Array.isArray(given) ? restricted : restricted[0];
}

/** `power.$pick`. */
export function pickPermitted(
  this: BaseScope,
  authority: Authority,
  action: unknown,
  body: unknown,
  record: unknown,
): Row {
  const state = ownState(this);
  if (action !== "create" && action !== "update") throw new UsageError('$pick takes "create" or "update".');
  // A restricted record may know what only the database can decide.
  const known = liveRecords.get(record as object)?.judge;
  const judge = known?.authority === authority ? known : new Judge(authority, adapterOf(state));
  return pick(
    judge,
    state.table,
    action,
    body,
    record === undefined ? undefined : recordOf(state.table, record),
  );
}
