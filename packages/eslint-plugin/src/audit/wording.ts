import type { FindingKind, Place, Report, UnreadFramework } from "./report.js";

export const NO_ROUTES =
  "No routes were found, so nothing was checked. Is this the server's directory? docs/lint-routes.md in the manual lists the frameworks that are read.";

/** What each kind of finding is called, and what to do about it. */
export const KINDS: Record<FindingKind, { title: string; advice: string }> = {
  "untied-row": {
    title: "Rows that are not tied to the caller",
    advice: "Add the owner to the filter, or accept one with `// lictor-tied: <reason>`.",
  },
  "mass-assignment": {
    title: "Whole bodies written to a model",
    advice:
      "Pick the fields that a caller may set, parse the body with a schema, or accept one with `// lictor-assignable: <reason>`.",
  },
  "open-write": {
    title: "Open routes that write",
    advice: "Add a guard, or mark the route with `// lictor-public: <reason>`.",
  },
  "open-read": {
    title: "Open routes that read",
    advice: "Add a guard, or mark the route with `// lictor-public: <reason>`.",
  },
  "missing-guard": {
    title: "Routes that lack a guard of their siblings",
    advice: "Add the guard, unless the route is meant for more callers than its siblings are.",
  },
  "direct-access": {
    title: "Direct data access",
    advice: "Go through a power's scope, or through a module that applies the user's permissions.",
  },
};

export const PROPOSALS = {
  title: "Checks that do not count",
  advice:
    "They turn requests away, but are not among your guards. List them in settings.lictor.guards, or pass --infer-guards.",
};

export const placeText = ({ file, line }: Place): string => `${file}:${line}`;

export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount} ${amount === 1 ? noun : plural}`;
}

export function unreadFrameworkText({ framework, file, reason }: UnreadFramework): string {
  return `The routes of ${framework} were not read (${file}): ${reason.replace(/\.$/, "")}.`;
}

export function unmatchedGuardText(name: string): string {
  return `The guard "${name}" matched nothing on any route. Is it misspelt, or no longer used?`;
}

/** What the reader has to know in order to trust the rest. */
export function warningsOf(report: Report): string[] {
  return [
    ...(report.result === "no-routes" ? [NO_ROUTES] : []),
    ...report.unreadFrameworks.map(unreadFrameworkText),
    ...report.unmatchedGuards.map(unmatchedGuardText),
  ];
}

export function summaryLine({ summary, unreadFiles, findings }: Report): string {
  const {
    files,
    routes,
    guarded,
    unchecked,
    directAccess,
    untiedRows,
    massAssignments,
    missingGuards,
    baselined,
  } = summary;
  const sentences = [
    `${count(routes, "route")} in ${count(files, "file")}: ${guarded} guarded, ${summary.public} public, ${unchecked} unchecked`,
    count(directAccess, "direct data access", "direct data accesses"),
    untiedRows > 0 && count(untiedRows, "untied row"),
    massAssignments > 0 && count(massAssignments, "mass assignment"),
    missingGuards > 0 && count(missingGuards, "missing guard"),
    unreadFiles.length > 0 && `${count(unreadFiles.length, "file")} could not be read`,
    baselined > 0 && `${count(findings.length, "new finding")}, and ${baselined} in the baseline`,
  ];
  return `${sentences.filter(Boolean).join(". ")}.`;
}

/** Text from the audited code, with the characters that could steer a terminal or reorder a line spelt out. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
