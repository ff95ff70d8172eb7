import { quote, UsageError } from "../../base/errors.js";
import { isPlainObject } from "../../base/objects.js";
import { requireReason } from "../../base/reason.js";
import { stateOf } from "../holder.js";
import { type Include, requireUnpaged, type ScopeState } from "../state.js";

const OPTIONS = ["refine", "through", "insecure"];

/** `include`, or with `counts` `withCount`. `toScope` makes the scope that `refine` is given. */
export function withInclude(
  state: ScopeState,
  name: string,
  options: unknown = {},
  counts: boolean,
  toScope: (state: ScopeState) => object,
): ScopeState {
  const { table } = state;
  const relation = table.relations.get(name);
  if (!relation)
    throw new UsageError(`${table.name} has no relation ${quote(name)} to ${counts ? "count" : "include"}.`);
  const refuse = (problem: string): never => {
    throw new UsageError(`${counts ? "withCount" : "include"}(${quote(name)}) ${problem}.`);
  };
  const given = options ?? {};
  if (!isPlainObject(given) || Object.keys(given).some((option) => !OPTIONS.includes(option)))
    return refuse(`takes the options ${OPTIONS.join(", ")}`);
  const property = counts ? `${name}Count` : name;
  if (counts && !relation.many) refuse("needs a to-many relation");
  if (counts && (table.columns?.has(property) || table.relations.has(property)))
    refuse(`would replace ${quote(property)}, which ${table.name} has already`);
  if (given.insecure !== undefined) requireReason(given.insecure as string, "insecure");

  const isDenied = given.through === null || given.through === false;
  const through = isDenied ? null : stateOf(given.through);
  if ("through" in given && !isDenied && through?.table !== relation.target)
    refuse(`can go through only a scope of ${relation.target.name}`);
  if (through) requireUnpaged(through, "for through");

  const callback = given.refine as ((scope: object) => unknown) | undefined;
  const refine = (readable: ScopeState): ScopeState => {
    const refined = stateOf(callback?.(toScope(readable)));
    if (refined?.table === readable.table && refined.grant === readable.grant) return refined;
    throw new UsageError(
      `refine, in include(${quote(name)}), must return a scope made from the one it is given.`,
    );
  };
  const insecure = given.insecure !== undefined;
  const include: Include = {
    name: property,
    relation: name,
    counts,
    refine: callback && refine,
    through,
    insecure,
    isRule: !state.grant,
  };
  return { ...state, includes: [...state.includes.filter((other) => other.name !== property), include] };
}
