import { resolve } from "node:path";
import { CONVENTIONS } from "../../catalog/conventions.js";
import { LOADER_SERVERS } from "../../catalog/servers.js";
import { exportsOf } from "../../project/exports.js";
import { outlineOf } from "../../project/outline.js";
import type { Project } from "../../project/project.js";
import { dependsOn } from "../../project/workspace.js";
import { itemsOf } from "../../resolve/trace.js";
import { exportNamed, exportedValue, inheritedLink } from "../links.js";
import type { Link, Recogniser } from "../route.js";
import { exportedRoute, mayBeFunction } from "./exported.js";
import { placeOf } from "./react-router-places.js";

/** A route module's `middleware`, which runs for the routes under it too. Its loader does not guard them. */
function middlewareIn(project: Project, path: string): Link[] {
  const isOwn = path === resolve(project.file.path);
  const file =
    isOwn || outlineOf(path).landmarks.includes("exportsMiddleware") ? project.open(path) : undefined;
  const named = file && exportsOf(file).named;
  const item = named?.get("middleware") ?? named?.get("unstable_middleware");
  const list = item && exportedValue(project, item);
  return (list && !list.imported ? itemsOf(project, list.node) : []).map((node) => ({
    ...inheritedLink("middleware", node, CONVENTIONS.loaderMiddleware),
    isOwn,
  }));
}

/** The loaders and actions of React Router and Remix, where they run on a server. */
export const reactRouter: Recogniser = (project) => {
  const { file } = project;
  if (
    !file.mentions(/\b(?:loader|action)\b/) &&
    !(file.path.includes("/routes/") && file.mentions("export *"))
  )
    return [];
  const isServed =
    dependsOn(file.path, LOADER_SERVERS) ||
    (/(?:^|\/)app\/(?:routes\/|root\.)/.test(file.path) && dependsOn(file.path, /^next$/) !== true);
  if (!isServed || file.mentions("use server")) return [];
  return ["loader", "action"].flatMap((label) => {
    const item = exportNamed(project, file, label);
    if (!item || !mayBeFunction(project, item)) return [];
    const { path, modules } = placeOf(project);
    return exportedRoute(project, item, {
      framework: "react-router",
      method: label === "loader" ? "GET" : "POST,PUT,PATCH,DELETE",
      label,
      path,
      convention: CONVENTIONS.loader,
      before: () => modules.flatMap((module) => middlewareIn(project, module)),
    });
  });
};
