// Projects that the Nest CLI makes, with its own compiler settings and its own Jest.
import { cpSync, mkdirSync } from "node:fs";
import { basename, join } from "node:path";
import { beforeAll, describe, expect, inject, it } from "vitest";
import { PNPM, ROOT, run } from "./support.js";

const { scratch, tarballs } = inject("sources");
const folder = join(scratch, "nest");
const nest = join(folder, "node_modules/.bin/nest");

beforeAll(async () => {
  cpSync(join(ROOT, "test/installs/fixtures/nest"), folder, { recursive: true });
  await run(folder, [...PNPM, "install", "--frozen-lockfile", "--ignore-scripts"]);
  const tarball = tarballs.find((path) => basename(path).startsWith("lictor"))!;
  mkdirSync(join(folder, "node_modules/lictor"));
  await run(folder, ["tar", "-xzf", tarball, "-C", "node_modules/lictor", "--strip-components=1"]);
});

// The template of version 10 resolves modules as Node 10 did, and is not strict.
describe.concurrent.each([10, 11])("the template of Nest %i", (version) => {
  const project = join(folder, `app${version}`);
  beforeAll(async () => {
    const options = [
      "--skip-install",
      "--skip-git",
      "--package-manager=npm",
      `--collection=schematics-${version}`,
    ];
    await run(folder, [nest, "new", basename(project), ...options]);
    cpSync(join(folder, "src"), join(project, "src"), { recursive: true });
  });

  it("builds, and guards a route without Node's help in requiring ES modules", async () => {
    await run(project, [nest, "build"]);
    expect(await run(project, ["node", "--no-experimental-require-module", "dist/main"])).toBe("200,404\n");
  });

  it("passes its tests in Jest", async () => {
    const printed = await run(project, [join(folder, "node_modules/.bin/jest"), "--json", "--no-watchman"]);
    expect(JSON.parse(printed)).toMatchObject({ numPassedTests: 8, numTotalTests: 8 });
  });
});

it("keeps every rule when both formats are loaded", async () => {
  const outcome = {
    listed: [{ id: 1, authorId: 1 }],
    other: false,
    writeRefused: true,
    missing: 404,
    observed: 403,
    current: 200,
  };
  expect(JSON.parse(await run(folder, ["node", "formats.mjs"]))).toEqual({
    isDouble: true,
    outcomes: Array(8).fill(outcome),
  });
});
