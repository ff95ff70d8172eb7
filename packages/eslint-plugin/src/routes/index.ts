import { PLACES_OF_HANDLERS, SIGNS_OF_HANDLERS } from "../catalog/route-words.js";
import type { Project } from "../project/project.js";
import { controllers } from "./controllers.js";
import { next } from "./files/next.js";
import { nuxt } from "./files/nuxt.js";
import { reactRouter } from "./files/react-router.js";
import { sveltekit } from "./files/sveltekit.js";
import { graphql } from "./graphql.js";
import { nest } from "./nest/index.js";
import { procedures } from "./procedures.js";
import type { Route } from "./route.js";
import { routers } from "./routers/index.js";
import { tanstack } from "./tanstack.js";

const RECOGNISERS = [
  routers,
  controllers,
  nest,
  procedures,
  next,
  reactRouter,
  sveltekit,
  nuxt,
  tanstack,
  graphql,
];

/** Rules out, by its name and text alone, a file that neither declares nor exports handlers. */
export function mayHoldHandlers(path: string, text: string): boolean {
  return PLACES_OF_HANDLERS.test(path) || SIGNS_OF_HANDLERS.test(text);
}

/** The routes that the project's file declares, in source order. */
export function findRoutes(project: Project): Route[] {
  const routes = RECOGNISERS.flatMap((recognise) => recognise(project));
  // A procedure that is also exported as a server action is one route.
  const isRepeated = (route: Route): boolean =>
    route.method === "action" &&
    route.framework === "next" &&
    routes.some((other) => other.node === route.node && other.framework !== "next");
  return routes
    .filter((route) => !isRepeated(route))
    .sort((left, right) => left.node.range[0] - right.node.range[0]);
}
