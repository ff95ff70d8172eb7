import { Inject } from "@nestjs/common";
import { Reflector } from "@nestjs/core";
import { UsageError } from "../../base/errors.js";
import { guardsOn } from "./decorations.js";
import { isWrapped, wrapFieldResolver } from "./field-resolvers.js";
import {
  actionsOf,
  type Controller,
  isGraphqlType,
  isMeantForActions,
  kindOf,
  type Method,
  methodsOf,
  replaceMethod,
} from "./handlers.js";

function cannotWork(place: string): UsageError {
  return new UsageError(
    `The guard on ${place} would never run: guards work on HTTP routes and GraphQL resolvers. ` +
      "Anywhere else, make the power yourself and call its ! checks.",
  );
}

/** The methods that seem guarded and are not. A class's guard speaks for its handlers, and not for its helpers. */
function misplacedIn(controller: Controller): [string, Method][] {
  const actions = actionsOf(controller);
  return methodsOf(controller).filter(([name, method]) => {
    if (actions.has(name)) return false;
    const isMessage = kindOf(controller, name, method) === "message";
    const guards = isMessage ? guardsOn(controller, method) : guardsOn(method);
    return guards.some((guard) => guard.planOf(controller, name, method)?.steps.length);
  });
}

function unwrappedIn(controller: Controller): [string, Method][] {
  return methodsOf(controller).filter(
    ([name, method]) =>
      kindOf(controller, name, method) === "field" &&
      guardsOn(controller, method).length > 0 &&
      !isWrapped(method),
  );
}

function wrapFieldResolvers(controller: Controller): void {
  for (const [name, method] of unwrappedIn(controller)) wrapFieldResolver(controller, name, method);
}

const sound = new WeakSet<Controller>();

/**
 * Throws unless each guard on the class will run. Without `inTime`, Nest may have taken its field resolvers already,
 * and it is too late to wrap them.
 */
export function requireWorking(controller: Controller, { inTime }: { readonly inTime: boolean }): void {
  if (sound.has(controller)) return;
  if (inTime) wrapFieldResolvers(controller);
  const [[late] = []] = unwrappedIn(controller);
  if (late) {
    throw new UsageError(
      `${controller.name}.${late} cannot inherit its guard, as Nest does not construct ${controller.name}. ` +
        "Put a guard on that class or method.",
    );
  }
  const [[misplaced] = []] = misplacedIn(controller);
  if (misplaced) throw cannotWork(`${controller.name}.${misplaced}`);
  if (guardsOn(controller).length > 0 && actionsOf(controller).size === 0 && !isMeantForActions(controller))
    throw cannotWork(controller.name);
  sound.add(controller);
}

/** For a class that Nest may never see. Nothing else would report a GraphQL type, so that ends the process. */
function settle(controller: Controller): void {
  if (isGraphqlType(controller)) throw cannotWork(`the GraphQL type ${controller.name}`);
  wrapFieldResolvers(controller);
  for (const [name, method] of methodsOf(controller)) {
    const isPlain = kindOf(controller, name, method) === undefined;
    if (isPlain && guardsOn(method).some((guard) => guard.planOf(controller, name, method)?.steps.length)) {
      replaceMethod(controller, name, () => {
        throw cannotWork(`${controller.name}.${name}`);
      });
    }
  }
}

const CONSTRUCTED = Symbol.for("lictor.nest.constructed");

/** Accessors, so that Nest does not take them for handlers. Subclasses inherit them, decorated or not. */
function addHooks(prototype: object): void {
  Object.defineProperty(prototype, CONSTRUCTED, {
    set(this: object) {
      requireWorking(this.constructor, { inTime: true });
    },
  });
  // Nest sets an injected property as soon as it has made an instance.
  Inject(Reflector)(prototype, CONSTRUCTED);
  // An instance from `useFactory` or `useValue` gets no such property, but it does get these calls.
  for (const hook of ["onModuleInit", "onApplicationBootstrap"].filter((name) => !(name in prototype))) {
    Object.defineProperty(prototype, hook, {
      configurable: true,
      get(this: object) {
        return () => requireWorking(this.constructor, { inTime: false });
      },
      set(this: object, value: unknown) {
        Object.defineProperty(this, hook, { value, writable: true, enumerable: true, configurable: true });
      },
    });
  }
}

const watched = new WeakSet<Controller>();

/** A decorator cannot tell what its method is for, since others may follow it. This sees to the class once they all have. */
export function watch(controller: Controller): void {
  if (watched.has(controller)) return;
  watched.add(controller);
  if (!(CONSTRUCTED in controller.prototype)) addHooks(controller.prototype);
  void Promise.resolve(controller).then(settle);
}
