import { CONVENTIONS } from "../../catalog/conventions.js";
import type { Export } from "../../project/exports.js";
import type { Project } from "../../project/project.js";
import { dependsOn, packageOf } from "../../project/workspace.js";
import { lictorPart } from "../../resolve/lictor.js";
import { valueOf } from "../../resolve/trace.js";
import { declaredName, hasDirective } from "../../syntax/functions.js";
import { type FunctionNode, methodCall } from "../../syntax/nodes.js";
import { defaultExport, exportNamed, exportedValue, ownLink } from "../links.js";
import { addressOf } from "../paths.js";
import type { Recogniser, Route } from "../route.js";
import { callBehind } from "../values.js";
import { type FileRoute, exportedRoute, functionExports, mayBeFunction, methodExports } from "./exported.js";
import { middlewareFor } from "./next-middleware.js";

/** Splits a file's path at the `app` or `pages` folder of its package. A route's own folder may have that name too. */
function splitAt(path: string, folder: string): { home: string; rest: string } | undefined {
  const root = packageOf(path)?.root.replaceAll("\\", "/");
  const usual = [`${root}`, `${root}/src`].find((home) => path.startsWith(`${home}/${folder}/`));
  const home = usual ?? new RegExp(`^(.*)/${folder}/`).exec(`/${path}`)?.[1]?.slice(1);
  if (home === undefined || (root !== undefined && path.startsWith(root) && home.length < root.length))
    return undefined;
  return { home, rest: path.slice(home.length).replace(new RegExp(`^/?${folder}`), "") };
}

function behindMiddleware(
  project: Project,
  home: string | undefined,
  route: Omit<FileRoute, "framework">,
): FileRoute {
  return {
    ...route,
    framework: "next",
    before: () => (home === undefined ? [] : middlewareFor(project, home, route)),
  };
}

function appRoutes(project: Project): Route[] {
  const { file } = project;
  const [name, kind] = /(?:^|\/)(route|page|layout)\.[cm]?[jt]sx?$/.exec(file.path) ?? [];
  if (name === undefined) return [];
  const place = splitAt(file.path, "app");
  const folder = (place?.rest ?? /(?:^|\/)api\/.*/.exec(file.path)?.[0] ?? name).slice(0, -name.length);
  const path = addressOf(folder);
  if (kind === "route") {
    return methodExports(project).flatMap((item) => {
      const route = { method: item.name, path, convention: CONVENTIONS.nextRoute };
      return exportedRoute(project, item, behindMiddleware(project, place?.home, route));
    });
  }
  const isServed =
    place && !hasDirective(file.program, "use client") && dependsOn(file.path, /^(?:next|vinext)$/) !== false;
  const item = isServed ? defaultExport(file) : undefined;
  const route = { method: "GET", label: kind ?? "", path, convention: CONVENTIONS.nextPage, isPage: true };
  return item ? exportedRoute(project, item, behindMiddleware(project, place?.home, route)) : [];
}

function pagesRoutes(project: Project): Route[] {
  const { file } = project;
  const place = file.path.includes("pages/") ? splitAt(file.path, "pages") : undefined;
  if (!place) return [];
  const path = place.rest.replace(/(?:\/index)?\.[cm]?[jt]sx?$/, "") || "/";
  const isApi = /^\/api(?:\/|$)/.test(path);
  const item = isApi ? defaultExport(file) : exportNamed(project, file, "getServerSideProps");
  if (!item || !mayBeFunction(project, item)) return [];
  const route = isApi
    ? { method: "ALL", path, convention: CONVENTIONS.expressHandler }
    : { method: "GET", label: "page", path, convention: CONVENTIONS.nextPageProps, isPage: true };
  return exportedRoute(project, item, behindMiddleware(project, place.home, route));
}

/** Middleware is no part of an action's chain: an action can be sent to any page, also one that it does not cover. */
function action(project: Project, item: Export): Route[] {
  const route = {
    framework: "next",
    method: "action",
    path: item.name,
    convention: CONVENTIONS.action,
  } as const;
  const call = callBehind(project, exportedValue(project, item).node);
  const link = call && methodCall(call);
  const [fn] = call?.arguments ?? [];
  if (
    !link ||
    !fn ||
    !/^(?:action|stateAction)$/.test(link.method) ||
    lictorPart(project, link.receiver) === "guard"
  )
    return exportedRoute(project, item, route);
  const links = [
    ownLink("builder", link.receiver, CONVENTIONS.safeActionMiddleware),
    ownLink("handler", fn, CONVENTIONS.safeActionHandler),
  ];
  return exportedRoute(project, item, { ...route, framework: "next-safe-action", unfold: () => links });
}

/** `onSave` for the function in `<Form onSave={async () => {}} />`. */
function attributeOf({ parent }: FunctionNode): string | undefined {
  const name = parent.parent?.type === "JSXAttribute" ? parent.parent.name : undefined;
  return name?.type === "JSXIdentifier" ? name.name : undefined;
}

function serverActions(project: Project): Route[] {
  const { file } = project;
  if (!file.mentions("use server")) return [];
  const exported = hasDirective(file.program, "use server") ? functionExports(project) : [];
  const listed = new Set(exported.map((item) => valueOf(project, exportedValue(project, item).node)));
  const inline = file.functions
    .filter((fn) => hasDirective(fn.body, "use server") && !listed.has(fn))
    .map((fn): Export => {
      const id = declaredName(fn);
      return {
        name: id?.name ?? attributeOf(fn) ?? "(inline)",
        node: id ?? fn,
        statement: id ?? fn,
        value: fn,
      };
    });
  return [...exported, ...inline].flatMap((item) => action(project, item));
}

/** Route handlers, API pages, pages and layouts, and server actions. */
export const next: Recogniser = (project) => [
  ...appRoutes(project),
  ...pagesRoutes(project),
  ...serverActions(project),
];
