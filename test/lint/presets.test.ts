import { expect, test } from "vitest";
import plugin from "../../packages/eslint-plugin/src/index.js";
import { readSettings } from "../../packages/eslint-plugin/src/settings.js";

test("each preset has its rules, as errors", () => {
  const errors = (...names: string[]) => Object.fromEntries(names.map((name) => [`lictor/${name}`, "error"]));
  const released = errors(
    "require-power-check",
    "no-direct-model-access",
    "no-ignored-check",
    "no-bare-suffix",
    "require-escape-reason",
  );
  const rows = errors("require-row-check", "no-mass-assignment");
  expect(plugin.configs.recommended.rules).toEqual(released);
  expect(plugin.configs.strict.rules).toEqual({ ...released, ...rows });
  expect(plugin.configs.audit.rules).toEqual({ ...errors("require-power-check"), ...rows });
});

test.each([
  [{ inferGuards: "yes" }, "inferGuards must be true or false"],
  [{ publicMarkers: ["Public()"] }, 'publicMarkers[0] is "Public()"'],
  [{ ownerModels: "User" }, "ownerModels must be an array"],
  [{ sharedModels: [""] }, 'sharedModels[0] is ""'],
  [{ adminGuards: [1] }, "adminGuards[0] is of type number"],
])("%j is refused by name", (settings, message) => {
  expect(() => readSettings(settings)).toThrow(message);
});
