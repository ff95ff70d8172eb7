// npm installs the root from git, so the root's manifest has to repeat those of the packages.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { manifestOf, ROOT } from "./support.js";

const [root, lictor, lint, editor] = [
  "",
  "packages/lictor",
  "packages/eslint-plugin",
  "packages/typescript-plugin",
].map((folder) => manifestOf(folder));

const under = (folder: string, targets: unknown) =>
  JSON.parse(JSON.stringify(targets).replaceAll(/:"(\.\/)?/g, `:"$1packages/${folder}/`));

describe("the root's manifest", () => {
  it("exports all that lictor does, and the lint plugin", () => {
    expect(root.exports).toEqual({
      ...under("lictor", lictor.exports),
      "./eslint-plugin": under("eslint-plugin", lint.exports["."]),
      "./package.json": "./package.json",
    });
    expect(root.bin).toEqual({ ...under("lictor", lictor.bin), ...under("eslint-plugin", lint.bin) });
  });

  it("has the packages' dependencies", () => {
    expect(root.dependencies).toEqual({ ...lint.dependencies, ...editor.dependencies });
  });

  // Not the lint plugin's, or npm would refuse the library to an application that has an older ESLint.
  it.each(["peerDependencies", "peerDependenciesMeta"])("has lictor's %s", (field) => {
    expect(root[field]).toEqual(lictor[field]);
  });

  it("makes an install from git fetch nothing but the compiler", () => {
    expect(Object.keys(root.devDependencies)).toEqual(["@types/node", "typescript"]);
  });

  it.each(["version", "engines", "license"])("has the packages' %s", (field) => {
    for (const manifest of [lictor, lint, editor]) expect(manifest[field]).toEqual(root[field]);
  });
});

it.each([root, lictor])(
  "$name has every subpath for `require`, and for compilers that ignore `exports`",
  (manifest) => {
    const { ".": main, "./package.json": _manifest, ...subpaths } = manifest.exports;
    expect({ types: manifest.types, default: manifest.main }).toEqual(main.require);
    const required = Object.keys(subpaths).map((path) => [path.slice(2), [subpaths[path].require.types]]);
    expect(manifest.typesVersions).toEqual({ "*": Object.fromEntries(required) });
  },
);

it("each peer's range starts at the version that the oldest run has", () => {
  const { peers } = JSON.parse(readFileSync(join(ROOT, "test/peers/oldest/peers.json"), "utf8"));
  const floors = Object.entries<string>(lictor.peerDependencies).map(([peer, range]) => [
    peer,
    /[\d.]+/.exec(range)![0],
  ]);
  expect(Object.fromEntries(floors)).toEqual(peers);
});

it("lictor has no dependency, and every peer is optional", () => {
  expect(lictor.dependencies).toBeUndefined();
  for (const peer in lictor.peerDependencies)
    expect(lictor.peerDependenciesMeta[peer]).toEqual({ optional: true });
});

it("each package's main file is built, since pnpm builds no git dependency that already has one", () => {
  for (const { main } of [lictor, lint, editor]) expect(main).toMatch(/\bdist\//);
});

it("nothing that is installed from git refers to the workspace", () => {
  expect(JSON.stringify([root, lictor, lint, editor])).not.toContain("workspace:");
});
