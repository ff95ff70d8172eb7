import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { Analysis, type Standing, placeOf } from "../analysis.js";
import { decode, parse } from "../project/parse.js";
import { Project } from "../project/project.js";
import type { Settings } from "../settings.js";
import type { Node } from "../syntax/nodes.js";
import type { SourceFile } from "../syntax/source-file.js";
import { disabledBecause } from "./disabled.js";
import { findFiles } from "../project/find-files.js";
import { Proposals } from "./proposals.js";
import type { Place, Report, RouteRow } from "./report.js";

export interface AuditOptions {
  directory: string;
  settings: Settings;
  /** The directory that the globs in the settings are relative to. */
  root: string;
  excluded: readonly string[];
  onProgress?: (done: number, total: number) => void;
}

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

export function audit({ directory, settings, root, excluded, onProgress }: AuditOptions): Report {
  const nameOf = (path: string): string => relative(directory, path).replaceAll("\\", "/") || ".";
  const { files, unreadable } = findFiles(directory, excluded);
  const unreadFiles = unreadable.map(({ path, reason }) => ({ file: nameOf(path), reason }));
  const routes: Report["routes"] = [];
  const directAccess: Report["directAccess"] = [];
  const proposals = new Proposals();

  const examine = (file: SourceFile): void => {
    const analysis = new Analysis(new Project(file, settings, undefined, directory), root);
    const place = (node: Node): Place => ({ file: nameOf(file.path), ...file.position(node.range[0]) });
    for (const handler of analysis.handlers) {
      const { name: route, framework, node } = handler;
      const row = { route, framework, ...describe(analysis.standingOf(handler), file, node), ...place(node) };
      routes.push(row);
      if (row.status === "unchecked") proposals.add(analysis.project, handler);
    }
    for (const { node, name, orm } of analysis.holdsHandlers
      ? analysis.accesses
      : analysis.accessesBehindFacades) {
      if (!disabledBecause(file, node, "no-direct-model-access"))
        directAccess.push({ call: name, client: orm, ...place(node) });
    }
  };

  files.forEach((path, index) => {
    onProgress?.(index, files.length);
    try {
      examine(parse(path, decode(readFileSync(path))));
    } catch (error) {
      unreadFiles.push({ file: nameOf(path), reason: (error as Error).message });
    }
  });

  const having = (status: RouteRow["status"]): number => routes.filter((row) => row.status === status).length;
  const summary = {
    files: files.length,
    routes: routes.length,
    guarded: having("guarded"),
    public: having("public"),
    unchecked: having("unchecked"),
    directAccess: directAccess.length,
  };
  // A file that could not be read may hold anything, so it is a finding too.
  const hasFindings = summary.unchecked + directAccess.length + unreadFiles.length > 0;
  const result = routes.length === 0 ? "no-routes" : hasFindings ? "findings" : "clean";
  return { version: 1, result, summary, routes, directAccess, proposedGuards: proposals.list(), unreadFiles };
}
