import type { DataLayer, Shape } from "../catalog/data-layers/data-layer.js";
import { KEY_NAME } from "../catalog/data-layers/names.js";
import { type Node, lastName, methodCall, unwrap } from "../syntax/nodes.js";
import { type Use, spelling } from "./use.js";

/** A call that is written as a library's are, and what would be its client. */
export interface Resemblance {
  client: Node;
  strength: Shape["strength"];
}

function hasArgument({ argument }: Shape, [first, second]: readonly Node[]): boolean {
  switch (argument) {
    case undefined:
      return true;
    case "any":
      return first !== undefined;
    case "text":
      return first?.type === "Literal";
    case "notText":
      return first?.type !== "Literal";
    case "template":
      return first?.type === "TaggedTemplateExpression";
    case "table":
      return (
        (first?.type === "Identifier" || first?.type === "MemberExpression") &&
        !second &&
        !KEY_NAME.test(lastName(first))
      );
  }
}

function stripped(node: Node | undefined, depth: number): Node | undefined {
  if (!node || depth === 0) return node;
  const inner = node.type === "MemberExpression" ? node.object : undefined;
  return stripped(inner && unwrap(inner), depth - 1);
}

export function resemblance(layer: DataLayer, use: Use): Resemblance | undefined {
  for (const shape of layer.shapes) {
    const { methods, depth = 0, strength } = shape;
    if (methods ? !methods.has(use.method) : layer.methods.has(use.method)) continue;
    const called = methods ? use.receiver : use.callee;
    if (shape.next?.test(use.next) === false || !hasArgument(shape, use.arguments)) continue;
    if (shape.receiver?.test(spelling(called)) === false) continue;
    // Only a shape that spells out a call looks behind one.
    const client = stripped(
      shape.receiver && depth > 0 ? (methodCall(called)?.member ?? called) : called,
      depth,
    );
    if (client) return { client, strength };
  }
  return undefined;
}
