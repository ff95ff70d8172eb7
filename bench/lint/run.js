// What the recommended rules add to an ESLint run that only parses: node bench/lint/run.js [rounds]
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Linter } from "eslint";
import lictor from "eslint-plugin-lictor";
import tseslint from "typescript-eslint";
import { SETTINGS, expressRoutes, generate } from "./generate.js";

const rounds = Number(process.argv[2] ?? 3);
const root = mkdtempSync(join(tmpdir(), "lictor-bench-"));
const median = (values) => values.toSorted((left, right) => left - right)[values.length >> 1];

function once(mode) {
  const script = fileURLToPath(new URL("once.js", import.meta.url));
  return JSON.parse(execFileSync(process.execPath, [script, root, "features", mode], { encoding: "utf8" }));
}

/** ESLint itself does more once any rule is on, so a rule that does nothing is measured too. */
const MODES = { parse: "parse only", empty: "one empty rule", lictor: "the five rules" };

function overhead() {
  const modes = Object.keys(MODES);
  const runs = Object.fromEntries(modes.map((mode) => [mode, []]));
  for (let round = 0; round < rounds; round++) {
    // Taking turns to go first keeps a drift in the machine's speed from favouring any.
    for (const turn of modes.keys()) {
      const mode = modes[(round + turn) % modes.length];
      runs[mode].push(once(mode));
    }
  }
  const [{ files, findings }] = runs.lictor;
  console.log(
    `${files} files, ${findings} findings; median (and range) of ${rounds} runs, each in a new process`,
  );
  for (const clock of ["wall", "cpu"]) {
    const over = (mode, base) => {
      const added = runs[mode].map((run, round) => (run[clock] / runs[base][round][clock] - 1) * 100);
      const range = `${Math.min(...added).toFixed(1)} to ${Math.max(...added).toFixed(1)}`;
      return `${median(added).toFixed(1)}% (${range}) over ${MODES[base]}`;
    };
    modes.forEach((mode, index) => {
      const seconds = `${median(runs[mode].map((run) => run[clock])).toFixed(2)} s`;
      const comparisons = modes.slice(0, index).map((base) => over(mode, base));
      console.log(`  ${clock}, ${MODES[mode]}: ${[seconds, ...comparisons].join("; ")}`);
    });
  }
}

function growth() {
  console.log("Time in the rules, by the size of one file");
  const linter = new Linter({ cwd: root });
  const config = [
    { files: ["**/*.ts"], languageOptions: { parser: tseslint.parser }, settings: { lictor: SETTINGS } },
    lictor.configs.recommended,
  ];
  for (const size of [250, 1000, 4000]) {
    const times = Array.from({ length: 3 }, () => {
      linter.verifyAndFix(expressRoutes("thing0", size), config, {
        filename: join(root, "features/thing0/big.ts"),
        stats: true,
        fix: false,
      });
      return Object.values(linter.getTimes().passes.at(-1).rules).reduce((sum, rule) => sum + rule.total, 0);
    });
    const routes = size * 2;
    console.log(
      `  ${routes} routes: ${median(times).toFixed(0)} ms, ${((median(times) / routes) * 1000).toFixed(0)} µs a route`,
    );
  }
}

try {
  generate(root, 2000);
  overhead();
  growth();
} finally {
  rmSync(root, { recursive: true });
}
