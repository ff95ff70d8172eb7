import { createHash } from "node:crypto";
import { basename } from "node:path";
import {
  FINDING_KINDS,
  type Finding,
  type FindingKind,
  type Place,
  type Report,
  type RouteRow,
  type StepRow,
} from "../report.js";
import { KINDS, PROPOSALS, count, placeText, printable, summaryLine, warningsOf } from "../wording.js";
import { Excerpts } from "./excerpts.js";
import { SCRIPT } from "./html-script.js";
import { STYLE } from "./html-style.js";

type Group = FindingKind | "tied" | "accepted" | "public" | "guarded";

/** The groups of the page, in its order. Those with no advice start folded. */
const GROUPS: Record<Group, { label: string; title: string; advice?: string }> = {
  "untied-row": { label: "untied row", ...KINDS["untied-row"] },
  "mass-assignment": { label: "whole body", ...KINDS["mass-assignment"] },
  "open-write": { label: "open write", ...KINDS["open-write"] },
  "open-read": { label: "open read", ...KINDS["open-read"] },
  "missing-guard": { label: "missing guard", ...KINDS["missing-guard"] },
  "direct-access": { label: "direct access", ...KINDS["direct-access"] },
  tied: { label: "tied access", title: "Direct data access that is tied to the caller" },
  accepted: { label: "accepted", title: "Accepted by a comment" },
  public: { label: "public", title: "Public routes" },
  guarded: { label: "guarded", title: "Guarded routes" },
};

interface Item extends Place {
  group: Group;
  name: string;
  text: string;
  /** HTML that is shown when the row is opened. */
  more: string;
}

const escaped = (text: string): string =>
  printable(text).replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
const code = (text: string): string => `<code>${escaped(text)}</code>`;
const prose = (text: string): string => escaped(text).replace(/`(.*?)`/g, "<code>$1</code>");
const hash = (text: string): string => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

function itemsOf({ findings, accepted, routes }: Report, excerpts: Excerpts): Item[] {
  const excerpt = (place: Place, before: number, after: number): string => {
    const lines = excerpts.around(place, before, after);
    const tagged = lines.map(({ number, text }) => {
      const tag = number === place.line && lines.length > 1 ? "mark" : "span";
      return `<${tag} data-line="${number}">${escaped(text)}</${tag}>`;
    });
    return `<pre>${tagged.join("")}</pre>`;
  };
  /** Steps on one line share its excerpt, and the last may go on for `more` lines. */
  const path = (steps: readonly StepRow[], more: number): string => {
    const items = steps.map((step, index) => {
      const next = steps[index + 1];
      if (next && placeText(next) === placeText(step)) return `<li>${escaped(step.note)}</li>`;
      return `<li>${escaped(step.note)} <small>${code(placeText(step))}</small>${excerpt(step, 0, next ? 0 : more)}</li>`;
    });
    return steps.length === 0 ? "" : `<ol>${items.join("")}</ol>`;
  };
  const ofFinding = (finding: Finding): Item => {
    const isAccess = finding.kind === "direct-access";
    return {
      ...finding,
      group: finding.tied ? "tied" : finding.kind,
      name: isAccess ? finding.subject : finding.route,
      text: finding.message,
      more: `${isAccess && finding.route !== finding.file ? `<p>Run by ${code(finding.route)}</p>` : ""}${path(finding.path, 6) || excerpt(finding, 1, 8)}`,
    };
  };
  const ofRoute = (row: RouteRow): Item[] =>
    row.status === "unchecked"
      ? []
      : [
          {
            ...row,
            group: row.status,
            name: row.route,
            text: row.detail,
            more: path(row.evidence, 0) || excerpt(row, 1, 1),
          },
        ];
  return [
    ...findings.map(ofFinding),
    ...accepted.map((finding): Item => ({ ...ofFinding(finding), group: "accepted", text: finding.reason })),
    ...routes.flatMap(ofRoute),
  ];
}

