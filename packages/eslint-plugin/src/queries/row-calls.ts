import type { DataLayer } from "../catalog/data-layers/data-layer.js";
import { DATA_LAYERS } from "../catalog/data-layers/index.js";
import type { Project } from "../project/project.js";
import type { Model } from "../schema/model.js";
import { type Call, methodCall } from "../syntax/nodes.js";
import { readStep } from "./describe.js";
import { PartReader } from "./parts.js";
import type { Query } from "./query.js";

const WITH_ROW_CALLS = DATA_LAYERS.filter(({ rowCalls }) => rowCalls);

export function mayBeRowCall(method: string): boolean {
  return WITH_ROW_CALLS.some(({ rowCalls }) => rowCalls?.has(method));
}

/** What `row.save()`, `row.update(data)` or `row.destroy()` does, given that the receiver is a row of this model. */
export function rowCallAt(
  project: Project,
  node: Call,
  model: Model | undefined,
  known?: DataLayer,
): Query | undefined {
  const layer = model ? WITH_ROW_CALLS.find(({ schemas }) => schemas.includes(model.kind)) : known;
  const link = methodCall(node);
  const meaning = link && layer?.rowCalls?.get(link.method);
  if (!layer || !meaning?.operation) return undefined;
  const parts = new PartReader(project, layer, node);
  readStep(parts, { meaning, given: node.arguments }, model);
  const { operation } = meaning;
  const { filter, includeFilter, data } = parts;
  return {
    node,
    end: node,
    library: layer.name,
    operation,
    result: "row",
    throwsIfNone: false,
    row: link?.receiver,
    model,
    filter,
    includeFilter,
    data,
  };
}
