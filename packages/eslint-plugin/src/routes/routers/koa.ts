import { CONVENTIONS } from "../../catalog/conventions.js";
import { VERBS } from "../../catalog/route-words.js";
import { ROUTER_PACKAGES } from "../../catalog/servers.js";
import { matchesPath } from "../paths.js";
import { isPath, pathOf, stackOf } from "../values.js";
import type { Dialect } from "./dialect.js";

const { context, contextHandler, koaParameter } = CONVENTIONS;

export const koa: Dialect = {
  framework: "koa",
  packages: ROUTER_PACKAGES.koa,
  notRouters: /Context\(\)|^(?:Request|Response)\(\)/,
  calls: { use: context, own: context, handler: contextHandler, param: koaParameter },
  route(project, { call, method }) {
    // A route may have a name before its path.
    const isNamed = call.arguments.length > 2 && isPath(project, call.arguments[1]);
    const [path, ...rest] = call.arguments.slice(isNamed ? 1 : 0);
    if (!VERBS.has(method) || rest.length === 0) return undefined;
    return {
      method: method === "del" ? "DELETE" : method.toUpperCase(),
      path: pathOf(project, path),
      stack: stackOf(rest),
    };
  },
  covers: (pattern, path) => matchesPath(pattern, path, true),
};
