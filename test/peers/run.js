// Runs the suites that touch a peer with the versions in oldest/peers.json or newest/peers.json, in a copy of the working
// tree. Build first.
//
//   node test/peers/run.js oldest|newest [arguments for Vitest, in place of the usual suites]
//
// LICTOR_PEERS_FOLDER names a folder to keep the copy in, which saves the next run its install.
import { execFileSync, spawnSync } from "node:child_process";
import { appendFileSync, cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { installIn, node24 } from "../../scripts/outside.js";
import { root } from "../../scripts/tools.js";

const RUNS = {
  oldest: {
    node: () => process.execPath,
    suites: ["test/conformance", "test/frameworks", "test/tokens"],
    env: {
      // Prisma 6.16 can load only one provider's compiler in a process.
      LICTOR_TEST_PAIRS: process.env.LICTOR_TEST_POSTGRES_URL
        ? "-postgres|(drizzle|kysely)-libsql"
        : "(drizzle|kysely)-libsql",
      LICTOR_TEST_POSTGRES_DRIVER: "postgres.js",
    },
  },
  newest: {
    node: node24,
    suites: ["test/conformance", "test/frameworks"],
    // Prisma is the version that `npm test` has.
    env: { LICTOR_TEST_PAIRS: "drizzle|kysely|prisma-libsql" },
  },
};

/** Tests of sheer size take most of the time, and no version changes them. */
const WITHOUT_BULK =
  "--testNamePattern=^(?!.*(100,000 records|as large as the limit|more rows than one statement))";

const [name = "", ...given] = process.argv.slice(2);
if (!Object.hasOwn(RUNS, name)) throw new Error("Say which peers: oldest or newest.");
const run = RUNS[name];

const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));
/** `peers` must each be loaded in just that version. `companions` are what has to change along with them. */
const { peers, companions } = readJson(new URL(`${name}/peers.json`, import.meta.url));

/** The lockfile comes along, so that nothing changes but the peers. */
function installCopy(copy) {
  const listing = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  for (const path of execFileSync("git", listing, { cwd: root, encoding: "utf8" }).split("\0")) {
    if (path && existsSync(join(root, path))) cpSync(join(root, path), join(copy, path));
  }
  const overrides = JSON.stringify({ ...peers, ...companions });
  appendFileSync(join(copy, "pnpm-workspace.yaml"), `\noverrides: ${overrides}\n`);
  installIn(
    copy,
    "--no-frozen-lockfile",
    "--prefer-offline",
    "--filter=lictor-tests...",
    "--filter=lictor-monorepo",
  );
}

/** A line for each peer that was never loaded in the version that is wanted, or is installed in another. */
function wrongVersions(copy, loads) {
  const folders = [...new Set(readFileSync(loads, "utf8").trim().split("\n"))];
  return Object.entries(peers).flatMap(([peer, wanted]) => {
    const copies = folders.filter((folder) => folder.endsWith(`/node_modules/${peer}/`));
    const loaded = copies.map((folder) => readJson(new URL("package.json", folder)).version);
    const linked = ["test", "packages/lictor"].map(
      (project) => readJson(join(copy, project, "node_modules", peer, "package.json")).version,
    );
    return loaded.includes(wanted) && linked.every((version) => version === wanted)
      ? []
      : `The suites should use ${peer} ${wanted}. They have ${linked.join(" and ")}, and loaded ${loaded.join(" and ") || "none"}.`;
  });
}

function succeeds(copy, program, args, env) {
  return spawnSync(program, args, { cwd: copy, env, stdio: "inherit" }).status === 0;
}

/** The published declarations, as this checkout builds them, against these peers' own. */
function typesCompile(copy) {
  const dist = "packages/lictor/dist";
  cpSync(join(root, dist), join(copy, dist), { recursive: true });
  return (
    succeeds(copy, process.execPath, ["test/support/prisma-generate.js"]) &&
    succeeds(copy, process.execPath, ["test/node_modules/typescript-7/bin/tsc", "-p", `test/peers/${name}`])
  );
}

const kept = process.env.LICTOR_PEERS_FOLDER;
const copy = kept ?? mkdtempSync(join(tmpdir(), `lictor-${name}-`));
try {
  console.error("Installing...");
  installCopy(copy);

  const compiles = typesCompile(copy);

  const loads = join(copy, "loads.txt");
  rmSync(loads, { force: true });
  const env = {
    ...run.env,
    // Few filters are enough to show a change.
    LICTOR_TEST_CASES: "300",
    ...process.env,
    LICTOR_LOADS_FILE: loads,
    NODE_OPTIONS: `--import=${new URL("record-loads.js", import.meta.url)}`,
    // npm and pnpm may point it at the checkout.
    NODE_PATH: "",
  };
  const vitest = [
    "node_modules/vitest/vitest.mjs",
    "run",
    WITHOUT_BULK,
    ...(given.length > 0 ? given : run.suites),
  ];
  const passes = succeeds(copy, run.node(), vitest, env);

  const wrong = given.length > 0 ? [] : wrongVersions(copy, loads);
  const versions = Object.entries(peers).map((peer) => peer.join(" "));
  console.log(wrong.join("\n") || `Ran with ${versions.join(", ")}.`);
  process.exitCode = compiles && passes && wrong.length === 0 ? 0 : 1;
} finally {
  if (!kept) rmSync(copy, { recursive: true, force: true });
}
