import type { Analysis } from "../analysis.js";
import type { Standing, Verdict } from "../verdicts/verdict.js";

export function verdictOf(analysis: Analysis, handler: Analysis["handlers"][number]): Verdict {
  const own = (analysis as { verdictOf?(route: unknown): Verdict }).verdictOf?.(handler);
  if (own) return own;
  const standing = analysis.standingOf(handler) as Standing;
  const listedGuards = [...analysis.project.settings.guards];
  return { standing, guards: [], listedGuards, rows: [], assignments: [], reaches: [], writes: false };
}
