import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { AUTOLOAD_PACKAGES } from "../../catalog/servers.js";
import { pathParts } from "../../project/aliases.js";
import { sourceNamed, sourcesIn } from "../../project/disk.js";
import { exportsOf } from "../../project/exports.js";
import { filesWith } from "../../project/importers.js";
import { outlineOf } from "../../project/outline.js";
import type { Project } from "../../project/project.js";
import { constantString, valueOf } from "../../resolve/trace.js";
import { declarationOf } from "../../syntax/bindings.js";
import { type FunctionNode, type Node, isFalsyLiteral, isFunction } from "../../syntax/nodes.js";
import { type SourceFile, fileOf } from "../../syntax/source-file.js";
import { joinPaths } from "../paths.js";
import { specifierOf } from "../uses.js";
import { option, pathOf } from "../values.js";
import {
  type Mount,
  type Registration,
  isShared,
  pluginsOf,
  registeringCalls,
  registrationsAt,
} from "./registrations.js";

const HOOKS_FILE = /^[_.]?auto_?hooks\.[cm]?[jt]s$/i;

/** The folder that a registration of @fastify/autoload loads. */
function folderOf(project: Project, { link, stack: [plugin] }: Registration): string | undefined {
  if (link.method !== "register" || !plugin || !AUTOLOAD_PACKAGES.test(specifierOf(plugin) ?? ""))
    return undefined;
  const given = option(project, link.call.arguments[1], "dir");
  const declaration = given && declarationOf(given);
  const parts = given ? pathParts((declaration?.kind === "variable" && declaration.node.init) || given) : [];
  return parts.length > 0 ? resolve(dirname(fileOf(link.call).path), join(".", ...parts)) : undefined;
}

/** Where a folder has an index, only that is loaded. */
function isLoaded(path: string): boolean {
  const index = sourceNamed(join(dirname(path), "index"));
  return !HOOKS_FILE.test(basename(path)) && (index === undefined || index === path);
}

/** The files, as their programs, that an autoloader loads and that may add hooks to its own instance. */
export function autoloadedPlugins(project: Project, registration: Registration): Node[] | undefined {
  const folder = folderOf(project, registration);
  if (folder === undefined) return undefined;
  const options = registration.link.call.arguments[1];
  const isFiltered = ["ignorePattern", "ignoreFilter", "matchFilter"].some((name) =>
    option(project, options, name),
  );
  // With hooks of its own, a folder's plugins are registered in a scope of its own.
  const hasScopes = option(project, options, "autoHooks") !== undefined;
  return filesWith(project, "sharesPlugin", fileOf(registration.place).path)
    .filter((path) => path.startsWith(folder + sep) && !isFiltered && !hasScopes)
    .filter((path) => outlineOf(path).landmarks.includes("addsMiddleware") && isLoaded(path))
    .flatMap((path) => project.open(path)?.program ?? []);
}

function exportedText(project: Project, file: SourceFile, name: string): string | undefined {
  const value = exportsOf(file).named.get(name)?.value;
  return value && "type" in value ? constantString(project, value) : undefined;
}

type HookReader = (project: Project, fn: FunctionNode, index: number) => Registration[];

function mountBy(
  project: Project,
  registration: Registration,
  file: SourceFile,
  hooksIn: HookReader,
): Mount | undefined {
  const [folder, path] = [folderOf(project, registration), resolve(file.path)];
  if (folder === undefined || !path.startsWith(folder + sep) || !isLoaded(path)) return undefined;
  const { link, place, router } = registration;
  const setting = (name: string): Node | undefined => option(project, link.call.arguments[1], name);
  const isOn = (name: string): boolean => {
    const value = valueOf(project, setting(name));
    return value?.type === "Literal" && value.value === true;
  };
  const names = relative(folder, dirname(path)).split(sep).filter(Boolean);
  const folders = [folder, ...names.map((_, index) => join(folder, ...names.slice(0, index + 1)))];
  const hookFiles = (isOn("autoHooks") ? folders.slice(isOn("cascadeHooks") ? 0 : -1) : [])
    .flatMap((item) => sourcesIn(item).filter((source) => HOOKS_FILE.test(basename(source))))
    .slice(isOn("overwriteHooks") ? -1 : 0);
  const hooks = hookFiles
    .flatMap((source) => project.open(source)?.program ?? [])
    .flatMap((program) => pluginsOf(project, program).slice(0, 1))
    .flatMap((fn) => hooksIn(project, fn, 0));
  const byFolder = setting("dirNameRoutePrefix");
  const segments = (byFolder && isFalsyLiteral(byFolder) ? [] : names).map((name) =>
    isOn("routeParams") ? name.replace(/^_/, ":") : name,
  );
  const prefix =
    exportedText(project, file, "prefixOverride") ??
    joinPaths(
      pathOf(project, option(project, setting("options"), "prefix")),
      exportedText(project, file, "autoPrefix") ?? segments.join("/"),
    );
  return { place, router, patterns: [isShared(project, file.program) ? "" : prefix], before: [], hooks };
}

/** Where @fastify/autoload registers the plugin that has this parameter. */
export function autoloadedMounts(project: Project, parameter: Node, hooksIn: HookReader): Mount[] {
  const [fn, file] = [parameter.parent, fileOf(parameter)];
  const loaders =
    isFunction(fn) && fn.params[0] === parameter ? filesWith(project, "autoloads", file.path) : [];
  if (loaders.length === 0 || !pluginsOf(project, file.program).some((plugin) => plugin === fn)) return [];
  return loaders
    .flatMap((path) => project.open(path) ?? [])
    .flatMap(({ program }) => registeringCalls(program))
    .flatMap(({ call, method }) => (method === "register" ? registrationsAt(project, call) : []))
    .flatMap((registration) => mountBy(project, registration, file, hooksIn) ?? []);
}
