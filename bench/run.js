// Runs the benchmarks: `pnpm bench`, or `pnpm bench core` for one group. Use a quiet machine.
import { build, install, node, PACKAGES } from "../scripts/tools.js";

const GROUPS = {
  core() {
    console.log("| Work | Figures | Result |\n| --- | --- | --- |");
    // Each in a process of its own, so that one's compiled code and garbage do not affect the next.
    for (const models of ["5", "25", "100"]) node("--import=tsx", "bench/core/request.ts", models);
    for (const name of ["checks", "masking", "route", "memory", "growth", "bundle"]) {
      node("--expose-gc", "--import=tsx", `bench/core/${name}.ts`);
    }
  },
  database() {
    for (const args of [["page"], ["reads"], ["writes"], ["workspace", "100000"], ["workspace", "1000000"]])
      node("bench/database/run.js", ...args);
  },
  lint: () => node("bench/lint/run.js"),
  audit: () => node("bench/lint/audit.js"),
  types: () => node("--import=tsx", "bench/types/run.ts"),
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(GROUPS);
if (!wanted.every((name) => Object.hasOwn(GROUPS, name))) {
  console.error(`Usage: pnpm bench [${Object.keys(GROUPS).join(" | ")}]...`);
  process.exit(2);
}

install();
build(PACKAGES, { check: false });
for (const name of wanted) {
  console.log(`\n## ${name}\n`);
  GROUPS[name]();
}
