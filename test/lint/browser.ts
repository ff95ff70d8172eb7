import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { test } from "vitest";
import { project } from "./support.js";

const chromium = [process.env.CHROMIUM, "chromium", "chromium-browser", "google-chrome"].find(
  (command) => command && spawnSync(command, ["--version"]).status === 0,
);

/** Without a browser this is skipped on a developer's machine, and fails in CI. */
export const browserTest = test.skipIf(!chromium && !process.env.CI);

/** Opens an audit's page with a script that plays the user, and returns the title that the script leaves. */
export function titleAfter(page: string, script: string): string {
  // The page's policy allows its own script only, so this one is added to it.
  const allowed = `'sha256-${createHash("sha256").update(script).digest("base64")}'`;
  const root = project({
    "report.html": page
      .replace("script-src ", `script-src ${allowed} `)
      .replace("</body>", `<script>${script}</script></body>`),
  });
  const flags = [
    "--headless",
    "--disable-background-networking",
    `--user-data-dir=${join(root, "profile")}`,
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
  ];
  const url = pathToFileURL(join(root, "report.html")).href;
  const { stdout } = spawnSync(chromium!, [...flags, "--dump-dom", url], { encoding: "utf8" });
  return /<title>(.*)<\/title>/.exec(stdout)![1]!;
}
