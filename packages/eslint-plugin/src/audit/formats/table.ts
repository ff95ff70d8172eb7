import { FINDING_KINDS, type Finding, type FindingKind, type Report } from "../report.js";
import { KINDS, PROPOSALS, count, placeText, printable, summaryLine, warningsOf } from "../wording.js";

const COLOURS = { red: 31, yellow: 33, bold: 1, faint: 2 };
/** A longer cell pushes its own row along, and leaves the others aligned. */
const WIDEST = 56;
/** How many rows are shown of what is no defect in itself. */
const MOST_ROWS = 15;

export interface TableOptions {
  showsAll: boolean;
  useColour: boolean;
}

function aligned(rows: readonly string[][]): string[] {
  const clean = rows.map((row) => row.map(printable));
  const widths = (clean[0] ?? []).map((_, column) =>
    clean.reduce((widest, row) => Math.max(widest, Math.min(row[column]?.length ?? 0, WIDEST)), 0),
  );
  return clean.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join("  ")
      .trimEnd(),
  );
}

/** A long message goes on a line of its own. */
function findingLines(kind: FindingKind, findings: readonly Finding[]): string[] {
  if (kind !== "untied-row" && kind !== "mass-assignment")
    return aligned(
      findings.map((finding) => [
        kind === "direct-access" ? finding.subject : finding.route,
        finding.message,
        placeText(finding),
      ]),
    );
  const heads = aligned(findings.map((finding) => [finding.route, placeText(finding)]));
  return findings.map(({ message }, index) => `${heads[index]}\n    ${printable(message)}`);
}

export function table(report: Report, { showsAll, useColour }: TableOptions): string {
  const paint = (text: string, colour: keyof typeof COLOURS): string =>
    useColour ? `\u001b[${COLOURS[colour]}m${text}\u001b[0m` : text;
  const section = (
    title: string,
    lines: readonly string[],
    { advice = "", most = Infinity, colour = "bold" as keyof typeof COLOURS } = {},
  ): string => {
    if (lines.length === 0) return "";
    const shown = showsAll ? lines : lines.slice(0, most);
    const notes = [
      shown.length < lines.length && `${lines.length - shown.length} more: --all lists them.`,
      advice,
    ];
    const body = [...shown, ...notes.flatMap((text) => (text ? paint(text, "faint") : []))];
    return `${paint(`${title} (${lines.length})`, colour)}\n${body.map((line) => `  ${line}\n`).join("")}\n`;
  };
  const { routes, findings, accepted, proposedGuards, unreadFiles, summary } = report;
  const ofKind = (kind: FindingKind): string => {
    const lines = findingLines(
      kind,
      findings.filter((finding) => finding.kind === kind && !finding.tied),
    );
    const { title, advice } = KINDS[kind];
    return section(
      title,
      lines,
      kind === "direct-access"
        ? { most: MOST_ROWS }
        : { advice, colour: kind === "missing-guard" ? "yellow" : "red" },
    );
  };
  const withStatus = (wanted: string): string[] =>
    aligned(
      routes
        .filter(({ status }) => status === wanted)
        .map((row) => [
          row.route,
          wanted === "public" ? `public: ${row.detail}` : row.detail,
          placeText(row),
        ]),
    );
  const tied = findings.filter((finding) => finding.tied);
  // Beside a baseline, only what is new is of interest.
  const listsPublic = showsAll || summary.baselined === 0;
  const folded = [
    summary.guarded > 0 && count(summary.guarded, "guarded route"),
    !listsPublic && summary.public > 0 && count(summary.public, "public route"),
    tied.length > 0 && `${count(tied.length, "direct access", "direct accesses")} tied to the caller`,
    accepted.length > 0 && `${count(accepted.length, "finding")} accepted by a comment`,
  ].filter(Boolean);
  const unfolded = [
    section("Direct data access that is tied to the caller", findingLines("direct-access", tied)),
    section(
      "Accepted by a comment",
      aligned(accepted.map((finding) => [finding.route, finding.reason, placeText(finding)])),
    ),
    section("Guarded routes", withStatus("guarded")),
  ];
  return [
    ...FINDING_KINDS.map(ofKind),
    section(
      PROPOSALS.title,
      aligned(proposedGuards.map(({ name, routes: amount }) => [name, count(amount, "route")])),
      { advice: PROPOSALS.advice, most: MOST_ROWS },
    ),
    listsPublic ? section("Public routes", withStatus("public"), { most: MOST_ROWS }) : "",
    ...(showsAll ? unfolded : []),
    section("Files that could not be read", aligned(unreadFiles.map(({ file, reason }) => [file, reason]))),
    showsAll || folded.length === 0
      ? ""
      : `${paint(`Folded: ${folded.join(", ")}. --all lists them.`, "faint")}\n`,
    `${summaryLine(report)}\n`,
    ...warningsOf(report).map((warning) => `${paint(printable(warning), "yellow")}\n`),
  ].join("");
}
