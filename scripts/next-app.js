// Builds and serves examples/teams, or a copy of it, once it is installed.
import { spawn, spawnSync } from "node:child_process";
import { join } from "node:path";

const NEXT = "node_modules/next/dist/bin/next";

/** Keeps both tools off the network. Naming any program as Prisma's engine stops it from downloading one. */
const env = {
  ...process.env,
  NODE_ENV: undefined,
  NEXT_TELEMETRY_DISABLED: "1",
  CHECKPOINT_DISABLE: "1",
  PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
};

/**
 * @param {string} folder
 * @param {string} program
 * @param {...string} args
 * @returns {string} What it printed.
 */
function runIn(folder, program, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(folder, program), ...args], {
    cwd: folder,
    env,
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`${program} failed:\n${stdout}${stderr}`);
  return stdout + stderr;
}

/** @param {string} folder */
export function generateClient(folder) {
  runIn(folder, "node_modules/prisma/build/index.js", "generate");
}

/**
 * @param {string} folder
 * @param {...string} flags For `next build`.
 */
export function buildApp(folder, ...flags) {
  return runIn(folder, NEXT, "build", ...flags);
}

/**
 * Serves on loopback only, since anyone can be anyone in this application.
 * @param {string} folder
 * @param {string[]} args For `next`, such as `["start", "--port=3000"]`.
 * @param {import("node:child_process").StdioOptions} stdio
 */
export function serveApp(folder, args, stdio) {
  return spawn(process.execPath, [join(folder, NEXT), ...args, "--hostname=localhost"], {
    cwd: folder,
    env,
    stdio,
  });
}
