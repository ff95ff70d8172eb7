// The CommonJS half of `lictor`, in dist/cjs. It is made from the same source, after the ES modules in dist.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, posix, sep } from "node:path";

/** What makes the compiler emit it. The first build has checked the types, and written the declarations. */
export const COMMONJS_FLAGS = [
  ...["--module", "commonjs", "--moduleResolution", "bundler", "--verbatimModuleSyntax", "false"],
  ...["--outDir", "packages/lictor/dist/cjs", "--declaration", "false", "--removeComments"],
  ...["--noCheck", "--noResolve", "--isolatedModules"],
];

/**
 * Two declarations of a unique symbol are two types. With one, a power in an ES module takes models from CommonJS.
 * @param {string} declarations
 * @param {string} path Of the file under dist, with forward slashes.
 */
function sharingSymbols(declarations, path) {
  const twin = posix.relative(posix.dirname(`cjs/${path}`), path.replace(/\.d\.ts$/, ".js"));
  return declarations.replace(
    /^export declare const (\S+): unique symbol;$/gm,
    (_line, name) =>
      `import type { ${name} } from "${twin}" with { "resolution-mode": "import" };\nexport type { ${name} };`,
  );
}

/**
 * Copies the declarations to where the compiler reads them as CommonJS, and so gives them each peer's CommonJS types.
 * @param {string} dist
 */
export function declareCommonjs(dist) {
  for (const path of readdirSync(dist, { recursive: true, encoding: "utf8" })) {
    if (!path.endsWith(".d.ts")) continue;
    const copy = join(dist, "cjs", path);
    mkdirSync(dirname(copy), { recursive: true });
    writeFileSync(copy, sharingSymbols(readFileSync(join(dist, path), "utf8"), path.replaceAll(sep, "/")));
  }
  writeFileSync(join(dist, "cjs/package.json"), '{ "type": "commonjs", "sideEffects": false }\n');
}
