import { createParamDecorator } from "@nestjs/common";
import { UsageError } from "../../base/errors.js";
import { buildGuard } from "../../guard/create.js";
import { Gate, type GuardOptions } from "../../guard/gate.js";
import type { Factory } from "../../guard/guard-type.js";
import { checksOf, mark } from "../../guard/inspect.js";
import { extended, planOfNamed, requireKnownActions } from "../../guard/plan.js";
import { callOf } from "./call.js";
import { Decorations } from "./decorations.js";
import { enforcingModule } from "./enforce.js";
import { awaiting, isWrapped } from "./field-resolvers.js";
import { givenAs, givenTo } from "./given.js";
import type { Guard } from "./guard-type.js";
import { actionsOf, type Controller } from "./handlers.js";
import { noteWritten, restoreGuards } from "./replaced.js";
import { watch } from "./start-up.js";
import { wouldAllow } from "./would-allow.js";

export type { Guard } from "./guard-type.js";

function scopeFrom(guard: Decorations, name = "scope"): ParameterDecorator {
  return createParamDecorator((_data, context) =>
    isWrapped(context.getHandler())
      ? awaiting(name, guard)
      : givenAs(name, guard, givenTo.get(callOf(context).identity)),
  )();
}

/**
 * Makes the decorators and module of a NestJS application from a function that returns a request's power.
 *
 * @example
 * const guard = createGuard((req: { user: Account }) => Power(req.user));
 */
export function createGuard<Definitions, Request extends object>(
  factory: Factory<Request, Definitions>,
  options?: GuardOptions<Request>,
): Guard<Definitions, Request> {
  const gate = new Gate("req", factory, options);
  const decorations = new Decorations(gate);

  const decorated = (controller: Controller): Controller => {
    watch(controller);
    return mark(controller, (type) => {
      restoreGuards(type);
      return decorations.describe(type);
    });
  };

  return buildGuard(gate, {
    single: (unnamed) =>
      function decorate(prototype: object, name: string, descriptor?: PropertyDescriptor): void {
        if (
          typeof descriptor?.value !== "function" ||
          typeof prototype === "function" ||
          typeof name !== "string"
        )
          throw new UsageError(
            "This guard is for a method of an instance. On a class, use guard.controller.",
          );
        const checks = checksOf(decorate)?.checks ?? [];
        const plan = checks.length > 0 ? planOfNamed(checks, name) : unnamed;
        decorations.addToMethod(descriptor.value as object, plan);
        noteWritten(prototype, name, decorations, plan);
        decorated(prototype.constructor);
      },
    members: (_single, inherited) => ({
      controller:
        (...given: unknown[]) =>
        (controller: Controller & CallableFunction, member?: unknown) => {
          if (member !== undefined)
            throw new UsageError('guard.controller is for a class. On a method, use guard("name").');
          const checks = extended(inherited, given.length > 0 ? given[0] : {});
          const actions = [...actionsOf(controller).keys()];
          // A base class with no routes of its own may name those of its subclasses.
          if (actions.length > 0) requireKnownActions(checks, actions, inherited.length);
          decorations.addToClass(decorated(controller), checks);
        },
      scope: (name?: string) => scopeFrom(decorations, name),
      wouldAllow: (request: never, target: unknown, ...rest: unknown[]) =>
        wouldAllow(decorations, request, target, rest),
      enforce: enforcingModule,
    }),
  });
}
