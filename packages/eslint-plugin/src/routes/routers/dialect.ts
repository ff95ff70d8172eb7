import type { Convention } from "../../catalog/conventions.js";
import type { Project } from "../../project/project.js";
import type { MethodCall, Node } from "../../syntax/nodes.js";
import type { Framework, Link } from "../route.js";

/** A route as one call declares it, before the router's prefixes and middleware are applied. */
export interface Declared {
  method: string;
  path: string;
  /** Middleware first, the handler last. */
  stack: readonly Node[];
  /** Fastify's options, and the hook that each of its functions is given as. */
  options?: Node | undefined;
  hooks?: ReadonlyMap<Node, string>;
}

/** What sets one router framework apart. They share the rest. */
export interface Dialect {
  framework: Framework;
  /** The packages whose routers work this way. */
  packages: RegExp;
  /** What those packages export that is no router, though it has methods such as `get`. */
  notRouters?: RegExp;
  /** How it calls what is given to `use`, what stands before a route's handler, the handler, and what `param` is given. */
  calls: { use: Convention; own: Convention; handler: Convention; param?: Convention };
  /** Whether middleware sees a request's path without the part that it is mounted under. */
  stripsMounts?: boolean;
  route(project: Project, link: MethodCall): Declared | undefined;
  /** Whether a function given to `use` with a path answers by itself, and so is a route for every method. */
  isEndpoint?(project: Project, node: Node): boolean;
  /** The links that one of its functions stands for, where it may be several. */
  unfold?(project: Project, link: Link): Link[];
  /** Whether middleware registered under `pattern` runs for the route at `path`. */
  covers(pattern: string, path: string): boolean;
}
