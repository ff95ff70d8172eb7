import type { Project } from "../../project/project.js";
import { type MethodCall, type Node, stringValue, unwrap } from "../../syntax/nodes.js";
import { constantString, itemsOf, valueOf } from "../../resolve/trace.js";
import { fileOf } from "../../syntax/source-file.js";
import type { Framework } from "../route.js";

/** A route as one call declares it, before the router's prefixes and middleware are applied. */
export interface Declared {
  method: string;
  path: string;
  /** Middleware first, the handler last. */
  stack: readonly Node[];
  optsOut?: boolean;
}

/** What sets one router framework apart. Express, Fastify and Hono share the rest. */
export interface Dialect {
  framework: Framework;
  /** The packages whose routers work this way. */
  packages: RegExp;
  /** What those packages export that is no router, though it has methods such as `get`. */
  notRouters?: RegExp;
  route(project: Project, link: MethodCall): Declared | undefined;
  /** Whether middleware registered under `pattern` runs for the route at `path`. */
  covers(pattern: string, path: string): boolean;
}

export const VERBS = new Set(["all", "del", "delete", "get", "head", "options", "patch", "post", "put"]);

/** A path for people to read. One that is computed at run time is shown as its source. */
export function pathOf(project: Project, node: Node | undefined): string {
  if (!node) return "";
  const written = stringValue(node);
  if (written !== undefined) return written;
  const shown = (part: Node): string =>
    constantString(project, part) ?? `{${fileOf(part).textOf(part).replace(/\s+/g, " ").slice(0, 60)}}`;
  const spelt = (item: Node): string => {
    if (item.type !== "TemplateLiteral") return shown(item);
    const holes = item.expressions.map(shown);
    return item.quasis.map(({ value }, index) => value.raw + (holes[index] ?? "")).join("");
  };
  return itemsOf(project, node).map(spelt).join(",");
}

export function methodsOf(project: Project, node: Node | undefined): string {
  return pathOf(project, node).toUpperCase() || "ALL";
}

/** Whether the first argument of `use` is a path rather than middleware. */
export function isPath(project: Project, node: Node | undefined): boolean {
  const [first] = itemsOf(project, node);
  const type = first?.type === "BinaryExpression" ? "Literal" : valueOf(project, first)?.type;
  return type === "Literal" || type === "TemplateLiteral";
}

/** Middleware with the arrays written in place flattened. Names are left to be followed when it matters. */
export function stackOf(nodes: readonly (Node | null | undefined)[]): Node[] {
  return nodes.flatMap((node) => {
    const item = node && unwrap(node.type === "SpreadElement" ? node.argument : node);
    return item?.type === "ArrayExpression" ? stackOf(item.elements) : (item ?? []);
  });
}

/**
 * Compares paths by segment. What follows a match is allowed when `asPrefix` is set or the pattern ends in `*`. Only on
 * Hono does `/admin/*` match `/admin` itself.
 */
export function matchesPath(pattern: string, path: string, asPrefix: boolean, isHono = false): boolean {
  const [wanted = [], actual = []] = [pattern, path].map((item) => item.split("/").filter(Boolean));
  for (const [index, segment] of wanted.entries()) {
    const found = actual[index];
    if (/^\{?\*/.test(segment) && index === wanted.length - 1)
      return isHono || index === 0 || found !== undefined;
    if (found === undefined) return false;
    const isWildcard = segment.startsWith(":") || segment === "*";
    if (!isWildcard && !(segment.endsWith("*") ? found.startsWith(segment.slice(0, -1)) : segment === found))
      return false;
  }
  return asPrefix || wanted.length === actual.length;
}
