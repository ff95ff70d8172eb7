import { HOOKS, option } from "../routes/routers/fastify.js";
import { continuesChain, isNext } from "../routes/signatures.js";
import { type Project, type Question, remembered } from "../project/project.js";
import { declarationOf } from "../syntax/bindings.js";
import { returnedValues } from "../syntax/functions.js";
import { type Call, type ClassNode, type FunctionNode, type Node } from "../syntax/nodes.js";
import {
  isClass,
  isFalsyLiteral,
  isFunction,
  keyName,
  lastName,
  methodCall,
  propertyValue,
  stringValue,
  unwrapAwait,
} from "../syntax/nodes.js";

import { someNode } from "../syntax/walk.js";
import { lictorPart } from "../resolve/lictor.js";
import type { Reference } from "../resolve/reference.js";
import { step } from "../resolve/step.js";
import { constantString, functionsOf, itemsOf, trace } from "../resolve/trace.js";
import { ANSWERED, type Flow, PASSED, RECOVERED, flowOf } from "./flow.js";
import { namedGuard } from "./named-guards.js";
import { letsAnyoneIn } from "./opt-outs.js";
import { verdictOf } from "./verdicts.js";

/** Why a handler needs no finding: its guard's name, or the reason that it is public. */
export interface Protection {
  status: "guarded" | "public";
  label: string;
}

export const guardedBy = (label: string | undefined): Protection | undefined =>
  label === undefined ? undefined : { status: "guarded", label };

/** Calls that run each of their arguments. */
const SEQUENCING =
  /^(?:UseGuards|applyDecorators|UseMiddleware|UseBefore|every|compose|chain|combine\w*|pipe|series)$/;
/** Calls that only adapt the function they are given. */
const ADAPTING = /async|catch|wrap|trap|safe|handler|middleware|^mixin$|^fp$/i;
/** Links of a builder, such as a tRPC procedure, that keep the middleware added before them. */
const BUILDING =
  /^(?:use|concat|unstable_pipe|input|output|meta|metadata|schema|inputSchema|outputSchema|bindArgsSchemas|createServerAction)$/;

export function firstProtection(project: Project, nodes: readonly Node[]): Protection | undefined {
  let skipped: Protection | undefined;
  for (const node of nodes) {
    const protection = guardOf(project, node);
    if (protection?.status === "guarded") return protection;
    skipped ??= protection;
  }
  return skipped;
}

export function everyProtection(found: readonly (Protection | undefined)[]): Protection | undefined {
  return found.every(Boolean) ? (found.find((item) => item?.status === "public") ?? found[0]) : undefined;
}

export function lictorGuard(project: Project, call: Call): Protection | undefined {
  const link = methodCall(call);
  const isMethod = link !== undefined && lictorPart(project, link.receiver) === "guard";
  if (isMethod && link.method === "skip") {
    return { status: "public", label: constantString(project, call.arguments[0]) ?? "guard.skip" };
  }
  if (isMethod ? !/^(?:controller|action)$/.test(link.method) : lictorPart(project, call.callee) !== "guard")
    return undefined;
  const [first] = call.arguments;
  const power =
    stringValue(first) ?? stringValue(propertyValue(first, "crud") ?? propertyValue(first, "power"));
  return guardedBy(
    `${isMethod ? `guard.${link.method}` : "guard"}(${power === undefined ? "" : JSON.stringify(power)})`,
  );
}

/** The guard that a hook leaves the whole decision to: `(request, reply) => request.isAdmin(reply)`. */
function delegatedTo(project: Project, fn: FunctionNode, node: Node): string | undefined {
  const call = unwrapAwait(node);
  if (call.type !== "CallExpression") return undefined;
  const handsOver = call.arguments.some((argument) => {
    const declaration = declarationOf(argument);
    return declaration?.kind === "parameter" && declaration.owner === fn && declaration.index > 0;
  });
  return handsOver ? guardOf(project, call.callee)?.label : undefined;
}

function middlewareGuard(project: Project, flow: Flow): string | undefined {
  const { fn, events, exits } = flow;
  const delegates = events.map(({ node }) => delegatedTo(project, fn, node));
  const label = flow.label ?? delegates.find(Boolean);
  const passesNextOn = (node: Node): boolean =>
    node.type === "CallExpression" &&
    lastName(node) !== "catch" &&
    node.arguments.some((item) => isNext(item, fn));
  if (events.some(({ node }, index) => !delegates[index] && (continuesChain(node, fn) || passesNextOn(node))))
    return undefined;
  if (
    someNode(fn.body, (node) => (node.type === "Identifier" && isNext(node, fn)) || continuesChain(node, fn))
  )
    return label;
  // With no `next` to call, returning is what lets the request through.
  const last = fn.body.type === "BlockStatement" ? fn.body.body.at(-1) : undefined;
  const endsInGuard =
    last?.type === "ExpressionStatement" && delegatedTo(project, fn, last.expression) !== undefined;
  const isSettled = exits.every(
    ({ state, value }) =>
      !(state & ~(PASSED | ANSWERED)) || (value ? delegatedTo(project, fn, value) : endsInGuard),
  );
  return isSettled ? label : undefined;
}

