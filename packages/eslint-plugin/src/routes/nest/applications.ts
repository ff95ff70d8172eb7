import { resolve } from "node:path";
import { CONVENTIONS } from "../../catalog/conventions.js";
import type { Landmark } from "../../catalog/layouts.js";
import { filesWith, loadedFrom } from "../../project/importers.js";
import { type Project, type Question, remembered } from "../../project/project.js";
import { CALL } from "../../resolve/reference.js";
import { constantString, itemsOf, trace } from "../../resolve/trace.js";
import {
  type ClassNode,
  type MethodCall,
  type Node,
  type TSESTree,
  lastName,
  methodCall,
  propertyValue,
  unwrapAwait,
} from "../../syntax/nodes.js";
import { declarationOf } from "../../syntax/bindings.js";
import type { SourceFile } from "../../syntax/source-file.js";
import { chain, inheritedLink } from "../links.js";
import { joinPaths, matchesPath } from "../paths.js";
import type { Chain, Link } from "../route.js";
import { surelyRuns } from "../routers/order.js";
import { registrationsAt } from "../routers/registrations.js";
import { option, pathOf, stackOf } from "../values.js";
import { isExcepted, moduleMiddleware, routeInfo } from "./middleware.js";

/** A route, as an application's configuration would name it. */
export interface Target {
  owner: ClassNode;
  method: string;
  /** Without the application's prefix and the version. */
  path: string;
  version?: string | undefined;
  isHttp: boolean;
}

/** What one Nest application does for all its routes. */
interface Application {
  /** The calls that surely are made on it while it is set up. */
  calls: readonly MethodCall[];
  providers: readonly TSESTree.ObjectExpression[];
  modules: () => readonly SourceFile[];
}

function applicationOf(
  project: Project,
  filesOf: (landmark: Landmark) => readonly string[],
  start?: string,
): Application {
  const open = (paths: Iterable<string>): SourceFile[] =>
    [...paths].flatMap((path) => project.open(path) ?? []);
  const files = open(new Set([...(start === undefined ? [] : [start]), ...filesOf("configuresNest")]));
  const isApplication = ({ receiver, method }: MethodCall): boolean =>
    /^(?:useGlobal(?:Guards|Interceptors)|setGlobalPrefix|enableVersioning)$/.test(method) ||
    (method === "use" &&
      trace(project, receiver).origins.some(({ source }) => source.startsWith("@nestjs/")));
  return {
    calls: files.flatMap(({ calls }) =>
      calls
        .flatMap((call) => methodCall(call) ?? [])
        .filter((link) => isApplication(link) && surelyRuns(link.call)),
    ),
    providers: files.flatMap(({ objects }) =>
      objects
        .filter((object) => propertyValue(object, "provide") && surelyRuns(object))
        .sort((left, right) => left.range[0] - right.range[0]),
    ),
    modules: () => open(filesOf("appliesMiddleware")),
  };
}

/** The applications that load a file. A package with only one is taken to, as controllers may be loaded by their folder. */
const applicationsOf: Question<TSESTree.Program, readonly Application[]> = remembered<
  TSESTree.Program,
  readonly Application[]
>([], (project) => {
  const path = resolve(project.file.path);
  const starts = filesWith(project, "createsNest", path);
  if (starts.length === 0) return [applicationOf(project, (landmark) => filesWith(project, landmark, path))];
  const loading = starts.length === 1 ? starts : starts.filter((start) => loadedFrom(start).files.has(path));
  return loading.map((start) =>
    applicationOf(project, (landmark) => loadedFrom(start).landmarks.get(landmark) ?? [], start),
  );
});

/** A link to a method of a class, or of an instance. `app.get(Guard)` and `new Guard()` stand for their class. */
function methodLink(kind: "guard" | "middleware", node: Node, method: string, isClass: boolean): Link {
  const value = unwrapAwait(node);
  const fetched =
    /^(?:get|resolve)$/.test(methodCall(value)?.method ?? "") && value.type === "CallExpression"
      ? value.arguments[0]
      : undefined;
  const convention = kind === "guard" ? CONVENTIONS.nestGuard : CONVENTIONS.nestInterceptor;
  return {
    ...inheritedLink(kind, fetched ?? node, convention),
    member: fetched || isClass ? [CALL, method] : [method],
  };
}

