import { CONVENTIONS } from "../catalog/conventions.js";
import { REFUSAL_TEXT, RESPONDING } from "../catalog/route-words.js";
import { exportsOf } from "../project/exports.js";
import type { Project } from "../project/project.js";
import { declarationOf } from "../syntax/bindings.js";
import { returnedValues } from "../syntax/functions.js";
import {
  type FunctionNode,
  type Node,
  isFunction,
  keyName,
  lastName,
  methodCall,
  parameterName,
  rootOf,
  withWrappers,
} from "../syntax/nodes.js";
import { fileOf } from "../syntax/source-file.js";
import { someNode } from "../syntax/walk.js";
import { lictorPart } from "../resolve/lictor.js";
import { functionsOf, valueOf } from "../resolve/trace.js";
import { chain, defineRoute, ownLink } from "./links.js";
import type { Chain, Recogniser, Route } from "./route.js";
import { isMiddleware, takesRequest } from "./signatures.js";

/** The actions of `guard.controller(options, actions)`, and of `shared.controller(actions)`. */
export const controllers: Recogniser = (project) => {
  const { file } = project;
  if (!file.mentions(".controller")) return [];
  return file.calls.flatMap((call): Route[] => {
    const link = methodCall(call);
    const given = call.arguments[1] ?? call.arguments[0];
    if (link?.method !== "controller" || !given || lictorPart(project, link.receiver) !== "guard") return [];
    const actions = valueOf(project, given);
    const properties = actions?.type === "ObjectExpression" ? actions.properties : [];
    // A lone argument is the actions of a shared guard, unless it names a power, as options do.
    const isAction = (item: Node): boolean =>
      item.type !== "Property" || functionsOf(project, item.value).length > 0;
    if (call.arguments.length === 1 && !properties.every(isAction)) return [];
    return properties.flatMap((action) => {
      if (action.type !== "Property") return [];
      const node = fileOf(action) === file ? action.key : given;
      const links = [
        ownLink("marker", call, CONVENTIONS.none),
        ownLink("handler", action.value, CONVENTIONS.expressHandler),
      ];
      const nearChains = (): Chain[] => [chain(keyName(action) ?? "(computed)", () => links)];
      return defineRoute({ framework: "lictor", method: "action", node, anchor: node, nearChains });
    });
  });
};

/** Whether a function is declared for others to use, rather than passed to something on the spot. */
function isOffered(fn: FunctionNode): boolean {
  let node = withWrappers(fn);
  // Through wrappers such as `asyncHandler(fn)`, but not into `app.use(fn)` or `new Strategy(fn)`.
  while (node.parent?.type === "CallExpression" && node.parent.callee.type === "Identifier")
    node = withWrappers(node.parent);
  const holder = node.parent?.type ?? "";
  if (/^(?:Call|New)Expression$|^ExpressionStatement$/.test(holder)) return false;
  return !isFunction(node.parent) || node.parent.body === node;
}

/** Whether a function gives an answer of its own. Hooks and wrappers only refuse, or pass the request on. */
function answers(fn: FunctionNode): boolean {
  const ownerOf = (node: Node): FunctionNode | undefined => {
    const declaration = declarationOf(node);
    return declaration?.kind === "parameter" ? declaration.owner : undefined;
  };
  const response = parameterName(fn.params[1]) ?? parameterName(fn.params[0]);
  const isResponse = (node: Node): boolean => node.type === "Identifier" && node.name === response;
  const isAnswer = (node: Node): boolean => !REFUSAL_TEXT.test(fileOf(node).textOf(node));
  const responds = (node: Node): boolean =>
    node.type === "CallExpression" &&
    (isResponse(rootOf(node)) ? RESPONDING.test(lastName(node)) : node.arguments.some(isResponse)) &&
    isAnswer(node);
  const wraps = (node: Node): boolean =>
    node.type === "CallExpression" && node.arguments.some(isResponse) && (ownerOf(node.callee) ?? fn) !== fn;
  return (
    (someNode(fn.body, responds) || (fn.params.length === 2 && returnedValues(fn).some(isAnswer))) &&
    !someNode(fn.body, wraps)
  );
}

/** Whether the file exports functions that answer requests, for another file to route. */
export function exportsHandlers({ file }: Project): boolean {
  if (!file.functions.some((fn) => takesRequest(fn) && isOffered(fn) && answers(fn) && !isMiddleware(fn)))
    return false;
  const { named, whole } = exportsOf(file);
  return named.size + whole.length > 0;
}
