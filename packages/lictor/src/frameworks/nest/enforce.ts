import type { DynamicModule, OnModuleInit } from "@nestjs/common";
import { ModulesContainer } from "@nestjs/core";
import { refuseUnguarded } from "../../guard/errors.js";
import { guardsOn } from "./decorations.js";
import { kindOf, methodsOf, resolverKindOf } from "./handlers.js";
import { classesIn, prepareAll, requireWorking } from "./start-up.js";

function check(modules: ModulesContainer): void {
  const routed = new Set<unknown>(
    [...modules.values()].flatMap(({ controllers }) =>
      [...controllers.values()].map(({ metatype }) => metatype),
    ),
  );
  const classes = [...classesIn(modules)];
  const actions = classes.flatMap(([controller, inTime]) => {
    requireWorking(controller, { inTime });
    for (const guard of guardsOn(controller)) guard.describe(controller);
    return methodsOf(controller).flatMap(([name, method]) => {
      const isRoute = kindOf(controller, name, method) === "route" && routed.has(controller);
      const isResolver = resolverKindOf(controller, name, method) !== undefined;
      if (!isRoute && !isResolver) return [];
      const isGuarded = guardsOn(controller, method).length > 0;
      return [{ name: `${controller.name}.${name}`, isRoute, isResolver, isGuarded }];
    });
  });
  const controllers = classes.map(([controller]) => controller);
  for (const guard of guardsOn(...controllers)) guard.refuseSlips(controllers);
  // An application that guards routes and no resolver at all checks its resolvers in some other way.
  const guarded = actions.filter(({ isGuarded }) => isGuarded);
  const routesOnly = guarded.length > 0 && !guarded.some(({ isResolver }) => isResolver);
  const bare = actions.filter(({ isGuarded, isRoute }) => !isGuarded && (isRoute || !routesOnly));
  refuseUnguarded(bare.map(({ name }) => name));
}

export function enforcingModule(): DynamicModule {
  return {
    // eslint-disable-next-line @typescript-eslint/no-extraneous-class -- Nest identifies a module by a class
    module: class LictorModule {},
    providers: [
      {
        provide: Symbol("enforce"),
        inject: [ModulesContainer],
        useFactory: (modules: ModulesContainer): OnModuleInit => {
          prepareAll(modules);
          return { onModuleInit: () => check(modules) };
        },
      },
    ],
  };
}