function functionGuard(project: Project, fn: FunctionNode): Protection | undefined {
  const flow = flowOf(project, fn);
  return guardedBy(flow && middlewareGuard(project, flow));
}

/** A Nest guard that lets a request in only on a check, or inherits from one and leaves its decision alone. */
function classGuard(project: Project, owner: ClassNode): Protection | undefined {
  const method = (name: string): Node | undefined =>
    owner.body.body.find((member) => member.type === "MethodDefinition" && keyName(member) === name);
  const decision = method("canActivate");
  if (decision?.type !== "MethodDefinition" || !isFunction(decision.value)) {
    return owner.superClass && !method("handleRequest") ? guardOf(project, owner.superClass) : undefined;
  }
  const flow = flowOf(project, decision.value);
  const open =
    flow?.exits.filter(
      ({ state, value }) => state & ~(PASSED | RECOVERED) && value && !isFalsyLiteral(value),
    ) ?? [];
  const verdicts = open.map(({ value }) => value && verdictOf(project, value, true));
  return verdicts.every((verdict) => verdict?.grants)
    ? guardedBy(flow?.label ?? verdicts[0]?.label)
    : undefined;
}

function callGuard(project: Project, call: Call): Protection | undefined {
  const own = lictorGuard(project, call);
  if (own) return own;
  const name = lastName(call);
  const link = methodCall(call);
  const items = call.arguments.flatMap((argument) => itemsOf(project, argument));
  if (link && BUILDING.test(name)) {
    return firstProtection(project, [
      link.receiver,
      ...(/^(?:use|concat|unstable_pipe)$/.test(name) ? items : []),
    ]);
  }
  if (
    SEQUENCING.test(name) ||
    /^(?:UseGuards|applyDecorators)$/.test(trace(project, call.callee).origins[0]?.path ?? "")
  )
    return firstProtection(project, items);
  // @fastify/auth and Hono's `some` let a request in when any one of their functions does.
  if ((link && name === "auth") || name === "some") {
    const [list, options] = call.arguments;
    const choices = name === "some" ? items : itemsOf(project, list);
    if (stringValue(propertyValue(options, "relation")) === "and") return firstProtection(project, choices);
    return choices.length > 0 ? everyProtection(choices.map((item) => guardOf(project, item))) : undefined;
  }
  if (ADAPTING.test(name) && call.arguments.length === 1 && !/optional|maybe|unless/i.test(name)) {
    const adapted = firstProtection(project, items);
    if (adapted) return adapted;
  }
  const made = functionsOf(project, call.callee).flatMap(returnedValues);
  return everyProtection(made.map((value) => guardOf(project, value)));
}

/** Applies `judge` to each expression that a name or member stands for. All must agree. */
export function throughAliases<Answer>(
  project: Project,
  node: Node,
  judge: (value: Node) => Answer,
): Answer[] {
  const answers: Answer[] = [];
  const queue: Reference[] = step(project, { node, path: [] }).values;
  for (let steps = 0; steps < 40; steps++) {
    const reference = queue.shift();
    if (!reference) return answers;
    if ("node" in reference && reference.path.length === 0) answers.push(judge(reference.node));
    else {
      const { values, hints } = step(project, reference);
      if (values.length + hints.length === 0) return [];
      queue.push(...(values.length > 0 ? values : hints.slice(0, 1)));
    }
  }
  return [];
}

/** What a middleware, hook, decorator or base procedure guarantees to whatever runs after it. */
export const guardOf: Question<Node, Protection | undefined> = remembered(undefined, (project, node) => {
  if (node.type === "CallExpression") {
    if (letsAnyoneIn(project, node)) return lictorGuard(project, node);
    const protection = guardedBy(namedGuard(project, node)) ?? callGuard(project, node);
    return protection ?? (methodCall(node)?.method === "bind" ? aliasGuard(project, node) : undefined);
  }
  const named = guardedBy(namedGuard(project, node));
  if (named) return named;
  if (isFunction(node)) return functionGuard(project, node);
  if (isClass(node)) return classGuard(project, node);
  if (node.type === "NewExpression") return guardOf(project, node.callee);
  if (node.type === "ArrayExpression") return firstProtection(project, itemsOf(project, node));
  if (node.type === "SpreadElement") return guardOf(project, node.argument);
  if (node.type === "ObjectExpression") {
    return firstProtection(
      project,
      HOOKS.flatMap((hook) => option(project, node, hook) ?? []),
    );
  }
  return aliasGuard(project, node) ?? controllerAction(project, node);
});

/** `notes.index`, where `notes` is what `guard.controller` returned. */
export function controllerAction(project: Project, node: Node): Protection | undefined {
  return lictorPart(project, node) === "action" ? guardedBy("guard.controller") : undefined;
}

function aliasGuard(project: Project, node: Node): Protection | undefined {
  return everyProtection(throughAliases(project, node, (value) => guardOf(project, value)));
}
