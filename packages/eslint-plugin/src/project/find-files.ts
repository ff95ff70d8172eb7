import { type Dirent, readFileSync, readdirSync } from "node:fs";
import { join, relative } from "node:path";
import ignore, { type Ignore } from "ignore";
import { BESIDE_A_MANIFEST, NEVER_SOURCE, NOT_SERVED, SOURCE_FILE } from "../catalog/layouts.js";
import { statOf } from "./disk.js";
import { matchingGlob } from "../settings.js";

export interface Listing {
  files: string[];
  unreadable: { path: string; reason: string }[];
}

interface IgnoreFile {
  directory: string;
  rules: Ignore;
}

function isIgnored(ignores: readonly IgnoreFile[], path: string, isDirectory: boolean): boolean {
  let ignored = false;
  for (const { directory, rules } of ignores) {
    const result = rules.test(relative(directory, path).replaceAll("\\", "/") + (isDirectory ? "/" : ""));
    ignored = result.ignored || (ignored && !result.unignored);
  }
  return ignored;
}

/** The application's source files under `root`, in a stable order. Links to directories are not followed. */
export function findFiles(root: string, excluded: readonly string[], most = Infinity): Listing {
  const listing: Listing = { files: [], unreadable: [] };
  const visit = (directory: string, ignores: readonly IgnoreFile[]): void => {
    if (listing.files.length >= most) return;
    let items: Dirent[];
    try {
      items = readdirSync(directory, { withFileTypes: true });
      if (items.some((item) => item.name === ".gitignore" && item.isFile())) {
        const rules = ignore({ allowRelativePaths: true }).add(
          readFileSync(join(directory, ".gitignore"), "utf8"),
        );
        ignores = [...ignores, { directory, rules }];
      }
    } catch (error) {
      listing.unreadable.push({ path: directory, reason: (error as Error).message });
      return;
    }
    const isPackage = items.some(({ name }) => name === "package.json");
    for (const item of items.sort((left, right) => (left.name < right.name ? -1 : 1))) {
      const path = join(directory, item.name);
      const isWanted = item.isDirectory()
        ? !NEVER_SOURCE.test(item.name) && !(isPackage && BESIDE_A_MANIFEST.test(item.name))
        : SOURCE_FILE.test(item.name) &&
          !NOT_SERVED.test(item.name) &&
          (item.isFile() || statOf(path)?.isFile());
      if (!isWanted || isIgnored(ignores, path, item.isDirectory()) || matchingGlob(excluded, path, root))
        continue;
      if (item.isDirectory()) visit(path, ignores);
      else listing.files.push(path);
    }
  };
  visit(root, []);
  return listing;
}
