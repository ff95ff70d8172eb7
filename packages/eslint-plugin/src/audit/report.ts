import type { Framework } from "../routes/route.js";

export interface Place {
  /** Relative to the audited directory, with forward slashes. */
  file: string;
  line: number;
  column: number;
}

/** A place on the way from a request to a query. */
export interface StepRow extends Place {
  note: string;
}

export interface RouteRow extends Place {
  route: string;
  framework: Framework;
  status: "guarded" | "public" | "unchecked";
  /** The guard, the reason for being public, or what is wrong with an unchecked route's check. */
  detail: string;
  writes: boolean;
  /** Every guard that a request passes, in order. */
  guards: string[];
  /** Where a guarded route's caller is tested, and where the other branch refuses. Or what an open one does first. */
  evidence: StepRow[];
}

export interface AccessRow extends Place {
  call: string;
  client: string;
  /** Whether every route that runs it gives it the caller, or a value that is tied to the caller. */
  tied: boolean;
}

export interface Proposal {
  name: string;
  /** How many unchecked routes it is on. */
  routes: number;
  /** Always true: only a check that was seen to turn requests away is proposed. */
  likely: boolean;
}

/** In the order in which they deserve a look. */
export const FINDING_KINDS = [
  "untied-row",
  "mass-assignment",
  "open-write",
  "open-read",
  "missing-guard",
  "direct-access",
] as const;
export type FindingKind = (typeof FINDING_KINDS)[number];

export interface Finding extends Place {
  kind: FindingKind;
  /** For a direct access that no route was seen to run, its file. */
  route: string;
  /** What tells it from the route's other findings of its kind: `delete Note`, a guard, a call. */
  subject: string;
  message: string;
  /** From the request to the query. */
  path: StepRow[];
  /** Whether it is a direct access that is tied to the caller, and so of least concern. */
  tied: boolean;
  /** The same from run to run, wherever its code moves. */
  fingerprint: string;
}

export interface UnreadFramework {
  framework: string;
  package: string;
  /** The package.json or source file that shows it. */
  file: string;
  reason: string;
}

/** The result of an audit, and the shape of `--format json`. */
export interface Report {
  version: 1;
  result: "clean" | "findings" | "no-routes";
  summary: {
    files: number;
    routes: number;
    guarded: number;
    public: number;
    unchecked: number;
    directAccess: number;
    untiedRows: number;
    massAssignments: number;
    missingGuards: number;
    /** How many findings the baseline accepts. The other counts include them. */
    baselined: number;
  };
  routes: RouteRow[];
  directAccess: AccessRow[];
  proposedGuards: Proposal[];
  unreadFiles: { file: string; reason: string }[];
  /** Ranked, and without those that the baseline accepts. */
  findings: Finding[];
  /** Findings that a comment accepts. */
  accepted: (Finding & { reason: string })[];
  unreadFrameworks: UnreadFramework[];
  unmatchedGuards: string[];
}
