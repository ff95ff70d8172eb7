import { type Project, type Question, remembered } from "../../project/project.js";
import { declarationOf } from "../../syntax/bindings.js";
import {
  type MethodCall,
  type Node,
  isFunction,
  lastName,
  methodCall,
  propertyValue,
  rootOf,
  unwrapAwait,
} from "../../syntax/nodes.js";
import { fileOf } from "../../syntax/source-file.js";
import { CALLBACK, type Reference } from "../../resolve/reference.js";
import { step } from "../../resolve/step.js";
import { type Origin, trace } from "../../resolve/trace.js";
import { CHAINING, ROUTER_NAME, VERBS } from "../../catalog/route-words.js";
import { joinPaths } from "../paths.js";
import { pathOf } from "../values.js";
import type { Dialect } from "./dialect.js";
import { express } from "./express.js";
import { fastify } from "./fastify.js";
import { h3 } from "./h3.js";
import { hono } from "./hono.js";
import { koa } from "./koa.js";

const DIALECTS = [express, fastify, hono, koa, h3];

export interface Router {
  /**
   * The expression that made it, or the parameter that received it. For the result of a factory, the
   * routers that the factory returned follow, as their middleware is this one's too.
   */
  lineage: readonly Node[];
  /** From Hono's `basePath`, or a Koa router's `prefix`. */
  prefix: string;
  /** The start of the chain of calls that the router was reached through. */
  start: Node;
}

function chainedOn(node: Node): MethodCall | undefined {
  const link = methodCall(node);
  return link && CHAINING.has(link.method) ? link : undefined;
}

/** Which router an expression is, whatever name or chain of calls it is reached by. */
export const routerOf: Question<Node, Router | undefined> = remembered(undefined, (project, receiver) => {
  const lineage: Node[] = [];
  let [prefix, start, declared]: [string, Node | undefined, Node | undefined] = ["", undefined, undefined];
  let reference: Reference | undefined = { node: receiver, path: [] };
  for (let steps = 0; reference && steps < 40; steps++) {
    if ("node" in reference && reference.path.length === 0) {
      let node = unwrapAwait(reference.node);
      for (let link = chainedOn(node); link; link = chainedOn(node)) {
        if (link.method === "basePath" || link.method === "prefix")
          prefix = joinPaths(pathOf(project, link.call.arguments[0]), prefix);
        node = unwrapAwait(link.receiver);
      }
      start ??= node;
      if (node.type === "CallExpression" || node.type === "NewExpression") lineage.push(node);
      else if (lineage.length === 0) declared = declarationOf(node)?.id ?? declared;
      reference = { node, path: [] };
    }
    const values: Reference[] = step(project, reference).values;
    reference = values.length === 1 ? values[0] : undefined;
  }
  start ??= receiver;
  prefix ||= lineage.map((made) => prefixOf(project, made)).find(Boolean) ?? "";
  return {
    lineage: lineage.length > 0 ? lineage : [declared ?? firstMention(project, start)],
    prefix,
    start,
  };
});

/** `new Router({ prefix })`, or a later `router.prefix(path)`. */
function prefixOf(project: Project, made: Node): string {
  const file = fileOf(made);
  if (!file.mentions("prefix") || !("arguments" in made) || !/Router$|^require$/.test(lastName(made)))
    return "";
  const name = made.parent.type === "VariableDeclarator" ? lastName(made.parent.id) : "";
  const later = file.callsOf(`${name}.prefix`).at(-1)?.arguments[0];
  return pathOf(project, later ?? propertyValue(made.arguments[0], "prefix"));
}

/** One node for all the mentions of a router that has no declaration, such as a global or `this.app`. */
function firstMention(project: Project, node: Node): Node {
  const file = fileOf(node);
  const name = file.textOf(node);
  const first = [...CHAINING].flatMap((method) => file.callsOf(`${name}.${method}`).slice(0, 1))[0];
  return (first && file === project.file && methodCall(first)?.receiver) || node;
}

function dialectOfOrigin({ source, path }: Origin): Dialect | undefined {
  const dialect = DIALECTS.find(({ packages }) => packages.test(source));
  // What a router hands to a handler is a request or a context, not a router.
  const isRequest = [...VERBS, "use", "addHook", "createMiddleware"].some((name) =>
    path.includes(name + CALLBACK),
  );
  const isInstance = path.endsWith(")") || path.endsWith(".router");
  return dialect && isInstance && !isRequest && !dialect.notRouters?.test(path) ? dialect : undefined;
}

/** The framework that a router provably belongs to, `"unknown"` where nothing can be seen, or nothing if it is no router. */
export function dialectOf(project: Project, router: Router): Dialect | "unknown" | undefined {
  const found = trace(project, router.start);
  const origins = [...found.origins, ...(project.types?.originsOf(router.start) ?? [])];
  const dialect = origins.map(dialectOfOrigin).find(Boolean);
  if (dialect) return dialect;
  // Routers of other packages take the same calls, and so are judged by their shape.
  if (origins.some(({ source, path }) => /router/i.test(source) || /Router|App(?:lication)?\(\)$/.test(path)))
    return "unknown";
  if (origins.some(({ source }) => DIALECTS.some(({ packages }) => packages.test(source)))) return undefined;
  if (found.values.length === 0 && ROUTER_NAME.test(lastName(router.start))) return "unknown";
  const isPackageValue = found.origins.some(({ path }) => !path.includes(CALLBACK));
  return found.constructed || isPackageValue || found.values.length > 0 ? undefined : "unknown";
}

/** The framework that a call on a router of unknown origin is most likely written for. */
export function guessDialect(router: Router, { call, method }: MethodCall): Dialect {
  const file = fileOf(call);
  // Only Fastify's `route` declares one by itself.
  const hasOptions =
    method === "route" ? call.arguments.length === 1 : call.arguments[1]?.type === "ObjectExpression";
  if (
    hasOptions ||
    /fastify/i.test(lastName(router.start)) ||
    file.mentions("fastify") ||
    file.mentions(".addHook(")
  )
    return fastify;
  const handler = call.arguments.at(-1);
  const [first, second] = isFunction(handler) ? handler.params : [];
  if (second?.type === "Identifier" && /^_?reply$/.test(second.name)) return fastify;
  if (first?.type === "Identifier" && first.name === "ctx" && !file.mentions("hono")) return koa;
  if (file.mentions(/["'](?:@koa\/router|koa-router|koa)["']/)) return koa;
  const takesContext = first?.type === "Identifier" && first.name === "c";
  return takesContext || method === "openapi" || method === "on" ? hono : express;
}

/** Whether a router was handed to a function, as in `module.exports = (app) => {}`. */
export function isParameter(router: Router): boolean {
  return declarationOf(rootOf(router.start))?.kind === "parameter" && router.start.type === "Identifier";
}
