import { placeOf } from "../analysis.js";
import { PUBLIC_MARK } from "../verdicts/comments.js";
import { mayHoldHandlers } from "../routes/index.js";
import { createRule } from "./create-rule.js";

export const requirePowerCheck = createRule({
  description: "Require an authorization check before a handler does its work",
  hasSuggestions: true,
  needs: (text, { filename }) => mayHoldHandlers(filename, text),
  messages: {
    unchecked:
      "{{route}} has no authorization check.{{way}} Add a guard (list your own in settings.lictor.guards), or mark it with `// lictor-public: <reason>`.",
    bypassed:
      "{{route}} can reach {{place}} without passing its check. Check first, on every path, and leave when it refuses.",
    noReason: "{{route}} is marked public with no reason. Say why: `// lictor-public: <reason>`.",
    markPublic: "Mark it public, then write the reason after the colon.",
  },
  check(context, analysis) {
    const { file } = analysis.project;
    for (const handler of analysis.handlers) {
      const standing = analysis.standingOf(handler);
      if (standing.status !== "unchecked") continue;
      const { node, anchor, name: route } = handler;
      const way = standing.chain ? ` It is open as ${handler.nameOn(standing.chain)}.` : "";
      if (standing.lacksReason) context.report({ node, messageId: "noReason", data: { route } });
      else if (standing.gap) {
        context.report({ node, messageId: "bypassed", data: { route, place: placeOf(standing.gap, file) } });
      } else {
        const start = anchor.range[0] - file.position(anchor.range[0]).column + 1;
        const indent = /^[ \t]*/.exec(file.text.slice(start, anchor.range[0]))?.[0] ?? "";
        const comment = `${indent}// ${PUBLIC_MARK}: TODO${file.mentions("\r\n") ? "\r\n" : "\n"}`;
        // In markup, a line comment would be text.
        const isInMarkup = anchor.parent?.type === "JSXExpressionContainer";
        context.report({
          node,
          messageId: "unchecked",
          data: { route, way },
          suggest: isInMarkup
            ? []
            : [
                {
                  messageId: "markPublic",
                  fix: (fixer) => fixer.insertTextBeforeRange([start, start], comment),
                },
              ],
        });
      }
    }
  },
});
