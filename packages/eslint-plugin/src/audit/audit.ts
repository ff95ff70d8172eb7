import { Analysis } from "../analysis.js";
import { findFiles } from "../project/find-files.js";
import { Project, readSource } from "../project/project.js";
import { SIGNS_OF_MODELS } from "../queries/facades.js";
import { mayHoldHandlers } from "../routes/index.js";
import { unreadFrameworks } from "../routes/unread.js";
import { type Settings, isGuardName } from "../settings.js";
import { type BaselineEntry, notIn } from "./baseline.js";
import { directAccess, openRoute, ranked } from "./findings.js";
import type { FindingKind, Proposal, Report, RouteRow } from "./report.js";
import { missingGuards } from "./siblings.js";
import { Survey } from "./survey.js";

export interface AuditOptions {
  directory: string;
  settings: Settings;
  /** The directory that the globs in the settings are relative to. */
  root: string;
  excluded: readonly string[];
  listsDirectAccess: boolean;
  /** Frameworks, or their packages, that are known not to be read. */
  allowedUnread: readonly string[];
  onProgress?: (done: number, total: number) => void;
}

export type Inventory = Omit<Report, "version" | "result">;

/** The kinds of finding that fail a run only under `--strict`. */
export const STRICT_KINDS: ReadonlySet<FindingKind> = new Set([
  "untied-row",
  "mass-assignment",
  "missing-guard",
]);

function proposals(uncounted: ReadonlyMap<string, number>): Proposal[] {
  const named = new Map<string, number>();
  for (const [label, routes] of uncounted) {
    const name = label.replace(/\([^]*/, "");
    if (isGuardName(name)) named.set(name, (named.get(name) ?? 0) + routes);
  }
  return Array.from(named, ([name, routes]) => ({ name, routes, likely: true })).sort(
    (left, right) => right.routes - left.routes,
  );
}

export function audit(options: AuditOptions): Inventory {
  const { directory, settings, root, excluded, onProgress } = options;
  const survey = new Survey(directory);
  const { files, unreadable } = findFiles(directory, excluded);
  const unreadFiles = unreadable.map(({ path, reason }) => ({ file: survey.nameOf(path), reason }));
  files.forEach((path, index) => {
    onProgress?.(index, files.length);
    try {
      const file = readSource(path, (text) => mayHoldHandlers(path, text) || SIGNS_OF_MODELS.test(text));
      if (!file) return;
      const analysis = new Analysis(new Project(file, settings, undefined, root), root);
      survey.addRoutes(analysis);
      if (options.listsDirectAccess) survey.addAccesses(analysis);
    } catch (error) {
      unreadFiles.push({ file: survey.nameOf(path), reason: (error as Error).message });
    }
  });

  const { routes, flows } = survey;
  const accesses = survey.accesses();
  const having = (status: RouteRow["status"]): RouteRow[] => routes.filter((row) => row.status === status);
  const findings = ranked([
    ...flows.flatMap(({ reason, ...draft }) => (reason === undefined ? draft : [])),
    ...having("unchecked").map(openRoute),
    ...missingGuards(routes),
    ...accesses.map(({ row, route }) => directAccess(row, route)),
  ]);
  const amountOf = (kind: FindingKind): number => findings.filter((finding) => finding.kind === kind).length;
  const unread = unreadFrameworks(files, routes).map(({ evidence, ...item }) => ({
    ...item,
    file: survey.nameOf(evidence),
  }));
  const allowed = new Set(options.allowedUnread.map((name) => name.toLowerCase()));
  return {
    summary: {
      files: files.length,
      routes: routes.length,
      guarded: having("guarded").length,
      public: having("public").length,
      unchecked: having("unchecked").length,
      directAccess: accesses.length,
      untiedRows: amountOf("untied-row"),
      massAssignments: amountOf("mass-assignment"),
      missingGuards: amountOf("missing-guard"),
      baselined: 0,
    },
    routes,
    directAccess: accesses.map(({ row }) => row),
    proposedGuards: proposals(survey.uncounted),
    unreadFiles,
    findings,
    accepted: ranked(
      flows.flatMap(({ reason, ...draft }) => (reason === undefined ? [] : { ...draft, reason })),
    ),
    unreadFrameworks: unread.filter(
      (item) => !allowed.has(item.framework.toLowerCase()) && !allowed.has(item.package),
    ),
    unmatchedGuards: [...settings.guards].filter(
      (name) => routes.length > 0 && !survey.matchedGuards.has(name),
    ),
  };
}

/** The report on what was found, given what has been accepted and what is to fail. */
export function conclude(
  inventory: Inventory,
  baseline: readonly BaselineEntry[],
  isStrict: boolean,
): Report {
  const { summary, unreadFiles } = inventory;
  const findings = notIn(baseline, inventory.findings);
  // What could not be read may hold anything, so it is a finding too, and one that no baseline accepts.
  const fails =
    unreadFiles.length + inventory.unreadFrameworks.length > 0 ||
    findings.some(({ kind }) => isStrict || !STRICT_KINDS.has(kind));
  const result = summary.routes === 0 ? "no-routes" : fails ? "findings" : "clean";
  return {
    version: 1,
    result,
    ...inventory,
    summary: { ...summary, baselined: inventory.findings.length - findings.length },
    findings,
  };
}
