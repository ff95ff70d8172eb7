import { join } from "node:path";
import { CONVENTIONS } from "../../catalog/conventions.js";
import { isServedByNitro } from "../../project/auto-imports.js";
import { sourcesIn } from "../../project/disk.js";
import type { Project } from "../../project/project.js";
import { packageOf } from "../../project/workspace.js";
import { defaultExport, exportedValue, inheritedLink } from "../links.js";
import { addressOf } from "../paths.js";
import type { Link, Recogniser } from "../route.js";
import { unfoldHandler } from "../routers/h3.js";
import { exportedRoute, mayBeFunction } from "./exported.js";

/** Every file of a server's `middleware` folder runs for every request, in the order of their names. */
function middlewareIn(project: Project, home: string): Link[] {
  return sourcesIn(join(home, "middleware"), true).flatMap((path) => {
    const file = project.open(path);
    const item = file && defaultExport(file);
    if (!item) return [];
    return unfoldHandler(project, {
      ...inheritedLink("middleware", item.node, CONVENTIONS.h3Middleware),
      ...exportedValue(project, item),
    });
  });
}

/** The files under `api` and `routes` of a Nuxt or Nitro server. */
export const nuxt: Recogniser = (project) => {
  const { file } = project;
  if (!/\/(?:api|routes)\//.test(file.path)) return [];
  const start = packageOf(file.path)?.root.length ?? 0;
  const inPackage = file.path.slice(start);
  const underServer = /^(.*?\/server)\/(api|routes)(\/.*)$/.exec(inPackage);
  const [, home, folder, rest] = underServer ?? /^((?:\/src)?)\/(api|routes)(\/.*)$/.exec(inPackage) ?? [];
  if (rest === undefined) return [];
  const definesHandler = file.mentions(/[eE]ventHandler\s*[(<]|\bdefineHandler\s*[(<]/);
  if (!definesHandler && !(underServer && isServedByNitro(file.path))) return [];
  const item = defaultExport(file);
  if (!item || !mayBeFunction(project, item)) return [];
  const [, name = "", method = "all"] =
    /^(.*?)(?:\.(delete|get|head|options|patch|post|put))?(?:\.(?:dev|prod))?\.\w+$/.exec(rest) ?? [];
  return exportedRoute(project, item, {
    framework: "h3",
    method: method.toUpperCase(),
    path: addressOf((folder === "api" ? "/api" : "") + name.replace(/\/index$/, "")),
    convention: CONVENTIONS.h3Handler,
    before: () => middlewareIn(project, file.path.slice(0, start) + home),
    unfold: (handler) => unfoldHandler(project, handler),
  });
};
