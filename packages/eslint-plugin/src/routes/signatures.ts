import { CONTEXT_USE, REQUEST_NAME, RESPONSE_NAME } from "../catalog/route-words.js";
import { bindingOf } from "../syntax/bindings.js";
import { type FunctionNode, type Node, parameterName, rootOf, unwrap } from "../syntax/nodes.js";
import { fileOf } from "../syntax/source-file.js";
import { someNode } from "../syntax/walk.js";

function annotation(parameter: Node | undefined): string {
  const type = parameter && "typeAnnotation" in parameter ? parameter.typeAnnotation : undefined;
  return type ? fileOf(type).textOf(type) : "";
}

/** Whether a function's parameters are those of a request handler or middleware. */
export function takesRequest(fn: FunctionNode): boolean {
  const [first, second] = fn.params;
  if (!first || fn.params.length > 3) return false;
  const isRequest =
    second !== undefined &&
    (first.type === "ObjectPattern" ||
      REQUEST_NAME.test(parameterName(first) ?? "?") ||
      /Request/.test(annotation(first)));
  if (
    isRequest &&
    (RESPONSE_NAME.test(parameterName(second) ?? "") || /Response|Reply/.test(annotation(second)))
  )
    return true;
  const name = parameterName(first);
  return (name === "c" || name === "ctx") && CONTEXT_USE.test(fileOf(fn).textOf(fn.body));
}

/** Whether an expression is the `next` (or `done`) that `fn` was given. */
function isNext(node: Node, fn: FunctionNode): boolean {
  node = unwrap(node);
  const root = rootOf(node);
  const declaration = root.type === "Identifier" ? bindingOf(root)?.[0] : undefined;
  if (declaration?.kind !== "parameter" || declaration.owner !== fn) return false;
  if (node.type === "MemberExpression")
    return node.property.type === "Identifier" && node.property.name === "next";
  if (node.type !== "Identifier") return false;
  return (
    /^(?:next|done)$/.test(declaration.path.at(-1) ?? node.name) ||
    (declaration.index === 2 && declaration.path.length === 0)
  );
}

/** Whether a node is `next()`, as opposed to `next(error)`. tRPC passes its context on in an object. */
function continuesChain(node: Node, fn: FunctionNode): boolean {
  if (node.type !== "CallExpression" || !isNext(node.callee, fn)) return false;
  const [argument] = node.arguments;
  if (!argument) return true;
  return argument.type === "ObjectExpression"
    ? fn.params.length === 1
    : argument.type === "Literal" && argument.value === null;
}

export function isMiddleware(fn: FunctionNode): boolean {
  return someNode(fn.body, (node) => continuesChain(node, fn));
}
