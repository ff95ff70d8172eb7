import { realpathSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, isAbsolute, join, resolve } from "node:path";
import type { NapiResolveOptions, ResolveResult, ResolverFactory } from "oxc-resolver";
import {
  BUILD_FOLDERS,
  BUILD_FORMATS,
  CONDITIONS,
  SOURCE_EXTENSIONS,
  SOURCE_FILE,
} from "../catalog/layouts.js";
import { entry } from "../syntax/nodes.js";
import { aliasesOf } from "./aliases.js";
import { statOf } from "./disk.js";
import { lately } from "./lately.js";
import { libraries } from "./libraries.js";
import { asObject, packageAt, packagesAbove, workspaceAround } from "./workspace.js";

const OPTIONS: NapiResolveOptions = {
  extensions: SOURCE_EXTENSIONS,
  extensionAlias: {
    ".js": [".ts", ".js", ".tsx", ".jsx"],
    ".jsx": [".tsx", ".jsx"],
    ".mjs": [".mts", ".mjs", ".ts"],
    ".cjs": [".cts", ".cjs", ".ts"],
  },
  conditionNames: CONDITIONS,
  mainFields: ["source", "module", "main"],
  // Installed packages are never entered, and a file keeps the path that the linter knows it by.
  modules: [],
  nodePath: false,
  symlinks: false,
};

function newResolver(options?: NapiResolveOptions): ResolverFactory {
  return new (libraries.resolver().ResolverFactory)({ ...OPTIONS, ...options });
}

function sourceIn({ path }: ResolveResult): string | undefined {
  return path !== undefined && SOURCE_FILE.test(path) ? path : undefined;
}

/** Resolvers remember what they saw on disk, so they are replaced together with their answers. */
const current = lately(() => ({
  plain: newResolver(),
  configured: newResolver({ tsconfig: "auto" }),
  packages: new Map<string, ResolverFactory>(),
  answers: new Map<string, string | undefined>(),
}));

/** The folders that a package's manifest says it is built into. */
function buildFolders(root: string): string[] {
  const manifest = JSON.stringify(packageAt(root)?.manifest ?? {});
  // A `lib` that is there is as likely to hold the sources.
  return BUILD_FOLDERS.filter((folder) => folder !== "lib" || !statOf(join(root, folder))).flatMap(
    (folder) => {
      const formats = BUILD_FORMATS.map((format) => `${folder}/${format}`);
      const named = formats.filter((path) => manifest.includes(`${path}/`));
      return named.length > 0 ? named : folder;
    },
  );
}

/** A resolver with a package's own aliases, which takes its sources for what it would build from them. */
function resolverFor(root: string): ResolverFactory {
  const { plain, packages } = current("");
  return entry(packages, root, () =>
    plain.cloneWithOptions({
      ...OPTIONS,
      alias: Object.fromEntries(
        buildFolders(root).map((folder) => [join(root, folder), [join(root, "src")]]),
      ),
      // Only the first of these is tried in an aliased folder. In the sources, all those of `.js` then are.
      extensionAlias: {
        ".js": [".js", ".ts", ".tsx", ".jsx", ".mts", ".mjs"],
        ".mjs": [".js", ".mjs"],
        ".cjs": [".js", ".cjs"],
      },
      fallback: aliasesOf(root),
    }),
  );
}