function row({ group, name, text, more, file, line }: Item, isOpen: boolean): string {
  const badge = `<b class="badge ${group}">${GROUPS[group].label}</b>`;
  const details = `<details${isOpen ? " open" : ""}><summary>${badge} ${escaped(text)}</summary>${more}</details>`;
  return `<tr data-kind="${group}" data-file="${escaped(file)}" data-line="${line}"><td>${code(name)}</td><td>${details}</td><td>${code(`${file}:${line}`)}</td></tr>`;
}

function section(group: Group, items: readonly Item[], isFirst: boolean): string {
  const { title, advice } = GROUPS[group];
  const isOpen = advice !== undefined && (group !== "direct-access" || isFirst);
  const rows = items.map((item, index) => row(item, isFirst && isOpen && index === 0));
  return `<details class="group" data-group="${group}"${isOpen ? " open" : ""}><summary><h2>${title}</h2> <output>${items.length}</output></summary>${advice ? `<p>${prose(advice)}</p>` : ""}<table><tbody>\n${rows.join("\n")}\n</tbody></table><button type="button" hidden></button></details>`;
}

function controls(groups: readonly [Group, Item[]][]): string {
  const boxes = groups.map(
    ([group, { length }]) =>
      `<label><input type="checkbox" name="${group}" checked> ${GROUPS[group].label} <output class="${group}" data-count="${group}">${length}</output></label>`,
  );
  const choice = (name: string, label: string, options: readonly string[]): string =>
    `<label>${label} <select name="${name}">${options.map((option) => `<option>${option}</option>`).join("")}</select></label>`;
  const search =
    '<input type="search" name="search" aria-label="Filter" placeholder="Filter by route, model, guard or file">';
  return `<form autocomplete="off"><div>${search}${choice("grouping", "Group by", ["kind", "folder", "file"])}${choice("sorting", "Sort by", ["rank", "route", "file"])}</div><div>${boxes.join("")}</div></form><p id="nothing" role="status" hidden>Nothing matches the filter.</p>`;
}

function notes({ unreadFiles, proposedGuards }: Report): string {
  const list = (title: string, note: string, items: readonly string[]): string =>
    items.length === 0
      ? ""
      : `<details class="alert"><summary>${title} (${items.length})</summary><p>${note}</p><ul>${items.map((item) => `<li>${item}</li>`).join("")}</ul></details>`;
  return (
    list(
      "Files that could not be read",
      "They may hold routes that are not listed here.",
      unreadFiles.map(({ file, reason }) => `${code(file)}: ${escaped(reason)}`),
    ) +
    list(
      PROPOSALS.title,
      PROPOSALS.advice,
      proposedGuards.map(({ name, routes }) => `${code(name)}, on ${count(routes, "route")}`),
    )
  );
}

/** One page that needs nothing else, and is allowed to load nothing else. */
export function html(report: Report, directory: string): string {
  const title = `Authorization audit of ${escaped(basename(directory))}`;
  const items = itemsOf(report, new Excerpts(directory));
  const groups = [...FINDING_KINDS, ...(["tied", "accepted", "public", "guarded"] as const)]
    .map((group): [Group, Item[]] => [group, items.filter((item) => item.group === group)])
    .filter(([, { length }]) => length > 0);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${hash(STYLE)}; script-src ${hash(SCRIPT)}">
<title>${title}</title>
<style>${STYLE}</style>
</head>
<body>
<h1>${title}</h1>
<p>${summaryLine(report)}</p>
${warningsOf(report)
  .map((warning) => `<p class="alert">${escaped(warning)}</p>`)
  .join("")}
${notes(report)}
${items.length > 0 ? controls(groups) : ""}
<main>
${groups.map(([group, members], index) => section(group, members, index === 0)).join("\n")}
</main>
<script>${SCRIPT}</script>
</body>
</html>
`;
}
