import { join } from "node:path";
import { CONVENTIONS } from "../../catalog/conventions.js";
import { sourceNamed } from "../../project/disk.js";
import { exportsOf } from "../../project/exports.js";
import { libraries } from "../../project/libraries.js";
import type { Project } from "../../project/project.js";
import { constantString, itemsOf, valueOf } from "../../resolve/trace.js";
import type { Node } from "../../syntax/nodes.js";
import type { SourceFile } from "../../syntax/source-file.js";
import { defaultExport, exportedValue, inheritedLink } from "../links.js";
import { joinPaths, segmentsOf } from "../paths.js";
import type { Link } from "../route.js";
import { option } from "../values.js";
import type { FileRoute } from "./exported.js";

/** What a request may have in a segment. Matchers often leave out paths with a dot, or those of images. */
function fillings(segment: string, isPage: boolean): string[] {
  if (!segment.startsWith("[")) return [segment];
  const single = ["7", "q", ...(isPage ? [] : ["7.q"])];
  if (!segment.includes("...")) return single;
  return [...single, "q/7/q", ...(isPage ? [] : ["q/q.png"]), ...(segment.startsWith("[[") ? [""] : [])];
}

/** Requests that together stand for all those which a route answers. A layout is rendered for every path under it. */
function samplesOf({ path, label, isPage = false }: Omit<FileRoute, "framework">): string[] {
  const choices = [...segmentsOf(path), ...(label === "layout" ? ["[[...rest]]"] : [])].map((segment) =>
    fillings(segment, isPage),
  );
  const plain = choices.map(([first = ""]) => first);
  return [
    "",
    ...choices.flatMap((list, index) => list.map((item) => joinPaths(...plain.with(index, item)))),
  ].map((sample) => sample || joinPaths(...plain));
}

/** A matcher with conditions, or one that cannot be read, surely matches nothing. */
function patternOf(project: Project, matcher: Node): RegExp | undefined {
  const isObject = valueOf(project, matcher)?.type === "ObjectExpression";
  if (isObject && (option(project, matcher, "has") || option(project, matcher, "missing"))) return undefined;
  const source = constantString(project, isObject ? option(project, matcher, "source") : matcher);
  try {
    return source === undefined ? undefined : libraries.pathPatterns().pathToRegexp(source);
  } catch {
    return undefined;
  }
}

function covers(project: Project, file: SourceFile, samples: readonly string[]): boolean {
  const exported = exportsOf(file).named.get("config");
  const config = exported && exportedValue(project, exported).node;
  if (config && valueOf(project, config)?.type !== "ObjectExpression") return false;
  const matcher = option(project, config, "matcher");
  const patterns = itemsOf(project, matcher).flatMap((item) => patternOf(project, item) ?? []);
  return !matcher || samples.every((sample) => patterns.some((pattern) => pattern.test(sample)));
}

/** The middleware beside the `app` or `pages` folder in `home`, if it runs for every request to a route. */
export function middlewareFor(project: Project, home: string, route: Omit<FileRoute, "framework">): Link[] {
  for (const name of ["proxy", "middleware"]) {
    const path = sourceNamed(join(home, name));
    const file = path === undefined ? undefined : project.open(path);
    const item = file && (exportsOf(file).named.get(name) ?? defaultExport(file));
    if (!item) continue;
    const link = {
      ...inheritedLink("middleware", item.node, CONVENTIONS.nextMiddleware),
      ...exportedValue(project, item),
    };
    return covers(project, file, samplesOf(route)) ? [link] : [];
  }
  return [];
}
