import { PowerlessError, quote } from "../base/errors.js";
import { isThenable, type Row } from "../base/objects.js";
import { shared } from "../base/shared.js";
import { readPolicy, rulesOf } from "../fields/policy.js";
import { contexts } from "../filter/context.js";
import type { Table } from "../filter/table.js";
import type { Authority, FieldRules } from "../scope/authority.js";
import { type BaseScope, derive, stateOf } from "../scope/base-scope.js";
import { idOf } from "../scope/id.js";
import { lend, lending } from "../scope/masking/lending.js";
import { maskAgain } from "../scope/masking/mask-again.js";
import { lendAll, unmask } from "../scope/masking/unmask.js";
import { refuseWidened } from "../scope/reading/visible-filter.js";
import { ADJECTIVES, granted, type ScopeState, type Write } from "../scope/state.js";
import { checkArguments, type Definition, takesArguments } from "./arguments.js";
import { type Catalog, modelSlot, nameForModel, type Slot } from "./catalog.js";
import { checkResult, policyName, refuse } from "./check-result.js";
import { type Decision, decisions } from "./decisions.js";
import { lentTo } from "./factory-arguments.js";
import { Cell } from "./memo.js";
import { unknownPower } from "./misspelling.js";
import { refuseStrayPolicies } from "./stray-policies.js";

/** What all the powers with the same definition names share. */
export interface Blueprint {
  readonly catalog: Catalog;
  readonly checkReferences?: boolean;
  /** Makes the `this` of the definitions. */
  readonly Self: new (runtime: Runtime) => object;
  readonly Instance: new (runtime: Runtime) => object;
}

/** Deeper than this, definitions are calling each other with ever new arguments. */
const MAX_CALL_DEPTH = 100;

/** A hand-written check gives only yes or no. */
const CHECK = { keepsNothing: true };

/** The definitions now running. They are synchronous, so one list serves every power. */
const running: string[] = /* @__PURE__ */ shared("running", () => []);

/** What a model's own power gave, or `null` if it is denied. */
function scopeOfModel(slot: Slot, table: Table, result: unknown): ScopeState | null {
  const state = result ? stateOf(result) : null;
  return state === null || state?.table === table ? state : refuse(slot, `must be a scope of ${table.name}`);
}

/** One user's definitions and what they have answered so far. The public power object is a shell around it. */
export class Runtime implements Authority {
  readonly instance: object;
  cells: (Cell | undefined)[];
  #self: object | undefined;
  #hasSoughtPolicies = false;
  #rules: Map<Table, FieldRules | undefined> | undefined;

  constructor(
    /** The factory that made it. */
    readonly owner: unknown,
    readonly blueprint: Blueprint,
    readonly definitions: Readonly<Row>,
    /** Denies, to the application, every power that it says no to. Definitions still see each other. */
    readonly allows?: (slot: Slot) => boolean,
  ) {
    this.cells = new Array<Cell | undefined>(blueprint.catalog.slots.length);
    this.instance = new blueprint.Instance(this);
  }

  reset(): void {
    this.cells = new Array<Cell | undefined>(this.cells.length);
    this.#rules = undefined;
  }

  slot(name: unknown): Slot {
    const { byName } = this.blueprint.catalog;
    const slot = byName.get(name as string);
    if (!slot || slot.handWritten) throw unknownPower(name, byName.keys());
    return slot;
  }

