// These scripts are JavaScript because they run before anything is installed. The compiler still checks them.
import { spawnSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { COMMONJS_FLAGS, declareCommonjs } from "./commonjs.js";

export const root = dirname(dirname(fileURLToPath(import.meta.url)));

export const PACKAGES = ["lictor", "eslint-plugin", "typescript-plugin"];

/**
 * Runs a program from the root, and ends this process if it fails.
 * @param {string} command
 * @param {readonly string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 */
function run(command, args, options) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: "inherit", ...options });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** @param {...string} args */
export function node(...args) {
  run(process.execPath, args);
}

/**
 * Runs the command of a package that is installed at the root.
 * @param {string} name
 * @param {string} command
 * @param {...string} args
 */
export function bin(name, command, ...args) {
  const manifest = createRequire(import.meta.url).resolve(`${name}/package.json`);
  const { bin } = JSON.parse(readFileSync(manifest, "utf8"));
  node(join(dirname(manifest), typeof bin === "string" ? bin : bin[command]), ...args);
}

/**
 * Installs the workspace's dependencies with the pinned pnpm, which need not be installed itself.
 * @param {...string} projects Only these projects and the root. All of them if none is given.
 */
export function install(...projects) {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    console.error(`Lictor needs Node 20.19 or later, and this is ${process.versions.node}.`);
    process.exit(1);
  }
  const { name, packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const filters = projects.length > 0 ? [name, ...projects].map((project) => `--filter=${project}`) : [];
  const flags = [
    "--frozen-lockfile",
    "--ignore-scripts",
    "--config.confirmModulesPurge=false",
    "--loglevel=error",
  ];
  console.error("Installing...");
  // On Windows npx is a batch file, which only a shell can start.
  run("npx", ["--yes", packageManager, "install", ...flags, ...filters], {
    shell: process.platform === "win32",
  });
}

/**
 * Compiles packages into their dist folders.
 * @param {readonly string[]} packages Folder names under packages/.
 * @param {{ check: boolean }} options Without `check`, it needs none of the optional peers and is quicker.
 */
export function build(packages, { check }) {
  for (const name of packages) {
    console.error(`Building ${name}...`);
    rmSync(join(root, "packages", name, "dist"), { recursive: true, force: true });
    bin("typescript", "tsc", "-p", join("packages", name), ...(check ? [] : ["--noCheck"]));
    if (name !== "lictor") continue;
    bin("typescript", "tsc", "-p", "packages/lictor", ...COMMONJS_FLAGS);
    declareCommonjs(join(root, "packages/lictor/dist"));
  }
}
