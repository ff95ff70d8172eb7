// The `js` and `json` blocks of the manual are mostly configuration, which is checked by using it.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ESLint } from "eslint";
import { expect, it } from "vitest";
import { blocksOf, root } from "./samples.js";

const pages = [
  ...readdirSync(join(root, "docs"), { recursive: true, encoding: "utf8" }).map((file) => join("docs", file)),
  ...readdirSync(join(root, "packages")).map((name) => join("packages", name, "README.md")),
].filter((page) => page.endsWith(".md"));
const blocks = (language) =>
  pages.flatMap((page) =>
    blocksOf(page).flatMap((block) => (block.info[0] === language ? { page, ...block } : [])),
  );

const scripts = blocks("js");
const configs = scripts.filter(({ code }) => code.includes("export default"));
const folder = join(import.meta.dirname, "generated/configs");
const plugin = pathToFileURL(join(root, "packages/eslint-plugin/dist/index.js")).href;

async function rulesBroken({ page, line, code }, sample) {
  const file = join(folder, `${page.replaceAll("/", "-")}-${line}.js`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    file,
    code.replace(/"(?:eslint-plugin-lictor|lictor\/eslint-plugin)"/, JSON.stringify(plugin)),
  );
  const source = `import express from "express";\nimport { Note } from "./models.js";\nconst app = express();\n${sample}`;
  writeFileSync(
    join(folder, "models.js"),
    'import { defineModels } from "lictor";\nexport const { Note } = defineModels({ Note: {} });',
  );
  const [result] = await new ESLint({ cwd: folder, overrideConfigFile: file }).lintText(source, {
    filePath: "app.js",
  });
  return result!.messages.map(({ ruleId, message }) => ruleId ?? message);
}

it.each(configs)("the config at $page:$line finds an unchecked route", async (config) => {
  expect(await rulesBroken(config, 'app.get("/notes", list);')).toEqual(["lictor/require-power-check"]);
});

it("lints the other scripts as their pages say", async () => {
  const others = scripts.filter((block) => !configs.includes(block));
  const found = await Promise.all(
    others.map(async ({ page, code }) => [page, await rulesBroken(configs[0]!, code)]),
  );
  expect(Object.fromEntries(found)).toEqual({
    "docs/adopting-lint.md": [],
    "docs/lint-routes.md": [],
  });
});

it.each(blocks("json"))("$page:$line is JSON", ({ code }) => {
  expect(JSON.parse(code)).toBeTypeOf("object");
});
