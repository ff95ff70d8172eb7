import { CONVENTIONS } from "../../catalog/conventions.js";
import { VERBS } from "../../catalog/route-words.js";
import { ROUTER_PACKAGES } from "../../catalog/servers.js";
import { valueOf } from "../../resolve/trace.js";
import { declarationOf } from "../../syntax/bindings.js";
import { type MethodCall, type Node, isFunction, methodCall, unwrap } from "../../syntax/nodes.js";
import { fileOf } from "../../syntax/source-file.js";
import { matchesPath } from "../paths.js";
import { pathOf, stackOf } from "../values.js";
import type { Dialect } from "./dialect.js";

/** For a link of `router.route(path).all(a).get(b)`: the path, and what the `all` links before it run. */
function routeChain(link: MethodCall): { path: Node; before: Node[] } | undefined {
  const before: Node[] = [];
  for (let node = link.receiver, length = 0; length < 50; length++) {
    const declaration = declarationOf(unwrap(node));
    const earlier = methodCall(unwrap((declaration?.kind === "variable" && declaration.node.init) || node));
    if (!earlier) return undefined;
    const [path, ...others] = earlier.call.arguments;
    if (earlier.method === "route") return path && others.length === 0 ? { path, before } : undefined;
    if (!VERBS.has(earlier.method)) return undefined;
    if (earlier.method === "all") before.unshift(...stackOf(earlier.call.arguments));
    node = earlier.receiver;
  }
  return undefined;
}

export const express: Dialect = {
  framework: "express",
  packages: ROUTER_PACKAGES.express,
  calls: {
    use: CONVENTIONS.express,
    own: CONVENTIONS.express,
    handler: CONVENTIONS.expressHandler,
    param: CONVENTIONS.expressParameter,
  },
  stripsMounts: true,
  notRouters: /^(?:Request|Response)\(\)/,
  route(project, link) {
    if (!VERBS.has(link.method)) return undefined;
    const method = link.method === "del" ? "DELETE" : link.method.toUpperCase();
    const chain = routeChain(link);
    if (chain) {
      const stack = stackOf(link.call.arguments);
      return stack.length > 0
        ? { method, path: pathOf(project, chain.path), stack: [...chain.before, ...stack] }
        : undefined;
    }
    const [path, ...rest] = link.call.arguments;
    // `router.get(...args)` is a route all the same, of which nothing can be read.
    if (path?.type === "SpreadElement" && rest.length === 0)
      return { method, path: `{${fileOf(path).textOf(path.argument)}}`, stack: stackOf([path]) };
    return rest.length > 0 ? { method, path: pathOf(project, path), stack: stackOf(rest) } : undefined;
  },
  // With no `next` to call, it cannot pass the request on.
  isEndpoint(project, node) {
    const fn = valueOf(project, node);
    return isFunction(fn) && fn.params.length === 2;
  },
  covers: (pattern, path) => matchesPath(pattern, path, true),
};
