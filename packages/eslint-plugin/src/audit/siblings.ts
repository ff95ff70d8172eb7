import { posix } from "node:path";
import { entry } from "../syntax/nodes.js";
import type { Draft } from "./findings.js";
import type { RouteRow } from "./report.js";

/** A guard is expected of a route when this many of its siblings have it, and this share of them. */
const FEWEST = 3;
const SHARE = 0.75;

/** `allow`, for `allow("edit")`: siblings ask for different permissions through one guard. */
const namesOf = ({ guards }: RouteRow): Set<string> =>
  new Set(guards.map((guard) => guard.replace(/\s*\([^]*/, "")));

/** The routes of one file are siblings. Files that hold too few to compare are pooled with their folder's others. */
function families(routes: readonly RouteRow[]): RouteRow[][] {
  const grouped = (rows: readonly RouteRow[], keyOf: (row: RouteRow) => string): RouteRow[][] => {
    const groups = new Map<string, RouteRow[]>();
    for (const row of rows) entry(groups, keyOf(row), () => []).push(row);
    return [...groups.values()];
  };
  const files = grouped(routes, ({ file }) => file);
  // Where a file is named `route.ts` or `+server.ts`, it is its folder that has siblings.
  const folderOf = ({ file }: RouteRow): string =>
    posix.dirname(file.replace(/\/(?:route|\+server)\.\w+$/, ""));
  const few = files.filter(({ length }) => length <= FEWEST).flat();
  return [...files.filter(({ length }) => length > FEWEST), ...grouped(few, folderOf)];
}

function lacking(family: readonly RouteRow[]): Draft[] {
  const names = new Map(family.map((route) => [route, namesOf(route)]));
  const holders = new Map<string, RouteRow[]>();
  for (const [route, guards] of names) for (const name of guards) entry(holders, name, () => []).push(route);
  const writers = family.filter(({ writes }) => writes).length;
  return [...holders].flatMap(([name, having]) => {
    if (having.length < FEWEST) return [];
    const alongside = new Set(having.flatMap((route) => [...(names.get(route) ?? [])]));
    const havingWriters = having.filter(({ writes }) => writes).length;
    return family.flatMap((row): Draft[] => {
      const own = [...(names.get(row) ?? [])];
      // A guard that the others do without stands in for theirs.
      if (own.includes(name) || own.some((guard) => !alongside.has(guard))) return [];
      // That a write has a guard is no reason for a read to have it, but a write is held to the other writes too.
      const [amount, among] =
        row.writes && havingWriters >= Math.max(FEWEST, SHARE * (writers - 1))
          ? [havingWriters, writers - 1]
          : [having.length, family.length - 1];
      if (amount < SHARE * among || (!row.writes && havingWriters === having.length)) return [];
      // Nor is a write expected to have a guard of the reads that most other writes do without.
      if (row.writes && 2 * havingWriters < writers - 1) return [];
      const { route, file, line, column } = row;
      const message = `lacks ${name}, which ${amount} of its ${among} siblings${among === family.length - 1 ? "" : " that write"} have`;
      return [
        { kind: "missing-guard", route, subject: name, message, file, line, column, path: [], tied: false },
      ];
    });
  });
}

/** The guarded routes that lack a further guard which most of their siblings have. */
export function missingGuards(routes: readonly RouteRow[]): Draft[] {
  const found = families(routes.filter(({ status }) => status === "guarded")).flatMap(lacking);
  // Guards often come together, and one of them is enough to send a reader to the route.
  const first = new Map<string, Draft>();
  for (const draft of found) entry(first, `${draft.route} ${draft.file}:${draft.line}`, () => draft);
  return [...first.values()];
}
