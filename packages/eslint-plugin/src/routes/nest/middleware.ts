import { CONVENTIONS } from "../../catalog/conventions.js";
import type { Project } from "../../project/project.js";
import { CALL } from "../../resolve/reference.js";
import { constantString, itemsOf, valueOf } from "../../resolve/trace.js";
import {
  type MethodCall,
  type Node,
  type TSESTree,
  isClass,
  lastName,
  methodCall,
  unwrap,
} from "../../syntax/nodes.js";
import { type SourceFile, fileOf, perFile } from "../../syntax/source-file.js";
import { inheritedLink } from "../links.js";
import { matchesPath, mayMatchPath } from "../paths.js";
import type { Link } from "../route.js";
import { surelyRuns } from "../routers/order.js";
import { option } from "../values.js";
import type { Target } from "./applications.js";

/** `"cats"`, or `{ path: "cats", method: RequestMethod.GET }`. */
export function routeInfo(project: Project, node: Node): { path: string | undefined; method?: string } {
  const method = option(project, node, "method");
  const path = constantString(project, option(project, node, "path") ?? node);
  return method ? { path, method: lastName(method) } : { path };
}

/** Whether a list of exceptions may name a route. One that cannot be read may. */
export function isExcepted(project: Project, exceptions: readonly Node[], target: Target): boolean {
  return exceptions.some((node) => {
    const { path, method = "ALL" } = routeInfo(project, node);
    const isOtherMethod =
      /^[A-Z]+$/.test(method) && ![method, target.method].includes("ALL") && method !== target.method;
    return !isOtherMethod && (path === undefined || mayMatchPath(path, target.path));
  });
}

function names(project: Project, node: Node, target: Target): boolean {
  if (node.type === "Identifier" && node.name === target.owner.id?.name && target.isHttp) {
    const owner = valueOf(project, node);
    return isClass(owner) && fileOf(owner) === fileOf(target.owner);
  }
  // Another controller need not be read.
  if (node.type === "Identifier" && node.name.endsWith("Controller")) return false;
  const { path, method } = routeInfo(project, node);
  if (path === undefined || (method !== undefined && method !== "ALL" && method !== target.method))
    return false;
  return matchesPath(path, target.isHttp ? target.path : "/graphql", method === undefined);
}

/** Each `consumer.apply(...).exclude(...).forRoutes(...)` of a file, as its links from the last to the first. */
const applications = perFile((program: TSESTree.Program) =>
  fileOf(program).calls.flatMap((call) => {
    const links: MethodCall[] = [];
    for (
      let link = methodCall(call);
      link && links.at(-1)?.method !== "apply";
      link = methodCall(unwrap(link.receiver))
    )
      links.push(link);
    return links[0]?.method === "forRoutes" && links.at(-1)?.method === "apply" && surelyRuns(call)
      ? [links]
      : [];
  }),
);

/** The middleware that the modules of a file apply to a route. */
export function moduleMiddleware(project: Project, file: SourceFile, target: Target): Link[] {
  return applications(file.program).flatMap((links) => {
    const given = (name: string): Node[] =>
      links
        .flatMap(({ method, call }) => (method === name ? call.arguments : []))
        .flatMap((item) => (item.type === "Identifier" ? item : itemsOf(project, item)));
    if (
      !given("forRoutes").some((node) => names(project, node, target)) ||
      isExcepted(project, given("exclude"), target)
    )
      return [];
    return given("apply").map((node) => ({
      ...inheritedLink("middleware", node, CONVENTIONS.express),
      member: isClass(valueOf(project, node)) ? [CALL, "use"] : undefined,
    }));
  });
}
