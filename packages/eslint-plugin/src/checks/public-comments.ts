import type { Handler } from "../routes/route.js";
import { commentsAround } from "../syntax/comments.js";
import type { Node } from "../syntax/nodes.js";
import { fileOf } from "../syntax/source-file.js";

export const PUBLIC_MARK = "lictor-public";

function markBetween(first: Node, last: Node): string | undefined {
  const file = fileOf(first);
  if (!file.mentions(PUBLIC_MARK)) return undefined;
  for (const { value } of commentsAround(file, file.lineOf(first), file.lineOf(last))) {
    const reason = /^[\s*]*lictor-public(?![\w-])[ \t:-]*(.*)/m.exec(value)?.[1];
    if (reason !== undefined) return reason.trim();
  }
  return undefined;
}

/** What a `// lictor-public: reason` comment on a handler says, which may be nothing. */
export function publicComment({ anchor, node, alsoMarkedAt }: Handler): string | undefined {
  return markBetween(anchor, node) ?? (alsoMarkedAt && markBetween(alsoMarkedAt, alsoMarkedAt));
}
