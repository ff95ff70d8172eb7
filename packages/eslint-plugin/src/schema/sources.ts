import { type Dirent, readdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { NOT_SERVED, SOURCE_FILE } from "../catalog/layouts.js";
import { HOLDS_NO_SCHEMA, SCHEMA_EXTENSION } from "../catalog/schemas.js";
import { lately } from "../project/lately.js";
import { type Package, packagesAbove, workspaceAround } from "../project/workspace.js";

const EXTENSIONS = Object.values(SCHEMA_EXTENSION);

function itemsIn(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** The files of a package that could describe models, relative to it, in the order that migrations run in. */
export const candidatesIn: (root: string) => readonly string[] = lately((root) => {
  const files: string[] = [];
  const folders = [""];
  for (const folder of folders) {
    const items = itemsIn(join(root, folder));
    if (folder !== "" && items.some(({ name }) => name === "package.json")) continue;
    for (const item of items) {
      const { name } = item;
      const isSource = SOURCE_FILE.test(name) || name.endsWith(".d.ts");
      const isWanted =
        (isSource && !name.endsWith("x") && !NOT_SERVED.test(name)) ||
        EXTENSIONS.some((end) => name.endsWith(end));
      if (item.isDirectory() && !HOLDS_NO_SCHEMA.test(name)) folders.push(join(folder, name));
      else if (isWanted) files.push(join(folder, name));
    }
  }
  return files.sort(new Intl.Collator("en", { numeric: true }).compare);
});

/** The packages that may hold a file's schema, nearest first. */
export interface Surroundings {
  /** Its own, those of the workspace that it depends on, and those that it lies in. */
  near: readonly string[];
  far: readonly string[];
}

const aroundPackage = lately((root): Surroundings => {
  const members = workspaceAround(root);
  const above = packagesAbove(root);
  const near = new Set<Package>(above.slice(0, 1));
  for (const { dependencies } of near)
    for (const member of members) if (dependencies.has(member.name ?? "")) near.add(member);
  const roots = new Set([...near, ...above].map((item) => item.root));
  return { near: [...roots], far: members.map((item) => item.root).filter((item) => !roots.has(item)) };
});

/** `linted` stands for the package where there is no package.json. */
export function surroundingsOf(file: string, linted: string | undefined): Surroundings {
  const folder = dirname(resolve(file));
  const [own] = packagesAbove(folder);
  const fallback = linted !== undefined && folder.startsWith(resolve(linted)) ? [resolve(linted)] : [];
  if (!own) return { near: fallback.length > 0 ? fallback : [folder], far: [] };
  const { near, far } = aroundPackage(own.root);
  // A folder that is linted by itself is an application, even where it lies in some larger package.
  const isInside = fallback.some((root) => root.length > own.root.length);
  return isInside
    ? { near: [...fallback, ...near], far }
    : { near, far: [...far, ...fallback.filter((root) => !near.includes(root))] };
}
