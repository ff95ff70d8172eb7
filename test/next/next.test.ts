/**
 * examples/teams, with the routes in fixtures/ added, as Next.js builds and serves it. The first cell runs unless
 * LICTOR_NEXT names others: "all", or a list such as "15-webpack,16-dev".
 */
import { once } from "node:events";
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { afterAll, beforeAll, describe } from "vitest";
import { buildApp, generateClient, serveApp } from "../../scripts/next-app.js";
import { installIn } from "../../scripts/outside.js";
import { root } from "../../scripts/tools.js";
import { blocksOf } from "../docs/samples.js";
import { answersProbes } from "./probes.js";
import { worksInABrowser } from "./tour.js";

/** With no version, it is the one in the example's lockfile. */
const CELLS = {
  "16-turbopack": { flags: [] },
  "16-webpack": { flags: ["--webpack"] },
  "15-turbopack": { version: "15.5.29", flags: ["--turbopack", "--no-lint"] },
  "15-webpack": { version: "15.5.29", flags: ["--no-lint"] },
  "16-dev": { flags: [], command: "dev" },
};

const wanted = process.env.LICTOR_NEXT ?? "16-turbopack";
const names = wanted === "all" ? Object.keys(CELLS) : wanted.split(",");

/** As deep as the example, which finds Lictor by a relative path. */
function installCopy(name, version) {
  const folder = join(root, ".scratch", `next-${name}`);
  const filter = (path) => !["node_modules", ".next", "generated"].includes(basename(path));
  rmSync(folder, { recursive: true, force: true });
  cpSync(join(root, "examples/teams"), folder, { recursive: true, filter });
  cpSync(join(import.meta.dirname, "fixtures"), folder, { recursive: true });
  // So that the build compiles the manual's samples.
  mkdirSync(join(folder, "manual"));
  for (const { code, line } of blocksOf("docs/nextjs.md").filter(({ info }) => info[0] === "tsx"))
    writeFileSync(join(folder, "manual", `line-${line}.tsx`), code);
  if (version) {
    const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    manifest.dependencies.next = version;
    writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
  }
  installIn(folder, version ? "--no-frozen-lockfile" : "--frozen-lockfile");
  return folder;
}

describe.each(names)("Next.js %s", (name) => {
  const { version, flags, command = "start" } = CELLS[name];
  const app = { origin: "", log: "", version };
  let folder, server;

  beforeAll(async () => {
    folder = installCopy(name, version);
    generateClient(folder);
    if (command === "start") app.log = buildApp(folder, ...flags);
    server = serveApp(folder, [command, "--port=0"], "pipe");
    app.origin = await new Promise((resolve, reject) => {
      const hear = (text) => {
        app.log += text;
        const [, origin] = /(http:\/\/localhost:\d+)[^]*Ready/.exec(app.log) ?? [];
        if (origin) resolve(origin);
      };
      server.stdout.on("data", hear);
      server.stderr.on("data", hear);
      server.on("exit", () => reject(new Error(app.log)));
    });
  });

  afterAll(async () => {
    if (server?.kill()) await once(server, "exit");
    if (folder) rmSync(folder, { recursive: true, force: true });
  });

  describe("over HTTP", () => answersProbes(app));
  if (command === "start") describe("in Chromium", () => worksInABrowser(app));
});
