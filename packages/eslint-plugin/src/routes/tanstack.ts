import { dirname, join, resolve } from "node:path";
import { CONVENTIONS } from "../catalog/conventions.js";
import { METHOD_EXPORTS } from "../catalog/route-words.js";
import { sourceNamed } from "../project/disk.js";
import type { Project } from "../project/project.js";
import { packageOf } from "../project/workspace.js";
import { itemsOf, valueOf } from "../resolve/trace.js";
import { returnedValues } from "../syntax/functions.js";
import {
  type Call,
  type Node,
  isFunction,
  lastName,
  methodCall,
  stringValue,
  unwrap,
} from "../syntax/nodes.js";
import { exportedRoute, propertiesOf } from "./files/exported.js";
import { inheritedLink, ownLink } from "./links.js";
import { joinPaths, segmentsOf } from "./paths.js";
import type { Link, Recogniser, Route } from "./route.js";
import { option } from "./values.js";

const { startMiddleware, startHandler } = CONVENTIONS;

/** What a function returns, or any other expression as it is. */
function resultOf(project: Project, node: Node | undefined): Node | undefined {
  const fn = valueOf(project, node);
  const [value, ...others] = isFunction(fn) ? returnedValues(fn) : [node];
  return others.length === 0 && value ? unwrap(value) : undefined;
}

/** The middleware that `createStart` gives to every request, and to every server function. */
export function startLinks(project: Project, kinds: readonly string[]): Link[] {
  const root = packageOf(project.file.path)?.root ?? dirname(resolve(project.file.path));
  const path = sourceNamed(join(root, "src", "start"));
  const call = path === undefined ? undefined : project.open(path)?.callsOf("createStart")[0];
  const options = resultOf(project, call?.arguments[0]);
  return kinds
    .flatMap((kind) => itemsOf(project, option(project, options, kind)))
    .map((node) => inheritedLink("builder", node, startMiddleware));
}

/** The server's part of a file route, in each of the forms that it has had. */
function serverOf(
  project: Project,
  call: Call,
): { path: Node | undefined; handlers?: Node | undefined; middleware?: Node | undefined } | undefined {
  const [callee, link] = [unwrap(call.callee), methodCall(call)];
  const [given] = call.arguments;
  if (callee.type === "CallExpression" && /^create(?:API)?FileRoute$/.test(lastName(callee))) {
    const [path] = callee.arguments;
    if (lastName(callee) === "createAPIFileRoute") return { path, handlers: given };
    const server = option(project, given, "server");
    return {
      path,
      handlers: option(project, server, "handlers"),
      middleware: option(project, server, "middleware"),
    };
  }
  if (link?.method !== "methods") return undefined;
  const earlier = methodCall(unwrap(link.receiver));
  const start = unwrap(earlier?.method === "middleware" ? earlier.receiver : link.receiver);
  return start.type === "CallExpression" && lastName(start) === "createServerFileRoute"
    ? { path: start.arguments[0], handlers: given, middleware: earlier?.call.arguments[0] }
    : undefined;
}

function routesAt(project: Project, call: Call): Route[] {
  const server = serverOf(project, call);
  const table = resultOf(project, server?.handlers);
  if (!server || !table) return [];
  const listed = (list: Node | undefined): Link[] =>
    itemsOf(project, list).map((node) => ownLink("builder", node, startMiddleware));
  const segments = segmentsOf(stringValue(server.path) ?? "").filter((segment) => !/^[_(]/.test(segment));
  // `({ createHandlers }) => createHandlers({ ... })`
  const handlers =
    table.type === "CallExpression" && lastName(table) === "createHandlers"
      ? (table.arguments[0] ?? table)
      : table;
  return propertiesOf(project, handlers, call.callee).flatMap((item) =>
    exportedRoute(project, item, {
      framework: "tanstack-start",
      method: METHOD_EXPORTS.has(item.name) ? item.name : "ALL",
      path: joinPaths(
        ...segments.map((segment) => segment.replace(/^\$$/, "*").replace(/^\$/, ":").replace(/_$/, "")),
      ),
      convention: startHandler,
      before: () => [...startLinks(project, ["requestMiddleware"]), ...listed(server.middleware)],
      unfold: (handler) => [
        ...listed(option(project, handler.node, "middleware")),
        { ...handler, node: option(project, handler.node, "handler") ?? handler.node },
      ],
    }),
  );
}

/** TanStack Start's server routes. Its server functions are procedures. */
export const tanstack: Recogniser = (project) =>
  project.file.mentions("FileRoute") ? project.file.calls.flatMap((call) => routesAt(project, call)) : [];
