import { cpSync, readFileSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { main } from "../../../packages/eslint-plugin/src/audit/command.js";
import type { Report } from "../../../packages/eslint-plugin/src/audit/report.js";
import { browserTest, titleAfter } from "../browser.js";
import { project } from "../support.js";

/** Runs the command in this process, which is far quicker than starting it. */
function audit(root: string, ...args: string[]) {
  const output = { stdout: "", stderr: "" };
  const spies = (["stdout", "stderr"] as const).map((name) =>
    vi.spyOn(process[name], "write").mockImplementation((text) => Boolean((output[name] += String(text)))),
  );
  const restore = () => spies.forEach((spy) => spy.mockRestore());
  onTestFinished(restore);
  const status = main([root, ...args]);
  restore();
  return { ...output, status };
}
const json = (root: string, ...args: string[]): Report =>
  JSON.parse(audit(root, "--format=json", ...args).stdout);
const listed = ({ findings }: Report) => findings.map(({ kind, route }) => `${kind} ${route}`);

/** A copy of the example, with some of its files rewritten. */
function pottery(edits: Record<string, (text: string) => string> = {}) {
  const root = project({});
  cpSync(join(import.meta.dirname, "fixtures/pottery"), root, { recursive: true });
  for (const [file, edit] of Object.entries(edits))
    writeFileSync(join(root, file), edit(readFileSync(join(root, file), "utf8")));
  return root;
}

const server = (routes: string) =>
  project({
    "app.js": `import express from "express";\nconst app = express();\n${routes}`,
  });

test("findings are ranked, and what is tied to the caller comes last", () => {
  const report = json(pottery());
  expect(listed(report).slice(0, 6)).toEqual([
    "untied-row DELETE /kilns/:id",
    "untied-row GET /kilns/:kilnId/firings/:id",
    "mass-assignment PATCH /me",
    "open-write POST /import",
    "open-read GET /export",
    "missing-guard POST /glazes/:id/copy",
  ]);
  expect(report.findings[0]!.message).toMatch(
    /req\.params\.id.* deletes any Kiln at src\/kilns\.ts:4.*studioId/,
  );
  expect(report.directAccess.map(({ tied }) => tied)).toEqual([true, true, true]);
  const { stdout } = audit(pottery());
  expect(stdout).toMatch(
    /^Rows that are not tied[^]*Folded: 9 guarded routes, 3 direct accesses tied to the caller/,
  );
  expect(stdout).not.toContain("GET /glazes");
});

test("the JSON of the first release is still whole in today's", () => {
  const { proposedGuards, ...released } = JSON.parse(
    readFileSync(join(import.meta.dirname, "../released/audit-1.json"), "utf8"),
  );
  const root = project({
    "src/broken.ts": "const = ;",
    "src/notes.ts": `import express from "express";
const app = express();
app.get("/notes", requireUser, list);
// lictor-public: the load balancer calls it
app.get("/health", health);
app.delete("/notes/:id", (req, res) => db.delete(notes).where(id));
app.put("/notes/:id", requireOwner, update);
app.post("/notes", requireOwner, create);
function requireOwner(req, res, next) { return req.user ? next() : res.sendStatus(401); }
`,
  });
  expect(json(root, "--guard", "requireUser")).toMatchObject({ ...released, proposedGuards });
});

test("the new kinds of finding fail a run only under --strict", () => {
  const root = pottery({ "src/app.ts": (text) => text.replace(/.*"\/(?:ex|im)port".*\n/g, "") });
  expect(audit(root).status).toBe(1);
  const lenient = audit(root, "--no-direct-access");
  expect([lenient.status, lenient.stdout]).toEqual([0, expect.stringContaining("2 untied rows")]);
  expect(audit(root, "--no-direct-access", "--strict").status).toBe(1);
});

test("a comment with a reason accepts a finding, which stays on record", () => {
  const root = pottery({
    "src/routes/kilns.ts": (text) =>
      text.replace("  await scrap", "  // lictor-tied: any potter may scrap a kiln\n$&"),
  });
  const report = json(root);
  expect(listed(report)).not.toContain("untied-row DELETE /kilns/:id");
  expect(report.accepted).toMatchObject([
    { route: "DELETE /kilns/:id", reason: "any potter may scrap a kiln" },
  ]);
});

describe("a guard that siblings have", () => {
  const guards = ["signedIn", "allow", "allowAny"].flatMap((name) => ["--guard", name]);
  const three = ["a", "b", "c"]
    .map((name) => `app.post("/${name}", signedIn, allow("${name}"), handle);`)
    .join("\n");
  const missing = (routes: string) =>
    json(server(routes), ...guards).findings.flatMap(({ kind, route, message }) =>
      kind === "missing-guard" ? `${route} ${message}` : [],
    );

  test("is missed on a write, whatever its arguments", () => {
    expect(missing(`${three}\napp.put("/d", signedIn, handle);`)).toEqual([
      "PUT /d lacks allow, which 3 of its 3 siblings have",
    ]);
  });

  test("is expected of a lone write among reads, but not of writes that all do without", () => {
    const reads = `${three.replaceAll("post", "get")}\n${three.replaceAll('post("/', 'get("/more/')}`;
    const write = (path: string) => `app.put("${path}", signedIn, handle);`;
    expect(missing(reads + write("/d"))).toHaveLength(1);
    expect(missing(reads + write("/d") + write("/e"))).toEqual([]);
  });

  test.each([
    ["a read beside writes", 'app.get("/d", signedIn, handle);'],
    ["a route with another guard in its place", 'app.put("/d", signedIn, allowAny("d"), handle);'],
    [
      "routes that are split",
      'app.put("/d", signedIn, handle); app.put("/e", signedIn, handle); app.put("/f", signedIn, handle);',
    ],
  ])("is not expected of %s", (_, others) => {
    expect(missing(`${three}\n${others}`)).toEqual([]);
  });
});

describe("a baseline", () => {
  const baselineOf = (root: string) => {
    const path = join(project({}), "baseline.json");
    expect(audit(root, "--strict", "--baseline", path, "--update-baseline").status).toBe(0);
    return path;
  };

  test("accepts findings wherever their code moves, and shows only new ones", () => {
    const path = baselineOf(pottery());
    const moved = pottery({
      "src/routes/kilns.ts": (text) => `\n\n${text}`,
      "src/app.ts": (text) => `\n${text}`,
    });
    renameSync(join(moved, "src/app.ts"), join(moved, "src/server.ts"));
    expect(json(moved, "--strict", "--baseline", path)).toMatchObject({
      result: "clean",
      findings: [],
      summary: { unchecked: 2, baselined: 9 },
    });

    const grown = pottery({ "src/app.ts": (text) => text.replace('app.get("/export"', 'app.get("/dump"') });
    const { status, stdout, stderr } = audit(grown, "--baseline", path);
    expect([status, stderr]).toEqual([1, expect.stringContaining("1 entry of the baseline matched nothing")]);
    expect(stdout.match(/^ {2}[A-Z]+ \/\S*/gm)).toEqual(["  GET /dump"]);
    expect(
      JSON.parse(audit(grown, "--baseline", path, "--format=sarif").stdout).runs[0].results,
    ).toHaveLength(1);
  });

  test("accepts one finding for each entry, and no write for a read", () => {
    const read = 'app.get("/a", (req, res) => res.json(db.jar.findMany()));';
    const path = baselineOf(server(read));
    const open = (routes: string) => listed(json(server(routes), "--no-direct-access", "--baseline", path));
    expect(open(read + read)).toEqual(["open-read GET /a"]);
    expect(open(read.replace("findMany", "deleteMany"))).toEqual(["open-write GET /a"]);
  });

  test("is never written over another file, nor emptied by a run that finds no routes", () => {
    const root = server('app.get("/a", list);');
    writeFileSync(join(root, "package.json"), "{}");
    const refused = audit(root, "--baseline", join(root, "package.json"), "--update-baseline");
    expect([refused.status, refused.stderr]).toEqual([2, expect.stringContaining("is not a baseline")]);
    const path = baselineOf(root);
    expect(audit(project({}), "--baseline", path, "--update-baseline").status).toBe(2);
    expect([readFileSync(join(root, "package.json"), "utf8"), readFileSync(path, "utf8")]).toEqual([
      "{}",
      expect.stringContaining("GET /a"),
    ]);
    expect(readdirSync(join(path, ".."))).toEqual(["baseline.json"]);
  });
});

test("SARIF has the path to the query, and fingerprints that survive an edit", () => {
  const resultsOf = (root: string) => JSON.parse(audit(root, "--format=sarif").stdout).runs[0].results;
  const results = resultsOf(pottery());
  expect(results[0]).toMatchObject({ ruleId: "lictor/require-row-check", level: "warning" });
  const steps = results[0].codeFlows[0].threadFlows[0].locations.map(
    ({ location: { physicalLocation: at } }) =>
      `${at.artifactLocation.uri.replace(/.*src\//, "")}:${at.region.startLine}`,
  );
  expect([steps[0], steps.at(-1)]).toEqual(["routes/kilns.ts:12", "kilns.ts:4"]);
  const prints = (list) => list.map(({ partialFingerprints }) => partialFingerprints["lictorFinding/v1"]);
  expect(new Set(prints(results)).size).toBe(results.length);
  const shifted = (text: string) => `// A new line.\n${text}`;
  expect(prints(resultsOf(pottery({ "src/routes/kilns.ts": shifted, "src/kilns.ts": shifted })))).toEqual(
    prints(results),
  );
});

describe("what the reader must be told", () => {
  test("a framework whose routes were not read fails the run, until it is allowed", () => {
    const root = server('app.get("/a", requireUser, list);');
    writeFileSync(join(root, "package.json"), '{ "dependencies": { "express": "5", "@hapi/hapi": "21" } }');
    const path = join(root, "baseline.json");
    const { status, stdout } = audit(root, "--guard=requireUser", "--baseline", path, "--update-baseline");
    expect([status, stdout]).toEqual([
      1,
      expect.stringMatching(/routes of hapi were not read \(package\.json\)/i),
    ]);
    expect(audit(root, "--guard=requireUser", "--allow-unread=@hapi/hapi").status).toBe(0);
  });

  test("a listed guard that matched nothing is named", () => {
    const root = server(
      'app.get("/a", requireUser, list); app.get("/b", async (req, res) => { await mustOwn(req); list(req, res); });',
    );
    const { status, stdout, stderr } = audit(root, "--guard=requireUser,mustOwn,requireUsr", "--format=json");
    expect([status, JSON.parse(stdout).unmatchedGuards]).toEqual([0, ["requireUsr"]]);
    expect(stderr).toContain('"requireUsr" matched nothing');
  });

  test("checks that are not listed count when the flag or the config says so", () => {
    const unchecked = (root: string, ...args: string[]) => json(root, ...args).summary.unchecked;
    const root = pottery();
    expect(json(root, "--no-infer-guards").proposedGuards).toContainEqual({
      name: "requireUser",
      routes: 9,
      likely: true,
    });
    expect([
      unchecked(root, "--guard=requireManager"),
      unchecked(root, "--guard=requireManager", "--infer-guards"),
    ]).toEqual([8, 2]);
    writeFileSync(
      join(root, "eslint.config.js"),
      'export default [{ settings: { lictor: { inferGuards: false, sharedModels: ["Kiln"] } } }];',
    );
    expect(unchecked(root)).toBe(11);
    expect(json(root, "--infer-guards").summary).toMatchObject({ unchecked: 2, untiedRows: 0 });
  });
});

test("a page behind guard.page is listed, though it names no query", () => {
  const page = `import { createGuard } from "lictor/next";
    const guard = createGuard(() => Power(null));
    export default guard.page("notes", async ({ scope }) => <p>{await scope.count()}</p>);`;
  expect(json(project({ "app/page.tsx": page })).routes).toMatchObject([
    { status: "guarded", detail: 'guard.page("notes")' },
  ]);
});

browserTest("the page filters, counts, groups and sorts in a browser", () => {
  const root = pottery({ "src/kilns.ts": (text) => text.replace("{ id } });", "{ id } }); // <img src=x>") });
  const playing = `const controls = document.forms[0].elements;
    const set = (name, value) => { controls[name].value = value; controls[name].dispatchEvent(new Event("input", { bubbles: true })); };
    const texts = (selector) => [...document.querySelectorAll(selector)].map((node) => node.textContent);
    const seen = { images: document.images.length, excerpt: texts("pre").some((text) => text.includes("<img src=x>")) };
    set("search", "/GLAZES");
    seen.counts = texts("[data-count=guarded], [data-count=untied-row], [data-count=missing-guard]");
    set("search", "");
    controls.guarded.click();
    controls.tied.click();
    set("grouping", "file");
    set("sorting", "route");
    seen.files = texts("main h2");
    seen.first = texts("main > :first-child td:first-child");
    document.title = JSON.stringify(seen);`;
  expect(JSON.parse(titleAfter(audit(root, "--format=html").stdout, playing))).toEqual({
    images: 0,
    excerpt: true,
    counts: ["0", "1", "5"],
    files: ["src/app.ts", "src/routes/glazes.ts", "src/routes/kilns.ts"],
    first: ["GET /export", "GET /health", "POST /import", "PATCH /me"],
  });
});
