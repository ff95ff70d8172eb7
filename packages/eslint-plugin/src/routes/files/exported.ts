import type { Convention } from "../../catalog/conventions.js";
import { METHOD_EXPORTS } from "../../catalog/route-words.js";
import { type Export, exportsOf } from "../../project/exports.js";
import type { Project } from "../../project/project.js";
import { valueOf } from "../../resolve/trace.js";
import { type Node, isFunction, keyName } from "../../syntax/nodes.js";
import { fileOf } from "../../syntax/source-file.js";
import { delegateBehind } from "../adapters.js";
import { chain, defineRoute, exportNamed, exportedValue, ownLink } from "../links.js";
import type { Link, Route } from "../route.js";

export interface FileRoute extends Pick<Route, "framework" | "method" | "isPage"> {
  label?: string;
  suffix?: string;
  path: string;
  id?: string;
  convention: Convention;
  /** The links that the framework finds in other files by their place. */
  before?: () => readonly Link[];
  /** The links that the handler stands for, where it may be several. */
  unfold?: (handler: Link) => Link[];
}

/** The route that an export handles. An adapter is none. */
export function exportedRoute(project: Project, item: Export, description: FileRoute): Route[] {
  const { path, id, convention, before, unfold, ...parts } = description;
  const handler = { ...ownLink("handler", item.node, convention), ...exportedValue(project, item) };
  const own = unfold?.(handler) ?? [handler];
  const delegate = parts.isPage ? undefined : delegateBehind(project, own.at(-1) ?? handler);
  if (delegate?.kind === "adapter") return [];
  return [
    defineRoute({
      ...parts,
      node: item.node,
      anchor: item.statement,
      publicBy: delegate?.library,
      nearChains: () => [chain(path, () => [...(before?.() ?? []), ...own], id)],
    }),
  ];
}

/** The project's file's exports that are named after a method. */
export function methodExports(project: Project): Export[] {
  return [...METHOD_EXPORTS].flatMap((name) => exportNamed(project, project.file, name) ?? []);
}

/** The project's file's exports, less its types and what is seen to be no function. */
export function functionExports(project: Project): Export[] {
  return [...exportsOf(project.file).named.values()].filter((item) => mayBeFunction(project, item));
}

export function mayBeFunction(project: Project, { value, statement }: Export): boolean {
  if (statement.type === "ExportNamedDeclaration") {
    if (statement.exportKind === "type" || statement.declaration?.type.startsWith("TS")) return false;
  }
  const known = "type" in value ? valueOf(project, value) : undefined;
  return known === undefined || isFunction(known);
}

/**
 * The properties of an object of handlers, each as if it were exported. One that is written in another file is placed
 * at `place`. What cannot be read is one handler, with no name.
 */
export function propertiesOf(project: Project, node: Node, place: Node, depth = 0): Export[] {
  const object = depth < 4 ? valueOf(project, node) : undefined;
  if (object?.type !== "ObjectExpression") return [{ name: "", node: place, statement: place, value: node }];
  return object.properties.flatMap((item) => {
    const isHere = fileOf(item) === project.file;
    if (item.type === "SpreadElement")
      return propertiesOf(project, item.argument, isHere ? item : place, depth + 1);
    const name = keyName(item) ?? "(computed)";
    return { name, node: isHere ? item.key : place, statement: isHere ? item : place, value: item.value };
  });
}
