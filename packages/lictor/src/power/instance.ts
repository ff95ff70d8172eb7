import { UsageError } from "../base/errors.js";
import { holding } from "../base/holder.js";
import { toList } from "../base/objects.js";
import { ALL } from "../filter/condition.js";
import type { Table } from "../filter/table.js";
import { pickWith, restrictWith } from "../restrict/hook.js";
import { stateOf } from "../scope/base-scope.js";
import { maskLoaded } from "../scope/masking/loaded.js";
import { itemSlot, modelSlot, nameForModel, type Slot } from "./catalog.js";
import { demand, demandItem, includes, preload } from "./checks.js";
import { explain, type Explanation } from "./explain.js";
import { unknownPower } from "./misspelling.js";
import type { Runtime } from "./runtime.js";

const powers = /* @__PURE__ */ holding<Runtime>("power", ["$requireItem", "$preload", "$for"]);

/** The runtime behind a power object, or `undefined` for any other value. Assigned in the class, to reach its field. */
export let findRuntime: (value: unknown) => Runtime | undefined;

/** The run-time half of `PowerHelpers`. Each blueprint subclasses it with its own names. */
export class Instance extends powers.Holder {
  readonly #runtime: Runtime;

  static {
    // Every check comes by here, and this copy's own field is quicker to read than the shared one.
    findRuntime = (value): Runtime | undefined =>
      typeof value === "object" && value && #runtime in value ? value.#runtime : powers.read(value);
  }

  constructor(runtime: Runtime) {
    super(runtime);
    this.#runtime = runtime;
  }

  $for(target: unknown, ...args: unknown[]): unknown {
    return this.#runtime.ask(findSlot(this.#runtime, target, args, false), args);
  }

  $has(target: unknown, ...args: unknown[]): boolean {
    return Boolean(this.$for(target, ...args));
  }

  $require(target: unknown, ...args: unknown[]): unknown {
    return demand(this.#runtime, findSlot(this.#runtime, target, args, false), args);
  }

  $includes(target: unknown, ...args: unknown[]): boolean {
    return includes(this.#runtime, findSlot(this.#runtime, target, args, true), args);
  }

  $requireItem(target: unknown, ...args: unknown[]): unknown {
    return demandItem(this.#runtime, findSlot(this.#runtime, target, args, true), args);
  }

  async $preload(name: unknown, ...args: unknown[]): Promise<unknown> {
    if (stateOf(name)) throw new UsageError('$preload takes the name of a power, such as "notes".');
    return preload(this.#runtime, this.#runtime.slot(name), args);
  }

  async $explain(name: unknown, ...args: unknown[]): Promise<Explanation> {
    return explain(this.#runtime, findSlot(this.#runtime, name, args, true), args);
  }

  $mask(model: unknown, records: unknown): unknown {
    const masked = maskLoaded(this.#runtime, tableOf(model), toList(records));
    return Array.isArray(records) ? masked : masked[0];
  }

  $restrict(model: unknown, ...args: unknown[]): unknown {
    return askModel(model, restrictWith, [this.#runtime, ...args]);
  }

  $pick(model: unknown, ...args: unknown[]): unknown {
    return askModel(model, pickWith, [this.#runtime, ...args]);
  }

  $reset(): void {
    this.#runtime.reset();
  }
}

function askModel(model: unknown, key: symbol, args: unknown[]): unknown {
  const { name } = tableOf(model);
  const method = (model as Record<symbol, ((...args: unknown[]) => unknown) | undefined>)[key];
  if (method) return method.apply(model, args);
  throw new UsageError(`${name} has no database, which $restrict and $pick need. Use an adapter.`);
}

export function runtimeOf(power: unknown): Runtime {
  const runtime = findRuntime(power);
  if (runtime) return runtime;
  throw new UsageError(
    "Expected a power, as made by Power(user). Call its methods on it, without detaching them.",
  );
}

function tableOf(model: unknown): Table {
  const state = stateOf(model);
  if (state) return state.table;
  throw new UsageError("Expected a model, as made by defineModels.");
}

/** The table of a model that stands for its power. A narrower scope is refused, since its filter would be dropped. */
export function wholeModel(target: unknown): Table | undefined {
  const state = stateOf(target);
  if (!state || (state.condition === ALL && !state.grant && (state.limit ?? state.offset) === undefined))
    return state?.table;
  throw new UsageError(`Pass the model ${state.table.name} itself, and narrow the scope that you get back.`);
}

/** The definition that a name, or a model and an optional adjective, stands for. It takes the adjective out of `args`. */
function findSlot(runtime: Runtime, target: unknown, args: unknown[], forItem: boolean): Slot {
  const { catalog } = runtime.blueprint;
  const model = wholeModel(target)?.name;
  const hasAdjective = model !== undefined && typeof args[0] === "string" && args.length > Number(forItem);
  const name =
    model === undefined ? target : nameForModel(model, hasAdjective ? (args.shift() as string) : "");
  const handWritten = forItem && typeof name === "string" ? catalog.byName.get(`${name}?`) : undefined;
  if (handWritten) return handWritten;
  const slot = model === undefined ? runtime.slot(name) : modelSlot(catalog, name as string);
  if (!slot) throw unknownPower(`${name as string}s`, catalog.byName.keys());
  return forItem ? itemSlot(catalog, slot) : slot;
}
