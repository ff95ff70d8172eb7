import type { DynamicModule, OnModuleInit } from "@nestjs/common";
import { ModulesContainer } from "@nestjs/core";
import { refuseUnguarded } from "../../guard/errors.js";
import { type Decorations, guardsOn } from "./decorations.js";
import { actionsOf, type Controller, kindOf } from "./handlers.js";
import { requireWorking } from "./start-up.js";

/** Each class of the application, and whether Nest constructs it. */
function classesIn(modules: ModulesContainer): Map<Controller, boolean> {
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

function check(modules: ModulesContainer, decorations: Decorations): void {
  const routed = new Set<unknown>(
    [...modules.values()].flatMap(({ controllers }) =>
      [...controllers.values()].map(({ metatype }) => metatype),
    ),
  );
  const actions = [...classesIn(modules)].flatMap(([controller, inTime]) => {
    requireWorking(controller, { inTime });
    decorations.describe(controller);
    return [...actionsOf(controller)]
      .map(([name, method]) => ({
        name: `${controller.name}.${name}`,
        isRoute: kindOf(controller, name, method) === "route",
        isGuarded: guardsOn(controller, method).length > 0,
      }))
      .filter(({ isRoute }) => !isRoute || routed.has(controller));
  });
  // An application that guards routes and no resolver at all checks its resolvers in some other way.
  const guarded = actions.filter(({ isGuarded }) => isGuarded);
  const routesOnly = guarded.length > 0 && guarded.every(({ isRoute }) => isRoute);
  const bare = actions.filter(({ isGuarded, isRoute }) => !isGuarded && (isRoute || !routesOnly));
  refuseUnguarded(bare.map(({ name }) => name));
}

export function enforcingModule(decorations: Decorations): DynamicModule {
  return {
    // eslint-disable-next-line @typescript-eslint/no-extraneous-class -- Nest identifies a module by a class
    module: class LictorModule {},
    providers: [
      {
        provide: Symbol("enforce"),
        inject: [ModulesContainer],
        useFactory: (modules: ModulesContainer): OnModuleInit => ({
          onModuleInit: () => check(modules, decorations),
        }),
      },
    ],
  };
}
