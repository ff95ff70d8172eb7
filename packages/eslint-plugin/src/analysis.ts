import { basename } from "node:path";
import { exportsHandlers } from "./routes/controllers.js";
import type { Route } from "./routes/route.js";
import { findRoutes } from "./routes/index.js";
import { type Access, findAccesses } from "./queries/accesses.js";
import { goesBehindFacade } from "./queries/facades.js";
import type { Project } from "./project/project.js";
import { lictorGuard } from "./resolve/lictor.js";
import { matchingGlob } from "./settings.js";
import type { Node } from "./syntax/nodes.js";
import { type SourceFile, fileOf } from "./syntax/source-file.js";
import { Verdicts } from "./verdicts/index.js";
import type { Standing, Verdict } from "./verdicts/verdict.js";

/** `line 12`, with the file's name when the handler was imported. */
export function placeOf(node: Node, from: SourceFile): string {
  const file = fileOf(node);
  return `line ${file.lineOf(node)}${file === from ? "" : ` of ${basename(file.path)}`}`;
}

/** What the rules and the audit know about one file. Each part is worked out once, when first asked for. */
export class Analysis {
  #found: Route[] | undefined;
  #handlers: Route[] | undefined;
  #judge: Verdicts | undefined;
  #accesses: Access[] | undefined;

  constructor(
    readonly project: Project,
    /** The directory that globs are relative to. */
    readonly root: string,
  ) {}

  /** Its routes. A page that reaches no data has nothing to guard. */
  get handlers(): readonly Route[] {
    // `guard.page` is there for the data that the page reads through its scope.
    const isWrapped = (route: Route): boolean => {
      const handler = route.nearChains()[0]?.links.at(-1)?.node;
      return handler?.type === "CallExpression" && lictorGuard(this.project, handler) !== undefined;
    };
    return (this.#handlers ??= this.#routes.filter(
      (route) => !route.isPage || isWrapped(route) || this.#verdicts.reachesData(route),
    ));
  }

  get accesses(): readonly Access[] {
    return (this.#accesses ??= findAccesses(this.project));
  }

  /** The queries on models that are meant to be reached through their facade, which no file is exempt from. */
  get accessesBehindFacades(): readonly Access[] {
    return findAccesses(this.project, (node) => goesBehindFacade(this.project, node));
  }

  /** Whether the file declares handlers, or exports them for another file to route. */
  get holdsHandlers(): boolean {
    return this.#routes.length > 0 || exportsHandlers(this.project);
  }

  matches(globs: readonly string[]): string | undefined {
    return matchingGlob(globs, this.project.file.path, this.root);
  }

  standingOf(route: Route): Standing {
    return this.#verdicts.standingOf(route);
  }

  /** The standing, with what following the request's values into the queries shows. */
  verdictOf(route: Route): Verdict {
    return this.#verdicts.verdictOf(route);
  }

  get #routes(): Route[] {
    return (this.#found ??= findRoutes(this.project));
  }

  get #verdicts(): Verdicts {
    return (this.#judge ??= new Verdicts(this.project, this.matches(this.project.settings.guardedFiles)));
  }
}
