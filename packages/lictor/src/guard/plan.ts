import { quote, UsageError } from "../base/errors.js";
import { capitalize, isPlainObject, toList } from "../base/objects.js";
import { requireReason } from "../base/reason.js";
import { nearest } from "../power/misspelling.js";

export type Loader = (args: never) => unknown;

/** One check of a guard, as it was declared. `CheckOptions` is its typed form. */
export interface Declared {
  readonly power?: string;
  readonly crud?: string;
  readonly map?: Readonly<Record<string, string | undefined>>;
  readonly only?: readonly string[];
  readonly except?: readonly string[];
  readonly context?: Loader | readonly Loader[];
  readonly as?: string;
  readonly observe?: boolean;
  readonly skip?: Readonly<Record<string, string | undefined>>;
}

export interface Step {
  readonly power: string;
  readonly as: string;
  readonly loaders: readonly Loader[];
  readonly observe: boolean;
}

/** What happens before one action runs. With no steps, it is public for the reason given. */
export interface Plan {
  readonly steps: readonly Step[];
  readonly skipped?: string;
}

/** The adjective that `crud` puts before the name for each action. */
export const CRUD = {
  index: "",
  show: "",
  new: "creatable",
  create: "creatable",
  edit: "updatable",
  update: "updatable",
  destroy: "destroyable",
} as const;

const OPTIONS = ["power", "crud", "map", "only", "except", "context", "as", "observe", "skip"];

/** Reads a name or options. An unknown option is an error, because a misspelt one would quietly check less. */
function declare(given: unknown): Declared {
  const options = typeof given === "string" ? { power: given } : given;
  if (!isPlainObject(options))
    throw new UsageError("A guard takes a power's name, or options such as { crud }.");
  for (const [name, value] of Object.entries(options)) {
    if (!OPTIONS.includes(name)) throw new UsageError(`A guard has no option ${quote(name)}.`);
    if (value === undefined) throw new UsageError(`The guard option ${quote(name)} is undefined.`);
  }
  const { power, crud, map, only = [], except = [], skip = {}, observe = false } = options as Declared;
  if (!power && !crud && !map) throw new UsageError("A guard needs power, crud or map.");
  if (!Array.isArray(only) || !Array.isArray(except))
    throw new UsageError("only and except take a list of actions.");
  if (![power ?? "", crud ?? "", ...Object.values(map ?? {})].every((name) => typeof name === "string")) {
    throw new UsageError("power, crud and map take the names of powers.");
  }
  if (typeof observe !== "boolean") throw new UsageError("observe takes true or false.");
  for (const reason of Object.values(skip)) requireReason(reason, "skip");
  return options;
}

/** A shared guard's checks and one more. `{}` adds none. */
export function extended(inherited: readonly Declared[], given: unknown): readonly Declared[] {
  const addsNone = inherited.length > 0 && isPlainObject(given) && Object.keys(given).length === 0;
  return addsNone ? inherited : [...inherited, declare(given)];
}

function own<Value>(
  record: Readonly<Record<string, Value>> | undefined,
  key: string | undefined,
): Value | undefined {
  return record && key !== undefined && Object.hasOwn(record, key) ? record[key] : undefined;
}

function applies({ only, except, skip }: Declared, action: string | undefined): boolean {
  if (action === undefined) return true;
  return (only?.includes(action) ?? true) && !except?.includes(action) && own(skip, action) === undefined;
}

function powerFor(check: Declared, action: string | undefined): string | undefined {
  const adjective = own<string>(CRUD, action);
  const byCrud =
    check.crud && adjective !== undefined
      ? adjective
        ? adjective + capitalize(check.crud)
        : check.crud
      : undefined;
  return own(check.map, action) ?? byCrud ?? check.power;
}

function stepFor(check: Declared, action: string | undefined): Step {
  const power = powerFor(check, action);
  if (!power) {
    throw new UsageError(
      action === undefined
        ? "A guard on a single route needs a power: crud and map are for a controller's actions."
        : `No power is mapped to the action ${quote(action)}. Add it to map, or give a default power.`,
    );
  }
  return {
    power,
    as: check.as ?? "scope",
    loaders: toList(check.context ?? []),
    observe: check.observe === true,
  };
}

/** The plan for an action of a controller, or for a single route, to which every check applies. */
export function planFor(checks: readonly Declared[], action?: string): Plan {
  const steps = checks.filter((check) => applies(check, action)).map((check) => stepFor(check, action));
  if (steps.length > 0) return { steps };
  const skipped = checks.map((check) => own(check.skip, action)).find((reason) => reason !== undefined);
  if (skipped !== undefined) return { steps, skipped };
  throw new UsageError(
    `No guard applies to the action ${quote(action)}. Map it, or give it a reason in skip.`,
  );
}

/** For a single route that has an action's name. Every check applies, with the power that it maps to that name. */
export function planOfNamed(checks: readonly Declared[], action: string): Plan {
  return { steps: checks.map((check) => stepFor(check, action)) };
}

/** For an action that has a guard of its own as well, and so need not be mapped. */
export function stepsIfMapped(checks: readonly Declared[], action: string): Step[] {
  return checks
    .filter((check) => applies(check, action) && powerFor(check, action))
    .map((check) => stepFor(check, action));
}

/**
 * A misspelt action in `only` would leave the real one to the other checks, and one in `map` to the default power. The
 * first `shared` checks may name actions that are not here, unless they look like slips and are no action `elsewhere`.
 */
export function requireKnownActions(
  checks: readonly Declared[],
  actions: readonly string[],
  shared: number,
  elsewhere: readonly string[] = [],
): void {
  checks.forEach(({ only = [], except = [], map = {}, skip = {} }, index) => {
    const named = [...only, ...except, ...Object.keys({ ...map, ...skip })];
    const unnamed = actions.filter((action) => !named.includes(action));
    const isSlip = (name: string): boolean =>
      !Object.hasOwn(CRUD, name) && !elsewhere.includes(name) && nearest(name, unnamed) !== undefined;
    const unknown = named.find((name) => !actions.includes(name) && (index >= shared || isSlip(name)));
    if (unknown !== undefined)
      throw new UsageError(`A guard names ${quote(unknown)}, which is not one of the actions.`);
  });
}

export function skipPlan(reason: unknown): Plan {
  requireReason(reason, "guard.skip");
  return { steps: [], skipped: reason as string };
}
