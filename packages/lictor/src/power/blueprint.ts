import { type Catalog, catalogOf, pluralSlot, type Slot } from "./catalog.js";
import { demand, demandItem, includes } from "./checks.js";
import { Instance, runtimeOf } from "./instance.js";
import { misspellingTrap } from "./misspelling.js";
import type { Blueprint, Runtime } from "./runtime.js";

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** Builds the classes for a list of definition names, so that making one user's power creates no methods at all. */
export function blueprintOf(names: readonly string[]): Blueprint {
  const catalog = catalogOf(names);
  return { catalog, Instance: instanceClass(catalog), Self: selfClass(catalog) };
}

function instanceClass(catalog: Catalog): Blueprint["Instance"] {
  const methods: Record<string, Method> = {};
  const addItemChecks = (one: string, slot: () => Slot): void => {
    let known: Slot | undefined;
    methods[`${one}?`] = function (...args): boolean {
      return includes(runtimeOf(this), (known ??= slot()), args);
    };
    methods[`${one}!`] = function (...args): unknown {
      return demandItem(runtimeOf(this), (known ??= slot()), args);
    };
  };

  // Derived names first, so that a name that was written out replaces them.
  for (const one of catalog.bySingular.keys()) addItemChecks(one, () => pluralSlot(catalog, one) as Slot);
  for (const slot of catalog.slots) {
    if (slot.handWritten) {
      addItemChecks(slot.name.slice(0, -1), () => slot);
      continue;
    }
    methods[slot.name] = function (...context): unknown {
      return runtimeOf(this).ask(slot, context);
    };
    methods[`${slot.name}?`] = function (...context): boolean {
      return Boolean(runtimeOf(this).ask(slot, context));
    };
    methods[`${slot.name}!`] = function (...context): unknown {
      return demand(runtimeOf(this), slot, context);
    };
  }

  return withMethods(class Power extends Instance {}, methods);
}

function selfClass({ slots }: Catalog): Blueprint["Self"] {
  const methods: Record<string, Method> = {};
  class Self {
    readonly #runtime: Runtime;

    constructor(runtime: Runtime) {
      this.#runtime = runtime;
    }

    static {
      for (const slot of slots) {
        methods[slot.name] = function (...args): unknown {
          const runtime = (this as Self).#runtime;
          return slot.handWritten ? runtime.run(slot, args) : runtime.sibling(slot, args);
        };
      }
    }
  }
  return withMethods(Self, methods);
}

/** Slips the finished methods in as a prototype, since each one added to a live prototype makes the engine copy it. */
function withMethods<Class extends { readonly prototype: object }>(target: Class, methods: object): Class {
  const trap = misspellingTrap(Object.getPrototypeOf(target.prototype) as object, Object.keys(methods));
  Object.setPrototypeOf(target.prototype, Object.setPrototypeOf(methods, trap) as object);
  return target;
}
