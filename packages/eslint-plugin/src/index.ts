import type { Linter, Rule } from "eslint";
import { manifest } from "./manifest.js";
import { PRESETS } from "./presets.js";
import { noBareSuffix } from "./rules/no-bare-suffix.js";
import { noDirectModelAccess } from "./rules/no-direct-model-access.js";
import { noIgnoredCheck } from "./rules/no-ignored-check.js";
import { noMassAssignment } from "./rules/no-mass-assignment.js";
import { requireEscapeReason } from "./rules/require-escape-reason.js";
import { requirePowerCheck } from "./rules/require-power-check.js";
import { requireRowCheck } from "./rules/require-row-check.js";

interface Plugin {
  meta: { name: string; version: string; namespace: string };
  rules: Record<string, Rule.RuleModule>;
  configs: { recommended: Linter.Config; strict: Linter.Config; audit: Linter.Config };
}

const rules = {
  "require-power-check": requirePowerCheck,
  "no-direct-model-access": noDirectModelAccess,
  "no-ignored-check": noIgnoredCheck,
  "no-bare-suffix": noBareSuffix,
  "require-escape-reason": requireEscapeReason,
  "require-row-check": requireRowCheck,
  "no-mass-assignment": noMassAssignment,
};

/**
 * Rules that find unchecked handlers and direct data access.
 *
 * @example
 * ```js
 * import lictor from "eslint-plugin-lictor";
 *
 * export default [lictor.configs.recommended, { settings: { lictor: { guards: ["requireUser"] } } }];
 * ```
 */
const plugin: Plugin = {
  meta: { name: manifest.name, version: manifest.version, namespace: "lictor" },
  rules,
  configs: { recommended: {}, strict: {}, audit: {} },
};

for (const preset of ["recommended", "strict", "audit"] as const) {
  plugin.configs[preset] = {
    name: `lictor/${preset}`,
    plugins: { lictor: plugin },
    rules: Object.fromEntries(PRESETS[preset].map((name) => [`lictor/${name}`, "error"])),
  };
}

export default plugin;
// What `require` gives: the same object, since ESLint refuses two different plugins under one name.
export { plugin as "module.exports" };
