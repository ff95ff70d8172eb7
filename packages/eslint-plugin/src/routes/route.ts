import type { Convention } from "../catalog/conventions.js";
import type { Project } from "../project/project.js";
import type { ImportReference, Path } from "../resolve/reference.js";
import type { Node } from "../syntax/nodes.js";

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
  /** Middleware, a hook or an interceptor. */
  | "middleware"
  /** A global Nest guard: `node` is its class or an instance. */
  | "guard"
  /** A decorator of the handler or of its class, as it is written. */
  | "decorator"
  /**
   * What a procedure or an action is built on: `authed.input(schema)` in `authed.input(schema).query(fn)`. The
   * convention is that of the middleware in it.
   */
  | "builder"
  /** Something that can only be known by its name: a Fastify plugin, or a call of Lictor's guard. */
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
  /** For `export { default } from "a-package"`, which has no expression: `node` is then only its place. */
  imported?: ImportReference | undefined;
  /** The Fastify hook that it is given as. */
  hook?: string | undefined;
  /** What a Fastify plugin is registered with. */
  options?: Node | undefined;
  /** The start of the route's path that this link does not see, as in Express's `req.path`. */
  base?: string | undefined;
}

/** One way to reach a route. */
export interface Chain {
  /** `/api/notes/:id`, `/notes/[id]` or `notes.list`. A part that is computed at run time is its source in braces. */
  path: string;
  /** SvelteKit's `event.route.id`, which keeps the groups that the path leaves out. */
  id?: string | undefined;
  /** In the order in which they run. The handler is the last. */
  links: readonly Link[];
}

/** Something that a request can reach. */
export interface Route {
  framework: Framework;
  /** `GET`, `GET,POST` or `ALL`. For what has no address: `query`, `mutation`, `subscription`, `procedure` or `action`. */
  method: string;
  /** As people would say it: `DELETE /api/notes/:id`, `mutation notes.remove`. Reading it may search the package. */
  readonly name: string;
  /** Its name with the path of one chain, such as the one that lacks a check. */
  nameOn(chain: Chain): string;
  /** Where a finding is reported. It is in the project's file. */
  node: Node;
  /** Where the definition starts: a comment above this belongs to the route. */
  anchor: Node;
  /** For a route from a table, the other of its entry and the call that registers it. It may be in another file. */
  alsoMarkedAt?: Node | undefined;
  /** Fastify's options, whose `config` its hooks can read. */
  options?: Node | undefined;
  /** The sign-in library whose own endpoint it is. */
  publicBy?: string | undefined;
  /** Whether it renders a page. One that reaches no data has nothing to guard, and is not listed. */
  isPage?: boolean | undefined;
  /**
   * The chains as far as the route's file and its imports show them. They are cheap, but may lack links from
   * other files and the start of the path, so no verdict may rest on the path. There is at least one.
   */
  nearChains(): readonly Chain[];
  /** The whole chains, one for each mount. Finding them may take a search of the package. There is at least one. */
  chains(): readonly Chain[];
}

/** Finds the routes of one framework, or one family of them, in the project's file. */
export type Recogniser = (project: Project) => Route[];