/** Whether a specifier can only name the application's own code. */
export function isLocalSpecifier(specifier: string): boolean {
  return /^(?:[.#~$/]|@@?\/|src\/)/.test(specifier);
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(?:\/|$)/.test(specifier) || isAbsolute(specifier);
}

/** `@acme/db` for `@acme/db/client`. */
export function packageName(specifier: string): string {
  return /^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier;
}

/** The folder of a package that is the application's own code: a member of its workspace, or one that it links to. */
function ownPackage(folder: string, name: string): string | undefined {
  const around = packagesAbove(folder);
  const member = [...around, ...workspaceAround(folder)].find(
    (item) => item.name === name && (!around.includes(item) || item.manifest.exports !== undefined),
  );
  for (const { root, manifest } of around) {
    const installed = join(root, "node_modules", name);
    const real = statOf(installed)?.isDirectory() ? realpathSync(installed) : undefined;
    if (real && !real.includes("node_modules")) return real;
    const linked = /^(?:file|link|portal):(.+)/.exec(String(asObject(manifest.dependencies)[name]))?.[1];
    if (linked) return resolve(root, linked);
  }
  return member?.root;
}

function inPackage(root: string, name: string, subpath: string): string | undefined {
  const { manifest, name: ownName = name } = packageAt(root) ?? {};
  const { plain } = current("");
  // A package that has `exports` can import itself by name.
  const declared = manifest?.exports === undefined ? `.${subpath || "/"}` : ownName + subpath;
  const found = sourceIn(resolverFor(root).sync(root, declared));
  if (found) return found;
  const unbuilt = subpath.replace(/^\/(?:dist|build|lib)(?=\/|$)/, "") || "/index";
  return [`./src${unbuilt}`, `.${unbuilt}`, declared]
    .map((guess) => sourceIn(plain.sync(root, guess)))
    .find(Boolean);
}

/** The nearest folder whose files may resolve bare specifiers differently from those of the folder above. */
const configuredAbove: (folder: string) => string | undefined = lately((folder) => {
  const isOwn = ["package.json", "tsconfig.json", "jsconfig.json"].some((name) => statOf(join(folder, name)));
  return isOwn ? folder : dirname(folder) === folder ? undefined : configuredAbove(dirname(folder));
});

function resolveBare(folder: string, importer: string, specifier: string): string | undefined {
  const { configured } = current("");
  const [nearest] = packagesAbove(folder);
  const name = packageName(specifier);
  const mapped = sourceIn(configured.resolveFileSync(importer, specifier));
  // The package's own resolver prefers sources to a build, for `imports` and for the package's own name.
  const isOwn = specifier.startsWith("#") || name === nearest?.name;
  const own =
    nearest && (isOwn || !mapped) ? sourceIn(resolverFor(nearest.root).sync(folder, specifier)) : undefined;
  if (own ?? mapped) return own ?? mapped;
  const root = isLocalSpecifier(specifier) ? undefined : ownPackage(folder, name);
  if (root) return inPackage(root, name, specifier.slice(name.length));
  // A file is often compiled by a configuration further up, as well as by its own.
  const outer = dirname(folder) === folder ? undefined : configuredAbove(dirname(folder));
  return outer === undefined ? undefined : remembering(outer, join(outer, "index.ts"), specifier);
}

function remembering(folder: string, importer: string, specifier: string): string | undefined {
  return entry(current("").answers, `${folder}\0${specifier}`, () =>
    resolveBare(folder, importer, specifier),
  );
}

/** The application's source file that an import names. Installed packages are never entered. */
export function resolveImport(
  specifier: string,
  importer: string,
  { afresh = false } = {},
): string | undefined {
  if (specifier === "" || isBuiltin(specifier) || /^lictor(?:\/|$)/.test(specifier)) return undefined;
  const { plain, configured, answers } = current("");
  if (afresh) {
    for (const resolver of [plain, configured]) resolver.clearCache();
    answers.clear();
  }
  const folder = resolve(dirname(importer));
  if (!isRelative(specifier)) {
    const configuredIn = configuredAbove(folder);
    return configuredIn && remembering(configuredIn, resolve(importer), specifier);
  }
  const key = `${folder}\0${specifier}`;
  // A file of the application that was missing a moment ago may have been written since.
  const path =
    answers.get(key) ??
    sourceIn(plain.sync(folder, specifier)) ??
    sourceIn(newResolver().sync(folder, specifier));
  answers.set(key, path);
  return path;
}
