import type { DynamicModule } from "@nestjs/common";
import type {
  And,
  Check,
  Declaration,
  GuardBase,
  NextLoaders,
  SoundDeclaration,
} from "../../guard/guard-type.js";
import type { PowerName } from "../../power/result-type.js";

interface Args<Request> {
  readonly req: Request;
  /** On a GraphQL resolver, the object whose field this is. */
  readonly parent?: unknown;
  /** On a GraphQL resolver, the field's arguments. */
  readonly args?: Readonly<Record<string, unknown>>;
}

/** What `createGuard` returns. */
export interface Guard<Definitions, Request, Checks extends readonly unknown[] = []> extends Omit<
  GuardBase<Definitions, Request>,
  "wouldAllow"
> {
  /** Lets a method run only if the power is granted, after any checks of its class. */
  <
    const Options extends Check<PowerName<Definitions>>,
    Context extends NextLoaders<Definitions, Checks, Args<Request>>,
  >(
    check: SoundDeclaration<Definitions, Checks, Options, Context>,
  ): MethodDecorator;

  /** A guard that makes this check before its own: for sharing one, and for nested resources. */
  with<
    const Options extends Check<PowerName<Definitions>>,
    Context extends NextLoaders<Definitions, Checks, Args<Request>>,
  >(
    check: Declaration<Options, Context>,
  ): Guard<Definitions, Request, And<Checks, Options, Context>>;

  /** Guards every route or resolver of a class, and of its subclasses. An action is a method's name. */
  controller<
    const Options extends Check<PowerName<Definitions>>,
    Context extends NextLoaders<Definitions, Checks, Args<Request>>,
  >(
    check: Declaration<Options, Context>,
  ): ClassDecorator;

  /** The same, for a shared guard's class that has no check of its own. */
  controller(): ClassDecorator;

  /** Marks a method as needing no power, whatever its class checks. */
  skip(reason: string): MethodDecorator;

  /** Passes the action's scope to a parameter: `scope`, or the one named with `as`, or `"power"` or `"context"`. */
  scope(name?: string): ParameterDecorator;

  /** A module to import. It stops the application from starting if a route or resolver has neither a guard nor `skip`. */
  enforce(): DynamicModule;

  /** Whether a controller's action would be allowed for this request, and for a record if one is given. */
  wouldAllow<Controller>(
    request: Request,
    controller: abstract new (...args: never) => Controller,
    action: keyof Controller,
    ...record: [record?: object]
  ): Promise<boolean>;
}