  #definition(slot: Slot, args: readonly unknown[]): Definition {
    const definition = this.definitions[slot.name];
    if (typeof definition !== "function") refuse(slot, "must be a function, such as () => user.admin");
    checkArguments(slot, definition as Definition, args);
    return definition as Definition;
  }

  /** Runs a definition, with no memory. What it was lent is noted in `cell`. */
  run(slot: Slot, args: readonly unknown[], cell?: Cell, circular = false): unknown {
    const definition = this.#definition(slot, args);
    if (circular || running.length >= MAX_CALL_DEPTH) {
      const circle = [...running.slice(Math.max(0, running.lastIndexOf(slot.name))), slot.name];
      refuse(slot, `depends on itself: ${circle.join(" -> ")}`);
    }
    const loans = lentTo.get(this.definitions);
    const unmasked =
      args.length > 0 ? (loans ? lendAll : unmask)(args, slot.handWritten ? CHECK : undefined) : undefined;
    const whole = unmasked?.args ?? args;
    running.push(slot.name);
    contexts.push(whole);
    lending.push(unmasked && new Set([unmasked.lent]));
    lend(loans);
    try {
      const result = definition.apply((this.#self ??= new this.blueprint.Self(this)), whole as unknown[]);
      if (!isThenable(result)) {
        // An empty list, a scope or a method that was not called is truthy, and is never meant as yes.
        if (slot.handWritten && result && result !== true) refuse(slot, "must return true or false");
        if (cell) cell.loans = lending.at(-1);
        return result;
      }
      if (result instanceof Promise) result.catch(() => undefined);
      return refuse(
        slot,
        "is async, and a promise would always count as granted. Load what it needs beforehand",
      );
    } finally {
      running.pop();
      contexts.pop();
      lending.pop();
    }
  }

  /** A definition's result as written, running it at most once for these arguments. */
  written(slot: Slot, context: readonly unknown[]): Cell {
    let cell = (this.cells[slot.index] ??= new Cell());
    for (const argument of context) cell = cell.next(argument);
    // A hand-written check is never remembered, and so neither is what it asks about its record.
    if (context.length > 0 && running.some((name) => name.endsWith("?"))) cell = new Cell();
    if (cell.status === "done") return cell;
    const circular = cell.status === "running";
    cell.status = "running";
    try {
      cell.written = this.run(slot, context, cell, circular);
      cell.rules = checkResult(slot, cell.written);
      if (this.allows) cell.written = this.#withinToken(slot, cell.written);
      cell.status = "done";
    } finally {
      if (!circular && cell.status !== "done") cell.status = "new";
    }
    return cell;
  }

  /** What `this.notes()` gives another definition, which is then lent all that this one was. */
  sibling(slot: Slot, context: readonly unknown[]): unknown {
    const { written, loans } = this.written(slot, context);
    lend(loans);
    return written;
  }

  /** Whether a token keeps a power back. No definition is told so, since it could turn that no into a yes. */
  denies(slot: Slot): boolean {
    if (this.allows?.(slot) !== false) return false;
    if (running.length === 0) return true;
    throw new PowerlessError(
      `${quote(running.at(-1))} needs ${quote(slot.name)}, which the token denies. Ask for it through this.`,
      slot.name,
    );
  }

  /** A definition's result as the application gets it: a scope is bound to this power's write and field rules. */
  given(slot: Slot, context: readonly unknown[]): Cell {
    if (this.denies(slot)) {
      this.#definition(slot, context);
      return Object.assign(new Cell(), { given: null });
    }
    const cell = this.written(slot, context);
    if (cell.given === undefined) {
      const state = stateOf(cell.written);
      refuseWidened(this, state?.gaps);
      cell.given = state
        ? derive(cell.written as BaseScope, granted(state, this, slot.name, slot.write))
        : cell.loans
          ? maskAgain(cell.written, cell.loans)
          : cell.written;
    }
    return cell;
  }

  /** The `permit` of a model's read power must not bring back a write that a token keeps back, nor hand it on. */
  #withinToken(slot: Slot, result: unknown): unknown {
    const state = stateOf(result);
    if (!state?.permits.length || this.#modelSlot(state.table) !== slot) return result;
    const permits = state.permits.filter((write) => !this.withholds(state.table, write));
    return derive(result as BaseScope, { ...state, permits });
  }

  /** `given`, noted in the decision log. */
  ask(slot: Slot, context: readonly unknown[]): unknown {
    const { given, written, loans } = this.given(slot, context);
    if (decisions?.hasSubscribers) this.report(slot.name, Boolean(given), stateOf(given)?.table);
    if (!loans || lending.length === 0 || stateOf(given)) return given;
    // It is another rule that asks.
    lend(loans);
    return written;
  }

  defines(power: string): boolean {
    return this.blueprint.catalog.byName.has(power);
  }

  takesContext(power: string): boolean {
    const definition = this.definitions[power];
    return typeof definition === "function" && takesArguments(definition as Definition);
  }

  value(power: string, context: readonly unknown[]): unknown {
    const slot = this.slot(power);
    const takes = this.takesContext(power);
    return this.given(slot, takes ? context : []).given;
  }

  passes(check: string, record: Row): boolean {
    return (this.instance as Record<string, (record: Row) => boolean>)[check]?.(record) === true;
  }

  #modelSlot(table: Table, write?: Write): Slot | undefined {
    return modelSlot(this.blueprint.catalog, nameForModel(table.name, write && ADJECTIVES[write]));
  }

  withholds(table: Table, write?: Write): boolean {
    const slot = this.allows && this.#modelSlot(table, write);
    return slot !== undefined && this.allows?.(slot) === false;
  }

  scopeFor(table: Table, write?: Write): ScopeState | null | undefined {
    const slot = this.#modelSlot(table, write);
    return slot && scopeOfModel(slot, table, this.given(slot, []).given);
  }

  get checksReferences(): boolean {
    return this.blueprint.checkReferences === true;
  }

  definedFor(table: Table, write?: Write): ScopeState | null | undefined {
    const slot = this.#modelSlot(table, write);
    return slot && scopeOfModel(slot, table, this.written(slot, []).written);
  }

  fieldRules(table: Table): FieldRules | undefined {
    const known = (this.#rules ??= new Map());
    if (!known.has(table)) known.set(table, this.#findFieldRules(table));
    return known.get(table) as FieldRules | undefined;
  }

  #findFieldRules(table: Table): FieldRules | undefined {
    const { byName } = this.blueprint.catalog;
    const slot = byName.get(policyName(table));
    if (slot) {
      const { written, rules } = this.written(slot, []);
      if (!written) return rulesOf(table, []);
      refuseWidened(this, { more: rules?.widenedBy });
      return readPolicy(written)?.table === table
        ? rules
        : refuse(slot, `must return ${table.name}.fields()`);
    }
    if (!this.#hasSoughtPolicies) this.#refuseStrayPolicies();
    return undefined;
  }

  /** On a power of its own, so that this one remembers nothing that it was not asked. */
  #refuseStrayPolicies(): void {
    let scratch: Runtime | undefined;
    this.#hasSoughtPolicies = refuseStrayPolicies(this.blueprint.catalog, (slot) => {
      const [definition, cell] = [this.definitions[slot.name], this.cells[slot.index]];
      if (typeof definition !== "function" || definition.length > 0) return definition;
      if (cell?.status === "done") return cell.written;
      return (scratch ??= new Runtime(this.owner, this.blueprint, this.definitions)).run(slot, []);
    });
  }

  report(power: string, outcome: boolean, table?: Table, record?: Row): void {
    if (!decisions?.hasSubscribers) return;
    decisions.publish({
      power,
      outcome: outcome ? "granted" : "denied",
      model: table?.name,
      key: table && record && idOf(table, record),
      instance: this.instance,
    } satisfies Decision);
  }
}
