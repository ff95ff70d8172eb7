import type { Project } from "../../project/project.js";
import { type Call, type MethodCall, type Node, type TSESTree } from "../../syntax/nodes.js";
import {
  isFunction,
  lastName,
  methodCall,
  nextLink,
  parameterName,
  stringValue,
  unwrap,
  withWrappers,
} from "../../syntax/nodes.js";
import { fileOf } from "../../syntax/source-file.js";
import { functionsOf, trace, valueOf } from "../../resolve/trace.js";
import { type Dialect, type Declared, VERBS, pathOf, stackOf } from "./dialect.js";
import type { Handler, Recogniser } from "../route.js";
import { type Search, type Way, waysTo } from "./mounts.js";
import { ROUTER_NAME, type Router, dialectOf, guessDialect, isParameter, routerOf } from "./routers.js";
import { isMiddleware, takesRequest } from "../signatures.js";
import { type Unrolled, unroll } from "./tables.js";

const ROUTING = new Set([...VERBS, "on", "openapi", "route", "use"]);

/** Rules out `map.get(key)` and its like before anything is looked up. */
function mayRoute({ call, method, receiver }: MethodCall): boolean {
  const [first] = call.arguments;
  if (!first || !ROUTING.has(method)) return false;
  if (method === "use") return call.arguments.length > 1 && /^\/[^*]*\w/.test(stringValue(first) ?? "");
  if (method === "on") return call.arguments.length > 2;
  if (call.arguments.length > 1 || method === "route" || first.type === "SpreadElement") return true;
  const earlier = methodCall(unwrap(receiver));
  return earlier ? ROUTING.has(earlier.method) : first.type !== "Literal" && fileOf(call).mentions(".route(");
}

function isStatement(link: MethodCall): boolean {
  let last = link;
  for (let next = nextLink(last.call); next; next = nextLink(last.call)) last = next;
  return (
    !/^(?:then|catch|expect|send|set|end)$/.test(last.method) &&
    withWrappers(last.call).parent?.type !== "AwaitExpression"
  );
}

