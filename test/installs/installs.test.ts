// Installs the committed HEAD, outside the checkout, in every way that docs/installing.md gives.
import { cpSync, mkdirSync, mkdtempSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { cp } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, inject, it } from "vitest";
import { filesIn, manifestOf, PNPM, ROOT, run, tool } from "./support.js";

const { scratch, clone, tarballs } = inject("sources");
const repository = `git+${pathToFileURL(clone)}`;

const PACKAGES = {
  lictor: "lictor",
  "eslint-plugin": "eslint-plugin-lictor",
  "typescript-plugin": "typescript-plugin-lictor",
};
const ESLINT = `eslint@${manifestOf("packages/eslint-plugin").devDependencies.eslint}`;

/** The peers that each subpath may load. */
const PEERS: Record<string, string[]> = {
  "./drizzle": ["drizzle-orm"],
  "./kysely": ["kysely"],
  "./express": ["express"],
  "./fastify": ["fastify"],
  "./hono": ["hono"],
  "./nest": ["@nestjs/common", "@nestjs/core", "rxjs"],
  "./trpc": ["@trpc/server"],
  "./graphql": ["graphql"],
  "./tokens": ["jose"],
};
const SUBPATHS = Object.keys(manifestOf("packages/lictor").exports).filter(
  (path) => path !== "./package.json",
);

function once<Result>(work: () => Promise<Result>): () => Promise<Result> {
  let result: Promise<Result> | undefined;
  return () => (result ??= work());
}

/** A new application, in which `install` has run. */
function application(install: (folder: string) => Promise<unknown>) {
  return once(async () => {
    const folder = mkdtempSync(join(scratch, "application-"));
    cpSync(join(ROOT, "test/installs/fixtures/plain"), folder, { recursive: true });
    cpSync(join(folder, "typed.mts"), join(folder, "typed.cts"));
    await install(folder);
    return folder;
  });
}

const npmTarballs = application((folder) => run(folder, ["npm", "install", ESLINT, ...tarballs]));
const pnpmTarballs = application((folder) => run(folder, [...PNPM, "add", ESLINT, ...tarballs]));
const npmGit = application((folder) => run(folder, ["npm", "install", ESLINT, `lictor@${repository}`]));
const pnpmGit = application(async (folder) => {
  const commit = (await run(clone, ["git", "rev-parse", "HEAD"])).trim();
  const sources = Object.entries(PACKAGES).map(
    ([path, name]) => `${name}@${repository}#${commit}&path:packages/${path}`,
  );
  await run(folder, [
    ...PNPM,
    "add",
    ESLINT,
    ...sources.flatMap((source) => [source, `--allow-build=${source}`]),
  ]);
});

const WAYS = [
  { way: "tarballs with npm", installed: npmTarballs, lint: "eslint-plugin-lictor" },
  { way: "tarballs with pnpm", installed: pnpmTarballs, lint: "eslint-plugin-lictor" },
  { way: "the root from git with npm", installed: npmGit, lint: "lictor/eslint-plugin" },
  { way: "#path: from git with pnpm", installed: pnpmGit, lint: "eslint-plugin-lictor" },
];

beforeAll(async () => {
  // All at once, as they mostly wait. A failure is reported by the tests that need that install.
  await Promise.allSettled(WAYS.map(({ installed }) => installed()));
});

