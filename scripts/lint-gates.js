// Keeps the library's features on the one way in and the one way out that docs/architecture.md describes.

/** What could go around a rule, the only files or folders of packages/lictor/src that may import it, and what to use instead. */
const GATES = [
  {
    names: ["parseFilter", "withConditions"],
    only: ["filter/", "scope/reading/visible-filter.ts"],
    instead: "whereFilter or whereCondition",
  },
  {
    names: ["granted"],
    only: ["power/runtime.ts", "scope/reading/reach.ts"],
    instead: "readableState or relatedState",
  },
  {
    names: ["wholeTable"],
    only: ["model/", "scope/reading/reach.ts", "scope/reading/visible-filter.ts"],
    instead: "readableState or relatedState",
  },
  { names: ["Origin", "masker"], only: ["scope/masking/"], instead: "present or maskLoaded" },
  {
    names: ["wholeRow"],
    only: ["scope/masking/", "scope/writing/callbacks.ts", "restrict/writes.ts"],
    instead: "the masked row, or recordOf for a check",
  },
  {
    names: ["selectAmong"],
    // The two outside scope/ only ask whether a row matches.
    only: ["scope/", "values/existence.ts", "restrict/writes.ts"],
    instead: "readAll",
  },
];

/** @type {import("eslint").Rule.RuleModule} */
const rule = {
  meta: { type: "problem", schema: [] },
  create(context) {
    const file = context.filename.replaceAll("\\", "/").split("packages/lictor/src/").at(-1) ?? "";
    const isIn = (/** @type {string[]} */ places) => places.some((place) => file.startsWith(place));
    return {
      ImportSpecifier(node) {
        const name = node.imported.type === "Identifier" ? node.imported.name : "";
        const gate = GATES.find(({ names }) => names.includes(name));
        if (gate && !isIn(gate.only))
          context.report({ node, message: `${name} can go around a rule. Use ${gate.instead}.` });
      },
      "CallExpression[callee.object.name='adapter'][callee.property.name=/^(select|count|insert|update|delete)$/]"(
        /** @type {import("eslint").Rule.Node} */ node,
      ) {
        if (!isIn(["scope/", "adapters/"]))
          context.report({ node, message: "Only scope/ runs statements. Go through a scope's state." });
      },
    };
  },
};

/** @type {import("eslint").Linter.Config} */
export const gates = {
  files: ["packages/lictor/src/**/*.ts"],
  plugins: { gates: { rules: { "no-way-around": rule } } },
  rules: { "gates/no-way-around": "error" },
};
