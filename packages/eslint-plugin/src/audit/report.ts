import type { Framework } from "../routes/route.js";

export interface Place {
  /** Relative to the audited directory, with forward slashes. */
  file: string;
  line: number;
  column: number;
}

export interface RouteRow extends Place {
  route: string;
  framework: Framework;
  status: "guarded" | "public" | "unchecked";
  /** The guard, the reason for being public, or what is wrong with an unchecked route's check. */
  detail: string;
}

export interface AccessRow extends Place {
  call: string;
  client: string;
}

export interface Proposal {
  name: string;
  /** How many unchecked routes it is on. */
  routes: number;
  /** Whether its name or its code suggests that it turns requests away. */
  likely: boolean;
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
  };
  routes: RouteRow[];
  directAccess: AccessRow[];
  proposedGuards: Proposal[];
  unreadFiles: { file: string; reason: string }[];
}

export const NO_ROUTES =
  "No routes were found, so nothing was checked. The audit knows Express, Fastify, Hono, NestJS, Next.js, tRPC and GraphQL resolvers. Is this the server's directory?";

export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount} ${amount === 1 ? noun : plural}`;
}

export function summaryLine({ summary, unreadFiles }: Report): string {
  const { files, routes, guarded, unchecked, directAccess } = summary;
  const unread = unreadFiles.length > 0 ? ` ${count(unreadFiles.length, "file")} could not be read.` : "";
  return (
    `${count(routes, "route")} in ${count(files, "file")}: ${guarded} guarded, ${summary.public} public, ${unchecked} unchecked. ` +
    `${count(directAccess, "direct data access", "direct data accesses")}.${unread}`
  );
}

/** Text from the audited code, with the characters that could steer a terminal or reorder a line spelt out. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
