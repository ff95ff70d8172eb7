// Compiles the type tests against the built declarations, on every supported TypeScript.
import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const require = createRequire(import.meta.url);

for (const name of ["typescript-5.9", "typescript", "typescript-7"]) {
  const manifest = require.resolve(`${name}/package.json`);
  // By its path, because each of the three installs a `tsc` command and only one of them wins.
  const tsc = join(dirname(manifest), "bin", "tsc");
  execFile(process.execPath, [tsc, "-p", import.meta.dirname], { maxBuffer: 1e8 }, (error, stdout) => {
    console.error(`Type tests on TypeScript ${require(manifest).version} ${error ? "failed" : "passed"}.`);
    if (!error) return;
    console.error(stdout || error.message);
    process.exitCode = 1;
  });
}
