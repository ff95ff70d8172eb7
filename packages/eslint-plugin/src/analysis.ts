import { basename } from "node:path";
import { type Protection, everyProtection, firstProtection } from "./checks/guards.js";
import { judgeBody } from "./checks/handler-bodies.js";
import { publicComment } from "./checks/public-comments.js";
import { exportsHandlers } from "./routes/controllers.js";
import type { Handler } from "./routes/route.js";
import { findHandlers } from "./routes/index.js";
import { type Access, findAccesses } from "./queries/accesses.js";
import { goesBehindFacade } from "./queries/facades.js";
import type { Project } from "./project/project.js";
import { matchingGlob } from "./settings.js";
import { isReason } from "./syntax/comments.js";
import type { Node } from "./syntax/nodes.js";
import { type SourceFile, fileOf } from "./syntax/source-file.js";

export type Standing =
  | Protection
  | {
      status: "unchecked";
      /** What the handler does on a path that goes around its check, if it has one. */
      gap: Node | undefined;
      /** Whether it is marked public with no reason given. */
      lacksReason: boolean;
    };

/** `line 12`, with the file's name when the handler was imported. */
export function placeOf(node: Node, from: SourceFile): string {
  const file = fileOf(node);
  return `line ${file.lineOf(node)}${file === from ? "" : ` of ${basename(file.path)}`}`;
}

/** What the rules and the audit know about one file. Each part is worked out once, when first asked for. */
export class Analysis {
  #handlers: Handler[] | undefined;
  #accesses: Access[] | undefined;

  constructor(
    readonly project: Project,
    /** The directory that globs are relative to. */
    readonly root: string,
  ) {}

  get handlers(): readonly Handler[] {
    return (this.#handlers ??= findHandlers(this.project));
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
    return this.handlers.length > 0 || exportsHandlers(this.project);
  }

  matches(globs: readonly string[]): string | undefined {
    return matchingGlob(globs, this.project.file.path, this.root);
  }

  standingOf(handler: Handler): Standing {
    const { project } = this;
    const own = firstProtection(project, handler.gates);
    if (own) return own;
    const reason = publicComment(handler);
    const inherited = this.#inherited(handler, handler.inherited);
    if (inherited) return inherited;
    if (reason !== undefined && isReason(reason)) return { status: "public", label: reason };
    const glob = this.matches(project.settings.guardedFiles);
    if (glob !== undefined && !handler.optsOut) return { status: "guarded", label: `guardedFiles: ${glob}` };
    const { protection, gap } = handler.body ? judgeBody(project, handler.body) : {};
    return (
      protection ??
      this.#inherited(handler, handler.inheritedFromAfar) ?? {
        status: "unchecked",
        gap,
        lacksReason: reason !== undefined,
      }
    );
  }

  #inherited({ optsOut }: Handler, ways: Handler["inherited"]): Protection | undefined {
    const found = everyProtection(ways?.().map((gates) => firstProtection(this.project, gates)) ?? []);
    // Lictor's own guards know no convention for opting out.
    return !optsOut || /^guard[.(]/.test(found?.label ?? "") ? found : undefined;
  }
}
