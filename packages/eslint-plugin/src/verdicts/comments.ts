import type { Route } from "../routes/route.js";
import { commentsAround } from "../syntax/comments.js";
import type { Node } from "../syntax/nodes.js";
import { fileOf } from "../syntax/source-file.js";

export const PUBLIC_MARK = "lictor-public";
export const TIED_MARK = "lictor-tied";
export const ASSIGNABLE_MARK = "lictor-assignable";

/** What a comment such as `// lictor-public: reason` says, above or on the lines from one node to another. */
export function markBetween(mark: string, first: Node, last: Node = first): string | undefined {
  const file = fileOf(first);
  if (!file.mentions(mark)) return undefined;
  const pattern = new RegExp(String.raw`^[\s*]*${mark}(?![\w-])[ \t:-]*(.*)`, "m");
  for (const { value } of commentsAround(file, file.lineOf(first), file.lineOf(last))) {
    const reason = pattern.exec(value)?.[1];
    if (reason !== undefined) return reason.trim();
  }
  return undefined;
}

/** What such a comment on a route says, which may be nothing. */
export function markOnRoute(mark: string, { anchor, node, alsoMarkedAt }: Route): string | undefined {
  return markBetween(mark, anchor, node) ?? (alsoMarkedAt && markBetween(mark, alsoMarkedAt));
}
