// Benchmarks on PostgreSQL: `node bench/database/run.js [page | reads | writes | workspace [rows]]`. It installs all that it needs.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { installIn, node24 } from "../../scripts/outside.js";
import { root } from "../../scripts/tools.js";

const here = join(root, "bench/database");
const modules = join(here, "node_modules");

/** @type {Record<string, { script: string, schemas?: { from: string, to: string } }>} */
const BENCHMARKS = {
  page: { script: "main.ts", schemas: { from: ".", to: "generated" } },
  reads: { script: "reads/main.ts" },
  writes: { script: "writes.ts" },
  workspace: {
    script: "workspace/main.ts",
    schemas: { from: "generated/workspace", to: "generated/workspace" },
  },
};
const [name = "page", ...args] = process.argv.slice(2);
const { script, schemas } = BENCHMARKS[name] ?? {};
if (!script) throw new Error(`The benchmarks are ${Object.keys(BENCHMARKS).join(", ")}.`);

async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(undefined)));
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  await new Promise((resolve) => server.close(resolve));
  return String(port);
}

console.error("Installing...");
installIn(here, "--frozen-lockfile");
// ZenStack needs it, and it runs the TypeScript here as it stands.
const node = node24();

const env = {
  ...process.env,
  LICTOR_DATABASES_DIR: mkdtempSync(join(tmpdir(), "lictor-bench-")),
  LICTOR_POSTGRES_PORT: await freePort(),
  LICTOR_MYSQL_PORT: await freePort(),
  // Keeps both generators off the network. Naming any program as Prisma's engine stops it from downloading one.
  DO_NOT_TRACK: "1",
  CHECKPOINT_DISABLE: "1",
  PRISMA_SCHEMA_ENGINE_BINARY: node,
};

/**
 * @param {string} command
 * @param {...string} args
 */
function run(command, ...args) {
  execFileSync(command, args, { cwd: here, env, stdio: ["ignore", process.stderr, "inherit"] });
}

// Ctrl-C then ends only the running step, and the database is still stopped.
process.on("SIGINT", () => {});
const databases = join(root, "scripts/databases.sh");
try {
  // Built into this project, so that it loads the same copies of the ORMs as its rivals.
  const [source, built] = [join(root, "packages/lictor"), join(modules, "lictor")];
  rmSync(built, { recursive: true, force: true });
  run(node, join(modules, "typescript/bin/tsc"), "-p", source, "--noCheck", "--outDir", join(built, "dist"));
  copyFileSync(join(source, "package.json"), join(built, "package.json"));

  if (name === "workspace") run(node, "workspace/generate.ts");
  if (name === "reads")
    run(
      node,
      join(modules, "prisma/build/index.js"),
      "generate",
      "--schema=reads/schema.prisma",
      "--no-hints",
    );
  if (schemas) {
    run(
      node,
      join(modules, "prisma/build/index.js"),
      "generate",
      `--schema=${schemas.from}/schema.prisma`,
      "--no-hints",
    );
    const files = [`--schema=${schemas.from}/schema.zmodel`, `--output=${schemas.to}/zenstack`];
    run(
      node,
      join(modules, "@zenstackhq/cli/bin/cli"),
      "generate",
      ...files,
      "--no-version-check",
      "--no-tips",
    );
  }

  run(databases, "start");
  const url = `postgres://postgres@127.0.0.1:${env.LICTOR_POSTGRES_PORT}/postgres`;
  execFileSync(node, [script, url, ...args], { cwd: here, stdio: "inherit" });
} finally {
  run(databases, "stop");
  rmSync(env.LICTOR_DATABASES_DIR, { recursive: true, force: true });
}
