import { type Export, exportsOf } from "../project/exports.js";
import type { Project } from "../project/project.js";
import { declaredName, hasDirective } from "../syntax/functions.js";
import { type Node, isFunction } from "../syntax/nodes.js";
import { valueOf } from "../resolve/trace.js";
import { type Handler, type Recogniser, joinPaths } from "./route.js";

const METHOD = /^(?:DELETE|GET|HEAD|OPTIONS|PATCH|POST|PUT)$/;

function exported(project: Project, { node, statement, value }: Export, name: string): Handler {
  const body = "type" in value ? value : passedOn(project, value);
  return { framework: "next", name, node, anchor: statement, body, gates: [] };
}

/** The expression behind `export { GET } from "./elsewhere"`. */
function passedOn(
  project: Project,
  { source, path }: { source: string; path: readonly string[] },
): Node | undefined {
  const file = project.load(source, project.file);
  const value = file && exportsOf(file).named.get(path[0] ?? "")?.value;
  return value && "type" in value ? value : undefined;
}

function routeHandlers(project: Project): Handler[] {
  const name = /(?:^|\/)route\.[cm]?[jt]sx?$/.exec(project.file.path);
  if (!name) return [];
  const folder = project.file.path.slice(0, name.index);
  const segments = (
    /.*(?:^|\/)app(\/.*|$)/.exec(folder)?.[1] ??
    /(?:^|\/)api(?:\/.*|$)/.exec(folder)?.[0] ??
    ""
  ).split("/");
  // Groups and slots organise files and are no part of the address.
  const path = joinPaths(...segments.filter((segment) => !/^\(.*\)$|^@/.test(segment)));
  const methods = [...exportsOf(project.file).named.values()].filter(({ name }) => METHOD.test(name));
  return methods.map((item) => exported(project, item, `${item.name} ${path}`));
}

function apiPage(project: Project): Handler[] {
  const path = /(?:^|\/)pages(\/api(?:\/.*?)?)(?:\/index)?\.[cm]?[jt]sx?$/.exec(project.file.path)?.[1];
  if (path === undefined) return [];
  const { named, whole } = exportsOf(project.file);
  const [assigned] = whole;
  const statement = assigned?.parent;
  const page =
    named.get("default") ?? (statement && { name: "", node: statement, statement, value: assigned });
  return page && mayBeFunction(project, page) ? [exported(project, page, `ALL ${path}`)] : [];
}

function mayBeFunction(project: Project, { value, statement }: Export): boolean {
  if (statement.type === "ExportNamedDeclaration") {
    if (statement.exportKind === "type" || statement.declaration?.type.startsWith("TS")) return false;
  }
  const known = "type" in value ? valueOf(project, value) : undefined;
  return known === undefined || isFunction(known);
}

function serverActions(project: Project): Handler[] {
  const { file } = project;
  if (!file.mentions("use server")) return [];
  const isActionsFile = hasDirective(file.program, "use server");
  const exports = isActionsFile
    ? [...exportsOf(file).named.values()].filter((item) => mayBeFunction(project, item))
    : [];
  const handlers = exports.map((item) => exported(project, item, `action ${item.name}`));
  const listed = new Set(handlers.map(({ body }) => valueOf(project, body)));
  for (const fn of file.functions) {
    if (!hasDirective(fn.body, "use server") || listed.has(fn)) continue;
    const id = declaredName(fn);
    const name = `action ${id?.name ?? "(inline)"}`;
    handlers.push({ framework: "next", name, node: id ?? fn, anchor: id ?? fn, body: fn, gates: [] });
  }
  return handlers;
}

/** Route handlers, API pages and server actions. */
export const next: Recogniser = (project) => [
  ...routeHandlers(project),
  ...apiPage(project),
  ...serverActions(project),
];
