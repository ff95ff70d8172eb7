import { relative } from "node:path";
import { mayHoldHandlers } from "../routes/index.js";
import type { Node } from "../syntax/nodes.js";
import { fileOf } from "../syntax/source-file.js";
import { createRule } from "./create-rule.js";

/** `src/kilns.ts:12`. */
export function fileAndLine(node: Node, root: string): string {
  const file = fileOf(node);
  return `${relative(root, file.path).replaceAll("\\", "/")}:${file.lineOf(node)}`;
}

const VERBS = { read: "reads", update: "updates", delete: "deletes", reference: "" };

export const requireRowCheck = createRule({
  description: "Require that a row which the request picks is tied to the caller",
  needs: (text, { filename }) => mayHoldHandlers(filename, text),
  messages: {
    untied:
      "{{value}} picks the {{model}} that the query at {{place}} {{verb}}, and nothing ties that row to the caller. {{remedy}}, or accept it with `// lictor-tied: <reason>`.",
    reference:
      "{{value}} is stored at {{place}} as a reference to a {{model}}, and nothing ties that row to the caller. Look it up with {{owner}} in the filter first, or accept it with `// lictor-tied: <reason>`.",
  },
  check(context, analysis) {
    const reported = new Map<Node, Set<string>>();
    for (const route of analysis.handlers) {
      for (const { node, value, model, query, operation, owner, unproven, accepted } of analysis.verdictOf(
        route,
      ).rows) {
        // Routes may share a handler.
        if (accepted !== undefined || reported.get(node)?.has(value)) continue;
        reported.set(node, (reported.get(node) ?? new Set<string>()).add(value));
        const remedy = unproven
          ? `Check first that the caller may reach ${unproven}`
          : `Add ${owner} to the filter`;
        const data = {
          value,
          model,
          owner,
          remedy,
          place: fileAndLine(query, analysis.root),
          verb: VERBS[operation],
        };
        context.report({ node, messageId: operation === "reference" ? "reference" : "untied", data });
      }
    }
  },
});
