import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { browserTest, titleAfter } from "./browser.js";
import { APPS, PLUGIN, fixture, project } from "./support.js";

function audit(cwd: string, ...args: string[]) {
  return spawnSync(process.execPath, [join(PLUGIN, "bin/lictor-audit.js"), ...args], {
    cwd,
    encoding: "utf8",
  });
}
const json = (cwd: string, ...args: string[]) => JSON.parse(audit(cwd, "--format", "json", ...args).stdout);

const app = (body: string) => `import express from "express";\nconst app = express();\n${body}`;
const NOTES = app(`app.get("/notes", requireUser, list);
app.post("/notes", requireUser, validate(schema), create);
// lictor-public: the load balancer calls it
app.get("/health", health);
app.delete("/notes/:id", (req, res) => db.delete(notes).where(id));
`);

test("the table leads with open routes, and folds the guarded ones", () => {
  const root = project({ "src/notes.ts": NOTES });
  const { stdout, stderr, status } = audit(root, "--guard", "requireUser");
  expect({ stderr, status }).toEqual({ stderr: "", status: 1 });
  expect(stdout).toBe(`Open routes that write (1)
  DELETE /notes/:id  UNCHECKED  src/notes.ts:7
  Add a guard, or mark the route with \`// lictor-public: <reason>\`.

Direct data access (1)
  db.delete  queries Drizzle directly  src/notes.ts:7

Public routes (1)
  GET /health  public: the load balancer calls it  src/notes.ts:6

Folded: 2 guarded routes. --all lists them.
4 routes in 1 file: 2 guarded, 1 public, 1 unchecked. 1 direct data access.
`);
  expect(audit(root, "--guard", "requireUser", "--all").stdout).toContain(`Guarded routes (2)
  GET /notes   requireUser  src/notes.ts:3
  POST /notes  requireUser  src/notes.ts:4`);
});

test.each(APPS)("it agrees with the rules on %s, taking their settings from the lint config", (name) => {
  const { root, settings, expected } = fixture(name);
  writeFileSync(
    join(root, "eslint.config.js"),
    `throw 1; export default [{ settings: { lictor: ${JSON.stringify(settings)} } }];`,
  );
  const { routes, directAccess, unreadFiles } = json(root);
  const found = [
    ...routes.filter(({ status }: { status: string }) => status === "unchecked"),
    ...directAccess,
  ];
  const marks = expected.filter((mark) => / (unchecked|bypassed|noReason|direct|facade)/.test(mark));
  expect(found.map(({ file, line }) => `${file}:${line}`).sort()).toEqual(
    marks.map((mark) => mark.split(" ")[0]).sort(),
  );
  expect(unreadFiles).toEqual([]);
});

