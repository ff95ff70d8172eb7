import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import lictor from "./packages/eslint-plugin/dist/index.js";
import { gates } from "./scripts/lint-gates.js";
import tseslint from "typescript-eslint";

/** The folders of packages/lictor/src, lowest first. Each may import only from those before it. */
const LAYERS = [
  ...[
    "base",
    "filter",
    "scope",
    "fields",
    "values",
    "restrict",
    "proxy",
    "facade",
    "model",
    "power",
    "guard",
  ],
  ...["adapters", "frameworks", "client", "tokens", "testing", "introspect"],
];

/** What the root import reaches. It runs in a browser and has no dependencies, so it imports no package. */
const CORE = LAYERS.slice(0, LAYERS.indexOf("adapters"));

const importDirection = LAYERS.map((layer, index) => ({
  files: [`packages/lictor/src/${layer}/**/*.ts`],
  ignores: ["**/*.test.ts"],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${LAYERS.slice(index + 1).join("|")})/`,
            message: `That layer is above ${layer}/.`,
          },
          ...(CORE.includes(layer) ? [{ regex: "^[^.]", message: "The core imports no package." }] : []),
        ],
      },
    ],
  },
}));

/** The same for packages/eslint-plugin/src. */
const LINT_LAYERS = [
  "catalog",
  "syntax",
  "project",
  "resolve",
  "schema",
  "queries",
  "routes",
  "flow",
  "verdicts",
  "rules",
  "audit",
];

const lintDirection = LINT_LAYERS.slice(0, -1).map((layer, index) => ({
  files: [`packages/eslint-plugin/src/${layer}/**/*.ts`],
  rules: {
    "@typescript-eslint/no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${LINT_LAYERS.slice(index + 1).join("|")})/`,
            message: `That layer is above ${layer}/.`,
            allowTypeImports: true,
          },
        ],
      },
    ],
  },
}));

export default defineConfig(
  globalIgnores([
    "**/dist/",
    "**/generated/",
    "**/fixtures/",
    "**/.scratch/",
    "**/.next/",
    "**/next-env.d.ts",
  ]),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    rules: {
      // The compiler reports undefined names, in scripts too (checkJs).
      "no-undef": "off",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["packages/*/src/**/*.ts"],
    ignores: ["**/*.test.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "no-eval": "error",
      "no-new-func": "error",
    },
  },
  importDirection,
  lintDirection,
  gates,
  { ...lictor.configs.recommended, files: ["examples/notes/src/**/*.ts", "examples/teams/**/*.{ts,tsx}"] },
  {
    files: ["**/*.test.ts", "test/**", "packages/*/test/**"],
    rules: {
      "@typescript-eslint/no-non-null-assertion": "off",
      "@typescript-eslint/no-extraneous-class": "off",
      "@typescript-eslint/no-unused-expressions": "off",
      "@typescript-eslint/ban-ts-comment": ["error", { minimumDescriptionLength: 3 }],
    },
  },
);
