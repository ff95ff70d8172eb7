import { spawnSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";

/**
 * Saves a picture of an HTML file. Chromium keeps its profile beside the page, so give one in a scratch folder.
 * @param {string} page
 * @param {string} picture
 * @param {string[]} flags
 */
export function screenshot(page, picture, ...flags) {
  const chromium = [process.env.CHROMIUM, "chromium", "chromium-browser", "google-chrome"].find(
    (command) => command && spawnSync(command, ["--version"]).status === 0,
  );
  if (!chromium) throw new Error("Chromium was not found. Install it, or set CHROMIUM to its path.");
  mkdirSync(dirname(picture), { recursive: true });
  const browser = spawnSync(chromium, [
    ...["--headless", "--no-sandbox", "--disable-background-networking", "--hide-scrollbars"],
    ...[`--user-data-dir=${join(dirname(page), "profile")}`, `--screenshot=${picture}`, ...flags],
    pathToFileURL(page).href,
  ]);
  if (browser.status !== 0)
    throw new Error(`Chromium ended with status ${browser.status}: ${browser.stderr}`);
  console.log(`Wrote ${picture}`);
}