describe("exit status", () => {
  test("0 when clean, counting a rule turned off with a reason as public", () => {
    const disabled = '// eslint-disable-next-line lictor/require-power-check -- a probe\napp.get("/", ok);';
    const { stdout, status } = audit(project({ "a.js": app(disabled) }));
    expect([status, stdout]).toEqual([0, expect.stringContaining("public: a probe")]);
  });

  test("1 when a file cannot be parsed, which is named while the rest still run", () => {
    const root = project({ "a.ts": "\nconst = ;", "b.ts": app('app.get("/", guard("notes"), list);') });
    const { stdout, status } = audit(root, "--all");
    expect(stdout).toMatch(
      /GET \/ +guard\("notes"\)[^]*Files that could not be read \(1\)\n +a\.ts .*\(line 2\)/,
    );
    expect(status).toBe(1);
  });

  test.each(["table", "json", "sarif", "html"])(
    "2, said plainly, when there are no routes (%s)",
    (format) => {
      const { stdout, stderr, status } = audit(project({ "a.ts": "export {};" }), "--format", format);
      expect([status, stdout + stderr]).toEqual([2, expect.stringContaining("No routes were found")]);
    },
  );

  test.each([
    [["missing"], "is not a directory"],
    [["--format", "xml"], '--format is "xml"'],
    [["--frmat"], "--frmat"],
    [["--guard", "auth()"], 'guards[0] is "auth()"'],
    [["--output", "missing/report.txt"], "missing/report.txt"],
    [["--infer-guards", "--no-infer-guards"], "not both"],
    [["--update-baseline"], "needs --baseline"],
    [["--baseline", "none.json"], "Write one with --update-baseline"],
    [["computed"], "settings.lictor.guards is computed"],
  ])("2 for %j", (args, message) => {
    const root = project({
      "computed/eslint.config.js": "export default [{ settings: { lictor: { guards: load() } } }];",
    });
    expect(audit(root, ...args)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });
});

test("it reads the application's own sources, in any Unicode encoding, and nothing else", () => {
  const route = app('app.get("/é", list);');
  const skipped = ["node_modules/a/a.js", "dist/a.js", "test/a.js", "a.test.ts", "tmp/a.js", "scripts/a.js"];
  const root = project({
    ...Object.fromEntries(skipped.map((file) => [file, route])),
    "package.json": "{}",
    ".gitignore": "tmp/\n",
    "src/build/a.js": route,
    "src/utf16.js": Buffer.from(`\uFEFF${route}`, "utf16le"),
  });
  expect(json(root, "--ignore", "scripts").routes).toMatchObject([
    { file: "src/build/a.js", route: "GET /é" },
    { file: "src/utf16.js", route: "GET /é", line: 3 },
  ]);
});

test("SARIF gives each finding a rule and a place relative to the working directory", () => {
  const root = project({ "server/my notes.ts": NOTES });
  const { version, runs } = JSON.parse(
    audit(root, "server", "--guard", "requireUser", "--format", "sarif").stdout,
  );
  const location = {
    physicalLocation: { artifactLocation: { uri: "server/my%20notes.ts" }, region: { startLine: 7 } },
  };
  expect(version).toBe("2.1.0");
  expect(runs[0].results).toMatchObject([
    {
      ruleId: runs[0].tool.driver.rules[0].id,
      message: { text: "DELETE /notes/:id is unchecked." },
      locations: [location],
    },
    { ruleId: "lictor/no-direct-model-access", locations: [location] },
  ]);
});

test("text from the audited code stays text", () => {
  const root = project({ "a.js": app('app.get("/</code><script>alert(1)</script>\\u001b[2J", list);') });
  expect(audit(root).stdout).toContain("</script>\\u001b[2J");
  expect(audit(root, "--format", "html", "--output", "report.html").stdout).toBe("");
  const page = readFileSync(join(root, "report.html"), "utf8");
  expect(page).toContain("&#60;script&#62;alert(1)");
  expect(page.match(/<script/g)).toHaveLength(1);
  expect(page).not.toMatch(/\b(?:src|href)=/);
});

browserTest("the page filters its rows in a browser", () => {
  const root = project({ "notes.ts": NOTES });
  const typing = `const { search, guarded } = document.forms[0].elements;
    search.value = "/NOTES";
    guarded.click();
    document.title = [...document.querySelectorAll("tr[data-kind]:not([hidden])")].map((row) => row.cells[0].textContent);`;
  const page = audit(root, "--guard", "requireUser", "--format", "html").stdout;
  expect(titleAfter(page, typing)).toBe("DELETE /notes/:id");
});

test("code that is too deep for the parser is named, and a file that is merely large is read", () => {
  const deep = {
    "sum.ts": `${"f(a,b)+".repeat(100_000)}a`,
    "arrows.ts": `${"a=>".repeat(10_000)}a`,
    "choices.ts": `${"a?[,]:".repeat(10_000)}a`,
    "brackets.ts": "(".repeat(10_000),
    "branches.ts": `${"if(a);else ".repeat(20_000)};`,
  };
  const large = `${NOTES}\nconst logo = "${"a+ b".repeat(50_000)}";`;
  const { stdout, stderr, status } = audit(project({ ...deep, "large.ts": large }));
  expect(status).toBe(1);
  expect(stdout).toContain("DELETE /notes/:id");
  const refused = (stdout + stderr).split("\n").filter((line) => line.includes("nested too deeply"));
  expect(refused.map((line) => /\w+\.ts/.exec(line)?.[0]).sort()).toEqual(Object.keys(deep).sort());
});
