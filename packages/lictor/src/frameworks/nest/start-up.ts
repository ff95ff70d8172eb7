import { Inject } from "@nestjs/common";
import { ModulesContainer } from "@nestjs/core";
import { UsageError } from "../../base/errors.js";
import { type Decorations, guardsOn } from "./decorations.js";
import { isWrapped, wrapFieldResolver } from "./field-resolvers.js";
import {
  actionsOf,
  type Controller,
  interceptorsOn,
  isGraphqlType,
  isMeantForActions,
  kindOf,
  type Method,
  methodsOf,
  replaceMethod,
  resolverKindOf,
  setInterceptors,
} from "./handlers.js";
import { resuming } from "./interceptor.js";
import { guardOwnMethods, restoreGuards } from "./replaced.js";

function cannotWork(place: string): UsageError {
  return new UsageError(
    `The guard on ${place} would never run: guards work on HTTP routes and GraphQL resolvers. ` +
      "Anywhere else, make the power yourself and call its ! checks.",
  );
}

/** Whether any of these guards demands a power of a method. A skip does not. */
function isChecked(
  guards: readonly Decorations[],
  controller: Controller,
  name: string,
  method: Method,
): boolean {
  return guards.some((guard) => guard.planOf(controller, name, method)?.steps.length);
}

/** The methods that seem guarded and are not. A class's guard speaks for its handlers, and not for its helpers. */
function misplacedIn(controller: Controller): [string, Method][] {
  const actions = actionsOf(controller);
  return methodsOf(controller).filter(([name, method]) => {
    if (actions.has(name)) return false;
    const isMessage = kindOf(controller, name, method) === "message";
    const guards = isMessage ? guardsOn(controller, method) : guardsOn(method);
    return isChecked(guards, controller, name, method);
  });
}

function unwrappedIn(controller: Controller): [string, Method][] {
  return methodsOf(controller).filter(
    ([name, method]) =>
      resolverKindOf(controller, name, method) === "field" &&
      guardsOn(controller, method).length > 0 &&
      !isWrapped(method),
  );
}

/** Only where another interceptor comes before a guard's, so that other routes pay nothing. */
function addBackstops(controller: Controller, method: Method): void {
  const guards = guardsOn(controller, method).map(({ interceptors }) => interceptors);
  for (const { guarding, backstop } of guards) {
    const all = [...interceptorsOn(controller), ...interceptorsOn(method)];
    const first = all
      .slice(0, all.indexOf(guarding))
      .find((each) => !guards.some((own) => Object.values(own).includes(each)));
    if (!first) continue;
    const target = interceptorsOn(controller).includes(first) ? controller : method;
    setInterceptors(target, [backstop, ...interceptorsOn(target)]);
  }
}

/** Only where another interceptor comes last. */
function addResuming(controller: Controller, method: Method): void {
  const guards = guardsOn(controller, method);
  const own = interceptorsOn(method).filter((each) => each !== resuming);
  const last = own.at(-1) ?? interceptorsOn(controller).at(-1);
  if (guards.length > 0 && !guards.some(({ interceptors }) => interceptors.guarding === last))
    setInterceptors(method, [...own, resuming]);
}

/** Does what had to wait for the class's other decorators. */
function prepare(controller: Controller): void {
  restoreGuards(controller);
  for (const [name, method] of unwrappedIn(controller)) wrapFieldResolver(controller, name, method);
  for (const method of actionsOf(controller).values()) {
    addBackstops(controller, method);
    addResuming(controller, method);
  }
}

/** Each class of the application, and whether Nest constructs it. */
export function classesIn(modules: ModulesContainer): Map<Controller, boolean> {
  const classes = new Map<Controller, boolean>();
  for (const { controllers, providers } of modules.values()) {
    for (const { metatype, inject, instance } of [...controllers.values(), ...providers.values()]) {
      const isConstructed = Boolean(metatype && !inject);
      const prototype = Object.getPrototypeOf(instance ?? {}) as object | null;
      const type = (isConstructed ? metatype : prototype?.constructor) as Controller | undefined;
      if (type?.prototype) classes.set(type, isConstructed && classes.get(type) !== false);
    }
  }
  return classes;
}

const prepared = new WeakSet<ModulesContainer>();

/** Nest takes the resolvers of a transient class without constructing it, so a subclass can only be found this way. */
export function prepareAll(modules: ModulesContainer): void {
  if (prepared.has(modules)) return;
  prepared.add(modules);
  for (const [controller, isConstructed] of classesIn(modules))
    if (isConstructed && CONSTRUCTED in controller.prototype) prepare(controller);
}

const sound = new WeakSet<Controller>();

/**
 * Throws unless each guard on the class will run. Without `inTime`, Nest may have taken its field resolvers already,
 * and it is too late to wrap them.
 */
export function requireWorking(controller: Controller, { inTime }: { readonly inTime: boolean }): void {
  if (sound.has(controller)) return;
  if (inTime) prepare(controller);
  const [[late] = []] = unwrappedIn(controller);
  if (late) {
    throw new UsageError(
      `${controller.name}.${late} cannot inherit its guard, as Nest does not construct ${controller.name}. ` +
        "Put a guard on that class or method.",
    );
  }
  for (const [name, method] of actionsOf(controller)) {
    const isBoth =
      resolverKindOf(controller, name, method) === "field" && kindOf(controller, name, method) !== "field";
    if (isBoth && isChecked(guardsOn(controller, method), controller, name, method))
      throw new UsageError(
        `${controller.name}.${name} resolves a field and handles something else too, and its guard cannot hold for both. Make it two methods.`,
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
  prepare(controller);
  for (const [name, method] of methodsOf(controller)) {
    const isPlain = kindOf(controller, name, method) === undefined;
    if (isPlain && isChecked(guardsOn(method), controller, name, method)) {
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
    set(this: object, modules: unknown) {
      // A unit test may inject a mock.
      if (modules instanceof ModulesContainer) prepareAll(modules);
      requireWorking(this.constructor, { inTime: true });
      guardOwnMethods(this);
    },
  });
  // Nest sets an injected property as soon as it has made an instance.
  Inject(ModulesContainer)(prototype, CONSTRUCTED);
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
