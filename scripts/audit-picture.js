// Makes docs/images/audit.png: the HTML audit of a small application with one mistake of each kind. Needs Chromium.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { screenshot } from "./screenshot.js";
import { build, root } from "./tools.js";

const application = join(root, "test/lint/review/fixtures/pottery");
const picture = join(root, "docs/images/audit.png");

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
  screenshot(page, picture, "--window-size=1200,1025");
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
