import { isDataAccess } from "../queries/recognise.js";
import { type Project, remembered } from "../project/project.js";
import { declarationOf, namesInPattern } from "../syntax/bindings.js";
import { type Call, type FunctionNode, type Node } from "../syntax/nodes.js";
import { isAwaited, lastName, nextLink, rootOf, unwrapAwait, withAwait } from "../syntax/nodes.js";
import { fileOf } from "../syntax/source-file.js";
import { someNode } from "../syntax/walk.js";
import { functionsOf, trace } from "../resolve/trace.js";
import { checkOf } from "./checks.js";
import { DENIED, type Event, type Flow, PASSED, RECOVERED, UNCHECKED, flowOf } from "./flow.js";

const WRITING =
  /^\$?(?:create|insert|update|upsert|delete|destroy|remove|save|add|set|put|send|publish|archive|cancel|execute|drop|purge|upload|write|charge|refund|transfer|approve|reset|revoke|grant)(?![a-z])/;
const DESTROYING = /^(?:delete|destroy|remove|revoke|purge|drop)(?![a-z])/;
const DATA_LAYER = /service|repo|store|model|dao|db/i;
const READING = /^(?:get|find|list|load|fetch|read|query|search|select|count|all|first|export)(?![a-z])/;
/** What a handler does to get ready, or to learn who is asking. */
const PREPARING =
  /pars|valid|connect|limit|throttl|translat|locale|session|auth(?!or(?!i))|token|cookie|header|current|body|params|cors|csrf|captcha|transaction|^log|audit|track|(?:client|context|config|logger|instance|db|database|env|payload|i18n|flags?|ip)$/i;
const ANSWERING =
  /^(?:json|send|render|sendFile|download|text|html|body|view|end|sendStatus|Response|NextResponse)$/;
const REFUSING =
  /\b[45]\d\d\b|error|\berr\b|fail|invalid|\bfalse\b|bad_?request|unauth|forbid|denied|not_?(?:found|allowed)|issues|redirect/i;

/** Whether a function reaches data before, or without, a check of its own. */
const doesWork = remembered(false, (project: Project, fn: FunctionNode): boolean => {
  const flow = flowOf(project, fn);
  return flow !== undefined && firstUncheckedWork(project, flow, false) !== undefined;
});

/** `this`, or something that another module provides, rather than a collection of the handler's own. */
function isFromOutside(project: Project, root: Node): boolean {
  return !declarationOf(root) || trace(project, root).imports.length > 0;
}

function isWork(project: Project, { node, state }: Event): boolean {
  const name = node.type === "CallExpression" ? lastName(node) : "";
  if (/transaction/i.test(name)) return false;
  if (isDataAccess(project, node)) return true;
  if (
    node.type !== "CallExpression" ||
    (PREPARING.test(name) && !DESTROYING.test(name)) ||
    checkOf(project, node)
  )
    return false;
  const functions = functionsOf(project, node.callee);
  if (functions.length > 0) return functions.some((fn) => doesWork(project, fn));
  // Code that cannot be read is judged by its name, unless it belongs to the request or the response.
  const root = rootOf(node);
  if (root.type === "Identifier" && root.name !== "fetch" && root.name in globalThis && !declarationOf(root))
    return false;
  const receiver = node.callee.type === "MemberExpression" ? lastName(node.callee.object) : "";
  if (PREPARING.test(receiver) && !/^(?:db|database)$|client$/i.test(receiver)) return false;
  if (declarationOf(root)?.kind === "parameter" && !DATA_LAYER.test(receiver)) return false;
  // Where checked and unchecked paths have met, whatever is waited for is the work.
  const isShared =
    (state & PASSED) !== 0 &&
    (state & (UNCHECKED | DENIED)) !== 0 &&
    !REFUSING.test(fileOf(node).textOf(node));
  if (isAwaited(node))
    return isShared || WRITING.test(name) || READING.test(name) || DATA_LAYER.test(receiver);
  return (
    WRITING.test(name) &&
    !/^(?:set|add)/.test(name) &&
    node.parent.type === "ExpressionStatement" &&
    isFromOutside(project, root)
  );
}

/** A record that is read in order to be checked is part of the check. */
function feedsCheck(flow: Flow, node: Node): boolean {
  for (let link = nextLink(node); !WRITING.test(lastName(node)) && link; link = nextLink(node))
    node = link.call;
  if (WRITING.test(lastName(node))) return false;
  if (flow.decisions.some(({ range }) => range[0] <= node.range[0] && node.range[1] <= range[1])) return true;
  const holder = withAwait(node).parent;
  const names = new Set<string>();
  if (holder?.type === "VariableDeclarator") namesInPattern(holder.id, (id) => names.add(id.name));
  const mentions = (part: Node): boolean =>
    someNode(part, (item) => item.type === "Identifier" && names.has(item.name));
  return (
    names.size > 0 &&
    flow.decisions.some((decision) => {
      const declaration = declarationOf(decision);
      return mentions((declaration?.kind === "variable" && declaration.node.init) || decision);
    })
  );
}

/**
 * Whether a response is the handler's real answer. Before the check, only one that carries data is. Once checked
 * and unchecked paths have met, any is that does not refuse.
 */
function isAnswer(value: Node, state: number): boolean {
  if (state === DENIED || !(state & ~(PASSED | RECOVERED)) || REFUSING.test(fileOf(value).textOf(value)))
    return false;
  if (state & PASSED) return true;
  const inner = unwrapAwait(value);
  const isCall = inner.type === "CallExpression" || inner.type === "NewExpression";
  if (state !== UNCHECKED || (isCall && !ANSWERING.test(lastName(inner)))) return false;
  const [content] = isCall ? inner.arguments : [inner];
  const isData = (node: Node): boolean =>
    node.type === "Identifier" &&
    node.name !== "undefined" &&
    !(node.parent.type === "Property" && node.parent.value !== node);
  return (
    content !== undefined &&
    !/message|state/i.test(fileOf(content).textOf(content)) &&
    someNode(content, isData)
  );
}

/** The first thing that a function does for its caller on a path that has not passed a check. */
export function firstUncheckedWork(project: Project, flow: Flow, isHandler: boolean): Node | undefined {
  const work = flow.events.find(
    ({ node, state }) => isWork(project, { node, state }) && !feedsCheck(flow, node),
  )?.node;
  if (work || !isHandler) return work;
  const responds = (node: Event["node"]): node is Call =>
    node.type === "CallExpression" &&
    ANSWERING.test(lastName(node)) &&
    node.arguments.length > 0 &&
    !checkOf(project, node);
  const refuses = (node: Node): boolean => REFUSING.test(fileOf(node).textOf(node));
  // A sign-in page turns away those who pass the check, and serves everybody else.
  const isInverted = flow.guarded.length > 0 && flow.guarded.every(refuses);
  return (
    flow.events.find(
      ({ node, state }) => responds(node) && (isAnswer(node, state) || (isInverted && !refuses(node))),
    )?.node ?? flow.exits.find(({ value, state }) => value && isAnswer(value, state))?.value
  );
}
