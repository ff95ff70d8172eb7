import { posix } from "node:path";
import { manifest } from "../../manifest.js";
import { STRICT_KINDS } from "../audit.js";
import type { Finding, FindingKind, Place, Report } from "../report.js";
import { KINDS, NO_ROUTES, unmatchedGuardText, unreadFrameworkText } from "../wording.js";

const rule = (
  name: string,
  text: string,
  kind: FindingKind,
  weakness?: number,
): { id: string } & Record<string, unknown> => ({
  id: `lictor/${name}`,
  shortDescription: { text },
  help: { text: KINDS[kind].advice },
  properties: { tags: ["security", ...(weakness ? [`external/cwe/cwe-${weakness}`] : [])] },
});
const RULES = [
  rule("require-power-check", "A handler can do its work with no authorization check", "open-write", 862),
  rule("no-direct-model-access", "A handler's file reaches data directly", "direct-access"),
  rule(
    "require-row-check",
    "A value from the request picks a row that is not tied to the caller",
    "untied-row",
    639,
  ),
  rule(
    "no-mass-assignment",
    "A whole body is written to a model with an owner or role column",
    "mass-assignment",
    915,
  ),
  rule("missing-sibling-guard", "A route lacks a guard that most of its siblings have", "missing-guard", 862),
];
const RULE_INDEXES: Record<FindingKind, number> = {
  "open-write": 0,
  "open-read": 0,
  "direct-access": 1,
  "untied-row": 2,
  "mass-assignment": 3,
  "missing-guard": 4,
};

/** Square brackets would start a link. */
const message = (text: string): object => ({ text: text.replace(/[[\]]/g, "\\$&") });

function sentence({ kind, route, subject, message: detail }: Finding): string {
  if (kind === "direct-access") return `${subject} reaches data directly.`;
  if (kind === "missing-guard") return `${route} ${detail}.`;
  return kind.startsWith("open")
    ? `${route} is ${detail.replace(/^UNCHECKED(?: \((.*)\))?$/s, (_, why) => (why ? `unchecked: ${why}` : "unchecked"))}.`
    : `${route}: ${detail}.`;
}

/** SARIF 2.1.0. `base` leads from the working directory, which code scanning takes for the repository, to the audited one. */
export function sarif(report: Report, base: string, isStrict: boolean): string {
  const artifact = (file: string): object => ({
    uri: posix.join(base, file).split("/").map(encodeURIComponent).join("/"),
  });
  const location = ({ file, line, column }: Place): object => ({
    physicalLocation: { artifactLocation: artifact(file), region: { startLine: line, startColumn: column } },
  });
  const result = (finding: Finding): object => {
    const { kind, path, tied, fingerprint } = finding;
    const locations = path.map((step) => ({ location: { ...location(step), message: message(step.note) } }));
    return {
      ruleId: RULES[RULE_INDEXES[kind]]?.id,
      ruleIndex: RULE_INDEXES[kind],
      level: tied ? "note" : STRICT_KINDS.has(kind) && !isStrict ? "warning" : "error",
      message: message(sentence(finding)),
      locations: [location(finding)],
      partialFingerprints: { "lictorFinding/v1": fingerprint },
      ...(locations.length > 0 && { codeFlows: [{ threadFlows: [{ locations }] }] }),
    };
  };
  const failure = (text: string, file?: string): object => ({
    level: "error",
    message: message(text),
    ...(file !== undefined && { locations: [{ physicalLocation: { artifactLocation: artifact(file) } }] }),
  });
  const failures = [
    ...report.unreadFiles.map(({ file, reason }) => failure(`${file} could not be read: ${reason}`, file)),
    ...report.unreadFrameworks.map((unread) => failure(unreadFrameworkText(unread), unread.file)),
    ...(report.result === "no-routes" ? [failure(NO_ROUTES)] : []),
  ];
  const warnings = report.unmatchedGuards.map((name) => ({
    level: "warning",
    message: message(unmatchedGuardText(name)),
  }));
  const run = {
    tool: { driver: { name: "lictor-audit", version: manifest.version, rules: RULES } },
    columnKind: "utf16CodeUnits",
    invocations: [
      { executionSuccessful: failures.length === 0, toolExecutionNotifications: [...failures, ...warnings] },
    ],
    results: report.findings.map(result),
  };
  return `${JSON.stringify({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] }, null, 2)}\n`;
}
