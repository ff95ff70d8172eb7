import { basename, dirname, join, resolve } from "node:path";
import { AUTO_IMPORTED_FOLDERS, AUTO_IMPORTERS } from "../catalog/layouts.js";
import { sourcesIn, statOf, sourceNamed, textAt } from "./disk.js";
import { exportsOf } from "./exports.js";
import { lately } from "./lately.js";
import { parseIfValid } from "./parse.js";
import { dependsOn, packagesAbove } from "./workspace.js";

export interface AutoImport {
  /** The file's absolute path, which is a specifier from anywhere. */
  source: string;
  /** The name under which that file exports it. */
  name: string;
}

function exportedBy(source: string): [string, AutoImport][] {
  const file = parseIfValid(source, textAt(source));
  const ownName = basename(source)
    .replace(/\.\w+$/, "")
    .replace(/[-_.](\w)/g, (_, letter: string) => letter.toUpperCase());
  const names = file ? [...exportsOf(file).named.keys()] : [];
  return names.map((name) => [name === "default" ? ownName : name, { source, name }]);
}

const tableAt = lately((root): ReadonlyMap<string, AutoImport> => {
  const isNitroAlone = sourceNamed(join(root, "nitro.config")) !== undefined;
  const folders = [...AUTO_IMPORTED_FOLDERS, ...(isNitroAlone ? ["utils"] : [])];
  return new Map(folders.flatMap((folder) => sourcesIn(join(root, folder), true)).flatMap(exportedBy));
});

/** The roots of the Nuxt layers and the application that a folder is in, nearest first. */
const rootsAbove: (folder: string) => readonly string[] = lately((folder) => {
  const [nearest] = packagesAbove(folder);
  if (!nearest || !dependsOn(join(folder, "index.ts"), AUTO_IMPORTERS)) return [];
  if (nearest.root === folder) return [folder];
  return [...(statOf(join(folder, "server", "utils")) ? [folder] : []), ...rootsAbove(dirname(folder))];
});

/** Where Nuxt or Nitro finds a name that a file uses without importing it, if that is in the application. */
export function autoImport(name: string, file: string): AutoImport | undefined {
  for (const root of rootsAbove(dirname(resolve(file)))) {
    const found = tableAt(root).get(name);
    if (found) return found;
  }
  return undefined;
}