/** Where the router's origin cannot be seen, the call must look like nothing but a route. */
function looksLikeRoute(project: Project, router: Router, link: MethodCall, route: Declared): boolean {
  const last = route.stack.at(-1);
  if (!last || !isStatement(link)) return false;
  const value = valueOf(project, last);
  const hasPath = /^[/*]/.test(route.path);
  const isNamedRouter = ROUTER_NAME.test(lastName(router.start));
  if (isFunction(value)) {
    if (/^(?:e|err|error)$/.test(parameterName(value.params[0]) ?? "")) return false;
    if (takesRequest(value)) return hasPath || isNamedRouter || isParameter(router);
    return (
      hasPath &&
      (isNamedRouter || isParameter(router)) &&
      !/^(?:cache|redis|store|client|http|axios|\$)$/.test(lastName(router.start))
    );
  }
  if (value || !(hasPath || link.method === "openapi")) return false;
  if (/(?:config|options|opts|params|data|body|payload|headers)$/i.test(lastName(last))) return false;
  const isDiscarded =
    withWrappers(link.call).parent?.type === "ExpressionStatement" || nextLink(link.call) !== undefined;
  return (
    isNamedRouter || (isParameter(router) && (isDiscarded || methodCall(unwrap(link.receiver)) !== undefined))
  );
}

/** Whether a call only adds middleware, or answers for what no route has matched. */
function isNoHandler(project: Project, { method, path, stack }: Declared): boolean {
  const last = stack.at(-1);
  if (!last || /Literal$|^Object/.test(last.type)) return true;
  const isCatchAll = /\*|^\{\//.test(path);
  if (method === "OPTIONS" && trace(project, last).origins.some(({ source }) => /cors/.test(source)))
    return true;
  if (method !== "ALL" && !isCatchAll) return isFunction(last) && last.params.length === 4;
  const [fn] = functionsOf(project, last);
  // What answers every method under every path, and cannot be read, is far more often middleware.
  if (!fn && method === "ALL" && path === "*" && !/handle/i.test(lastName(last))) return true;
  if (!fn) return /not_?found|not_?allowed|404|405/i.test(lastName(last));
  const text = fileOf(fn).textOf(fn.body);
  const onlyRefuses = /\b40[45]\b|not[ _]?(?:found|allowed)/i.test(text) && !/\b(?:if|await)\b/.test(text);
  return fn.params.length === 4 || isMiddleware(fn) || onlyRefuses;
}

/** A comment above a chain belongs to its first route. Later links take theirs above the verb. */
function anchorOf(link: MethodCall): Node {
  for (
    let earlier = methodCall(unwrap(link.receiver));
    earlier;
    earlier = methodCall(unwrap(earlier.receiver))
  ) {
    if (VERBS.has(earlier.method) || earlier.method === "openapi") return link.member.property;
  }
  return link.call;
}

/** `app.use("/health", (req, res) => res.send("up"))`: with no `next` to call, it is a route for every method. */
function endpointOf(project: Project, dialect: Dialect, { call }: MethodCall): Declared | undefined {
  const [path, ...rest] = call.arguments;
  const stack = stackOf(rest);
  const fn = dialect.framework === "express" ? valueOf(project, stack.at(-1)) : undefined;
  return isFunction(fn) && fn.params.length === 2
    ? { method: "ALL", path: pathOf(project, path), stack }
    : undefined;
}

function handlerAt(project: Project, written: Call, { link, entry, caller }: Unrolled): Handler | undefined {
  const router = routerOf(project, link.receiver);
  const known = router && dialectOf(project, router);
  if (!known) return undefined;
  const dialect = known === "unknown" ? guessDialect(router, link) : known;
  const route = link.method === "use" ? endpointOf(project, dialect, link) : dialect.route(project, link);
  if (!route || (known === "unknown" && !looksLikeRoute(project, router, { ...link, call: written }, route)))
    return undefined;
  if (isNoHandler(project, route)) return undefined;
  // Nothing runs after a function that answers and has no way to go on.
  const isFinal = (item: Node): boolean => {
    const fn = item.type === "Identifier" ? valueOf(project, item) : item;
    return isFunction(fn) && fn.params.length === 2;
  };
  const end = dialect.framework === "express" ? route.stack.slice(0, -1).findIndex(isFinal) : -1;
  const stack = end < 0 ? route.stack : route.stack.slice(0, end + 1);
  const search = { project, dialect, method: route.method };
  const waysOf = (within: Search): Way[] =>
    route.path.split(",").flatMap((path) => waysTo(within, router, path, caller ?? written));
  const ways = waysOf(search);
  const isOwnEntry = entry !== undefined && fileOf(entry) === project.file;
  return {
    framework: dialect.framework,
    name: `${route.method} ${(route.path.includes(",") ? route.path : ways[0]?.path) || "/"}`,
    node: isOwnEntry ? entry : link.member.property,
    anchor: isOwnEntry ? entry : anchorOf(link),
    alsoMarkedAt: entry && (isOwnEntry ? written : entry),
    body: stack.at(-1),
    optsOut: route.optsOut,
    gates: stack.slice(0, -1),
    inherited: () => ways.map((way) => way.middleware()),
    inheritedFromAfar: () => waysOf({ ...search, looksElsewhere: true }).map((way) => way.middleware()),
  };
}

/** `router[method](path, handler)`, on something that is known to be a router or is named like one. */
function mayRouteByComputed(
  project: Project,
  call: Call,
  { object, property }: TSESTree.MemberExpression,
): boolean {
  if (
    (call.arguments.length < 2 && call.arguments[0]?.type !== "SpreadElement") ||
    property.type === "Literal"
  )
    return false;
  const router = routerOf(project, object);
  const known = router && dialectOf(project, router);
  return known === "unknown" ? ROUTER_NAME.test(lastName(object)) : known !== undefined;
}

/** Express, Fastify and Hono. */
export const routes: Recogniser = (project) =>
  project.file.calls.flatMap((call) => {
    const [link, member] = [methodCall(call), unwrap(call.callee)];
    if (member.type !== "MemberExpression") return [];
    if (!(link ? mayRoute(link) : mayRouteByComputed(project, call, member))) return [];
    return unroll(project, call, member).flatMap(
      (turn) => (ROUTING.has(turn.link.method) && handlerAt(project, call, turn)) || [],
    );
  });
