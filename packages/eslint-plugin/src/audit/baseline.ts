import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { entry } from "../syntax/nodes.js";
import { identityOf } from "./findings.js";
import type { Finding } from "./report.js";

const FIELDS = ["kind", "route", "subject", "file"] as const;
export type BaselineEntry = Record<(typeof FIELDS)[number], string>;

export class BaselineError extends Error {}

function isEntry(value: unknown): value is BaselineEntry {
  return FIELDS.every((field) => typeof (value as Record<string, unknown> | null)?.[field] === "string");
}

/** Nothing where the file is missing or empty. Throws `BaselineError` where it holds something else. */
export function readBaseline(path: string): BaselineEntry[] | undefined {
  let stored: { version?: unknown; baseline?: unknown } | null;
  try {
    const text = readFileSync(path, "utf8").replace(/^\uFEFF/, "");
    if (text.trim() === "") return undefined;
    stored = JSON.parse(text) as typeof stored;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw new BaselineError(`${path} is not a baseline: ${(error as Error).message}.`);
  }
  const { version, baseline } = stored ?? {};
  if (!Array.isArray(baseline))
    throw new BaselineError(`${path} is not a baseline: it has no list called "baseline".`);
  if (version !== 1)
    throw new BaselineError(
      `${path} is a baseline of version ${JSON.stringify(version)}, and this release reads version 1.`,
    );
  const faulty = baseline.findIndex((item) => !isEntry(item));
  if (faulty >= 0)
    throw new BaselineError(`${path}: entry ${faulty + 1} must have the texts ${FIELDS.join(", ")}.`);
  return baseline.filter(isEntry);
}

/** One sorted line for each finding, so that a change to it reads well in a diff. The old file stays whole until the new one is. */
export function writeBaseline(path: string, findings: readonly Finding[]): void {
  const lines = findings
    .map(({ file, route, kind, subject }) => `    ${JSON.stringify({ file, route, kind, subject })}`)
    .sort();
  const draft = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, `{\n  "version": 1,\n  "baseline": [\n${lines.join(",\n")}\n  ]\n}\n`);
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw new BaselineError(`${path} could not be written (${(error as NodeJS.ErrnoException).code}).`);
  }
}

/** The findings that a baseline does not accept. An entry accepts one finding: in its own file if it can, or else one that has moved. */
export function notIn(baseline: readonly BaselineEntry[], findings: readonly Finding[]): Finding[] {
  const unused = new Map<string, BaselineEntry[]>();
  for (const item of baseline) entry(unused, identityOf(item), () => []).push(item);
  const takes = (finding: Finding, mayHaveMoved: boolean): boolean => {
    const entries = unused.get(identityOf(finding)) ?? [];
    // An open route that was accepted as a read is new once it writes.
    const index = entries.findIndex(
      ({ kind, file }) =>
        (mayHaveMoved || file === finding.file) && (kind === finding.kind || kind === "open-write"),
    );
    return index >= 0 && entries.splice(index, 1).length > 0;
  };
  return findings.filter((finding) => !takes(finding, false)).filter((finding) => !takes(finding, true));
}
