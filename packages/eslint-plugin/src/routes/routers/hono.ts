import { CONVENTIONS } from "../../catalog/conventions.js";
import { VERBS } from "../../catalog/route-words.js";
import { ROUTER_PACKAGES } from "../../catalog/servers.js";
import type { Project } from "../../project/project.js";
import { type Node, isFunction, lastName, methodCall, unwrap } from "../../syntax/nodes.js";
import { matchesPath } from "../paths.js";
import { callBehind, isPath, methodsOf, option, pathOf, stackOf } from "../values.js";
import type { Dialect } from "./dialect.js";

/** The arguments of the call to `name` that an expression stands for. */
function argumentsOf(project: Project, node: Node | undefined, name: string): readonly Node[] | undefined {
  const call = callBehind(project, node);
  return call && lastName(call) === name ? call.arguments : undefined;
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
  packages: ROUTER_PACKAGES.hono,
  calls: { use: CONVENTIONS.context, own: CONVENTIONS.context, handler: CONVENTIONS.contextHandler },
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
