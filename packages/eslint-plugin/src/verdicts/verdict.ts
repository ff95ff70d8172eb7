import type { Chain } from "../routes/route.js";
import type { Node } from "../syntax/nodes.js";

/** A check that a request has passed. */
export interface Evidence {
  /** The guard's name, or what was tested: `requireUser`, `req.user`. */
  label: string;
  /** The test of the caller or of a credential. For a guard that cannot be read, its use. */
  test: Node;
  /** Where the other branch refuses, if that was seen. */
  refusal: Node | undefined;
}

export type Standing =
  | {
      status: "guarded";
      label: string;
      /** Absent where a setting, such as `guardedFiles`, says so. */
      evidence: Evidence | undefined;
      /** Whether the check was recognised by what it does, and is neither listed nor Lictor's own. */
      isInferred: boolean;
    }
  | { status: "public"; label: string }
  | {
      status: "unchecked";
      /** What the handler does on a path that goes around its check, if it has one. */
      gap: Node | undefined;
      /** Whether it is marked public with no reason given. */
      lacksReason: boolean;
      /** The way to it that has no check, where another has one. */
      chain: Chain | undefined;
      /** The check that would count if `inferGuards` were on. */
      uncounted: Evidence | undefined;
    };

/** A place on the way from the request to a query. */
export interface Step {
  node: Node;
  /** `req.params.id comes from the request`, `passed to scrapKiln`. */
  note: string;
}

interface Finding {
  /** Where it is reported. It is in the route's file: in the handler, or on the route when that is imported. */
  node: Node;
  /** The request's value, as it is written: `req.params.id`. */
  value: string;
  model: string;
  query: Node;
  /** From the request to the query, both included. */
  steps: readonly Step[];
  /** The reason in a comment that accepts it. */
  accepted: string | undefined;
}

/** A value from the request picks a row, and nothing ties that row to the caller. */
export interface RowFinding extends Finding {
  /** `reference`: the value is stored as a foreign key to `model`. */
  operation: "read" | "update" | "delete" | "reference";
  /** What to add to the filter: `userId`, `folder.teamId`. */
  owner: string;
  /** A value from the request that already stands in that column, and is what has to be proven. */
  unproven?: string | undefined;
}

/** The request's whole body is written to a model that has columns which the caller must not set. */
export interface AssignmentFinding extends Finding {
  columns: readonly string[];
}

/** A query that a route can run. */
export interface Reach {
  /** The first call of the query. */
  query: Node;
  model: string | undefined;
  isWrite: boolean;
  /** Whether its filter or its data holds the caller, or a value that is tied to the caller. */
  isTied: boolean;
}

/** All that is known of one route. */
export interface Verdict {
  standing: Standing;
  /** The names of the guards that every request passes, in order: for comparing a route with its siblings. */
  guards: readonly string[];
  /** The entries of `settings.lictor.guards` that its chain uses, whether or not they guard it. */
  listedGuards: readonly string[];
  rows: readonly RowFinding[];
  assignments: readonly AssignmentFinding[];
  reaches: readonly Reach[];
  /** Whether it changes anything: by a query, or by a call that cannot be read and is named like a write. */
  writes: boolean;
}
