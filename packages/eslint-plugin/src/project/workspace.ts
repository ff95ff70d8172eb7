import { dirname, join, resolve } from "node:path";
import { parse as parseJson } from "jsonc-parser";
import { statOf, textAt } from "./disk.js";
import { lately } from "./lately.js";
import { libraries } from "./libraries.js";

type Json = Readonly<Record<string, unknown>>;

/** A folder with a package.json. */
export interface Package {
  root: string;
  name: string | undefined;
  manifest: Json;
  /** Of every kind: for development and from peers too. */
  dependencies: ReadonlySet<string>;
}

export function asObject(value: unknown): Json {
  return typeof value === "object" && value !== null ? (value as Json) : {};
}

const DEPENDENCY_KINDS = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"];

export const packageAt = lately((root): Package | undefined => {
  const path = join(root, "package.json");
  if (!statOf(path)?.isFile()) return undefined;
  const manifest = asObject(parseJson(textAt(path)));
  return {
    root,
    name: typeof manifest.name === "string" ? manifest.name : undefined,
    manifest,
    dependencies: new Set(DEPENDENCY_KINDS.flatMap((kind) => Object.keys(asObject(manifest[kind])))),
  };
});

/** The packages at and above a folder, nearest first. */
export const packagesAbove: (folder: string) => readonly Package[] = lately((folder) => {
  const [own, parent] = [packageAt(folder), dirname(folder)];
  const outer = parent === folder ? [] : packagesAbove(parent);
  return own ? [own, ...outer] : outer;
});

/** The package that a file belongs to. */
export function packageOf(file: string): Package | undefined {
  return packagesAbove(dirname(resolve(file)))[0];
}

/** Whether a file's package, or one around it, depends on a package with such a name. Nothing without a package.json. */
export function dependsOn(file: string, name: RegExp): boolean | undefined {
  const packages = packagesAbove(dirname(resolve(file)));
  if (packages.length === 0) return undefined;
  return packages.some(({ dependencies }) => [...dependencies].some((item) => name.test(item)));
}

function listedByPnpm(folder: string): unknown {
  const text = textAt(join(folder, "pnpm-workspace.yaml"));
  try {
    return text === "" ? undefined : asObject(libraries.yaml().parse(text, { logLevel: "error" })).packages;
  } catch {
    // pnpm itself refuses such a file, so it links nothing.
    return undefined;
  }
}

function patternsAt(folder: string): string[] {
  const { workspaces } = packageAt(folder)?.manifest ?? {};
  const lerna = asObject(parseJson(textAt(join(folder, "lerna.json")))).packages;
  return [listedByPnpm(folder), workspaces, asObject(workspaces).packages, lerna]
    .flatMap((list): unknown[] => (Array.isArray(list) ? list : []))
    .filter((pattern) => typeof pattern === "string")
    .map((pattern) => `${pattern.replace(/\/+$/, "")}/package.json`);
}

const membersAt = lately((folder): readonly Package[] => {
  const patterns = patternsAt(folder);
  if (patterns.length === 0) return [];
  const options = { cwd: folder, ignore: ["**/node_modules/**"], expandDirectories: false };
  const manifests = libraries.glob().globSync(patterns, options).sort();
  return manifests.flatMap((path) => packageAt(dirname(resolve(folder, path))) ?? []);
});

/** The packages of every workspace that a folder lies in, whether or not they are installed. */
export const workspaceAround: (folder: string) => readonly Package[] = lately((folder) => {
  const parent = dirname(folder);
  const [own, outer] = [membersAt(folder), parent === folder ? [] : workspaceAround(parent)];
  return own.length > 0 ? [...own, ...outer] : outer;
});

/** The other packages of its workspace, and the workspace's root, that may import a package. */
export function dependentsOf({ root, name }: Package): Package[] {
  const others = [...workspaceAround(root), ...packagesAbove(root)];
  const found = others.filter((item) => item.root !== root && item.dependencies.has(name ?? ""));
  return [...new Map(found.map((item) => [item.root, item])).values()];
}
