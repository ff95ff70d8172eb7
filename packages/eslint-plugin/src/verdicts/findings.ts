import * as NAMES from "../catalog/names.js";
import type { Outcome } from "../flow/run.js";
import type { Use, Work } from "../flow/values/effects.js";
import { type Test, surely } from "../flow/values/history.js";
import { spells } from "../flow/values/names.js";
import type { Project } from "../project/project.js";
import { valueOf } from "../resolve/trace.js";
import type { Route } from "../routes/route.js";
import type { Model } from "../schema/model.js";
import { isReason } from "../syntax/comments.js";
import { type Node, contains, enclosingFunction, lastName, propertyValue } from "../syntax/nodes.js";
import { fileOf } from "../syntax/source-file.js";
import { ASSIGNABLE_MARK, TIED_MARK, markBetween, markOnRoute } from "./comments.js";
import { Ties } from "./ties.js";
import type { AssignmentFinding, Reach, RowFinding, Step } from "./verdict.js";

function statementOf(node: Node): Node {
  while (node.parent && !/Statement$|Declaration$/.test(node.type)) node = node.parent;
  return node;
}

function outermostFunction(node: Node): Node | undefined {
  let found = enclosingFunction(node);
  for (let outer = found; outer; outer = enclosingFunction(outer)) found = outer;
  return found;
}

/** Reads one run of a route for the rows that it reaches without a tie, and the bodies that it stores whole. */
export class Findings {
  readonly #ties: Ties;
  readonly #queries: Work[];

