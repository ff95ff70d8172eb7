import type { Project } from "../project/project.js";
import { controllers } from "./controllers.js";
import { graphql } from "./graphql.js";
import type { Handler } from "./route.js";
import { nest } from "./nest.js";
import { next } from "./next.js";
import { routes } from "./routers/index.js";
import { trpc } from "./trpc.js";

const RECOGNISERS = [routes, controllers, nest, next, trpc, graphql];

const SIGNS_OF_HANDLERS = new RegExp(
  [
    String.raw`\.\s*(?:all|del|delete|get|head|options|patch|post|put|on|openapi|route|controller|query|mutation|subscription)\s*[(<?]`,
    String.raw`\]\s*\(|@[\w.]+\(|use server|\b(?:Root)?(?:Query|Mutation|Subscription)`,
    String.raw`(?:\b|_)(?:res|resp|response|reply|rep)\s*[,:)]|Re(?:sponse|ply)\b|\b(?:c|ctx)\.`,
  ].join("|"),
);

/** Rules out, by its name and text alone, a file that neither declares nor exports handlers. */
export function mayHoldHandlers(path: string, text: string): boolean {
  return /route\.\w+$|pages[\\/]api/.test(path) || SIGNS_OF_HANDLERS.test(text);
}

/** The handlers that the project's file declares, in source order. */
export function findHandlers(project: Project): Handler[] {
  const handlers = RECOGNISERS.flatMap((recognise) => recognise(project));
  return handlers.sort((left, right) => left.node.range[0] - right.node.range[0]);
}
