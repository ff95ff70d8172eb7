import { UsageError } from "../base/errors.js";
import { isEqual } from "../base/objects.js";
import { checksOf, type Guarded } from "../guard/inspect.js";
import { type Declared, type Step, stepsIfMapped } from "../guard/plan.js";
import type { Definition } from "../power/arguments.js";
import { runtimeOf } from "../power/instance.js";

/** What Vitest and Jest both expect of a matcher. */
interface Outcome {
  readonly pass: boolean;
  readonly message: () => string;
}

/** The options of a guard as a test states them. `context: true` stands for any loader. */
export type ExpectedCheck = Omit<Declared, "context"> & { readonly context?: boolean };

/**
 * The matchers' types, to add to your test runner's.
 *
 * @example
 * interface Assertion extends LictorMatchers<void> { toBe(expected: unknown): void }
 */
export interface LictorMatchers<Result = void> {
  /** `power["name?"](...args)` is true. The name may be a singular, with its context and item. */
  toGrant(name: string, ...args: unknown[]): Result;
  /** `power["name?"](...args)` is false. */
  toDeny(name: string, ...args: unknown[]): Result;
  /** A controller, guard or shared guard was declared with exactly this name or these options; or, given an action, demands this power for it. */
  toCheckPower(expected: string | ExpectedCheck, action?: string): Result;
}

/** It throws for an unknown name, so that a misspelt power cannot pass as denied. */
function answers(power: unknown, name: string, args: unknown[], expected: boolean): Outcome {
  const granted =
    (runtimeOf(power).instance as Record<`${string}?`, Definition>)[`${name}?`]?.(...args) === true;
  return {
    pass: granted === expected,
    message: () => `Expected the power to ${granted ? "deny" : "grant"} ${name}, and it does not.`,
  };
}

/** Lists are compared without their order, and loaders by whether there are any. */
function comparable({ context, observe, only, except, ...rest }: Declared | ExpectedCheck): object {
  const lists = { ...(only && { only: only.toSorted() }), ...(except && { except: except.toSorted() }) };
  return { ...rest, ...lists, ...(context && { context: true }), ...(observe && { observe }) };
}

/** A shared guard has no actions yet, so it is asked what it would demand of this one. */
function stepsOf({ plans, checks }: Guarded, action: string | undefined): readonly Step[] | undefined {
  return plans.size === 0 && action !== undefined ? stepsIfMapped(checks, action) : plans.get(action)?.steps;
}

function checksPower(subject: unknown, expected: string | ExpectedCheck, action?: string): Outcome {
  const guarded = checksOf(subject);
  if (!guarded) throw new UsageError("toCheckPower expects a controller or guard made by createGuard.");
  const steps = stepsOf(guarded, action);
  if (action !== undefined && !steps)
    throw new UsageError(`The controller has no guarded action named ${action}.`);
  const wanted = comparable(typeof expected === "string" ? { power: expected } : expected);
  const found =
    typeof expected === "string" && steps
      ? steps.map(({ power }) => ({ power }))
      : guarded.checks.map(comparable);
  const pass = found.some((check) => isEqual(check, wanted));
  return {
    pass,
    message: () =>
      `Expected it ${pass ? "not " : ""}to check ${JSON.stringify(wanted)}. It checks ${JSON.stringify(found)}.`,
  };
}

/**
 * Matchers for Vitest and Jest.
 *
 * @example
 * expect.extend(matchers);
 */
export const matchers = {
  toGrant: (power: unknown, name: string, ...args: unknown[]): Outcome => answers(power, name, args, true),
  toDeny: (power: unknown, name: string, ...args: unknown[]): Outcome => answers(power, name, args, false),
  toCheckPower: (subject: unknown, expected: string | ExpectedCheck, action?: string): Outcome =>
    checksPower(subject, expected, action),
};
