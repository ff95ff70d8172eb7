import { dirname, join, resolve } from "node:path";
import { pathParts } from "../../project/aliases.js";
import { filesWith } from "../../project/importers.js";
import type { Project } from "../../project/project.js";
import { functionsOf } from "../../resolve/trace.js";
import { declarationOf } from "../../syntax/bindings.js";
import { type Node, rootOf, stringValue } from "../../syntax/nodes.js";
import { type SourceFile, fileOf } from "../../syntax/source-file.js";
import { defaultExport } from "../links.js";
import { isRequire } from "../values.js";
import { type Mount, bareMount, registeringCalls, registrationsAt } from "./registrations.js";
import { routerOf } from "./routers.js";

/** What is given to the `require` or `import()` that an expression starts at, directly or through a variable. */
function loadedBy(node: Node, depth = 0): Node | undefined {
  const root = rootOf(node);
  if (root.type === "ImportExpression") return root.source;
  if (root.parent?.type === "CallExpression" && isRequire(root.parent)) return root.parent.arguments[0];
  const declaration = depth < 2 ? declarationOf(root) : undefined;
  return declaration?.kind === "variable" && declaration.node.init
    ? loadedBy(declaration.node.init, depth + 1)
    : undefined;
}

/** Whether an expression is a module whose name is computed, in the folder that holds `file`. */
function isFromFolderOf(file: SourceFile, node: Node): boolean {
  const source = loadedBy(node);
  const parts = source && stringValue(source) === undefined ? pathParts(source) : [];
  const folder = join(".", ...parts.filter((part) => !/^(?:\/index)?\.[cm]?[jt]s$/.test(part)));
  return parts.length > 0 && resolve(dirname(fileOf(node).path), folder) === resolve(dirname(file.path));
}

/** Where a file's default export is mounted, or is given a router, by code that loads every file of its folder. */
export function mountsOfFolder(project: Project, identity: Node): Mount[] {
  const file = fileOf(identity);
  const loaders = filesWith(project, "loadsFolder", file.path);
  const exported = loaders.length > 0 ? defaultExport(file)?.value : undefined;
  if (!exported || !("type" in exported)) return [];
  const isRouter = routerOf(project, exported)?.lineage[0] === identity;
  const [fn] = functionsOf(project, exported);
  const index = fn?.params.findIndex((parameter) => parameter === identity) ?? -1;
  if (!isRouter && index < 0) return [];
  return loaders
    .flatMap((path) => project.open(path) ?? [])
    .flatMap(({ program, calls }) =>
      isRouter
        ? registeringCalls(program)
            .filter(({ call }) => call.arguments.some((item) => isFromFolderOf(file, item)))
            .flatMap(({ call }) => registrationsAt(project, call))
            .map(({ place, router, patterns, stack }) => ({
              place,
              router,
              patterns,
              before: stack.slice(0, -1),
            }))
        : calls.flatMap((call) => {
            const given = isRequire(call) ? undefined : call.arguments[index];
            return given && isFromFolderOf(file, call.callee)
              ? bareMount(call, routerOf(project, given))
              : [];
          }),
    );
}
