import { UsageError } from "../base/errors.js";
import { isPlainObject } from "../base/objects.js";
import { sharedWeakMap } from "../base/shared.js";
import { itemSlot, type Slot } from "../power/catalog.js";
import type { PowerFactory, PowerOf } from "../power/factory-type.js";
import { runtimeOf } from "../power/instance.js";
import type { PowerInstance } from "../power/instance-type.js";
import { Runtime } from "../power/runtime.js";

/** What `defineTokenScopes` returns. */
export interface TokenScopes<Definitions, Scope extends string> {
  readonly names: readonly Scope[];
  /** A power that grants only what `power` does and one of these scopes names. A scope that is not defined names nothing. */
  narrow(power: PowerOf<Definitions>, scopes: readonly string[]): PowerInstance<Definitions>;
}

interface Bounds {
  readonly scopes: readonly string[];
  /** Absent for a power that was narrowed with no token. */
  audience?: string | null;
}

const heldTo = sharedWeakMap<Runtime, Bounds>("tokenBounds");

/** What a narrowed power is held to, or `undefined` for any other. */
export function boundsOf(power: unknown): Bounds | undefined {
  return heldTo.get(runtimeOf(power));
}

/** The definitions that a name in a scope stands for: none, where this user's definitions lack it. */
function slotsNamed({ blueprint: { catalog }, definitions }: Runtime, name: string): Slot[] {
  const slot = catalog.byName.get(name);
  if (!slot) return [];
  const check = itemSlot(catalog, slot);
  const arity = (each: Slot): number =>
    (definitions[each.name] as { length?: number } | undefined)?.length ?? 0;
  // A hand-written check of a power's items goes with that power. `admin?` with no item is no check of `admins`.
  return arity(check) > arity(slot) ? [slot, check] : [slot];
}

/**
 * Says which powers each of a token's scopes stands for.
 *
 * @example
 * const scopes = defineTokenScopes(Power, { "notes:read": ["notes"], "notes:write": ["creatableNotes", "updatableNotes"] });
 * scopes.narrow(power, ["notes:read"])["updatableNotes?"](); // false
 */
export function defineTokenScopes<Definitions, Scope extends string>(
  Power: Pick<PowerFactory<[], Definitions>, "with">,
  map: { readonly [Name in Scope]: readonly NoInfer<keyof Definitions & string>[] },
): TokenScopes<Definitions, Scope> {
  if (!isPlainObject(map) || !Object.values(map).every(Array.isArray)) {
    throw new UsageError(
      'defineTokenScopes takes the power factory and lists of powers: { "notes:read": ["notes"] }.',
    );
  }
  const powers = new Map(Object.entries<readonly string[]>(map).map(([scope, names]) => [scope, [...names]]));

  return {
    names: [...powers.keys()] as Scope[],
    narrow(power, scopes) {
      const outer = runtimeOf(power);
      if (outer.owner !== Power) throw new UsageError("This power was made by another definePower.");
      if (!Array.isArray(scopes)) throw new UsageError("narrow takes a list of scopes.");
      const slots = (scopes as string[])
        .flatMap((scope) => powers.get(scope) ?? [])
        .flatMap((name) => slotsNamed(outer, name));
      const allowed = new Set(slots);
      const narrowed = new Runtime(
        Power,
        outer.blueprint,
        outer.definitions,
        (slot) => allowed.has(slot) && outer.allows?.(slot) !== false,
      );
      const before = heldTo.get(outer);
      const kept = (scopes as string[]).filter((scope) => before?.scopes.includes(scope) !== false);
      heldTo.set(narrowed, { ...before, scopes: kept });
      // The same definitions, so the same type.
      return narrowed.instance as PowerInstance<Definitions>;
    },
  };
}
