import { CONVENTIONS } from "../../catalog/conventions.js";
import { GRAPHQL_KINDS, NEST_METHODS } from "../../catalog/route-words.js";
import { DECORATOR_PACKAGES } from "../../catalog/servers.js";
import type { Project } from "../../project/project.js";
import { constantString, itemsOf, trace, valueOf } from "../../resolve/trace.js";
import { declarationOf } from "../../syntax/bindings.js";
import { returnedValues } from "../../syntax/functions.js";
import {
  type ClassNode,
  type Node,
  type TSESTree,
  isClass,
  isFunction,
  keyName,
  lastName,
  methodCall,
  propertyValue,
} from "../../syntax/nodes.js";
import { delegateBehind } from "../adapters.js";
import { chain, defineRoute, inheritedLink, ownLink } from "../links.js";
import { joinPaths } from "../paths.js";
import type { Chain, Link, Recogniser, Route } from "../route.js";
import { pathOf, splitPaths } from "../values.js";
import { type Target, chainsInApplications } from "./applications.js";

interface Decoration {
  name: string;
  /** The package that the decorator provably comes from. */
  source: string | undefined;
  arguments: readonly (Node | undefined)[];
}

/** The framework's decorators that one stands for: itself, or those which it is made of with `applyDecorators`. */
function decorations(project: Project, expression: Node, depth = 0): Decoration[] {
  if (expression.type !== "CallExpression") return [];
  const { origins, values } = trace(project, expression.callee);
  const origin = origins.find(({ source }) => DECORATOR_PACKAGES.test(source));
  const given = expression.arguments;
  if (origin?.path === "applyDecorators") return given.flatMap((item) => decorations(project, item, depth));
  if (origin || origins.length + values.length === 0)
    return [{ name: origin?.path ?? lastName(expression), source: origin?.source, arguments: given }];
  const [fn] = values;
  const made =
    depth < 2 && isFunction(fn)
      ? returnedValues(fn).flatMap((value) => decorations(project, value, depth + 1))
      : [];
  const filled = (node: Node | undefined): Node | undefined => {
    const declaration = node && declarationOf(node);
    return declaration?.kind === "parameter" && declaration.owner === fn ? given[declaration.index] : node;
  };
  return made
    .filter(({ source }) => source)
    .map((item) => ({ ...item, arguments: item.arguments.map(filled) }));
}

function find(
  project: Project,
  node: { decorators?: TSESTree.Decorator[] },
  name: RegExp,
): Decoration | undefined {
  // Those of the framework are nearly always known by their name, which spares following the others.
  const written = (node.decorators ?? []).map(({ expression }) => expression);
  const likely = written.filter((expression) => name.test(lastName(expression)));
  return (likely.length > 0 ? likely : written)
    .flatMap((item) => decorations(project, item))
    .find((item) => name.test(item.name));
}

/** A class's decorators after those of its ancestors, whose guards Nest applies too. */
function classDecorators(project: Project, owner: ClassNode, depth = 0): Node[] {
  const parent = depth < 5 ? valueOf(project, owner.superClass ?? undefined) : undefined;
  const own = (owner.decorators ?? []).map(({ expression }) => expression);
  return isClass(parent) ? [...classDecorators(project, parent, depth + 1), ...own] : own;
}

/** Lictor's `guard.controller` can be limited to some of a class's methods. */
function covers(project: Project, decorator: Node, method: string): boolean {
  const link = methodCall(decorator);
  const options = link?.method === "controller" ? valueOf(project, link.call.arguments[0]) : undefined;
  const [only, except] = [propertyValue(options, "only"), propertyValue(options, "except")];
  const lists = (list: Node | undefined): boolean =>
    itemsOf(project, list).some((item) => constantString(project, item) === method);
  return (!only || lists(only)) && !lists(except);
}

function targetsOf(
  project: Project,
  owner: ClassNode,
  member: TSESTree.MethodDefinition,
  route: Decoration,
  controller: Decoration | undefined,
): Target[] {
  const [first, second] = route.arguments;
  if (GRAPHQL_KINDS.test(route.name)) {
    const path =
      constantString(project, propertyValue(second, "name") ?? propertyValue(first, "name") ?? first) ??
      keyName(member) ??
      "(computed)";
    return [{ owner, method: route.name.toLowerCase(), path, isHttp: false }];
  }
  const [options] = controller?.arguments ?? [];
  const prefix = options?.type === "ObjectExpression" ? propertyValue(options, "path") : options;
  const version = constantString(
    project,
    find(project, member, /^Version$/)?.arguments[0] ?? propertyValue(options, "version"),
  );
  const method = route.name === "Sse" ? "GET" : route.name.toUpperCase();
  return splitPaths(pathOf(project, prefix)).flatMap((start) =>
    splitPaths(pathOf(project, first)).map((end) => ({
      owner,
      method,
      path: joinPaths(start, end),
      version,
      isHttp: true,
    })),
  );
}

const ROUTE_DECORATORS = new RegExp(`${NEST_METHODS.source}|${GRAPHQL_KINDS.source}`);

function routesOf(project: Project, owner: ClassNode): Route[] {
  let controller: Decoration | undefined;
  return owner.body.body.flatMap((member) => {
    if (member.type !== "MethodDefinition" || !member.decorators?.length) return [];
    const route = find(project, member, ROUTE_DECORATORS);
    controller ??= route && find(project, owner, /^(?:Controller|Resolver)$/);
    if (!route || !(route.source || controller)) return [];
    const delegate = delegateBehind(project, { node: member.value });
    if (delegate?.kind === "adapter") return [];
    const targets = targetsOf(project, owner, member, route, controller);
    const links = (): Link[] => [
      ...classDecorators(project, owner)
        .filter((node) => covers(project, node, keyName(member) ?? ""))
        .map((node) => inheritedLink("decorator", node, CONVENTIONS.nestGuard)),
      ...member.decorators.map(({ expression }) => ownLink("decorator", expression, CONVENTIONS.nestGuard)),
      ownLink("handler", member.value, CONVENTIONS.nestHandler),
    ];
    const nearChains = (): Chain[] => targets.map(({ path }) => chain(path, links));
    return defineRoute({
      framework: "nest",
      method: targets[0]?.method ?? "ALL",
      node: member.key,
      anchor: member.decorators[0] ?? member,
      publicBy: delegate?.library,
      paths: targets.length,
      nearChains,
      chains:
        route.source === "type-graphql"
          ? nearChains
          : () => targets.flatMap((target) => chainsInApplications(project, target, links)),
    });
  });
}

/** Controllers and resolvers. */
export const nest: Recogniser = (project) =>
  project.file.classes.flatMap((owner) => routesOf(project, owner));
