const RECOMMENDED = [
  "require-power-check",
  "no-direct-model-access",
  "no-ignored-check",
  "no-bare-suffix",
  "require-escape-reason",
] as const;
const ROW_RULES = ["require-row-check", "no-mass-assignment"] as const;

/** The rules of each preset. A released preset never gains one, since that would fail a build which passed. */
export const PRESETS = {
  recommended: RECOMMENDED,
  strict: [...RECOMMENDED, ...ROW_RULES],
  audit: ["require-power-check", ...ROW_RULES],
} as const;
