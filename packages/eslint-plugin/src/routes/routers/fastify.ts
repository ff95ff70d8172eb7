import { hasOpenOption } from "../../checks/opt-outs.js";
import type { Project } from "../../project/project.js";
import { type Node, isFunction, keyName } from "../../syntax/nodes.js";
import { valueOf } from "../../resolve/trace.js";
import { type Dialect, VERBS, matchesPath, methodsOf, pathOf, stackOf } from "./dialect.js";

/** The hooks that run before the handler, in their order. */
export const HOOKS = ["onRequest", "preParsing", "preValidation", "preHandler"];

/** An option of a route, looking through constants and spreads. */
export function option(
  project: Project,
  options: Node | undefined,
  name: string,
  depth = 0,
): Node | undefined {
  const object = valueOf(project, options);
  if (object?.type !== "ObjectExpression" || depth > 4) return undefined;
  for (const item of object.properties.toReversed()) {
    const value =
      item.type === "SpreadElement"
        ? option(project, item.argument, name, depth + 1)
        : keyName(item) === name && item.value;
    if (value) return value;
  }
  return undefined;
}

export const fastify: Dialect = {
  framework: "fastify",
  packages: /^(?:fastify(?:-plugin|-type-provider-\w+|-zod-openapi)?|@fastify\/type-provider-[\w-]+)$/,
  notRouters: /^Fastify(?:Request|Reply)\(\)/,
  route(project, { call, method }) {
    const [first, second, third] = call.arguments;
    const isFull = method === "route";
    if (isFull ? second : !VERBS.has(method) || !second) return undefined;
    const options = isFull ? first : second;
    const handler = third ?? option(project, options, "handler") ?? (isFull ? undefined : second);
    if (!handler) return undefined;
    const hooks = isFunction(options) ? [] : HOOKS.map((name) => option(project, options, name));
    // Options that are computed, as by `guarded({ schema })`, may themselves be the guard.
    const computed = third && !valueOf(project, second) ? [second] : [];
    return {
      method: isFull ? methodsOf(project, option(project, options, "method")) : method.toUpperCase(),
      path: pathOf(
        project,
        isFull ? (option(project, options, "url") ?? option(project, options, "path")) : first,
      ),
      stack: [...stackOf([...hooks, ...computed]), handler],
      optsOut: !isFunction(options) && hasOpenOption(project, option(project, options, "config")),
    };
  },
  covers: (pattern, path) => matchesPath(pattern, path, true),
};
