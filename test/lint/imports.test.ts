import { join, relative, sep } from "node:path";
import { expect, test } from "vitest";
import { autoImport } from "../../packages/eslint-plugin/src/project/auto-imports.js";
import { resolveImport } from "../../packages/eslint-plugin/src/project/resolve-import.js";
import { project } from "./support.js";

const json = JSON.stringify;

function resolved(files: Record<string, string>, specifier: string, importer = "apps/api/src/app.ts") {
  const root = project(files);
  const path = resolveImport(specifier, join(root, importer));
  return path && relative(root, path).replaceAll("\\", "/");
}

const WORKSPACE = {
  "package.json": json({ workspaces: ["apps/*", "libs/**"] }),
  "apps/api/package.json": "{}",
};

test.each([
  ["main", { main: "entry.ts" }, "", "entry.ts"],
  ["an unbuilt main", { main: "dist/cjs/entry.js" }, "", "src/entry.ts"],
  ["no entry at all", {}, "", "src/index.ts"],
  ["unbuilt exports", { exports: { "./rows": { import: "./dist/db/all.mjs" } } }, "/rows", "src/db/all.ts"],
  ["a pattern", { exports: { "./*": "./build/db/*.js" } }, "/all", "src/db/all.ts"],
  ["a pattern with no extension", { exports: { "./*": "./src/*" } }, "/db/all", "src/db/all.ts"],
  ["types first", { exports: { types: "./dist/x.d.ts", default: "./lib/entry.js" } }, "", "src/entry.ts"],
  ["a path into its build", {}, "/dist/db/all", "src/db/all.ts"],
])("a workspace package with %s is found in a fresh clone", (_, manifest, subpath, file) => {
  const files = {
    ...WORKSPACE,
    "libs/data/store/package.json": json({ name: "@shop/store", ...manifest }),
    [`libs/data/store/${file}`]: "",
  };
  expect(resolved(files, `@shop/store${subpath}`)).toBe(`libs/data/store/${file}`);
});

test("sources win over a build that is there", () => {
  const files = {
    ...WORKSPACE,
    "libs/store/package.json": json({ name: "store", exports: "./dist/index.js" }),
    "libs/store/dist/index.js": "",
    "libs/store/src/index.ts": "",
  };
  expect(resolved(files, "store")).toBe("libs/store/src/index.ts");
});

test.each([
  ["pnpm", { "pnpm-workspace.yaml": '\uFEFF# ours\r\npackages:\r\n  - "libs/*"\r\n' }, "libs/store/index.ts"],
  ["pnpm, less an exclusion", { "pnpm-workspace.yaml": "packages: [libs/*, '!libs/store']" }, undefined],
  ["a broken file", { "pnpm-workspace.yaml": "packages: [" }, undefined],
  ["Yarn", { "package.json": json({ workspaces: { packages: ["libs/*/"] } }) }, "libs/store/index.ts"],
  ["Lerna", { "lerna.json": json({ packages: ["libs/*"] }) }, "libs/store/index.ts"],
  [
    "a file: dependency",
    { "apps/api/package.json": json({ dependencies: { store: "file:../../libs/store" } }) },
    "libs/store/index.ts",
  ],
])("the members of a workspace are read from %s", (_, config, expected) => {
  const files = {
    "apps/api/package.json": "{}",
    "libs/store/package.json": json({ name: "store" }),
    "libs/store/index.ts": "",
    ...config,
  };
  expect(resolved(files, "store")).toBe(expected);
});

test.each([
  ["db/all", { "tsconfig.json": json({ extends: "@absent/base", compilerOptions: { baseUrl: "src" } }) }],
  [
    "+db",
    { "jsconfig.json": '\uFEFF{ /* x */ "compilerOptions": { "paths": { "+db": ["./src/db/all"] }, } }' },
  ],
  ["#db/all", { "package.json": json({ imports: { "#db/*": "./dist/db/*.js" } }) }],
  ["~~/src/db/all", { "tsconfig.json": json({ extends: "./.nuxt/tsconfig.json" }) }],
  ["~/db/all", { "tsconfig.json": "{ broken" }],
  ["$db/all", { "svelte.config.js": 'export default { kit: { alias: { "$db/*": "src/db/*" } } };' }],
  [
    "@db/all",
    { "vite.config.ts": 'export default { resolve: { alias: { "@db": at(here, "./src/db") } } };' },
  ],
  ["@db/all", { "package.json": json({ _moduleAliases: { "@db": "src/db" } }) }],
])("%s is followed", (specifier, config) => {
  const files = { "package.json": "{}", "src/db/all.ts": "", ...config };
  expect(resolved(files, specifier, "src/routes/a.ts")).toBe("src/db/all.ts");
});

test("SvelteKit's $lib needs no generated configuration", () => {
  expect(resolved({ "package.json": "{}", "src/lib/index.ts": "" }, "$lib", "src/a.ts")).toBe(
    "src/lib/index.ts",
  );
});

test("an installed package is never entered", () => {
  const files = {
    "package.json": "{}",
    "node_modules/left/package.json": json({ name: "left" }),
    "node_modules/left/index.js": "",
  };
  expect(resolved(files, "left", "a.ts")).toBeUndefined();
});

test("only Nuxt and Nitro import the server's utilities by themselves", () => {
  const utils = { "server/utils/a/staff-only.ts": "export default () => {}; export const db = 1;" };
  const root = project({ ...utils, "package.json": json({ devDependencies: { nuxt: "4" } }) });
  const source = join(root, "server/utils/a/staff-only.ts");
  const from = join(root, "server/api/a.ts");
  expect(autoImport("db", from)).toEqual({ source, name: "db" });
  expect(autoImport("staffOnly", from)).toEqual({ source, name: "default" });
  expect(
    autoImport("db", join(project({ ...utils, "package.json": "{}" }), "server/api/a.ts")),
  ).toBeUndefined();
});

test("Nuxt's configuration adds folders and layers, and need not depend on Nuxt itself", () => {
  const root = project({
    "base/nuxt.config.ts": 'export default { extends: ["../shop"] };',
    "base/server/utils/all.ts": "export const inherited = 1, replaced = 1;",
    "shop/layers/staff/server/utils/all.ts": "export const local = 1;",
    "shop/nuxt.config.ts":
      'export default { extends: "../base", nitro: { imports: { dirs: ["./server/jobs/**"] } } };',
    "shop/package.json": "{}",
    "shop/server/jobs/all.ts": "export const added = 1, replaced = 1;",
  });
  const folderOf = (name: string) =>
    relative(root, autoImport(name, join(root, "shop/server/api/a.ts"))!.source)
      .split(sep)
      .at(-4);
  expect(["inherited", "local", "added", "replaced"].map(folderOf)).toEqual([
    "base",
    "staff",
    "shop",
    "shop",
  ]);
});
