import type { Project } from "../../project/project.js";
import { type Node, isFunction, lastName, methodCall, unwrap } from "../../syntax/nodes.js";
import { step } from "../../resolve/step.js";
import type { Reference } from "../../resolve/reference.js";
import { type Dialect, VERBS, isPath, matchesPath, methodsOf, pathOf, stackOf } from "./dialect.js";
import { option } from "./fastify.js";

/** The arguments of the call to `name` that an expression stands for. */
function argumentsOf(project: Project, node: Node | undefined, name: string): readonly Node[] | undefined {
  let reference: Reference | undefined = node && { node, path: [] };
  for (let steps = 0; reference && steps < 12; steps++) {
    if ("node" in reference && reference.node.type === "CallExpression" && reference.path.length === 0) {
      return lastName(reference.node) === name ? reference.node.arguments : undefined;
    }
    [reference] = step(project, reference).values;
  }
  return undefined;
}

/** `.get("/a", f).post(g)`: a link without a path has the path of the one before it. */
function earlierPath(project: Project, receiver: Node): Node | undefined {
  for (let link = methodCall(unwrap(receiver)); link; link = methodCall(unwrap(link.receiver))) {
    if (VERBS.has(link.method) && isPath(project, link.call.arguments[0])) return link.call.arguments[0];
  }
  return undefined;
}

export const hono: Dialect = {
  framework: "hono",
  packages: /^(?:hono(?:\/(?:tiny|quick|factory|hono-base))?|@hono\/zod-openapi)$/,
  notRouters: /^(?:Context|HonoRequest)\(\)/,
  route(project, { call, method, receiver }) {
    const [first, ...rest] = call.arguments;
    const expand = (nodes: readonly Node[]): Node[] =>
      stackOf(nodes).flatMap((item) => argumentsOf(project, item, "createHandlers") ?? item);
    if (method === "openapi" && rest[0]) {
      const route = argumentsOf(project, first, "createRoute")?.[0] ?? first;
      const path = option(project, route, "path");
      return {
        method: methodsOf(project, option(project, route, "method")),
        path: pathOf(project, path ?? first),
        stack: [...stackOf([option(project, route, "middleware")]), rest[0]],
      };
    }
    if (method === "on" && rest.length > 1) {
      return {
        method: methodsOf(project, first),
        path: pathOf(project, rest[0]),
        stack: expand(rest.slice(1)),
      };
    }
    if (!VERBS.has(method) || !first) return undefined;
    const isPathless =
      isFunction(first) ||
      first.type === "SpreadElement" ||
      first.type === "CallExpression" ||
      (rest.length === 0 && !isPath(project, first));
    if (!isPathless && rest.length === 0) return undefined;
    return {
      method: method.toUpperCase(),
      path: pathOf(project, isPathless ? earlierPath(project, receiver) : first),
      stack: expand(isPathless ? call.arguments : rest),
    };
  },
  covers: (pattern, path) => pattern === "" || matchesPath(pattern, path, false, true),
};
