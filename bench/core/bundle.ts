// What a browser downloads: bundled and minified by esbuild, then gzipped.
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { report } from "./measure.js";

for (const [names, path] of [
  ["definePower, defineModels", "lictor"],
  ["openSnapshot", "lictor/client"],
]) {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${names} } from "${path}";`, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
  });
  const { contents } = outputFiles[0] as { contents: Uint8Array };
  const { length } = gzipSync(contents, { level: 9 });
  const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;
  report(`bundle of ${names}`, `${kilobytes(contents.length)} minified`, `${kilobytes(length)} gzipped`);
}
