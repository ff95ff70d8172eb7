// Makes docs/images/audit.png: the HTML audit of a small application with one mistake of each kind. Needs Chromium.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { build, root } from "./tools.js";

const application = join(root, "test/lint/review/fixtures/pottery");
const picture = join(root, "docs/images/audit.png");

const chromium = [process.env.CHROMIUM, "chromium", "chromium-browser", "google-chrome"].find(
  (command) => command && spawnSync(command, ["--version"]).status === 0,
);
if (!chromium) {
  console.error("Chromium was not found. Install it, or set CHROMIUM to its path.");
  process.exit(1);
}

build(["eslint-plugin"], { check: false });
const scratch = mkdtempSync(join(tmpdir(), "lictor-picture-"));
try {
  const page = join(scratch, "audit.html");
  const command = join(root, "packages/eslint-plugin/bin/lictor-audit.js");
  const audit = spawnSync(process.execPath, [
    command,
    application,
    "--no-config",
    "--format=html",
    `--output=${page}`,
  ]);
  // It has findings, so 1 is success.
  if (audit.status !== 1) throw new Error(`The audit ended with status ${audit.status}: ${audit.stderr}`);
  mkdirSync(dirname(picture), { recursive: true });
  const browser = spawnSync(chromium, [
    ...["--headless", "--no-sandbox", "--disable-background-networking", "--hide-scrollbars"],
    ...[`--user-data-dir=${join(scratch, "profile")}`, "--window-size=1200,960", `--screenshot=${picture}`],
    pathToFileURL(page).href,
  ]);
  if (browser.status !== 0)
    throw new Error(`Chromium ended with status ${browser.status}: ${browser.stderr}`);
  console.log(`Wrote ${picture}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
