import type { Convention } from "../catalog/conventions.js";
import { type Export, exportsOf } from "../project/exports.js";
import type { Project } from "../project/project.js";
import type { Node } from "../syntax/nodes.js";
import { type SourceFile, fileOf } from "../syntax/source-file.js";
import type { Chain, Link, LinkKind, Route } from "./route.js";

export function ownLink(kind: LinkKind, node: Node, convention: Convention): Link {
  return { kind, node, convention, isOwn: true };
}

export function inheritedLink(kind: LinkKind, node: Node, convention: Convention): Link {
  return { kind, node, convention, isOwn: false };
}

/** An export as a link holds it: its expression, through any files that pass it on. */
export function exportedValue(project: Project, item: Export, depth = 0): Pick<Link, "node" | "imported"> {
  const { node, value } = item;
  if ("type" in value) return { node: value };
  const importer = fileOf(node);
  const file = depth < 8 && value.path.length === 1 ? project.load(value.source, importer) : undefined;
  const passed = file && exportsOf(file).named.get(value.path[0] ?? "");
  return passed ? exportedValue(project, passed, depth + 1) : { node, imported: { ...value, importer } };
}

/** A file's default export, in ESM or CommonJS. */
export function defaultExport(file: SourceFile): Export | undefined {
  const { named, whole } = exportsOf(file);
  const [value] = whole;
  const statement = value?.parent;
  return named.get("default") ?? (statement && { name: "default", node: statement, statement, value });
}

/** A file's export of a name, which may come through `export *`. It is then placed at that statement. */
export function exportNamed(project: Project, file: SourceFile, name: string, depth = 0): Export | undefined {
  const own = exportsOf(file).named.get(name);
  if (own || depth > 4) return own;
  for (const statement of file.program.body) {
    if (statement.type !== "ExportAllDeclaration" || statement.exported) continue;
    const source = statement.source.value;
    const other = project.load(source, file);
    if (other && exportNamed(project, other, name, depth + 1))
      return { name, node: statement, statement, value: { source, path: [name] } };
  }
  return undefined;
}

function once<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => (made ??= { value: make() }).value;
}

/** A chain whose links are only looked for when they are asked for. */
export function chain(path: string, find: () => readonly Link[], id?: string): Chain {
  const links = once(find);
  return {
    path,
    id,
    get links() {
      return links();
    },
  };
}

export interface RouteParts extends Omit<Route, "name" | "nameOn" | "chains" | "nearChains"> {
  /** What stands before the path in its name, if not its method. */
  label?: string;
  /** What stands after the path in its name. */
  suffix?: string;
  /** How many paths it is declared with, if several. Its name has one whole path for each. */
  paths?: number;
  nearChains: () => readonly Chain[];
  /** Where other files may add something. */
  chains?: () => readonly Chain[];
}

export function defineRoute({
  label,
  suffix = "",
  paths = 1,
  nearChains,
  chains,
  ...parts
}: RouteParts): Route {
  const near = once(nearChains);
  const whole = chains ? once(chains) : near;
  const named = (path: string): string => `${label ?? parts.method} ${path}${suffix}`;
  return {
    ...parts,
    nameOn: ({ path }) => named(path || "/"),
    nearChains: near,
    chains: whole,
    get name() {
      const shown = [...new Set(whole().map(({ path }) => path || "/"))].slice(0, paths);
      return named(shown.join(","));
    },
  };
}
