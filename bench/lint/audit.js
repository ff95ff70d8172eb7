// The cost of a whole audit, and of one file in an editor: node bench/lint/audit.js [files...] [--against OTHER_BIN]
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { SETTINGS, generate } from "./generate.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { against: { type: "string" } },
});
const sizes = positionals.length > 0 ? positionals.map(Number) : [2000, 20_000];
const beside = (path) => fileURLToPath(new URL(path, import.meta.url));
const bins = { audit: beside("../../packages/eslint-plugin/bin/lictor-audit.js") };
if (values.against) bins.other = values.against;

function measure(...command) {
  const { stdout, stderr, output } = spawnSync(
    process.execPath,
    ["--import", new URL("usage.js", import.meta.url).href, ...command],
    {
      stdio: ["ignore", "pipe", "pipe", "pipe"],
      encoding: "utf8",
      maxBuffer: 2 ** 30,
    },
  );
  if (!stdout.startsWith("{")) throw new Error(stderr);
  return { result: JSON.parse(stdout), ...JSON.parse(output[3]) };
}

for (const size of sizes) {
  const root = mkdtempSync(join(tmpdir(), "lictor-bench-"));
  try {
    generate(root, size);
    const guards = SETTINGS.guards.flatMap((name) => ["--guard", name]);
    for (const [name, bin] of Object.entries(bins)) {
      const { result, cpu, wall, megabytes } = measure(bin, root, "--format", "json", ...guards);
      const { routes, unchecked } = result.summary;
      console.log(
        `${name}, ${size} files, ${routes} routes (${unchecked} unchecked): ${wall.toFixed(1)} s, ${cpu.toFixed(1)} s of CPU, ${megabytes} MB`,
      );
    }
    for (const file of size === sizes[0] ? ["helpers.ts", "route.ts", "routes.ts"] : []) {
      const [empty, lictor] = ["empty", "lictor"].map((mode) =>
        measure(beside("once.js"), root, `features/thing0/${file}`, mode),
      );
      const read = lictor.read.filter((path) => path.startsWith(root)).length;
      console.log(
        `  ${file} alone, ${lictor.result.findings} findings: ${read} files read, ${(lictor.cpu - empty.cpu).toFixed(2)} s of CPU added`,
      );
    }
  } finally {
    rmSync(root, { recursive: true });
  }
}