function globalLinks(
  project: Project,
  { calls, providers }: Application,
  kind: "guard" | "middleware",
): Link[] {
  const [token, adder, method] =
    kind === "guard"
      ? ["APP_GUARD", "useGlobalGuards", "canActivate"]
      : ["APP_INTERCEPTOR", "useGlobalInterceptors", "intercept"];
  const provided = providers.flatMap((object) => {
    const key = propertyValue(object, "provide");
    if (!key || (lastName(key) !== token && constantString(project, key) !== token)) return [];
    const type = propertyValue(object, "useClass") ?? propertyValue(object, "useExisting");
    const [value, factory] = [propertyValue(object, "useValue"), propertyValue(object, "useFactory")];
    const node = type ?? value ?? factory;
    return node ? methodLink(kind, node, method, node !== value) : [];
  });
  const added = calls
    .filter((link) => link.method === adder)
    .flatMap(({ call }) => stackOf(call.arguments).flatMap((item) => itemsOf(project, item)))
    .map((node) => methodLink(kind, initialValue(node), method, false));
  return [...provided, ...added];
}

/** `app.get(Guard)` for the `guard` of `const guard = app.get(Guard)`. */
function initialValue(node: Node): Node {
  const declaration = declarationOf(node);
  return (declaration?.kind === "variable" && declaration.path.length === 0 && declaration.node.init) || node;
}

function wholePath(project: Project, { calls }: Application, target: Target): string {
  const [prefix, options] =
    calls.findLast(({ method }) => method === "setGlobalPrefix")?.call.arguments ?? [];
  const exceptions = itemsOf(project, option(project, options, "exclude"));
  const isExcluded = isExcepted(
    project,
    exceptions.filter((node) => routeInfo(project, node).path !== undefined),
    target,
  );
  const versioning = calls.find(({ method }) => method === "enableVersioning")?.call;
  const type = option(project, versioning?.arguments[0], "type");
  const isInPath = versioning && (!type || lastName(type) === "URI");
  const version = isInPath
    ? (target.version ?? constantString(project, option(project, versioning.arguments[0], "defaultVersion")))
    : undefined;
  const mark = constantString(project, option(project, versioning?.arguments[0], "prefix")) ?? "v";
  return joinPaths(
    isExcluded ? "" : pathOf(project, prefix),
    version === undefined ? "" : mark + version,
    target.path,
  );
}

/** What is given to the application's own `use`. */
function platformMiddleware(project: Project, { calls }: Application, path: string | undefined): Link[] {
  return calls
    .flatMap(({ call, method }) => (method === "use" ? registrationsAt(project, call) : []))
    .flatMap(({ patterns, stack }) => {
      const base = patterns.find(
        (pattern) => pattern === "" || (path !== undefined && matchesPath(pattern, path, true)),
      );
      return base === undefined
        ? []
        : stack.map((node) => ({ ...inheritedLink("middleware", node, CONVENTIONS.express), base }));
    });
}

/** A route's chain in each application that loads it. `own` gives its decorators and its handler. */
export function chainsInApplications(project: Project, target: Target, own: () => Link[]): Chain[] {
  const chains = applicationsOf(project, project.file.program).map((application) => {
    const path = target.isHttp ? wholePath(project, application, target) : target.path;
    return chain(path, () => [
      ...platformMiddleware(project, application, target.isHttp ? path : undefined),
      ...application.modules().flatMap((file) => moduleMiddleware(project, file, target)),
      ...globalLinks(project, application, "guard"),
      ...own().slice(0, -1),
      ...globalLinks(project, application, "middleware"),
      ...own().slice(-1),
    ]);
  });
  return chains.length > 0 ? chains : [chain(target.path, own)];
}
