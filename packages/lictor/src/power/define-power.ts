import { UsageError } from "../base/errors.js";
import type { Refuse } from "../base/mistake.js";
import { isPlainObject, type Row } from "../base/objects.js";
import { blueprintOf } from "./blueprint.js";
import type { Abridged } from "./brief-type.js";
import { currentPower, frameOf, withoutPower, withPower } from "./current.js";
import type { DefinitionMistakes } from "./definition-mistakes.js";
import { callFactory } from "./factory-arguments.js";
import type { PowerFactory } from "./factory-type.js";
import { findRuntime, type Instance, wholeModel } from "./instance.js";
import { type Blueprint, Runtime } from "./runtime.js";

/** A factory that gives different users different names gets a blueprint for each list, up to this many. */
const MAX_BLUEPRINTS = 32;

export function requireDefinitions(definitions: unknown): Row {
  if (isPlainObject(definitions)) return definitions;
  throw new UsageError("A power's factory must return an object of definitions, and cannot be async.");
}

/**
 * The options of `definePower`.
 *
 * @example
 * definePower((user: Account) => ({ notes: () => Note.where({ authorId: user.id }) }), { checkReferences: true });
 */
export interface PowerOptions {
  /** A written foreign key must lead to a row in the related model's read power, where it has one. */
  readonly checkReferences?: boolean;
}

/** A misspelt option would quietly check nothing. */
function readOptions(options: unknown = {}): boolean {
  if (isPlainObject(options)) {
    const { checkReferences = false, ...others } = options;
    if (typeof checkReferences === "boolean" && Object.keys(others).length === 0) return checkReferences;
  }
  throw new UsageError("The only option of definePower is { checkReferences: true }.");
}

/**
 * Describes what a user may reach. Each definition gives `notes()`, `notes?` and `notes!`, and a scope, array or Set
 * also gives `note?` and `note!`. Any falsy result denies.
 *
 * @example
 * const Power = definePower((user: Account) => ({
 *   notes: () => Note.where({ OR: [{ authorId: user.id }, { published: true }] }),
 *   dashboard: () => user.admin,
 * }));
 * Power(user)["note?"](note);
 */
export function definePower<Args extends unknown[], Definitions>(
  this: Refuse<DefinitionMistakes<Definitions>>, // Here, an error quotes the mistake without the definitions' type.
  factory: (...args: Args) => Definitions,
  options?: PowerOptions,
): PowerFactory<Args, Abridged<Definitions>> {
  if (typeof factory !== "function")
    throw new UsageError("definePower takes a function: (user) => ({ ... }).");
  const checkReferences = readOptions(options);
  const known: { readonly names: readonly string[]; readonly blueprint: Blueprint }[] = [];

  const blueprintFor = (definitions: Row): Blueprint => {
    for (const entry of known) if (hasNames(definitions, entry.names)) return entry.blueprint;
    const names = Object.keys(definitions);
    const blueprint = { ...blueprintOf(names), checkReferences };
    if (known.push({ names, blueprint }) > MAX_BLUEPRINTS) known.shift();
    return blueprint;
  };

  const Power = (...args: Args): object => {
    const definitions = requireDefinitions(callFactory(factory, args));
    return new Runtime(Power, blueprintFor(definitions), definitions).instance;
  };

  const current = (): Instance => currentPower(Power) as Instance;
  const isUnrestricted = (): boolean => {
    const frame = frameOf(Power);
    return frame !== undefined && !frame.authority;
  };

  const statics = {
    current,
    with(power: unknown, work: () => unknown): unknown {
      const runtime = findRuntime(power);
      if (!runtime || typeof work !== "function") {
        throw new UsageError(
          "Expected a power and a function. Make the user's power first: Power.with(Power(user), fn).",
        );
      }
      if (runtime.owner !== Power) throw new UsageError("This power was made by another definePower.");
      return withPower(power, work);
    },
    without: (...args: unknown[]): unknown => withoutPower(Power, args),
    for(model: unknown, ...args: unknown[]): unknown {
      return isUnrestricted() && wholeModel(model) ? model : current().$for(model, ...args);
    },
    has: (target: unknown, ...args: unknown[]): boolean =>
      isUnrestricted() || current().$has(target, ...args),
    includes: (target: unknown, ...args: unknown[]): boolean =>
      isUnrestricted() || current().$includes(target, ...args),
  };
  // The seam between the methods that the blueprint builds and the names that the types derive.
  return Object.assign(Power, statics) as unknown as PowerFactory<Args, Abridged<Definitions>>;
}

/** Compares without building a list, since it runs on every request. */
function hasNames(definitions: Row, names: readonly string[]): boolean {
  let count = 0;
  for (const name in definitions) if (name !== names[count++]) return false;
  return count === names.length;
}
