// Photographs the example for the README: `node test/next/picture.js [origin]`, while `npm run teams` runs.
import { join } from "node:path";
import { root } from "../../scripts/tools.js";
import { launchChromium } from "./chromium.js";

const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: 1000, height: 800 }, deviceScaleFactor: 1.5 });
  await page.goto(new URL("/people", process.argv[2] ?? "http://localhost:3000").href);
  await page.locator("main").screenshot({ path: join(root, "docs/images/teams.png") });
} finally {
  await browser.close();
}
