import { CONVENTIONS } from "../../catalog/conventions.js";
import { HOOKS, VERBS } from "../../catalog/route-words.js";
import { ROUTER_PACKAGES } from "../../catalog/servers.js";
import { valueOf } from "../../resolve/trace.js";
import { isFunction } from "../../syntax/nodes.js";
import { matchesPath } from "../paths.js";
import { methodsOf, option, pathOf, stackOf } from "../values.js";
import type { Dialect } from "./dialect.js";

export const fastify: Dialect = {
  framework: "fastify",
  packages: ROUTER_PACKAGES.fastify,
  calls: { use: CONVENTIONS.express, own: CONVENTIONS.fastifyHook, handler: CONVENTIONS.fastifyHandler },
  notRouters: /^Fastify(?:Request|Reply)\(\)/,
  route(project, { call, method }) {
    const [first, second, third] = call.arguments;
    const isFull = method === "route";
    if (isFull ? second : !VERBS.has(method) || !second) return undefined;
    const options = isFull ? first : second;
    const handler = third ?? option(project, options, "handler") ?? (isFull ? undefined : second);
    if (!handler) return undefined;
    const hooks = new Map(
      (isFunction(options) ? [] : HOOKS).flatMap((name) =>
        stackOf([option(project, options, name)]).map((node) => [node, name] as const),
      ),
    );
    // Options that are computed, as by `guarded({ schema })`, may themselves be the guard.
    const computed = third && !valueOf(project, second) ? [second] : [];
    return {
      method: isFull ? methodsOf(project, option(project, options, "method")) : method.toUpperCase(),
      path: pathOf(
        project,
        isFull ? (option(project, options, "url") ?? option(project, options, "path")) : first,
      ),
      stack: [...hooks.keys(), ...stackOf(computed), handler],
      options: options === handler ? undefined : options,
      hooks,
    };
  },
  covers: (pattern, path) => matchesPath(pattern, path, true),
};
