import { relative } from "node:path";
import { type Analysis, placeOf } from "../analysis.js";
import { CHANGING_METHODS, SUBMITTING_METHODS } from "../catalog/http-methods.js";
import type { Route } from "../routes/route.js";
import { type Node, entry } from "../syntax/nodes.js";
import { type SourceFile, fileOf } from "../syntax/source-file.js";
import type { AssignmentFinding, RowFinding, Standing, Verdict } from "../verdicts/verdict.js";
import { disabledBecause } from "./disabled.js";
import type { Draft } from "./findings.js";
import type { AccessRow, Place, RouteRow, StepRow } from "./report.js";
import { placeText } from "./wording.js";

const VERBS = { read: "reads", update: "updates", delete: "deletes", reference: "links to" };

function describe(standing: Standing, file: SourceFile, node: Node): Pick<RouteRow, "status" | "detail"> {
  if (standing.status !== "unchecked") return { status: standing.status, detail: standing.label };
  const reason = disabledBecause(file, node, "require-power-check");
  if (reason !== undefined) return { status: "public", detail: reason };
  if (standing.lacksReason) return { status: "unchecked", detail: "marked public with no reason" };
  return {
    status: "unchecked",
    detail: standing.gap ? `reaches ${placeOf(standing.gap, file)} without its check` : "",
  };
}

/** A route that is posted to is taken to write, unless it was seen to do nothing but read. */
function writes({ name }: Pick<Route, "name">, verdict: Verdict): boolean {
  const methods = (name.split(" ")[0] ?? "").split(",");
  const mayWrite = verdict.reaches.length === 0 && methods.some((method) => SUBMITTING_METHODS.has(method));
  return verdict.writes || mayWrite || methods.some((method) => CHANGING_METHODS.has(method));
}

const keyOf = ({ file, line, column }: Place): string => `${file}:${line}:${column}`;

/** What the files that were read so far hold. It keeps places and never nodes, so that each file can be let go. */
export class Survey {
  readonly routes: RouteRow[] = [];
  /** Untied rows and mass assignments, with the reason of any comment that accepts them. */
  readonly flows: (Draft & { reason: string | undefined })[] = [];
  /** How many unchecked routes each check is on that would count if it were listed. */
  readonly uncounted = new Map<string, number>();
  readonly matchedGuards = new Set<string>();
  readonly #accesses: Omit<AccessRow, "tied">[] = [];
  readonly #queries = new Map<string, { route: string; isTied: boolean }>();

  constructor(private readonly directory: string) {}

  nameOf(path: string): string {
    return relative(this.directory, path).replaceAll("\\", "/") || ".";
  }

  #place(node: Node): Place {
    const file = fileOf(node);
    return { file: this.nameOf(file.path), ...file.position(node.range[0]) };
  }

  addRoutes(analysis: Analysis): void {
    const { file } = analysis.project;
    for (const handler of analysis.handlers) {
      const { name: route, framework, node } = handler;
      const verdict = analysis.verdictOf(handler);
      const { standing, guards, listedGuards, reaches, rows, assignments } = verdict;
      const row = { route, framework, ...describe(standing, file, node), ...this.#place(node) };
      this.routes.push({
        ...row,
        writes: writes(handler, verdict),
        guards: [...guards],
        evidence: this.#evidence(standing),
      });
      const uncounted =
        standing.status === "unchecked" && row.status === "unchecked" ? standing.uncounted?.label : undefined;
      if (uncounted !== undefined) this.uncounted.set(uncounted, (this.uncounted.get(uncounted) ?? 0) + 1);
      for (const name of listedGuards) this.matchedGuards.add(name);
      for (const { query, isTied } of reaches)
        entry(this.#queries, keyOf(this.#place(query)), () => ({ route, isTied })).isTied &&= isTied;
      for (const found of [...rows, ...assignments]) this.#addFlow(route, found);
    }
  }

  #evidence(standing: Standing): StepRow[] {
    if (standing.status === "unchecked")
      return standing.gap ? [{ ...this.#place(standing.gap), note: "reached without a check" }] : [];
    const { test, refusal } = (standing.status === "guarded" && standing.evidence) || {};
    return [
      ...(test ? [{ ...this.#place(test), note: "checked" }] : []),
      ...(refusal ? [{ ...this.#place(refusal), note: "refused" }] : []),
    ];
  }

  #addFlow(route: string, found: RowFinding | AssignmentFinding): void {
    const { node, value, model, steps, accepted } = found;
    const query = placeText(this.#place(found.query));
    const at = query === placeText(this.#place(node)) ? "" : ` at ${query}`;
    const isRow = "owner" in found;
    this.flows.push({
      kind: isRow ? "untied-row" : "mass-assignment",
      route,
      subject: isRow ? `${found.operation} ${model}` : model,
      message: isRow
        ? `${value} ${VERBS[found.operation]} any ${model}${at}, whatever its ${found.owner}`
        : `${value} is written whole to ${model}${at}, so a caller can set ${found.columns.join(", ")}`,
      ...this.#place(node),
      path: steps.map((step) => ({ ...this.#place(step.node), note: step.note })),
      tied: false,
      reason:
        accepted ?? disabledBecause(fileOf(node), node, isRow ? "require-row-check" : "no-mass-assignment"),
    });
  }

  addAccesses(analysis: Analysis): void {
    for (const { node, name, orm } of analysis.holdsHandlers
      ? analysis.accesses
      : analysis.accessesBehindFacades) {
      if (!disabledBecause(analysis.project.file, node, "no-direct-model-access"))
        this.#accesses.push({ call: name, client: orm, ...this.#place(node) });
    }
  }

  /** The direct accesses, each with the first route that runs it. That route may be in a file that was read later. */
  accesses(): { row: AccessRow; route: string | undefined }[] {
    return this.#accesses.map((access) => {
      const { route, isTied = false } = this.#queries.get(keyOf(access)) ?? {};
      return { row: { ...access, tied: isTied }, route };
    });
  }
}
