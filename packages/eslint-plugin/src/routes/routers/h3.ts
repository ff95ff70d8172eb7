import { CONVENTIONS } from "../../catalog/conventions.js";
import { H3_DEFINERS, VERBS } from "../../catalog/route-words.js";
import { ROUTER_PACKAGES } from "../../catalog/servers.js";
import type { Project } from "../../project/project.js";
import { functionsOf, valueOf } from "../../resolve/trace.js";
import { returnedValues } from "../../syntax/functions.js";
import { isFunction, lastName } from "../../syntax/nodes.js";
import { ownLink } from "../links.js";
import { matchesPath } from "../paths.js";
import type { Link } from "../route.js";
import { callBehind, methodsOf, option, pathOf, stackOf } from "../values.js";
import type { Dialect } from "./dialect.js";

const { h3Middleware, h3Handler } = CONVENTIONS;

/** Takes a link out of `defineEventHandler(fn)`, or out of `defineEventHandler({ onRequest, handler })` with its hooks. */
export function unfoldHandler(project: Project, link: Link): Link[] {
  const call = link.imported ? undefined : callBehind(project, link.node);
  const [given] = call?.arguments ?? [];
  if (!call || !given || !H3_DEFINERS.test(lastName(call)) || functionsOf(project, call.callee).length > 0)
    return [link];
  const handler = option(project, given, "handler");
  const before = ["onRequest", "middleware"].map((name) => handler && option(project, given, name));
  const hooks = stackOf(before).flatMap((node) =>
    unfoldHandler(project, { ...link, kind: "middleware", node, convention: h3Middleware }),
  );
  return [...hooks, { ...link, node: handler ?? given }];
}

export const h3: Dialect = {
  framework: "h3",
  packages: ROUTER_PACKAGES.h3,
  notRouters: /^(?!(?:createApp|createRouter|H3|App|Router)\(\))/,
  calls: { use: h3Middleware, own: h3Middleware, handler: h3Handler },
  stripsMounts: true,
  route(project, { call, method }) {
    const [path, handler, options] = call.arguments.slice(method === "on" ? 1 : 0);
    if (!handler || !(VERBS.has(method) || method === "on")) return undefined;
    return {
      method: method === "on" ? methodsOf(project, call.arguments[0]) : method.toUpperCase(),
      path: pathOf(project, path),
      stack: [...stackOf([option(project, options, "middleware")]), handler],
    };
  },
  isEndpoint(project, node) {
    const fn = valueOf(project, unfoldHandler(project, ownLink("handler", node, h3Handler)).at(-1)?.node);
    if (!isFunction(fn) || fn.params.length > 1) return false;
    const last = fn.body.type === "BlockStatement" ? fn.body.body.at(-1) : undefined;
    return returnedValues(fn).length > 0 && (!last || last.type === "ReturnStatement");
  },
  unfold: unfoldHandler,
  covers: (pattern, path) => matchesPath(pattern, path, true),
};
