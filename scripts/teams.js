// Installs, builds and serves the Next.js example: `npm run teams`.
import { join } from "node:path";
import { buildApp, generateClient, serveApp } from "./next-app.js";
import { installIn } from "./outside.js";
import { build, install, root } from "./tools.js";

const folder = join(root, "examples/teams");

install("lictor");
build(["lictor"], { check: false });
console.error("Installing and building the example, which takes about a minute...");
installIn(folder, "--frozen-lockfile");
generateClient(folder);
buildApp(folder);
serveApp(folder, ["start"], "inherit").on("exit", (code) => process.exit(code ?? 0));
