import { dirname, relative, resolve, sep } from "node:path";
import type { Landmark } from "../catalog/layouts.js";
import { entry } from "../syntax/nodes.js";
import { findFiles } from "./find-files.js";
import { lately } from "./lately.js";
import { outlineOf } from "./outline.js";
import type { Project } from "./project.js";
import { isRelative, resolveImport } from "./resolve-import.js";
import { dependentsOf, packageOf } from "./workspace.js";

export interface Import {
  importer: string;
  specifier: string;
}

/** What the files under one folder import and mention, by their text alone. */
interface Index {
  files: ReadonlySet<string>;
  /** By the `moduleKey` of what is imported. */
  imports: ReadonlyMap<string, readonly Import[]>;
  landmarks: ReadonlyMap<Landmark, readonly string[]>;
}

/** A folder with more source files than this is no single application. */
const MOST_FILES = 100_000;

/** The same for every way to spell a path to one module. */
function moduleKey(path: string): string {
  return path.replace(/\.[cm]?[jt]sx?$/, "").replace(/[\\/]index$/, "");
}

const indexOf = lately((root): Index => {
  const { files } = findFiles(root, [], MOST_FILES);
  const imports = new Map<string, Import[]>();
  const landmarks = new Map<Landmark, string[]>();
  for (const importer of files) {
    const outline = outlineOf(importer);
    for (const name of outline.landmarks) entry(landmarks, name, () => []).push(importer);
    for (const specifier of outline.specifiers) {
      const target = isRelative(specifier)
        ? resolve(dirname(importer), specifier)
        : resolveImport(specifier, importer);
      if (target) entry(imports, moduleKey(target), () => []).push({ importer, specifier });
    }
  }
  return { files: new Set(files), imports, landmarks };
});

/**
 * The indexes that may hold a file's importers: that of its package, and those of the packages that depend on it.
 * For a file that the package's listing leaves out, such as one under `dist`, that folder stands for the package.
 * Without a package.json, the folder that is being linted does.
 */
function indexesAround({ root: linted }: Project, path: string): Index[] {
  const own = packageOf(path);
  const [top = ""] = own ? relative(own.root, dirname(path)).split(sep) : [];
  const roots = [...(own ? [own.root, resolve(own.root, top)] : []), linted ?? dirname(path)];
  const root = roots.find(
    (folder) => !relative(folder, path).startsWith("..") && indexOf(folder).files.has(path),
  );
  const others = own && root === own.root ? dependentsOf(own).map((item) => item.root) : [];
  return [root ?? roots.find((folder) => folder === own?.root) ?? [], others].flat().map(indexOf);
}

/** The imports of a file, in its package and in those that depend on it. Tests and build output are left out. */
export function importersOf(project: Project, file: string): Import[] {
  const path = resolve(file);
  const found = indexesAround(project, path)
    .flatMap(({ imports }) => imports.get(moduleKey(path)) ?? [])
    .filter(({ importer, specifier }) => resolveImport(specifier, importer) === path);
  return [...new Map(found.map((item) => [`${item.importer}\0${item.specifier}`, item])).values()];
}

/** The files with a landmark, in the same packages as for `importersOf`. */
export function filesWith(project: Project, landmark: Landmark, near: string): string[] {
  const indexes = indexesAround(project, resolve(near));
  return [...new Set(indexes.flatMap(({ landmarks }) => landmarks.get(landmark) ?? []))];
}

/** The files that a program loads when it starts at one, with those that have each landmark. */
export const loadedFrom = lately((start): Pick<Index, "files" | "landmarks"> => {
  const files = new Set([start]);
  const landmarks = new Map<Landmark, string[]>();
  // A Set's loop also visits what is added during it.
  for (const path of files) {
    const outline = outlineOf(path);
    for (const name of outline.landmarks) entry(landmarks, name, () => []).push(path);
    for (const specifier of outline.specifiers) files.add(resolveImport(specifier, path) ?? start);
  }
  return { files, landmarks };
});