describe.concurrent.each(WAYS)("$way", ({ installed, lint }) => {
  it("brings no optional peer", async () => {
    const folder = await installed();
    const from = realpathSync(join(folder, "node_modules/lictor"));
    // In a process of its own, because the test runner's NODE_PATH leads back into the checkout.
    const found = `${JSON.stringify(["lictor", ...Object.keys(manifestOf("").peerDependencies)])}.filter((name) => {
      try { return require.resolve(name); } catch { return false; }
    }).join()`;
    expect(await run(from, ["node", "-p", found])).toBe("lictor\n");
  });

  it.each(["check.mjs", "check.cjs"])("defines a power and checks a record in %s", async (file) => {
    expect(await run(await installed(), ["node", file])).toBe("true false true\n");
  });

  it.each([
    ["eslint.config.mjs", `import lictor from "${lint}"; export default [lictor.configs.recommended];`],
    ["eslint.config.cjs", `module.exports = [require("${lint}").configs.recommended];`],
  ])("lints a file with %s", async (config, text) => {
    const folder = await installed();
    writeFileSync(join(folder, config), text);
    const printed = await run(
      folder,
      ["node_modules/.bin/eslint", "-c", config, "-f", "json", "routes.mjs"],
      1,
    );
    expect(JSON.parse(printed)[0].messages).toMatchObject([
      { ruleId: "lictor/require-power-check", line: 4 },
    ]);
  });

  it("runs lictor", async () => {
    expect(await run(await installed(), ["node_modules/.bin/lictor", "--help"])).toContain(
      "lictor introspect",
    );
  });

  it("runs lictor-audit", async () => {
    expect(await run(await installed(), ["node_modules/.bin/lictor-audit"], 1)).toContain("GET /notes");
  });
});

it.concurrent.each([
  { way: "the package", installed: pnpmTarballs },
  { way: "the root", installed: npmGit },
])("$way compiles with skipLibCheck off, and neither peers nor Node's types", async ({ installed }) => {
  await run(await installed(), tool("typescript", "tsc"));
});

it.concurrent("an exported guard has a declaration", async () => {
  await run(await pnpmTarballs(), [...tool("typescript", "tsc"), "-p", "tsconfig.guards.json"]);
});

/** Loads subpaths, by `require` and by `import`, from a copy of an install that can reach only their own peers. */
async function expectToLoad(installed: string, subpaths: string[]): Promise<void> {
  const folder = mkdtempSync(join(scratch, "subpaths-"));
  await cp(join(installed, "node_modules/lictor"), join(folder, "node_modules/lictor"), { recursive: true });
  for (const peer of subpaths.flatMap((subpath) => PEERS[subpath] ?? [])) {
    const link = join(folder, "node_modules", peer);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(clone, "packages/lictor/node_modules", peer), link);
  }
  const names = subpaths.map((subpath) => `lictor${subpath.slice(1)}`);
  cpSync(join(installed, "load.cjs"), join(folder, "load.cjs"));
  const printed = await run(folder, ["node", "load.cjs", ...names]);
  expect(printed.trim().split("\n")).toEqual(names);
}

describe.concurrent("subpaths", () => {
  it.each(SUBPATHS)("%s needs only its own peers", async (subpath) =>
    expectToLoad(await npmTarballs(), [subpath]),
  );
  it("are all served by the root", async () => expectToLoad(await npmGit(), SUBPATHS));
});

describe.concurrent.each(Object.entries(PACKAGES))("packages/%s", (folder, name) => {
  const tarball = tarballs.find((path) => basename(path).startsWith(name))!;

  it("passes publint", async () => {
    await run(scratch, [...tool("publint", "publint"), "--strict", tarball]);
  });

  it("passes are-the-types-wrong", async () => {
    await run(scratch, [...tool("@arethetypeswrong/cli", "attw"), "--no-definitely-typed", tarball]);
  });

  it("ships a README and the licence, and no tests", async () => {
    const files = (await run(scratch, ["tar", "-tzf", tarball])).split("\n");
    expect(files).toEqual(expect.arrayContaining(["package/README.md", "package/LICENSE"]));
    expect(files.filter((path) => /\.test\.|^package\/src\//.test(path))).toEqual([]);
  });

  it("is the same when built without the peers, as npm builds it from git", async () => {
    const packed = filesIn(join(await npmTarballs(), "node_modules", name, "dist"));
    expect(Object.keys(packed)).not.toEqual([]);
    expect(filesIn(join(await npmGit(), "node_modules/lictor/packages", folder, "dist"))).toEqual(packed);
  });
});
