import type { Convention } from "../catalog/conventions.js";
import type { Project } from "../project/project.js";
import type { Path } from "../resolve/reference.js";
import type { Call, Node } from "../syntax/nodes.js";

export type Framework =
  | "express"
  | "fastify"
  | "hono"
  | "koa"
  | "nest"
  | "next"
  | "react-router"
  | "sveltekit"
  | "h3"
  | "trpc"
  | "orpc"
  | "next-safe-action"
  | "tanstack-start"
  | "graphql"
  | "lictor";

export type LinkKind =
  /** Middleware, a hook, an interceptor, or a function given to a procedure's `use`. */
  | "middleware"
  /** A Nest guard: `node` is its class or an instance. */
  | "guard"
  /**
   * Something that the route is built from or marked with, and that is not called for a request: a base procedure, a
   * decorator, a Fastify plugin, Lictor's `guard.controller(...)`. The functions it adds are links of their own.
   */
  | "marker"
  | "handler";

/** One of the functions that a request goes through. */
export interface Link {
  kind: LinkKind;
  /** The expression as it is written, in any file: a function, a name, or a call such as `withAuth(fn)`. */
  node: Node;
  /** The way from `node` to the function, where they differ: `["()", "canActivate"]` from a guard's class. */
  member?: Path | undefined;
  convention: Convention;
  /** Whether it is written on the route itself, and not on a router, a class or the application. */
  isOwn: boolean;
  /** The calls of the factories that `node` is written in, outermost first. They give those factories' parameters. */
  within?: readonly Call[] | undefined;
  /** The start of the route's path that this link does not see, as in Express's `req.path`. */
  base?: string | undefined;
}

/** One way to reach a route. */
export interface Chain {
  /** `/api/notes/:id`, `/notes/[id]` or `notes.list`. A part that is computed at run time is its source in braces. */
  path: string;
  /** In the order in which they run. The handler is the last. */
  links: readonly Link[];
}

/** Something that a route says of itself, for its guards to read. */
export interface Metadatum {
  /**
   * For Nest, the key given to `SetMetadata`, or the decorator that `Reflector.createDecorator` made. Otherwise the name
   * under which a link finds it: Fastify's `config`, or a procedure's `meta`.
   */
  key: Node | string;
  /** Absent for a decorator that is given no argument. */
  value: Node | undefined;
  /** The decorator or option as it is written, such as `Public()`. */
  written: Node;
  /** Whether it is on the route itself, and not on its class. The route's own come first. */
  isOwn: boolean;
  /** As for a link. */
  within?: readonly Call[] | undefined;
}

/** Something that a request can reach. */
export interface Route {
  framework: Framework;
  /** `GET`, `GET,POST` or `ALL`. For what has no address: `query`, `mutation`, `subscription`, `procedure` or `action`. */
  method: string;
  /** As people would say it: `DELETE /api/notes/:id`, `mutation notes.remove`. Reading it may search the package. */
  readonly name: string;
  /** Where a finding is reported. It is in the project's file. */
  node: Node;
  /** Where the definition starts: a comment above this belongs to the route. */
  anchor: Node;
  /** For a route from a table, the other of its entry and the call that registers it. It may be in another file. */
  alsoMarkedAt?: Node | undefined;
  metadata: readonly Metadatum[];
  /** Whether it renders a page. One that reaches no data has nothing to guard, and is not listed. */
  isPage?: boolean | undefined;
  /**
   * The chains as far as the route's file and its imports show them. They are cheap, but may lack the start of the
   * path and links from other files. There is at least one.
   */
  nearChains(): readonly Chain[];
  /** The whole chains, one for each mount. Finding them may take a search of the package. There is at least one. */
  chains(): readonly Chain[];
}

/** A route with what the checks read of it. */
export interface Handler extends Partial<Omit<Route, "name">> {
  framework: Framework;
  name: string;
  node: Node;
  anchor: Node;
  /** The function that does the work, or any expression that leads to it. */
  body: Node | undefined;
  /** Its own middleware, hooks, decorators or base procedure. */
  gates: readonly Node[];
  /** Whether it asks the guards that it would inherit to let everybody in. */
  optsOut?: boolean | undefined;
  /** The middleware it inherits, once for each place where it is mounted. */
  inherited?: () => readonly (readonly Node[])[];
  /** The same, with the mounts in other files. Finding those takes a search of the package. */
  inheritedFromAfar?: () => readonly (readonly Node[])[];
}

/** Finds the handlers of one framework, or one family of them, in the project's file. */
export type Recogniser = (project: Project) => Handler[];

export function joinPaths(...parts: string[]): string {
  const path = `/${parts.join("/")}`.replace(/\/{2,}/g, "/");
  return path.length > 1 ? path.replace(/\/$/, "") : path;
}