  constructor(
    private readonly project: Project,
    private readonly route: Route,
    private readonly outcome: Outcome,
  ) {
    const isAllPowerful = ({ test }: { test: Test }): boolean =>
      project.settings.adminGuards.has(test.label) || test.isForAdministrators === true;
    this.#ties = new Ties(outcome.effects, surely(["passed"], isAllPowerful));
    this.#queries = outcome.effects.filter(
      (effect): effect is Work => effect.type === "work" && effect.query !== undefined,
    );
  }

  /** In the handler, the call that uses the value or passes it on. Where the handler is in another file, the route. */
  #placeOf({ stack, node }: Work, source: Node | undefined): Node {
    const own = [...stack.slice(1), node].filter(
      (item) => fileOf(item) === this.project.file && enclosingFunction(item),
    );
    const reader = source && fileOf(source) === this.project.file ? enclosingFunction(source) : undefined;
    const home = statementOf(this.route.anchor);
    const isCallback = (item: Node, index: number): boolean =>
      own.slice(index + 1).some((inner) => inner !== item && contains(item, inner));
    const direct = own.filter((item, index) => !isCallback(item, index));
    return (
      direct.find((item) => reader && contains(reader, item)) ??
      direct.find((item) => fileOf(home) === this.project.file && contains(home, item)) ??
      direct.find(
        (item) =>
          outermostFunction(item) === outermostFunction(direct.at(-1) ?? item) && this.#isHandlers(item),
      ) ??
      this.route.node
    );
  }

  #isHandlers(node: Node): boolean {
    return this.outcome.effects.some(
      (effect) => effect.isInHandler && [...effect.stack, effect.node].includes(node),
    );
  }

  #describe(
    work: Work,
    source: Node | undefined,
    value: string,
    model: Model,
    mark: string,
  ): Omit<AssignmentFinding, "columns"> {
    const node = this.#placeOf(work, source);
    const calls = work.stack.filter(
      (call) =>
        call.type === "CallExpression" &&
        enclosingFunction(call) &&
        !(fileOf(call) === fileOf(work.node) && contains(call, work.node)),
    );
    const start = calls.indexOf(node);
    const steps: Step[] = [
      { node: source ?? node, note: `${value} comes from the request` },
      ...(node === work.node ? [] : calls.slice(Math.max(start, 0))).map((call) => ({
        node: call,
        note: `passed to ${lastName(call)}`,
      })),
      { node: work.node, note: `reaches a query on ${model.name}` },
    ];
    const reasons = [node, work.node].map((item) => markBetween(mark, statementOf(item), item));
    const accepted = [...reasons, markOnRoute(mark, this.route)].find(
      (reason) => reason !== undefined && isReason(reason),
    );
    return { node, value, model: model.name, query: work.node, steps, accepted };
  }

  #finding(work: Work, { input }: Use, model: Model, operation: RowFinding["operation"]): RowFinding {
    const isOwners = (use: Use): boolean =>
      use.input.key !== input.key &&
      use.column !== undefined &&
      use.model?.references(use.column)?.isOwner === true;
    const tenant = operation === "reference" ? undefined : work.access?.picks.find(isOwners);
    const source = input.node;
    const isWritten = source?.type === "MemberExpression" || source?.type === "CallExpression";
    const text = isWritten ? fileOf(source).textOf(source).replace(/\s+/g, "") : "";
    const value = text !== "" && text.length < 60 ? text : input.key.replace(/^argument\d+\./, "");
    return {
      ...this.#describe(work, source, value, model, TIED_MARK),
      operation,
      owner: model.ownerPaths[0] ?? "its owner",
      unproven: tenant?.input.key,
    };
  }

  /** A read must be tied before its rows are sent, and a write before it is made. */
  #untied(work: Work): RowFinding[] {
    const { access, query, history } = work;
    const model = query?.model;
    if (!access || !query || !model) return [];
    const ties = this.#ties;
    const references = access.references.filter(
      ({ input, model: target }) =>
        target?.isOwned &&
        !isPerson(target) &&
        !spells(input.key, NAMES.PUBLIC_NAME) &&
        !ties.holds(input.key, history),
    );
    const found = references.flatMap((use) =>
      use.model ? this.#finding(work, use, use.model, "reference") : [],
    );
    const picks = access.picks.filter(({ input }) => !isUnguessable(input.key.split(".").at(-1)));
    const use = picks.find(({ input }) => !input.isIndirect) ?? (work.isWrite ? picks[0] : undefined);
    if (!use || !model.isOwned || query.operation === "create" || picks.length < access.picks.length)
      return found;
    if (work.isWrite) {
      const operation = query.operation === "delete" ? "delete" : "update";
      return ties.covers(access, history) ? found : [this.#finding(work, use, model, operation), ...found];
    }
    // Looking up another user is how people find each other.
    if (isPerson(model) || spells(use.input.key, NAMES.PUBLIC_NAME)) return found;
    const isSent = this.outcome.effects.some(
      (effect) =>
        effect.type === "answer" &&
        !effect.tone &&
        effect.reads.includes(query) &&
        !ties.covers(access, effect.history),
    );
    return isSent && !ties.covers(access, history)
      ? [this.#finding(work, use, model, "read"), ...found]
      : found;
  }

  /** One for each value: the first write that it reaches, or else the first read. */
  get rows(): RowFinding[] {
    const all = this.#queries.flatMap((work) => this.#untied(work));
    const rank = ({ operation }: RowFinding): number =>
      operation === "read" ? 2 : operation === "reference" ? 1 : 0;
    const ordered = all.toSorted((left, right) => rank(left) - rank(right));
    return ordered.filter(
      (finding, index) => ordered.findIndex(({ value }) => value === finding.value) === index,
    );
  }

  get assignments(): AssignmentFinding[] {
    const { options } = this.route;
    const hasSchema = propertyValue(valueOf(this.project, options), "schema") !== undefined;
    const isValidated = this.outcome.hasValidatedBody || hasSchema;
    const found = this.#queries.flatMap((work) => {
      const [whole, model] = [work.access?.whole, work.query?.model];
      if (isValidated || !whole || !model || !work.isWrite || this.#ties.isExempt(work.history)) return [];
      const fixed = new Set(
        whole.without.flatMap((name) => [
          model.column(name) ?? name,
          ...model.ownerColumns.filter(
            (column) =>
              model.references(column) !== undefined && model.references(column) === model.references(name),
          ),
        ]),
      );
      const columns = [...model.ownerColumns, ...model.roleColumns].filter((column) => !fixed.has(column));
      const text =
        whole.node && /Expression$/.test(whole.node.type)
          ? fileOf(whole.node).textOf(whole.node)
          : "the body";
      return columns.length > 0
        ? { ...this.#describe(work, whole.node, text, model, ASSIGNABLE_MARK), columns }
        : [];
    });
    return found.filter((finding, index) => found.findIndex(({ node }) => node === finding.node) === index);
  }

  get reaches(): Reach[] {
    const last = this.outcome.effects.findLast((effect) => effect.type === "answer" && !effect.tone)?.history;
    return this.#queries.map(({ node, query, access, isWrite, history }) => ({
      query: node,
      model: query?.model?.name,
      isWrite,
      isTied:
        access !== undefined &&
        (access.storesCaller || this.#ties.covers(access, isWrite ? history : (last ?? history))),
    }));
  }
}

const isPerson = (model: Model): boolean =>
  model.isOwner && spells(model.name.replace(/s$/, ""), NAMES.CALLER);

const isUnguessable = (name: string | undefined): boolean =>
  spells(name, NAMES.UNGUESSABLE) && !spells(name, NAMES.ID);
