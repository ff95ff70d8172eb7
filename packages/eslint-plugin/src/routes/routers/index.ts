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
import {
  CLIENT_METHOD,
  CLIENT_NAME,
  DATA_NAME,
  FALLBACK_NAME,
  FALLBACK_TEXT,
  HOOKS,
  ROUTER_NAME,
  ROUTING,
  VERBS,
} from "../../catalog/route-words.js";
import { delegateBehind } from "../adapters.js";
import { chain, defineRoute, ownLink } from "../links.js";
import type { Chain, Link, Recogniser, Route } from "../route.js";
import { isMiddleware, takesRequest } from "../signatures.js";
import { pathOf, splitPaths, stackOf } from "../values.js";
import type { Declared, Dialect } from "./dialect.js";
import { waysTo } from "./mounts.js";
import { type Router, dialectOf, guessDialect, isParameter, routerOf } from "./routers.js";
import { type Unrolled, unroll } from "./tables.js";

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
  return !CLIENT_METHOD.test(last.method) && withWrappers(last.call).parent?.type !== "AwaitExpression";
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
    return hasPath && (isNamedRouter || isParameter(router)) && !CLIENT_NAME.test(lastName(router.start));
  }
  if (value || !(hasPath || link.method === "openapi")) return false;
  if (DATA_NAME.test(lastName(last))) return false;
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
  if (!fn) return FALLBACK_NAME.test(lastName(last));
  const text = fileOf(fn).textOf(fn.body);
  const onlyRefuses = FALLBACK_TEXT.test(text) && !/\b(?:if|await)\b/.test(text);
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
  const last = stack.at(-1);
  return last && dialect.isEndpoint?.(project, last)
    ? { method: "ALL", path: pathOf(project, path), stack }
    : undefined;
}

/** Fastify runs all hooks of one kind before any of the next. */
function inHookOrder(links: Link[]): Link[] {
  const rank = ({ kind, hook }: Link): number =>
    kind === "handler" ? HOOKS.length : Math.max(0, HOOKS.indexOf(hook ?? ""));
  return links.sort((left, right) => rank(left) - rank(right));
}

function routeAt(project: Project, written: Call, { link, entry, caller }: Unrolled): Route | undefined {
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
  const handler = stack.at(-1);
  const delegate = handler && delegateBehind(project, { node: handler });
  if (!handler || delegate?.kind === "adapter") return undefined;
  const own = [
    ...stack
      .slice(0, -1)
      .map((node) => ({ ...ownLink("middleware", node, dialect.calls.own), hook: route.hooks?.get(node) })),
    ownLink("handler", handler, dialect.calls.handler),
  ];
  const chainsOf = (looksElsewhere: boolean): Chain[] => {
    const search = { project, dialect, method: route.method, looksElsewhere };
    return splitPaths(route.path)
      .flatMap((path) => waysTo(search, router, path, caller ?? written))
      .map(({ path, base, links }) =>
        chain(path, () => {
          const all = [...links(), ...own.map((item) => ({ ...item, base }))];
          return inHookOrder(all.flatMap((item) => dialect.unfold?.(project, item) ?? item));
        }),
      );
  };
  const isOwnEntry = entry !== undefined && fileOf(entry) === project.file;
  return defineRoute({
    framework: dialect.framework,
    method: route.method,
    node: isOwnEntry ? entry : link.member.property,
    anchor: isOwnEntry ? entry : anchorOf(link),
    alsoMarkedAt: entry && (isOwnEntry ? written : entry),
    options: route.options,
    publicBy: delegate?.library,
    paths: splitPaths(route.path).length,
    nearChains: () => chainsOf(false),
    chains: () => chainsOf(true),
  });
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

/** Express, Fastify, Hono, Koa and h3. */
export const routers: Recogniser = (project) =>
  project.file.calls.flatMap((call) => {
    const [link, member] = [methodCall(call), unwrap(call.callee)];
    if (member.type !== "MemberExpression") return [];
    if (!(link ? mayRoute(link) : mayRouteByComputed(project, call, member))) return [];
    return unroll(project, call, member).flatMap(
      (turn) => (ROUTING.has(turn.link.method) && routeAt(project, call, turn)) || [],
    );
  });
