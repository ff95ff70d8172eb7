import { execFileSync } from "node:child_process";
import { chromium } from "playwright-core";

/** The system's Chromium, or the one that CHROMIUM names. */
export function launchChromium() {
  const command = process.env.CHROMIUM ?? "chromium";
  return chromium.launch({ executablePath: execFileSync("which", [command], { encoding: "utf8" }).trim() });
}
