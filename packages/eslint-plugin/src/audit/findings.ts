import { createHash } from "node:crypto";
import { type AccessRow, FINDING_KINDS, type Finding, type RouteRow } from "./report.js";

export type Draft = Omit<Finding, "fingerprint">;

export function openRoute({ route, detail, writes, evidence, file, line, column }: RouteRow): Draft {
  const path = evidence.length > 0 ? [{ file, line, column, note: "the request arrives" }, ...evidence] : [];
  const message = detail ? `UNCHECKED (${detail})` : "UNCHECKED";
  return {
    kind: writes ? "open-write" : "open-read",
    route,
    subject: "",
    message,
    file,
    line,
    column,
    path,
    tied: false,
  };
}

export function directAccess(
  { call, client, tied, file, line, column }: AccessRow,
  route: string | undefined,
): Draft {
  return {
    kind: "direct-access",
    route: route ?? file,
    subject: call,
    message: `queries ${client} directly`,
    file,
    line,
    column,
    path: [],
    tied,
  };
}

/** What a finding is, wherever its code stands. A route is open whether or not it writes. */
export function identityOf({ kind, route, subject }: Record<"kind" | "route" | "subject", string>): string {
  return JSON.stringify([kind.replace(/^open-.*/, "open"), route, subject]);
}

/** What an untied row has done to it, worst first. */
const HARMS = ["delete", "update", "reference", "read"];

function rank({ kind, subject, tied }: Draft): number {
  const within = kind === "untied-row" ? HARMS.findIndex((harm) => subject.startsWith(harm)) : Number(tied);
  return HARMS.length * FINDING_KINDS.indexOf(kind) + within;
}

/** Gives each its fingerprint, and puts first what most deserves a look. */
export function ranked<Item extends Draft>(drafts: readonly Item[]): (Item & Finding)[] {
  const seen = new Map<string, number>();
  const findings = drafts.map((draft) => {
    const identity = identityOf(draft);
    const occurrence = (seen.get(identity) ?? 0) + 1;
    seen.set(identity, occurrence);
    return {
      ...draft,
      fingerprint: createHash("sha256").update(`${identity}${occurrence}`).digest("hex").slice(0, 32),
    };
  });
  return findings.sort((left, right) => rank(left) - rank(right));
}
