/**
 * Nest runs no interceptor for a field resolver unless the application asks it to. So such a method is wrapped, and
 * learns of its call through one more parameter.
 */
import { createParamDecorator } from "@nestjs/common";
import { type Call, callOf, resolverCall } from "./call.js";
import { guardsOn } from "./decorations.js";
import { type Given, givenAs, withGiven } from "./given.js";
import { type Controller, metadata, type Method, replaceMethod } from "./handlers.js";

const WRAPPED = Symbol.for("lictor.nest.wrapped");

/** Where that parameter goes: past any that the method, or a subclass's override of it, declares. */
const SLOT = 31;

/** Stands for an argument that only the guards can give. It is a function so that pipes leave it alone. */
type Awaiting = ((given: Given) => unknown) & { readonly [WRAPPED]: true };

export function isWrapped(method: object): boolean {
  return metadata.getMetadata(WRAPPED, method) === true;
}

export function awaiting(name: string, guard: object): Awaiting {
  return Object.assign((given: Given) => givenAs(name, guard, given), { [WRAPPED]: true as const });
}

function filledIn(argument: unknown, given: Given): unknown {
  return typeof argument === "function" && WRAPPED in argument ? (argument as Awaiting)(given) : argument;
}

/** A method with no parameter decorators gets GraphQL's own arguments. Nothing if Nest is not the caller, as in a unit test. */
function callIn(args: readonly unknown[]): Call | undefined {
  if (args.length > SLOT) return (args[SLOT] as () => Call)();
  const last = args.at(-1);
  return typeof last === "object" && last && "parentType" in last ? resolverCall(args) : undefined;
}

export function wrapFieldResolver(controller: Controller, name: string, method: Method): void {
  const guarded: Method = function (...args) {
    const call = callIn(args);
    if (!call) return method.apply(this, args);
    const own =
      args.length > SLOT
        ? args.slice(0, args.findLastIndex((arg, at) => at < SLOT && arg !== undefined) + 1)
        : args;
    // The class of `this` may be a subclass, with checks of its own.
    const guards = guardsOn(this.constructor, guarded);
    const next = (index: number, given: Given): unknown => {
      const guard = guards[index];
      if (!guard)
        return method.apply(
          this,
          own.map((argument) => filledIn(argument, given)),
        );
      const plan = guard.planToRun(this.constructor, guarded);
      return plan
        ? guard.run(plan, call, (more) => next(index + 1, withGiven(given, guard, more)))
        : next(index + 1, given);
    };
    return next(0, new Map());
  };
  replaceMethod(controller, name, guarded);
  metadata.defineMetadata(WRAPPED, true, guarded);
  if (metadata.getMetadata("__routeArguments__", controller, name))
    createParamDecorator((_data, context) => () => callOf(context))()(controller.prototype, name, SLOT);
}
