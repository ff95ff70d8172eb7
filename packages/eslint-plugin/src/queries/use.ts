import { SAME_MODEL } from "../catalog/data-layers/names.js";
import { type Node, memberName, methodCall, nextLink, unwrap, unwrapAwait } from "../syntax/nodes.js";
import type { QueryNode } from "./query.js";

/** A call or tagged template, taken apart. */
export interface Use {
  node: QueryNode;
  callee: Node;
  /** The method's name. Empty where the client itself is called, as Knex is. */
  method: string;
  /** What the method is called on. */
  receiver: Node;
  arguments: readonly Node[];
  /** The method that is called on the result, if any is. */
  next: string;
}

export function useAt(node: QueryNode): Use {
  const callee = unwrap(node.type === "CallExpression" ? node.callee : node.tag);
  const isMethod = callee.type === "MemberExpression";
  return {
    node,
    callee,
    method: isMethod ? (memberName(callee) ?? "") : "",
    receiver: isMethod ? unwrapAwait(callee.object) : callee,
    arguments: node.type === "CallExpression" ? node.arguments : [],
    next: nextLink(node)?.method ?? "",
  };
}

export function isQueryNode(node: Node): node is QueryNode {
  return node.type === "CallExpression" || node.type === "TaggedTemplateExpression";
}

/** `Note`, for `Note.unscoped().scope("drafts")`. */
export function withoutScopes(node: Node): Node {
  for (let link = methodCall(node); link && SAME_MODEL.has(link.method); link = methodCall(node))
    node = unwrapAwait(link.receiver);
  return node;
}

/** The last few links of an expression, without arguments: `this.db.collection()`. */
export function spelling(written: Node, links = 4): string {
  const node = unwrapAwait(written);
  if (node.type === "Identifier") return node.name;
  if (links === 0) return "?";
  if (node.type === "CallExpression") return `${spelling(node.callee, links - 1)}()`;
  return node.type === "MemberExpression"
    ? `${spelling(node.object, links - 1)}.${memberName(node) ?? "*"}`
    : "?";
}
