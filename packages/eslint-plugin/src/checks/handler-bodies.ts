import { VERBS } from "../routes/routers/dialect.js";
import { type Project, type Question, remembered } from "../project/project.js";
import { declarationOf } from "../syntax/bindings.js";
import { returnedValues } from "../syntax/functions.js";
import { type Call, type FunctionNode, type Node } from "../syntax/nodes.js";
import { isFunction, isReturned, methodCall, withAwait } from "../syntax/nodes.js";
import { someNode } from "../syntax/walk.js";
import { functionsOf, itemsOf, valueOf } from "../resolve/trace.js";
import { type Flow, flowOf } from "./flow.js";
import {
  type Protection,
  controllerAction,
  everyProtection,
  firstProtection,
  guardOf,
  guardedBy,
  lictorGuard,
  throughAliases,
} from "./guards.js";
import { namedGuard } from "./named-guards.js";
import { letsAnyoneIn } from "./opt-outs.js";
import { firstUncheckedWork } from "./work.js";

export interface Judgement {
  protection?: Protection | undefined;
  /** For a handler that has a check: what it does on a path that goes around it. */
  gap?: Node | undefined;
}

/** The checked function that a handler leaves its work to: `(req, res) => notes.remove(req, res)`. */
function delegate(project: Project, flow: Flow): Protection | undefined {
  for (const { node } of flow.events) {
    if (node.type !== "CallExpression") continue;
    const statement = withAwait(node).parent;
    const isLast =
      statement?.type === "ExpressionStatement" &&
      statement.parent.type === "BlockStatement" &&
      statement.parent.body.at(-1) === statement;
    const passesResponse = node.arguments.some((argument) =>
      /^(?:res|response|reply|c)$/.test(argument.type === "Identifier" ? argument.name : ""),
    );
    if (!isReturned(node) && !(isLast && passesResponse)) continue;
    // A guard that merely answers a question does no work to leave to it.
    const isQuestion =
      namedGuard(project, node.callee) !== undefined && node.callee.type !== "CallExpression";
    const protection = isQuestion ? undefined : judgeBody(project, node.callee).protection;
    if (protection) return protection;
  }
  return undefined;
}

function judgeFunction(project: Project, fn: FunctionNode): Judgement {
  const flow = flowOf(project, fn);
  const protection = flow && (guardedBy(flow.label) ?? delegate(project, flow));
  if (!protection) return {};
  const gap = firstUncheckedWork(project, flow, flow.label !== undefined);
  return gap ? { gap } : { protection };
}

/** Matches `handler(...)`, `handler.call(...)` and `handler.apply(...)`, where `handler` was given to `wrapper`. */
function callsParameterOf(wrapper: FunctionNode): (node: Node) => boolean {
  return (node) => {
    if (node.type !== "CallExpression") return false;
    const link = methodCall(node);
    const declaration = declarationOf(
      link && /^(?:call|apply|handler)$/.test(link.method) ? link.receiver : node.callee,
    );
    return declaration?.kind === "parameter" && declaration.owner === wrapper;
  };
}

/** Whether a wrapper of the application's own calls the function it is given only after a check. */
function wrapperGuard(project: Project, wrapper: FunctionNode): Protection | undefined {
  const callsWrapped = callsParameterOf(wrapper);
  const judge = (value: Node): Protection | undefined => {
    const fn = value.type === "CallExpression" ? undefined : valueOf(project, value);
    if (!isFunction(fn))
      return value.type === "CallExpression" ? judgeBody(project, value).protection : undefined;
    const flow = flowOf(project, fn);

    return flow?.events.some(({ node }) => callsWrapped(node)) || !someNode(fn.body, callsWrapped)
      ? undefined
      : guardedBy(flow?.label);
  };
  return everyProtection(returnedValues(wrapper).map(judge));
}

function judgeCall(project: Project, call: Call): Judgement {
  const link = methodCall(call);
  if (link?.method === "bind") return judgeBody(project, link.receiver);
  // `withAuth(fn)`, `withRole("admin")(fn)`, or `authClient.schema(s).action(fn)`.
  const outer =
    guardedBy(namedGuard(project, call)) ??
    lictorWrapper(project, call) ??
    (link && builderGuard(project, link.receiver));
  if (outer) return { protection: outer };
  const wrappers = functionsOf(project, call.callee);
  const own = letsAnyoneIn(project, call)
    ? undefined
    : everyProtection(wrappers.map((wrapper) => wrapperGuard(project, wrapper)));
  if (own) return { protection: own };
  const inner = call.arguments
    .flatMap((argument) => itemsOf(project, argument))
    .filter((item) => {
      const value = valueOf(project, item);
      return value === undefined || isFunction(value);
    });
  const last =
    inner.findLast((item) => functionsOf(project, item).length > 0 || item.type === "CallExpression") ??
    inner.at(-1);
  const earlier = firstProtection(
    project,
    inner.filter((item) => item !== last),
  );
  if (earlier) return { protection: earlier };
  // `toHandler(auth)` serves a sign-in library: it is not guarded by it.
  const given =
    !last || (last.type !== "CallExpression" && namedGuard(project, last)) ? {} : judgeBody(project, last);
  if (given.protection || inner.some((item) => functionsOf(project, item).length > 0)) return given;
  // Given no function, it is a factory of handlers rather than a wrapper.
  const made = wrappers
    .flatMap(returnedValues)
    .filter((value) => !wrappers.some((wrapper) => someNode(value, callsParameterOf(wrapper))));
  return agree(made.map((value) => judgeBody(project, value)));
}

function lictorWrapper(project: Project, call: Call): Protection | undefined {
  const isLictor = (node: Node): boolean =>
    node.type === "CallExpression" && lictorGuard(project, node) !== undefined;
  return [call, call.callee].filter(isLictor).map((node) => guardOf(project, node))[0];
}

function builderGuard(project: Project, receiver: Node): Protection | undefined {
  // next-connect: `router.use(guard).get(a).post(b).handler()`.
  let node = receiver;
  for (let link = methodCall(node); link && VERBS.has(link.method); link = methodCall(node))
    node = link.receiver;
  return isFunction(valueOf(project, node)) ? undefined : guardOf(project, node);
}

function agree(judgements: readonly Judgement[]): Judgement {
  const protection = everyProtection(judgements.map((item) => item.protection));
  return protection ? { protection } : { gap: judgements.find(({ gap }) => gap)?.gap };
}

/** Whether a handler checks for itself, through any names, imports and wrappers. */
export const judgeBody: Question<Node, Judgement> = remembered({}, (project, node) => {
  if (node.type === "CallExpression") return judgeCall(project, node);
  if (isFunction(node)) return judgeFunction(project, node);
  if (node.type === "ArrayExpression") {
    const items = itemsOf(project, node);
    const [last, earlier] = [items.pop(), firstProtection(project, items)];
    return earlier || !last ? { protection: earlier } : judgeBody(project, last);
  }
  const protection = guardedBy(namedGuard(project, node)) ?? controllerAction(project, node);
  return protection
    ? { protection }
    : agree(throughAliases(project, node, (value) => judgeBody(project, value)));
});
