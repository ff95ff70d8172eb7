import { readFileSync } from "node:fs";
import { findFiles } from "../../packages/eslint-plugin/src/project/find-files.js";
import { parse } from "../../packages/eslint-plugin/src/project/parse.js";
import { Project } from "../../packages/eslint-plugin/src/project/project.js";
import { findRoutes } from "../../packages/eslint-plugin/src/routes/index.js";
import type { Link } from "../../packages/eslint-plugin/src/routes/route.js";
import { readSettings } from "../../packages/eslint-plugin/src/settings.js";
import { isFunction } from "../../packages/eslint-plugin/src/syntax/nodes.js";
import { fileOf } from "../../packages/eslint-plugin/src/syntax/source-file.js";
import { project } from "./support.js";

export const manifest = (...names: string[]) => ({
  "package.json": JSON.stringify({ dependencies: Object.fromEntries(names.map((name) => [name, "*"])) }),
});

/** Every route of an application that is given as its files. */
export function routesOf(files: Record<string, string>) {
  const root = project(files);
  return findFiles(root, []).files.flatMap((path) =>
    findRoutes(new Project(parse(path, readFileSync(path, "utf8")), readSettings(), undefined, root)),
  );
}

function shown({ node, imported }: Link) {
  if (imported) return imported.source;
  if (isFunction(node)) return node.id?.name ?? "fn";
  return node.type === "Identifier" ? node.name : fileOf(node).textOf(node);
}

/** Each way to each route, as its name and what runs before its handler. */
export function chainsOf(files: Record<string, string>) {
  return routesOf(files).flatMap((route) =>
    route.chains().map((chain) => {
      const before = chain.links.filter(({ kind }) => kind !== "handler" && kind !== "decorator");
      return [route.nameOn(chain), ...before.map(shown)].join(" < ");
    }),
  );
}
