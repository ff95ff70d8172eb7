import type { DataLayer, Meaning, Operation, Slot } from "../catalog/data-layers/data-layer.js";
import { WRITABLE_LIST } from "../catalog/data-layers/names.js";
import type { Project } from "../project/project.js";
import { findModel } from "../schema/index.js";
import type { Model } from "../schema/model.js";
import { type Node, lastName, propertyValue, stringValue, unwrap } from "../syntax/nodes.js";
import { fileOf } from "../syntax/source-file.js";
import { linksOf } from "./chain.js";
import { modelOf } from "./model-of.js";
import { narrowingValues } from "./narrowing.js";
import { PartReader } from "./parts.js";
import type { Part, Query, QueryNode } from "./query.js";
import { type Statement, readStatement } from "./sql-statement.js";
import { sqlTextOf } from "./sql-text.js";
import { type Use, useAt } from "./use.js";

/** One call of a chain. */
interface Step {
  meaning: Meaning;
  given: readonly Node[];
  /** The model, where it comes before the arguments. */
  leading?: Node | undefined;
}

function stepOf(layer: DataLayer, { node, method, receiver, arguments: all }: Use, isFirst: boolean): Step {
  if (node.type === "TaggedTemplateExpression") return { meaning: { sql: true }, given: [node] };
  // Kysely runs a template by a call on it.
  if (isFirst && receiver.type === "TaggedTemplateExpression")
    return { meaning: { sql: true }, given: [receiver] };
  const meaning = layer.calls.get(method) ?? (isFirst ? layer.calls.get("") : undefined) ?? {};
  const [first, ...rest] = all;
  const isClassName = first?.type === "Identifier" && /^[A-Z][a-z]/.test(first.name);
  const leads = layer.modelMayLead && isClassName && meaning.operation !== undefined;
  return leads ? { meaning, given: rest, leading: first } : { meaning, given: all };
}

function argumentAt(given: readonly Node[], slot: Slot | undefined): Node | undefined {
  return slot === undefined ? undefined : given[Number.parseInt(slot)];
}

/** A query, worked out from what the catalog says of each of its calls. */
export class DescribedQuery implements Query {
  readonly end: QueryNode;
  readonly library: string;
  operation: Operation = "unknown";
  result: Query["result"] = "other";
  throwsIfNone = false;
  row: Node | undefined;
  readonly #steps: Step[];
  readonly #statement: Statement | undefined;
  #read: { model: Model | undefined; parts: PartReader } | undefined;

  constructor(
    private readonly project: Project,
    private readonly layer: DataLayer,
    readonly node: QueryNode,
  ) {
    const links = linksOf(layer, node);
    this.end = links.at(-1) ?? node;
    this.library = layer.name;
    this.#steps = [node, ...links].map((link) => stepOf(layer, useAt(link), link === node));
    const [{ meaning, given } = { meaning: {}, given: [] }] = this.#steps;
    const sql = meaning.sql && sqlTextOf(project, given[0]);
    this.#statement = sql ? readStatement(sql.text) : undefined;
    if (this.#statement) [this.operation, this.result] = [this.#statement.operation, "rows"];
    for (const step of this.#steps) this.#add(step);
  }

  #add({ meaning, given }: Step): void {
    // `.select("id")` after a write only says what comes back.
    if (this.operation === "unknown" || this.operation === "read")
      this.operation = meaning.operation ?? this.operation;
    if (meaning.result && (meaning.result !== "rows" || this.result === "other"))
      this.result = meaning.result;
    const rejects = given.some((argument) => propertyValue(argument, "rejectOnEmpty"));
    this.throwsIfNone ||= meaning.throwsIfNone === true || rejects;
    this.row ??= argumentAt(given, meaning.row);
  }

  get model(): Model | undefined {
    return this.#parts().model;
  }

  get filter(): readonly Part[] {
    return this.#parts().parts.filter;
  }

  get includeFilter(): readonly Part[] {
    return this.#parts().parts.includeFilter;
  }

  get data(): readonly Part[] {
    return this.#parts().parts.data;
  }

  #parts(): { model: Model | undefined; parts: PartReader } {
    if (this.#read) return this.#read;
    const parts = new PartReader(this.project, this.layer, this.node);
    const model = this.#findModel(parts);
    for (const node of narrowingValues(this.layer, this.node, this.end))
      parts.filter.push({ node, path: [], model });
    const bound = this.#steps.slice(1).find(({ meaning }) => meaning.binds)?.given;
    for (const [index, step] of this.#steps.entries()) {
      const [text, ...parameters] = step.given;
      if (!step.meaning.sql) readStep(parts, step, model);
      else if (text && index === 0) parts.sql(text, bound ?? parameters, { model }, "other");
    }
    return (this.#read = { model, parts });
  }

  #findModel(parts: PartReader): Model | undefined {
    const { project, layer, node } = this;
    const table = this.#statement?.table;
    if (table !== undefined) return findModel(project, fileOf(node), layer.schemas, table);
    const { method, receiver } = useAt(node);
    const named = this.#steps
      .map((step) => step.leading ?? argumentAt(step.given, step.meaning.table))
      .find(Boolean);
    const { receiverIsModel } = layer;
    const isOnModel = receiverIsModel === true || receiverIsModel?.has(method);
    const model =
      (named && parts.table(named)) ?? (isOnModel ? modelOf(project, layer, receiver) : undefined);
    const alias = layer.modelMayLead && stringValue(this.#steps[0]?.given[0]);
    if (alias) parts.aliases.set(alias, model);
    // `manager.save(note)` says the model only by the row's name.
    return model ?? (this.row && lastName(this.row) ? modelOf(project, layer, this.row) : undefined);
  }
}

export function readStep(parts: PartReader, { meaning, given }: Step, model: Model | undefined): void {
  const at = (slot: Slot | undefined, into: Part[], read: (node: Node) => void, column?: string): void => {
    const argument = argumentAt(given, slot);
    if (argument)
      parts.within(argument, slot?.split(".").slice(1) ?? [], read, (node, path) =>
        into.push({ node, path, model, column }),
      );
  };
  const key = model?.key[0] ?? "id";
  at(meaning.filter, parts.filter, (node) => parts.condition(node, { model }));
  at(meaning.key, parts.filter, (node) => parts.condition(node, { model, column: key }), key);
  at(meaning.includes, [], (node) => {
    // The options of the query itself hold its own filter, which is read above.
    const options =
      meaning.includes === "0"
        ? ["include", "select"].flatMap((name) => propertyValue(node, name) ?? [])
        : [node];
    for (const item of options) parts.included(item, model);
  });
  // Of a whole object, such a write takes only the columns that it lists.
  const isLimited = given.slice(1).some((options) => propertyValue(options, WRITABLE_LIST));
  for (const slot of isLimited ? [] : (meaning.data ?? []))
    at(slot, parts.data, (node) => parts.written(node, { model }));
  parts.clause(meaning, given, { model });
  const [first, second] = given;
  if (!meaning.assigns || !first || isLimited) return;
  const column = stringValue(unwrap(first));
  if (column === undefined) parts.written(first, { model });
  else if (second) parts.written(second, { model, column: model?.column(column) ?? column });
}
