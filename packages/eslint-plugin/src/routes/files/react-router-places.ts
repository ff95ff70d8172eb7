import { dirname, join, relative, resolve, sep } from "node:path";
import { sourceNamed } from "../../project/disk.js";
import type { Project } from "../../project/project.js";
import { packageOf } from "../../project/workspace.js";
import { constantString, itemsOf } from "../../resolve/trace.js";
import { type Node, lastName, unwrapAwait } from "../../syntax/nodes.js";
import { defaultExport, exportedValue } from "../links.js";
import { joinPaths } from "../paths.js";

/** Where a route module stands among the others. */
export interface Place {
  path: string;
  /** The files of the routes that it is nested in, outermost first, and then its own. */
  modules: readonly string[];
}

/** The places that `route`, `index`, `layout` and `prefix` give a file in routes.ts. */
function configured(project: Project, home: string, list: Node | undefined, outer: Place): Place[] {
  return itemsOf(project, list).flatMap((item) => {
    const call = unwrapAwait(item);
    const name = call.type === "CallExpression" && outer.modules.length < 30 ? lastName(call) : "";
    if (call.type !== "CallExpression" || !/^(?:route|index|layout|prefix)$/.test(name)) return [];
    const [first, second] = call.arguments.map((node) => constantString(project, node));
    const [segment, module] = name === "route" ? [first, second] : name === "prefix" ? [first] : ["", first];
    const path = joinPaths(outer.path, segment ?? "");
    const place = {
      path,
      modules: module === undefined ? outer.modules : [...outer.modules, resolve(home, module)],
    };
    const children = call.arguments.length > (name === "route" ? 2 : 1) ? call.arguments.at(-1) : undefined;
    const inner = children && item !== list ? configured(project, home, children, place) : [];
    return place.modules.at(-1) === resolve(project.file.path) && module !== undefined
      ? [place, ...inner]
      : inner;
  });
}

/** `users.$id_.edit` is `/users/:id/edit`. Brackets escape, and a leading underscore hides a segment. */
function addressOfName(name: string): string {
  const segments = name.split(/[./](?![^[]*\])/).filter((segment) => !/^(?:_|index$|route$)/.test(segment));
  return joinPaths(
    ...segments.map((segment) =>
      segment
        .replace(/[_+]+$/, "")
        .replace(/^\((.*)\)$/, "$1?")
        .replace(/^\$$/, "*")
        .replace(/^\$/, ":")
        .replace(/[[\]]/g, ""),
    ),
  );
}

/** The modules that the file conventions nest a route in: those named by the start of its name, and folders' layouts. */
function parentsByName(folder: string, name: string): string[] {
  const ends = Array.from(name.matchAll(/[./](?![^[]*\])/g), ({ index }) => index);
  return ends.flatMap((end) => {
    const stem = join(folder, name.slice(0, end));
    const stems = name[end] === "." ? [stem, join(stem, "route")] : [join(stem, "_layout")];
    return stems.map(sourceNamed).find(Boolean) ?? [];
  });
}

/** The folder that holds the root route. */
function homeOf(path: string): string {
  const root = packageOf(path)?.root ?? "";
  for (
    let folder = dirname(path);
    folder.length > root.length && folder !== dirname(folder);
    folder = dirname(folder)
  )
    if (sourceNamed(join(folder, "root"))) return folder;
  const at = path.indexOf(`${sep}routes${sep}`, root.length);
  return at < 0 ? dirname(path) : path.slice(0, at);
}

/** The place of the project's file. With several in routes.ts, it has only the modules that they share. */
export function placeOf(project: Project): Place {
  const own = resolve(project.file.path);
  const home = homeOf(own);
  const top = { path: "/", modules: [sourceNamed(join(home, "root")) ?? []].flat() };
  if (top.modules[0] === own) return top;
  const configPath = sourceNamed(join(home, "routes"));
  const config = configPath === undefined ? undefined : project.open(configPath);
  const list = config && defaultExport(config);
  const [first, ...others] = list ? configured(project, home, exportedValue(project, list).node, top) : [];
  if (first)
    return {
      path: first.path,
      modules: first.modules.filter((path) => others.every(({ modules }) => modules.includes(path))),
    };
  const name = relative(home, own)
    .replaceAll(sep, "/")
    .replace(/^routes\/|\.\w+$/g, "");
  const isByName = !config || config.mentions(/(?:flat|auto|fs)-?Routes/i);
  const parents = isByName ? parentsByName(join(home, "routes"), name) : [];
  return { path: addressOfName(name), modules: [...new Set([...top.modules, ...parents, own])] };
}
