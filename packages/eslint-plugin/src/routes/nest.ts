import { isOpenDecorator, letsAnyoneIn } from "../checks/opt-outs.js";
import type { Project } from "../project/project.js";
import {
  type ClassNode,
  type Node,
  type TSESTree,
  isClass,
  keyName,
  lastName,
  methodCall,
  propertyValue,
} from "../syntax/nodes.js";
import { constantString, itemsOf, trace, valueOf } from "../resolve/trace.js";
import { pathOf } from "./routers/dialect.js";
import { type Handler, type Recogniser, joinPaths } from "./route.js";

const HTTP = /^(?:All|Delete|Get|Head|Options|Patch|Post|Put|Search|Sse)$/;
const GRAPHQL = /^(?:Query|Mutation|Subscription)$/;
const PACKAGES = /^(?:@nestjs\/(?:common|graphql)|type-graphql)(?:\/|$)/;

interface Decoration {
  name: string;
  /** Whether the decorator provably comes from the framework. */
  certain: boolean;
  arguments: readonly Node[];
}

function decoration(project: Project, { expression }: TSESTree.Decorator): Decoration | undefined {
  if (expression.type !== "CallExpression") return undefined;
  const { origins, values } = trace(project, expression.callee);
  const origin = origins.find(({ source }) => PACKAGES.test(source));
  if (!origin && origins.length + values.length > 0) return undefined;
  return {
    name: origin?.path ?? lastName(expression),
    certain: origin !== undefined,
    arguments: expression.arguments,
  };
}

function find(
  project: Project,
  node: { decorators?: TSESTree.Decorator[] },
  name: RegExp,
): Decoration | undefined {
  for (const decorator of node.decorators ?? []) {
    const found = decoration(project, decorator);
    if (found && name.test(found.name)) return found;
  }
  return undefined;
}

/** A class's decorators with those of its ancestors, whose guards Nest applies too. */
function classGates(project: Project, owner: ClassNode, depth = 0): Node[] {
  const parent = depth < 5 ? valueOf(project, owner.superClass ?? undefined) : undefined;
  const own = (owner.decorators ?? []).map(({ expression }) => expression);
  return isClass(parent) ? [...own, ...classGates(project, parent, depth + 1)] : own;
}

/** Lictor's `guard.controller` can be limited to some of a class's methods. */
function covers(project: Project, gate: Node, method: string | undefined): boolean {
  const link = methodCall(gate);
  const options = link?.method === "controller" ? valueOf(project, link.call.arguments[0]) : undefined;
  const [only, except] = [propertyValue(options, "only"), propertyValue(options, "except")];
  const lists = (list: Node | undefined): boolean =>
    itemsOf(project, list).some((item) => constantString(project, item) === method);
  return (!only || lists(only)) && !lists(except);
}

/** `@Roles(EVERYONE)` on a method replaces the `@Roles(ADMIN)` of its class. */
function isOverridden(project: Project, gate: Node, { decorators }: TSESTree.MethodDefinition): boolean {
  return decorators.some(
    ({ expression: own }) =>
      own.type === "CallExpression" && lastName(own) === lastName(gate) && letsAnyoneIn(project, own),
  );
}

function nameOf(
  project: Project,
  route: Decoration,
  controller: Decoration | undefined,
  method: string,
): string {
  if (GRAPHQL.test(route.name)) {
    const [first, second] = route.arguments;
    const given = constantString(project, propertyValue(second, "name") ?? first);
    return `${route.name.toLowerCase()} ${given ?? method}`;
  }
  const [options] = controller?.arguments ?? [];
  const prefix = options?.type === "ObjectExpression" ? propertyValue(options, "path") : options;
  const verb = route.name === "Sse" ? "GET" : route.name.toUpperCase();
  return `${verb} ${joinPaths(pathOf(project, prefix), pathOf(project, route.arguments[0]))}`;
}

function handlersOf(project: Project, owner: ClassNode): Handler[] {
  const handlers: Handler[] = [];
  let controller: Decoration | undefined;
  for (const member of owner.body.body) {
    if (member.type !== "MethodDefinition" || !member.decorators?.length) continue;
    const route = find(project, member, HTTP) ?? find(project, member, GRAPHQL);
    controller ??= route && find(project, owner, /^(?:Controller|Resolver)$/);
    if (!route || !(route.certain || controller)) continue;
    const [own = [], shared = []] = [member, owner].map(({ decorators }) =>
      decorators?.map(({ expression }) => expression),
    );
    const applies = (gate: Node): boolean =>
      covers(project, gate, keyName(member)) && !isOverridden(project, gate, member);
    handlers.push({
      framework: "nest",
      name: nameOf(project, route, controller, keyName(member) ?? "(computed)"),
      node: member.key,
      anchor: member.decorators[0] ?? member,
      body: member.value,
      // A class that opts out as a whole still means the guards that it names itself.
      gates: [...own, ...(shared.some(isOpenDecorator) ? shared.filter(applies) : [])],
      optsOut: [...own, ...shared].some(isOpenDecorator),
      inherited: () => [classGates(project, owner).filter(applies)],
    });
  }
  return handlers;
}

/** Controllers and resolvers. */
export const nest: Recogniser = (project) =>
  project.file.classes.flatMap((owner) => handlersOf(project, owner));
