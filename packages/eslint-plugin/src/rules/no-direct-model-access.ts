import { mayHoldHandlers } from "../routes/index.js";
import { SIGNS_OF_MODELS, goesBehindFacade } from "../queries/facades.js";
import { createRule } from "./create-rule.js";

interface Options {
  include?: string[];
  allow?: string[];
}

const globs = { type: "array", items: { type: "string", minLength: 1 } } as const;

export const noDirectModelAccess = createRule<"direct" | "facade", Options>({
  description: "Disallow ORM clients and bare models in handlers' files, and models behind a facade anywhere",
  schema: [{ type: "object", properties: { include: globs, allow: globs }, additionalProperties: false }],
  needs: (text, { filename, options }) =>
    options[0]?.include !== undefined || mayHoldHandlers(filename, text) || SIGNS_OF_MODELS.test(text),
  messages: {
    facade:
      "`{{name}}` reaches a model that has a facade. Call the facade, and add a method to it if one is missing.",
    direct:
      "`{{name}}` reaches data directly, whoever is asking. Go through a power's scope, or through a module that applies the user's permissions.",
  },
  check(context, analysis) {
    const { include = [], allow = [] } = context.options[0] ?? {};
    if (analysis.matches(allow)) return;
    const isCovered = analysis.matches(include) !== undefined || analysis.holdsHandlers;
    for (const { node, name, orm } of isCovered ? analysis.accesses : analysis.accessesBehindFacades) {
      const messageId = orm === "Lictor" && goesBehindFacade(analysis.project, node) ? "facade" : "direct";
      context.report({ node, messageId, data: { name } });
    }
  },
});
