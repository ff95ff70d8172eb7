import { BUILDS_ROW } from "../catalog/data-layers/names.js";
import { type Project, type Question, remembered } from "../project/project.js";
import { trace } from "../resolve/trace.js";
import { declarationOf } from "../syntax/bindings.js";
import { type Call, type Node, methodCall, unwrapAwait } from "../syntax/nodes.js";
import { linkBefore } from "./chain.js";
import { DescribedQuery } from "./describe.js";
import { modelOf } from "./model-of.js";
import { PartReader } from "./parts.js";
import type { Query, QueryNode } from "./query.js";
import { layerOf } from "./recognise.js";
import { mayBeRowCall, rowCallAt } from "./row-calls.js";

/** `new Note(data).save()`, with or without a variable between the two. */
function savedNewRow(project: Project, node: QueryNode, receiver: Node): Query | undefined {
  const declaration = declarationOf(unwrapAwait(receiver));
  const made = unwrapAwait((declaration?.kind === "variable" && declaration.node.init) || receiver);
  const builder = methodCall(made);
  const isBuilt = builder && BUILDS_ROW.has(builder.method) && !layerOf(project, builder.call);
  const maker = made.type === "NewExpression" ? made.callee : isBuilt && builder.receiver;
  const layer = maker && layerOf(project, node);
  if (!layer || !("arguments" in made)) return undefined;
  const model = modelOf(project, layer, maker);
  const parts = new PartReader(project, layer, node);
  for (const data of made.arguments.slice(0, 1)) parts.written(data, { model });
  const { filter, includeFilter, data } = parts;
  return {
    node,
    end: node,
    library: layer.name,
    operation: "create",
    result: "row",
    throwsIfNone: false,
    row: receiver,
    model,
    filter,
    includeFilter,
    data,
  };
}

/** A method of a row that can be followed to the query which loaded it. */
function onLoadedRow(project: Project, node: Call, receiver: Node): Query | undefined {
  for (const { call, path } of trace(project, receiver).calls) {
    const loaded = path.length === 0 && call !== node ? queryAt(project, call) : undefined;
    if (loaded?.result === "row")
      return rowCallAt(project, node, loaded.model, layerOf(project, loaded.node));
  }
  return undefined;
}

/** The query that a call or template starts or goes on with. Every link of a chain has the same answer. */
export const queryAt: Question<QueryNode, Query | undefined> = remembered(
  undefined,
  (project, node: QueryNode) => {
    const before = linkBefore(node);
    const continued = before && queryAt(project, before);
    if (continued && continued.end.range[1] >= node.range[1]) return continued;
    const link = methodCall(node);
    const isRowCall = link && mayBeRowCall(link.method);
    const saved = link?.method === "save" ? savedNewRow(project, node, link.receiver) : undefined;
    if (saved) return saved;
    const layer = layerOf(project, node);
    if (layer) return new DescribedQuery(project, layer, node);
    return isRowCall ? onLoadedRow(project, link.call, link.receiver) : undefined;
  },
);
