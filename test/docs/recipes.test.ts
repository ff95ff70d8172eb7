import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { modulesOf, root } from "./samples.js";

const recipes = readdirSync(join(root, "docs/recipes")).filter((file) => file !== "README.md");

it.each(recipes)("gets what the recipe %s asserts", async (recipe) => {
  const folder = join(import.meta.dirname, "generated/recipes", recipe);
  mkdirSync(folder, { recursive: true });
  for (const { name, code } of modulesOf(`docs/recipes/${recipe}`)) writeFileSync(join(folder, name), code);
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  await import(join(folder, "try.ts"));
  expect(log.mock.calls).toEqual([["All as expected."]]);
});
