import { mayHoldHandlers } from "../routes/index.js";
import type { Node } from "../syntax/nodes.js";
import { createRule } from "./create-rule.js";
import { fileAndLine } from "./require-row-check.js";

export const noMassAssignment = createRule({
  description: "Disallow writing a request's whole body to a model with an owner or role column",
  needs: (text, { filename }) => mayHoldHandlers(filename, text),
  messages: {
    whole:
      "All of {{value}} is written to {{model}} at {{place}}, so the caller can set {{columns}}. Pick the fields or parse it with a schema, or accept it with `// lictor-assignable: <reason>`.",
  },
  check(context, analysis) {
    const reported = new Set<Node>();
    for (const route of analysis.handlers) {
      for (const { node, value, model, query, columns, accepted } of analysis.verdictOf(route).assignments) {
        // Routes may share a handler.
        if (accepted !== undefined || reported.has(node)) continue;
        reported.add(node);
        const data = { value, model, place: fileAndLine(query, analysis.root), columns: columns.join(", ") };
        context.report({ node, messageId: "whole", data });
      }
    }
  },
});
