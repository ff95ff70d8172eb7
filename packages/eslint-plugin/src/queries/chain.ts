import type { DataLayer } from "../catalog/data-layers/data-layer.js";
import { ENDS_CHAIN } from "../catalog/data-layers/names.js";
import { bindingOf, declarationOf } from "../syntax/bindings.js";
import {
  type Call,
  type Node,
  enclosingFunction,
  methodCall,
  nextLink,
  unwrap,
  withWrappers,
} from "../syntax/nodes.js";
import { walk } from "../syntax/walk.js";
import type { QueryNode } from "./query.js";
import { isQueryNode } from "./use.js";

/** The calls that follow a node in one expression. */
function linksAfter(node: Node): Call[] {
  const links: Call[] = [];
  for (let link = nextLink(node); link && !ENDS_CHAIN.has(link.method); link = nextLink(link.call))
    links.push(link.call);
  return links;
}

/** The later mentions of the variable that keeps a query's builder. */
export function mentionsOfBuilder(layer: DataLayer, start: QueryNode): Node[] {
  const holder = withWrappers(linksAfter(start).at(-1) ?? start).parent;
  const body = enclosingFunction(start)?.body;
  if (!layer.builds || !body || holder?.type !== "VariableDeclarator" || holder.id.type !== "Identifier")
    return [];
  const { id } = holder;
  const mentions: Node[] = [];
  walk(body, (node) => {
    const isLater = node.range[1] > holder.range[1];
    if (isLater && node.type === "Identifier" && node.name === id.name && bindingOf(node) === bindingOf(id))
      mentions.push(node);
    return isLater;
  });
  return mentions;
}

/** The calls that build a query after its first, with those made on a variable that keeps the builder. */
export function linksOf(layer: DataLayer, start: QueryNode): Call[] {
  const links = [start, ...mentionsOfBuilder(layer, start)].flatMap(linksAfter);
  return links.sort((left, right) => left.range[1] - right.range[1]);
}

/** The call before one in a chain, also where a variable stands between them. */
export function linkBefore(node: QueryNode): QueryNode | undefined {
  const link = methodCall(node);
  if (!link || ENDS_CHAIN.has(link.method)) return undefined;
  const receiver = unwrap(link.receiver);
  const declaration = declarationOf(receiver);
  const init =
    declaration?.kind === "variable" && declaration.path.length === 0 ? declaration.node.init : undefined;
  const before = init ? unwrap(init) : receiver;
  return isQueryNode(before) && before.range[1] < node.range[1] ? before : undefined;
}
