import { join } from "node:path";
import { CONVENTIONS } from "../../catalog/conventions.js";
import { sourceNamed } from "../../project/disk.js";
import type { Project } from "../../project/project.js";
import { packageOf } from "../../project/workspace.js";
import { trace } from "../../resolve/trace.js";
import { exportNamed, exportedValue, inheritedLink } from "../links.js";
import { addressOf, joinPaths } from "../paths.js";
import type { Link, Recogniser, Route } from "../route.js";
import { callBehind, stackOf } from "../values.js";
import { exportedRoute, functionExports, methodExports, propertiesOf } from "./exported.js";

function unfoldSequence(project: Project, link: Link, depth = 0): Link[] {
  const call = link.imported || depth > 4 ? undefined : callBehind(project, link.node);
  const isSequence =
    call &&
    trace(project, call.callee).origins.some(
      ({ source, path }) => source === "@sveltejs/kit/hooks" && path === "sequence",
    );
  return isSequence
    ? stackOf(call.arguments).flatMap((node) => unfoldSequence(project, { ...link, node }, depth + 1))
    : [link];
}

/** The `handle` hook of the application whose sources are in `home`. */
function hooksIn(project: Project, home: string): Link[] {
  const path = sourceNamed(join(home, "hooks.server")) ?? sourceNamed(join(home, "hooks.server", "index"));
  const file = path === undefined ? undefined : project.open(path);
  const item = file && exportNamed(project, file, "handle");
  if (!item) return [];
  return unfoldSequence(project, {
    ...inheritedLink("middleware", item.node, CONVENTIONS.kitHandle),
    ...exportedValue(project, item),
  });
}

/** A remote function has no address for `handle` to go by, so that is not in its chain. */
function remoteFunctions(project: Project): Route[] {
  return functionExports(project).flatMap((item) => {
    const call = callBehind(project, exportedValue(project, item).node);
    const kind =
      call && trace(project, call.callee).origins.find(({ source }) => source === "$app/server")?.path;
    const fn = kind ? call?.arguments.at(-1) : undefined;
    const route = { framework: "sveltekit", path: item.name, convention: CONVENTIONS.action } as const;
    const method = /^(?:query|prerender)/.test(kind ?? "") ? "query" : "action";
    return exportedRoute(project, fn ? { ...item, value: fn } : item, { ...route, method });
  });
}

/** Endpoints, server loads, form actions and remote functions. A layout's load does not guard the pages under it. */
export const sveltekit: Recogniser = (project) => {
  const { file } = project;
  if (/\.remote\.[jt]s$/.test(file.path) && file.mentions("$app/server")) return remoteFunctions(project);
  const [name, kind] = /\/\+(server|page\.server|layout\.server)\.[jt]s$/.exec(file.path) ?? [];
  if (name === undefined) return [];
  const start = Math.max(0, packageOf(file.path)?.root.length ?? 0);
  const at =
    [file.path.indexOf("/src/routes/", start), file.path.lastIndexOf("/routes/")].find(
      (index) => index >= 0,
    ) ?? start;
  const end = file.path.indexOf("/routes/", at);
  const id = joinPaths(file.path.slice(end < 0 ? at : end + "/routes".length, -name.length));
  const path = addressOf(id);
  const before = (): Link[] => (end < 0 ? [] : hooksIn(project, file.path.slice(0, end)));
  const route = { framework: "sveltekit", path, id, convention: CONVENTIONS.kitHandler, before } as const;
  if (kind === "server") {
    return [...methodExports(project), exportNamed(project, file, "fallback") ?? []]
      .flat()
      .flatMap((item) =>
        exportedRoute(project, item, { ...route, method: item.name.replace("fallback", "ALL") }),
      );
  }
  const [load, actions] = ["load", "actions"].map((item) => exportNamed(project, file, item));
  const forms = actions ? propertiesOf(project, exportedValue(project, actions).node, actions.node) : [];
  return [
    ...(load
      ? exportedRoute(project, load, {
          ...route,
          method: "GET",
          label: kind === "page.server" ? "load" : "layout",
        })
      : []),
    ...forms.flatMap((item) =>
      exportedRoute(project, item, {
        ...route,
        method: "POST",
        label: "action",
        suffix: /^(?:default)?$/.test(item.name) ? "" : `?/${item.name}`,
      }),
    ),
  ];
};
