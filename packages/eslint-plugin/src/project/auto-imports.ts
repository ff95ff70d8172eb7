import { basename, dirname, join, resolve } from "node:path";
import { AUTO_IMPORTED_FOLDERS, AUTO_IMPORTERS } from "../catalog/layouts.js";
import { keyName, propertyValue } from "../syntax/nodes.js";
import { pathParts } from "./aliases.js";
import { foldersIn, sourceNamed, sourcesIn, textAt } from "./disk.js";
import { exportsOf } from "./exports.js";
import { lately } from "./lately.js";
import { parseIfValid } from "./parse.js";
import { dependsOn, packagesAbove, workspaceAround } from "./workspace.js";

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

function configOf(root: string): string | undefined {
  return sourceNamed(join(root, "nuxt.config")) ?? sourceNamed(join(root, "nitro.config"));
}

/** The folders that a configuration names under a key: `extends`, or the `dirs` of its `imports`. */
function foldersUnder(root: string, key: "extends" | "dirs"): string[] {
  const path = configOf(root);
  const objects = (path && parseIfValid(path, textAt(path))?.objects) || [];
  return objects
    .filter(
      ({ parent }) => key === "extends" || (parent.type === "Property" && keyName(parent) === "imports"),
    )
    .flatMap((object) => propertyValue(object, key) ?? [])
    .flatMap(pathParts)
    .map(
      (text) =>
        workspaceAround(root).find(({ name }) => name === text)?.root ??
        resolve(root, text.replace(/^~+\/|\/\*.*$/g, "")),
    );
}

/** A layer's own names win over those of the layers that it extends. */
const tableAt = lately((root): ReadonlyMap<string, AutoImport> => {
  const layers = new Set([root, ...foldersIn(join(root, "layers"))]);
  // A Set's loop also visits what is added during it.
  for (const layer of layers) for (const base of foldersUnder(layer, "extends")) layers.add(base);
  const folders = [...layers].reverse().flatMap((layer) => {
    const isNitroAlone = configOf(layer)?.includes("nitro.config") === true;
    const usual = [...AUTO_IMPORTED_FOLDERS, ...(isNitroAlone ? ["utils"] : [])];
    return [...foldersUnder(layer, "dirs"), ...usual.map((folder) => join(layer, folder))];
  });
  return new Map(folders.flatMap((folder) => sourcesIn(folder, true)).flatMap(exportedBy));
});

/** The roots of the Nuxt layers and the application that a folder is in, nearest first. */
const rootsAbove: (folder: string) => readonly string[] = lately((folder) => {
  const [nearest] = packagesAbove(folder);
  if (!nearest) return [];
  if (nearest.root !== folder) return [...(configOf(folder) ? [folder] : []), ...rootsAbove(dirname(folder))];
  return configOf(folder) || dependsOn(join(folder, "index.ts"), AUTO_IMPORTERS) ? [folder] : [];
});

/** Whether a file belongs to a Nuxt or Nitro application. One that extends a layer need not depend on either. */
export function isServedByNitro(file: string): boolean {
  return rootsAbove(dirname(resolve(file))).length > 0;
}

/** Where Nuxt or Nitro finds a name that a file uses without importing it, if that is in the application. */
export function autoImport(name: string, file: string): AutoImport | undefined {
  for (const root of rootsAbove(dirname(resolve(file)))) {
    const found = tableAt(root).get(name);
    if (found) return found;
  }
  return undefined;
}
